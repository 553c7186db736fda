/** The shortest run of terminals that completes a parse. */

import { ACCEPT, type ActionTable, ERROR } from "../lr/action-table.ts";
import { Choices } from "../lr/choices.ts";
import { type Production, readProductions } from "../lr/productions.ts";
import type { Stack } from "../lr/stack.ts";
import { END_TERMINAL } from "../tables/format.ts";

/** A way to get a symbol onto some slot of the stack: `rest` is added after what `before` adds. */
interface Plan {
  readonly cost: number;
  readonly rest: readonly number[];
  readonly before?: Plan;
}

/** A grammar can make its shortest sentence exponentially long. */
const LONGEST_YIELD = 10_000;

/** A repair should read as text that could be written, so `;` is preferred to an implied one. */
const IMPLIED_COST = 1.5;

const completers = /* @__PURE__ */ new WeakMap<ActionTable, Completer>();

/** The terminals, or undefined if there are none. A priority may yet make the parser refuse one. */
export function completionOf(stack: Stack): number[] | undefined {
  const completer = completers.get(stack.table) ?? new Completer(stack.table);
  completers.set(stack.table, completer);
  return completer.complete(stack);
}

class Completer {
  /** By symbol: the length of its shortest yield, and the right-hand side that gives it. */
  private readonly costs: number[];
  private readonly shortest: (readonly number[])[] = [];
  /** By symbol: the productions in which it stands, and where. */
  private readonly uses: [production: Production, position: number][][];

  constructor(private readonly table: ActionTable) {
    const { terminals, nonTerminals, errorTerminal } = table.tables;
    const productions = readProductions(table);
    this.costs = [
      ...terminals.map(({ implied }, terminal) =>
        terminal === errorTerminal ? Infinity : implied ? IMPLIED_COST : 1,
      ),
      ...nonTerminals.map(() => Infinity),
    ];
    this.uses = this.costs.map(() => []);
    for (const production of productions) {
      for (const [position, symbol] of production.right.entries()) {
        this.uses[symbol].push([production, position]);
      }
    }
    for (const pending = [...productions]; pending.length > 0; ) {
      for (const { left, right } of pending.splice(0)) {
        const cost = this.costOf(right);
        if (cost >= Math.min(this.costs[left], LONGEST_YIELD)) continue;
        this.costs[left] = cost;
        this.shortest[left] = right;
        for (const [user] of this.uses[left]) pending.push(user);
      }
    }
  }

  /** A shortest path from the top of the stack to its bottom, where a step finishes a production. */
  complete(stack: Stack): number[] | undefined {
    const { table } = this;
    const states = stack.states();
    const goal = this.costs.findIndex((_, symbol) => {
      const target = table.cells[states[0] + symbol];
      return target > 0 && Choices.of(table).actions(target, END_TERMINAL).includes(ACCEPT);
    });
    if (goal < 0) return undefined;
    if (stack.depth === 0) return this.spell({ cost: this.costs[goal], rest: [goal] });

    const plans = new Map<number, Map<number, Plan>>();
    plans.set(stack.depth, new Map([[stack.symbol, { cost: 0, rest: [] }]]));
    for (let slot = stack.depth; slot > 0; slot--) {
      const pending = [...(plans.get(slot) ?? [])];
      for (const [symbol, before] of pending) {
        for (const [{ left, right }, position] of this.uses[symbol]) {
          const first = slot - position;
          if (first < 1 || table.cells[states[first - 1] + left] === ERROR) continue;
          if (right.some((s, at) => at < position && table.entrySymbol(states[first + at]) !== s)) {
            continue;
          }
          const rest = right.slice(position + 1);
          const plan = { cost: before.cost + this.costOf(rest), rest, before };
          const known = plans.get(first) ?? new Map<number, Plan>();
          if (plan.cost >= (known.get(left)?.cost ?? Infinity)) continue;
          plans.set(first, known.set(left, plan));
          if (first === slot) pending.push([left, plan]);
        }
      }
      if (slot > 1) plans.delete(slot);
    }
    return this.spell(plans.get(1)?.get(goal));
  }

  private spell(last: Plan | undefined): number[] | undefined {
    if (!last || last.cost === Infinity) return undefined;
    const pending: number[] = [];
    for (let plan: Plan | undefined = last; plan; plan = plan.before) {
      pending.push(...plan.rest.toReversed());
    }
    const terminals: number[] = [];
    for (let symbol = pending.pop(); symbol !== undefined; symbol = pending.pop()) {
      if (symbol < this.table.tables.terminals.length) terminals.push(symbol);
      else if (this.costs[symbol] > 0) pending.push(...this.shortest[symbol].toReversed());
    }
    return terminals;
  }

  private costOf(symbols: readonly number[]): number {
    return symbols.reduce((sum, symbol) => sum + this.costs[symbol], 0);
  }
}
