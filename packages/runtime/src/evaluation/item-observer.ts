import type { MadeUpToken, Observer } from "../engine/observer.ts";
import { indexOfName } from "../errors/names.ts";
import { quote } from "../errors/quoting.ts";
import { EVENT } from "../kernel/kernel.ts";
import { type ActionTable, ERROR, flipReduction } from "../lr/action-table.ts";
import type { Stack } from "../lr/stack.ts";
import type { SymbolId } from "../tables/ids.ts";
import type { Evaluation } from "./evaluation.ts";

/**
 * Takes each item out of the outermost lists of one non-terminal as soon as it is put in. The kernel
 * has run ahead by then, so this follows the log on a stack of its own.
 */
export class ItemObserver implements Observer {
  readonly #evaluation: Evaluation;
  readonly #onItem: (item: unknown) => void;
  /** The helper symbols that collect the non-terminal. */
  readonly #lists: SymbolId[];
  #stack: Stack;
  /** The lowest slot whose state awaits such a list; those that begin higher up are nested. */
  #outermost = Number.POSITIVE_INFINITY;

  constructor(stack: Stack, evaluation: Evaluation, item: string, onItem: (item: unknown) => void) {
    const { terminals, nonTerminals } = stack.table.tables;
    const element = terminals.length + indexOfName(nonTerminals, item, "non-terminal");
    this.#lists = nonTerminals.flatMap((entry, index) =>
      entry.element === element ? [terminals.length + index] : [],
    );
    if (this.#lists.length === 0) throw new RangeError(`no \`*\` or \`+\` repeats ${quote(item)}`);
    this.#evaluation = evaluation;
    this.#onItem = onItem;
    this.#stack = stack;
    this.#noteOutermost(stack);
  }

  pop(): void {
    this.#stack = this.#stack.pop(1);
    if (this.#stack.depth <= this.#outermost) this.#noteOutermost(this.#stack);
    this.#evaluation.pop();
  }

  setTable(table: ActionTable): void {
    this.#stack = this.#stack.withTable(table);
  }

  replay(log: Int32Array, from: number, to: number, madeUp: MadeUpToken): void {
    const evaluation = this.#evaluation;
    let replayed = from;
    for (let event = from; event < to; event += EVENT) {
      const code = log[event];
      const stack = code < 0 ? this.#stack.reduce(flipReduction(code)) : this.#stack.push(code);
      this.#stack = stack;
      if (stack.depth <= this.#outermost) {
        this.#noteOutermost(stack);
      } else if (stack.depth === this.#outermost + 1 && this.#lists.includes(stack.symbol)) {
        evaluation.replay(log, replayed, event + EVENT, madeUp);
        replayed = event + EVENT;
        for (const item of (evaluation.topValue as unknown[]).splice(0)) this.#onItem(item);
      }
    }
    evaluation.replay(log, replayed, to, madeUp);
  }

  #noteOutermost({ table, state, depth }: Stack): void {
    const awaitsList = this.#lists.some((list) => table.cells[state + list] !== ERROR);
    this.#outermost = awaitsList ? depth : Number.POSITIVE_INFINITY;
  }
}
