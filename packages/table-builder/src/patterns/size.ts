/** How large an expression is once its macros and counts are written out, without doing so. */

import type { Limits } from "../limits.ts";
import type { Regex } from "./pattern.ts";

export interface Size {
  /** Characters, classes and repetitions. */
  readonly length: number;
  /** The depth of brackets. */
  readonly nesting: number;
}

const LEAF: Size = { length: 1, nesting: 0 };
const TIGHTNESS = { choice: 0, sequence: 1, repeat: 2, set: 3 };
const sizes = new WeakMap<Regex, Size>();

/** The greatest length of all patterns together. Words that share a prefix share DFA states. */
export function maxLength(limits: Limits): number {
  return 8 * limits.maxDfaStates;
}

/** Takes time in the number of nodes that have not been measured before. */
export function sizeOf(regex: Regex): Size {
  if (regex.kind === "set") return LEAF;
  const known = sizes.get(regex);
  if (known) return known;
  let length = 0;
  let nesting = 0;
  for (const part of regex.kind === "repeat" ? [regex.body] : regex.parts) {
    const inner = sizeOf(part);
    const bracketed = TIGHTNESS[part.kind] <= TIGHTNESS[regex.kind];
    length += inner.length;
    nesting = Math.max(nesting, inner.nesting + Number(bracketed));
  }
  if (regex.kind === "repeat") {
    length = 1 + length * (regex.max === Infinity ? Math.max(1, regex.min) : regex.max);
  }
  const size = { length, nesting };
  sizes.set(regex, size);
  return size;
}
