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

/** The character that stands for a block's opening in an `IndentDedentInputBuffer`. */
export const INDENT = "\ufdd0";
/** The character that stands for a block's closing in an `IndentDedentInputBuffer`. */
export const DEDENT = "\ufdd1";

interface Settings {
  readonly tabStop: number;
  readonly lineCommentStart: string | null;
  readonly strict: boolean;
  readonly skipEmptyLines: boolean;
}

/** A text with markers for its indentation, and where each piece of it came from. */
export class Conversion {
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
    if (this.isLineOpen && this.level?.outer && !this.level.hasNoBlock)
      this.add("\n", input.length);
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
    this.level ??= width > 0 ? { width, outer: MARGIN, hasNoBlock: true } : MARGIN;
    let step = stepToward(this.level, width);
    if (step === "indent") {
      this.level = { width, outer: this.level };
      this.add(INDENT, origin);
    }
    for (; step === "dedent"; step = stepToward(this.level, width)) {
      if (!this.level.hasNoBlock) this.add(DEDENT, origin);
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
