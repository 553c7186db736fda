/** How the parts of a grammar are named in messages: as the author wrote them. */

import { END_TERMINAL, shortListOf, visible } from "@shiftwork/runtime";
import type { Grammar } from "../grammar/grammar.ts";

/** A symbol as it stands in a production: `expr`, `'+'` or `expr/','*`. */
export function symbolText({ terminals, nonTerminals }: Grammar, symbol: number): string {
  if (symbol >= terminals.length) {
    const { written, name } = nonTerminals[symbol - terminals.length];
    return visible(written ?? name);
  }
  const { name, text: fixed, alias } = terminals[symbol];
  const text = alias ?? (name === fixed ? fixed : undefined);
  if (text === undefined) return visible(name);
  return visible(text.includes("'") ? `"${text}"` : `'${text}'`);
}

/** Equal for symbols that are written alike, which two helpers can be. A long text is cut short. */
export function spellingOf(grammar: Grammar, symbol: number): string | number {
  const written = grammar.nonTerminals[symbol - grammar.terminals.length]?.written;
  return written === undefined || written.includes("…") ? symbol : JSON.stringify(written);
}

export function isHelper({ terminals, nonTerminals }: Grammar, symbol: number): boolean {
  return nonTerminals[symbol - terminals.length]?.helper === true;
}

/** A piece of a spec in backquotes. Unlike a piece of input, it is never cut short. */
export const code = (text: string): string => `\`${text}\``;

/** A symbol in a sentence. */
export function symbolName(grammar: Grammar, symbol: number): string {
  return symbol === END_TERMINAL ? "the end of input" : code(writtenText(grammar, symbol));
}

/**
 * Like `symbolText`, but where one operator made several helpers, each is shown as that operator.
 * So the `x+` inside `x*` is shown as `x*`.
 */
export function writtenText(grammar: Grammar, symbol: number): string {
  if (!isHelper(grammar, symbol)) return symbolText(grammar, symbol);
  const { terminals, nonTerminals } = grammar;
  const { span } = nonTerminals[symbol - terminals.length];
  const outermost = nonTerminals.findLastIndex((other) => other.helper && other.span === span);
  return symbolText(grammar, terminals.length + outermost);
}

export function headOf(grammar: Grammar, production: number): number {
  return grammar.terminals.length + grammar.productions[production].nonTerminal;
}

/** Marks how far the parser has come, in a production or in an input. */
export const DOT = "•";

/** `expr = expr '+' expr`, or with a dot, `expr = expr • '+' expr`. */
export function productionText(grammar: Grammar, production: number, dot?: number): string {
  const words = grammar.productions[production].symbols.map((symbol) =>
    symbolText(grammar, symbol),
  );
  const body = (dot === undefined ? words : words.toSpliced(dot, 0, DOT)).join(" ");
  return `${symbolText(grammar, headOf(grammar, production))} = ${body || "(empty)"}`;
}

/** A list of at most `longest` parts, without repeats. A long one ends in "or 12 more". */
export function shortList(items: readonly string[], conjunction = "or", longest = 8): string {
  return shortListOf([...new Set(items)], conjunction, longest - 1);
}
