/** Where a converted grammar, read back, does not mean what the original does. */

import { quote } from "@shiftwork/runtime";
import type { Span } from "../diagnostics/source.ts";
import type { Grammar, Production, Rule } from "../grammar/grammar.ts";
import type { Scope } from "../grammar/scope.ts";
import { printPattern } from "../patterns/print-pattern.ts";
import { sequence } from "../patterns/regex.ts";
import type { Spelling } from "./spelling.ts";

/** Something that `.ebnf` cannot say. */
export interface Obstacle {
  readonly span: Span;
  /** Completes "`.ebnf` cannot say that ...". */
  readonly fact: string;
}

/** Finds the features of Tatoo's XML that `.ebnf` lacks and that can be seen without printing. */
export function findObstacles(scope: Scope): Obstacle[] {
  const obstacles: Obstacle[] = [];
  const add = ({ name, span }: { name: string; span: Span }, fact: string): number =>
    obstacles.push({ span, fact: `${quote(name)} ${fact}` });
  const indentationRules = new Set(Object.values(scope.indentationRules ?? {}));
  const contextOf = ({ pattern }: Pick<Rule, "pattern">): string =>
    printPattern({ ...pattern, regex: sequence([]) });
  for (const rule of scope.rules.filter((rule) => !indentationRules.has(rule))) {
    const { terminal, activeWith, keepsText } = rule;
    if (keepsText) add(rule, 'keeps its text for the next match (`discard="false"`)');
    if (terminal && !activeWith) add(rule, "is always active");
    if (!terminal && activeWith) add(rule, "yields no terminal, yet is not always active");
    if (
      terminal &&
      terminal.rules[0] !== rule &&
      contextOf(rule) !== contextOf(terminal.rules[0])
    ) {
      add(rule, `yields ${quote(terminal.name)} in another context than an earlier rule does`);
    }
  }
  for (const { symbol } of scope.definitions) {
    const isEmpty = symbol.definitions.every(({ alternatives }) => alternatives.length === 0);
    if (isEmpty) add(symbol, "has no production");
  }
  return obstacles;
}

/** The original, with what is needed to find its parts in the copy. */
export interface Original {
  readonly grammar: Grammar;
  readonly scope: Scope;
  readonly spelling: Spelling;
  /** The lists of rules that match one text, each in the order in which they win. */
  readonly ties: readonly (readonly number[])[];
  /** The helpers that the copy has as rules, and their names there. */
  readonly spelledOut: ReadonlyMap<number, string>;
}

export function findDifferences(original: Original, copy: Grammar): Obstacle[] {
  const { grammar, spelling } = original;
  const differences = [...compareTies(original, copy), ...compareProductions(original, copy)];
  const start = grammar.nonTerminals[grammar.starts[0]];
  if (start && spelling.name(start.name) !== copy.nonTerminals[copy.starts[0]].name) {
    differences.push({ span: start.span, fact: `${quote(start.name)} is the default start` });
  }
  return differences;
}

function terminalName({ scope, spelling, grammar }: Original, terminal: number): string {
  const { name } = grammar.terminals[terminal];
  return scope.symbols.get(name)?.kind === "terminal" ? spelling.name(name) : name;
}

function compareTies(original: Original, copy: Grammar): Obstacle[] {
  const { grammar, spelling, ties } = original;
  const ranks = new Map(
    copy.rules.flatMap(({ name, hidden }, rank) => (hidden ? [] : [[name, rank]])),
  );
  const rankOf = ({ name, kind, terminal }: Rule): number => {
    if (terminal !== undefined) return ranks.get(terminalName(original, terminal)) ?? -1;
    return (kind === "fault" ? ranks.get(name) : ranks.get(spelling.blank(name))) ?? -1;
  };
  const upsets = new Map<string, Obstacle>();
  for (const tie of ties) {
    const rules = tie.map((rule) => grammar.rules[rule]).filter(({ hidden }) => !hidden);
    rules.slice(1).forEach((loser, index) => {
      const winner = rules[index];
      if (rankOf(winner) <= rankOf(loser)) return;
      const fact = `the ${winner.kind} ${quote(winner.name)} wins a tie against the ${loser.kind} ${quote(loser.name)}`;
      upsets.set(fact, { span: winner.span, fact });
    });
  }
  return [...upsets.values()];
}

/**
 * Matches each production with an equal one in the copy. Helpers are named differently in each
 * style, so their names are ignored. A helper that is shared, or has another form, then shows as a
 * production without a match.
 */
function compareProductions(original: Original, copy: Grammar): Obstacle[] {
  const { grammar, spelling, spelledOut } = original;
  const originalNames = [
    ...grammar.terminals.map((_, terminal) => terminalName(original, terminal)),
    ...grammar.nonTerminals.map(({ name, written }, index) =>
      written ? (spelledOut.get(index) ?? "") : spelling.name(name),
    ),
  ];
  const copyNames = [
    ...copy.terminals.map(({ name }) => name),
    ...copy.nonTerminals.map(({ name, written }) => (written ? "" : name)),
  ];
  const keyOf = (
    { nonTerminal, symbols, version }: Production,
    of: Grammar,
    names: string[],
  ): string =>
    JSON.stringify([
      version,
      names[of.terminals.length + nonTerminal],
      symbols.map((s) => names[s]),
    ]);

  const unpaired = new Map<string, Production[]>();
  for (const production of copy.productions) {
    const key = keyOf(production, copy, copyNames);
    unpaired.set(key, [...(unpaired.get(key) ?? []), production]);
  }
  const differences: Obstacle[] = [];
  const byNeed = grammar.productions.toSorted((a, b) => Number(!a.priority) - Number(!b.priority));
  for (const production of byNeed) {
    const { priority, span } = production;
    const candidates = unpaired.get(keyOf(production, grammar, originalNames)) ?? [];
    // Without `expect`, a production with no priority is in no conflict, so it may be given one.
    const isFree = !priority && !grammar.expectedConflicts;
    const wanted = priority && spelling.name(priority.name);
    const index = candidates.findIndex((other) => isFree || other.priority?.name === wanted);
    if (index >= 0) {
      candidates.splice(index, 1);
      continue;
    }
    const { name, written = name } = grammar.nonTerminals[production.nonTerminal];
    const given = priority ? `the priority ${quote(priority.name)}` : "no priority";
    const fact =
      candidates.length > 0
        ? `this alternative of ${quote(written)} has ${given}`
        : `${quote(written)} follows the style of its own file, when another file has another`;
    differences.push({ span, fact });
  }
  if (differences.length === 0 && copy.productions.length > grammar.productions.length) {
    const fact = "some files share equal operators and groups, while others do not";
    differences.push({ span: grammar.productions[0].span, fact });
  }
  return differences;
}
