/**
 * Limits counted repetitions that begin with other counted repetitions. `x{1000}` is only a
 * thousand productions, but it is also a thousand parser states, each with every production that
 * `x` can begin with. So nested counts multiply, whether they are written in one another or in
 * rules that use one another.
 */

import { quote } from "@shiftwork/runtime";
import { textOf } from "../diagnostics/source.ts";
import { proportionalLimit } from "../limits.ts";
import type { BnfDraft } from "./bnf-draft.ts";
import type { Production } from "./grammar.ts";

/** The items that counts may put in the parser's states, for each production of `maxExpansion`. */
const ITEMS_PER_PRODUCTION = 200;

export function checkNestedCounts(bnf: BnfDraft, productions: readonly Production[]): void {
  const { firstNonTerminal, nonTerminals, counted, scope } = bnf;
  if (counted.size === 0 || bnf.exhausted) return;
  const bodies = nonTerminals.map((): (readonly number[])[] => []);
  for (const { nonTerminal, symbols } of productions) bodies[nonTerminal].push(symbols);
  const sizes = new Map<number, number>();
  const closureSize = (symbol: number): number => {
    let size = 0;
    let hasEmpty = false;
    const reached = new Set([symbol]);
    for (const member of reached) {
      for (const [first] of bodies[member - firstNonTerminal] ?? []) {
        hasEmpty ||= first === undefined;
        if (!(first >= firstNonTerminal)) continue;
        reached.add(first);
        size++;
      }
    }
    // Lookaheads also flow through what can be empty, which takes as much room again.
    if (hasEmpty) size *= 2;
    sizes.set(symbol, size);
    return size;
  };

  const most = proportionalLimit(scope.reporter.limits, ITEMS_PER_PRODUCTION);
  let items = 0;
  for (const { nonTerminal, symbols, span } of productions) {
    if (!counted.has(nonTerminal)) continue;
    for (const symbol of symbols.slice(1)) items += sizes.get(symbol) ?? closureSize(symbol);
    if (items <= most) continue;
    const written = quote(textOf(span));
    const message = `the counts in ${written} multiply, and make the parser too large (\`maxExpansion\`)`;
    scope.reporter.error("limit", span, message, {
      help: "use `*` or `+` and check the length in a handler, or raise the option `maxExpansion`",
    });
    return;
  }
}
