/**
 * What the dense table cannot hold: several actions on one terminal, and actions that depend on a
 * line end. Their cells hold `ACCEPT`, at which the kernel stops.
 */

import {
  ACCEPT_CODE,
  AFTER_LINE_END,
  type Implication,
  ON_SAME_LINE,
  type Tables,
  USUAL_SHIFT,
} from "../tables/format.ts";
import type { LrState, SymbolId, TerminalId } from "../tables/ids.ts";
import { unpack } from "../tables/packing.ts";
import { ACCEPT, type ActionTable, ERROR, flipReduction } from "./action-table.ts";

/** The actions on one terminal in one state. */
export interface Choice {
  readonly onSameLine: readonly number[];
  readonly afterLineEnd: readonly number[];
}

export interface ImpliedTerminal extends Implication {
  readonly terminal: TerminalId;
}

/** Whether a grammar needs more than an LR parser: it has choices, or implied tokens. */
export function isGeneral({ choices, terminals }: Tables): boolean {
  return choices !== undefined || terminals.some(({ implied }) => implied);
}

const cache = /* @__PURE__ */ new WeakMap<ActionTable, Choices>();

export class Choices {
  readonly implied: readonly ImpliedTerminal[];
  /** Whether some action depends on a line end. */
  hasConditions = false;
  /** By cell. */
  readonly #choices = new Map<number, Choice>();

  /** This also tells the table by which symbol the targets of their shifts are entered. */
  static of(table: ActionTable): Choices {
    const choices = cache.get(table) ?? new Choices(table);
    cache.set(table, choices);
    return choices;
  }

  private constructor(readonly table: ActionTable) {
    const { tables } = table;
    this.implied = tables.terminals.flatMap(({ implied }, terminal) =>
      implied ? [{ ...implied, terminal }] : [],
    );
    if (tables.choices !== undefined) this.#fill(unpack(tables.choices));
  }

  /** Undefined if the cell's own action is the only one. */
  at(state: LrState, terminal: TerminalId): Choice | undefined {
    return this.#choices.get(state + terminal);
  }

  /** The target of the shift in a choice. */
  shift(state: LrState, terminal: TerminalId): LrState {
    return this.at(state, terminal)?.onSameLine.find((action) => action > 0) ?? ERROR;
  }

  /** Every action on a symbol, whatever its condition. */
  actions(state: LrState, symbol: SymbolId): readonly number[] {
    const action = this.table.cells[state + symbol];
    const choice = action === ACCEPT ? this.#choices.get(state + symbol) : undefined;
    if (choice) return [...new Set([...choice.onSameLine, ...choice.afterLineEnd])];
    return action === ERROR ? [] : [action];
  }

  #fill(choicesOfRow: readonly number[][]): void {
    const { table } = this;
    const { tables } = table;
    const symbolSets = unpack(tables.symbolSets);
    const [usualTargets] = unpack(tables.usualTargets);
    const [rowOfState] = unpack(tables.versions[table.version].rowOfState);
    rowOfState.forEach((row, number) => {
      const triples = choicesOfRow[row];
      for (let at = 0; at < triples.length; at += 3) {
        const [set, condition, code] = triples.slice(at, at + 3);
        let terminal = 0;
        for (const gap of symbolSets[set]) {
          terminal += gap;
          let action = code === ACCEPT_CODE ? ACCEPT : flipReduction((code - 3) / 2);
          if (code === USUAL_SHIFT || (code !== ACCEPT_CODE && code % 2 === 0)) {
            const target = code === USUAL_SHIFT ? usualTargets[terminal] : (code - 2) / 2;
            table.entrySymbols[target] = terminal;
            action = table.stateAt(target);
          }
          this.#add(table.stateAt(number) + terminal, condition, action);
        }
      }
    });
  }

  #add(cell: number, condition: number, action: number): void {
    const { onSameLine = [], afterLineEnd = [] } = this.#choices.get(cell) ?? {};
    this.hasConditions ||= condition === ON_SAME_LINE;
    this.#choices.set(cell, {
      onSameLine: condition === AFTER_LINE_END ? onSameLine : [...onSameLine, action],
      afterLineEnd: condition === ON_SAME_LINE ? afterLineEnd : [...afterLineEnd, action],
    });
  }
}
