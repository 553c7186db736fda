/** The ways past an error other than a search: all take time linear in what they skip or close. */

import { END_TERMINAL } from "../tables/format.ts";
import { completionOf } from "./completion.ts";
import { CONFIRMING_SHIFTS } from "./search.ts";
import type { Attempt } from "./trial.ts";

/** How many insertions skipping may make to close the constructs that it leaves. */
const LONGEST_CLOSING = 16;
const CLOSING_TRIES = 16;

/** Tatoo's way: pop until the `error` terminal can come, then skip until a token can. */
export function useErrorTerminal(error: Attempt, terminal: number): Attempt | undefined {
  let popped: Attempt | undefined = error;
  while (popped && !popped.stack.feed(terminal)) popped = popped.pop();
  let attempt = popped?.insert(terminal);
  while (attempt && !attempt.goesOn(1)) attempt = attempt.delete();
  return attempt;
}

/**
 * Skips to the first token at which parsing can go on, with as few constructs closed as it takes:
 * Röhrich, "Methods for the automatic construction of error correcting parsers" (1980).
 */
export function skipAhead(error: Attempt): Attempt | undefined {
  const closing = completionOf(error.stack)?.slice(0, LONGEST_CLOSING) ?? [];
  for (let skipped: Attempt | undefined = error; skipped; skipped = skipped.delete()) {
    if (skipped.token.terminal === END_TERMINAL) return closeAll(skipped);
    let attempt: Attempt | undefined = skipped;
    for (let count = 0; attempt; attempt = attempt.insert(closing[count++] ?? END_TERMINAL)) {
      if (attempt !== error && attempt.goesOn(CONFIRMING_SHIFTS)) return attempt;
    }
  }
  return undefined;
}

/** Closes every open construct, and skips whatever input is left. */
export function closeAll(error: Attempt): Attempt | undefined {
  let attempt: Attempt | undefined = error;
  for (let tries = 0; attempt && tries < CLOSING_TRIES; tries++) {
    const before: Attempt = attempt;
    for (const terminal of completionOf(attempt.stack) ?? []) {
      // Line ends and dedents that the layout still owes need not be made up.
      const isOwed: boolean = attempt.layout !== undefined && attempt.token.terminal === terminal;
      const closed: Attempt | undefined = isOwed ? attempt.shift() : attempt.insert(terminal);
      if (!closed) break;
      attempt = closed;
    }
    if (attempt.stack.feed(END_TERMINAL)) {
      for (let next = attempt.delete(); next; next = next.delete()) attempt = next;
      return attempt;
    }
    // A priority has turned the parser off the path. Plan anew from there, or from further down.
    if (attempt === before) attempt = attempt.pop();
  }
  return undefined;
}
