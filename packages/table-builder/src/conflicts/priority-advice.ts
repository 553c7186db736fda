/** Writes out the priorities that would settle a group of shift/reduce conflicts. */

import { productionText, symbolText } from "../analysis/wording.ts";
import type { Grammar } from "../grammar/grammar.ts";
import type { Conflict } from "../lr/settle.ts";
import { formatOf } from "../syntax/formats.ts";

const MOST_LINES = 6;

/** Advice is given in the notation of the file that the author will change. */
export function isYacc(grammar: Grammar, production: number): boolean {
  return formatOf(grammar.productions[production].span.source) === "yacc";
}

/**
 * Lines to add to the spec. Each terminal without a priority gets a level of its own. Among
 * `operators`, an infix production takes its terminal's level and any other binds tightest; else
 * every production goes below every terminal, so that the parser shifts.
 *
 * @param carrierOf The alternative on which a production's priority is written.
 */
export function priorityLines(
  grammar: Grammar,
  conflicts: readonly Conflict[],
  operators: boolean,
  carrierOf: (production: number) => number,
): string[] {
  const { terminals, productions, priorities } = grammar;
  const yacc = isYacc(grammar, conflicts[0].actions[1]);
  const levels = priorities.map(({ level }) => Math.floor(level));
  const bottom = levels.length === 0 ? 1 : levels.reduce((a, b) => Math.min(a, b)) - 1;
  const top = levels.reduce((a, b) => Math.max(a, b), operators ? 0 : bottom);
  const unranked = [...new Set(conflicts.map(({ terminal }) => terminal))]
    .filter((terminal) => !terminals[terminal].priority)
    .sort((a, b) => a - b);
  const levelOf = (terminal: number): number => top + 1 + unranked.indexOf(terminal);
  const nameOf = (terminal: number): string =>
    terminals[terminal].priority?.name ?? `level${levelOf(terminal)}`;
  const spare = operators ? "tightest" : "loosest";

  const marks = new Map<number, string>();
  let needsSpare = false;
  for (const { actions } of conflicts) {
    const { priority, symbols } = productions[actions[1]];
    if (priority) continue;
    const last = symbols.findLast((symbol) => symbol < terminals.length) ?? -1;
    const isInfix =
      operators &&
      symbols[0] >= terminals.length &&
      (unranked.includes(last) || terminals[last]?.priority);
    needsSpare ||= !isInfix;
    const carrier = carrierOf(actions[1]);
    const text = productionText(grammar, carrier);
    if (!yacc) marks.set(carrier, `${text}  [${isInfix ? nameOf(last) : spare}]`);
    else if (!isInfix) marks.set(carrier, `${inYaccNotation(text)}  %prec ${spare.toUpperCase()}`);
  }

  const associativity = operators ? "left" : "right";
  const declarations = cut(
    unranked.map((terminal) => {
      const declared = `${associativity} ${symbolText(grammar, terminal)}`;
      return yacc ? `%${declared}` : `${nameOf(terminal)} = ${levelOf(terminal)} ${declared}`;
    }),
  );
  if (needsSpare) {
    const line = yacc
      ? `%precedence ${spare.toUpperCase()}  // ${operators ? "after" : "before"} all others`
      : `${spare} = ${operators ? top + 1 + unranked.length : bottom} ${associativity}`;
    declarations.splice(operators ? declarations.length : 0, 0, line);
  }
  const section =
    yacc || declarations.length === 0
      ? declarations
      : ["priorities:", ...declarations.map((line) => `  ${line}`)];
  // An operator's helper cannot be marked itself; it follows the alternative that it ends.
  const written = [...marks].filter(
    ([carrier]) => !grammar.nonTerminals[productions[carrier].nonTerminal].helper,
  );
  return [...section, ...cut((written.length > 0 ? written : [...marks]).map(([, line]) => line))];
}

function inYaccNotation(production: string): string {
  return production.replace(" = ", ": ").replace(/: \(empty\)$/, ": %empty");
}

function cut(lines: string[]): string[] {
  if (lines.length <= MOST_LINES) return lines;
  return [...lines.slice(0, MOST_LINES - 1), `… and ${lines.length - MOST_LINES + 1} more`];
}
