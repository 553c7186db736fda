/** Writes segments: those that a parse makes, and between them those that an old tree lends. */

import { MADE_UP, type MadeUpToken, type Observer } from "../engine/observer.ts";
import type { ParseState } from "../engine/parse-state.ts";
import type { Fault, Place } from "../errors/parse-error.ts";
import { EVENT } from "../kernel/kernel.ts";
import { COMMENT } from "../lexer/automaton.ts";
import { type ActionTable, flipReduction } from "../lr/action-table.ts";
import type { Tables } from "../tables/format.ts";
import type { Offset } from "../tables/ids.ts";
import { doubled } from "../text/units.ts";
import type { TextWindow } from "../text/window.ts";
import type { PiecedText } from "./edited-text.ts";
import { RecordSlabs } from "./record-slabs.ts";
import { COMMENT_SIZE, movedFault, RECORD } from "./segment.ts";
import { FAULTS, type SegmentSequence, SequenceBuilder, UNITS } from "./segment-sequence.ts";
import { SegmentedText, tokenStartBefore } from "./segmented-text.ts";

/** In place of a production's length: it has no record. */
const RENAMING = -1;

const NO_SLOT = 0x3fff_ffff;
const NOTHING: readonly never[] = [];

const lengthsFor = /* @__PURE__ */ new WeakMap<readonly boolean[], Int32Array>();
let spareRecords: Int32Array | undefined;

export class Recorder implements Observer {
  /** The offset at which the open segment starts. */
  start: Offset = 0;
  /** Where a hook changed the grammar version, as the offset from which the new one holds. */
  readonly versions: [offset: Offset, table: ActionTable][] = [];
  /** The faults in all segments, the open one included. */
  errorCount = 0;
  readonly #segments = new SequenceBuilder();
  readonly #slabs = new RecordSlabs();
  #window!: TextWindow;
  /** The offset in the text of the window's offset 0. */
  #origin: Offset = 0;

  // The open segment. Until it is closed, only the offsets in its records count from its own start.
  #state!: ParseState;
  #records = spareRecords ?? new Int32Array(RECORD * 4096);
  #count = 0;
  #comments: number[] = [];
  #madeUp: Map<number, MadeUpToken> | undefined = undefined;
  #faults: Fault[] = [];
  #lowestSlot = NO_SLOT;
  #reach: Offset = 0;
  /** By slot, from `#lowestSlot` up to `#top`, the first record of the symbol there. */
  #firsts: Int32Array = new Int32Array(1024);
  #top = 0;
  /** The end of its last token that has text, from its own start. */
  #textEnd = 0;

  /** By production, its length or `RENAMING`. */
  readonly #lengths: Int32Array;

