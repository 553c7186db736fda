import { type ParseError, parseErrorAt } from "../errors/parse-error.ts";
import {
  BAD_DEDENT_REASON,
  isIndenting,
  type Level,
  MARGIN,
  stepToward,
  widthAfter,
} from "../lexer/levels.ts";
import { TextWindow } from "../text/window.ts";
import { checkCount } from "./check-count.ts";
import { countBelow, DefaultInputBuffer, type InputBuffer, type Position } from "./input-buffer.ts";

/** The characters that stand for a block's opening and closing in an `IndentDedentInputBuffer`. */
export const INDENT = "\ufdd0";
export const DEDENT = "\ufdd1";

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

  test(index: number, characters: string): boolean {
    return this.converted.test(index, characters);
  }

  extract(start: number, end: number): string {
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
    if (text === "") return this.#original.text.length;
    const clamped = Math.max(0, Math.min(index, text.length));
    const piece = countBelow(starts, clamped + 1) - 1;
    return origins[piece] + clamped - starts[piece];
  }
}

interface Settings {
  readonly tabStop: number;
  readonly lineCommentStart: string | null;
  readonly strict: boolean;
  readonly skipEmptyLines: boolean;
}

class Conversion {
  text = "";
  /** For each piece of `text`, its index there and in the input. */
  readonly starts: number[] = [];
  readonly origins: number[] = [];
  private level: Level | undefined = undefined;
  private isLineOpen = false;

  constructor(
    private readonly input: string,
    private readonly settings: Settings,
  ) {
    for (const { 1: line, 2: end, index } of input.matchAll(/([^\r\n]*)(\r\n?|\n|$)/g)) {
      const skipped = index === 0 && line.startsWith("\ufeff") ? 1 : 0;
      this.convertLine(line.slice(skipped), index + skipped, end);
    }
    if (this.isLineOpen && this.level?.outer && !this.level.isSilent) this.add("\n", input.length);
    this.indentTo(0, input.length);
  }

  private convertLine(line: string, start: number, lineEnd: string): void {
    const { tabStop, lineCommentStart, skipEmptyLines } = this.settings;
    let width = 0;
    let first = 0;
    while (isIndenting(line.charCodeAt(first))) {
      width = widthAfter(width, line.charCodeAt(first++), tabStop);
    }
    const comment = lineCommentStart === null ? -1 : line.indexOf(lineCommentStart, first);
    const last = comment < 0 ? line.length : comment;
    if (first === last) {
      if (!skipEmptyLines) this.add(lineEnd, start + line.length);
      return;
    }
    this.indentTo(width, start + first);
    this.add(line.slice(first, last), start + first);
    this.add(lineEnd || (comment < 0 ? "" : "\n"), start + last);
    this.isLineOpen = lineEnd === "" && comment < 0;
  }

  private indentTo(width: number, origin: number): void {
    // The first line's indentation opens no block, so leaving it closes none.
    this.level ??= width > 0 ? { width, outer: MARGIN, isSilent: true } : MARGIN;
    let step = stepToward(this.level, width);
    if (step === "indent") {
      this.level = { width, outer: this.level };
      this.add(INDENT, origin);
    }
    for (; step === "dedent"; step = stepToward(this.level, width)) {
      if (!this.level.isSilent) this.add(DEDENT, origin);
      this.level = this.level.outer ?? MARGIN;
    }
    if (step === "between" && this.settings.strict) throw this.errorAt(origin);
  }

  private add(piece: string, origin: number): void {
    if (piece === "") return;
    this.starts.push(this.text.length);
    this.origins.push(origin);
    this.text += piece;
  }

  private errorAt(start: number): ParseError {
    const window = TextWindow.of(this.input);
    window.skipByteOrderMark();
    const fault = { start, end: start, found: "dedent", reason: BAD_DEDENT_REASON };
    return parseErrorAt(window, { kind: "indentation", ...fault });
  }
}
