/** Fills the gaps between the tokens: as in the original text if there is one, and else as is usual. */

import {
  AFTER_LINE_END,
  END_TERMINAL,
  feed,
  type Implication,
  ON_SAME_LINE,
  type Stack,
  takes,
  withLineEnd,
} from "@shiftwork/runtime";
import { sourceOf } from "../syntax/source.ts";
import { type BlockLine, blockLinesIn } from "./blocks.ts";
import type { GapComments } from "./comments.ts";
import type { Model } from "./gap-models.ts";
import { breaksInBrackets, GapWriter, reindented } from "./gap-writer.ts";
import type { Grammar } from "./grammar.ts";
import { indentationOf, LINE_END } from "./original.ts";
import type { Extent, Outline, Span, Token } from "./outline.ts";
import type { Reuse } from "./reuse.ts";
import { CLOSER, isMark, OPENER, spacingOf, type Wish } from "./spacing.ts";

/** A token that has a text, or the end of input, and the gap before it. */
export interface Word {
  readonly token: Token | undefined;
  /** The parser's stack when the lexer comes to the token. */
  readonly stack: Stack;
  gap: string;
  readonly hasComments: boolean;
  /** If it begins a logical line under `indentation`, how far that is indented. */
  readonly indentation: string | undefined;
}

const INDENTATION_UNIT = "    ";

/** Lines in blocks are indented no further, or the text of a deep tree would grow as its square. */
const DEEPEST_INDENTATION = 128;

export class Layout {
  readonly words: Word[] = [];
  /** The nodes that had a line end between their parts, and are no longer in brackets to allow it. */
  readonly exposed = new Set<Extent>();
  readonly #writer: GapWriter;
  readonly #hasLines: boolean;
  #stack: Stack;
  /** The indentation of each open block, and whether one more opens with the next word. */
  readonly #levels = [""];
  #opensBlock = false;
  /** The indentation of the current line, and of the line of each bracket that is open. */
  #line = "";
  readonly #bracketLines: string[] = [];
  readonly #blockLines: ReadonlyMap<number, BlockLine>;
  /** By token: the indentation of its line, and whether it is the first there. */
  readonly #places: { readonly line: string; readonly isFirst: boolean }[] = [];
  /** The number of open `brackets` of `indentation`. */
  #depth = 0;
  /** The implied tokens since the last word. */
  readonly #implied: Implication[] = [];

