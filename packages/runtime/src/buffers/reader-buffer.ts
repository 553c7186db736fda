import { WIDE } from "../text/code-points.ts";
import type { Location } from "../text/line-counter.ts";
import { slidingWindow } from "../text/sliding.ts";
import { TextWindow } from "../text/window.ts";
import { checkCount, checkIndex, checkNumber } from "./argument-checks.ts";
import { Marks } from "./marks.ts";
import { openReader, type ReaderSource, type TextReader } from "./readers.ts";

/**
 * Unlimited look-ahead over a sliding window, by UTF-16 unit. `position`, `length`, `substring`,
 * `charAt` and `toString` refer to the window, which may slide at any `peek` or `read`.
 */
export class ReaderBuffer {
  /**
   * The position is `end`, so a tokenizer moves it as it consumes.
   * @internal
   */
  readonly marks = new Marks(slidingWindow("utf-16"), (window) => this.#load(window));
  #reader: TextReader | undefined;
  #lastLocation: Location | undefined;

  constructor(source: ReaderSource) {
    this.#reader = openReader(source);
  }

  /** The unit `offset` places past the position, or -1 beyond the end. May look back in the window. */
  peek(offset = 0): number {
    const { marks } = this;
    if (!marks.reach(checkCount("offset", offset, -marks.end))) return -1;
    const index = marks.end + offset;
    const unit = marks.window.units[index];
    return unit < WIDE ? unit : marks.window.slice(index, index + 1).charCodeAt(0);
  }

  /** Consumes and returns up to `count` units, or null at the end. */
  read(count = 1): string | null {
    const { marks } = this;
    checkCount("count", count, 0);
    marks.discard();
    marks.reach(Math.max(0, count - 1));
    if (marks.end === marks.window.limit) return null;
    marks.accept(Math.min(marks.end + count, marks.window.limit));
    return marks.text();
  }

  /** The index of the next unit in the window. */
  position(): number {
    return this.marks.end;
  }

  /** The units in the window. */
  length(): number {
    return this.marks.window.limit;
  }

  /** The line of the next unit, from 1. */
  lineNumber(): number {
    return this.#locate().line;
  }

  /** The column of the next unit, from 1. */
  columnNumber(): number {
    return this.#locate().column;
  }

  /** The text between two indices in the window. */
  substring(start: number, end = this.length()): string {
    if (
      checkNumber("start", start) >= 0 &&
      start <= checkNumber("end", end) &&
      end <= this.length()
    ) {
      return this.marks.window.slice(start, end);
    }
    throw new RangeError(`${start} to ${end} is outside the window of ${this.length()} units`);
  }

  /** The same as `substring`, under Grammatica's name. */
  subSequence(start: number, end: number): string {
    return this.substring(start, end);
  }

  /** The unit at an index in the window. */
  charAt(index: number): string {
    return this.substring(checkIndex(index), index + 1);
  }

  /** The whole window. */
  toString(): string {
    return this.substring(0);
  }

  /** Closes the reader and empties the window. The line and column stay. */
  dispose(): void {
    this.#lastLocation = this.#locate();
    this.marks.open(TextWindow.of(""));
    this.#close();
  }

  #locate(): Location {
    return this.#lastLocation ?? this.marks.locate(this.marks.end);
  }

  #load(window: TextWindow): boolean {
    const chunk = this.#reader?.read();
    if (typeof chunk === "string") {
      window.append(chunk);
    } else {
      window.ended = true;
      this.#close();
    }
    return true;
  }

  #close(): void {
    const reader = this.#reader;
    this.#reader = undefined;
    reader?.close?.();
  }
}
