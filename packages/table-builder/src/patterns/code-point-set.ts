import type { CodePointSet } from "./pattern.ts";

/** One past the last code point. */
export const CODE_POINT_END = 0x110000;

/** Every code point. */
export const ANY: CodePointSet = [0, CODE_POINT_END];

/** CR and LF, the characters that `^` and `$` look for. */
export const LINE_ENDS: CodePointSet = [0x0a, 0x0b, 0x0d, 0x0e];

/** The code points from `first` to `last`, both included. */
export function range(first: number, last: number): CodePointSet {
  return first <= last ? [first, last + 1] : [];
}

/** The set of one code point. */
export function single(codePoint: number): CodePointSet {
  return [codePoint, codePoint + 1];
}

/** The code point with which `text` begins. */
export function codePointOf(text: string): number {
  return text.codePointAt(0) ?? 0;
}

/** The runs of a set, each as its first and last code point. */
export function rangesOf(set: CodePointSet): [first: number, last: number][] {
  const ranges: [number, number][] = [];
  for (let index = 0; index < set.length; index += 2) ranges.push([set[index], set[index + 1] - 1]);
  return ranges;
}

/** The code points that are in any of the sets. */
export function union(...sets: CodePointSet[]): CodePointSet {
  return unionOf(sets);
}

/** As `union`, for a list of any length. */
export function unionOf(sets: readonly CodePointSet[]): CodePointSet {
  if (sets.length === 1) return sets[0];
  const ranges = [...new Set(sets)].flatMap(rangesOf).sort((a, b) => a[0] - b[0]);
  const bounds: number[] = [];
  for (const [first, last] of ranges) {
    const top = bounds.length - 1;
    if (top > 0 && first <= bounds[top]) bounds[top] = Math.max(bounds[top], last + 1);
    else bounds.push(first, last + 1);
  }
  return bounds;
}

/** The code points that are not in the set. */
export function complement(set: CodePointSet): CodePointSet {
  const bounds = set[0] === 0 ? set.slice(1) : [0, ...set];
  return bounds.at(-1) === CODE_POINT_END ? bounds.slice(0, -1) : [...bounds, CODE_POINT_END];
}

/** The code points of `set` that are not in `removed`. */
export function difference(set: CodePointSet, removed: CodePointSet): CodePointSet {
  return complement(union(complement(set), removed));
}

/** The code points that are in both sets. */
export function intersection(a: CodePointSet, b: CodePointSet): CodePointSet {
  return difference(a, complement(b));
}

/** How many of the ascending `bounds` are at or below `codePoint`. */
export function rank(bounds: ArrayLike<number>, codePoint: number): number {
  let low = 0;
  let high = bounds.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (bounds[middle] <= codePoint) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Whether the code point is in the set. */
export function contains(set: CodePointSet, codePoint: number): boolean {
  return rank(set, codePoint) % 2 === 1;
}

/** Whether all of `part` is in `set`. */
export function includes(set: CodePointSet, part: CodePointSet): boolean {
  return rangesOf(part).every(([first, last]) => {
    const index = rank(set, first);
    return index % 2 === 1 && last < set[index];
  });
}

/** The only member of the set, if it has just one. */
export function onlyMember(set: CodePointSet): number | undefined {
  return set.length === 2 && set[1] === set[0] + 1 ? set[0] : undefined;
}

/** Whether the set runs to the last code point, as one that was written `[^...]` does. */
export function isNegated(set: CodePointSet): boolean {
  return set.at(-1) === CODE_POINT_END;
}
