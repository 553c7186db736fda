/**
 * Finds trees for the symbols of a stack that the table really builds. The shortest trees may not
 * do, since a priority can have removed one of their reductions before the token that comes next.
 * The search derives from right to left, so that this token is known at each reduction.
 */

import { search, successor } from "../lr/automaton.ts";
import type { Construction } from "../lr/construct.ts";
import type { Row } from "../lr/parse-table.ts";
import { cheapestFirst, ListIds } from "./cheapest-first.ts";
import type { Derivation } from "./derivation.ts";
import type { Prefix } from "./prefixes.ts";
import type { Samples } from "./samples.ts";

/** Each search has a few steps of its own, and may take a quarter of the spare ones that are left. */
const OWN_STEPS = 300;
const SPARE_STEPS = 100_000;

/**
 * The estimate of the remaining cost is weighted slightly up, as in weighted A*. Of many equally
 * short inputs, the search then finishes one rather than extending them all.
 */
const HEURISTIC_WEIGHT = 1 + 1 / 1024;

/** The symbols still to derive, rightmost first, each with the state in which it begins. */
interface Goal {
  readonly state: number;
  readonly symbol: number;
  readonly left?: Goal;
  readonly size: number;
  readonly id: number;
}

interface Step {
  readonly goal?: Goal;
  /** The token after the goal. */
  readonly next: number;
  readonly cost: number;
  readonly from?: Step;
  /** What was chosen for the goal of `from`, unless that was a terminal. */
  readonly production?: number;
}

export class StackTrees {
  /** The reductions that lost an open conflict, which an example may still take. */
  private readonly open: Set<string>;
  private goals = new ListIds();
  private spareSteps = SPARE_STEPS;

  constructor(
    private readonly built: Construction,
    private readonly rowsByVersion: readonly (readonly Row[])[],
    private readonly samples: Samples,
  ) {
    this.open = new Set(
      built.conflicts.flatMap(({ state, terminal, actions }) =>
        actions.map((action) => `${state} ${terminal} ${action}`),
      ),
    );
  }

  shortest({ symbols }: Prefix): Derivation[] {
    return symbols.map((symbol) => this.samples.tree(symbol));
  }

  /** Trees whose leaves put the prefix on the stack when `next` comes after them. */
  find(prefix: Prefix, next: number): Derivation[] | undefined {
    if (this.built.usedPriorities.size === 0) return this.shortest(prefix);
    this.goals = new ListIds();
    const { goal } = this.push(undefined, prefix.states[0], prefix.symbols);
    const space = {
      key: (step: Step) => `${step.next} ${step.goal?.id}`,
      rank: (step: Step) => step.cost + (step.goal?.size ?? 0) * HEURISTIC_WEIGHT,
      successors: (step: Step) => this.successors(step),
    };
    const allowance = OWN_STEPS + Math.floor(this.spareSteps / 4);
    const budget = { steps: allowance };
    let trees: Derivation[] | undefined;
    for (const step of cheapestFirst<Step>([{ goal, next, cost: 0 }], space, budget)) {
      if (step.goal) continue;
      trees = this.treesOf(step);
      break;
    }
    // Only failures use up spare steps, so that a large grammar has enough for its easy searches.
    if (!trees) this.spareSteps -= Math.min(this.spareSteps, allowance - budget.steps);
    return trees;
  }

  private *successors(from: Step): Generator<Step> {
    if (!from.goal) return;
    const { state, symbol, left } = from.goal;
    const { productions, productionsOf, terminalCount } = this.samples.items;
    if (
      symbol < terminalCount &&
      this.inSomeRow(state, (row) => search(row.shiftSymbols, symbol) >= 0)
    ) {
      yield { goal: left, next: symbol, cost: from.cost + this.samples.cost(symbol), from };
    }
    for (const production of productionsOf[symbol]) {
      const { goal, end } = this.push(left, state, productions[production].symbols);
      if (this.reduces(end, production, from.next)) yield { ...from, goal, from, production };
    }
  }

  private push(
    below: Goal | undefined,
    start: number,
    symbols: readonly number[],
  ): { goal?: Goal; end: number } {
    let goal = below;
    let state = start;
    for (const symbol of symbols) {
      const size = (goal?.size ?? 0) + this.samples.size(symbol);
      goal = { state, symbol, left: goal, size, id: this.goals.of(symbol, goal?.id) };
      state = successor(this.built.automaton.states[state], symbol);
    }
    return { goal, end: state };
  }

  private reduces(state: number, production: number, next: number): boolean {
    return (
      this.open.has(`${state} ${next} ${production}`) ||
      this.inSomeRow(state, ({ reductions }) =>
        reductions.some((r) => r.production === production && search(r.lookaheads, next) >= 0),
      )
    );
  }

  private inSomeRow(state: number, holds: (row: Row) => boolean): boolean {
    return this.rowsByVersion.some((rows) => holds(rows[state]));
  }

  /** Read backwards, the steps are the shifts and reductions of a parser. */
  private treesOf(last: Step): Derivation[] {
    const trees: Derivation[] = [];
    for (let step = last; step.from?.goal; step = step.from) {
      const { production } = step;
      const { symbol } = step.from.goal;
      if (production === undefined) {
        trees.push(this.samples.tree(symbol));
      } else {
        const { length } = this.samples.items.productions[production].symbols;
        trees.push({ symbol, production, children: trees.splice(trees.length - length) });
      }
    }
    return trees;
  }
}
