/**
 * Rewrites the helpers of a grammar so that the parser decides about them later. Each step keeps the
 * derivations of a text and their values, so it neither adds an ambiguity nor hides one.
 * `lr/unfolding.ts` chooses the steps.
 *
 *     inline   s = H y;  H = | x      becomes   s = y | x y
 *     split    H = x | H x            becomes   H = S | L;  S = x;  L = x x | L x
 *     share    two equal helpers      become    one
 */

import { UniqueNames } from "@shiftwork/tree-schema";
import type { Grammar, NonTerminal, Production } from "./grammar.ts";
import { spliced } from "./recipes.ts";
import { commonVersion } from "./versions.ts";

/** A production of an unfolded grammar. */
export interface Copy extends Production {
  /**
   * The original production that would be reduced first where this one ends, and so gives it its
   * priority. The productions that choose a part of a split list have none.
   */
  readonly origin?: number;
  /** The helpers that were inlined in it. */
  readonly absorbed: readonly number[];
}

export class Unfolder {
  productions: Copy[];
  private readonly nonTerminals: NonTerminal[];
  private readonly base: number;
  private readonly names: UniqueNames;
  /** For each part of a split list, the original helper. */
  private readonly wholes = new Map<number, number>();
  /** The symbols for which some list now has items outside its helper, because it was unfolded. */
  private readonly scattered = new Set<number>();

  constructor(private readonly original: Grammar) {
    const { terminals, nonTerminals, productions } = original;
    this.productions = productions.map((each, origin) => ({ ...each, origin, absorbed: [] }));
    this.nonTerminals = [...nonTerminals];
    this.base = terminals.length;
    this.names = new UniqueNames([...terminals, ...nonTerminals].map(({ name }) => name));
  }

  /** Drops the helpers that nothing names any more, and gives the grammar as it now stands. */
  finish(): Grammar {
    const { base, nonTerminals, scattered } = this;
    const productionsOf = this.byNonTerminal();
    const staying = new Set([...nonTerminals.keys()].filter((n) => !nonTerminals[n].helper));
    // The set grows as it is read.
    for (const nonTerminal of staying) {
      for (const { symbols } of productionsOf[nonTerminal]) {
        for (const symbol of symbols) if (symbol >= base) staying.add(symbol - base);
      }
    }
    this.productions = this.productions.filter(({ nonTerminal }) => staying.has(nonTerminal));
    return {
      ...this.original,
      nonTerminals: nonTerminals.map((entry, index) => {
        if (!staying.has(index)) return { ...entry, inlined: true, element: undefined };
        // The option `items` must refuse such a symbol, since it would miss some of the items.
        return scattered.has(entry.element ?? -1) ? { ...entry, element: undefined } : entry;
      }),
      productions: this.productions,
      unfoldedFrom: this.original,
    };
  }

  /** The original non-terminal that this one is, or is a part of. */
  wholeOf(nonTerminal: number): number {
    return this.wholes.get(nonTerminal) ?? nonTerminal;
  }

  /** Inlines the helpers at the given positions. Tells whether the size stayed within `most`. */
  inline(uses: ReadonlyMap<Copy, ReadonlySet<number>>, most: number): boolean {
    const productionsOf = this.byNonTerminal();
    const result: Copy[] = [];
    let room = most - sizeOf(this.productions);
    for (const production of this.productions) {
      let copies = [production];
      for (const position of [...(uses.get(production) ?? [])].sort((a, b) => b - a)) {
        const inners = productionsOf[production.symbols[position] - this.base];
        room -= sizeOfProduct(copies, inners) - sizeOf(copies);
        if (room < 0) return false;
        copies = copies.flatMap((copy) => inners.flatMap((each) => this.put(copy, position, each)));
      }
      for (const copy of copies) result.push(copy);
    }
    this.productions = result;
    return true;
  }

  /** Splits a list into its shortest forms and the rest. Tells whether `most` had room for it. */
  split(list: number, most: number): boolean {
    const { base, nonTerminals } = this;
    const own = this.productions.filter(({ nonTerminal }) => nonTerminal === list);
    const steps = own.filter(({ symbols }) => symbols[0] === base + list);
    const seeds = own.filter(({ symbols }) => symbols[0] !== base + list);
    if (sizeOf(this.productions) + sizeOfProduct(steps, seeds) > most) return false;
    const [short, long] = ["short", "long"].map((part) => this.addPart(list, part));
    const { span } = nonTerminals[list];
    const longer = [
      ...steps.flatMap((step) => seeds.flatMap((seed) => this.put(step, 0, seed))),
      ...steps.map((step) => ({ ...step, symbols: step.symbols.with(0, base + long) })),
    ];
    nonTerminals[list] = { ...nonTerminals[list], element: undefined };
    this.productions = [
      ...this.productions.filter(({ nonTerminal }) => nonTerminal !== list),
      ...seeds.map((seed) => ({ ...seed, nonTerminal: short })),
      ...longer.map((production) => ({ ...production, nonTerminal: long })),
      ...[short, long].map(
        (part): Copy => ({
          nonTerminal: list,
          symbols: [base + part],
          recipe: 0,
          span,
          absorbed: [],
        }),
      ),
    ];
    return true;
  }

