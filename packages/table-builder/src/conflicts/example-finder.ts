import { restrict, rootOf } from "../analysis/bnf.ts";
import { inVersion } from "../grammar/versions.ts";
import { type Automaton, successor } from "../lr/automaton.ts";
import type { Construction } from "../lr/construct.ts";
import { dotOf, lastItem, numberItems } from "../lr/items.ts";
import type { Origins } from "../lr/origins.ts";
import { SHIFT } from "../lr/resolve.ts";
import type { Conflict } from "../lr/settle.ts";
import { AmbiguitySearch, LeftCorners, type Parse } from "./ambiguity.ts";
import type { Budget } from "./cheapest-first.ts";
import { leavesOf } from "./derivation.ts";
import type { Example, Reading } from "./example.ts";
import { Prefixes } from "./prefixes.ts";
import { Samples } from "./samples.ts";
import { StackTrees } from "./stack-trees.ts";
import { Surroundings } from "./surroundings.ts";

const STACKS_TRIED = 6;

interface Query extends Conflict {
  readonly origins: Origins;
  /** Whether the table itself, with its priorities, must take the input to the conflict. */
  readonly reachable: boolean;
}

type Finding = Omit<Example, "reachable">;

/** The items of a state that stand for an action on a terminal. */
export function itemsOfAction(
  { items, states }: Automaton,
  { state, terminal }: Conflict,
  action: number,
): number[] {
  if (action !== SHIFT) return [lastItem(items, action)];
  return states[successor(states[state], terminal)].kernel.map((item) => item - 1);
}

/** Finds examples with the productions of one version, or with all. */
export class ExampleFinder {
  readonly prefixes: Prefixes;
  private readonly stackTrees: StackTrees;
  private readonly samples: Samples;
  private readonly automaton: Automaton;
  private readonly corners: LeftCorners;
  private readonly isSlr: boolean;
  private readonly belongs: (production: number) => boolean;

  constructor(built: Construction, version: number | undefined) {
    const { grammar, automaton, table } = built;
    this.belongs = version === undefined ? () => true : inVersion(grammar, version);
    const items = numberItems(restrict(automaton.items, this.belongs));
    const rows = version === undefined ? table.rows : [table.rows[version]];
    this.automaton = automaton;
    this.isSlr = built.algorithm === "slr";
    this.samples = new Samples(items, grammar.errorTerminal);
    this.prefixes = new Prefixes(automaton, rows, this.samples);
    this.stackTrees = new StackTrees(built, rows, this.samples);
    this.corners = new LeftCorners(items);
  }

  find(conflict: Query, budget: Budget): Finding | undefined {
    const { state, actions } = conflict;
    const [ours, theirs] = actions.map((action) => this.itemsOf(conflict, action));
    let undecided: Finding | undefined;
    for (const around of this.stacks([state], conflict, actions)) {
      const readings = actions.flatMap((action) => this.read(around, conflict, action) ?? []);
      if (readings.length < 2) continue;
      undecided ??= { kind: "undecided", readings };
      // Each stack gets half of what is left, since the first is the most likely.
      const share = { steps: Math.ceil(budget.steps / 2) };
      budget.steps -= share.steps;
      const parses = new AmbiguitySearch(around, this.corners).find(ours, theirs, share);
      budget.steps += share.steps;
      if (parses) {
        return {
          kind: "ambiguous",
          readings: parses.map((p, i) => this.reading(around, p, actions[i])),
        };
      }
      if (budget.steps <= 0) break;
    }
    if (undecided) return undecided;
    const readings = actions.flatMap((action) => this.readAlone(conflict, action) ?? []);
    return readings.length === 2 ? { kind: "apart", readings } : undefined;
  }

  /**
   * Readings on several stacks: those on which both actions are right, and then those for each
   * alone.
   */
  readings(conflict: Query): Reading[] {
    const { state, actions } = conflict;
    return [actions, [actions[0]], [actions[1]]].flatMap((right) =>
      [...this.stacks([state], conflict, right)].flatMap((around) =>
        right.flatMap((action) => this.read(around, conflict, action) ?? []),
      ),
    );
  }

  private itemsOf(conflict: Conflict, action: number): number[] {
    const { productionOf } = this.automaton.items;
    return itemsOfAction(this.automaton, conflict, action).filter((item) =>
      this.belongs(productionOf[item]),
    );
  }

  /** The shortest stacks, ending in one of `states`, on which each of `actions` is right. */
  private *stacks(
    states: readonly number[],
    { terminal, origins, reachable }: Query,
    actions: readonly number[],
  ): Generator<Surroundings> {
    const { automaton, samples, stackTrees } = this;
    const completed = actions.filter((a) => a !== SHIFT).map((a) => lastItem(automaton.items, a));
    const demands = states.map((state) => ({
      state,
      origins: completed.map((item) => origins.of(state, item, terminal)),
    }));
    let tried = 0;
    for (const prefix of this.prefixes.meeting(demands, terminal, origins)) {
      const trees = reachable ? stackTrees.find(prefix, terminal) : stackTrees.shortest(prefix);
      if (trees) yield new Surroundings(automaton, samples, prefix, trees, terminal);
      if (++tried === STACKS_TRIED) return;
    }
  }

  /** SLR offers a reduction in states where it is never right, so that is looked for anywhere. */
  private readAlone(conflict: Query, action: number): Reading | undefined {
    const anywhere = this.automaton.states.flatMap(({ reductions }, state) =>
      reductions.includes(action) ? [state] : [],
    );
    for (const states of this.isSlr ? [[conflict.state], anywhere] : [[conflict.state]]) {
      for (const around of this.stacks(states, conflict, [action])) {
        const reading = this.read(around, conflict, action);
        if (reading) return reading;
      }
    }
    return undefined;
  }

  /** The shortest way to finish an input after taking an action on a stack. */
  private read(around: Surroundings, conflict: Conflict, action: number): Reading | undefined {
    const [best] = this.itemsOf(conflict, action)
      .flatMap((item) => {
        const slot = around.slotOf(item, action !== SHIFT);
        const cost = (slot?.cost ?? Infinity) + this.samples.restCost[item];
        return slot && cost < Infinity ? [{ item, slot, cost }] : [];
      })
      .sort((a, b) => a.cost - b.cost);
    if (!best) return undefined;
    const node = around.node(best.item, around.before(best.item, around.trees.length));
    const root = around.surround(node, best.slot);
    return this.reading(around, { root, node, item: best.item }, action);
  }

  private reading({ trees }: Surroundings, { root, node, item }: Parse, action: number): Reading {
    const { samples } = this;
    const [tree] = root.children;
    const input = leavesOf([tree]);
    const position = leavesOf(trees).length;
    if (node.symbol === rootOf(samples.items)) {
      return { action: "accept", tree, node: tree, dot: tree.children.length, input, position };
    }
    const dot = dotOf(samples.items, item);
    return { action: action === SHIFT ? "shift" : "reduce", tree, node, dot, input, position };
  }
}
