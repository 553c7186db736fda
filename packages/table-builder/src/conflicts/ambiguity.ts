/**
 * Looks for one input with two trees, after Isradisaikul and Myers, "Finding Counterexamples from
 * Parsing Conflicts" (2015), but on a fixed stack, which leaves only the right side to search.
 *
 * Two derivations, called sides, begin at the two items in conflict. Each has the symbols that are
 * left in its open productions still to derive. If both have the same next symbol, both pass over
 * it. Otherwise one side expands its symbol, and a side with nothing left goes on in a parent
 * production. The search ends when both have finished the same non-terminal from the same place
 * on the stack.
 */

import type { BitMatrix } from "../analysis/bit-matrix.ts";
import { leftCorners, rootOf } from "../analysis/bnf.ts";
import { reach } from "../analysis/digraph.ts";
import { firstMatrix } from "../analysis/first-sets.ts";
import { successor } from "../lr/automaton.ts";
import { COMPLETE, dotOf, headOfItem, type ItemGrammar } from "../lr/items.ts";
import { type Budget, cheapestFirst, ListIds } from "./cheapest-first.ts";
import type { Derivation } from "./derivation.ts";
import type { Samples } from "./samples.ts";
import type { Surroundings } from "./surroundings.ts";

/**
 * Costs are counted in tokens. Each move costs a little, so that of two equally long inputs the one
 * with the simpler derivation comes first.
 */
const MOVE_COST = 1 / 64;
const DETOUR_COST = 1;

/** A whole tree, and in it the node of an item in conflict. */
export interface Parse {
  readonly root: Derivation;
  readonly node: Derivation;
  readonly item: number;
}

/** A stack of unfinished items, innermost first. */
interface Remainder {
  readonly item: number;
  readonly outer?: Remainder;
  readonly cost: number;
  readonly id: number;
}

/** One step of a leftmost derivation: a tree for the next symbol, or an item to go on with. */
type Move = { readonly previous?: Move } & (
  | { readonly kind: "pass"; readonly tree: Derivation }
  | { readonly kind: "expand"; readonly item: number }
  | { readonly kind: "climb"; readonly item: number; readonly position: number }
);

interface Side {
  /** Its outermost non-terminal, and where on the stack that begins. */
  readonly symbol: number;
  readonly position: number;
  readonly remainder?: Remainder;
  readonly move: Move;
}

interface Pair {
  readonly sides: readonly Side[];
  /** The next token must still be the conflict's terminal. */
  readonly atConflict: boolean;
  readonly cost: number;
}

/**
 * The symbols that each symbol can begin with: its FIRST set, and its left corners at any depth.
 */
export class LeftCorners {
  readonly first: BitMatrix;
  private readonly corners: number[][];
  private readonly closures: Set<number>[] = [];

  constructor(items: ItemGrammar) {
    this.first = firstMatrix(items, items.nullable);
    this.corners = leftCorners(items, items.nullable);
  }

  canBeginWith(symbol: number, corner: number): boolean {
    this.closures[symbol] ??= reach(this.corners[symbol], (next) => this.corners[next]);
    return this.closures[symbol].has(corner);
  }
}

export class AmbiguitySearch {
  private readonly samples: Samples;
  private readonly items: ItemGrammar;
  private readonly remainders = new ListIds();

  constructor(
    private readonly surroundings: Surroundings,
    private readonly corners: LeftCorners,
  ) {
    this.samples = surroundings.samples;
    this.items = surroundings.samples.items;
  }

  /** Two parses of one input, through one of the `ours` and one of the `theirs` of the top state. */
  find(ours: readonly number[], theirs: readonly number[], budget: Budget): Parse[] | undefined {
    const { surroundings } = this;
    const begin = (item: number): Side =>
      this.climb(surroundings.prefix.symbols.length, item, item);
    const starts = ours.flatMap((a) =>
      theirs.map((b) => ({ sides: [begin(a), begin(b)], atConflict: true, cost: 0 })),
    );
    const space = {
      key: ({ sides, atConflict }: Pair) =>
        `${atConflict} ${sides.map((side) => `${side.symbol} ${side.position} ${side.remainder?.id}`)}`,
      rank: (pair: Pair) => this.rank(pair),
      successors: (pair: Pair) => this.successors(pair),
    };
    for (const { sides, atConflict } of cheapestFirst<Pair>(starts, space, budget)) {
      const [a, b] = sides;
      if (a.remainder || b.remainder || a.symbol !== b.symbol || a.position !== b.position)
        continue;
      const slot = surroundings.find(a.position, a.symbol, atConflict);
      if (!slot) continue;
      return sides.map(({ move }) => {
        const parse = replay(surroundings, move);
        return { ...parse, root: surroundings.surround(parse.root, slot) };
      });
    }
    return undefined;
  }

  private rank({ sides, atConflict, cost }: Pair): number {
    const { first } = this.corners;
    const solid: number[] = [];
    let toCome = 0;
    for (const { position, symbol, remainder } of sides) {
      const around = this.surroundings.find(position, symbol, atConflict && !remainder);
      toCome = Math.max(toCome, (remainder?.cost ?? 0) + (around?.cost ?? Infinity));
      const next = remainder && this.items.nextSymbol[remainder.item];
      if (next === undefined || this.items.nullable[next]) continue;
      if (atConflict && !first.has(next, this.surroundings.terminal)) return Infinity;
      solid.push(next);
    }
    return solid.length === 2 && !first.intersects(solid[0], solid[1]) ? Infinity : cost + toCome;
  }

