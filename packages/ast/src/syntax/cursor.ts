/**
 * Walks a syntax tree without making nodes.
 *
 * Records follow their children, so a node's children can only be found from the last to the first.
 * On entering a node, the cursor pushes an **entry** for each onto a stack, which leaves the first on
 * top. Productions that make no node, such as those of lists and brackets, are opened on the way.
 */

import {
  type CommentReader,
  doubled,
  type RecordReader,
  type SyntaxDocument,
} from "@shiftwork/runtime";
import type { NodeKind } from "@shiftwork/tree-schema";
import { INHERITED, NO_FIELD, type Outline, type Outlines } from "./outlines.ts";

/**
 * A place in a syntax tree. It allocates nothing as it moves, and a move that fails leaves it where
 * it is.
 */
export interface SyntaxCursor {
  readonly type: "node" | "token" | "comment";
  /** A node's kind, a token's terminal, or a comment's rule. */
  readonly name: string;
  /** Offsets in the input's own units. A token with no text stands just after the one before it. */
  readonly start: number;
  readonly end: number;
  /** The text from `start` to `end`. */
  readonly text: string;
  /** The field of the parent that holds this, if one does. */
  readonly field: string | undefined;
  firstChild(): boolean;
  nextSibling(): boolean;
  parent(): boolean;
  /** Goes to what comes next in the text, parents first. */
  next(): boolean;
}

/** A node's outline, its field, and the first and the last record of its symbols. */
export type NodeEntry = readonly [outline: number, field: number, first: number, last: number];

/** An entry has those four cells. A token's has `TOKEN` in place of an outline. */
const ENTRY = 4;
const TOKEN = -1;

/** A run that is being opened: its outline, its parts not yet taken, their field and their records. */
const RUN = 5;

/** An ancestor: its entry, the lowest entry among its siblings, its start and its end. */
const ANCESTOR = 4;

/** Fields that are no index: that of the root, and the same while the root's children are listed. */
const ROOT = -3;
const AROUND_ROOT = -4;

export class RecordCursor implements SyntaxCursor {
  type: SyntaxCursor["type"] = "node";
  start = 0;
  end = 0;
  readonly #document: SyntaxDocument;
  readonly #outlines: Outlines;
  readonly #records: RecordReader;
  readonly #comments: CommentReader;
  readonly #terminalCount: number;
  #entries: Int32Array = new Int32Array(16 * ENTRY);
  #runs: Int32Array = new Int32Array(3 * RUN);
  #ancestors: Int32Array = new Int32Array(4 * ANCESTOR);
  #depth = 0;
  /** The entry of this place or, at a comment, of the sibling before it. Later siblings lie below. */
  #at = 0;
  /** The entry of the last sibling. */
  #floor = 0;
  /** Whether the top is the tree's root, which also holds the brackets and comments around it. */
  readonly #isAtRoot: boolean;

