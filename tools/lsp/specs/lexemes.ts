/**
 * Cuts an `.ebnf` text into pieces by their looks alone. The reader keeps no comments, headers or
 * macros, and nothing of an entry that is half typed, but an editor needs them all.
 */

import { SECTIONS } from "@shiftwork/table-builder";

export interface Lexeme {
  readonly kind: "comment" | "string" | "regexp" | "number" | "header" | "macro" | "word" | "sign";
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** The section that it stands in. */
  readonly section: string | undefined;
}

const LEXEME =
  /(?<comment>\/\/.*)|(?<string>'(?:\\.|[^'\\\r\n])*'?|"(?:\\.|[^"\\\r\n])*"?)|(?<number>\d+(?:\.\d+)?)|(?<macro>\$\w+)|(?<word>\w+)|(?<sign>\S)/gu;
const PATTERN = /\/(?:\\.|\[(?:\\.|[^\]\\\r\n])*\]?|[^/\\[\r\n])*(?:\/\w*)?/y;
/** The first two choices pass over what only looks like a macro's use. */
const IN_PATTERN = /\\[pPu]\{[^}]*\}|\\.|\[(?:\\.|[^\]\\])*\]|\{([A-Za-z_]\w*)\}/g;
const BEFORE_COLON = /\s*:/y;

export function lexemesOf(text: string): Lexeme[] {
  const lexemes: Lexeme[] = [];
  let section: string | undefined;
  let previous = "";
  const add = (kind: Lexeme["kind"], start: number, end: number): void => {
    if (start < end) lexemes.push({ kind, text: text.slice(start, end), start, end, section });
  };
  const matchAt = (pattern: RegExp, offset: number): string | undefined => {
    pattern.lastIndex = offset;
    return pattern.exec(text)?.[0];
  };
  LEXEME.lastIndex = 0;
  for (let match = LEXEME.exec(text); match; match = LEXEME.exec(text)) {
    const { 0: found, index: start, groups = {} } = match;
    let kind = Object.keys(groups).find((name) => groups[name]) as Lexeme["kind"];
    const isBody = /^[=(]$/.test(previous) && /^(tokens|blanks|comments)$/.test(section ?? "");
    const body = isBody && found === "/" ? matchAt(PATTERN, start) : undefined;
    // Among productions, such a word is a label unless it begins its line.
    const mayBeHeader = section !== "productions" || /^[\r\n]?$/.test(text.charAt(start - 1));
    if (
      mayBeHeader &&
      SECTIONS.some((name) => name === found) &&
      matchAt(BEFORE_COLON, start + found.length)
    ) {
      kind = "header";
      section = found;
    }
    if (kind !== "comment") previous = found;
    let done = start;
    const end = start + (body ?? found).length;
    for (const { 1: name, index } of body?.matchAll(IN_PATTERN) ?? []) {
      if (!name) continue;
      add("regexp", done, start + index + 1);
      done = start + index + 1 + name.length;
      add("macro", start + index + 1, done);
    }
    add(body ? "regexp" : kind, done, end);
    LEXEME.lastIndex = end;
  }
  return lexemes;
}
