/**
 * The tables hold no right-hand sides, so that a bundle which only parses does not pay for them. They
 * are read back from the automaton: every path into a state that reduces spells the production.
 */

import type { ProductionId, SymbolId } from "../tables/ids.ts";
import { ACCEPT, type ActionTable, ERROR, flipReduction } from "./action-table.ts";
import { Choices } from "./choices.ts";

export interface Production {
  readonly id: ProductionId;
  readonly left: SymbolId;
  readonly right: readonly SymbolId[];
}

/** The productions that the table can reduce. */
export function readProductions(table: ActionTable): Production[] {
  const { starts, terminals, nonTerminals } = table.tables;
  const predecessors = new Map(starts.map(({ name }) => [table.startState(name), 0]));
  const choices = Choices.of(table);
  const productions = new Map<number, Production>();
  for (const state of predecessors.keys()) {
    for (let symbol = 0; symbol < terminals.length + nonTerminals.length; symbol++) {
      if (table.cells[state + symbol] === ERROR) continue;
      for (const action of choices.actions(state, symbol)) {
        if (action > 0 && !predecessors.has(action)) predecessors.set(action, state);
        if (action >= ACCEPT || productions.has(action)) continue;
        const [length, left] = table.productions.subarray(2 * flipReduction(action));
        const right: number[] = [];
        for (let on = state; right.length < length; on = predecessors.get(on) ?? on) {
          right.unshift(table.entrySymbol(on));
        }
        productions.set(action, { id: flipReduction(action), left, right });
      }
    }
  }
  return [...productions.values()];
}
