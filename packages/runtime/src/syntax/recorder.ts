/** Writes segments: those that a parse makes, and between them those that an old tree lends. */

import { MADE_UP, type MadeUpToken, type Observer } from "../engine/observer.ts";
import type { ParseState } from "../engine/parse-state.ts";
import type { Fault, Place } from "../errors/parse-error.ts";
import { EVENT } from "../kernel/kernel.ts";
import { type ActionTable, flipReduction } from "../lr/action-table.ts";
import type { Tables } from "../tables/format.ts";
import type { Offset, RuleId } from "../tables/ids.ts";
import type { TextWindow } from "../text/window.ts";
import type { PiecedText } from "./edited-text.ts";
import { COMMENT, movedFault, RECORD, type Segment, tokenStartOf } from "./segment.ts";
import { SegmentList } from "./segment-list.ts";

/** In place of a production's length: it has no record. */
export const RENAMING = -1;

/** In place of a symbol's first record: the symbol began before the open segment. */
const EARLIER = -1;

const NO_SLOT = 2 ** 31 - 1;
const NOTHING: readonly never[] = [];

let spareRecords: Int32Array | undefined;

export class Recorder implements Observer {
  readonly segments: Segment[] = [];
  /** The offset of each, and then that of the open one. */
  readonly starts: Offset[] = [0];
  /** Where a hook changed the grammar version, as the offset from which the new one holds. */
  readonly versions: [offset: Offset, table: ActionTable][] = [];
  /** The faults in all segments, the open one included. */
  errorCount = 0;
  /** The end of the last token that has text. */
  lastEnd: Offset = 0;
  #window!: TextWindow;
  /** The offset in the text of the window's offset 0. */
  #origin: Offset = 0;

  // The open segment. Its offsets count from the start of the text until it is closed.
  #state!: ParseState;
  #records = spareRecords ?? new Int32Array(RECORD * 4096);
  #count = 0;
  #comments: number[] = [];
  #madeUp: Map<number, MadeUpToken> | undefined = undefined;
  #faults: Fault[] = [];
  #lowestSlot = NO_SLOT;
  #reach: Offset = 0;
  /** By slot, from `#lowestSlot` up to `#top`, the first record of the symbol there. */
  readonly #firsts: number[] = [];
  #top = 0;

  /** `lengths` has each production's length, or `RENAMING`. */
  constructor(
    readonly tables: Tables,
    readonly lengths: Int32Array,
    readonly text: PiecedText,
  ) {
    spareRecords = undefined;
  }

  /** The offset at which the open segment starts. */
  get start(): Offset {
    return this.starts[this.segments.length];
  }

  /** Takes over old segments as they are. None may be open. */
  reuse({ segments, starts }: SegmentList, from: number, to: number): void {
    const shift = this.start - starts[from];
    for (let index = from; index < to; index++) {
      this.segments.push(segments[index]);
      this.errorCount += segments[index].faults.length;
      this.starts.push(starts[index + 1] + shift);
    }
  }

  /** Follows another window, whose offset 0 is at `origin`. */
  attach(window: TextWindow, origin: Offset): void {
    this.#window = window;
    this.#origin = origin;
  }

  open(state: ParseState): void {
    this.#state = state;
    this.#top = state.stack.depth;
    this.lastEnd = this.#reach = this.start;
  }

