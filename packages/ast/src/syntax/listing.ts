/**
 * Finds the nodes and tokens in a stretch of records, for a cursor.
 *
 * Records follow their children, so they can only be read from the last to the first. Each node or
 * token is pushed as an **entry** onto a stack, which leaves the first on top. Productions that make
 * no node, such as those of lists and brackets, are opened on the way.
 *
 * A large node has only its children listed. A small one has all its descendants listed in the same
 * pass, each above its own, so that going down the stack visits them in the order of the text.
 */

import { doubled, type RecordReader } from "@shiftwork/runtime";
import type { NodeKind } from "@shiftwork/tree-schema";
import { INHERITED, NO_FIELD, type Outline, type Outlines } from "./outlines.ts";

/** The cells of an entry. The first holds a node's outline, or a token's terminal inverted. */
export const FIELD = 1;
/** A node's records, without that of its own reduction. */
export const FIRST = 2;
export const LAST = 3;
/** `START` is negative if the entry has no text. `END` is then that of the token before. */
export const START = 4;
export const END = 5;
export const DEPTH = 6;
/** The lowest entry among it and its descendants, or `UNLISTED` if they are yet to be listed. */
export const LOWEST = 7;
export const ENTRY = 8;

export const UNLISTED = -1;

/** Fields that are no index: that of the root, and the same while the root's children are listed. */
export const ROOT = -3;
export const AROUND_ROOT = -4;

/** A node's outline, its field, and the first and the last record of its symbols. */
export type NodeEntry = readonly [outline: number, field: number, first: number, last: number];

/** A node with fewer records is small. A cursor that skips its children wastes no more work. */
const SMALL = 512;

/** After any text and any comment. */
const BEYOND = 2 ** 30 + 2;

/**
 * A run that waits while one of its parts is opened: its outline, its parts not yet taken and their
 * field. If that part is a node, the next cells hold what is known of its entry so far.
 */
const RUN = 8;
const NO_NODE = -1;

export class Listing {
  entries: Int32Array = new Int32Array(16 * ENTRY);
  #runs: Int32Array = new Int32Array(2 * RUN);
  readonly #terminalCount: number;

  constructor(
    private readonly records: RecordReader,
    private readonly outlines: Outlines,
  ) {
    this.#terminalCount = outlines.tables.terminals.length;
  }

  kindAt(at: number): NodeKind {
    const { all, fields } = this.outlines;
    return all[this.entries[at]].kind ?? (fields[this.entries[at + FIELD]].itemKind as NodeKind);
  }

  /** Makes a node, or else the tree's root, the only entry, and gives its index. */
  startAt(node: NodeEntry | undefined): number {
    if (!node) {
      let at = ENTRY;
      this.#list(this.outlines.start, ROOT, this.records.count - 1, at, 0, false);
      while (this.entries[at] < 0) at += ENTRY;
      node = this.nodeAt(at);
    }
    this.#fence(0);
    this.#addUnlisted(ENTRY, ...node, 0);
    return ENTRY;
  }

  nodeAt(at: number): NodeEntry {
    const { entries } = this;
    return [entries[at], entries[at + FIELD], entries[at + FIRST], entries[at + LAST]];
  }

  /** Lists the children of an unlisted node above it, and gives the index of the first. */
  listChildren(at: number): number {
    const { entries } = this;
    const outline = this.outlines.all[entries[at]];
    const field = this.#fieldInside(outline, entries[at + FIELD]);
    return this.#listAbove(at, outline, field, entries[at + FIRST], entries[at + LAST]);
  }

  /** The same for the tree's root, which also holds the brackets around it. */
  listAroundRoot(at: number): number {
    return this.#listAbove(at, this.outlines.start, AROUND_ROOT, 0, this.records.count - 1);
  }

