import { quote } from "@shiftwork/runtime";

/** Longer names are not worth the quadratic comparison. */
const LONGEST_NAME = 64;

/** The help text for a misspelt name, if one of the candidates is near it. */
export function didYouMean(name: string, candidates: Iterable<string>): string | undefined {
  const nearest = nearestName(name, candidates);
  return nearest === undefined ? undefined : `did you mean ${quote(nearest)}?`;
}

/** The first of the nearest candidates, allowing one slip in three letters and any letter case. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  if (name.length > LONGEST_NAME) return undefined;
  const lowerCase = name.toLowerCase();
  let nearest: string | undefined;
  let bound = Math.floor(name.length / 3) + 1;
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) >= bound) continue;
    const distance = editDistance(lowerCase, candidate.toLowerCase());
    if (distance < bound) [nearest, bound] = [candidate, distance];
  }
  return nearest;
}

/** Insertions, deletions, replacements and swaps of neighbours (optimal string alignment). */
function editDistance(from: string, to: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 0; row < from.length; row++) {
    const current = [row + 1];
    for (let column = 0; column < to.length; column++) {
      const replaced = previous[column] + (from[row] === to[column] ? 0 : 1);
      const isSwap = from[row] === to[column - 1] && from[row - 1] === to[column];
      const swapped = isSwap ? twoBack[column - 1] + 1 : replaced;
      current.push(Math.min(replaced, swapped, previous[column + 1] + 1, current[column] + 1));
    }
    [twoBack, previous] = [previous, current];
  }
  return previous[to.length];
}