  /** Ends the open segment at `end`. The parse has read the text up to `reach`. */
  close(end: Offset, reach: Offset): void {
    const { start } = this;
    const cells = this.#records.subarray(0, RECORD * this.#count);
    const terminalCount = this.tables.terminals.length;
    let bits = 0;
    for (let cell = 0; cell < cells.length; cell += RECORD) {
      if (cells[cell] < terminalCount) cells[cell + 1] -= start;
      cells[cell + 2] -= start;
      bits |= cells[cell] | cells[cell + 1] | cells[cell + 2];
    }
    const relative = ({ offset, slot }: Place): Place =>
      placeAt(offset - start, offset < start ? slot : undefined);
    this.segments.push({
      text: this.text.units(start, end),
      state: this.#state,
      reach: Math.max(reach, this.#reach) - start,
      records: bits < 2 ** 16 ? new Uint16Array(cells) : new Uint32Array(cells),
      comments: this.#comments.length > 0 ? movedComments(this.#comments, -start) : NOTHING,
      madeUp: this.#madeUp,
      faults:
        this.#faults.length > 0
          ? this.#faults.map((each) => movedFault(each, -start, relative))
          : NOTHING,
      lowestSlot: this.#lowestSlot,
      firstRecords: this.#firsts.slice(this.#lowestSlot, this.#top + 1),
    });
    this.starts.push(end);
    this.#count = 0;
    this.#comments = [];
    this.#madeUp = undefined;
    this.#faults = [];
    this.#lowestSlot = NO_SLOT;
  }

  finish(): SegmentList {
    // Allocating this array costs as much as an edit.
    if (this.#records.length <= RECORD * 2 ** 14) spareRecords = this.#records;
    return new SegmentList(this.segments, new Int32Array(this.starts));
  }

  replay(log: Int32Array, from: number, to: number, madeUp: MadeUpToken): void {
    this.#reserve(this.#count + (to - from) / EVENT);
    const { lengths } = this;
    const records = this.#records;
    const firsts = this.#firsts;
    const terminalCount = this.tables.terminals.length;
    const base = this.#origin + this.#window.base;
    let { lastEnd } = this;
    let count = this.#count;
    let top = this.#top;
    let lowestSlot = this.#lowestSlot;
    for (let event = from; event < to; event += EVENT) {
      const code = log[event];
      const length = code < 0 ? lengths[flipReduction(code)] : 0;
      if (length === RENAMING) continue;
      top += 1 - length;
      if (length === 0) {
        while (firsts.length <= top) firsts.push(EARLIER);
        firsts[top] = count;
        if (top < lowestSlot) lowestSlot = top;
      }
      const cell = RECORD * count;
      if (code < 0) {
        records[cell] = terminalCount + flipReduction(code);
        records[cell + 1] = top < lowestSlot ? 2 * top + 1 : 2 * (count - firsts[top]);
        records[cell + 2] = lastEnd;
      } else {
        const start = base + log[event + 1];
        let end = base + log[event + 2];
        if (log[event + 2] === MADE_UP) {
          end = start + madeUp.length;
          this.#madeUp = (this.#madeUp ?? new Map()).set(count, madeUp);
        }
        if (end > start) lastEnd = end;
        records[cell] = code;
        records[cell + 1] = start;
        records[cell + 2] = end;
      }
      count++;
    }
    this.lastEnd = lastEnd;
    this.#count = count;
    this.#top = top;
    this.#lowestSlot = lowestSlot;
  }

  /**
   * Deletes the records of the symbol on top. Segments that hold some of them are opened again and
   * joined with this one, so no segment ever changes the meaning of an earlier one.
   */
  pop(): void {
    while (this.#top < this.#lowestSlot) this.#reopen();
    this.#count = this.#firsts[this.#top--];
    for (const record of this.#madeUp?.keys() ?? [])
      if (record >= this.#count) this.#madeUp?.delete(record);
    const records = this.#records;
    const isEmptyToken = (cell: number): boolean =>
      records[cell] < this.tables.terminals.length && records[cell + 1] === records[cell + 2];
    let cell = RECORD * (this.#count - 1);
    while (cell >= 0 && isEmptyToken(cell)) cell -= RECORD;
    this.lastEnd = cell < 0 ? this.start : records[cell + 2];
  }

  setTable(table: ActionTable): void {
    this.versions.push([this.lastEnd, table]);
  }

  /** The offsets are the window's. */
  addComment(rule: RuleId, start: Offset, end: Offset): void {
    this.#comments.push(rule, this.#origin + start, this.#origin + end);
  }

  addFault(fault: Fault): void {
    const { base } = this.#window;
    this.errorCount++;
    // A fault's own place is an index, but those of its repairs and notes are offsets.
    const inWindow = { ...fault, start: base + fault.start, end: base + fault.end };
    this.#faults.push(
      movedFault(inWindow, this.#origin, ({ offset, slot }) =>
        placeAt(slot === undefined ? this.#origin + offset : this.#tokenStart(slot), slot),
      ),
    );
  }

  /** The start of the token in a slot. */
  #tokenStart(slot: number): Offset {
    if (slot >= this.#lowestSlot) return this.#records[RECORD * this.#firsts[slot] + 1];
    return this.#tokenStartBefore(slot);
  }

  #tokenStartBefore(slot: number): Offset {
    const index = this.segments.findLastIndex(({ lowestSlot }) => lowestSlot <= slot);
    return this.starts[index] + tokenStartOf(this.segments[index], slot);
  }

  /** Puts the last closed segment in front of the open one. */
  #reopen(): void {
    const earlier = this.segments.pop() as Segment;
    this.starts.pop();
    const { start } = this;
    const { lowestSlot, firstRecords } = earlier;
    const added = earlier.records.length / RECORD;
    const terminalCount = this.tables.terminals.length;
    this.#reserve(this.#count + added);
    const records = this.#records;
    records.copyWithin(RECORD * added, 0, RECORD * this.#count);
    records.set(earlier.records);
    this.#count += added;
    for (let record = 0, cell = 0; record < this.#count; record++, cell += RECORD) {
      const isToken = records[cell] < terminalCount;
      const slot = records[cell + 1] >> 1;
      if (record < added) {
        if (isToken) records[cell + 1] += start;
        records[cell + 2] += start;
      } else if (!isToken && records[cell + 1] % 2 === 1 && slot >= lowestSlot) {
        records[cell + 1] = 2 * (record - firstRecords[slot - lowestSlot]);
      }
    }
    const firsts = this.#firsts;
    while (firsts.length <= this.#top) firsts.push(EARLIER);
    for (let slot = Math.min(lowestSlot, this.#lowestSlot); slot <= this.#top; slot++) {
      firsts[slot] =
        slot < this.#lowestSlot ? firstRecords[slot - lowestSlot] : firsts[slot] + added;
    }
    const later = [...(this.#madeUp ?? [])].map(
      ([record, token]) => [record + added, token] as const,
    );
    this.#madeUp = new Map([...(earlier.madeUp ?? []), ...later]);
    this.#comments = movedComments(earlier.comments, start).concat(this.#comments);
    const absolute = ({ offset, slot }: Place): Place =>
      placeAt(slot === undefined ? start + offset : this.#tokenStartBefore(slot), slot);
    this.#faults = earlier.faults
      .map((fault) => movedFault(fault, start, absolute))
      .concat(this.#faults);
    this.#lowestSlot = Math.min(lowestSlot, this.#lowestSlot);
    this.#reach = Math.max(this.#reach, start + earlier.reach);
    this.#state = earlier.state;
  }

  #reserve(count: number): void {
    if (RECORD * count <= this.#records.length) return;
    const larger = new Int32Array(2 * RECORD * count);
    larger.set(this.#records);
    this.#records = larger;
  }
}

/** A stored place has no line and column: they are counted when the error is asked for. */
function placeAt(offset: number, slot: number | undefined): Place {
  return { offset, line: 0, column: 0, slot };
}

function movedComments(comments: readonly number[], shift: number): number[] {
  return comments.map((cell, index) => (index % COMMENT === 0 ? cell : cell + shift));
}
