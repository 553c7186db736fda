import { codePointName, quote } from "@shiftwork/runtime";
import { Reporter } from "../../diagnostics/reporter.ts";
import type { Source, Span } from "../../diagnostics/source.ts";
import type { Limits } from "../../limits.ts";
import type { Word } from "../../syntax/spec.ts";

export const NAME = /[A-Za-z_]\w*/y;
export const NUMBER = /-?\d+(?:\.\d+)?/y;

const BLANK = /[ \t\r\n]+|\/\/[^\r\n]*/y;
/** Looks like a blank or a comment, but is none here. It is reported and then skipped. */
const FALSE_BLANK = /(?:(?![ \t\r\n])[\p{Z}\p{Cc}\p{Cf}])+|\/\*.*?(?:\*\/|$)/suy;
const FOUND = /\w+|'[^'\r\n]*'|"[^"\r\n]*"|./suy;

const INVISIBLE_NAMES: Readonly<Record<string, string>> = {
  "\u00a0": "a no-break space",
  "\u202f": "a narrow no-break space",
  "\u200b": "a zero-width space",
  "\u3000": "an ideographic space",
  "\u00ad": "a soft hyphen",
  "\ufeff": "a byte order mark",
};

/** Unwinds to the nearest `Cursor.recover`, once a syntax error has been reported. */
class Abandoned extends Error {}

/**
 * A place in an `.ebnf` file, always at the start of something that is not blank. There is no token
 * stream, because what a quote or a slash begins depends on where it stands.
 */
export class Cursor {
  offset = 0;
  /** The end of what was taken last. */
  previousEnd = 0;
  /** Whether the file has said `literals`. */
  literals = false;

  constructor(
    readonly source: Source,
    readonly reporter: Reporter,
    start: number,
  ) {
    this.advanceTo(start);
  }

  get atEnd(): boolean {
    return this.offset >= this.source.text.length;
  }

  /** Whether a line end lies between what was taken last and here. */
  get atLineStart(): boolean {
    return /[\r\n]/.test(this.source.text.slice(this.previousEnd, this.offset));
  }

  span(start: number, end = this.previousEnd): Span {
    return { source: this.source, start, end: Math.max(start, end) };
  }

  /** The text here, if it is `wanted` or matches it. A pattern must be sticky. */
  peek(wanted: string | RegExp, offset = this.offset): string | undefined {
    const { text } = this.source;
    if (typeof wanted === "string") return text.startsWith(wanted, offset) ? wanted : undefined;
    wanted.lastIndex = offset;
    return wanted.exec(text)?.[0];
  }

  take(wanted: string | RegExp): Word | undefined {
    const text = this.peek(wanted);
    if (text === undefined) return undefined;
    const start = this.offset;
    this.advanceTo(start + text.length);
    return { text, span: this.span(start) };
  }

  expect(wanted: string | RegExp, description: string, help?: string): Word {
    return this.take(wanted) ?? this.expected(description, help);
  }

  /** Reports what stands here in place of `description`, and abandons the entry. */
  expected(description: string, help?: string): never {
    const found = this.peek(FOUND) ?? "";
    const name = found > "\x7f" ? `${quote(found)} (${codePointName(found)})` : quote(found);
    const span = this.atEnd
      ? this.span(this.previousEnd)
      : this.span(this.offset, this.offset + found.length);
    const message = `expected ${description}, found ${this.atEnd ? "the end of the file" : name}`;
    return this.fail(span, message, help);
  }

  fail(span: Span, message: string, help?: string): never {
    this.report(span, message, help);
    return this.abandon();
  }

  report(span: Span, message: string, help?: string): void {
    this.reporter.error("syntax", span, message, { help });
  }

  /**
   * Reports that a limit is exceeded, and abandons the entry. The message is `fault` and the limit.
   */
  exceed(limit: keyof Limits, span: Span, fault: string): never {
    const message = `${fault} ${this.reporter.limits[limit]}; the option \`${limit}\` lifts this limit`;
    this.reporter.error("limit", span, message);
    return this.abandon();
  }

  abandon(): never {
    throw new Abandoned();
  }

  /** Runs `read`, and tells whether it got to its end. */
  recover(read: () => void): boolean {
    try {
      read();
      return true;
    } catch (error) {
      if (error instanceof Abandoned) return false;
      throw error;
    }
  }

  /** A copy for looking ahead or back, whose errors go nowhere. */
  fork(start = this.offset): Cursor {
    const fork = new Cursor(this.source, new Reporter(this.reporter.limits), start);
    fork.literals = this.literals;
    return fork;
  }

  /** Passes over words, quoted texts and signs until `stop` holds or the file ends. */
  skipUntil(stop: () => boolean): void {
    while (!this.atEnd && !stop()) this.take(FOUND);
  }

  advanceTo(end: number): void {
    this.previousEnd = end;
    this.offset = end;
    for (;;) {
      const blank = this.peek(BLANK) ?? this.falseBlank();
      if (blank === undefined) return;
      this.offset += blank.length;
    }
  }

  private falseBlank(): string | undefined {
    const text = this.peek(FALSE_BLANK);
    if (text?.startsWith("/*")) {
      const help = "begin each line of the comment with `//`";
      this.report(this.span(this.offset, this.offset + 2), "a spec has no `/*` comments", help);
    } else if (text) {
      const name = `${INVISIBLE_NAMES[text[0]] ?? "an invisible character"} (${codePointName(text)})`;
      const span = this.span(this.offset, this.offset + text.length);
      this.report(span, `${name} cannot stand here`, "delete it, or put a plain space");
    }
    return text;
  }
}
