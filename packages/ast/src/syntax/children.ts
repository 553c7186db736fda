/**
 * Finds one node's children, for an editor, which wants only those on the screen. They are the
 * cursor's, with one difference: a cursor lists all the items of a list to reach one of them, while
 * here a long list is one child, a **stretch**. Its children are shorter stretches, and in the end items.
 *
 * A list's records are those of a shorter list, then an item's, then a reduction. So it can be cut
 * after any reduction of the same helper that begins where the whole list does. (A first item
 * that began with such a list would have one too, but then the grammar is ambiguous at every item.)
 */

import type { CommentReader, RecordReader, SyntaxDocument } from "@shiftwork/runtime";
import type { NodeKind } from "@shiftwork/tree-schema";
import { AROUND_ROOT, ROOT } from "./listing.ts";
import { INHERITED, NO_FIELD, type Outline, type Outlines } from "./outlines.ts";

/** A list of more records is a stretch, and such a stretch is cut into up to `PIECES`. */
const LONG = 4096;
const PIECES = 4;

export interface Child {
  readonly type: "node" | "stretch" | "token" | "comment";
  /** A stretch has the name of the node that it is a part of. */
  readonly name: string;
  readonly start: number;
  readonly end: number;
  readonly field: string | undefined;
  /** For a node or a stretch: its symbols, the field that they inherit, and their records. */
  readonly run: Run | undefined;
}

interface Run {
  readonly parts: readonly Outline[];
  readonly field: number;
  readonly first: number;
  readonly last: number;
}

export class ChildFinder {
  readonly root: Child;
  readonly #records: RecordReader;
  readonly #comments: CommentReader;
  /** Where the first token with text starts. Nothing that lacks text stands before it. */
  readonly #textStart: number;
  /** The symbols that are yet to be read, the next on top, and the field that each inherits. */
  readonly #waiting: Outline[] = [];
  readonly #inherited: number[] = [];

  constructor(
    document: SyntaxDocument,
    private readonly outlines: Outlines,
  ) {
    this.#records = document.recordReader();
    this.#comments = document.commentReader();
    const last = this.#records.count - 1;
    this.#textStart = Math.max(0, this.#records.textStart(0, last));
    const run = { parts: outlines.start.parts as Outline[], field: ROOT, first: 0, last };
    const whole: Child = {
      type: "node",
      name: "",
      start: 0,
      end: document.length,
      field: undefined,
      run,
    };
    const name = this.#symbolsOf(whole, run).find(({ type }) => type === "node")?.name ?? "";
    // The root also holds the brackets, the comments and the blanks around it.
    this.root = { ...whole, name, run: { ...run, field: AROUND_ROOT } };
  }

  childrenOf(parent: Child): Child[] {
    const { run } = parent;
    if (!run) return [];
    const pieces = parent.type === "stretch" ? this.#piecesOf(parent, run) : [];
    if (pieces.length > 1) return pieces;
    const symbols = this.#symbolsOf(parent, run).reverse();
    const comments = this.#comments;
    if (comments.seek(parent.start) >= parent.end) return symbols;
    const children: Child[] = [];
    const addCommentsBefore = (limit: number): void => {
      while (comments.seek(children.at(-1)?.end ?? parent.start) < limit) {
        const { rule, start, end } = comments;
        const { name } = this.outlines.tables.lexer.rules[rule];
        children.push({ type: "comment", name, start, end, field: undefined, run: undefined });
      }
    };
    for (const symbol of symbols) {
      addCommentsBefore(symbol.start);
      children.push(symbol);
    }
    addCommentsBefore(parent.end);
    return children;
  }

