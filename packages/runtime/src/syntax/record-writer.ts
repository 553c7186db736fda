/** Turns the events of the log into records, as `segment.ts` defines them. */

import { MADE_UP } from "../engine/observer.ts";
import { EVENT } from "../kernel/kernel.ts";
import { COMMENT } from "../lexer/automaton.ts";
import { flipReduction } from "../lr/action-table.ts";
import type { Tables } from "../tables/format.ts";
import { RECORD } from "./segment.ts";

/** In place of a production's length: it has no record. */
export const RENAMING = -1;

/** The records of a segment that is being parsed. Its offsets count from its own start. */
export interface OpenRecords {
  cells: Int32Array;
  count: number;
  comments: number[];
  /** By slot, from `lowestSlot` up to `top`, the first record of the symbol there. */
  firsts: Int32Array;
  lowestSlot: number;
  top: number;
  /** The end of the last token that has text. */
  textEnd: number;
}

export interface RecordWriter {
  /**
   * Records events, and gives the index of the first that it has left. That is `to`, or else a made-up
   * token. `base` turns an index into an offset. The caller sees to it that the arrays have room.
   */
  write(open: OpenRecords, log: Int32Array, from: number, to: number, base: number): number;
}

/** Puts a faster writer in front of the usual one. */
export type WriterFactory = (usual: TableWriter) => RecordWriter;

const writers = /* @__PURE__ */ new WeakMap<readonly boolean[], TableWriter>();

export class TableWriter implements RecordWriter {
  readonly terminalCount: number;
  /** By production, its length or `RENAMING`. */
  readonly lengths: Int32Array;

  /** `isRenaming` says, by production, which reductions need no record. */
  static of(tables: Tables, isRenaming: readonly boolean[]): TableWriter {
    const writer = writers.get(isRenaming) ?? new TableWriter(tables, isRenaming);
    writers.set(isRenaming, writer);
    return writer;
  }

  private constructor({ terminals, productions }: Tables, isRenaming: readonly boolean[]) {
    this.terminalCount = terminals.length;
    this.lengths = Int32Array.from(productions, ([, length], id) =>
      isRenaming[id] ? RENAMING : length,
    );
  }

  write(open: OpenRecords, log: Int32Array, from: number, to: number, base: number): number {
    for (let event = from; ; event += EVENT) {
      event = this.#writeUsual(open, log, event, to, base);
      if (event === to || log[event] < COMMENT) return event;
      open.comments.push(log[event] - COMMENT, base + log[event + 1], base + log[event + 2]);
    }
  }

  /**
   * Stops at a comment too. V8 keeps this loop's checks out of it only while it is small, calls nothing
   * and has only 32-bit integers.
   */
  #writeUsual(open: OpenRecords, log: Int32Array, from: number, to: number, base: number): number {
    const { lengths } = this;
    const { cells, firsts } = open;
    const terminalCount = this.terminalCount | 0;
    let textEnd = open.textEnd | 0;
    let count = open.count | 0;
    let top = open.top | 0;
    let lowestSlot = open.lowestSlot | 0;
    let event = from | 0;
    for (to |= 0, base |= 0; event < to; event = (event + EVENT) | 0) {
      let code = log[event];
      let length = 0;
      let start = 0;
      let end = textEnd;
      if (code >= 0) {
        end = log[(event + 2) | 0];
        if (code >= COMMENT || end === MADE_UP) break;
        start = (base + log[(event + 1) | 0]) | 0;
        end = (base + end) | 0;
        if (end > start) textEnd = end;
      } else {
        length = lengths[flipReduction(code)];
        if (length === RENAMING) continue;
      }
      top = (top + 1 - length) | 0;
      if (length === 0) {
        firsts[top] = count;
        if (top < lowestSlot) lowestSlot = top;
      }
      if (code < 0) {
        start = top < lowestSlot ? (top << 1) | 1 : (count - firsts[top]) << 1;
        code = (terminalCount + flipReduction(code)) | 0;
      }
      const cell = Math.imul(RECORD, count);
      cells[cell] = code;
      cells[(cell + 1) | 0] = start;
      cells[(cell + 2) | 0] = end;
      count = (count + 1) | 0;
    }
    open.textEnd = textEnd;
    open.count = count;
    open.top = top;
    open.lowestSlot = lowestSlot;
    return event;
  }
}