  #listAbove(at: number, run: Outline, field: number, first: number, last: number): number {
    const depth = this.entries[at + DEPTH] + 1;
    this.#fence(at + ENTRY);
    return this.#list(run, field, last, at + 2 * ENTRY, depth, last - first < SMALL) - ENTRY;
  }

  /** Below each list lies an entry that is no sibling of any, and that no move can reach. */
  #fence(at: number): void {
    const entries = this.#reserve(at);
    entries[at + START] = BEYOND;
    entries[at + DEPTH] = -1;
  }

  /** The parts of a node name their own fields. Those of a wrapped item go to the wrapper's only one. */
  #fieldInside({ kind }: Outline, field: number): number {
    const { outlines } = this;
    return kind ? ROOT : outlines.firstFieldOf(outlines.fields[field].itemKind as NodeKind);
  }

  /**
   * Pushes entries from `top` on for a run whose last record is `record`, and returns the index after
   * them.
   */
  #list(
    run: Outline,
    runField: number,
    record: number,
    top: number,
    depth: number,
    isDeep: boolean,
  ): number {
    const { records, outlines } = this;
    const terminalCount = this.#terminalCount;
    let waiting = 0;
    let parts = run.parts as readonly Outline[];
    let remaining = parts.length;
    /** The start of the leftmost token with text so far. */
    let start = BEYOND;
    for (;;) {
      if (remaining === 0) {
        if (waiting === 0) return top;
        waiting -= RUN;
        const runs = this.#runs;
        run = outlines.all[runs[waiting]];
        parts = run.parts as readonly Outline[];
        remaining = runs[waiting + 1];
        runField = runs[waiting + 2];
        if (runs[waiting + 3] === NO_NODE) continue;
        const entries = this.#reserve(top);
        const end = runs[waiting + 6];
        entries[top] = runs[waiting + 3];
        entries[top + FIELD] = runs[waiting + 4];
        entries[top + FIRST] = record + 1;
        entries[top + LAST] = runs[waiting + 5];
        entries[top + START] = start < end ? start : -1;
        entries[top + END] = end;
        entries[top + DEPTH] = --depth;
        entries[top + LOWEST] = runs[waiting + 7];
        top += ENTRY;
        continue;
      }
      let part = parts[--remaining];
      const field = runField === NO_FIELD || part.field === INHERITED ? runField : part.field;
      const outermost = record;
      const isSymbol = part.parts === undefined;
      if (isSymbol) {
        const code = records.read(record--);
        if (code < terminalCount) {
          const entries = this.#reserve(top);
          const hasText = records.start < records.end;
          if (hasText) start = records.start;
          entries[top] = ~code;
          entries[top + FIELD] = field;
          entries[top + START] = hasText ? start : -1;
          entries[top + END] = hasText ? records.end : records.textEnd(record);
          entries[top + DEPTH] = depth;
          entries[top + LOWEST] = top;
          top += ENTRY;
          continue;
        }
        part = outlines.ofProduction(code - terminalCount);
      }
      const isNode = part.kind
        ? field !== NO_FIELD && field !== AROUND_ROOT
        : part.isItem && field >= 0 && outlines.fields[field].itemKind !== undefined;
      if (isNode && !isDeep) {
        const last = record;
        if (isSymbol) record = records.firstOf(outermost) - 1;
        else for (let count = part.length; count > 0; count--) record = records.firstOf(record) - 1;
        this.#addUnlisted(top, part.id, field, record + 1, last, depth);
        top += ENTRY;
        continue;
      }
      // A list goes on in its first part, so however long it is, nothing of it waits.
      if (isNode || remaining > 0) {
        if (waiting === this.#runs.length) this.#runs = doubled(this.#runs);
        const runs = this.#runs;
        runs[waiting] = run.id;
        runs[waiting + 1] = remaining;
        runs[waiting + 2] = runField;
        runs[waiting + 3] = isNode ? part.id : NO_NODE;
        if (isNode) {
          runs[waiting + 4] = field;
          runs[waiting + 5] = record;
          runs[waiting + 6] = isSymbol ? records.end : records.textEnd(record);
          runs[waiting + 7] = top;
          depth++;
        }
        waiting += RUN;
      }
      run = part;
      parts = part.parts as readonly Outline[];
      remaining = parts.length;
      runField = isNode ? this.#fieldInside(part, field) : field;
    }
  }

  #addUnlisted(
    at: number,
    outline: number,
    field: number,
    first: number,
    last: number,
    depth: number,
  ): void {
    const entries = this.#reserve(at);
    entries[at] = outline;
    entries[at + FIELD] = field;
    entries[at + FIRST] = first;
    entries[at + LAST] = last;
    entries[at + END] = this.records.textEnd(last);
    entries[at + START] = this.records.textStart(first, last);
    entries[at + DEPTH] = depth;
    entries[at + LOWEST] = UNLISTED;
  }

  #reserve(at: number): Int32Array {
    if (at === this.entries.length) this.entries = doubled(this.entries);
    return this.entries;
  }
}
