/** Writes segments: those that a parse makes, and between them those that an old tree lends. */

import { wasm } from "#wasm";
import type { MadeUpToken, Observer } from "../engine/observer.ts";
import type { LeanParseOptions } from "../engine/options.ts";
import type { ParseState } from "../engine/parse-state.ts";
import type { Fault, Place } from "../errors/parse-error.ts";
import { EVENT } from "../kernel/kernel.ts";
import type { ActionTable } from "../lr/action-table.ts";
import type { Tables } from "../tables/format.ts";
import type { Offset } from "../tables/ids.ts";
import { doubled } from "../text/units.ts";
import type { TextWindow } from "../text/window.ts";
import type { PiecedText } from "./edited-text.ts";
import { RecordSlabs } from "./record-slabs.ts";
import {
  type OpenRecords,
  type RecordWriter,
  TableWriter,
  type WriterFactory,
} from "./record-writer.ts";
import { COMMENT_SIZE, movedFault, placeAt, RECORD } from "./segment.ts";
import { FAULTS, type SegmentSequence, SequenceBuilder, UNITS } from "./segment-sequence.ts";
import { SegmentedText, tokenStartBefore } from "./segmented-text.ts";

const NO_SLOT = 0x3fff_ffff;
const NOTHING: readonly never[] = [];