  /** `isRenaming` says, by production, which reductions need no record. */
  constructor(
    readonly tables: Tables,
    private readonly isRenaming: readonly boolean[],
    readonly text: PiecedText,
  ) {
    spareRecords = undefined;
    this.#lengths =
      lengthsFor.get(isRenaming) ??
      Int32Array.from(tables.productions, ([, length], id) => (isRenaming[id] ? RENAMING : length));
    lengthsFor.set(isRenaming, this.#lengths);
  }

  /** The end of the last token that has text. */
  get lastEnd(): Offset {
    return this.start + this.#textEnd;
  }

  /** Takes over old segments as they are. None may be open. */
  reuse(old: SegmentSequence, from: number, to: number): void {
    old.copyTo(this.#segments, from, to);
    this.start += old.before(to, UNITS) - old.before(from, UNITS);
    this.errorCount += old.before(to, FAULTS) - old.before(from, FAULTS);
  }

  /** Follows another window, whose offset 0 is at `origin`. */
  attach(window: TextWindow, origin: Offset): void {
    this.#window = window;
    this.#origin = origin;
  }

  open(state: ParseState): void {
    this.#state = state;
    this.#top = state.stack.depth;
    this.#reach = this.start;
  }

  /** Ends the open segment at `end`. The parse has read the text up to `reach`. */
  close(end: Offset, reach: Offset): void {
    const { start } = this;
    const cells = this.#records.subarray(0, RECORD * this.#count);
    const { terminals, productions } = this.tables;
    // No cell can be larger than these: a code, an offset, and the two kinds of extent.
    const largest = Math.max(
      terminals.length + productions.length,
      end - start,
      2 * this.#count,
      2 * this.#state.stack.depth + 1,
    );
    const relative = ({ offset, slot }: Place): Place =>
      placeAt(offset - start, offset < start ? slot : undefined);
    const firstRecords: number[] = [];
    for (let slot = this.#lowestSlot; slot <= this.#top; slot++) {
      firstRecords.push(this.#firsts[slot]);
    }
    this.#segments.add({
      text: this.text.units(start, end),
      state: this.#state,
      reach: Math.max(reach, this.#reach) - start,
      lines: undefined,
      records: largest < 2 ** 16 ? this.#slabs.copyOf(cells) : new Uint32Array(cells),
      comments: this.#comments.length > 0 ? movedComments(this.#comments, -start) : NOTHING,
      madeUp: this.#madeUp,
      faults:
        this.#faults.length > 0
          ? this.#faults.map((each) => movedFault(each, -start, relative))
          : NOTHING,
      lowestSlot: this.#lowestSlot,
      firstRecords,
    });
    this.start = end | 0;
    this.#count = this.#textEnd = 0;
    this.#comments = [];
    this.#madeUp = undefined;
    this.#faults = [];
    this.#lowestSlot = NO_SLOT;
  }

  finish(): SegmentedText {
    // Allocating this array costs as much as an edit.
    if (this.#records.length <= RECORD * 2 ** 14) spareRecords = this.#records;
    return new SegmentedText(this.#segments.build(), this.tables.lexer.bytes === true);
  }

  replay(log: Int32Array, from: number, to: number, madeUp: MadeUpToken): void {
    const events = ((to - from) / EVENT) | 0;
    this.#reserve(this.#count + events);
    while (this.#firsts.length <= this.#top + events) this.#firsts = doubled(this.#firsts);
    const windowStart = this.#origin + this.#window.base;
    const base = windowStart - this.start;
    for (let event = from; ; event += EVENT) {
      event = this.#recordUsual(log, event, to, base);
      if (event === to) return;
      const code = log[event];
      const start = log[event + 1];
      const end = log[event + 2];
      if (code >= COMMENT) {
        this.#comments.push(code - COMMENT, windowStart + start, windowStart + end);
      } else {
        this.#madeUp = (this.#madeUp ?? new Map()).set(this.#count, madeUp);
        this.#recordUsual(Int32Array.of(code, start, start + madeUp.length), 0, EVENT, base);
      }
    }
  }

  /**
   * Records events up to a comment or a made-up token, and gives its index. V8 keeps this loop's
   * checks out of it only while it is small, calls nothing and has only 32-bit integers.
   */
  #recordUsual(log: Int32Array, from: number, to: number, base: number): number {
    const lengths = this.#lengths;
    const records = this.#records;
    const firsts = this.#firsts;
    const terminalCount = this.tables.terminals.length | 0;
    let textEnd = this.#textEnd | 0;
    let count = this.#count | 0;
    let top = this.#top | 0;
    let lowestSlot = this.#lowestSlot | 0;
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
      records[cell] = code;
      records[(cell + 1) | 0] = start;
      records[(cell + 2) | 0] = end;
      count = (count + 1) | 0;
    }
    this.#textEnd = textEnd;
    this.#count = count;
    this.#top = top;
    this.#lowestSlot = lowestSlot;
    return event;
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
    this.#textEnd = cell < 0 ? 0 : records[cell + 2];
  }

  ignored(): readonly boolean[] {
    return this.isRenaming;
  }

  setTable(table: ActionTable): void {
    this.versions.push([this.lastEnd, table]);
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
    if (slot < this.#lowestSlot) return this.#tokenStartBefore(slot);
    return this.start + this.#records[RECORD * this.#firsts[slot] + 1];
  }

  #tokenStartBefore(slot: number): Offset {
    const segments = this.#segments.build();
    return tokenStartBefore(segments, slot, segments.count);
  }

  /** Puts the last closed segment in front of the open one. */
  #reopen(): void {
    const earlier = this.#segments.removeLast();
    this.start -= earlier.text.length;
    const { start } = this;
    const { lowestSlot, firstRecords } = earlier;
    const added = earlier.records.length / RECORD;
    const terminalCount = this.tables.terminals.length;
    this.#reserve(this.#count + added);
    const records = this.#records;
    records.copyWithin(RECORD * added, 0, RECORD * this.#count);
    records.set(earlier.records);
    this.#count += added;
    for (
      let record = added, cell = RECORD * added;
      record < this.#count;
      record++, cell += RECORD
    ) {
      const slot = records[cell + 1] >> 1;
      records[cell + 2] += earlier.text.length;
      if (records[cell] < terminalCount) {
        records[cell + 1] += earlier.text.length;
      } else if (records[cell + 1] % 2 === 1 && slot >= lowestSlot) {
        records[cell + 1] = 2 * (record - firstRecords[slot - lowestSlot]);
      }
    }
    while (this.#firsts.length <= this.#top) this.#firsts = doubled(this.#firsts);
    const firsts = this.#firsts;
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
  return comments.map((cell, index) => (index % COMMENT_SIZE === 0 ? cell : cell + shift));
}