  /** For each non-terminal, the first that has the same productions and values. */
  representatives(order: readonly number[]): number[] {
    const { base, nonTerminals } = this;
    const productionsOf = this.byNonTerminal();
    const representatives = [...nonTerminals.keys()];
    const known = new Map<string, number>();
    for (const nonTerminal of order) {
      const { helper, element, region } = nonTerminals[nonTerminal];
      if (!helper) continue;
      const classOf = (symbol: number): number | string => {
        if (symbol < base) return symbol;
        return symbol === base + nonTerminal ? "self" : base + representatives[symbol - base];
      };
      const bodies = productionsOf[nonTerminal].map(
        ({ symbols, recipe, priority, version, sameLine }) =>
          JSON.stringify([symbols.map(classOf), recipe, priority?.name, version, sameLine, region]),
      );
      const key = `${element === undefined ? "" : classOf(element)} ${bodies.sort()}`;
      representatives[nonTerminal] = known.get(key) ?? nonTerminal;
      known.set(key, representatives[nonTerminal]);
    }
    return representatives;
  }

  /** Replaces each use of a helper by its representative. */
  share(representatives: readonly number[]): void {
    const { base } = this;
    this.productions = this.productions.map((production) => ({
      ...production,
      symbols: production.symbols.map((s) => (s < base ? s : base + representatives[s - base])),
    }));
  }

  /** `outer` with `inner` in place of one symbol, or nothing if no version has both. */
  private put(outer: Copy, position: number, inner: Copy): Copy[] {
    const common = commonVersion(this.original.versions, outer.version, inner.version);
    if (!common) return [];
    const { element } = this.nonTerminals[inner.nonTerminal];
    const leavesList = element !== this.nonTerminals[outer.nonTerminal].element;
    if (element !== undefined && leavesList && inner.symbols.length > 0)
      this.scattered.add(element);
    const { length } = outer.symbols;
    const { origin, priority } = position === length - 1 && "origin" in inner ? inner : outer;
    const absorbed = [...outer.absorbed, ...inner.absorbed, this.wholeOf(inner.nonTerminal)];
    const sameLine = [
      ...(outer.sameLine ?? []).map((at) => (at > position ? at + inner.symbols.length - 1 : at)),
      ...(inner.sameLine ?? []).map((at) => at + position),
    ];
    return [
      {
        ...outer,
        sameLine: sameLine.length > 0 ? sameLine : undefined,
        symbols: [
          ...outer.symbols.slice(0, position),
          ...inner.symbols,
          ...outer.symbols.slice(position + 1),
        ],
        recipe: spliced(outer.recipe, length, position, inner.recipe, inner.symbols.length),
        version: common.version,
        origin,
        priority,
        absorbed: [...new Set(absorbed)],
      },
    ];
  }

  private addPart(list: number, part: string): number {
    const whole = this.wholeOf(list);
    const { name, written, span } = this.nonTerminals[whole];
    const added = this.nonTerminals.length;
    this.wholes.set(added, whole);
    this.nonTerminals.push({
      name: this.names.claim(`${name}_${part}`),
      helper: true,
      element: this.nonTerminals[list].element,
      region: this.nonTerminals[list].region,
      written: `${part}(${written})`,
      // Messages name the helpers of one span after the last of them.
      span: { ...span },
    });
    return added;
  }

  private byNonTerminal(): Copy[][] {
    const lists = this.nonTerminals.map((): Copy[] => []);
    for (const production of this.productions) lists[production.nonTerminal].push(production);
    return lists;
  }
}

/** Each production counts, and each of its symbols. */
export function sizeOf(productions: readonly Production[]): number {
  return productions.reduce((sum, { symbols }) => sum + symbols.length + 1, 0);
}

/** The size once each of `inners` has replaced a symbol of each of `outers`. */
function sizeOfProduct(outers: readonly Production[], inners: readonly Production[]): number {
  const pairs = outers.length * inners.length;
  return sizeOf(outers) * inners.length + sizeOf(inners) * outers.length - 2 * pairs;
}
