/** The text that a syntax tree was parsed from, as its tokens and the gaps between them. */

import type { SyntaxDocument } from "@shiftwork/runtime";
import { countWhile } from "../nodes/binary-search.ts";
import type { SourceRange } from "../nodes/node.ts";
import type { Grammar } from "./grammar.ts";

export interface OldToken extends SourceRange {
  readonly terminal: number;
  readonly isAfterLineEnd: boolean;
}

/** All that lies between two tokens with a text: blanks, comments, and what recovery skipped. */
export interface OldGap extends SourceRange {
  readonly original: Original;
  /** The number of gaps before it. */
  readonly index: number;
  readonly comments: readonly SourceRange[];
  /** Whether it is at the beginning of the text, or after the `newline` of `indentation`. */
  readonly beginsLine: boolean;
  /** Whether it is within the `brackets` of `indentation`. */
  readonly isEnclosed: boolean;
  /** The block of the token after it. */
  readonly block: Block;
  /** The indentation of the line of the token after it. */
  readonly line: string;
}

export interface Block {
  readonly indentation: string;
  readonly outer?: Block;
}

/** As `sameLine` and `implied` see it. */
export const LINE_END = /[\n\r\u2028\u2029]/;

const originals = /* @__PURE__ */ new WeakMap<SyntaxDocument, Original>();

export class Original {
  /** The empty ones too. */
  readonly tokens: OldToken[] = [];
  /** The first is before the first token, and the last after the last. */
  readonly gaps: OldGap[] = [];
  /** By offset, the text that recovery gave a broken token, such as a string without its last quote. */
  readonly mended = new Map<number, string>();
  /** The text's own line end, and the indentation of its first block. */
  readonly lineEnd: string;
  readonly unit: string | undefined;

  static of(tree: SyntaxDocument, grammar: Grammar): Original {
    const original = originals.get(tree) ?? new Original(tree, grammar);
    originals.set(tree, original);
    return original;
  }

  private constructor(
    readonly tree: SyntaxDocument,
    { tables, spelling }: Grammar,
  ) {
    const records = tree.recordReader();
    let block: Block = { indentation: "" };
    let opensBlock = false;
    let last: OldToken | undefined;
    let depth = 0;
    let line = "";
    const addGap = (end: number): void => {
      const start = last?.end ?? 0;
      const text = tree.slice(start, end);
      if (!last || /[\r\n]/.test(text)) line = indentationOf(text);
      if (opensBlock) block = { indentation: indentationOf(text), outer: block };
      opensBlock = false;
      this.gaps.push({
        original: this,
        index: this.gaps.length,
        start,
        end,
        comments: commentsBetween(start, end),
        beginsLine: !last || last.terminal === spelling.newline,
        isEnclosed: depth > 0,
        block,
        line,
      });
    };
    const reader = tree.commentReader();
    const commentsBetween = (start: number, end: number): SourceRange[] => {
      const comments: SourceRange[] = [];
      for (let offset = start; reader.seek(offset) < end; offset = reader.end) {
        // A rule such as `#[^\n]*` takes in half of a line end.
        const splitsLineEnd = tree.slice(reader.start, reader.end).endsWith("\r");
        comments.push({ start: reader.start, end: reader.end - Number(splitsLineEnd) });
      }
      return comments;
    };
    for (let record = 0; record < records.count; record++) {
      const terminal = records.read(record);
      if (terminal >= tables.terminals.length) continue;
      const { start, end } = records;
      const isAfterLineEnd = end > start && LINE_END.test(tree.slice(last?.end ?? 0, start));
      const token = { terminal, start, end, isAfterLineEnd };
      this.tokens.push(token);
      opensBlock ||= terminal === spelling.indent;
      if (terminal === spelling.dedent) block = block.outer ?? block;
      if (token.end > token.start) {
        const text = records.madeUp(record)?.text;
        if (text !== undefined) this.mended.set(token.start, text);
        addGap(token.start);
        last = token;
      }
      depth = spelling.depthAfter(depth, terminal);
    }
    addGap(tree.length);
    const text = tree.slice(0, tree.length);
    this.lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
    this.unit =
      spelling.newline >= 0
        ? this.gaps.find((gap) => gap.block.outer)?.block.indentation || undefined
        : (/[{[(]\r?\n([ \t]+)\S/.exec(text)?.[1] ?? this.#firstIndentation());
  }

  #firstIndentation(): string | undefined {
    const [{ line: margin }] = this.gaps;
    return this.gaps.find(({ line }) => line.length > margin.length)?.line.slice(margin.length);
  }

  /** The gap that an offset lies in, or at an end of. */
  gapAt(offset: number): OldGap {
    const index = countWhile(this.gaps, ({ end }) => end < offset);
    return this.gaps[Math.min(index, this.gaps.length - 1)];
  }

  /** What lies in a gap before its comment of that index, or after the last. */
  spaceIn({ start, end, comments }: OldGap, index: number): string {
    return this.tree.slice(comments[index - 1]?.end ?? start, comments[index]?.start ?? end);
  }
}

/** What comes after the last line end, or after a form feed, which also begins the count again. */
export function lastLineOf(text: string): string {
  return text.slice(Math.max(...["\n", "\r", "\f"].map((end) => text.lastIndexOf(end))) + 1);
}

/** The blanks with which the last line of a text begins. */
export function indentationOf(text: string): string {
  return /^[ \t]*/.exec(lastLineOf(text))?.[0] ?? "";
}
