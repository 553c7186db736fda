/** Finds, for a conflict, an input that reaches it and a tree for each of its two actions. */

import { restrict, rootOf } from "../analysis/bnf.ts";
import { inVersion } from "../analysis/versions.ts";
import { type Automaton, successor } from "../lr/automaton.ts";
import type { Construction } from "../lr/construct.ts";
import { dotOf, lastItem, numberItems } from "../lr/items.ts";
import { Origins } from "../lr/origins.ts";
import { SHIFT } from "../lr/resolve.ts";
import type { Conflict } from "../lr/settle.ts";
import { AmbiguitySearch, Beginnings, type Parse } from "./ambiguity.ts";
import type { Budget } from "./cheapest-first.ts";
import { type Derivation, leavesOf } from "./derivation.ts";
import { type Prefix, Prefixes } from "./prefixes.ts";
import { Samples } from "./samples.ts";
import { Surroundings } from "./surroundings.ts";

/** How many stacks are tried for one conflict, and the steps that it gets unless told otherwise. */
const STACKS_TRIED = 4;
export const AMBIGUITY_STEPS = 40_000;

/** One of the two ways to go on at a conflict, carried through to the end of an input. */
export interface Reading {
  readonly action: "shift" | "reduce" | "accept";
  /** The derivation of a whole input from a start. */
  readonly tree: Derivation;
  /** The node in `tree` that ends at the conflict, or that takes its terminal. */
  readonly node: Derivation;
  /** How many of the node's children come before the conflict. */
  readonly dot: number;
  /** The leaves of `tree`, and how many of them come before the conflict. */
  readonly input: readonly number[];
  readonly position: number;
}

export interface Example {
  /**
   * - `ambiguous`: the readings have the same input.
   * - `undecided`: they have the same input up to and including the conflict's terminal.
   * - `apart`: no input was found after which both can go on, so each has its own.
   */
  readonly kind: "ambiguous" | "undecided" | "apart";
  /** In the order of the conflict's actions. */
  readonly readings: readonly Reading[];
}

/** The items of a state that stand for an action on a terminal. */
export function itemsOfAction(
  { items, states }: Automaton,
  { state, terminal }: Conflict,
  action: number,
): number[] {
  if (action !== SHIFT) return [lastItem(items, action)];
  return states[successor(states[state], terminal)].kernel.map((item) => item - 1);
}

/** Finds examples for the conflicts of one table, sharing the work among them. */
export class Examples {
  private readonly finders = new Map<number | undefined, Finder>();
  private origins?: Origins;

  constructor(private readonly built: Construction) {}

  /** There is none only if every search runs out of steps. */
  find(conflict: Conflict, budget: Budget = { steps: AMBIGUITY_STEPS }): Example | undefined {
    const { automaton, lookaheads, grammar } = this.built;
    this.origins ??= new Origins(automaton, lookaheads);
    // Versions share their lookaheads, so the input may need productions of another version.
    for (const version of grammar.versions.length > 1
      ? [conflict.version, undefined]
      : [undefined]) {
      const example = this.finder(version).find(conflict, this.origins, budget);
      if (example) return example;
    }
    return undefined;
  }

  /** The length of the shortest input that leads to a state, with a surcharge on unusual ones. */
  distance(state: number): number {
    return this.finder(undefined).prefixes.distance(state);
  }

  /** The symbols on the stack after the shortest input that leads to a state, and that input. */
  shortestTo(state: number): { stack: readonly number[]; input: number[] } {
    const { prefixes, samples } = this.finder(undefined);
    const { symbols } = prefixes.shortest(state);
    return { stack: symbols, input: leavesOf(symbols.map((symbol) => samples.tree(symbol))) };
  }

  private finder(version: number | undefined): Finder {
    const finder = this.finders.get(version) ?? new Finder(this.built, version);
    this.finders.set(version, finder);
    return finder;
  }
}

/** Works with the productions of one version, or with all. */
class Finder {
  readonly samples: Samples;
  readonly prefixes: Prefixes;
  private readonly automaton: Automaton;
  private readonly beginnings: Beginnings;
  private readonly belongs: (production: number) => boolean;

  constructor({ grammar, automaton, table }: Construction, version: number | undefined) {
    this.belongs = version === undefined ? () => true : inVersion(grammar, version);
    const items = numberItems(restrict(automaton.items, this.belongs));
    const rows = version === undefined ? table.rows : [table.rows[version]];
    this.automaton = automaton;
    this.samples = new Samples(items, grammar.errorTerminal);
    this.prefixes = new Prefixes(automaton, rows, this.samples);
    this.beginnings = new Beginnings(items);
  }

  find(conflict: Conflict, origins: Origins, budget: Budget): Example | undefined {
    const { state, actions } = conflict;
    const [ours, theirs] = actions.map((action) => this.itemsOf(conflict, action));
    let undecided: Example | undefined;
    for (const around of this.stacks([state], conflict, actions, origins)) {
      const readings = actions.flatMap((action) => this.read(around, conflict, action) ?? []);
      if (readings.length < 2) continue;
      undecided ??= { kind: "undecided", readings };
      // Each stack gets half of what is left, since the first is the most likely.
      const share = { steps: Math.ceil(budget.steps / 2) };
      budget.steps -= share.steps;
      const parses = new AmbiguitySearch(around, this.beginnings).find(ours, theirs, share);
      budget.steps += share.steps;
      if (parses) {
        return {
          kind: "ambiguous",
          readings: parses.map((p, i) => this.reading(around.prefix, p, actions[i])),
        };
      }
      if (budget.steps <= 0) break;
    }
    if (undecided) return undecided;
    const readings = actions.flatMap((action) => this.readAlone(conflict, action, origins) ?? []);
    return readings.length === 2 ? { kind: "apart", readings } : undefined;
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
    { terminal }: Conflict,
    actions: readonly number[],
    origins: Origins,
  ): Generator<Surroundings> {
    const { automaton, samples } = this;
    const completed = actions.filter((a) => a !== SHIFT).map((a) => lastItem(automaton.items, a));
    const demands = states.map((state) => ({
      state,
      origins: completed.map((item) => origins.of(state, item, terminal)),
    }));
    let tried = 0;
    for (const prefix of this.prefixes.meeting(demands, terminal, origins)) {
      yield new Surroundings(automaton, samples, prefix, terminal);
      if (++tried === STACKS_TRIED) return;
    }
  }

  /** SLR offers a reduction in states where it is never right, so that is looked for anywhere. */
  private readAlone(conflict: Conflict, action: number, origins: Origins): Reading | undefined {
    const anywhere = this.automaton.states.flatMap(({ reductions }, state) =>
      reductions.includes(action) ? [state] : [],
    );
    for (const states of [[conflict.state], anywhere]) {
      for (const around of this.stacks(states, conflict, [action], origins)) {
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
    const node = this.samples.node(best.item, []);
    const root = around.surround(node, best.slot);
    return this.reading(around.prefix, { root, node, item: best.item }, action);
  }

  private reading(prefix: Prefix, { root, node, item }: Parse, action: number): Reading {
    const { samples } = this;
    const [tree] = root.children;
    const input = leavesOf([tree]);
    const position = leavesOf(prefix.symbols.map((symbol) => samples.tree(symbol))).length;
    if (node.symbol === rootOf(samples.items)) {
      return { action: "accept", tree, node: tree, dot: tree.children.length, input, position };
    }
    const dot = dotOf(samples.items, item);
    return { action: action === SHIFT ? "shift" : "reduce", tree, node, dot, input, position };
  }
}
