/** Warnings about lexer rules that can play no part. */

import { EAGER_ROW, END_TERMINAL, listOf, quote } from "@shiftwork/runtime";
import type { Reporter } from "../diagnostics/reporter.ts";
import type { Grammar, Rule } from "../grammar/grammar.ts";
import type { ParseTable, Row } from "../lr/parse-table.ts";
import { matchesText, shortestText } from "../patterns/regex.ts";
import type { Dfa } from "./dfa.ts";

/** The rules that are tried at some point of a parse. */
interface Context {
  readonly active: ReadonlySet<number>;
  /** The active rules and their rivals. */
  readonly competing: ReadonlySet<number>;
}

const MOST_HIDERS_SHOWN = 3;

/** Warns of unused tokens, and of rules that match nothing or always lose to an earlier one. */
export function checkRules(
  grammar: Grammar,
  dfa: Dfa,
  table: ParseTable | undefined,
  reporter: Reporter,
): void {
  const { rules } = grammar;
  const matches = matchesByRule(rules, dfa);
  let contexts: Context[] | undefined;
  for (const [index, rule] of rules.entries()) {
    if (!rule.pattern || rule.hidden) continue;
    if (matches[index].length === 0) warnOfNoMatch(rule, reporter);
    const ties = matches[index].map((accepted) =>
      accepted.filter((other) => other < index && matchesWherever(other, index, rules, dfa)),
    );
    if (ties.some((earlier) => earlier.length === 0)) continue;
    contexts ??= contextsOf(grammar, table);
    const hiders = hidersOf(index, ties, contexts).map((hider) => rules[hider]);
    if (hiders.length > 0) warnOfHiding(rule, hiders, reporter);
  }
  if (grammar.starts.length > 0) warnOfUnusedTokens(grammar, reporter);
  warnOfSwallowedTokens(rules, reporter);
}

/** A line end that is a token vanishes after a space, if the blank matches the two together. */
function warnOfSwallowedTokens(rules: readonly Rule[], reporter: Reporter): void {
  const blanks = rules.filter(({ kind }) => kind === "blank");
  for (const { name, kind, pattern, verbatim, span } of rules) {
    if (kind !== "token" || verbatim || !pattern || shortestText(pattern.regex) !== "\n") continue;
    const blank = blanks.find((each) => each.pattern && matchesText(each.pattern.regex, " \n"));
    if (!blank) continue;
    const message = `after a space, ${quote(blank.name)} swallows the line end that ${quote(name)} should match`;
    reporter.warning("swallowed-token", blank.span, message, {
      related: [{ span, message: `${quote(name)} is declared here` }],
      help: "let the blank match only spaces and tabs: `/[ \\t]+/`",
    });
  }
}

/** For each rule, the distinct lists of rules that match a text that it matches, the empty one aside. */
function matchesByRule(rules: readonly Rule[], dfa: Dfa): (readonly number[])[][] {
  const { transitions, classCount } = dfa;
  const isReached = new Uint8Array(dfa.accepts.length);
  const lists = new Map<string, readonly number[]>();
  const pending = [dfa.start, dfa.lineStart];
  for (let state = pending.pop(); state !== undefined; state = pending.pop()) {
    for (let cell = state * classCount; cell < (state + 1) * classCount; cell++) {
      const target = transitions[cell];
      if (isReached[target]) continue;
      isReached[target] = 1;
      pending.push(target);
      lists.set(dfa.accepts[target].join(), dfa.accepts[target]);
    }
  }
  const matches = rules.map((): (readonly number[])[] => []);
  for (const accepted of lists.values()) for (const rule of accepted) matches[rule].push(accepted);
  return matches;
}

/** Whether the trailing context of `rule`, if any, is sure to hold where that of `other` does. */
function matchesWherever(rule: number, other: number, rules: readonly Rule[], dfa: Dfa): boolean {
  const follow = rules[rule].pattern?.follow;
  if (!follow) return true;
  const isSameContext = dfa.followStarts.get(rule) === dfa.followStarts.get(other);
  return isSameContext && follow.negated === rules[other].pattern?.follow?.negated;
}

