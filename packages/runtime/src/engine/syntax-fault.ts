import { MOST_LISTED } from "../errors/names.ts";
import type { Fault, Place } from "../errors/parse-error.ts";
import { quote, visible } from "../errors/quoting.ts";
import { END_OF_INPUT, expecting, findFault, type Vocabulary } from "../lexer/faults.ts";
import type { Lexer } from "../lexer/lexer.ts";
import type { Stack } from "../lr/stack.ts";
import type { Tables, TerminalEntry } from "../tables/format.ts";
import type { TerminalId } from "../tables/ids.ts";

/** How far down the stack an error looks for an open bracket, so that many errors stay cheap. */
const DEEPEST_BRACKET = 10_000;

/** A terminal as its user knows it: by its text, its alias or its name. */
export function showTerminal({ name, text, alias }: TerminalEntry): string {
  const isBlank = text !== name && text?.trim() === "";
  return text === undefined || isBlank ? visible((alias?.trim() && alias) || name) : quote(text);
}

/** Why the parser cannot go on, or undefined if it takes more input to tell. */
export function describeFault(parse: {
  readonly lexer: Lexer;
  stack(): Stack;
  locateBracket(slot: number): Place;
}): Fault | undefined {
  const stack = parse.stack();
  const { table, state } = stack;
  const { tables } = table;
  const expected = stack.expected();
  const words = vocabularyOf(tables);
  const fault = findFault(parse.lexer, stack.expectedRules(), words, table.rowRules(state));
  if (!fault) return undefined;
  const { terminals } = tables;
  const names = expected.map((terminal) => terminals[terminal].name);
  const notes = [...(fault.notes ?? [])];

  const depth = fault.found === END_OF_INPUT ? Infinity : DEEPEST_BRACKET;
  const bracket = fault.kind === "syntax" ? innermostBracket(stack, depth) : undefined;
  if (bracket) {
    const { opener, closer, slot } = bracket;
    const closes = terminals.some(
      ({ closer = 0 }) => closer && terminals[closer].name === fault.found,
    );
    const where = [`the ${showTerminal(terminals[opener])} at `, parse.locateBracket(slot)];
    if (fault.found === END_OF_INPUT) notes.push([...where, " is never closed"]);
    else if (fault.found !== terminals[closer].name && (closes || expected.includes(closer))) {
      notes.push([...where, " is still open"]);
    }
  }
  // A long list is cut short, so what would close the open bracket is told first.
  const isUrgent = (terminal: number): number =>
    Number(expected.length > MOST_LISTED && terminal === bracket?.closer);
  const shown = expected
    .toSorted((a, b) => isUrgent(b) - isUrgent(a))
    .map((terminal) => showTerminal(terminals[terminal]));
  return { ...expecting(fault, names, shown), notes };
}

/** The innermost bracket that is open among the top `count` symbols. */
function innermostBracket(
  top: Stack,
  count: number,
): { opener: TerminalId; closer: TerminalId; slot: number } | undefined {
  const passed: TerminalId[] = [];
  for (let stack = top; stack.below && count-- > 0; stack = stack.below) {
    const terminal = stack.symbol as TerminalId;
    const entry = stack.table.tables.terminals[terminal];
    const partner = entry?.closer ? passed.lastIndexOf(entry.closer) : -1;
    if (partner >= 0) passed.length = partner;
    else if (entry?.closer) return { opener: terminal, closer: entry.closer, slot: stack.depth };
    else if (entry) passed.push(terminal);
  }
  return undefined;
}

function vocabularyOf({ lexer, terminals }: Tables): Vocabulary {
  const entryOf = (rule: number): TerminalEntry => {
    const { name, terminal } = lexer.rules[rule];
    return terminal === undefined ? { name } : terminals[terminal];
  };
  return {
    nameOf: (rule) => entryOf(rule).name,
    show: (rule, text) => {
      const entry = entryOf(rule);
      const isTelling = entry.text === undefined && text.trim() !== "";
      return isTelling ? `${showTerminal(entry)} ${quote(text)}` : showTerminal(entry);
    },
  };
}
