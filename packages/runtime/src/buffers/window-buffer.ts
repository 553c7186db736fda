import { malformedAt } from "../errors/parse-error.ts";
import { windowAlong } from "../text/sliding.ts";
import { INCOMPLETE, INVALID, type TextWindow } from "../text/window.ts";
import type { LexerBuffer, TokenBuffer } from "./lexer-buffer.ts";
import { LocationTracker } from "./location-tracker.ts";
import { Marks } from "./marks.ts";

/** What the built-in buffers share. Tokenizers go straight to `marks`, and call none of this. */
export abstract class WindowBuffer<View> implements LexerBuffer, TokenBuffer<View> {
  /** @internal */
  readonly marks: Marks;
  readonly #tracker: LocationTracker;

  /** @internal */
  constructor(marks: Marks, tracker?: LocationTracker | null) {
    this.marks = marks;
    this.#tracker = (tracker ?? new LocationTracker()).follow(marks);
  }

  abstract view(): View;

  /** Reads if it must, and gives -1 at the end. Throws a `ParseError` at malformed UTF-8. */
  next(): number {
    if (!this.hasRemaining() && !this.read()) return -1;
    const { marks } = this;
    const { window, position } = marks;
    const character = window.codePointAt(position);
    if (character === INVALID) throw marks.errorFor(malformedAt(window, position));
    marks.position += window.width;
    return character;
  }

  hasRemaining(): boolean {
    const { window, position } = this.marks;
    return position < window.limit && window.codePointAt(position) !== INCOMPLETE;
  }

  read(): boolean {
    const { marks } = this;
    if (this.hasRemaining()) return marks.fill() && !marks.window.ended;
    while (marks.fill()) if (this.hasRemaining()) return true;
    return false;
  }

  unwind(count: number): void {
    const { marks } = this;
    this.reset();
    let taken = 0;
    while (taken < count && this.next() >= 0) taken++;
    if (taken !== count) {
      this.reset();
      throw new RangeError(
        `cannot unwind by ${count}: it must be a count of characters that exist`,
      );
    }
    marks.accept(marks.position);
  }

  reset(): void {
    this.marks.position = this.marks.end;
  }

  restart(): void {
    this.marks.restart();
  }

  discard(): void {
    this.marks.discard();
  }

  previousWasNewLine(): boolean {
    return this.marks.window.isLineStart(this.marks.end);
  }

  lastChar(): number {
    const { window, position, textStart } = this.marks;
    if (position === 0 || window.base + position === textStart) return -1;
    // Try the earliest start first, since the last units of a character may also read as one.
    for (let index = Math.max(0, position - 4); ; index++) {
      const character = window.codePointAt(index);
      if (index === position - 1 || (character >= 0 && index + window.width === position)) {
        return character;
      }
    }
  }

  getLocationProvider(): LocationTracker {
    return this.#tracker;
  }

  /** The current text. */
  toString(): string {
    return this.marks.text();
  }
}

/** A built-in buffer whose view is a string. */
export class TextBuffer extends WindowBuffer<string> {
  view(): string {
    return this.toString();
  }
}

function extend(window: TextWindow): boolean {
  window.extend();
  return true;
}

/** A buffer over a whole string, read by code point. */
export class StringWrapper extends TextBuffer {
  constructor(text: string, tracker?: LocationTracker | null) {
    if (typeof text !== "string") throw new TypeError("a `StringWrapper` takes a string");
    super(new Marks(windowAlong(text), extend), tracker);
  }

  /** True up to the string's end, although a long string enters the window a piece at a time. */
  override hasRemaining(): boolean {
    return super.hasRemaining() || this.marks.fill();
  }

  override read(): boolean {
    return false;
  }
}