  /** At the root; or at a node with a given start, which the cursor then does not leave. */
  constructor(document: SyntaxDocument, outlines: Outlines, node?: NodeEntry, start = 0) {
    this.#document = document;
    this.#outlines = outlines;
    this.#records = document.recordReader();
    this.#comments = document.commentReader();
    this.#terminalCount = outlines.tables.terminals.length;
    this.#isAtRoot = !node || node[1] === ROOT;
    if (node) {
      this.#entries.set(node);
    } else {
      this.#list(outlines.start, ROOT, 0, this.#records.count - 1, 0);
      while (this.#entries[this.#at] === TOKEN) this.#at += ENTRY;
      this.#floor = this.#at;
    }
    this.#arrive(start);
  }

  get name(): string {
    const { terminalNames, tables } = this.#outlines;
    if (this.type === "node") return this.kind.name;
    if (this.type === "token")
      return terminalNames[this.#records.code(this.#entries[this.#at + 2])];
    this.#comments.seek(this.start);
    return tables.lexer.rules[this.#comments.rule].name;
  }

  get text(): string {
    return this.#document.slice(this.start, this.end);
  }

  get field(): string | undefined {
    const field = this.#entries[this.#at + 1];
    return this.type === "comment" || field < 0 ? undefined : this.#outlines.fields[field].name;
  }

  /** At a node. */
  get kind(): NodeKind {
    const { all, fields } = this.#outlines;
    return (
      all[this.#entries[this.#at]].kind ??
      (fields[this.#entries[this.#at + 1]].itemKind as NodeKind)
    );
  }

  /** At a node: what a new cursor needs to start there. */
  get entry(): NodeEntry {
    const entries = this.#entries;
    const at = this.#at;
    return [entries[at], entries[at + 1], entries[at + 2], entries[at + 3]];
  }

  /** The number of ancestors, up to the node at which the cursor started. */
  get depth(): number {
    return this.#depth;
  }

  firstChild(): boolean {
    if (this.type !== "node") return false;
    const at = this.#at;
    const isRoot = this.#depth === 0 && this.#isAtRoot;
    const top = isRoot ? this.#listAroundRoot() : this.#listChildren();
    const frame = ANCESTOR * this.#depth++;
    if (frame === this.#ancestors.length) this.#ancestors = doubled(this.#ancestors);
    const ancestors = this.#ancestors;
    ancestors[frame] = at;
    ancestors[frame + 1] = this.#floor;
    ancestors[frame + 2] = this.start;
    ancestors[frame + 3] = this.end;
    this.#floor = at + ENTRY;
    this.#at = top;
    if (this.#advance(isRoot ? 0 : this.start)) return true;
    this.parent();
    return false;
  }

  nextSibling(): boolean {
    return this.#depth > 0 && this.#advance(this.end);
  }

  parent(): boolean {
    if (this.#depth === 0) return false;
    const frame = ANCESTOR * --this.#depth;
    const ancestors = this.#ancestors;
    this.type = "node";
    this.#at = ancestors[frame];
    this.#floor = ancestors[frame + 1];
    this.start = ancestors[frame + 2];
    this.end = ancestors[frame + 3];
    return true;
  }

  next(): boolean {
    if (this.firstChild() || this.nextSibling()) return true;
    const { type, start, end } = this;
    const at = this.#at;
    const floor = this.#floor;
    const depth = this.#depth;
    while (this.parent()) if (this.nextSibling()) return true;
    // Going up changes no stack, so the last place can be restored.
    this.type = type;
    this.start = start;
    this.end = end;
    this.#at = at;
    this.#floor = floor;
    this.#depth = depth;
    return false;
  }

  /**
   * Goes to the next entry among the siblings, or to a comment from `offset` on that comes before
   * it.
   */
  #advance(offset: number): boolean {
    const frame = ANCESTOR * (this.#depth - 1);
    const comments = this.#comments;
    const comment = comments.seek(offset);
    if (this.#at > this.#floor) {
      this.#at -= ENTRY;
      this.#arrive(this.#ancestors[frame + 2]);
      if (this.start <= comment) return true;
      this.#at += ENTRY;
    } else {
      const isInRoot = this.#depth === 1 && this.#isAtRoot;
      if (comment >= (isInRoot ? this.#document.length : this.#ancestors[frame + 3])) return false;
    }
    this.type = "comment";
    this.start = comment;
    this.end = comments.end;
    return true;
  }

  /**
   * Reads the entry at `#at`. What has no text stands after the token before it, but within its
   * parent.
   */
  #arrive(parentStart: number): void {
    const entries = this.#entries;
    const at = this.#at;
    const records = this.#records;
    const start = records.textStart(entries[at + 2], entries[at + 3]);
    const end = records.textEnd(entries[at + 3]);
    this.type = entries[at] === TOKEN ? "token" : "node";
    this.end = start < 0 && end < parentStart ? parentStart : end;
    this.start = start < 0 ? this.end : start;
  }

  #listAroundRoot(): number {
    return this.#list(
      this.#outlines.start,
      AROUND_ROOT,
      0,
      this.#records.count - 1,
      this.#at + ENTRY,
    );
  }

  #listChildren(): number {
    const entries = this.#entries;
    const at = this.#at;
    const outline = this.#outlines.all[entries[at]];
    // The parts of a node name their own fields. Those of a wrapped item go to the wrapper's only one.
    const field = outline.kind ? ROOT : this.#outlines.firstFieldOf(this.kind);
    return this.#list(outline, field, entries[at + 2], entries[at + 3], at + ENTRY);
  }

  /**
   * Pushes entries from `top` on for the tokens and nodes in a run, and returns the index after
   * them.
   */
  #list(run: Outline, runField: number, runFirst: number, runLast: number, top: number): number {
    const records = this.#records;
    const outlines = this.#outlines;
    let suspended = 0;
    let parts = run.parts as readonly Outline[];
    let remaining = parts.length;
    for (;;) {
      if (remaining === 0) {
        if (suspended === 0) return top;
        suspended -= RUN;
        const runs = this.#runs;
        run = outlines.all[runs[suspended]];
        parts = run.parts as readonly Outline[];
        remaining = runs[suspended + 1];
        runField = runs[suspended + 2];
        runFirst = runs[suspended + 3];
        runLast = runs[suspended + 4];
      }
      let part = parts[--remaining];
      const field = runField === NO_FIELD || part.field === INHERITED ? runField : part.field;
      let last = runLast;
      let first = runFirst;
      if (remaining > 0) {
        for (let count = part.length; count > 0; count--) runLast = records.firstOf(runLast) - 1;
        first = runLast + 1;
      }
      const production = part.parts === undefined ? records.code(last) - this.#terminalCount : -1;
      if (production >= 0) {
        part = outlines.ofProduction(production);
        last--;
      }
      let isEntry = part.parts === undefined;
      if (part.kind !== undefined) isEntry = field !== NO_FIELD && field !== AROUND_ROOT;
      else if (part.isItem) isEntry = field >= 0 && outlines.fields[field].itemKind !== undefined;
      if (isEntry) {
        if (top === this.#entries.length) this.#entries = doubled(this.#entries);
        const entries = this.#entries;
        entries[top++] = part.parts === undefined ? TOKEN : part.id;
        entries[top++] = field;
        entries[top++] = first;
        entries[top++] = last;
        continue;
      }
      // A list goes on in its first part, so however long it is, nothing of it is suspended.
      if (remaining > 0) {
        if (suspended === this.#runs.length) this.#runs = doubled(this.#runs);
        const runs = this.#runs;
        runs[suspended++] = run.id;
        runs[suspended++] = remaining;
        runs[suspended++] = runField;
        runs[suspended++] = runFirst;
        runs[suspended++] = runLast;
      }
      run = part;
      parts = part.parts as readonly Outline[];
      remaining = parts.length;
      runField = field;
      runFirst = first;
      runLast = last;
    }
  }
}