let spareCells: Int32Array | undefined;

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

  // The open segment. Until it is closed, the offsets in its faults count from the start of the text.
  #state!: ParseState;
  readonly #open: OpenRecords = {
    cells: spareCells ?? new Int32Array(RECORD * 4096),
    count: 0,
    comments: [],
    firsts: new Int32Array(1024),
    lowestSlot: NO_SLOT,
    top: 0,
    textEnd: 0,
  };
  #madeUp: Map<number, MadeUpToken> | undefined = undefined;
  #faults: Fault[] = [];
  #reach: Offset = 0;

  readonly #writer: RecordWriter;

  /** `isRenaming` says, by production, which reductions need no record. */
  constructor(
    readonly tables: Tables,
    private readonly isRenaming: readonly boolean[],
    readonly text: PiecedText,
    options: Pick<LeanParseOptions, "wasm">,
  ) {
    spareCells = undefined;
    const usual = TableWriter.of(tables, isRenaming);
    const compiler = options.wasm !== false && (options.wasm?.writerFor ?? wasm?.writerFor);
    this.#writer = compiler ? (compiler as WriterFactory)(usual) : usual;
  }

  /** The end of the last token that has text. */
  get lastEnd(): Offset {
    return this.start + this.#open.textEnd;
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
    this.#open.top = state.stack.depth;
    this.#reach = this.start;
  }

  /** Ends the open segment at `end`. The parse has read the text up to `reach`. */
  close(end: Offset, reach: Offset): void {
    const open = this.#open;
    const { start } = this;
    const cells = open.cells.subarray(0, RECORD * open.count);
    const { terminals, productions } = this.tables;
    // No cell can be larger than these: a code, an offset, and the two kinds of extent.
    const largest = Math.max(
      terminals.length + productions.length,
      end - start,
      2 * open.count,
      2 * this.#state.stack.depth + 1,
    );
    const relative = ({ offset, slot }: Place): Place =>
      placeAt(offset - start, offset < start ? slot : undefined);
    const firstRecords: number[] = [];
    for (let slot = open.lowestSlot; slot <= open.top; slot++) {
      firstRecords.push(open.firsts[slot]);
    }
    this.#segments.add({
      text: this.text.units(start, end),
      state: this.#state,
      reach: Math.max(reach, this.#reach) - start,
      lines: undefined,
      records: largest < 2 ** 16 ? this.#slabs.copyOf(cells) : new Uint32Array(cells),
      comments: open.comments.length > 0 ? open.comments.slice() : NOTHING,
      madeUp: this.#madeUp,
      faults:
        this.#faults.length > 0
          ? this.#faults.map((each) => movedFault(each, -start, relative))
          : NOTHING,
      lowestSlot: open.lowestSlot,
      firstRecords,
    });
    this.start = end | 0;
    open.count = open.textEnd = 0;
    open.comments = [];
    this.#madeUp = undefined;
    this.#faults = [];
    open.lowestSlot = NO_SLOT;
  }

  finish(): SegmentedText {
    // Allocating this array costs as much as an edit.
    const { cells } = this.#open;
    if (cells.length <= RECORD * 2 ** 14) spareCells = cells;
    return new SegmentedText(this.#segments.build(), this.tables.lexer.bytes === true);
  }

  replay(log: Int32Array, from: number, to: number, madeUp: MadeUpToken): void {
    const open = this.#open;
    const events = ((to - from) / EVENT) | 0;
    this.#reserve(open.count + events, open.top + events);
    const base = this.#origin + this.#window.base - this.start;
    for (let event = from; event < to; event += EVENT) {
      event = this.#writer.write(open, log, event, to, base);
      if (event === to) return;
      const start = log[event + 1];
      this.#madeUp = (this.#madeUp ?? new Map()).set(open.count, madeUp);
      const token = Int32Array.of(log[event], start, start + madeUp.length);
      this.#writer.write(open, token, 0, EVENT, base);
    }
  }

  /**
   * Deletes the records of the symbol on top. Segments that hold some of them are opened again and
   * joined with this one, so no segment ever changes the meaning of an earlier one.
   */
  pop(): void {
    const open = this.#open;
    while (open.top < open.lowestSlot) this.#reopen();
    open.count = open.firsts[open.top--];
    for (const record of this.#madeUp?.keys() ?? [])
      if (record >= open.count) this.#madeUp?.delete(record);
    const { cells: records } = open;
    const isEmptyToken = (cell: number): boolean =>
      records[cell] < this.tables.terminals.length && records[cell + 1] === records[cell + 2];
    let cell = RECORD * (open.count - 1);
    while (cell >= 0 && isEmptyToken(cell)) cell -= RECORD;
    open.textEnd = cell < 0 ? 0 : records[cell + 2];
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
    const open = this.#open;
    if (slot < open.lowestSlot) return this.#tokenStartBefore(slot);
    return this.start + open.cells[RECORD * open.firsts[slot] + 1];
  }

  #tokenStartBefore(slot: number): Offset {
    const segments = this.#segments.build();
    return tokenStartBefore(segments, slot, segments.count);
  }

  /** Puts the last closed segment in front of the open one. */
  #reopen(): void {
    const open = this.#open;
    const earlier = this.#segments.removeLast();
    this.start -= earlier.text.length;
    const { start } = this;
    const { lowestSlot, firstRecords } = earlier;
    const added = earlier.records.length / RECORD;
    const terminalCount = this.tables.terminals.length;
    this.#reserve(open.count + added, open.top);
    const { cells: records } = open;
    records.copyWithin(RECORD * added, 0, RECORD * open.count);
    records.set(earlier.records);
    open.count += added;
    for (let record = added, cell = RECORD * added; record < open.count; record++, cell += RECORD) {
      const slot = records[cell + 1] >> 1;
      records[cell + 2] += earlier.text.length;
      if (records[cell] < terminalCount) {
        records[cell + 1] += earlier.text.length;
      } else if (records[cell + 1] % 2 === 1 && slot >= lowestSlot) {
        records[cell + 1] = 2 * (record - firstRecords[slot - lowestSlot]);
      }
    }
    const { firsts } = open;
    for (let slot = Math.min(lowestSlot, open.lowestSlot); slot <= open.top; slot++) {
      firsts[slot] =
        slot < open.lowestSlot ? firstRecords[slot - lowestSlot] : firsts[slot] + added;
    }
    const later = [...(this.#madeUp ?? [])].map(
      ([record, token]) => [record + added, token] as const,
    );
    this.#madeUp = new Map([...(earlier.madeUp ?? []), ...later]);
    open.comments = earlier.comments.concat(movedComments(open.comments, earlier.text.length));
    const absolute = ({ offset, slot }: Place): Place =>
      placeAt(slot === undefined ? start + offset : this.#tokenStartBefore(slot), slot);
    this.#faults = earlier.faults
      .map((fault) => movedFault(fault, start, absolute))
      .concat(this.#faults);
    open.lowestSlot = Math.min(lowestSlot, open.lowestSlot);
    this.#reach = Math.max(this.#reach, start + earlier.reach);
    this.#state = earlier.state;
  }

  #reserve(count: number, top: number): void {
    const open = this.#open;
    while (open.cells.length < RECORD * count) open.cells = doubled(open.cells);
    while (open.firsts.length <= top) open.firsts = doubled(open.firsts);
  }
}

function movedComments(comments: readonly number[], shift: number): number[] {
  return comments.map((cell, index) => (index % COMMENT_SIZE === 0 ? cell : cell + shift));
}
