/** Warnings about lexer rules that play no part, or another part than their author meant. */

import { END_TERMINAL, quote } from "@shiftwork/runtime";
import type { Reporter } from "../diagnostics/reporter.ts";
import type { Grammar, Rule } from "../grammar/grammar.ts";
import type { ParseTable } from "../lr/parse-table.ts";
import { Competition } from "./competition.ts";
import type { Dfa } from "./dfa.ts";
import { warnIfNeededEmpty } from "./empty-tokens.ts";
import { warnIfHidden } from "./hidden-rules.ts";
import { warnOfRunOnKeywords } from "./run-on-keywords.ts";
import { warnIfSwallowed } from "./swallowed-tokens.ts";

export function checkRules(
  grammar: Grammar,
  dfa: Dfa,
  table: ParseTable | undefined,
  reporter: Reporter,
): void {
  const competition = new Competition(grammar, dfa, table);
  for (const [index, rule] of grammar.rules.entries()) {
    if (!rule.pattern || rule.hidden) continue;
    if (competition.ties[index].length === 0) {
      warnOfNoMatch(rule, reporter);
      continue;
    }
    warnIfHidden(competition, index, reporter);
    warnIfNeededEmpty(competition, index, reporter);
    warnIfSwallowed(competition, index, reporter);
  }
  if (grammar.starts.length === 0) return;
  warnOfRunOnKeywords(competition, reporter);
  warnOfUnusedTokens(grammar, reporter);
}

function warnOfNoMatch({ name, span }: Rule, reporter: Reporter): void {
  reporter.warning("empty-rule", span, `the rule ${quote(name)} matches nothing`, {
    help: "a match must have at least one character",
  });
}

function warnOfUnusedTokens(grammar: Grammar, reporter: Reporter): void {
  const { rules, terminals } = grammar;
  const used = new Set(grammar.productions.flatMap(({ symbols }) => symbols));
  const reserved = new Set(rules.flatMap(({ rivals = [] }) => rivals));
  const lexed = new Set(rules.map(({ terminal }) => terminal));
  const forbidden = new Set(rules.filter(({ kind }) => kind === "fault").map(({ name }) => name));
  const exempt = new Set([END_TERMINAL, grammar.errorTerminal]);
  rules.forEach(({ terminal, activeWith }, rule) => {
    // A token that is active with another may be there for the application to reclassify.
    const servesAnother = activeWith?.some((other) => used.has(other));
    if (reserved.has(rule) || servesAnother) exempt.add(terminal);
  });
  const { newline, indent, dedent } = grammar.indentation ?? {};
  const [lineEnd, ...levels] = [newline, indent, dedent].map((rule = -1) => rules[rule]?.terminal);
  // A grammar of lines without blocks uses neither, and so refuses an indented line.
  if (!levels.some((level = -1) => used.has(level))) for (const level of levels) exempt.add(level);
  terminals.forEach(({ name, span, priority, isMark }, terminal) => {
    const onlyNamesPriority = priority && !lexed.has(terminal);
    if (
      isMark ||
      used.has(terminal) ||
      exempt.has(terminal) ||
      forbidden.has(name) ||
      onlyNamesPriority
    )
      return;
    const help = [lineEnd, ...levels].includes(terminal)
      ? "use it in a production: `indentation` supplies it, and the parser must take it"
      : "use it in a production, move it to `blanks` if it should be skipped, or remove it";
    reporter.warning("unused-token", span, `the token ${quote(name)} is never used`, { help });
  });
}
