/** Inlines symbols in a revision, and finds which to inline so that the parser can decide later. */

import { headOf, symbolText } from "../analysis/wording.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { SHIFT } from "../lr/resolve.ts";
import type { Conflict } from "../lr/settle.ts";
import type { Revision } from "../trial/revision.ts";
import { extractRule, inlineRule, splitOffEmpty } from "../trial/rule-edits.ts";
import type { Trial, TrialBuilder } from "../trial/trial-build.ts";

/** Inlining one rule may just move the conflict to the rule around it. */
export const MOST_ROUNDS = 3;

/** A trial that settles `conflicts` and adds none, by inlining the rules that they reduce. */
export function findInlining(
  trials: TrialBuilder,
  conflicts: readonly Conflict[],
): Trial | undefined {
  let trial = trials.unchanged;
  let left = conflicts;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    let { revision } = trial;
    for (const symbol of reducedSymbols(trial.grammar, left)) {
      revision = inlineSymbol(revision, trial.grammar, symbol, "part");
    }
    const next = revision === trial.revision ? undefined : trials.build(revision, conflicts);
    if (!next) return undefined;
    trial = next;
    left = trials.unsettled(trial, conflicts);
    if (left.length === 0) return trial;
  }
  return undefined;
}

function reducedSymbols(grammar: Grammar, conflicts: readonly Conflict[]): Set<number> {
  const reduced = conflicts.flatMap(({ actions }) => actions.filter((action) => action !== SHIFT));
  return new Set(reduced.sort((a, b) => a - b).map((production) => headOf(grammar, production)));
}

/**
 * Inlines a symbol if that can be written. A helper first becomes a rule called `name`. Of a
 * recursive symbol, only the empty alternative is inlined.
 */
export function inlineSymbol(
  revision: Revision,
  grammar: Grammar,
  symbol: number,
  name: string,
): Revision {
  const index = symbol - grammar.terminals.length;
  const { helper, span } = grammar.nonTerminals[index];
  const own = grammar.productions.filter(({ nonTerminal }) => nonTerminal === index);
  const isRecursive = own.some(({ symbols }) => symbols.includes(symbol));
  if (
    grammar.starts.includes(index) ||
    (isRecursive && own.every(({ symbols }) => symbols.length > 0))
  )
    return revision;
  if (!helper) {
    const rule = ruleName(grammar, symbol);
    const split = isRecursive ? splitOffEmpty(revision, rule) : revision;
    return (split && inlineRule(split, rule)) ?? revision;
  }
  // The directive also inlines the options and groups in a rule, so a helper may already have one.
  const [user, ...others] = grammar.productions.filter(({ symbols }) => symbols.includes(symbol));
  const isWholeRule = user?.symbols.length === 1 && others.length === 0 && !isRecursive;
  if (isWholeRule && !grammar.nonTerminals[user.nonTerminal].helper) {
    const inlined = inlineSymbol(
      revision,
      grammar,
      grammar.terminals.length + user.nonTerminal,
      name,
    );
    if (inlined !== revision) return inlined;
  }
  const extracted = extractRule(revision, span, name, isRecursive);
  return (extracted && inlineRule(extracted.revision, extracted.name)) ?? revision;
}

/**
 * The name of a symbol's rule. For an instance of a rule with parameters, that is the rule's name.
 */
function ruleName(grammar: Grammar, symbol: number): string {
  return symbolText(grammar, symbol).replace(/<.*/s, "");
}
