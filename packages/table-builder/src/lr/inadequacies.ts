import type { Grammar } from "../grammar/grammar.ts";
import { inVersion } from "../grammar/versions.ts";
import { type Automaton, successor } from "./automaton.ts";
import type { Lookaheads } from "./lookaheads.ts";
import { resolve, SHIFT } from "./resolve.ts";
import { inadequateCells, statesInVersion, withLookaheads } from "./settle.ts";

/**
 * A cell of the table that has several actions before priorities are applied, in Denny and Malloy's
 * term. A reduction among them may be valid on only some of the paths that lead to the state.
 */
export interface Inadequacy {
  /** Cells that differ only in their state are one inadequacy. */
  readonly id: number;
  readonly terminal: number;
  readonly actions: readonly number[];
  /** For each version, the action that wins among those that `present` flags. */
  outcome(present: readonly boolean[]): readonly (number | undefined)[];
}

/** The inadequacies of each state. */
export function findInadequacies(
  grammar: Grammar,
  automaton: Automaton,
  lookaheads: Lookaheads,
): Inadequacy[][] {
  const versions = grammar.versions.map((_, version) => {
    const belongs = inVersion(grammar, version);
    return { belongs, hasState: statesInVersion(automaton, belongs) };
  });
  const inadequacies = new Map<string, Inadequacy>();
  return automaton.states.map((whole, state) => {
    const reductions = withLookaheads(automaton, lookaheads, state, whole.reductions);
    return inadequateCells(whole, reductions).map(([terminal, actions]) => {
      const allowed = versions.map(({ belongs, hasState }) =>
        actions.map((a) => (a === SHIFT ? hasState[successor(whole, terminal)] : belongs(a))),
      );
      const outcomes = new Map<string, (number | undefined)[]>();
      const outcome: Inadequacy["outcome"] = (present) => {
        const key = present.join();
        const winners =
          outcomes.get(key) ??
          allowed.map((inThisVersion) => {
            const competing = actions.filter((_, i) => present[i] && inThisVersion[i]);
            return competing.length > 0 ? resolve(grammar, terminal, competing).action : undefined;
          });
        outcomes.set(key, winners);
        return winners;
      };
      const key = `${terminal} ${actions} ${allowed}`;
      const inadequacy = inadequacies.get(key) ?? {
        id: inadequacies.size,
        terminal,
        actions,
        outcome,
      };
      inadequacies.set(key, inadequacy);
      return inadequacy;
    });
  });
}

/**
 * Whether merging several copies of a cell leaves each copy's outcome unchanged. Each of `sides`
 * flags the actions that one copy has.
 */
export function canMerge(inadequacy: Inadequacy, sides: readonly (readonly boolean[])[]): boolean {
  if (sides.every((side) => side.every((present, i) => present === sides[0][i]))) return true;
  const merged = inadequacy.outcome(
    inadequacy.actions.map((_, i) => sides.some((side) => side[i])),
  );
  return sides.every((side) =>
    inadequacy
      .outcome(side)
      .every((action, version) => action === undefined || action === merged[version]),
  );
}
