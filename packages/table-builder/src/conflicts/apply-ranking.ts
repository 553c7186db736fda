/** Turns a ranking into the edits that give each terminal and production its level. */

import { headOf, isHelper } from "../analysis/wording.ts";
import type { Source, Span } from "../diagnostics/source.ts";
import { styleOf } from "../grammar/directives.ts";
import type { Grammar, Priority, Production, Term } from "../grammar/grammar.ts";
import type { Word } from "../syntax/spec.ts";
import {
  declareLevel,
  listTerminals,
  markAlternative,
  setAssociativity,
} from "../trial/priority-edits.ts";
import type { Revision } from "../trial/revision.ts";
import type { Trial } from "../trial/trial-build.ts";
import type { PrecedenceClass } from "./operators.ts";
import type { Rank, Ranking } from "./rankings.ts";

/** A priority as it will be after the edits, with the terminals and productions to give it to. */
interface Assignment extends Rank {
  readonly name: string;
  readonly terminals: number[];
  readonly productions: number[];
}

/** Gives nothing if productions that need different levels are written as one alternative. */
export function applyRanking(
  trial: Trial,
  ranking: Ranking,
  nameOf: (each: PrecedenceClass) => string,
): Revision | undefined {
  const { grammar } = trial;
  const assignments = assign(grammar, ranking, nameOf);
  const levelOf = (terminal: number): string | undefined =>
    grammar.terminals[terminal]?.priority?.name ??
    assignments.find(({ terminals }) => terminals.includes(terminal))?.name;

  const wantedFor = (production: number): string | undefined =>
    grammar.productions[production].priority?.name ??
    assignments.find(({ productions }) => productions.includes(production))?.name;

  const marks: [Span, string][] = [];
  for (const { name, terminals, productions } of assignments) {
    for (const production of productions.flatMap((each) => carriersOf(trial, each))) {
      const last = defaultTerminal(trial, production);
      if (last !== undefined && levelOf(last) === name) continue;
      const span = alternativeOf(grammar, production);
      const isOverruled = ({ span: own }: Production, copy: number): boolean =>
        own === grammar.productions[production].span &&
        (wantedFor(copy) ?? name) !== name &&
        alternativeOf(grammar, copy) === span;
      const isWritable = markAlternative(trial.revision, span, name) !== undefined;
      if (isWritable && grammar.productions.some(isOverruled)) return undefined;
      if (isWritable) marks.push([span, name]);
      // An alternative that cannot be given a priority can still take that of its last terminal.
      else if (last !== undefined && !levelOf(last)) terminals.push(last);
    }
  }

  let { revision } = trial;
  const home =
    grammar.productions[[...ranking.keys()].flatMap((each) => [...each.productions])[0]].span
      .source;
  for (const assignment of assignments)
    revision = giveToTerminals(trial, revision, assignment, home);
  for (const [span, name] of marks) revision = markAlternative(revision, span, name) ?? revision;
  for (const { existing, associativity } of assignments) {
    if (existing && existing.associativity !== associativity)
      revision = setAssociativity(revision, existing, associativity);
  }
  return revision;
}

/**
 * Groups the terminals and productions that lack a priority by the one they will get, loosest
 * first.
 */
function assign(
  grammar: Grammar,
  ranking: Ranking,
  nameOf: (each: PrecedenceClass) => string,
): Assignment[] {
  const assignments = new Map<Priority | PrecedenceClass, Assignment>();
  for (const [each, rank] of ranking) {
    const key = rank.existing ?? each;
    const { terminals = [], productions = [] } = assignments.get(key) ?? {};
    assignments.set(key, {
      ...rank,
      name: rank.existing?.name ?? nameOf(each),
      terminals: [...terminals, ...each.terminals].filter((t) => !grammar.terminals[t].priority),
      productions: [...productions, ...each.productions].filter(
        (p) => !grammar.productions[p].priority,
      ),
    });
  }
  return [...assignments.values()].sort((a, b) => a.level - b.level);
}

