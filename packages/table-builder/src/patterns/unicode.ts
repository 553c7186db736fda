/**
 * Named sets and case folding. They come from data of our own and never from the host, so that a
 * spec builds the same tables everywhere. Each set is unpacked when it is first needed.
 */

import { unpack } from "@shiftwork/runtime";
import { codePointOf, complement, contains, rangesOf, single, unionOf } from "./code-point-set.ts";
import type { CodePointSet } from "./pattern.ts";
import {
  BINARY_PROPERTIES,
  CASE_GROUPS,
  CATEGORIES,
  type PackedSets,
  SCRIPT_EXTENSIONS,
  SCRIPTS,
} from "./unicode-data.ts";

/** JavaScript's `\d`, `\w` and `\s`. */
export const CLASS_ESCAPES: Readonly<Record<"digit" | "word" | "space", CodePointSet>> = {
  digit: [0x30, 0x3a],
  word: [0x30, 0x3a, 0x41, 0x5b, 0x5f, 0x60, 0x61, 0x7b],
  space: [
    0x09, 0x0e, 0x20, 0x21, 0xa0, 0xa1, 0x1680, 0x1681, 0x2000, 0x200b, 0x2028, 0x202a, 0x202f,
    0x2030, 0x205f, 0x2060, 0x3000, 0x3001, 0xfeff, 0xff00,
  ],
};

/** What JavaScript's `.` does not match without the `s` flag. */
export const LINE_TERMINATORS: CodePointSet = [0x0a, 0x0b, 0x0d, 0x0e, 0x2028, 0x202a];

/** Where to look for the value of each property, and for a name that stands alone. */
const SETS_BY_PROPERTY: ReadonlyMap<string, readonly PackedSets[]> = new Map([
  ["", [CATEGORIES, BINARY_PROPERTIES]],
  ["gc=", [CATEGORIES]],
  ["General_Category=", [CATEGORIES]],
  ["sc=", [SCRIPTS]],
  ["Script=", [SCRIPTS]],
  ["scx=", [SCRIPT_EXTENSIONS, SCRIPTS]],
  ["Script_Extensions=", [SCRIPT_EXTENSIONS, SCRIPTS]],
]);

let caseGroups: number[][] | undefined;
const properties = new Map<string, CodePointSet>();
const foldedSets = new Map<string, CodePointSet>();

/** The set that `\p{name}` matches, or `undefined` if there is no such property. */
export function propertySet(name: string): CodePointSet | undefined {
  const known = properties.get(name);
  if (known) return known;
  const property = name.slice(0, name.indexOf("=") + 1);
  const entry = SETS_BY_PROPERTY.get(property)
    ?.flatMap((sets) => Object.entries(sets))
    .find(([names]) => names.split(" ").includes(name.slice(property.length)));
  if (!entry) return undefined;
  const [set] = unpackAscending(entry[1]);
  properties.set(name, set);
  return set;
}

function unpackAscending(packed: string): number[][] {
  const lists = unpack(packed);
  for (const list of lists) {
    for (let index = 1; index < list.length; index++) list[index] += list[index - 1];
  }
  return lists;
}

/** Adds each code point that equals a member under simple case folding, as `/[...]/iu` does. */
export function foldCase(set: CodePointSet): CodePointSet {
  const key = set.join();
  let folded = foldedSets.get(key);
  if (!folded) {
    const partners = (set.at(-1) ?? 0) <= 0x80 ? asciiPartners(set) : unicodePartners(set);
    folded = unionOf([set, ...partners.map(single)]);
    foldedSets.set(key, folded);
  }
  return folded;
}

/** Whether the set holds every case of each of its letters. */
export function isCaseless(set: CodePointSet): boolean {
  return foldCase(set).join() === set.join();
}

/** What a set becomes when case is ignored, if `negated` tells how it was written. */
export function foldClass(set: CodePointSet, negated: boolean): CodePointSet {
  return negated ? complement(foldCase(complement(set))) : foldCase(set);
}

/** The Kelvin sign and the long s are the only other characters that fold to ASCII. */
function asciiPartners(set: CodePointSet): number[] {
  const partners: number[] = [];
  for (let upper = 0x41; upper <= 0x5a; upper++) {
    if (contains(set, upper) || contains(set, upper + 0x20)) partners.push(upper, upper + 0x20);
  }
  if (partners.includes(codePointOf("k"))) partners.push(0x212a);
  if (partners.includes(codePointOf("s"))) partners.push(0x17f);
  return partners;
}

function unicodePartners(set: CodePointSet): number[] {
  caseGroups ??= unpackAscending(CASE_GROUPS);
  return caseGroups.filter((group) => group.some((member) => contains(set, member))).flat();
}

/** The code points that differ from this one only in case, and itself, ascending. */
export function casesOf(codePoint: number): number[] {
  return rangesOf(foldCase(single(codePoint))).flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, offset) => first + offset),
  );
}

/** One spelling for all the cases of a text: small letters in ASCII, and the first case elsewhere. */
export function caseKey(text: string): string {
  return text.replace(/./gsu, (character) => {
    const first = String.fromCodePoint(casesOf(codePointOf(character))[0]);
    return first < "\x80" ? first.toLowerCase() : first;
  });
}

/** `\u{...}`, which means that code point anywhere in a pattern. */
export function bracedEscape(codePoint: number): string {
  return `\\u{${codePoint.toString(16)}}`;
}
