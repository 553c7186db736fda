/** Tatoo and Grammatica match UTF-16 units, and we match code points. These keep the meaning. */

import { CODE_POINT_END, includes, range, rangesOf, union, unionOf } from "./code-point-set.ts";
import type { CodePointSet, Regex } from "./pattern.ts";
import { anyOf } from "./regex.ts";
import { bracedEscape } from "./unicode.ts";

const HIGH: CodePointSet = [0xd800, 0xdc00];
const LOW: CodePointSet = [0xdc00, 0xe000];
const MOST_RANGES_SHOWN = 8;

export function isSurrogate(codePoint: number): boolean {
  return codePoint >= HIGH[0] && codePoint < LOW[1];
}

/** A class that lists every surrogate matched astral characters, so it still does. */
export function withAstral(listed: CodePointSet): CodePointSet {
  const coversSurrogates = includes(listed, HIGH) && includes(listed, LOW);
  return coversSurrogates ? union(listed, [0x10000, CODE_POINT_END]) : listed;
}

/**
 * Joins each set of high surrogates with the set of low ones after it, as in
 * `\ud83d[\ude00-\ude4f]`.
 */
export function joinSurrogates(parts: readonly Regex[]): Regex[] {
  const joined: Regex[] = [];
  for (const part of parts) {
    const high = setWithin(joined.at(-1), HIGH);
    const low = setWithin(part, LOW);
    if (high && low) joined[joined.length - 1] = anyOf(pairsOf(high, low));
    else joined.push(part);
  }
  return joined;
}

/** The class of the characters that a high and a low set make together, if it is short. */
export function pairedClass(halves: readonly Regex[]): string | undefined {
  const joined = joinSurrogates(halves);
  const [whole] = joined;
  if (joined.length === halves.length || whole.kind !== "set") return undefined;
  const ranges = rangesOf(whole.set).map((ends) => [...new Set(ends)].map(bracedEscape).join("-"));
  return ranges.length <= MOST_RANGES_SHOWN ? `[${ranges.join("")}]` : undefined;
}

function setWithin(regex: Regex | undefined, bounds: CodePointSet): CodePointSet | undefined {
  return regex?.kind === "set" && includes(bounds, regex.set) ? regex.set : undefined;
}

function pairsOf(highs: CodePointSet, lows: CodePointSet): CodePointSet {
  const pairs: CodePointSet[] = [];
  for (const [firstHigh, lastHigh] of rangesOf(highs)) {
    for (let high = firstHigh; high <= lastHigh; high++) {
      const base = 0x10000 + (high - HIGH[0]) * 0x400 - LOW[0];
      for (const [first, last] of rangesOf(lows)) pairs.push(range(base + first, base + last));
    }
  }
  return unionOf(pairs);
}
