import { MOST_LISTED } from "../errors/names.ts";
import { describeLocation, type Fault } from "../errors/parse-error.ts";
import { quote, visible } from "../errors/quoting.ts";
import { END_OF_INPUT, expecting, findFault, type Vocabulary } from "../lexer/faults.ts";
import type { Tables, TerminalEntry } from "../tables/format.ts";
import type { Engine } from "./engine.ts";
import { TrialStack } from "./trial-stack.ts";

/** How far down the stack an error looks for an open bracket, so that many errors stay cheap. */
const DEEPEST_BRACKET = 10_000;

/** A terminal as its user knows it: by its text, its alias or its name. */
export function showTerminal({ name, text, alias }: TerminalEntry): string {
  const isBlank = text !== name && text?.trim() === "";
  return text === undefined || isBlank ? visible((alias?.trim() && alias) || name) : quote(text);
}

/** Why the parser cannot go on, or undefined if it takes more input to tell. */
export function describeFault({ driver, lexer, brackets, tables }: Engine): Fault | undefined {
  const { table, state } = driver;
  const expected = TrialStack.of(driver).expected();
  const words = vocabularyOf(tables);
  const fault = findFault(lexer, table.rulesFor(expected), words, table.activeRules(state));
  if (!fault) return undefined;
  const { terminals } = tables;
  const names = expected.map((terminal) => terminals[terminal].name);
  const notes = [...(fault.notes ?? [])];

  const depth = fault.found === END_OF_INPUT ? Infinity : DEEPEST_BRACKET;
  const bracket = fault.kind === "syntax" ? brackets.innermost(depth) : undefined;
  if (bracket) {
    const { opener, closer, location } = bracket;
    const closes = terminals.some(
      ({ closer = 0 }) => closer && terminals[closer].name === fault.found,
    );
    const where = `the ${showTerminal(terminals[opener])} at ${describeLocation(location)}`;
    if (fault.found === END_OF_INPUT) notes.push(`${where} is never closed`);
    else if (fault.found !== terminals[closer].name && (closes || expected.includes(closer))) {
      notes.push(`${where} is still open`);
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
