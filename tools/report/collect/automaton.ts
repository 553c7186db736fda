import { pack } from "@shiftwork/runtime";
import {
  Bracketing,
  dotOf,
  encodeRows,
  leavesOf,
  type ParserBuild,
  Prefixes,
  Samples,
} from "@shiftwork/table-builder";
import type { AutomatonData, Clash } from "../data.ts";

export function collectAutomaton(parser: ParserBuild, clashes: readonly Clash[]): AutomatonData {
  const { grammar, automaton, table, live, algorithm, counts } = parser;
  const { items, states } = automaton;
  const samples = new Samples(items, grammar.errorTerminal);
  const prefixes = new Prefixes(automaton, table.rows, samples);
  const bracketing = new Bracketing(grammar);
  const symbols = [...[...grammar.terminals, ...grammar.nonTerminals].keys()];
  const useful = new Set(items.productionsOf.flat());
  return {
    algorithm,
    counts,
    ...encodeRows(table, symbols.length),
    kernels: pack(
      states.map(({ kernel }) =>
        kernel.flatMap((item) => [items.productionOf[item], dotOf(items, item)]),
      ),
    ),
    parents: pack(states.map((_, state) => prefixes.shortest(state).states.slice(-2, -1))),
    samples: pack(symbols.map((symbol) => leavesOf([samples.tree(symbol)]))),
    words: symbols.map((symbol) => bracketing.word(symbol)),
    deadStates: [...states.keys()].filter((state) => !live[state]),
    uselessProductions: [...items.productions.keys()].filter((index) => !useful.has(index)),
    clashes,
  };
}
