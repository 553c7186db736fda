import { type Fault, ParseError } from "../errors/parse-error.ts";
import { excerpt } from "../errors/quoting.ts";
import type { Offset } from "../tables/ids.ts";
import { decodeLatin1 } from "../text/byte-slicer.ts";
import { CARRIAGE_RETURN, LINE_FEED } from "../text/code-points.ts";
import type { Location } from "../text/line-counter.ts";
import { passByWords } from "../text/line-words.ts";
import { decodeUtf8, HISTORY, type Input, readAsLatin1, TextWindow } from "../text/window.ts";
import { joined, type PiecedText, partOf } from "./edited-text.ts";
import { joinLines, type Lines, movedFault, tokenStartOf } from "./segment.ts";
import { FAULTS, type SegmentSequence, UNITS } from "./segment-sequence.ts";

/** The text of a sequence of segments, with its lines and its errors. */
export class SegmentedText implements PiecedText {
  readonly length: number;
  /** On the segment in which a place was last located. */
  #window: { index: number; window: TextWindow } | undefined = undefined;

  /** With `isLatin1`, each byte of a text of bytes is one character. */
  constructor(
    readonly segments: SegmentSequence,
    readonly isLatin1: boolean,
  ) {
    this.length = segments.total(UNITS);
  }

  /** The units between two offsets, as the input had them. */
  units(from: Offset, to: Offset): Input {
    const { segments } = this;
    const parts: Input[] = [];
    let index = segments.indexOf(UNITS, from);
    let start = segments.before(index, UNITS);
    do {
      const { text } = segments.at(index);
      parts.push(partOf(text, Math.max(0, from - start), to - start));
      start += text.length;
    } while (++index < segments.count && start < to);
    return joined(parts);
  }

  slice(from: Offset, to: Offset): string {
    const units = this.units(from, to);
    if (typeof units === "string") return units;
    return this.isLatin1 ? decodeLatin1(units, 0, units.length) : decodeUtf8(units);
  }

  windowOn(units: Input): TextWindow {
    const window = TextWindow.of(units);
    return this.isLatin1 ? readAsLatin1(window) : window;
  }

  locate(offset: Offset): Location {
    const { segments } = this;
    const index = segments.indexOf(UNITS, offset);
    const { lineEnds, tailColumns } = joinLines(
      segments.linesBefore(index, (each) => this.#linesIn(each, segments.at(each).text.length)),
      this.#linesIn(index, offset - segments.before(index, UNITS)),
    );
    return { offset, line: lineEnds + 1, column: tailColumns + 1 };
  }

  /** The errors from number `first` on, as a parse of the whole text would give them. */
  errors(file: string | undefined, first = 0): ParseError[] {
    const { segments } = this;
    return Array.from({ length: segments.total(FAULTS) - first }, (_, count) => {
      const index = segments.indexOf(FAULTS, first + count);
      const fault = segments.at(index).faults[first + count - segments.before(index, FAULTS)];
      return this.#errorFor(fault, index, file);
    });
  }

  #errorFor(stored: Fault, index: number, file: string | undefined): ParseError {
    const { segments } = this;
    const start = segments.before(index, UNITS);
    const fault = movedFault(stored, start, ({ offset, slot }) =>
      this.locate(slot === undefined ? start + offset : tokenStartBefore(segments, slot, index)),
    );
    const from = Math.max(0, fault.start - HISTORY);
    const window = this.windowOn(this.units(from, fault.start + 2 * HISTORY));
    const at = this.locate(fault.start);
    return new ParseError(
      fault,
      at,
      excerpt(at.line, ...window.around(fault.start - from, fault.end - from)),
      file,
    );
  }

  /** The lines of a segment's first units. */
  #linesIn(index: number, length: number): Lines {
    const { line, column } = this.#windowOnSegment(index).locate(length);
    const isSplit = line > 1 && this.#splitsLineEnd(this.segments.before(index, UNITS));
    return { lineEnds: line - 1 - Number(isSplit), tailColumns: column - 1 };
  }

  /** Whether a segment starts between a CR and an LF, which its own window counts as a line end. */
  #splitsLineEnd(start: Offset): boolean {
    if (start === 0) return false;
    const pair = this.units(start - 1, start + 1);
    return typeof pair === "string"
      ? pair === "\r\n"
      : pair[0] === CARRIAGE_RETURN && pair[1] === LINE_FEED;
  }

  #windowOnSegment(index: number): TextWindow {
    if (this.#window?.index !== index) {
      this.#window = { index, window: this.windowOn(this.segments.at(index).text) };
      this.#window.window.passQuickly = passByWords;
      if (index === 0) this.#window.window.skipByteOrderMark();
    }
    return this.#window.window;
  }
}

/** The start of the token that is in `slot` of the stack where the segment `index` starts. */
export function tokenStartBefore(segments: SegmentSequence, slot: number, index: number): Offset {
  const found = segments.lastThatFilled(slot, index);
  return segments.before(found, UNITS) + tokenStartOf(segments.at(found), slot);
}
