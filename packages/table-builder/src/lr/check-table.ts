/** Faults of a grammar that show only in its settled table. */

import { EAGER_ROW } from "@shiftwork/runtime";
import { cyclicComponents } from "../analysis/digraph.ts";
import { code, headOf, productionText, shortList, symbolName } from "../analysis/wording.ts";
import type { Reporter } from "../diagnostics/reporter.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { formatOf } from "../syntax/formats.ts";
import { type Automaton, search, successor } from "./automaton.ts";
import type { ParseTable, Row } from "./parse-table.ts";
import type { Conflict, Settlement } from "./settle.ts";

/** Empty rules can take exponentially many reductions, so a run of this length counts as endless. */
const MOST_REDUCTIONS = 100_000;

/** Warns of priorities that decide nothing, and of ties that were broken by default. */
export function checkPriorities(
  grammar: Grammar,
  settlement: Settlement,
  reporter: Reporter,
): void {
  // A conflict that is only a warning may yet be settled with a priority that is idle now.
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

/**
 * Reports where the parser would reduce for ever. Without a cycle in the grammar, it can do that
 * only by piling up empty non-terminals, so only states on a cycle of such gotos need a trial.
 */
export function checkTermination(
  grammar: Grammar,
  automaton: Automaton,
  table: ParseTable,
  reporter: Reporter,
): void {
  const { items, states } = automaton;
  const emptyGotos = states.map(({ symbols, targets, shiftCount }) =>
    [...targets.subarray(shiftCount)].filter((_, i) => items.nullable[symbols[shiftCount + i]]),
  );
  const reported = new Set<number>();
  for (const state of cyclicComponents(emptyGotos).flat()) {
    for (const rows of table.rows) {
      for (const terminal of grammar.terminals.keys()) {
        const production = reductionOn(rows[state], terminal);
        if (production === undefined || reported.has(production)) continue;
        if (!reducesForEver(automaton, rows, state, terminal)) continue;
        reported.add(production);
        const name = symbolName(grammar, headOf(grammar, production));
        const message = `before ${symbolName(grammar, terminal)}, the parser would read one empty ${name} after another for ever`;
        reporter.error("endless-reduction", grammar.productions[production].span, message, {
          notes: [
            `a rule can begin with ${name} and then itself, and the empty ${name} always wins`,
          ],
          help: `make ${name} match at least one token, and write its uses both with and without it; a lower priority would refuse the inputs in which it is empty`,
        });
      }
    }
  }
}

function reductionOn({ kind, reductions }: Row, terminal: number): number | undefined {
  return reductions.find(
    ({ lookaheads }) => kind === EAGER_ROW || search(lookaheads, terminal) >= 0,
  )?.production;
}

/** Whether reductions lead from `bottom` to a state that is still on the stack, and so repeat. */
function reducesForEver(
  { items, states }: Automaton,
  rows: readonly Row[],
  bottom: number,
  terminal: number,
): boolean {
  const stack = [bottom];
  for (let count = 0; count < MOST_REDUCTIONS; count++) {
    const production = reductionOn(rows[stack[stack.length - 1]], terminal);
    if (production === undefined) return false;
    const { head, symbols } = items.productions[production];
    if (symbols.length >= stack.length) return false;
    stack.length -= symbols.length;
    const target = successor(states[stack[stack.length - 1]], head);
    if (stack.includes(target)) return true;
    stack.push(target);
  }
  return true;
}