  /** From the last to the first, as records can only be read. What makes no node is opened on the way. */
  #symbolsOf(parent: Child, { parts, field: outerField, first, last }: Run): Child[] {
    const { outlines } = this;
    const records = this.#records;
    const { terminalNames, fields } = outlines;
    const floor = Math.max(parent.start, this.#textStart);
    const found: Child[] = [];
    const waiting = this.#waiting;
    const inherited = this.#inherited;
    this.#wait(parts, outerField);
    let record = last;
    for (let part = waiting.pop(); part; part = waiting.pop()) {
      const outer = inherited.pop() as number;
      const field = outer === NO_FIELD || part.field === INHERITED ? outer : part.field;
      const label = field < 0 ? undefined : fields[field].name;
      const top = record;
      const symbol = part;
      if (!part.parts) {
        // The items before a stretch are another's.
        if (record < first) continue;
        const code = records.read(record--);
        if (code < terminalNames.length) {
          const hasText = records.start < records.end;
          const end = hasText ? records.end : Math.max(floor, records.textEnd(record));
          const start = hasText ? records.start : end;
          found.push({
            type: "token",
            name: terminalNames[code],
            start,
            end,
            field: label,
            run: undefined,
          });
          continue;
        }
        const production = code - terminalNames.length;
        const begin = top - first > LONG && this.#isList(production) ? records.firstOf(top) : top;
        if (top - begin > LONG && (parent.type === "node" || begin > first)) {
          found.push(
            this.#stretch(parent, floor, { parts: [symbol], field, first: begin, last: top }),
          );
          record = begin - 1;
          continue;
        }
        part = outlines.ofProduction(production);
      }
      const kind = this.#kindOf(part, field);
      if (!kind) {
        this.#wait(part.parts as Outline[], field);
        continue;
      }
      const own = record;
      if (top > own) record = records.firstOf(top) - 1;
      else for (let count = part.length; count > 0; count--) record = records.firstOf(record) - 1;
      const inner = part.kind ? ROOT : outlines.firstFieldOf(kind);
      const run = { parts: part.parts as Outline[], field: inner, first: record + 1, last: own };
      const end = Math.max(floor, records.textEnd(own));
      const start = records.textStart(run.first, own);
      found.push({
        type: "node",
        name: kind.name,
        start: start < 0 ? end : start,
        end,
        field: label,
        run,
      });
    }
    return found;
  }

  #wait(parts: readonly Outline[], field: number): void {
    for (const part of parts) {
      this.#waiting.push(part);
      this.#inherited.push(field);
    }
  }

  #isList(production: number): boolean {
    const { productions, nonTerminals } = this.outlines.tables;
    return nonTerminals[productions[production][0]].element !== undefined;
  }

  #kindOf({ kind, isItem }: Outline, field: number): NodeKind | undefined {
    if (kind) return field === NO_FIELD || field === AROUND_ROOT ? undefined : kind;
    return isItem && field >= 0 ? this.outlines.fields[field].itemKind : undefined;
  }

  /** A stretch begins where the token before it ends, so that pieces leave no gap. */
  #stretch({ name }: Child, floor: number, run: Run): Child {
    const start = Math.max(floor, this.#records.textEnd(run.first - 1));
    const end = Math.max(start, this.#records.textEnd(run.last));
    return { type: "stretch", name, start, end, field: undefined, run };
  }

  #piecesOf(stretch: Child, run: Run): Child[] {
    const records = this.#records;
    const { first, last } = run;
    if (last - first <= LONG) return [];
    const { productions, terminals } = this.outlines.tables;
    const helperOf = (code: number): number | undefined =>
      code < terminals.length ? undefined : productions[code - terminals.length][0];
    const helper = helperOf(records.read(last));
    const isOfList = (code: number): boolean => helperOf(code) === helper;
    const pieces: Child[] = [];
    for (let count = 1, from = first; count <= PIECES; count++) {
      const near = first + Math.floor((count * (last - first)) / PIECES);
      const cut = count === PIECES ? last : records.prefixOf(last, near, isOfList);
      if (cut < from) continue;
      pieces.push(this.#stretch(stretch, stretch.start, { ...run, first: from, last: cut }));
      from = cut + 1;
    }
    return pieces;
  }
}
