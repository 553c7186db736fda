/** Productions with nothing but their symbols, and the facts that follow from those alone. */

import type { Grammar } from "../grammar/grammar.ts";
import { emptyLists, reach } from "./digraph.ts";

export interface Bnf {
  readonly terminalCount: number;
  readonly symbolCount: number;
  readonly productions: readonly BnfProduction[];
  /** For each symbol, its productions. One that is not listed here takes no part. */
  readonly productionsOf: readonly (readonly number[])[];
}

export interface BnfProduction {
  /** The symbol on the left. */
  readonly head: number;
  readonly symbols: readonly number[];
}

export function createBnf(
  terminalCount: number,
  symbolCount: number,
  productions: readonly BnfProduction[],
): Bnf {
  const productionsOf = emptyLists(symbolCount);
  for (const [index, { head }] of productions.entries()) productionsOf[head].push(index);
  return { terminalCount, symbolCount, productions, productionsOf };
}

/**
 * The grammar's productions under their own numbers, then `root = start <end of input>` for each
 * start. The root is the last symbol.
 */
export function augment({ terminals, nonTerminals, productions, starts }: Grammar): Bnf {
  const base = terminals.length;
  const root = base + nonTerminals.length;
  return createBnf(base, root + 1, [
    ...productions.map(({ nonTerminal, symbols }) => ({ head: base + nonTerminal, symbols })),
    ...starts.map((start) => ({ head: root, symbols: [base + start, 0] })),
  ]);
}

export const rootOf = (bnf: Bnf): number => bnf.symbolCount - 1;

/** Keeps some of the productions, under the same numbers. */
export function restrict(bnf: Bnf, keeps: (production: number) => boolean): Bnf {
  return { ...bnf, productionsOf: bnf.productionsOf.map((list) => list.filter(keeps)) };
}

/** For each symbol, 1 if it derives the empty text. */
export const nullableSymbols = (bnf: Bnf): Uint8Array => derivingOnly(bnf, 0);

/** For each symbol, 1 if it derives some text. */
export const productiveSymbols = (bnf: Bnf): Uint8Array => derivingOnly(bnf, bnf.terminalCount);

/** Marks the symbols that derive a string of symbols below `bound`, in linear time. */
function derivingOnly({ symbolCount, productions, productionsOf }: Bnf, bound: number): Uint8Array {
  const marked = new Uint8Array(symbolCount).fill(1, 0, bound);
  const missing = new Int32Array(productions.length);
  const uses = emptyLists(symbolCount);
  const ready: number[] = [];
  for (const production of productionsOf.flat()) {
    for (const symbol of productions[production].symbols) {
      if (symbol < bound) continue;
      missing[production]++;
      uses[symbol].push(production);
    }
    if (missing[production] === 0) ready.push(production);
  }
  for (const production of ready) {
    const { head } = productions[production];
    if (marked[head]) continue;
    marked[head] = 1;
    for (const use of uses[head]) if (--missing[use] === 0) ready.push(use);
  }
  return marked;
}

export function withoutUnproductive(bnf: Bnf): Bnf {
  const productive = productiveSymbols(bnf);
  return restrict(bnf, (index) => bnf.productions[index].symbols.every((s) => productive[s]));
}

export function reachableSymbols(bnf: Bnf, roots: Iterable<number>): Set<number> {
  return reach(roots, (symbol) =>
    bnf.productionsOf[symbol].flatMap((production) => bnf.productions[production].symbols),
  );
}

/** Keeps the productions that take part in deriving some text from the root. */
export function withoutUseless(bnf: Bnf): Bnf {
  const productive = withoutUnproductive(bnf);
  const reachable = reachableSymbols(productive, [rootOf(bnf)]);
  return restrict(productive, (index) => reachable.has(bnf.productions[index].head));
}

/** For each symbol, those that can stand first in one of its productions, after empty ones. */
export function leftCorners(bnf: Bnf, nullable: Uint8Array): number[][] {
  return bnf.productionsOf.map((list) =>
    list.flatMap((production) => leadingSymbols(bnf.productions[production].symbols, nullable)),
  );
}

/** The symbols that can make up a whole production alone, because all its others can be empty. */
export function soleSymbols({ symbols }: BnfProduction, nullable: Uint8Array): readonly number[] {
  const solid = symbols.filter((symbol) => !nullable[symbol]);
  return solid.length === 0 ? symbols : solid.length === 1 ? solid : [];
}

/**
 * For each symbol, the `soleSymbols` of its productions. A cycle is a symbol that derives itself.
 */
export function soleSymbolGraph(bnf: Bnf, nullable: Uint8Array): number[][] {
  return bnf.productionsOf.map((list) =>
    list.flatMap((production) => soleSymbols(bnf.productions[production], nullable)),
  );
}

/** The symbols up to and including the first that cannot be empty. */
export function leadingSymbols(symbols: readonly number[], nullable: Uint8Array): number[] {
  const solid = symbols.findIndex((symbol) => !nullable[symbol]);
  return symbols.slice(0, solid < 0 ? symbols.length : solid + 1);
}
