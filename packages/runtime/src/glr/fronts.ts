/**
 * Readings may cut the text into different tokens, so they need not all be at one place. Those that
 * are form a **front**. The front that is furthest behind moves first, so fronts that come to the same
 * place meet there, and are joined.
 */

import { COMMENT } from "../lexer/automaton.ts";
import type { IndentState } from "../lexer/indent-state.ts";
import type { Overrun } from "../lexer/lexer.ts";
import type { Sizes } from "../lexer/sizes.ts";
import type { Offset, RuleId } from "../tables/ids.ts";
import { Derivation } from "./derivation.ts";
import type { Head } from "./graph.ts";

/** What lies between the last token with text and a front. */
export interface Gap {
  /** A line end may lie after this offset; or it lay before, in text that may have left the window. */
  readonly start: Offset;
  readonly hadLineEnd: boolean;
  /** The last comment that has not been logged, with those before it. */
  readonly comments: Derivation | undefined;
}

export interface Front {
  readonly heads: readonly Head[];
  readonly gap: Gap;
  /** These are as in a `ParseState`. */
  readonly offset: Offset;
  readonly keptLength: number;
  readonly indentation: IndentState | undefined;
  readonly sizes: Sizes | undefined;
  readonly overrun: Overrun | undefined;
  /** Whether it has taken the end of input. */
  readonly isAccepted: boolean;
}

export function gapAfter(end: Offset): Gap {
  return { start: end, hadLineEnd: false, comments: undefined };
}

export function withComment(
  { start, hadLineEnd, comments }: Gap,
  rule: RuleId,
  from: Offset,
  to: Offset,
): Gap {
  return {
    start,
    hadLineEnd,
    comments: new Derivation(COMMENT + rule, comments, undefined, from, to),
  };
}

/** Adds a front to others, which are in the order of their offsets, the last first. */
export function addFront(fronts: Front[], front: Front): void {
  let index = fronts.length;
  for (; index > 0 && fronts[index - 1].offset <= front.offset; index--) {
    const other = fronts[index - 1];
    if (!areAlike(other, front)) continue;
    fronts[index - 1] = { ...other, heads: [...other.heads, ...front.heads] };
    return;
  }
  if (index === fronts.length) fronts.push(front);
  else fronts.splice(index, 0, front);
}

/** Whether the same tokens lie ahead of both, and the same comments behind. */
export function areAlike(first: Front, second: Front): boolean {
  const [a, b] = [first.gap, second.gap];
  return (
    first.offset === second.offset &&
    first.keptLength === second.keptLength &&
    a.start === b.start &&
    a.comments === b.comments &&
    (!first.indentation || !second.indentation || first.indentation.equals(second.indentation)) &&
    (!first.sizes || !second.sizes || first.sizes.equals(second.sizes))
  );
}
