/**
 * Validates the cheapest repair over a longer stretch of input. Three tokens can parse by luck: an
 * opening bracket lets much through, and each line after it is then an error of its own. So when
 * the cheapest repair soon meets another error, a longer run of insertions is preferred if it makes
 * that one vanish too. It deletes one token at most, so that it cannot hide a real second error by
 * dropping it.
 */

import { closingsOf, DEEPEST_PLANNED, shortClosing, withoutDeadEnd } from "./fallbacks.ts";
import { insertionsAfter } from "./search.ts";
import type { Attempt } from "./trial.ts";

/** A repair stands if so many tokens parse after it. */
export const HORIZON = 128;
/** If another error comes sooner, a rival repair must get so many tokens past that one. */
export const MARGIN = 12;

export function validatedRepair(error: Attempt, cheapest: Attempt, budget: number): Attempt {
  if (cheapest.goesOn(HORIZON)) return cheapest;
  const deadline = error.tokens.steps + budget;
  // An attempt that joins the path of one that failed will fail too.
  const failed = new Set<number>();
  const follow = (from: Attempt, until: number): Attempt => {
    let attempt = from;
    while (attempt.position <= until && !failed.has(attempt.key(0))) {
      failed.add(attempt.key(0));
      attempt = attempt.shift() ?? attempt;
    }
    return attempt;
  };
  const obstacle = follow(cheapest, Infinity).position;
  for (const inserted of candidates(error)) {
    for (const attempt of [inserted, inserted.delete()]) {
      if (!attempt || attempt === error) continue;
      const last = follow(attempt, obstacle);
      if (last.isAccepted || (last.position > obstacle && last.goesOn(MARGIN))) return attempt;
    }
    if (error.tokens.steps > deadline) break;
  }
  return cheapest;
}

/** The runs of insertions: first those that close what is open, then all, the shortest first. */
function* candidates(error: Attempt): Generator<Attempt> {
  const open = error.stack.depth > DEEPEST_PLANNED ? error : withoutDeadEnd(error);
  yield* closingsOf(open, shortClosing(open));
  const seen = new Set<number>();
  const queue = [error];
  for (const attempt of queue) {
    for (const inserted of insertionsAfter(attempt)) {
      if (seen.has(inserted.key(0))) continue;
      seen.add(inserted.key(0));
      queue.push(inserted);
      yield inserted;
    }
  }
}