  private *successors(pair: Pair): Generator<Pair> {
    const { sides } = pair;
    const next = sides.map(({ remainder }) => remainder && this.items.nextSymbol[remainder.item]);
    for (const [index, side] of sides.entries()) {
      const [own, other] = [next[index], next[1 - index]];
      const extra = own !== undefined && own === other ? DETOUR_COST : 0;
      const moved = (to: Side, cost: number): Pair => ({
        ...pair,
        sides: sides.with(index, to),
        cost: pair.cost + MOVE_COST + cost,
      });
      if (own === undefined) {
        if (other === undefined && side.position < sides[1 - index].position) continue;
        for (const parent of this.parents(side)) yield moved(parent, 0);
        continue;
      }
      if (this.items.nullable[own]) yield moved(this.passOver(side, this.samples.tree(own)), 0);
      if (other === undefined || !this.shouldExpand(own, other, index)) continue;
      for (const expanded of this.expansions(side, own)) yield moved(expanded, extra);
    }
    if (next[0] !== undefined && next[0] === next[1]) yield* this.passOverBoth(pair, next[0]);
  }

  /**
   * Expanding either side would succeed in the end. Prefer the side whose next symbol can begin
   * with the other side's.
   */
  private shouldExpand(own: number, other: number, index: number): boolean {
    if (this.corners.canBeginWith(own, other)) return true;
    if (own !== other && this.corners.canBeginWith(other, own)) return false;
    return index === 0 || other < this.items.terminalCount;
  }

  private *passOverBoth({ sides, atConflict, cost }: Pair, symbol: number): Generator<Pair> {
    const { samples } = this;
    const sample = atConflict
      ? samples.beginning(symbol, this.surroundings.terminal)
      : { tree: samples.tree(symbol), cost: samples.cost(symbol) };
    if (!sample) return;
    const passed = sides.map((side) => this.passOver(side, sample.tree));
    yield { sides: passed, atConflict: false, cost: cost + sample.cost };
  }

  private passOver(side: Side, tree: Derivation): Side {
    const remainder =
      side.remainder && this.remainderFrom(side.remainder.item + 1, side.remainder.outer);
    return { ...side, remainder, move: { kind: "pass", tree, previous: side.move } };
  }

  private expansions(side: Side, symbol: number): Side[] {
    const { firstItem, nextSymbol, productionsOf } = this.items;
    const outer =
      side.remainder && this.remainderFrom(side.remainder.item + 1, side.remainder.outer);
    return productionsOf[symbol].flatMap((production): Side[] => {
      const item = firstItem[production];
      if (nextSymbol[item] === COMPLETE) return [];
      const move: Move = { kind: "expand", item, previous: side.move };
      return [{ ...side, remainder: this.remainderFrom(item, outer), move }];
    });
  }

  /**
   * Continues a side in each item that has the dot before its non-terminal. These are the kernel
   * items of the goto on that non-terminal, with the dot moved back by one.
   */
  private parents({ position, symbol, move }: Side): Side[] {
    const { automaton, prefix } = this.surroundings;
    const { productionsOf, productionOf } = this.items;
    if (symbol === rootOf(this.items)) return [];
    return automaton.states[successor(automaton.states[prefix.states[position]], symbol)].kernel
      .filter((item) => productionsOf[headOfItem(this.items, item)].includes(productionOf[item]))
      .map((item) => this.climb(position, item - 1, item, move));
  }

  /**
   * Enters `item`, whose dot is at `position` on the stack, with what is left of `rest` still to
   * derive.
   */
  private climb(position: number, item: number, rest: number, previous?: Move): Side {
    return {
      symbol: headOfItem(this.items, item),
      position: position - dotOf(this.items, item),
      remainder: this.remainderFrom(rest, undefined),
      move: { kind: "climb", item, position, previous },
    };
  }

  private remainderFrom(item: number, outer: Remainder | undefined): Remainder | undefined {
    if (this.items.nextSymbol[item] === COMPLETE) return outer;
    const cost = this.samples.restCost[item] + (outer?.cost ?? 0);
    return { item, outer, cost, id: this.remainders.of(item, outer?.id) };
  }
}

/** Builds the tree that a side's moves describe. */
function replay(surroundings: Surroundings, last: Move): Parse {
  const moves: Move[] = [];
  for (let move: Move | undefined = last; move; move = move.previous) moves.push(move);
  const climbed: { node: Derivation; item: number }[] = [];
  const open: { children: Derivation[]; length: number }[] = [];
  for (const move of moves.reverse()) {
    if (move.kind === "pass") {
      open[open.length - 1].children.push(move.tree);
    } else {
      const whole = surroundings.node(move.item, []);
      const children = move.kind === "climb" ? surroundings.before(move.item, move.position) : [];
      const node = { ...whole, children };
      if (move.kind === "expand") {
        open[open.length - 1].children.push(node);
      } else {
        if (climbed.length > 0) children.push(climbed[climbed.length - 1].node);
        climbed.push({ node, item: move.item });
      }
      open.push({ children, length: whole.children.length });
    }
    while (open.length > 0 && open.at(-1)?.children.length === open.at(-1)?.length) open.pop();
  }
  return { ...climbed[0], root: climbed[climbed.length - 1].node };
}
