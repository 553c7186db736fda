/** The order in which definitions are printed. */

import type { ConflictCounts, Grammar } from "../grammar/grammar.ts";
import type { StyledDefinition } from "../grammar/symbols.ts";

/**
 * Merges each `+=` into its definition where the order of productions does not matter. Under
 * `expect` the order can settle a reduce/reduce conflict. If there is none, a `+=` may still be
 * moved past an empty rule without a priority, such as that of a mid-rule action.
 */
export function arrangeDefinitions(
  definitions: readonly StyledDefinition[],
  grammar: Grammar,
  conflicts: ConflictCounts,
): StyledDefinition[] {
  const isOrdered = grammar.expectedConflicts !== undefined;
  const canBePassed = ({ alternatives }: StyledDefinition): boolean =>
    !isOrdered ||
    (conflicts.reduceReduce === 0 &&
      alternatives.every(({ items, priority }) => items.length === 0 && !priority));

  const arranged: StyledDefinition[] = [];
  for (const definition of definitions) {
    const { symbol, extending, parameters, alternatives } = definition;
    const index =
      extending && parameters.length === 0
        ? arranged.findLastIndex((other) => other.symbol === symbol || !canBePassed(other))
        : -1;
    const host = arranged[index];
    if (host?.symbol !== symbol) arranged.push(definition);
    else arranged[index] = { ...host, alternatives: [...host.alternatives, ...alternatives] };
  }

  // In `.ebnf` the default start is the one that is defined first.
  const starts = grammar.starts.map((start) => grammar.nonTerminals[start].name);
  const first = arranged.findIndex(({ symbol }) => starts.includes(symbol.name));
  const wanted = arranged.findIndex(({ symbol }) => symbol.name === starts[0]);
  if (wanted > first && !isOrdered) arranged.splice(first, 0, ...arranged.splice(wanted, 1));
  return arranged;
}
