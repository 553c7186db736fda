/** Named sets and case folding. We ship no Unicode tables: the host's `RegExp` is asked instead. */

import {
  CODE_POINT_END,
  codePointOf,
  complement,
  contains,
  range,
  rangesOf,
  single,
  unionOf,
} from "./code-point-set.ts";
import type { CodePointSet } from "./pattern.ts";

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

const PLANE = 0x10000;

/** Where code points differ in their properties. Each stretch has characters of one width. */
const VARIED: readonly (readonly [first: number, last: number])[] = [
  [0, 0xd7ff],
  [0xe000, 0xffff],
  [0x10000, 0x3ffff],
  [0xe0000, 0xeffff],
];

let variedTexts: string[] | undefined;
let casedText: string | undefined;
const properties = new Map<string, CodePointSet>();
const foldedSets = new Map<string, CodePointSet>();

/** The set that `\p{name}` matches, or `undefined` if the host knows no such property. */
export function propertySet(name: string): CodePointSet | undefined {
  const known = properties.get(name);
  if (known) return known;
  let runs: RegExp;
  try {
    runs = new RegExp(`\\p{${name}}+`, "gu");
  } catch {
    return undefined;
  }
  variedTexts ??= VARIED.map(textOfRange);
  const varied = variedTexts.flatMap((text) =>
    Array.from(text.matchAll(runs), ([run]) => {
      const first = codePointOf(run);
      return range(first, first + run.length / (first < PLANE ? 1 : 2) - 1);
    }),
  );
  const uniform = uniformRanges().filter(([first]) => String.fromCodePoint(first).match(runs));
  const set = unionOf([...varied, ...uniform]);
  properties.set(name, set);
  return set;
}

/** Stretches that one probe settles: surrogates, and the planes that are empty or private. */
function uniformRanges(): CodePointSet[] {
  const ranges = [range(0xd800, 0xdfff)];
  for (let plane = 4 * PLANE; plane < CODE_POINT_END; plane += PLANE) {
    if (plane === 14 * PLANE) continue;
    // The last two of each plane are noncharacters.
    ranges.push(range(plane, plane + 0xfffd), range(plane + 0xfffe, plane + 0xffff));
  }
  return ranges;
}

function textOfRange([first, last]: readonly [number, number]): string {
  const pieces: string[] = [];
  for (let start = first; start <= last; start += 4096) {
    const codePoints = new Array<number>(Math.min(4096, last + 1 - start));
    for (let index = 0; index < codePoints.length; index++) codePoints[index] = start + index;
    pieces.push(String.fromCodePoint(...codePoints));
  }
  return pieces.join("");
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
  casedText ??= rangesOf(propertySet("Changes_When_Casemapped") ?? [])
    .map(textOfRange)
    .join("");
  const members = rangesOf(set).map((ends) => ends.map(bracedEscape).join("-"));
  return (casedText.match(new RegExp(`[${members.join("")}]`, "giu")) ?? []).map(codePointOf);
}

/** `\u{...}`, which means that code point anywhere in a pattern. */
export function bracedEscape(codePoint: number): string {
  return `\\u{${codePoint.toString(16)}}`;
}
