/**
 * Tells whether a symbol on the parser's stack lies inside a list of some non-terminal.
 *
 * The LR state cannot tell, since one state serves a list at every depth. So this is the LR(0)
 * automaton again, with a flag on each item for whether its production lies inside such a list. Its
 * states are made when first needed, and serve every parse with the table.
 */

import type { ActionTable } from "../lr/action-table.ts";
import { type Production, readProductions } from "../lr/productions.ts";
import type { SymbolId } from "../tables/ids.ts";

/** A symbol is `undecided` if the input so far can be read both ways. */
export type Nesting = "outside" | "inside" | "undecided";

interface Item {
  readonly production: Production;
  readonly dot: number;
  readonly isNested: boolean;
}

export interface NestingState {
  /** The symbol by which the state is entered. The next two properties describe it. */
  readonly symbol: SymbolId;
  readonly isList: boolean;
  readonly nesting: Nesting;
  readonly kernel: readonly Item[];
  /** By symbol, the transitions that have been taken. */
  readonly targets: (NestingState | undefined)[];
}

/** The left side of the production that derives a start, and the symbol of its first state. */
const NO_SYMBOL = -1;

const cache = /* @__PURE__ */ new WeakMap<ActionTable, Map<string, NestingAutomaton>>();

export class NestingAutomaton {
  readonly #lists: readonly SymbolId[];
  readonly #productionsOf: (Production[] | undefined)[] = [];
  readonly #states = new Map<string, NestingState>();

  /** `lists` are the helper symbols that collect the non-terminal. */
  static of(table: ActionTable, lists: readonly SymbolId[]): NestingAutomaton {
    const automata = cache.get(table) ?? new Map<string, NestingAutomaton>();
    const automaton = automata.get(`${lists}`) ?? new NestingAutomaton(table, lists);
    cache.set(table, automata.set(`${lists}`, automaton));
    return automaton;
  }

  private constructor(table: ActionTable, lists: readonly SymbolId[]) {
    this.#lists = lists;
    for (const production of readProductions(table)) {
      const siblings = this.#productionsOf[production.left] ?? [];
      siblings.push(production);
      this.#productionsOf[production.left] = siblings;
    }
  }

  startState(start: SymbolId): NestingState {
    const production = { id: -1 - start, left: NO_SYMBOL, right: [start] };
    return this.#stateOf(NO_SYMBOL, "outside", [{ production, dot: 0, isNested: false }]);
  }

  next(state: NestingState, symbol: SymbolId): NestingState {
    state.targets[symbol] ??= this.#goto(state, symbol);
    return state.targets[symbol];
  }

  #goto({ kernel }: NestingState, symbol: SymbolId): NestingState {
    const items = this.#closure(kernel).filter((item) => awaited(item) === symbol);
    const insideCount = items.filter((item) => this.#awaitsInside(item)).length;
    // Where an item can begin with a list of its own kind, the list that begins first is the outer.
    const isFirst = this.#lists.includes(symbol) && !kernel.some((i) => this.#awaitsInside(i));
    let nesting: Nesting = insideCount === items.length ? "inside" : "undecided";
    if (insideCount === 0 || isFirst) nesting = "outside";
    const advanced = items.map((item) => ({ ...item, dot: item.dot + 1 }));
    return this.#stateOf(symbol, nesting, advanced);
  }

  #closure(kernel: readonly Item[]): Item[] {
    const items = [...kernel];
    const predicted = new Set<string>();
    // The array grows as it is read.
    for (const item of items) {
      const isNested = this.#awaitsInside(item);
      const key = `${awaited(item)} ${isNested}`;
      if (predicted.has(key)) continue;
      predicted.add(key);
      for (const production of this.#productionsOf[awaited(item)] ?? []) {
        items.push({ production, dot: 0, isNested });
      }
    }
    return items;
  }

  /** Whether what follows the dot is inside a list. In `list = list item`, only `item` is. */
  #awaitsInside({ production: { left, right }, dot, isNested }: Item): boolean {
    return isNested || (this.#lists.includes(left) && (dot > 0 || right[0] !== left));
  }

  #stateOf(symbol: SymbolId, nesting: Nesting, kernel: readonly Item[]): NestingState {
    const items = kernel.map(({ production, dot, isNested }) => [production.id, dot, isNested]);
    const key = `${symbol} ${nesting} ${items.sort()}`;
    const isList = this.#lists.includes(symbol);
    const state = this.#states.get(key) ?? { symbol, isList, nesting, kernel, targets: [] };
    this.#states.set(key, state);
    return state;
  }
}

function awaited({ production, dot }: Item): SymbolId {
  return production.right[dot] ?? NO_SYMBOL;
}