/** The rules that take every match from `rule`, or none if it wins one in some context. */
function hidersOf(rule: number, ties: readonly number[][], contexts: readonly Context[]): number[] {
  const hiders = new Set<number>();
  for (const { active, competing } of contexts) {
    if (!active.has(rule)) continue;
    for (const earlier of ties) {
      const winner = earlier.find((other) => competing.has(other));
      if (winner === undefined) return [];
      hiders.add(winner);
    }
  }
  return [...hiders].sort((a, b) => a - b);
}

function contextsOf(grammar: Grammar, table: ParseTable | undefined): Context[] {
  const { rules, terminals } = grammar;
  if (grammar.starts.length === 0) {
    const all = new Set(rules.keys());
    return [{ active: all, competing: all }];
  }
  // Without a table, each terminal is given the benefit of coming alone.
  if (!table) return terminals.map((_, terminal) => contextOf([terminal], rules));
  const lookaheads = new Map<string, number[]>();
  for (const row of new Set(table.rows.flatMap((rows) => lexingRows(rows, table)))) {
    const shifted = Array.from(row.shiftSymbols).filter((symbol) => symbol < terminals.length);
    const expected = shifted.concat(row.reductions.flatMap((each) => Array.from(each.lookaheads)));
    lookaheads.set(expected.join(), expected);
  }
  return Array.from(lookaheads.values(), (expected) => contextOf(expected, rules));
}

/** An eager row reduces without asking for a token. */
function lexingRows(rows: readonly Row[], { startStates }: ParseTable): Row[] {
  return rows.filter((row, state) => row.kind !== EAGER_ROW || startStates.includes(state));
}

function contextOf(terminals: readonly number[], rules: readonly Rule[]): Context {
  const expected = new Set(terminals);
  let active = [...rules.keys()].filter(
    (rule) => rules[rule].activeWith?.some((terminal) => expected.has(terminal)) ?? true,
  );
  if (active.some((rule) => rules[rule].verbatim)) {
    active = active.filter((rule) => !["blank", "comment"].includes(rules[rule].kind));
  }
  const rivals = active.flatMap((rule) => rules[rule].rivals ?? []);
  return { active: new Set(active), competing: new Set([...active, ...rivals]) };
}

function warnOfNoMatch({ name, span }: Rule, reporter: Reporter): void {
  reporter.warning("empty-rule", span, `the rule ${quote(name)} matches nothing`, {
    help: "a match must have at least one character",
  });
}

function warnOfHiding(rule: Rule, hiders: readonly Rule[], reporter: Reporter): void {
  const shown = hiders.slice(0, MOST_HIDERS_SHOWN);
  const names = shown.map(({ name }) => quote(name));
  const culprits = listOf(hiders.length > shown.length ? [...names, "another rule"] : names);
  const message = `${quote(rule.name)} can never win: ${culprits} matches the same text and comes first`;
  reporter.warning("hidden-token", rule.span, message, {
    related: shown.map(({ name, span }) => ({ span, message: `${quote(name)} is declared here` })),
    help: `declare ${quote(rule.name)} before ${names[0]}, or remove it`,
  });
}

function warnOfUnusedTokens(grammar: Grammar, reporter: Reporter): void {
  const { rules, terminals } = grammar;
  const used = new Set(grammar.productions.flatMap(({ symbols }) => symbols));
  const reserved = new Set(rules.flatMap(({ rivals = [] }) => rivals));
  const lexed = new Set(rules.map(({ terminal }) => terminal));
  const forbidden = new Set(rules.filter(({ kind }) => kind === "fault").map(({ name }) => name));
  const excused = new Set([END_TERMINAL, grammar.errorTerminal]);
  rules.forEach(({ terminal, activeWith }, rule) => {
    // A token that is active with another may be there for the application to reclassify.
    const servesAnother = activeWith?.some((other) => used.has(other));
    if (reserved.has(rule) || servesAnother) excused.add(terminal);
  });
  terminals.forEach(({ name, span, priority }, terminal) => {
    const onlyNamesPriority = priority && !lexed.has(terminal);
    if (used.has(terminal) || excused.has(terminal) || forbidden.has(name) || onlyNamesPriority)
      return;
    reporter.warning("unused-token", span, `the token ${quote(name)} is never used`, {
      help: "use it in a production, move it to `blanks` if it should be skipped, or remove it",
    });
  });
}
