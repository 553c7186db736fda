/** Read a tree's records and comments across its segments. Each keeps its place, and allocates nothing. */

import type { MadeUpToken } from "../engine/observer.ts";
import type { Offset, RuleId } from "../tables/ids.ts";
import { COMMENT, lastAtMost, RECORD, type Segment } from "./segment.ts";
import type { SegmentList } from "./segment-list.ts";

/** Reads records by their number in the whole tree. */
export class RecordReader {
  readonly count: number;
  readonly #list: SegmentList;
  readonly #terminalCount: number;
  /** The segment that was last read: its index, its records and their numbers, and its offset. */
  #index = 0;
  #records: Segment["records"];
  #first = 0;
  #limit = 0;
  #base: Offset = 0;

  constructor(list: SegmentList, terminalCount: number) {
    this.#list = list;
    this.#terminalCount = terminalCount;
    this.#records = list.segments[0].records;
    this.count = list.firstRecords[list.segments.length];
  }

  /** A token's terminal, or else the count of terminals plus a reduction's production. */
  code(record: number): number {
    const cell = this.#seek(record);
    return this.#records[cell];
  }

  tokenStart(record: number): Offset {
    const cell = this.#seek(record);
    return this.#base + this.#records[cell + 1];
  }

  /** The end of a token, or of the last token with text up to a reduction. */
  end(record: number): Offset {
    const cell = this.#seek(record);
    return this.#base + this.#records[cell + 2];
  }

  madeUp(record: number): MadeUpToken | undefined {
    this.#seek(record);
    return this.#list.segments[this.#index].madeUp?.get(record - this.#first);
  }

  /** The first record of the symbol whose last is `record`. */
  firstOf(record: number): number {
    const cell = this.#seek(record);
    if (this.#records[cell] < this.#terminalCount) return record;
    const extent = this.#records[cell + 1];
    return extent % 2 === 0
      ? record - (extent >> 1)
      : this.#list.firstRecordIn(extent >> 1, this.#index);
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
    const { segments, starts, firstRecords } = this.#list;
    this.#index = lastAtMost(firstRecords, segments.length, record);
    this.#records = segments[this.#index].records;
    this.#first = firstRecords[this.#index];
    this.#limit = firstRecords[this.#index + 1];
    this.#base = starts[this.#index];
  }
}

const NO_COMMENT = 2 ** 30 + 1;

/** Finds the next comment from an offset on. */
export class CommentReader {
  rule: RuleId = 0;
  /** Past any text if there is none. */
  start: Offset = -1;
  end: Offset = 0;
  /** The comment is the next from any offset between this and its start. */
  #from: Offset = 0;
  readonly #list: SegmentList;

  constructor(list: SegmentList) {
    this.#list = list;
  }

  /** Goes to the first comment that starts at `offset` or later, and gives its start. */
  seek(offset: Offset): Offset {
    if (offset < this.#from || offset > this.start) this.#find(offset);
    return this.start;
  }

  #find(offset: Offset): void {
    const { segments, starts } = this.#list;
    this.#from = offset;
    this.start = NO_COMMENT;
    for (let index = this.#list.indexAt(offset); index < segments.length; index++) {
      const { comments } = segments[index];
      const base = starts[index];
      let low = 0;
      for (let high = comments.length / COMMENT; low < high; ) {
        const middle = (low + high) >>> 1;
        if (base + comments[COMMENT * middle + 1] < offset) low = middle + 1;
        else high = middle;
      }
      if (COMMENT * low === comments.length) continue;
      this.rule = comments[COMMENT * low];
      this.start = base + comments[COMMENT * low + 1];
      this.end = base + comments[COMMENT * low + 2];
      return;
    }
  }
}
