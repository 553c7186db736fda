/** How the parts of a grammar are named in messages: as the author wrote them. */

import { END_TERMINAL, listOf, visible } from "@shiftwork/runtime";
import type { Grammar } from "../grammar/grammar.ts";

const LONGEST_LIST = 8;

/** A symbol as it stands in a production: `expr`, `'+'` or `expr/','*`. */
export function symbolText({ terminals, nonTerminals }: Grammar, symbol: number): string {
  if (symbol >= terminals.length) {
    const { written, name } = nonTerminals[symbol - terminals.length];
    return visible(written ?? name);
  }
  const { name, text } = terminals[symbol];
  if (name !== text) return visible(name);
  return visible(text.includes("'") ? `"${text}"` : `'${text}'`);
}

/** A piece of a spec in backquotes. Unlike a piece of input, it is never cut short. */
export const code = (text: string): string => `\`${text}\``;

/** A symbol in a sentence. */
export function symbolName(grammar: Grammar, symbol: number): string {
  return symbol === END_TERMINAL ? "the end of input" : code(symbolText(grammar, symbol));
}

export function symbolsText(grammar: Grammar, symbols: readonly number[]): string {
  return symbols.map((symbol) => symbolText(grammar, symbol)).join(" ");
}

export function headOf(grammar: Grammar, production: number): number {
  return grammar.terminals.length + grammar.productions[production].nonTerminal;
}

/** `expr = expr '+' expr`. */
export function productionText(grammar: Grammar, production: number): string {
  const body = symbolsText(grammar, grammar.productions[production].symbols);
  return `${symbolText(grammar, headOf(grammar, production))} = ${body || "(empty)"}`;
}

/** Like `listOf`, but without repeats, and a long list ends in "or 12 more". */
export function shortList(items: readonly string[], conjunction = "or"): string {
  const distinct = [...new Set(items)];
  if (distinct.length <= LONGEST_LIST) return listOf(distinct, conjunction);
  const shown = distinct.slice(0, LONGEST_LIST - 2);
  return listOf([...shown, `${distinct.length - shown.length} more`], conjunction);
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
