import type { Grammar } from "../grammar/grammar.ts";
import { BitMatrix } from "./bit-matrix.ts";
import {
  augment,
  type Bnf,
  leftCorners,
  nullableSymbols,
  withoutUnproductive,
  withoutUseless,
} from "./bnf.ts";
import { closeOver, emptyLists } from "./digraph.ts";
import { topDownGrammar } from "./top-down.ts";

/** For each non-terminal, the terminals that it can begin with, ascending. */
export function firstSets(grammar: Grammar): number[][] {
  return byNonTerminal(grammar, withoutUnproductive, firstMatrix);
}

/** For each non-terminal, the terminals that can come after it, ascending. */
export function followSets(grammar: Grammar): number[][] {
  return byNonTerminal(grammar, withoutUseless, followMatrix);
}

/** For each non-terminal, whether it can be empty. */
export function nullableRules(grammar: Grammar): boolean[] {
  const [plain, written] = [augment(grammar), topDownGrammar(grammar)].map(nullableSymbols);
  return grammar.nonTerminals.map(
    ({ inlined }, index) => (inlined ? written : plain)[grammar.terminals.length + index] === 1,
  );
}

/** An inlined rule has no productions left, so its set comes from the alternatives as written. */
function byNonTerminal(
  grammar: Grammar,
  prune: (bnf: Bnf) => Bnf,
  compute: (bnf: Bnf, nullable: Uint8Array) => BitMatrix,
): number[][] {
  const [plain, written] = [augment(grammar), topDownGrammar(grammar)]
    .map(prune)
    .map((bnf) => compute(bnf, nullableSymbols(bnf)));
  return grammar.nonTerminals.map(({ inlined }, index) =>
    (inlined ? written : plain).members(grammar.terminals.length + index),
  );
}

/** FIRST, with a row for each symbol. */
export function firstMatrix(bnf: Bnf, nullable: Uint8Array): BitMatrix {
  const first = new BitMatrix(bnf.symbolCount, bnf.terminalCount);
  for (let terminal = 0; terminal < bnf.terminalCount; terminal++) first.add(terminal, terminal);
  closeOver(leftCorners(bnf, nullable), first);
  return first;
}

/** FOLLOW, with a row for each symbol. */
export function followMatrix(bnf: Bnf, nullable: Uint8Array): BitMatrix {
  const first = firstMatrix(bnf, nullable);
  const follow = new BitMatrix(bnf.symbolCount, bnf.terminalCount);
  const ends = emptyLists(bnf.symbolCount);
  for (const production of bnf.productionsOf.flat()) {
    const { head, symbols } = bnf.productions[production];
    for (const [position, symbol] of symbols.entries()) {
      let next = position + 1;
      for (; next < symbols.length; next++) {
        follow.addAll(symbol, first, symbols[next]);
        if (!nullable[symbols[next]]) break;
      }
      if (next === symbols.length) ends[symbol].push(head);
    }
  }
  closeOver(ends, follow);
  return follow;
}
