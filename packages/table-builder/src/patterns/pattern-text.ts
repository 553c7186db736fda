/** What the readers of all pattern syntaxes share: places, faults, limits and macros. */

import { quote } from "@shiftwork/runtime";
import type { Span } from "../diagnostics/source.ts";
import { didYouMean } from "../diagnostics/suggest.ts";
import type { Pattern, PatternContext, Regex } from "./pattern.ts";
import { matchesEmpty, repeat } from "./regex.ts";
import { maxLength, sizeOf } from "./size.ts";

/** Offsets into the text of a pattern. */
export interface Stretch {
  readonly start: number;
  readonly end: number;
}

/** Unwinds a reader once its fault has been reported. */
class Abandoned extends Error {}

/** One pattern being read. The first fault ends the reading: what follows it cannot be trusted. */
export class PatternText {
  constructor(
    readonly text: string,
    private readonly span: Span,
    private readonly context: PatternContext,
  ) {}

  /** Runs a reader, and gives `undefined` if it met a fault. */
  read<Result>(reader: () => Result): Result | undefined {
    try {
      return reader();
    } catch (error) {
      if (error instanceof Abandoned) return undefined;
      throw error;
    }
  }

  fail(code: string, at: Stretch, message: string, help?: string): never {
    this.context.reporter.error(code, this.spanOf(at), message, { help });
    throw new Abandoned();
  }

  warn(code: string, at: Stretch, message: string, help?: string): void {
    this.context.reporter.warning(code, this.spanOf(at), message, { help });
  }

  macro(name: string, at: Stretch): Regex {
    const { macros } = this.context;
    const regex = macros.get(name);
    if (regex) return regex;
    const help =
      didYouMean(name, macros.keys()) ??
      `define \`$${name}\` before this pattern, or write \`\\{${name}\\}\` to match braces`;
    return this.fail("undefined-name", at, `there is no macro ${quote(name)}`, help);
  }

  repeat(body: Regex, min: number, max: number, at: Stretch): Regex {
    const { maxRepeat } = this.context.reporter.limits;
    const count = max === Infinity ? min : max;
    if (count > Math.max(1, maxRepeat)) {
      const message = `this count is above the limit of ${maxRepeat}`;
      this.fail("limit", at, message, "use `*` or `+`, or raise the option `maxRepeat`");
    }
    return this.bounded(repeat(body, min, max), at);
  }

  checkNesting(depth: number, at: Stretch): void {
    const { maxNesting } = this.context.reporter.limits;
    if (depth <= maxNesting) return;
    const message = `this pattern nests groups and macros more than ${maxNesting} deep`;
    this.fail("limit", at, message, "flatten it, or raise the option `maxNesting`");
  }

  /** Refuses an expression that later stages could not walk in bounded time and stack. */
  bounded(regex: Regex, at: Stretch): Regex {
    const { length, nesting } = sizeOf(regex);
    const limit = maxLength(this.context.reporter.limits);
    this.checkNesting(nesting, at);
    if (length <= limit) return regex;
    const message = `with its counts and macros written out, this pattern is over ${limit} characters long`;
    return this.fail("limit", at, message, "use `*` or `+`, or raise the option `maxDfaStates`");
  }

  /** Trailing context, or none if it would always hold. */
  follow(regex: Regex, negated: boolean, at: Stretch): Pattern["follow"] {
    if (!matchesEmpty(regex)) return { regex, negated };
    const cause = "this trailing context matches the empty text";
    const help = "make it match at least one character, or remove it";
    if (negated) this.fail("bad-pattern", at, `${cause}, so the rule can never match`, help);
    this.warn("empty-context", at, `${cause}, so it is ignored`, help);
    return undefined;
  }

  private spanOf({ start, end }: Stretch): Span {
    const { span, text } = this;
    // Offsets into a text that was decoded, such as an XML attribute, do not apply to its source.
    if (span.end - span.start !== text.length) return span;
    const place = (offset: number): number => span.start + Math.min(offset, text.length);
    return { source: span.source, start: place(start), end: place(end) };
  }
}
