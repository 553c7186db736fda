/**
 * Read a tree's records and comments across its segments. Each keeps its place, and allocates
 * nothing.
 */

import type { MadeUpToken } from "../engine/observer.ts";
import type { Offset, RuleId } from "../tables/ids.ts";
import { COMMENT_SIZE, firstRecordOf, lastAtMost, RECORD, type Segment } from "./segment.ts";
import { COMMENT_CELLS, RECORDS, type SegmentSequence, UNITS } from "./segment-sequence.ts";

/** Reads records by their number in the whole tree. */
export class RecordReader {
  readonly count: number;
  /** Of the token that was last read. A reduction has only an end: that of the last token with text. */
  start: Offset = 0;
  end: Offset = 0;
  readonly #segments: SegmentSequence;
  readonly #terminalCount: number;
  /** The segment that was last read: its index, its records and their numbers, and its offset. */
  #index = 0;
  #records: Segment["records"];
  #first = 0;
  #limit = 0;
  #base: Offset = 0;

  constructor(segments: SegmentSequence, terminalCount: number) {
    this.#segments = segments;
    this.#terminalCount = terminalCount;
    this.#records = segments.at(0).records;
    this.count = segments.total(RECORDS);
  }

  /**
   * Gives a token's terminal, or else the count of terminals plus a reduction's production. Sets
   * `start` and `end`.
   */
  read(record: number): number {
    const cell = this.#seek(record);
    const records = this.#records;
    this.start = this.#base + records[cell + 1];
    this.end = this.#base + records[cell + 2];
    return records[cell];
  }

  madeUp(record: number): MadeUpToken | undefined {
    this.#seek(record);
    return this.#segments.at(this.#index).madeUp?.get(record - this.#first);
  }

  /** The first record of the symbol whose last is `record`. */
  firstOf(record: number): number {
    const cell = this.#seek(record);
    if (this.#records[cell] < this.#terminalCount) return record;
    const extent = this.#records[cell + 1];
    if (extent % 2 === 0) return record - (extent >> 1);
    const segments = this.#segments;
    const found = segments.lastThatFilled(extent >> 1, this.#index);
    return segments.before(found, RECORDS) + firstRecordOf(segments.at(found), extent >> 1);
  }

  /**
   * A list's reduction is the last of several that begin at one record, each an item longer. This gives
   * the last of them up to `record`, or -1. `isOfList` tells them by their codes.
   */
  prefixOf(reduction: number, record: number, isOfList: (code: number) => boolean): number {
    const segments = this.#segments;
    const first = this.firstOf(reduction);
    const isPrefix = (at: number): boolean =>
      at >= first && isOfList(this.read(at)) && this.firstOf(at) === first;
    const index = segments.indexOf(RECORDS, record);
    const start = segments.before(index, RECORDS);
    while (record >= start - 1) {
      if (isPrefix(record)) return record;
      // No symbol that begins after the list does can hold a prefix of it.
      const begin = record > start ? this.firstOf(record) : first;
      record = (begin > first ? Math.max(begin, start) : record) - 1;
    }
    if (record < first) return -1;
    // An item began in an earlier segment, in the slot above the list's.
    const cell = this.#seek(reduction);
    const slot = (this.#records[cell + 1] >> 1) + 1;
    const found = segments.lastThatFilled(slot, index);
    const before = segments.before(found, RECORDS) + firstRecordOf(segments.at(found), slot) - 1;
    return isPrefix(before) ? before : -1;
  }

  /** The end of the last token with text up to `record`, or 0. */
  textEnd(record: number): Offset {
    for (; record >= 0; record--) {
      const cell = this.#seek(record);
      const records = this.#records;
      const isEmptyToken =
        records[cell] < this.#terminalCount && records[cell + 1] === records[cell + 2];
      if (!isEmptyToken) return this.#base + records[cell + 2];
    }
    return 0;
  }

  /** The start of the first token with text from `first` to `last`, or -1. */
  textStart(first: number, last: number): Offset {
    for (let record = first; record <= last; record++) {
      const cell = this.#seek(record);
      const records = this.#records;
      const hasText = records[cell] < this.#terminalCount && records[cell + 1] < records[cell + 2];
      if (hasText) return this.#base + records[cell + 1];
    }
    return -1;
  }

  /** Goes to the segment of a record, and gives the index of its first cell. */
  #seek(record: number): number {
    if (record < this.#first || record >= this.#limit) this.#enter(record);
    return RECORD * (record - this.#first);
  }

  #enter(record: number): void {
    const segments = this.#segments;
    this.#index = segments.indexOf(RECORDS, record);
    this.#records = segments.at(this.#index).records;
    this.#first = segments.before(this.#index, RECORDS);
    this.#limit = this.#first + ((this.#records.length / RECORD) | 0);
    this.#base = segments.before(this.#index, UNITS);
  }
}

const NO_COMMENT = 0x4000_0001;

/** Finds the next comment from an offset on. */
export class CommentReader {
  rule: RuleId = 0;
  /** Past any text if there is none. */
  start: Offset = -1;
  end: Offset = 0;
  /** The comment is the next from any offset between this and its start. */
  #from: Offset = 0;
  readonly #segments: SegmentSequence;

  constructor(segments: SegmentSequence) {
    this.#segments = segments;
  }

  /** Goes to the first comment that starts at `offset` or later, and gives its start. */
  seek(offset: Offset): Offset {
    if (offset < this.#from || offset > this.start) this.#find(offset);
    return this.start;
  }

  #find(offset: Offset): void {
    const segments = this.#segments;
    let index = segments.indexOf(UNITS, offset);
    const { comments } = segments.at(index);
    const within = offset - segments.before(index, UNITS);
    const isPastFirst = comments.length > 0 && comments[1] < within;
    const passed = isPastFirst
      ? 1 + lastAtMost(comments, comments.length / COMMENT_SIZE, within - 1, COMMENT_SIZE, 1)
      : 0;
    const wanted = segments.before(index, COMMENT_CELLS) + COMMENT_SIZE * passed;
    this.#from = offset;
    this.start = NO_COMMENT;
    if (wanted === segments.total(COMMENT_CELLS)) return;
    index = segments.indexOf(COMMENT_CELLS, wanted);
    const cells = segments.at(index).comments;
    const cell = wanted - segments.before(index, COMMENT_CELLS);
    const base = segments.before(index, UNITS);
    this.rule = cells[cell] | 0;
    this.start = (base + cells[cell + 1]) | 0;
    this.end = (base + cells[cell + 2]) | 0;
  }
}
