import { indexOfName } from "../errors/names.ts";
import { quote } from "../errors/quoting.ts";
import { type ActionTable, ERROR, flipReduction } from "./action-table.ts";
import { EVENT, type Observer } from "./driver.ts";
import type { Engine } from "./engine.ts";
import type { Evaluation } from "./evaluation.ts";

/**
 * Takes each item out of the outermost lists of one non-terminal as soon as it is put in. The
 * driver has run ahead by then, so the tap follows the log on a stack of states of its own.
 */
export class ItemTap implements Observer {
  /** The helper symbols that collect the non-terminal. */
  private readonly lists: number[];
  private readonly states: number[] = [];
  /** The lowest slot whose state awaits such a list; those that begin higher up are nested. */
  private outermost = Number.POSITIVE_INFINITY;

  constructor(
    private readonly engine: Engine,
    private readonly evaluation: Evaluation,
    item: string,
    private readonly onItem: (item: unknown) => void,
  ) {
    const { terminals, nonTerminals } = engine.tables;
    const element = terminals.length + indexOfName(nonTerminals, item, "non-terminal");
    this.lists = nonTerminals.flatMap((entry, index) =>
      entry.element === element ? [terminals.length + index] : [],
    );
    if (this.lists.length === 0) throw new RangeError(`no \`*\` or \`+\` repeats ${quote(item)}`);
  }

  replay(log: Int32Array, from: number, to: number): void {
    const { states, evaluation } = this;
    const { table } = this.engine.driver;
    if (states.length === 0) this.enter(table, 0, this.engine.driver.states[0]);
    // Recovery may have given up symbols since the last batch.
    let top = evaluation.top;
    let replayed = from;
    for (let event = from; event < to; event += EVENT) {
      let symbol = log[event];
      if (symbol < 0) {
        const production = 2 * flipReduction(symbol);
        top -= table.productions[production];
        symbol = table.productions[production + 1];
      }
      const isOutermost = top === this.outermost;
      this.enter(table, top + 1, table.cells[states[top++] + symbol]);
      if (!isOutermost || !this.lists.includes(symbol)) continue;
      evaluation.replay(log, replayed, event + EVENT);
      replayed = event + EVENT;
      for (const item of (evaluation.topValue as unknown[]).splice(0)) this.onItem(item);
    }
    evaluation.replay(log, replayed, to);
  }

  private enter({ cells }: ActionTable, slot: number, state: number): void {
    this.states[slot] = state;
    if (slot > this.outermost) return;
    const awaitsList = this.lists.some((list) => cells[state + list] !== ERROR);
    this.outermost = awaitsList ? slot : Number.POSITIVE_INFINITY;
  }
}
