/** The bodies that are written as a call: `nested`, `delimited`, `counted`, `implied` and `sameLine`. */

import { type Delimiters, quote } from "@shiftwork/runtime";
import { quoteText, type Span } from "../../diagnostics/source.ts";
import { capturingSource } from "../../patterns/capturing.ts";
import type { Pattern, PatternContext } from "../../patterns/pattern.ts";
import { literal, matchesEmpty } from "../../patterns/regex.ts";
import type { RuleBody, Word } from "../../syntax/spec.ts";
import { type Cursor, NAME, NUMBER } from "./cursor.ts";
import { atQuote, readText } from "./quoted.ts";

export const FORM = /(?:nested|delimited|counted|implied|sameLine)(?=\s*\()/y;

/** Reads a `/pattern/`, and gives its text and flags too. The pattern is undefined if it is faulty. */
export type PatternReader = () => { pattern?: Pattern; text: string; flags: string; span: Span };

export function readForm(
  cursor: Cursor,
  context: PatternContext,
  readPattern: PatternReader,
): RuleBody {
  const { text: form, span: head } = cursor.expect(FORM, "a form");
  cursor.take("(");
  const close = (): Span => {
    cursor.expect(")", "`)`");
    return cursor.span(head.start);
  };
  if (form === "sameLine") return { kind: form, span: close() };
  if (form === "implied") return { kind: form, conditions: readConditions(cursor), span: close() };
  if (form === "counted") return { kind: form, ...readCount(cursor), span: close() };
  if (form === "delimited")
    return { kind: form, ...readDelimited(cursor, context, readPattern), span: close() };
  const [open, closer] = [readArgument(cursor).text, readArgument(cursor).text];
  const span = close();
  if (open === closer) {
    const message = "what opens and closes with the same text cannot nest";
    const help = `write \`delimited(${quoteText(open)}, ${quoteText(open)})\``;
    cursor.reporter.error("bad-pattern", span, message, { help });
  }
  return { kind: "nested", open, close: closer, span };
}

function readArgument(cursor: Cursor): Word {
  const word = readText(cursor);
  cursor.take(",");
  return word;
}

function readConditions(cursor: Cursor): Word[] {
  const conditions: Word[] = [];
  do {
    const description = "`newline`, `end` or a token";
    conditions.push(atQuote(cursor) ? readText(cursor) : cursor.expect(NAME, description));
    cursor.take(",");
  } while (!cursor.peek(")"));
  return conditions;
}

function readCount(cursor: Cursor): { size: Word; radix: number } {
  const size = cursor.expect(NAME, "the name of the token that gives the size");
  cursor.take(",");
  const word = cursor.take(NUMBER);
  const radix = Number(word?.text ?? 10);
  if (word && !(Number.isInteger(radix) && radix >= 2 && (radix <= 36 || radix === 256))) {
    const help = "with 256, each byte of the size is one digit, the most significant first";
    cursor.reporter.error("bad-pattern", word.span, "a base is from 2 to 36, or 256", { help });
  }
  return { size, radix };
}

function readDelimited(
  cursor: Cursor,
  context: PatternContext,
  readPattern: PatternReader,
): { pattern: Pattern; delimiters: Delimiters } {
  const { reporter } = cursor;
  const slashed = cursor.peek("/") ? readPattern() : undefined;
  const opening = slashed ?? readText(cursor);
  cursor.take(",");
  const closing = readArgument(cursor);
  const mark = atQuote(cursor) ? readArgument(cursor).text : undefined;
  const pattern = slashed?.pattern ?? { regex: literal(opening.text) };
  if (pattern.follow || matchesEmpty(pattern.regex)) {
    const message = pattern.follow
      ? "an opening cannot have trailing context"
      : "an opening cannot be empty";
    reporter.error("bad-pattern", opening.span, message);
  }
  const close = closing.text
    .split(/\$([1-9])/)
    .map((part, index) => (index % 2 === 1 ? Number(part) : part))
    .filter((part) => part !== "");
  const named = close.filter((part) => typeof part === "number");
  const groups =
    named.length > 0 && slashed?.pattern ? capturingSource(slashed, context) : undefined;
  const missing = named.find((group) => group > (groups?.count ?? 0));
  if (missing !== undefined && (!slashed || groups)) {
    const help =
      "put the part of the opening that comes again in parentheses, as in `/\\[(=*)\\[/`";
    reporter.error(
      "bad-pattern",
      closing.span,
      `the opening has no group for ${quote(`$${missing}`)}`,
      { help },
    );
  }
  return {
    pattern,
    delimiters: {
      close,
      ...(groups && { groups: { source: groups.source, flags: groups.flags } }),
      ...(mark !== undefined && { escape: mark }),
    },
  };
}
