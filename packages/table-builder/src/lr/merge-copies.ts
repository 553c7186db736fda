/**
 * Undoes needless splits. IELR decides while its lookaheads are still growing, and counts paths that
 * a priority will cut, so the result depends on the order of the walk. With the final lookaheads,
 * two copies can be one if no live state loses an outcome, and the same holds of their successors.
 */

import type { Grammar } from "../grammar/grammar.ts";
import { type Automaton, reachablePart, type State } from "./automaton.ts";
import { type Contest, canMerge } from "./contests.ts";
import { lastItem } from "./items.ts";
import { lalrLookaheads } from "./lookaheads.ts";
import { SHIFT } from "./resolve.ts";
import { settle } from "./settle.ts";

/** Transitions that may be compared. Stopping early only leaves the automaton larger. */
const MOST_STEPS = 1_000_000;

export function mergeCopies(
  grammar: Grammar,
  split: Automaton,
  contestsOf: (state: State) => readonly Contest[],
): Automaton {
  const { items, states } = split;
  const lookaheads = lalrLookaheads(split);
  const { live, conflicts } = settle(grammar, split, lookaheads);
  const present = (state: number, { terminal, actions }: Contest): boolean[] =>
    actions.map(
      (a) =>
        a === SHIFT || lookaheads.sets.has(lookaheads.rowOf(state, lastItem(items, a)), terminal),
    );
  const agree = (copies: readonly number[]): boolean =>
    contestsOf(states[copies[0]]).every((contest) => {
      const sides = copies.map((copy) => present(copy, contest));
      return canMerge(
        contest,
        sides,
        sides.filter((_, index) => live[copies[index]]),
      );
    });

  // For each state, the states that it has been merged with. The first stands for them all.
  const classes = states.map((_, state): readonly number[] => [state]);
  let steps = 0;
  const tryMerging = (a: number, b: number): void => {
    const changed = new Map<number, readonly number[]>();
    const pairs = [[a, b]];
    for (const pair of pairs) {
      const [ours, theirs] = pair.map((state) => changed.get(state) ?? classes[state]);
      if (ours === theirs) continue;
      const merged = [...ours, ...theirs];
      const [{ targets }, other] = pair.map((state) => states[state]);
      steps += merged.length + targets.length;
      if (!agree(merged)) return;
      for (const state of merged) changed.set(state, merged);
      for (const [i, target] of targets.entries()) {
        if (target !== other.targets[i]) pairs.push([target, other.targets[i]]);
      }
    }
    for (const [state, merged] of changed) classes[state] = merged;
  };

  const earlierCopies = new Map<State["kernel"], number[]>();
  for (const [state, { kernel }] of states.entries()) {
    if (!live[state]) continue;
    const earlier = earlierCopies.get(kernel) ?? [];
    for (const other of earlier) if (steps < MOST_STEPS) tryMerging(other, state);
    earlier.push(state);
    earlierCopies.set(kernel, earlier);
  }
  const merged = reachablePart(split, (state) => classes[state][0]);
  if (conflicts.length > 0 || merged.states.length === states.length) return merged;
  // A conflict of a dead copy comes to life if that is merged with a live one.
  return settle(grammar, merged, lalrLookaheads(merged)).conflicts.length > 0 ? split : merged;
}
