/**
 * Undoes needless splits. IELR decides while its lookaheads are still growing, and counts paths that
 * a priority will cut, so the result depends on the order of the walk. With the final lookaheads,
 * two copies can be one if neither loses an outcome, and the same holds of their successors.
 */

import { reach } from "../analysis/digraph.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { type Automaton, reachablePart, type State, search } from "./automaton.ts";
import { canMerge, type Inadequacy } from "./inadequacies.ts";
import { lastItem } from "./items.ts";
import { lalrLookaheads } from "./lookaheads.ts";
import { SHIFT } from "./resolve.ts";
import { settle } from "./settle.ts";

/** Transitions that may be compared. Stopping early only leaves the automaton larger. */
const MOST_STEPS = 1_000_000;

/** Marks the transitions that no parser takes, so that lookaheads no longer come by way of them. */
export function markCuts(grammar: Grammar, automaton: Automaton): Automaton {
  const { table } = settle(grammar, automaton, lalrLookaheads(automaton));
  const states = automaton.states.map((whole, state) => {
    const rows = table.rows.map((ofVersion) => ofVersion[state]);
    if (rows.some(({ shiftSymbols }) => shiftSymbols.length === whole.symbols.length)) return whole;
    const cut = whole.symbols.filter((symbol) =>
      rows.every((row) => search(row.shiftSymbols, symbol) < 0),
    );
    return { ...whole, cut: new Set(cut) };
  });
  return { ...automaton, states };
}

/** `split` has its cuts marked. Copies are the states with one and the same kernel. */
export function mergeCopies(
  split: Automaton,
  inadequaciesOf: (state: State) => readonly Inadequacy[],
): Automaton {
  const { items, states } = split;
  const { sets, rowOf } = lalrLookaheads(split);
  const present = (state: number, { terminal, actions }: Inadequacy): boolean[] =>
    actions.map((a) => a === SHIFT || sets.has(rowOf(state, lastItem(items, a)), terminal));
  const agree = (copies: readonly number[]): boolean =>
    inadequaciesOf(states[copies[0]]).every((inadequacy) =>
      canMerge(
        inadequacy,
        copies.map((copy) => present(copy, inadequacy)),
      ),
    );
  const uncutTargets = ({ symbols, targets, cut }: State): Int32Array =>
    cut ? targets.filter((_, i) => !cut.has(symbols[i])) : targets;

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
      steps += merged.length + states[merged[0]].targets.length;
      if (!agree(merged)) return;
      for (const state of merged) changed.set(state, merged);
      // Copies that agree have the same cuts.
      const [targets, others] = pair.map((state) => uncutTargets(states[state]));
      for (const [i, target] of targets.entries())
        if (target !== others[i]) pairs.push([target, others[i]]);
    }
    for (const [state, merged] of changed) classes[state] = merged;
  };

  const earlierCopies = new Map<State["kernel"], number[]>();
  for (const state of reach(Array(split.startCount).keys(), (from) => uncutTargets(states[from]))) {
    const earlier = earlierCopies.get(states[state].kernel) ?? [];
    for (const other of earlier) if (steps < MOST_STEPS) tryMerging(other, state);
    earlier.push(state);
    earlierCopies.set(states[state].kernel, earlier);
  }
  return reachablePart(split, (state) => classes[state][0]);
}
