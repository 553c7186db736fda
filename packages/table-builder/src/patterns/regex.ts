/** Builds regular expressions in a tidy form, and answers questions about their languages. */

import {
  codePointOf,
  contains,
  intersection,
  isNegated,
  onlyMember,
  range,
  single,
  unionOf,
} from "./code-point-set.ts";
import type { CodePointSet, Regex } from "./pattern.ts";
import { casesOf, foldCase, foldClass } from "./unicode.ts";

const EMPTY: Regex = { kind: "sequence", parts: [] };
const NOTHING: Regex = { kind: "choice", parts: [] };
/** Keeps a macro shared however often a caseless pattern uses it. */
const caselessForms = new WeakMap<Regex, Regex>();

type Repeat = Extract<Regex, { kind: "repeat" }>;

/** One code point of the set. */
export function anyOf(set: CodePointSet): Regex {
  return set.length === 0 ? NOTHING : { kind: "set", set };
}

/** Exactly this text, or if `caseless`, this text in any case. */
export function literal(text: string, caseless = false): Regex {
  const sets = Array.from(text, (character) => single(codePointOf(character)));
  return sequence(sets.map((set) => anyOf(caseless ? foldCase(set) : set)));
}

/** The parts one after another. Inner sequences stay whole, so that macros remain shared. */
export function sequence(parts: readonly Regex[]): Regex {
  if (parts.includes(NOTHING)) return NOTHING;
  const kept = parts.filter((part) => part !== EMPTY);
  return kept.length > 1 ? { kind: "sequence", parts: kept } : (kept[0] ?? EMPTY);
}

/** Any one of the parts. A choice among single code points becomes a set. */
export function choice(parts: readonly Regex[]): Regex {
  const kept = parts.filter((part) => part !== NOTHING);
  if (kept.length < 2) return kept[0] ?? NOTHING;
  if (kept.includes(EMPTY)) return repeat(choice(kept.filter((part) => part !== EMPTY)), 0, 1);
  if (kept.every((part) => part.kind === "set")) return anyOf(unionOf(kept.map(({ set }) => set)));
  return { kind: "choice", parts: kept };
}

/** From `min` to `max` matches of the body; `max` may be `Infinity`. */
export function repeat(body: Regex, min: number, max: number): Regex {
  if (max === 0 || body === EMPTY) return EMPTY;
  if (body === NOTHING) return min === 0 ? EMPTY : NOTHING;
  return min === 1 && max === 1 ? body : { kind: "repeat", body, min, max };
}

/** The same expression, ignoring case. */
export function ignoreCase(regex: Regex): Regex {
  const folded = caselessForms.get(regex) ?? foldParts(regex);
  caselessForms.set(regex, folded);
  return folded;
}

function foldParts(regex: Regex): Regex {
  if (regex.kind === "set") return anyOf(foldClass(regex.set, isNegated(regex.set)));
  if (regex.kind === "repeat") return repeat(ignoreCase(regex.body), regex.min, regex.max);
  return (regex.kind === "choice" ? choice : sequence)(regex.parts.map(ignoreCase));
}

/** Whether the empty text matches. */
export function matchesEmpty(regex: Regex): boolean {
  switch (regex.kind) {
    case "set":
      return false;
    case "sequence":
      return regex.parts.every(matchesEmpty);
    case "choice":
      return regex.parts.some(matchesEmpty);
    case "repeat":
      return regex.min === 0 || matchesEmpty(regex.body);
  }
}

/** The text that matches, if there is exactly one. */
export function onlyText(regex: Regex): string | undefined {
  if (regex.kind === "set") {
    const member = onlyMember(regex.set);
    return member === undefined ? undefined : String.fromCodePoint(member);
  }
  if (regex.kind === "repeat") {
    return regex.min === regex.max ? onlyText(regex.body)?.repeat(regex.min) : undefined;
  }
  const texts = regex.parts.map(onlyText);
  if (regex.kind === "choice") return new Set(texts).size === 1 ? texts[0] : undefined;
  return texts.includes(undefined) ? undefined : texts.join("");
}

/** Whether the whole of `text` matches, or if `caseless`, that text in some case. */
export function matchesText(regex: Regex, text: string, caseless = false): boolean {
  const codePoints = Array.from(text, codePointOf);
  const takes = (set: CodePointSet, codePoint: number): boolean =>
    contains(set, codePoint) ||
    (caseless && casesOf(codePoint).some((other) => contains(set, other)));
  // Without this memory, nested repeats would take exponential time.
  const repeatEnds = new Map<Regex, number[][]>();

  function ends(node: Regex, starts: number[]): number[] {
    if (starts.length === 0) return starts;
    switch (node.kind) {
      case "set":
        return starts
          .filter((start) => start < codePoints.length && takes(node.set, codePoints[start]))
          .map((start) => start + 1);
      case "sequence":
        return node.parts.reduce((reached, part) => ends(part, reached), starts);
      case "choice":
        return [...new Set(node.parts.flatMap((part) => ends(part, starts)))];
      case "repeat":
        return [...new Set(starts.flatMap((start) => endsOfRepeat(node, start)))];
    }
  }

  function endsOfRepeat(node: Repeat, start: number): number[] {
    const known = repeatEnds.get(node) ?? [];
    repeatEnds.set(node, known);
    if (known[start]) return known[start];
    let frontier = [start];
    for (let count = 0; count < node.min; count++) frontier = ends(node.body, frontier);
    const reached = new Set(frontier);
    for (let count = node.min; count < node.max && frontier.length > 0; count++) {
      frontier = ends(node.body, frontier).filter((end) => !reached.has(end));
      for (const end of frontier) reached.add(end);
    }
    known[start] = [...reached];
    return known[start];
  }

  return ends(regex, [0]).includes(codePoints.length);
}

/**
 * A shortest text that could be a token, so never the empty one, in characters that read well.
 * `undefined` if there is none.
 */
export function shortestText(regex: Regex): string | undefined {
  if (regex.kind === "set") return String.fromCodePoint(readableMember(regex.set));
  if (regex.kind === "repeat") {
    return shortestText(regex.body)?.repeat(matchesEmpty(regex) ? 1 : regex.min);
  }
  if (regex.kind === "sequence" && !matchesEmpty(regex)) {
    return regex.parts.map((part) => (matchesEmpty(part) ? "" : shortestText(part))).join("");
  }
  const texts = regex.parts.flatMap((part) => shortestText(part) ?? []);
  return texts.sort((a, b) => [...a].length - [...b].length)[0];
}

function readableMember(set: CodePointSet): number {
  for (const [first, last] of ["az", "19", "AZ", "!~", "  ", "\n\n", "\u00a1\ud7ff"]) {
    const readable = intersection(set, range(codePointOf(first), codePointOf(last)));
    if (readable.length > 0) return readable[0];
  }
  return set[0];
}
