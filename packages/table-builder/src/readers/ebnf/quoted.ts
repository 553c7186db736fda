/** The three ways in which an `.ebnf` file quotes: exact text, Tatoo's names and Tatoo's patterns. */

import { codePointName, quote } from "@shiftwork/runtime";
import type { Word } from "../../syntax/spec.ts";
import type { Cursor } from "./cursor.ts";

const OPENING_QUOTE = /['"‘’“”„]/y;
const CURLY = /[‘’“”„][^\r\n]*?[‘’“”'"]/y;
// The loops are unrolled, or a very long text would overflow the stack of the regex engine.
const TEXT = /'[^'\\\r\n]*(?:\\.[^'\\\r\n]*)*'|"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"/y;
const TATOO_NAME = /(?:'[^'\\\r\n]*(?:\\.[^'\\\r\n]*)*')+|(?:"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*")+/y;
/** A pattern that spans lines must end a word. Otherwise an unclosed quote is far more likely. */
const TATOO_PATTERN = /'[^'\r\n]*'|"[^"\r\n]*"|(?:'[^']*'|"[^"]*")(?![^\s[])/y;

const ESCAPE = /\\(?:u\{[\da-fA-F]+\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|.)/gsu;
const ESCAPED: Readonly<Record<string, string>> = {
  n: "\n",
  r: "\r",
  t: "\t",
  f: "\f",
  v: "\v",
  b: "\b",
  0: "\0",
  "\\": "\\",
  "'": "'",
  '"': '"',
};

export function atQuote(cursor: Cursor): boolean {
  return cursor.peek(OPENING_QUOTE) !== undefined;
}

/** Quoted text with JavaScript's escapes. */
export function readText(cursor: Cursor): Word {
  const word = readQuoted(cursor, TEXT);
  const text = word.text.replace(ESCAPE, (sequence: string, index: number) => {
    const character = readEscape(sequence);
    if (character !== undefined) return character;
    const start = word.span.start + 1 + index;
    const help = "quoted text is exact: write `\\\\` for a backslash, or `/.../` for a pattern";
    const span = cursor.span(start, start + sequence.length);
    cursor.report(span, `${quote(sequence)} is not an escape`, help);
    return sequence;
  });
  return { ...word, text };
}

/** A quoted terminal, in the file's style. */
export function readQuotedTerminal(cursor: Cursor): Word {
  if (cursor.literals) return readText(cursor);
  const word = readQuoted(cursor, TATOO_NAME);
  return { ...word, text: word.text.replace(/\\(.)/gs, "$1") };
}

/** The text of a pattern in Tatoo's syntax, in which a backslash does not protect the quote. */
export function readQuotedPattern(cursor: Cursor): Word {
  return readQuoted(cursor, TATOO_PATTERN);
}

function readQuoted(cursor: Cursor, form: RegExp): Word {
  if (!atQuote(cursor)) cursor.expected("quoted text");
  const opening = cursor.span(cursor.offset, cursor.offset + 1);
  const mark = cursor.source.text[cursor.offset];
  const curly = mark > "\x7f";
  if (curly) {
    const message = `${quote(mark)} (${codePointName(mark)}) is a curly quote`;
    cursor.report(opening, message, "use straight quotes: `'` or `\"`");
  }
  const word = cursor.take(curly ? CURLY : form);
  if (!word) {
    if (!curly) cursor.report(opening, "this quote is not closed on its line");
    cursor.take(/[^\r\n]*/y);
    return cursor.abandon();
  }
  if (word.text.length === 2) cursor.fail(word.span, "there is nothing between these quotes");
  if (word.text.length > cursor.reporter.limits.maxDfaStates) {
    cursor.exceed("maxDfaStates", opening, "this quoted text is longer than");
  }
  return { text: word.text.slice(1, -1), quoted: true, span: word.span };
}

function readEscape(sequence: string): string | undefined {
  if (!/^\\[ux]./.test(sequence)) return ESCAPED[sequence.slice(1)];
  const codePoint = Number.parseInt(sequence.replace(/^\\[ux]\{?/, ""), 16);
  return codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : undefined;
}
