import { checkCount, checkIndex } from "./argument-checks.ts";
import { Conversion } from "./indentation-conversion.ts";
import {
  boundsOf,
  countBelow,
  DefaultInputBuffer,
  type IndexRange,
  type InputBuffer,
  type Position,
} from "./input-buffer.ts";

/**
 * A text whose indentation is replaced by `INDENT` and `DEDENT`, which always balance, and whose
 * comments are cut. If `strict`, a line that goes back to no enclosing level is a `ParseError`;
 * otherwise it stays in the inner block.
 */
export class IndentDedentInputBuffer implements InputBuffer {
  /** @internal */
  readonly converted: DefaultInputBuffer;
  readonly #original: DefaultInputBuffer;
  readonly #conversion: Conversion;

  constructor(
    input: string,
    tabStop = 8,
    lineCommentStart: string | null = null,
    strict = true,
    skipEmptyLines = true,
  ) {
    checkCount("tabStop", tabStop, 1);
    if (lineCommentStart !== null && !/^[^\r\n]+$/.test(lineCommentStart)) {
      throw new RangeError("`lineCommentStart` must be null, or some text without a line end");
    }
    this.#original = new DefaultInputBuffer(input);
    this.#conversion = new Conversion(input, { tabStop, lineCommentStart, strict, skipEmptyLines });
    this.converted = new DefaultInputBuffer(this.#conversion.text);
  }

  charAt(index: number): string {
    return this.converted.charAt(index);
  }

  test(index: number, characters: string | readonly string[]): boolean {
    return this.converted.test(index, characters);
  }

  extract(startOrRange: number | IndexRange, endIndex?: number): string {
    const { start, end } = boundsOf(startOrRange, endIndex);
    return this.#original.extract(this.getOriginalIndex(start), this.getOriginalIndex(end));
  }

  extractLine(line: number): string {
    return this.#original.extractLine(line);
  }

  getPosition(index: number): Position {
    return this.#original.getPosition(this.getOriginalIndex(index));
  }

  getLineCount(): number {
    return this.#original.getLineCount();
  }

  /** A marker maps to its line's first non-blank, and an index past the end to the last one's plus 1. */
  getOriginalIndex(index: number): number {
    const { text, starts, origins } = this.#conversion;
    const clamped = Math.max(0, Math.min(checkIndex(index), text.length));
    if (text === "") return this.#original.text.length;
    const piece = countBelow(starts, clamped + 1) - 1;
    return origins[piece] + clamped - starts[piece];
  }
}