function giveToTerminals(
  trial: Trial,
  revision: Revision,
  assignment: Assignment,
  home: Source,
): Revision {
  const { existing, name, terminals } = assignment;
  const words = terminals.flatMap(
    (terminal) => spellingOf(trial, terminal, existing?.span.source ?? home) ?? [],
  );
  const sources = revision.files.map(({ source }) => source);
  const latest = (first: Source): Source =>
    sources.findLast(
      (source) => source === first || words.some(({ span }) => span.source === source),
    ) ?? first;
  if (!existing) return declareLevel(revision, latest(home), assignment, words);
  if (words.length === 0) return revision;
  const source = latest(existing.span.source);
  if (source === existing.span.source) return listTerminals(revision, existing, words);
  // A file cannot list the terminals of a later one, which therefore gets an equal priority.
  return declareLevel(revision, source, { ...assignment, name: `${name}_too` }, words);
}

/** A terminal as some production names it, if possible in `source`. */
function spellingOf(
  { grammar, revision }: Trial,
  terminal: number,
  source: Source,
): Word | undefined {
  const spans = grammar.alternatives
    .flatMap(({ body }) => body.flatMap(symbolTerms))
    .flatMap(({ symbol, span }) => (symbol === terminal ? span : []));
  const span = spans.find((each) => each.source === source) ?? spans[0];
  const reference = revision.expressions().find((each) => each.span === span);
  return reference?.kind === "reference" ? reference.name : undefined;
}

function symbolTerms(term: Term): (Term & { kind: "symbol" })[] {
  if (term.kind === "symbol") return [term];
  return [term.element, ...(term.separator ? [term.separator] : [])].flatMap(symbolTerms);
}

const hasLiterals = ({ revision }: Trial, { source }: Span): boolean =>
  revision.files.some((file) => file.source.name === source.name && styleOf(file).literals);

/** Whether a production stops an option, or a list that may be empty. */
export function stopsRepetition({ grammar, revision }: Trial, production: number): boolean {
  const { span, symbols } = grammar.productions[production];
  if (!isHelper(grammar, headOf(grammar, production))) return false;
  const hasEmpty = grammar.productions.some(
    (other, index) =>
      other.symbols.length === 0 && headOf(grammar, index) === headOf(grammar, production),
  );
  return (
    hasEmpty && symbols.length < 2 && revision.expressions().some((each) => each.span === span)
  );
}

/**
 * The productions from which one gets its priority. Under `literals`, a repetition that only ever
 * ends alternatives stops with their priority. Any other production carries its own.
 */
export function carriersOf(trial: Trial, production: number): number[] {
  const { grammar } = trial;
  if (
    !stopsRepetition(trial, production) ||
    !hasLiterals(trial, grammar.productions[production].span)
  )
    return [production];
  const head = headOf(grammar, production);
  const users = [...grammar.productions.keys()].filter((p) =>
    grammar.productions[p].symbols.includes(head),
  );
  const endsAll = users.every(
    (p) =>
      grammar.productions[p].symbols.indexOf(head) === grammar.productions[p].symbols.length - 1,
  );
  return endsAll ? users : [production];
}

/** The terminal whose priority a production has if none is written on it. */
function defaultTerminal(trial: Trial, production: number): number | undefined {
  const { symbols, span } = trial.grammar.productions[production];
  const written = trial.revision.alternatives().find(({ sequence }) => sequence.span === span);
  if (!hasLiterals(trial, span) || written?.sequence.guessesPriority === false) return undefined;
  return symbols.findLast((symbol) => symbol < trial.grammar.terminals.length);
}

/**
 * Where to write a production's priority. Inlining makes several productions of one alternative, and
 * then each is marked on the inlined alternative that holds its operator.
 */
function alternativeOf(grammar: Grammar, production: number): Span {
  const { terminals, nonTerminals, alternatives, productions } = grammar;
  const { span, symbols } = productions[production];
  const parts = alternatives.filter((each) => each.span === span).slice(0, 1);
  const symbolsOf = ({ body }: (typeof parts)[number]): number[] =>
    body.flatMap(symbolTerms).map(({ symbol }) => symbol);
  for (const part of parts) {
    for (const symbol of symbolsOf(part)) {
      const rule = symbol - terminals.length;
      if (!nonTerminals[rule]?.inlined) continue;
      parts.push(
        ...alternatives.filter((each) => each.nonTerminal === rule && !parts.includes(each)),
      );
    }
  }
  const holders = parts.slice(1).filter((part) => {
    const own = symbolsOf(part);
    return own.length > 0 && own.every((symbol) => symbols.includes(symbol));
  });
  return holders.sort((a, b) => b.body.length - a.body.length)[0]?.span ?? span;
}
