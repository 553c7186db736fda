import { inVersion } from "../analysis/versions.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { type Automaton, successor } from "./automaton.ts";
import type { Lookaheads } from "./lookaheads.ts";
import { resolve, SHIFT } from "./resolve.ts";
import { contestedCells, nativeStates, withLookaheads } from "./settle.ts";

/** A cell with several actions, not all of which need be there on every path to its state. */
export interface Contest {
  /** Cells that differ only in their state are one contest. */
  readonly id: number;
  readonly terminal: number;
  readonly actions: readonly number[];
  /** For each version, the action that wins if just the flagged ones are there. */
  outcome(present: readonly boolean[]): readonly (number | undefined)[];
}

/** The contests of each state. */
export function findContests(
  grammar: Grammar,
  automaton: Automaton,
  lookaheads: Lookaheads,
): Contest[][] {
  const versions = grammar.versions.map((_, version) => {
    const belongs = inVersion(grammar, version);
    return { belongs, native: nativeStates(automaton, belongs) };
  });
  const contests = new Map<string, Contest>();
  return automaton.states.map((whole, state) => {
    const reductions = withLookaheads(automaton, lookaheads, state, whole.reductions);
    return contestedCells(whole, reductions).map(([terminal, actions]) => {
      const allowed = versions.map(({ belongs, native }) =>
        actions.map((a) => (a === SHIFT ? native[successor(whole, terminal)] : belongs(a))),
      );
      const outcomes = new Map<string, (number | undefined)[]>();
      const outcome: Contest["outcome"] = (present) => {
        const key = present.join();
        const winners =
          outcomes.get(key) ??
          allowed.map((inThisVersion) => {
            const rivals = actions.filter((_, i) => present[i] && inThisVersion[i]);
            return rivals.length > 0 ? resolve(grammar, terminal, rivals).action : undefined;
          });
        outcomes.set(key, winners);
        return winners;
      };
      const key = `${terminal} ${actions} ${allowed}`;
      const contest = contests.get(key) ?? { id: contests.size, terminal, actions, outcome };
      contests.set(key, contest);
      return contest;
    });
  });
}

/** Whether one cell with the actions of all `sides` leaves each side the outcome that it has. */
export function canMerge(contest: Contest, sides: readonly (readonly boolean[])[]): boolean {
  if (sides.every((side) => side.every((present, i) => present === sides[0][i]))) return true;
  const merged = contest.outcome(contest.actions.map((_, i) => sides.some((side) => side[i])));
  return sides.every((side) =>
    contest
      .outcome(side)
      .every((action, version) => action === undefined || action === merged[version]),
  );
}
