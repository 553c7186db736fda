/** Sorts conflicts into groups that one change to the grammar is likely to settle. */

import { components, emptyLists } from "../analysis/digraph.ts";
import { headOf, isHelper, spellingOf } from "../analysis/wording.ts";
import type { Algorithm, Construction } from "../lr/construct.ts";
import { SHIFT } from "../lr/resolve.ts";
import type { Conflict } from "../lr/settle.ts";
import { itemsOfAction } from "./example-finder.ts";
import { findSufficientAlgorithms } from "./spurious.ts";

export interface ConflictGroup {
  /** All shift/reduce or all reduce/reduce. */
  readonly conflicts: readonly Conflict[];
  /** The weakest algorithm that has none of them, if there is one. */
  readonly sufficientAlgorithm?: Algorithm;
}

/** The groups, in the order of their first productions. Those that need no change are left out. */
export function groupConflicts(built: Construction): ConflictGroup[] {
  const { conflicts } = built;
  const algorithms = findSufficientAlgorithms(built);
  const links = emptyLists(conflicts.length);
  const firstWith = new Map<string, number>();
  for (const [index, conflict] of conflicts.entries()) {
    for (const cause of causesOf(built, conflict)) {
      const key = `${algorithms[index]} ${cause}`;
      const first = firstWith.get(key) ?? index;
      firstWith.set(key, first);
      links[index].push(first);
      links[first].push(index);
    }
  }
  const inOrder = (a: Conflict, b: Conflict): number =>
    a.actions[1] - b.actions[1] || a.terminal - b.terminal || a.state - b.state;
  return components(links)
    .map((members) => ({
      conflicts: members.map((index) => conflicts[index]).sort(inOrder),
      sufficientAlgorithm: algorithms[members[0]],
    }))
    .filter((group) => !group.conflicts.every((conflict) => built.removable?.has(conflict)))
    .sort((a, b) => inOrder(a.conflicts[0], b.conflicts[0]));
}

/**
 * Conflicts that share a cause are in one group. The cause of a reduce/reduce conflict is its pair
 * of rules. A shift/reduce conflict has two: the production whose end is unclear, and the item that
 * can shift after any production of that rule, as an operator does.
 */
function causesOf({ grammar, automaton }: Construction, conflict: Conflict): string[] {
  const [first, second] = conflict.actions;
  const head = headOf(grammar, second);
  if (first !== SHIFT) {
    return [
      `rules ${[headOf(grammar, first), head].map((rule) => spellingOf(grammar, rule)).sort()}`,
    ];
  }
  const shifted = itemsOfAction(automaton, conflict, SHIFT);
  // To the author, the productions of a helper are one piece of text.
  const own = isHelper(grammar, head) ? `helper ${head}` : `production ${second}`;
  return [own, ...shifted.map((item) => `item ${item} after ${head}`)];
}
