/** The ways past an error other than a search: all take time linear in what they skip or close. */

import { Readings } from "../glr/readings.ts";
import { END_TERMINAL } from "../tables/format.ts";
import { completionOf } from "./completion.ts";
import { CONFIRMING_SHIFTS } from "./search.ts";
import type { Attempt } from "./trial.ts";

/** How many insertions skipping may make to close the constructs that it leaves. */
const LONGEST_CLOSING = 16;
const MOST_PLANS = 4;
const SINGLE_POPS = 8;
/** A completion is planned over the whole stack. Before the end of input, a deeper one gets none. */
export const DEEPEST_PLANNED = 2000;

/** Tatoo's way: pop until the `error` terminal can come, then skip until a token can. */
export function useErrorTerminal(error: Attempt, terminal: number): Attempt | undefined {
  let popped: Attempt | undefined = error;
  while (popped && !popped.stack.accepts(terminal)) popped = popped.pop();
  let attempt = popped?.insert(terminal);
  while (attempt && !attempt.goesOn(1)) attempt = attempt.delete();
  return attempt;
}

/**
 * Skips to the first token at which parsing can go on, with as few constructs closed as it takes:
 * Röhrich, "Methods for the automatic construction of error correcting parsers" (1980).
 */
export function skipAhead(error: Attempt): Attempt | undefined {
  const closing = shortClosing(error);
  for (let skipped: Attempt | undefined = error; skipped; skipped = skipped.delete()) {
    if (skipped.token.terminal === END_TERMINAL) return closeAtEnd(skipped);
    for (const attempt of closingsOf(skipped, closing)) {
      if (attempt !== error && attempt.goesOn(CONFIRMING_SHIFTS)) return attempt;
    }
  }
  return undefined;
}

/** The first terminals of the shortest completion. */
export function shortClosing({ stack }: Attempt): number[] {
  if (stack.depth > DEEPEST_PLANNED) return [];
  return completionOf(stack)?.slice(0, LONGEST_CLOSING) ?? [];
}

/** `open` itself, and then with more and more of `closing` inserted. */
export function* closingsOf(open: Attempt, closing: readonly number[]): Generator<Attempt> {
  let attempt: Attempt | undefined = open;
  for (let count = 0; attempt; attempt = attempt.insert(closing[count++] ?? END_TERMINAL)) {
    yield attempt;
  }
}

/** Closes every open construct. */
export function closeAll(error: Attempt): Attempt | undefined {
  return complete(withoutDeadEnd(error));
}

/** At the end of input, also deletes the line ends and dedents that closing has not used. */
export function closeAtEnd(error: Attempt): Attempt | undefined {
  let closed = closeAll(error);
  for (let next = closed?.delete(); next; next = next.delete()) closed = next;
  return closed;
}

/** Priorities can make a prefix impossible to complete. More and more of it is then given up. */
export function withoutDeadEnd(error: Attempt): Attempt {
  let open = error;
  // One symbol at a time at first, so as not to give up more than need be; then twice as many.
  for (let round = 0; open.stack.depth > 0 && !complete(open); round++) {
    for (let count = 0; count < 2 ** (round - SINGLE_POPS); count++) open = open.pop() ?? open;
  }
  return open;
}

/** Follows the shortest completion, and plans anew where a priority turns the parser off it. */
function complete(open: Attempt): Attempt | undefined {
  let attempt = open;
  for (let plans = 0; plans < MOST_PLANS; plans++) {
    const plan = completionOf(attempt.stack) ?? [];
    for (const [index, terminal] of plan.entries()) {
      // A terminal for which the next one implies another need not be made up.
      const next = plan[index + 1] ?? END_TERMINAL;
      if (attempt.stack instanceof Readings && attempt.stack.impliedBefore(next)?.length) continue;
      // Line ends and dedents that are due anyway need not be made up.
      const isDue = attempt.indentation !== undefined && attempt.token.terminal === terminal;
      const closed = isDue ? attempt.shift() : attempt.insert(terminal);
      if (!closed) break;
      attempt = closed;
    }
    if (attempt.stack.accepts(END_TERMINAL)) return attempt;
  }
  return undefined;
}
