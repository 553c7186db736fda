import { type Fault, ParseError } from "../errors/parse-error.ts";
import { excerpt } from "../errors/quoting.ts";
import type { Location } from "../text/line-counter.ts";
import { checkIndex, checkNumber } from "./argument-checks.ts";
import type { SourceMap } from "./marks.ts";

/** What `charAt` gives outside the text. */
export const EOI = "\uffff";

/** A line and a column, from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/**
 * Random access to a text by UTF-16 unit. `charAt` and `test` may see an altered text; the other
 * methods take indices in that text, and answer from the original.
 */
export interface InputBuffer {
  /** The unit at `index`, or `EOI` outside the text. */
  charAt(index: number): string;
  /** Whether `characters` stand at `index`, inside the text. */
  test(index: number, characters: string): boolean;
  /** The original text between two indices, which are clamped. */
  extract(start: number, end: number): string;
  /** A line of the original, from 1, without its line end. */
  extractLine(line: number): string;
  /** The line and column in the original. */
  getPosition(index: number): Position;
  /** The lines of the original. A final line end begins one more. */
  getLineCount(): number;
  /** The index in the original. */
  getOriginalIndex(index: number): number;
}

/** The indices from `start` up to, but without, `end`. */
export interface IndexRange {
  readonly start: number;
  readonly end: number;
}

/** The bounds that `extract` was given, as two numbers or as one range. */
export function boundsOf(first: number | IndexRange, second?: number): IndexRange {
  const isRange = typeof first === "object" && first !== null;
  return {
    start: Math.trunc(checkNumber("start", isRange ? first.start : first)),
    end: Math.trunc(checkNumber("end", isRange ? first.end : second)),
  };
}

/** The text that `test` was given, as a string or as an array of its characters. */
export function textOf(characters: string | readonly string[]): string {
  if (typeof characters === "string") return characters;
  if (Array.isArray(characters) && characters.every((each) => typeof each === "string")) {
    return characters.join("");
  }
  throw new TypeError("`characters` must be a string, or an array of strings");
}

/** How many of the ascending `values` are below `bound`. */
export function countBelow(values: readonly number[], bound: number): number {
  let low = 0;
  for (let high = values.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (values[middle] < bound) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** An `InputBuffer` over a string as it is. */
export class DefaultInputBuffer implements InputBuffer {
  /** @internal */
  readonly text: string;
  #lineStarts: number[] | undefined;

  constructor(text: string) {
    if (typeof text !== "string") throw new TypeError("an input buffer takes a string");
    this.text = text;
  }

  charAt(index: number): string {
    return this.text[checkIndex(index)] ?? EOI;
  }

  test(index: number, characters: string | readonly string[]): boolean {
    const isInside = checkIndex(index) >= 0 && index <= this.text.length;
    return this.text.startsWith(textOf(characters), index) && isInside;
  }

  extract(startOrRange: number | IndexRange, endIndex?: number): string {
    const { start, end } = boundsOf(startOrRange, endIndex);
    return this.text.slice(Math.max(start, 0), Math.max(end, 0));
  }

  extractLine(line: number): string {
    const starts = this.#starts();
    if (starts[line - 1] === undefined) {
      throw new RangeError(`there is no line ${line}: the text has lines 1 to ${starts.length}`);
    }
    return this.text.slice(starts[line - 1], starts[line]).replace(/\r?\n$|\r$/, "");
  }

  getPosition(index: number): Position {
    const starts = this.#starts();
    const line = Math.max(1, countBelow(starts, checkIndex(index) + 1));
    return { line, column: Math.max(0, index - starts[line - 1]) + 1 };
  }

  getLineCount(): number {
    return this.#starts().length;
  }

  getOriginalIndex(index: number): number {
    return checkIndex(index);
  }

  #starts(): number[] {
    const { text } = this;
    if (!this.#lineStarts) {
      this.#lineStarts = [text.startsWith("\ufeff") ? 1 : 0];
      for (const end of text.matchAll(/\r\n?|\n/g)) {
        this.#lineStarts.push(end.index + end[0].length);
      }
    }
    return this.#lineStarts;
  }
}

/** Places in a buffer's original text, for a window whose offsets are the buffer's indices. */
export class InputBufferSourceMap implements SourceMap {
  constructor(private readonly buffer: InputBuffer) {}

  locate(index: number): Location {
    const { buffer } = this;
    const offset = buffer.getOriginalIndex(index);
    const { line, column } = buffer.getPosition(index);
    // The index after a closing marker maps to one past the end of the original.
    const isPastTheEnd = buffer.charAt(index) === EOI && line === buffer.getLineCount();
    const excess = isPastTheEnd ? Math.max(0, column - 1 - buffer.extractLine(line).length) : 0;
    return { offset: offset - excess, line, column: column - excess };
  }

  errorFor(fault: Fault, base: number, file?: string): ParseError {
    const at = this.locate(base + fault.start);
    const length = this.locate(base + fault.end).offset - at.offset;
    const line = this.buffer.extractLine(at.line);
    const [start, end] = [at.column - 1, at.column - 1 + length];
    const quoted = excerpt(at.line, line.slice(0, start), line.slice(start, end), line.slice(end));
    return new ParseError({ ...fault, start, end }, at, quoted, file);
  }
}
