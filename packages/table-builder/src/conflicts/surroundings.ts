import { rootOf } from "../analysis/bnf.ts";
import type { Automaton } from "../lr/automaton.ts";
import { COMPLETE, dotOf, headOfItem } from "../lr/items.ts";
import { cheapestFirst } from "./cheapest-first.ts";
import type { Derivation } from "./derivation.ts";
import type { Prefix } from "./prefixes.ts";
import type { Samples } from "./samples.ts";

/** A place for a non-terminal that begins on the stack, and the cheapest whole tree around it. */
export interface Slot {
  /** How many symbols of the stack come before it. */
  readonly position: number;
  readonly symbol: number;
  /** Whether the conflict's terminal comes right after it. */
  readonly followed: boolean;
  /** The cost of all that comes after it. */
  readonly cost: number;
  /** The slot of its parent, and the parent's item with the dot before it. */
  readonly parent?: { readonly slot: Slot; readonly item: number };
  /** Where the parent itself supplies the terminal: the item with the dot before that symbol. */
  readonly supplier?: number;
}

type Supply = Pick<Slot, "supplier" | "cost">;

const NO_SUPPLY: Supply = { cost: Infinity };

/** All the slots along one stack, found from the root downwards. */
export class Surroundings {
  private readonly slots = new Map<number, Slot>();
  private readonly supplies = new Map<number, Supply>();

  constructor(
    readonly automaton: Automaton,
    readonly samples: Samples,
    readonly prefix: Prefix,
    /** A tree for each symbol of the stack. */
    readonly trees: readonly Derivation[],
    readonly terminal: number,
  ) {
    const root = { position: 0, symbol: rootOf(samples.items), followed: false, cost: 0 };
    const key = (slot: Slot): number => this.key(slot.position, slot.symbol, slot.followed);
    const slots = cheapestFirst<Slot>([root], {
      key,
      rank: ({ cost }) => cost,
      successors: (slot) => this.slotsWithin(slot),
    });
    for (const slot of slots) this.slots.set(key(slot), slot);
  }

  find(position: number, symbol: number, followed: boolean): Slot | undefined {
    return this.slots.get(this.key(position, symbol, followed));
  }

  /** The slot for the production of an item of the top state. */
  slotOf(item: number, followed: boolean): Slot | undefined {
    const { items } = this.samples;
    const position = this.prefix.symbols.length - dotOf(items, item);
    return this.find(position, headOfItem(items, item), followed);
  }

  /** The trees on the stack for what comes before an item's dot, which is at `position`. */
  before(item: number, position: number): Derivation[] {
    return this.trees.slice(position - dotOf(this.samples.items, item), position);
  }

  /** A node for an item's production, with shortest trees where none is `given`. */
  node(item: number, given: readonly (Derivation | undefined)[]): Derivation {
    const production = this.samples.items.productionOf[item];
    const { head, symbols } = this.samples.items.productions[production];
    const children = symbols.map((symbol, index) => given[index] ?? this.samples.tree(symbol));
    return { symbol: head, production, children };
  }

  /** The whole tree, from the root, with `inner` in a slot. */
  surround(inner: Derivation, innerSlot: Slot): Derivation {
    const { samples, terminal } = this;
    let tree = inner;
    for (let slot = innerSlot; slot.parent; slot = slot.parent.slot) {
      const given: (Derivation | undefined)[] = [
        ...this.before(slot.parent.item, slot.position),
        tree,
      ];
      if (slot.supplier !== undefined) {
        const symbol = samples.items.nextSymbol[slot.supplier];
        given[dotOf(samples.items, slot.supplier)] = samples.beginning(symbol, terminal)?.tree;
      }
      tree = this.node(slot.parent.item, given);
    }
    return tree;
  }

  private key(position: number, symbol: number, followed: boolean): number {
    return (position * this.samples.items.symbolCount + symbol) * 2 + Number(followed);
  }

  private *slotsWithin(slot: Slot): Generator<Slot> {
    const { firstItem, nextSymbol, productionsOf, terminalCount } = this.samples.items;
    const firstItems = slot.parent
      ? productionsOf[slot.symbol].map((production) => firstItem[production])
      : this.automaton.states[this.prefix.states[0]].kernel;
    for (const first of firstItems) {
      for (let item = first, position = slot.position; ; item++, position++) {
        if (nextSymbol[item] >= terminalCount) yield* this.slotsAt(slot, item, position);
        if (nextSymbol[item] !== this.prefix.symbols[position]) break;
      }
    }
  }

  private *slotsAt(slot: Slot, item: number, position: number): Generator<Slot> {
    const { samples } = this;
    const { nextSymbol, restIsNullable } = samples.items;
    const place = { position, symbol: nextSymbol[item], parent: { slot, item } };
    if (slot.followed) {
      if (restIsNullable[item + 1]) yield { ...place, followed: true, cost: slot.cost };
      return;
    }
    yield { ...place, followed: false, cost: slot.cost + samples.restCost[item + 1] };
    const { supplier, cost } = this.supplyFrom(item + 1);
    yield { ...place, followed: true, cost: slot.cost + cost, supplier };
  }

  /** The cheapest way for what follows an item's dot to begin with the terminal. */
  private supplyFrom(item: number): Supply {
    const { samples, supplies } = this;
    const { nextSymbol, nullable } = samples.items;
    // A run of nullable symbols is worked out from its end, once for all its items.
    let last = item;
    while (!supplies.has(last) && nullable[nextSymbol[last]]) last++;
    let best = supplies.get(last) ?? NO_SUPPLY;
    for (let supplier = last; supplier >= item; supplier--) {
      if (nextSymbol[supplier] === COMPLETE) continue;
      const first = samples.beginning(nextSymbol[supplier], this.terminal);
      const cost = (first?.cost ?? Infinity) + samples.restCost[supplier + 1];
      if (cost <= best.cost) best = { supplier, cost };
      supplies.set(supplier, best);
    }
    return best;
  }
}
