/** Writes out the priorities that would settle a group of shift/reduce conflicts. */

import { END_TERMINAL } from "@shiftwork/runtime";
import { productionText, symbolText } from "../analysis/wording.ts";
import type { Grammar } from "../grammar/grammar.ts";
import type { Conflict } from "../lr/settle.ts";

const MOST_LINES = 5;

/** Advice is given in the notation of the file that the author will change. */
export function isYacc(grammar: Grammar, production: number): boolean {
  return /\.yy?$/i.test(grammar.productions[production].span.source.name);
}

/**
 * Lines to add to the spec. Each terminal gets a level of its own, and each production that of its
 * last terminal in conflict, or else of the first terminal that it is in conflict with.
 */
export function priorityLines(
  grammar: Grammar,
  conflicts: readonly Conflict[],
  associativity: "left" | "right",
  /** The alternative that carries a production's priority. */
  carrierOf: (production: number) => number,
): string[] {
  const yacc = isYacc(grammar, conflicts[0].actions[1]);
  const terminals = new Set(conflicts.map(({ terminal }) => terminal));
  const unranked = [...terminals].filter(
    (t) => t !== END_TERMINAL && !grammar.terminals[t].priority,
  );
  const top = grammar.priorities.reduce((highest, { level }) => Math.max(highest, level), 0);
  const levelOf = (terminal: number): number => Math.floor(top) + 1 + unranked.indexOf(terminal);
  const nameOf = (terminal: number): string =>
    yacc
      ? symbolText(grammar, terminal)
      : (grammar.terminals[terminal].priority?.name ?? `level${levelOf(terminal)}`);
  const declarations = unranked.map((terminal) =>
    yacc
      ? `%${associativity} ${nameOf(terminal)}`
      : `  ${nameOf(terminal)} = ${levelOf(terminal)} ${associativity} ${symbolText(grammar, terminal)}`,
  );

  const marks = new Map<number, string>();
  for (const { terminal, actions } of conflicts) {
    const { priority, symbols } = grammar.productions[actions[1]];
    const carrier = carrierOf(actions[1]);
    if (priority || marks.has(carrier)) continue;
    const last = symbols.findLast((symbol) => symbol < grammar.terminals.length);
    const lender = last !== undefined && terminals.has(last) ? last : terminal;
    const text = productionText(grammar, carrier);
    if (!yacc) marks.set(carrier, `${text}  [${nameOf(lender)}]`);
    else if (lender !== last)
      marks.set(carrier, `${inYaccNotation(text)}  %prec ${nameOf(lender)}`);
  }
  const heading = yacc || declarations.length === 0 ? [] : ["priorities:"];
  return [...heading, ...cut(declarations), ...cut([...marks.values()])];
}

function inYaccNotation(production: string): string {
  return production.replace(" = ", ": ").replace(/: \(empty\)$/, ": %empty");
}

function cut(lines: readonly string[]): readonly string[] {
  if (lines.length <= MOST_LINES) return lines;
  const indent = lines[0].startsWith(" ") ? "  " : "";
  return [
    ...lines.slice(0, MOST_LINES - 1),
    `${indent}… and ${lines.length - MOST_LINES + 1} more`,
  ];
}
