/** Under `within`: which region's blanks each state skips before the next token. */

import { DEFAULT_REDUCTION_ROW } from "@shiftwork/runtime";
import { rootOf } from "../analysis/bnf.ts";
import { emptyLists, reach } from "../analysis/digraph.ts";
import { code, productionText } from "../analysis/wording.ts";
import type { Reporter } from "../diagnostics/reporter.ts";
import type { Region } from "../grammar/grammar.ts";
import type { Construction } from "./construct.ts";
import { COMPLETE, dotOf, headOfItem } from "./items.ts";

/**
 * A gap between two tokens belongs to the innermost rule that holds both. So it is an item's own if the
 * item goes on, and that of what follows its rule if it may end. Reports where that leaves several.
 */
export function regionsOfStates(
  { grammar, automaton, table, live }: Construction,
  reporter: Reporter,
): Region[] {
  const { regions = [], nonTerminals } = grammar;
  const { items, states } = automaton;
  const own = (item: number): number => {
    const { head, symbols } = items.productions[items.productionOf[item]];
    return (
      nonTerminals[(head === rootOf(items) ? symbols[0] : head) - items.terminalCount]?.region ?? 0
    );
  };
  // For each symbol, the items just after it, and the heads that it can end.
  const itemsAfter = emptyLists(items.symbolCount);
  const endedBy = emptyLists(items.symbolCount);
  items.nextSymbol.forEach((symbol, item) => {
    if (symbol < items.terminalCount) return;
    if (items.nextSymbol[item + 1] !== COMPLETE) itemsAfter[symbol].push(item + 1);
    if (items.restIsNullable[item + 1]) endedBy[symbol].push(headOfItem(items, item));
  });
  const following: number[][] = [];
  const after = (head: number): number[] => {
    following[head] ??= [
      ...new Set([...reach([head], (s) => endedBy[s])].flatMap((s) => itemsAfter[s].map(own))),
    ];
    return following[head];
  };

  const reported = new Set<Region>();
  return states.map(({ kernel }, state) => {
    const candidates = kernel.flatMap((item) => {
      const goingOn = items.nextSymbol[item] === COMPLETE ? [] : [own(item)];
      const all = items.restIsNullable[item]
        ? [...goingOn, ...after(headOfItem(items, item))]
        : goingOn;
      return all.map((region) => ({ region: regions[region], item }));
    });
    const [first] = candidates;
    const other = candidates.find(
      ({ region }) => `${region.inactive}` !== `${first.region.inactive}`,
    );
    const readsToken =
      live[state] && table.rows.some((rows) => rows[state].kind !== DEFAULT_REDUCTION_ROW);
    if (other && readsToken) {
      const { region, item } = first.region.span ? first : other;
      if (
        region.span &&
        !reported.has(region) &&
        items.productionOf[item] < grammar.productions.length
      ) {
        const production = items.productionOf[item];
        const place = code(productionText(grammar, production, dotOf(items, item)));
        const message = `the parser cannot know whether it is within ${code(region.rule ?? "")}, and so which blanks to skip`;
        reporter.error("unclear-blanks", region.span, message, {
          related: [{ span: grammar.productions[production].span, message: `at ${place}` }],
          help: "let the rule begin with a token that is its own there, and end with a token that closes it",
        });
        reported.add(region);
      }
    }
    return first?.region ?? regions[0];
  });
}
