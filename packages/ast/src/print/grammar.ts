/** What printing needs to know about one version of a grammar, all of it read from the tables. */

import {
  ActionTable,
  AFTER_LINE_END,
  ALWAYS,
  Choices,
  type Condition,
  flipReduction,
  ON_SAME_LINE,
  readProductions,
  type Tables,
} from "@shiftwork/runtime";
import type { TreeSchema } from "@shiftwork/tree-schema";
import { Definitions } from "../building/definitions.ts";
import { headOf, type Pattern, patternOf, subpatterns } from "./patterns.ts";
import { Spelling } from "./spelling.ts";
import type { Head } from "./subject.ts";

export interface Production {
  /** The action that reduces it. */
  readonly action: number;
  readonly left: number;
  readonly right: readonly number[];
  readonly pattern: Pattern;
  /** The cost of the symbols that only wrap a value, as brackets do. */
  readonly wrapping: number;
  /** The cost of its cheapest text. */
  readonly cost: number;
}

/**
 * A way for a production to give a value: `pattern` is either a symbol that gives it in turn, or
 * what builds it. `cost` is that of the tokens around it.
 */
export interface Way {
  readonly production: Production;
  readonly pattern: Pattern;
  readonly cost: number;
}

/** Whether a value is wanted as that of a symbol itself, or anywhere within that. */
export type Reach = "itself" | "within";

const grammars = /* @__PURE__ */ new WeakMap<ActionTable, Grammar>();

export class Grammar {
  readonly tables: Tables;
  readonly schema: TreeSchema;
  readonly spelling: Spelling;
  readonly choices: Choices;
  /** By action. */
  readonly productions = new Map<number, Production>();
  /** By symbol, the preferred first. */
  readonly ways: Readonly<Record<Reach, Way[][]>>;
  /** The non-terminals that repeat a symbol with nothing between. */
  readonly repetitions = new Set<number>();
  readonly #distances = { itself: new Map<Head, number[]>(), within: new Map<Head, number[]>() };

  static of(tables: Tables, version: string | undefined): Grammar {
    const table = ActionTable.of(tables, version);
    const grammar = grammars.get(table) ?? new Grammar(table, version);
    grammars.set(table, grammar);
    return grammar;
  }

  private constructor(
    readonly table: ActionTable,
    readonly version: string | undefined,
  ) {
    const { tables } = table;
    this.tables = tables;
    this.schema = Definitions.of(tables).schema;
    this.choices = Choices.of(table);
    this.spelling = new Spelling(table);
    const bare = readProductions(table).sort((one, other) => one.id - other.id);
    const costs = this.#costsOf(bare);
    const costOf = (symbols: readonly number[]): number =>
      symbols.reduce((sum, symbol) => sum + costs[symbol], 0);
    this.ways = { itself: costs.map(() => []), within: costs.map(() => []) };
    for (const { id, left, right } of bare) {
      const action = flipReduction(id);
      const recipe = tables.productions[id][2];
      const { pattern, isWrapping } = patternOf(recipe, right.length, tables, this.schema);
      const wrapping = costOf(right.filter((_, position) => isWrapping[position]));
      const production = { action, left, right, pattern, wrapping, cost: costOf(right) };
      this.productions.set(action, production);
      if (right.length === 2 && right.includes(left)) this.repetitions.add(left);
      this.ways.itself[left].push({ production, pattern, cost: wrapping });
      for (const part of subpatterns(pattern)) {
        if (!("position" in part || "from" in part)) continue;
        const [from, to] =
          "from" in part ? [part.from, part.to] : [part.position, part.position + 1];
        const cost = costOf(right.filter((_, at) => at < from || at >= to || isWrapping[at]));
        this.ways.within[left].push({ production, pattern: part, cost });
      }
    }
    // An indented block is the usual form of what may also stand on one line.
    const rank = ({ production: { right } }: Way): number =>
      right.includes(this.spelling.indent) ? -1 : right.length;
    for (const ways of this.ways.itself) ways.sort((one, other) => rank(one) - rank(other));
  }

  isTerminal(symbol: number): boolean {
    return symbol < this.tables.terminals.length;
  }

  /** The state after a symbol, or 0 if it cannot come. */
  after(state: number, symbol: number): number {
    const action = this.table.cells[state + symbol];
    return Math.max(0, action > 0 ? action : this.choices.shift(state, symbol));
  }

  /** Whether some reading makes that reduction before the terminal. */
  reduces(state: number, terminal: number, reduction: number): boolean {
    if (this.table.cells[state + terminal] === reduction) return true;
    return this.choices.actions(state, terminal).includes(reduction);
  }

  /** Where a terminal must stand for the parser to take one of its actions on it. */
  conditionOf(state: number, terminal: number, action: number): Condition {
    const choice = this.choices.hasConditions ? this.choices.at(state, terminal) : undefined;
    if (!choice) return ALWAYS;
    if (!choice.onSameLine.includes(action)) return AFTER_LINE_END;
    return choice.afterLineEnd.includes(action) ? ALWAYS : ON_SAME_LINE;
  }

  /** The symbol of a start. */
  symbolOf(start: string): number {
    const { terminals, nonTerminals } = this.tables;
    return terminals.length + nonTerminals.findIndex(({ name }) => name === start);
  }

  /** By symbol: the least cost of the tokens around such a value, if priorities are left aside. */
  distancesTo(head: Head, reach: Reach = "itself"): readonly number[] {
    const known = this.#distances[reach].get(head);
    if (known) return known;
    const ways = this.ways[reach];
    const distances = ways.map((_, symbol) =>
      head === "text" && this.isTerminal(symbol) ? 0 : Infinity,
    );
    lowerToFixedPoint(distances, ways.flat(), ({ production: { left, right }, pattern, cost }) => {
      if (pattern.type === "symbol") return [left, cost + distances[right[pattern.position]]];
      return [left, headOf(pattern) === head ? cost : Infinity];
    });
    this.#distances[reach].set(head, distances);
    return distances;
  }

  /** By symbol: the cost of its cheapest text. */
  #costsOf(productions: readonly Pick<Production, "left" | "right">[]): number[] {
    const { terminals, nonTerminals } = this.tables;
    const costs = [
      ...terminals.map((_, terminal) => this.spelling.costOf(terminal)),
      ...nonTerminals.map(() => Infinity),
    ];
    lowerToFixedPoint(costs, productions, ({ left, right }) => [
      left,
      right.reduce((sum, symbol) => sum + costs[symbol], 0),
    ]);
    return costs;
  }
}

/** Rules mostly use later ones, so the rounds alternate their direction, and few are needed. */
function lowerToFixedPoint<Rule>(
  values: number[],
  rules: readonly Rule[],
  bound: (rule: Rule) => [index: number, value: number],
): void {
  const order = [...rules];
  for (let hasChanged = true; hasChanged; ) {
    hasChanged = false;
    for (const rule of order.reverse()) {
      const [index, value] = bound(rule);
      hasChanged ||= value < values[index];
      values[index] = Math.min(value, values[index]);
    }
  }
}
