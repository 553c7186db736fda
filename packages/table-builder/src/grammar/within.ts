/**
 * The directive `within`: blanks and comments for one part of a grammar.
 *
 * Each non-terminal gets one **region**, whose blanks hold between its symbols. One that is used in
 * several regions is copied, so that the parser's state tells which it is in. A copy has the same
 * recipes, and so the same handlers and classes.
 */

import { quote } from "@shiftwork/runtime";
import type { Span } from "../diagnostics/source.ts";
import type { BnfDraft } from "./bnf-draft.ts";
import type { Grammar, NonTerminal, Production, Region, Rule } from "./grammar.ts";
import type { Scope } from "./scope.ts";

/** The region outside every rule that `within` names. */
const OUTERMOST = 0;

export function applyWithin(bnf: BnfDraft, grammar: Grammar): Grammar {
  const { scope } = bnf;
  const named = readRegions(scope, grammar.rules);
  if (named.size === 0 || scope.reporter.errorCount > 0) return grammar;
  const skipped = [...grammar.rules.keys()].filter((rule) => isOwnBlank(grammar.rules[rule]));
  const claimed = new Set([...named.values()].flatMap(({ active }) => active));
  const regions: Region[] = [{ inactive: [...claimed].sort((a, b) => a - b) }];
  const regionOfRule = new Map<string, number>();
  for (const [rule, { active, span }] of named) {
    const inactive = skipped.filter((each) => !active.includes(each));
    regionOfRule.set(rule, regions.push({ rule, inactive, span }) - 1);
  }

  const base = grammar.terminals.length;
  const nonTerminals: NonTerminal[] = [...grammar.nonTerminals];
  const productionsOf = nonTerminals.map((): Production[] => []);
  for (const production of grammar.productions)
    productionsOf[production.nonTerminal].push(production);
  const numbers = new Map<string, number>();
  const reached: [original: number, copy: number, region: number][] = [];
  const numberIn = (original: number, around: number): number => {
    const entry = grammar.nonTerminals[original];
    const region = regionOfRule.get(bnf.ruleOf.get(original) ?? "") ?? around;
    const known = numbers.get(`${original} ${region}`);
    if (known !== undefined) return known;
    const isFirst = nonTerminals[original].region === undefined;
    const copy = isFirst ? original : nonTerminals.length;
    const { name, written = name } = entry;
    nonTerminals[copy] = isFirst
      ? { ...entry, region }
      : {
          ...entry,
          name: bnf.symbolNames.claim(name),
          written,
          helper: true,
          copyOf: original,
          region,
        };
    numbers.set(`${original} ${region}`, copy);
    reached.push([original, copy, region]);
    if (!isFirst) bnf.spend(productionsOf[original].length, written, entry.span);
    return copy;
  };
  for (const start of grammar.starts) numberIn(start, OUTERMOST);
  const productions = new Map<number, Production[]>(productionsOf.entries());
  for (const [original, copy, region] of reached) {
    if (bnf.exhausted) return grammar;
    const inRegion = (symbol: number): number =>
      symbol < base ? symbol : base + numberIn(symbol - base, region);
    const copies = productionsOf[original].map((each) => ({
      ...each,
      nonTerminal: copy,
      symbols: each.symbols.map(inRegion),
    }));
    productions.set(copy, copies);
  }
  return { ...grammar, nonTerminals, productions: [...productions.values()].flat(), regions };
}

/** The line end that `indentation` joins is a blank too, but it holds everywhere. */
function isOwnBlank({ kind, hidden }: Rule): boolean {
  return (kind === "blank" || kind === "comment") && !hidden;
}

/** By the name of a rule, the lexer's rules that are skipped in it. */
function readRegions(
  scope: Scope,
  rules: readonly Rule[],
): Map<string, { active: number[]; span: Span }> {
  const { reporter } = scope;
  const regions = new Map<string, { active: number[]; span: Span }>();
  for (const {
    arguments: [first, ...blanks],
  } of scope.directives.all("within")) {
    if (scope.resolveNonTerminal(first)?.inlined) {
      const message = `${quote(first.text)} is inlined, so it cannot have blanks of its own`;
      reporter.error("bad-directive", first.span, message, { help: "take it out of `inline`" });
    }
    const active = blanks.flatMap((word) => {
      const rule = rules.findIndex((each) => each.name === word.text && isOwnBlank(each));
      if (rule >= 0) return [rule];
      if (scope.ruleNames.resolve(word)) {
        reporter.error(
          "bad-directive",
          word.span,
          `${quote(word.text)} is neither a blank nor a comment`,
        );
      }
      return [];
    });
    regions.set(first.text, {
      active: [...(regions.get(first.text)?.active ?? []), ...active],
      span: first.span,
    });
  }
  return regions;
}
