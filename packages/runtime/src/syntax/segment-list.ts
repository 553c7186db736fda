import { type Fault, ParseError } from "../errors/parse-error.ts";
import { excerpt } from "../errors/quoting.ts";
import type { Offset } from "../tables/ids.ts";
import { CARRIAGE_RETURN, LINE_FEED } from "../text/code-points.ts";
import type { Location } from "../text/line-counter.ts";
import { decodeUtf8, HISTORY, type Input, TextWindow } from "../text/window.ts";
import { joined, partOf } from "./edited-text.ts";
import {
  firstRecordOf,
  lastAtMost,
  movedFault,
  RECORD,
  type Segment,
  tokenStartOf,
} from "./segment.ts";

/** Where each segment ends if it begins at line 1, column 1. Trees that share a segment share this. */
const localEnds = /* @__PURE__ */ new WeakMap<Segment, Location>();

/**
 * The segments of one tree, and what depends on their order: absolute offsets, the numbers of
 * records, lines, and the links between segments. All but the offsets are worked out on first use.
 */
export class SegmentList {
  #firstRecords: Int32Array | undefined = undefined;
  #links: SlotLinks | undefined = undefined;
  /** The line and the column at which each segment starts, as far as they have been asked for. */
  readonly #lines = [1];
  readonly #columns = [1];
  #window: { index: number; window: TextWindow } | undefined = undefined;

  /** `starts` has the offset of each segment, and then the length of the text. */
  constructor(
    readonly segments: readonly Segment[],
    readonly starts: Int32Array,
  ) {}

  get length(): number {
    return this.starts[this.segments.length];
  }

  /** The number of each segment's first record, and then the count of all. */
  get firstRecords(): Int32Array {
    if (this.#firstRecords) return this.#firstRecords;
    const firsts = new Int32Array(this.segments.length + 1);
    this.segments.forEach(({ records }, index) => {
      firsts[index + 1] = firsts[index] + records.length / RECORD;
    });
    this.#firstRecords = firsts;
    return firsts;
  }

  indexAt(offset: Offset): number {
    return lastAtMost(this.starts, this.segments.length, offset);
  }

  /** The units between two offsets, as the input had them. */
  units(from: Offset, to: Offset): Input {
    const { segments, starts } = this;
    const parts: Input[] = [];
    let index = this.indexAt(from);
    do {
      parts.push(
        partOf(segments[index].text, Math.max(0, from - starts[index]), to - starts[index]),
      );
    } while (++index < segments.length && starts[index] < to);
    return joined(parts);
  }

  slice(from: Offset, to: Offset): string {
    const units = this.units(from, to);
    return typeof units === "string" ? units : decodeUtf8(units);
  }

  locate(offset: Offset): Location {
    const index = this.indexAt(offset);
    for (let known = this.#lines.length - 1; known < index; known++) {
      const segment = this.segments[known];
      const end = localEnds.get(segment) ?? this.#windowOn(known).locate(segment.text.length);
      localEnds.set(segment, end);
      const { line, column } = this.#absolute(known, end);
      this.#lines.push(line);
      this.#columns.push(column);
    }
    const local = this.#windowOn(index).locate(offset - this.starts[index]);
    return { offset, ...this.#absolute(index, local) };
  }

  /** The number of the first record of the symbol that is in `slot` where the segment `index` starts. */
  firstRecordIn(slot: number, index: number): number {
    const found = this.#segmentThatFilled(slot, index);
    return this.firstRecords[found] + firstRecordOf(this.segments[found], slot);
  }

  /** The error for one of a segment's faults, as a parse of the whole text would give it. */
  errorFor(stored: Fault, index: number, file: string | undefined): ParseError {
    const start = this.starts[index];
    const fault = movedFault(stored, start, ({ offset, slot }) => {
      if (slot === undefined) return this.locate(start + offset);
      const found = this.#segmentThatFilled(slot, index);
      return this.locate(this.starts[found] + tokenStartOf(this.segments[found], slot));
    });
    const from = Math.max(0, fault.start - HISTORY);
    const window = TextWindow.of(this.units(from, fault.start + 2 * HISTORY));
    const at = this.locate(fault.start);
    const quoted = excerpt(at.line, ...window.around(fault.start - from, fault.end - from));
    return new ParseError(fault, at, quoted, file);
  }

  #segmentThatFilled(slot: number, before: number): number {
    this.#links ??= new SlotLinks(this.segments);
    return this.#links.find(slot, before - 1);
  }

  /** Turns a location in a segment into one in the text. */
  #absolute(index: number, { line, column }: Location): { line: number; column: number } {
    if (line === 1) return { line: this.#lines[index], column: this.#columns[index] + column - 1 };
    const before = this.segments[index - 1]?.text;
    const endsCrLf =
      before !== undefined &&
      unitAt(before, before.length - 1) === CARRIAGE_RETURN &&
      unitAt(this.segments[index].text, 0) === LINE_FEED;
    return { line: this.#lines[index] + line - 1 - Number(endsCrLf), column };
  }

  #windowOn(index: number): TextWindow {
    if (this.#window?.index !== index) {
      this.#window = { index, window: TextWindow.of(this.segments[index].text) };
      if (index === 0) this.#window.window.skipByteOrderMark();
    }
    return this.#window.window;
  }
}

function unitAt(text: Input, index: number): number {
  return typeof text === "string" ? text.charCodeAt(index) : text[index];
}

/**
 * Finds the last segment, up to a given one, that filled a slot of the stack. Each segment links to
 * the nearest before it that went lower, and has a longer jump along those links, as in Myers, "An
 * applicative random-access stack" (1983). So a search takes logarithmic time at any depth.
 */
class SlotLinks {
  readonly #lowest: Int32Array;
  readonly #parents: Int32Array;
  readonly #jumps: Int32Array;

  constructor(segments: readonly Segment[]) {
    this.#lowest = Int32Array.from(segments, ({ lowestSlot }) => lowestSlot);
    this.#parents = new Int32Array(segments.length);
    this.#jumps = new Int32Array(segments.length);
    const jumps = this.#jumps;
    const depths = new Int32Array(segments.length);
    // The first segment fills the lowest slot, so it is the root.
    for (let index = 1; index < segments.length; index++) {
      const parent = this.find(this.#lowest[index] - 1, index - 1);
      const jump = jumps[parent];
      const isEven = depths[parent] - depths[jump] === depths[jump] - depths[jumps[jump]];
      this.#parents[index] = parent;
      jumps[index] = isEven ? jumps[jump] : parent;
      depths[index] = depths[parent] + 1;
    }
  }

  find(slot: number, last: number): number {
    let index = last;
    while (index > 0 && this.#lowest[index] > slot) {
      const jump = this.#jumps[index];
      index = this.#lowest[jump] > slot ? jump : this.#parents[index];
    }
    return index;
  }
}
