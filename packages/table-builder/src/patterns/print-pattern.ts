/** Writes a pattern in JavaScript's syntax, much as a person would have. */

import type { Delimiters } from "@shiftwork/runtime";
import { quoteText } from "../diagnostics/source.ts";
import {
  complement,
  contains,
  difference,
  includes,
  isNegated,
  LINE_ENDS,
  onlyMember,
  range,
  rangesOf,
} from "./code-point-set.ts";
import { operatorText } from "./operators.ts";
import type { CodePointSet, Pattern, Regex } from "./pattern.ts";
import { onlyText } from "./regex.ts";
import { isSurrogate } from "./surrogates.ts";
import {
  bracedEscape,
  CLASS_ESCAPES,
  foldCase,
  isCaseless,
  LINE_TERMINATORS,
  propertySet,
} from "./unicode.ts";

/** Sets with more bounds than this are searched for the properties that they may be made of. */
const MANY_BOUNDS = 40;
const PROPERTIES =
  "ID_Continue XID_Continue ID_Start XID_Start Alphabetic L Lu Ll M Mn Mc N Nd P S";
const CONTROLS: Readonly<Record<string, string>> = { "\t": "t", "\n": "n", "\f": "f", "\r": "r" };

/** The pattern as `/.../flags`, which `readJavaScriptPattern` reads back to the same language. */
export function printPattern(pattern: Pattern, { mayIgnoreCase = true } = {}): string {
  const plain = `/${printAnchored(pattern, false)}/`;
  if (!mayIgnoreCase) return plain;
  const sets = [pattern.regex, pattern.follow?.regex ?? pattern.regex].flatMap(setsOf);
  if (!sets.every((set) => isCaseless(isNegated(set) ? complement(set) : set))) return plain;
  const caseless = `/${printAnchored(pattern, true)}/i`;
  return caseless.length < plain.length ? caseless : plain;
}

function setsOf(regex: Regex): CodePointSet[] {
  if (regex.kind === "set") return [regex.set];
  return regex.kind === "repeat" ? setsOf(regex.body) : regex.parts.flatMap(setsOf);
}

function printAnchored({ regex, atLineStart, follow }: Pattern, caseless: boolean): string {
  if (!atLineStart && !follow) {
    // `//` would begin a comment.
    return print(regex, caseless) || "()";
  }
  const main = (atLineStart ? "^" : "") + printFactor(regex, caseless);
  if (!follow) return main;
  const context = print(follow.regex, caseless);
  if (!follow.negated) return `${main}(?=${context})`;
  return context === printSet(complement(LINE_ENDS), false) ? `${main}$` : `${main}(?!${context})`;
}

function print(regex: Regex, caseless: boolean): string {
  switch (regex.kind) {
    case "set":
      return printSet(regex.set, caseless);
    case "sequence":
      return regex.parts.map((part) => printFactor(part, caseless)).join("");
    case "choice":
      return regex.parts.map((part) => print(part, caseless)).join("|") || "[]";
    case "repeat": {
      const body = print(regex.body, caseless);
      return (regex.body.kind === "set" ? body : `(${body})`) + operatorText(regex);
    }
  }
}

function printFactor(regex: Regex, caseless: boolean): string {
  return regex.kind === "choice" ? `(${print(regex, caseless)})` : print(regex, caseless);
}

function printSet(set: CodePointSet, caseless: boolean): string {
  const negated = isNegated(set);
  const listed = negated ? complement(set) : set;
  if (negated && listed.join() === LINE_TERMINATORS.join()) return ".";
  const { escapes, rest } = takeEscapes(listed, caseless);
  const members = caseless ? oneCase(rest) : rest;
  if (members.length === 0 && escapes.length === 1) {
    if (!negated) return escapes[0];
    if (!escapes[0].includes("{")) return escapes[0].toUpperCase();
  }
  const only = onlyMember(members);
  if (only !== undefined && escapes.length === 0 && !negated) {
    return printCharacter(only, "^$\\.*+?()[]{}|/");
  }
  return `[${negated ? "^" : ""}${escapes.join("")}${rangesOf(members).map(printRange).join("")}]`;
}

/** Splits a set into the class escapes that it includes and the rest. */
function takeEscapes(
  set: CodePointSet,
  caseless: boolean,
): { escapes: string[]; rest: CodePointSet } {
  const escapes: string[] = [];
  let rest = set;
  const take = (written: string, members: CodePointSet): void => {
    if (!includes(set, members)) return;
    const left = difference(rest, caseless ? foldCase(members) : members);
    if (left.length >= rest.length) return;
    escapes.push(written);
    rest = left;
  };
  for (const name of PROPERTIES.split(" ")) {
    if (rest.length > MANY_BOUNDS) take(`\\p{${name}}`, propertySet(name) ?? []);
  }
  take("\\w", CLASS_ESCAPES.word);
  take("\\d", CLASS_ESCAPES.digit);
  take("\\s", CLASS_ESCAPES.space);
  return { escapes, rest };
}

/** Leaves out the other cases of ASCII letters, which the `i` flag brings back. */
function oneCase(set: CodePointSet): CodePointSet {
  const lower = range(0x61, 0x7a);
  const fewer = difference(set, difference(foldCase(lower), lower));
  return fewer.length <= set.length && includes(foldCase(fewer), set) ? fewer : set;
}

function printRange([first, last]: readonly [number, number]): string {
  const [from, to] = [first, last].map((end) => printCharacter(end, "^\\[]-/"));
  if (first === last) return from;
  return last === first + 1 ? from + to : `${from}-${to}`;
}

function printCharacter(codePoint: number, special: string): string {
  const character = String.fromCodePoint(codePoint);
  if (special.includes(character)) return `\\${character}`;
  if (CONTROLS[character]) return `\\${CONTROLS[character]}`;
  if (isLegible(codePoint)) return character;
  const hex = codePoint.toString(16);
  if (codePoint < 0x100) return `\\x${hex.padStart(2, "0")}`;
  // Two surrogates written `\uXXXX` would be read as one character.
  const needsBraces = codePoint > 0xffff || isSurrogate(codePoint);
  return needsBraces ? bracedEscape(codePoint) : `\\u${hex.padStart(4, "0")}`;
}

/** The long s and the Kelvin sign would be taken for ASCII letters. */
function isLegible(codePoint: number): boolean {
  if (codePoint < 0x80) return codePoint >= 0x20 && codePoint < 0x7f;
  const has = (property: string): boolean => contains(propertySet(property) ?? [], codePoint);
  return ["L", "N", "S"].some(has) && !has("DI") && codePoint !== 0x17f && codePoint !== 0x212a;
}

/** The body of a delimited rule whose opening is `pattern`. */
export function printDelimited(
  pattern: Pattern,
  { close, groups, escape: mark }: Delimiters,
): string {
  const text = pattern.atLineStart ? undefined : onlyText(pattern.regex);
  // Only the source that the runtime uses still has the groups. Its anchors are left out.
  const grouped = groups?.source
    .slice("^(?:".length, -")$".length)
    .replace(
      /\\u\{([2-7][\da-f])\}/g,
      (_, hex) => `\\${String.fromCharCode(Number.parseInt(hex, 16))}`,
    );
  const plain = text === undefined ? printPattern(pattern) : quoteText(text);
  const open = groups ? `/${grouped}/${groups.flags.replace("u", "")}` : plain;
  const closing = close.map((part) => (typeof part === "string" ? part : `$${part}`)).join("");
  return `delimited(${[open, ...[closing, mark ?? []].flat().map(quoteText)].join(", ")})`;
}
