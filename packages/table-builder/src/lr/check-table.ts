/** Faults of a grammar that show only in its settled table. */

import { END_TERMINAL } from "@shiftwork/runtime";
import { code, productionText, shortList, symbolName } from "../analysis/wording.ts";
import type { Reporter } from "../diagnostics/reporter.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { formatOf } from "../syntax/formats.ts";
import type { Conflict, Settlement } from "./settle.ts";

/** Warns of priorities that decide nothing, and of ties that were broken by default. */
export function checkPriorities(
  grammar: Grammar,
  settlement: Settlement,
  reporter: Reporter,
): void {
  // While conflicts remain as warnings, a priority that is unused now may still be meant for one.
  const isSettled = settlement.conflicts.length === 0 || grammar.expectedConflicts?.counts;
  for (const priority of isSettled ? grammar.priorities : []) {
    if (settlement.usedPriorities.has(priority)) continue;
    const { name, span } = priority;
    // Yacc's levels have no names, so the author has never seen this one's.
    const isYacc = formatOf(span.source) === "yacc";
    const subject = isYacc ? "this priority" : `the priority ${code(name)}`;
    const change = isYacc
      ? "make it a `%token`, and remove each `%prec` that names one of its tokens"
      : "remove it and each use of its name";
    reporter.warning("useless-priority", span, `${subject} settles no conflict`, {
      help: `${change}: the parser is the same without it`,
    });
  }
  const tiesOf = new Map<number, Conflict[]>();
  for (const tie of settlement.ties) {
    const ties = tiesOf.get(tie.actions[1]) ?? [];
    ties.push(tie);
    tiesOf.set(tie.actions[1], ties);
  }
  for (const [production, ties] of tiesOf) {
    const names = shortList(
      ties.map(({ terminal }) => symbolName(grammar, terminal)),
      "and",
    );
    const message = `${code(productionText(grammar, production))} has the same level as ${names}, and no one associativity decides between them`;
    const { span, priority } = grammar.productions[production];
    const isOne = ties.every(({ terminal }) => grammar.terminals[terminal].priority === priority);
    const change =
      isOne && priority?.associativity === "none"
        ? `make ${code(priority.name)}`
        : "give them different levels, or one priority that is";
    reporter.warning("priority-tie", span, message, {
      notes: [
        "against one production the terminal's associativity holds; otherwise the parser shifts",
      ],
      help: `${change} \`left\` to reduce, \`right\` to shift, or \`nonassoc\` to refuse such input`,
    });
  }
}

/** A counted token matches whatever comes, so no other token could be read where it can come. */
export function checkCounted(grammar: Grammar, { table }: Settlement, reporter: Reporter): void {
  const rows = new Set(table.rows.flat());
  for (const { counted, terminal = 0, span } of grammar.rules) {
    for (const { shiftSymbols, reductions, accepts } of counted ? rows : []) {
      const shifted = Array.from(shiftSymbols).filter(
        (symbol) => symbol < grammar.terminals.length,
      );
      // Terminals that cause the same reduction meet again in the next state.
      const actions = [
        ...shifted.map((each) => [each]),
        ...reductions.map(({ lookaheads }) => Array.from(lookaheads)),
        accepts ? [END_TERMINAL] : [],
      ];
      if (!actions.some((terminals) => terminals.includes(terminal))) continue;
      const all = actions.filter((terminals) => !terminals.includes(terminal)).flat();
      const other = all.find((each) => each !== grammar.errorTerminal);
      if (other === undefined) continue;
      const [name, rival] = [terminal, other].map((each) => symbolName(grammar, each));
      reporter.error(
        "hidden-by-count",
        span,
        `${name} always matches, so ${rival} could never be read in its place`,
        {
          help: "let the tokens before it decide whether it comes, as a size of its own for the other case does",
        },
      );
      break;
    }
  }
}