  /** `span` is what is to be printed. The other tokens are only there so that it can be parsed. */
  constructor(
    private readonly grammar: Grammar,
    outline: Outline,
    span: Extent,
    initial: Stack,
    private readonly reuse: Reuse,
    private readonly comments: ReadonlyMap<number, GapComments>,
  ) {
    const { spelling } = grammar;
    const { terminals } = grammar.tables;
    const { tokens } = outline;
    this.#writer = new GapWriter(spelling, reuse.lineEnd, reuse.faulty);
    this.#hasLines = spelling.newline >= 0;
    this.#stack = initial;
    const wishes = spacingOf(tokens.slice(span.from, span.to), !this.#hasLines);
    this.#blockLines = this.#hasLines ? new Map() : blockLinesIn(outline, span);
    for (const index of this.#blockLines.keys()) wishes[index - span.from] = "\n";
    for (const token of tokens) {
      const { terminal, from } = token;
      if (terminal === spelling.indent) this.#opensBlock = true;
      else if (terminal === spelling.dedent && this.#levels.length > 1) this.#levels.pop();
      else if (token.text !== "") this.#add(token, from, wishes[from - span.from]);
      else if (terminals[terminal].implied) this.#implied.push(terminals[terminal].implied);
      this.#depth = spelling.depthAfter(this.#depth, terminal);
      // If the gap has changed the reading, the check of the whole text will fail.
      const isAfterLineEnd = token.text !== "" && LINE_END.test(this.words.at(-1)?.gap ?? "");
      const stack = withLineEnd(this.#stack, isAfterLineEnd);
      this.#stack = withLineEnd(feed(stack, terminal) ?? stack, false);
    }
    const endsLine = wishes.includes("\n") && spelling.isBlank(this.#stack, "\n");
    this.#add(undefined, tokens.length, endsLine ? "\n" : "");
  }

  /** Whether each comment has found a gap that can hold it. */
  get isComplete(): boolean {
    return !this.#writer.hasWaitingComments;
  }

  /** A token outside the span has no wish. */
  #add(token: Token | undefined, index: number, wish: Wish | undefined): void {
    const { spelling } = this.grammar;
    const stack = this.#stack;
    const model = this.reuse.models[index];
    const previous = this.words.at(-1)?.token;
    const beginsLine = !previous || previous.terminal === spelling.newline;
    if (this.#opensBlock) this.#openBlock(model);
    const level = this.#levels[this.#levels.length - 1];
    const isWished = token !== undefined && wish !== undefined;
    const closed = isWished && isMark(token, CLOSER) ? this.#bracketLines.pop() : undefined;
    const terminal = token?.terminal ?? END_TERMINAL;
    const mayBreak = token?.condition !== ON_SAME_LINE && takes(stack, terminal, true);
    const mustBreak =
      this.#implied.splice(0).some(({ before }) => !before.includes(terminal)) ||
      token?.condition === AFTER_LINE_END ||
      !takes(stack, terminal, false);
    const wanted = mustBreak ? "\n" : wish === "\n" && !mayBreak ? " " : (wish ?? "");
    let gap = beginsLine ? level : this.#allowed(wanted, this.#blockLine(index) ?? closed);
    const usual = gap;

    const comments = this.comments.get(index);
    const hasComments = comments !== undefined || this.#writer.hasWaitingComments;
    if (model || hasComments) {
      const isFree =
        mayBreak &&
        (this.#hasLines ? beginsLine || this.#depth > 0 : spelling.isBlank(stack, "\n"));
      if (!isFree && model?.relation === "same" && breaksInBrackets(model.gap)) {
        this.exposed.add(model.extent);
      }
      const site = {
        stack,
        usual,
        level,
        shift: model && this.#shiftOf(model),
        margin: beginsLine ? level : this.#line + this.#unit(),
        isFirst: !previous,
        beginsLine,
        endsLine: !token || /^[\r\n]/.test(token.text),
        mayBreak: isFree,
      };
      gap = this.#writer.write(site, model, comments);
      if (mustBreak && !LINE_END.test(gap)) gap = gap.trimEnd() + usual;
      if (!mayBreak && !hasComments && LINE_END.test(gap)) gap = usual;
    }
    const isFirst = beginsLine || /[\r\n]/.test(gap);
    if (isFirst) this.#line = indentationOf(gap);
    this.#places[index] = { line: this.#line, isFirst };
    if (isWished && isMark(token, OPENER)) this.#bracketLines.push(this.#line);
    const indentation = beginsLine && this.#hasLines ? level : undefined;
    this.words.push({ token, stack, gap, hasComments, indentation });
  }

  /** The indentation of a token, if a block asks that it begin a line. */
  #blockLine(index: number): string | undefined {
    const wanted = this.#blockLines.get(index);
    if (!wanted) return undefined;
    const sibling = this.#places[wanted.sibling ?? -1];
    if (sibling?.isFirst) return sibling.line;
    return (this.#places[wanted.head]?.line ?? "") + (wanted.isIndented ? this.#unit() : "");
  }

  /** The lines of a node move with its first. */
  #shiftOf({ gap: { original }, extent: { node, from } }: Model): [string, string] | undefined {
    const source = node && sourceOf(node);
    const now = this.#places[from]?.line;
    if (this.#hasLines || !source || now === undefined) return undefined;
    const old = original.gapAt(source.start).line;
    return old === now || now.length >= DEEPEST_INDENTATION ? undefined : [old, now];
  }

  /** A block is indented by as much more than its surroundings as it was. */
  #openBlock(model: Model | undefined): void {
    const level = this.#levels[this.#levels.length - 1];
    const { indentation = "", outer } = model?.gap.beginsLine ? model.gap.block : {};
    const old = outer?.indentation ?? indentation;
    const step = indentation.startsWith(old) ? indentation.slice(old.length) : "";
    const staysPut = level === old && indentation !== old;
    this.#levels.push(staysPut ? indentation : level + (step || this.#unit()));
    this.#opensBlock = false;
  }

  #unit(): string {
    return (
      this.reuse.unit ?? (this.grammar.spelling.isBlank(this.#stack, " ") ? INDENTATION_UNIT : "\t")
    );
  }

  /** As much of a wish as the lexer skips here. `line` is the indentation, if that is settled. */
  #allowed(wish: Wish, line: string | undefined): string {
    const { spelling } = this.grammar;
    if (wish === "") return "";
    const allowsSpace = spelling.isBlank(this.#stack, " ");
    if (wish === " " || !spelling.isBlank(this.#stack, "\n")) return allowsSpace ? " " : "";
    const outer = this.#bracketLines.at(-1);
    const indentation = line ?? (outer === undefined ? "" : outer + this.#unit());
    return this.reuse.lineEnd + (allowsSpace ? indentation.slice(0, DEEPEST_INDENTATION) : "");
  }
}

export function textOf(words: readonly Word[]): string {
  return words.map(({ gap, token }) => gap + (token?.text ?? "")).join("");
}

/** The text of a span alone, moved to the margin. Of the gaps around it, only comments are kept. */
export function textWithin(words: readonly Word[], { from, to }: Span): string {
  const [first, last] = [from, to].map((index) =>
    words.findIndex(({ token }) => !token || token.from >= index),
  );
  const line = words.findLast((word, at) => at <= first && word.indentation !== undefined);
  const gapOf = ({ gap, indentation }: Word): string =>
    reindented(gap, line?.indentation ?? "", "", indentation !== undefined);
  const inner = words.slice(first, last).map((word, at) => {
    const gap = at > 0 ? gapOf(word) : word.hasComments ? gapOf(word).trimStart() : "";
    return { ...word, gap };
  });
  const after = words.slice(last).map((word) => (word.hasComments ? gapOf(word).trimEnd() : ""));
  return textOf(inner) + after.join("");
}
