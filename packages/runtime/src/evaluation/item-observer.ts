import type { MadeUpToken, Observer } from "../engine/observer.ts";
import { indexOfName } from "../errors/names.ts";
import { quote } from "../errors/quoting.ts";
import { EVENT } from "../kernel/kernel.ts";
import { COMMENT } from "../lexer/automaton.ts";
import { type ActionTable, flipReduction } from "../lr/action-table.ts";
import type { Stack } from "../lr/stack.ts";
import type { SymbolId } from "../tables/ids.ts";
import type { Evaluation } from "./evaluation.ts";
import { NestingAutomaton, type NestingState } from "./list-nesting.ts";

/**
 * Takes each item out of the outermost lists of one non-terminal, as soon as it is put in and the
 * list is known to be outermost. The kernel has run ahead by then, so this follows the log on a stack
 * of its own.
 */
export class ItemObserver implements Observer {
  readonly #evaluation: Evaluation;
  readonly #onItem: (item: unknown) => void;
  /** The helper symbols that collect the non-terminal. */
  readonly #lists: SymbolId[];
  readonly #start: SymbolId;
  /** For each production, its length and its left-hand symbol. */
  readonly #productions: Int32Array;
  #automaton: NestingAutomaton;
  readonly #states: NestingState[];
  #top = 0;
  /** The lists that may yet turn out to be nested, in the order of the input. */
  readonly #held: unknown[][] = [];
  /** By slot, how many of the held lists belong to the symbols up to that slot. */
  readonly #heldCounts = [0];

  /** `initial` is the stack before any input. */
  constructor(
    initial: Stack,
    evaluation: Evaluation,
    item: string,
    onItem: (item: unknown) => void,
  ) {
    const { table, state } = initial;
    const { terminals, nonTerminals, starts } = table.tables;
    const symbolOf = (name: string): SymbolId =>
      terminals.length + indexOfName(nonTerminals, name, "non-terminal");
    const element = symbolOf(item);
    this.#lists = nonTerminals.flatMap((entry, index) =>
      entry.element === element ? [terminals.length + index] : [],
    );
    if (this.#lists.length === 0) throw new RangeError(`no \`*\` or \`+\` repeats ${quote(item)}`);
    this.#evaluation = evaluation;
    this.#onItem = onItem;
    this.#start = symbolOf(starts.filter(({ name }) => table.startState(name) === state)[0].name);
    this.#productions = table.productions;
    this.#automaton = NestingAutomaton.of(table, this.#lists);
    this.#states = [this.#automaton.startState(this.#start)];
  }

  pop(): void {
    this.#top--;
    this.#keepHeld(this.#top);
    this.#evaluation.pop();
  }

  setTable(table: ActionTable): void {
    const states = this.#states;
    this.#automaton = NestingAutomaton.of(table, this.#lists);
    states[0] = this.#automaton.startState(this.#start);
    for (let slot = 1; slot <= this.#top; slot++) {
      states[slot] = this.#automaton.next(states[slot - 1], states[slot].symbol);
    }
  }

  replay(log: Int32Array, from: number, to: number, madeUp: MadeUpToken): void {
    const evaluation = this.#evaluation;
    const productions = this.#productions;
    const states = this.#states;
    const held = this.#held;
    let replayed = from;
    for (let event = from; event < to; event += EVENT) {
      const code = log[event];
      if (code >= COMMENT) continue;
      const below = code < 0 ? this.#top - productions[2 * flipReduction(code)] : this.#top;
      const symbol = code < 0 ? productions[2 * flipReduction(code) + 1] : code;
      const state = this.#automaton.next(states[below], symbol);
      const { isList, nesting } = state;
      this.#top = below + 1;
      states[this.#top] = state;
      // The lists that a list is made from are nested in it, or are its own shorter self.
      if (isList || nesting === "inside") this.#keepHeld(below);
      if (nesting === "outside" && held.length > 0) {
        // This comes before the event, so that a handler gets the lists empty.
        evaluation.replay(log, replayed, event, madeUp);
        replayed = event;
        for (const list of held.splice(0)) this.#handOver(list);
        for (let slot = below; this.#heldCounts[slot] > 0; slot--) this.#heldCounts[slot] = 0;
      }
      if (isList && nesting !== "inside") {
        evaluation.replay(log, replayed, event + EVENT, madeUp);
        replayed = event + EVENT;
        const list = evaluation.topValue as unknown[];
        if (nesting === "outside") this.#handOver(list);
        else held.push(list);
      }
      this.#heldCounts[this.#top] = held.length;
    }
    evaluation.replay(log, replayed, to, madeUp);
  }

  /** Forgets the held lists that belong to symbols above `slot`. */
  #keepHeld(slot: number): void {
    if (this.#held.length > 0) this.#held.length = this.#heldCounts[slot];
  }

  #handOver(list: unknown[]): void {
    for (const item of list.splice(0)) this.#onItem(item);
  }
}
