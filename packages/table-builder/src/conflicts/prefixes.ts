import { type Automaton, search } from "../lr/automaton.ts";
import { ALWAYS, type Origin, type Origins } from "../lr/origins.ts";
import type { Row } from "../lr/parse-table.ts";
import { cheapestFirst } from "./cheapest-first.ts";
import { LAST_RESORT, type Samples } from "./samples.ts";

const STEPS_PER_SEARCH = 50_000;

/** A parser's stack: `symbols[i]` leads from `states[i]` to `states[i + 1]`. */
export interface Prefix {
  readonly states: readonly number[];
  readonly symbols: readonly number[];
}

interface Step {
  readonly state: number;
  readonly cost: number;
  /** The step from which the search came here. */
  readonly from?: Step;
}

/**
 * The goal of a backward search: a state, and for each of some of its items, the origin from which
 * the path must supply the terminal as a lookahead.
 */
export interface Demand {
  readonly state: number;
  readonly origins: readonly Origin[];
}

/** Finds the stacks with the shortest inputs. It avoids shifts that priorities have removed. */
export class Prefixes {
  private readonly arrivals: (Step | undefined)[] = [];

  constructor(
    private readonly automaton: Automaton,
    private readonly rowsByVersion: readonly (readonly Row[])[],
    private readonly samples: Samples,
  ) {
    const starts = Array.from({ length: automaton.startCount }, (_, state) => ({ state, cost: 0 }));
    const steps = cheapestFirst<Step>(starts, {
      key: ({ state }) => state,
      rank: ({ cost }) => cost,
      successors: (from) => this.improvements(from),
    });
    for (const step of steps) this.arrivals[step.state] = step;
  }

  /** The cost of the shortest input that leads to a state. */
  distance(state: number): number {
    return this.arrivals[state]?.cost ?? Infinity;
  }

  shortest(state: number): Prefix {
    return this.prefixOf(trail(this.arrivals[state]).reverse());
  }

  /** The stacks that meet one of the demands, shortest first. The search runs backwards. */
  *meeting(demands: readonly Demand[], terminal: number, originFinder: Origins): Generator<Prefix> {
    const isMet = ({ origins }: Demand): boolean => origins.every((origin) => origin === ALWAYS);
    const steps = cheapestFirst<Step & Demand>(
      demands.map((demand) => ({ ...demand, cost: 0 })),
      {
        // Stacks that meet the demand in one state are still different if they go on differently.
        key: (step) => `${step.state} ${step.origins.join(" ")} ${isMet(step) && step.from?.state}`,
        rank: ({ state, cost, origins }) =>
          origins.some((origin) => origin.length === 0) ? Infinity : cost + this.distance(state),
        successors: (from) =>
          (isMet(from) ? [] : originFinder.predecessors[from.state]).map((state) => ({
            state,
            origins: from.origins.map((origin) => originFinder.before(state, origin, terminal)),
            cost: from.cost + this.stepCost(state, this.symbolInto(from.state)),
            from,
          })),
      },
      { steps: STEPS_PER_SEARCH },
    );
    for (const step of steps) {
      if (isMet(step))
        yield this.prefixOf([...this.shortest(step.state).states, ...trail(step.from)]);
    }
  }

  /** Leaves out steps that are no better than one already offered, which is nearly all of them. */
  private *improvements(from: Step): Generator<Step> {
    const { symbols, targets } = this.automaton.states[from.state];
    for (const [index, state] of targets.entries()) {
      if (from.cost >= this.distance(state)) continue;
      const cost = from.cost + this.stepCost(from.state, symbols[index]);
      if (cost >= this.distance(state)) continue;
      const step = { state, cost, from };
      this.arrivals[state] = step;
      yield step;
    }
  }

  private stepCost(state: number, symbol: number): number {
    const removed = this.rowsByVersion.every(
      (rows) => search(rows[state].shiftSymbols, symbol) < 0,
    );
    return this.samples.cost(symbol) + (removed ? LAST_RESORT : 0);
  }

  private symbolInto(state: number): number {
    return this.automaton.items.nextSymbol[this.automaton.states[state].kernel[0] - 1];
  }

  private prefixOf(states: readonly number[]): Prefix {
    return { states, symbols: states.slice(1).map((state) => this.symbolInto(state)) };
  }
}

function trail(last: Step | undefined): number[] {
  const states: number[] = [];
  for (let step = last; step; step = step.from) states.push(step.state);
  return states;
}
