/** Finds the spurious conflicts: those that an algorithm with more exact lookaheads does not have. */

import { type Algorithm, type Construction, construct } from "../lr/construct.ts";
import { lastItem } from "../lr/items.ts";
import { ALWAYS, Origins } from "../lr/origins.ts";
import { SHIFT } from "../lr/resolve.ts";
import type { Conflict } from "../lr/settle.ts";
import type { Budget } from "./cheapest-first.ts";

const TOTAL_STEPS = 300_000;

/** For each conflict, the weakest algorithm that is known not to have it. */
export function findSufficientAlgorithms(built: Construction): (Algorithm | undefined)[] {
  const { grammar, algorithm, automaton, lookaheads, conflicts } = built;
  if (algorithm === "lr1") return [];
  const lalr = algorithm === "slr" ? construct(grammar, automaton.items, "lalr", Infinity) : built;
  const reductionsIn = new Map<string, Set<number>>();
  for (const conflict of lalr?.conflicts ?? []) {
    const actions = reductionsIn.get(cellOf(conflict)) ?? new Set();
    reductionsIn.set(cellOf(conflict), actions.add(conflict.actions[0]).add(conflict.actions[1]));
  }
  let origins: Origins | undefined;
  const budget = { steps: TOTAL_STEPS };
  // The conflicts of one cell share their answer.
  const isDisjoint = new Map<Set<number>, boolean>();
  return conflicts.map((conflict) => {
    const reductions = reductionsIn.get(cellOf(conflict));
    if (!reductions) return "lalr";
    // Merging states never brings a shift and a reduction together for the first time.
    if (conflict.actions[0] === SHIFT) return undefined;
    if (!isDisjoint.has(reductions)) {
      origins ??= new Origins(automaton, lookaheads);
      const items = [...reductions].map((production) => lastItem(automaton.items, production));
      isDisjoint.set(reductions, haveDisjointLookaheads(origins, conflict, items, budget));
    }
    return isDisjoint.get(reductions) ? "lr1" : undefined;
  });
}

const cellOf = ({ state, terminal, actions }: Conflict): string =>
  `${state} ${terminal} ${actions[0] === SHIFT}`;

/** Whether each path to the state gives the terminal as a lookahead to at most one of the items. */
function haveDisjointLookaheads(
  originFinder: Origins,
  { state, terminal }: Conflict,
  items: readonly number[],
  budget: Budget,
): boolean {
  const pending = [{ state, origins: items.map((item) => originFinder.of(state, item, terminal)) }];
  const seen = new Set<string>();
  for (let next = pending.pop(); next; next = pending.pop()) {
    const origins = next.origins.filter((origin) => origin.length > 0);
    if (origins.filter((origin) => origin === ALWAYS).length > 1 || --budget.steps < 0)
      return false;
    const key = `${next.state} ${origins.join(" ")}`;
    if (origins.length < 2 || seen.has(key)) continue;
    seen.add(key);
    for (const from of originFinder.predecessors[next.state]) {
      pending.push({
        state: from,
        origins: origins.map((origin) => originFinder.before(from, origin, terminal)),
      });
    }
  }
  return true;
}
