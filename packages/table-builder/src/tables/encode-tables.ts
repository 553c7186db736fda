import { sealed, type Tables } from "@shiftwork/runtime";
import type { Grammar } from "../grammar/grammar.ts";
import type { Dfa } from "../lexer/dfa.ts";
import type { ParseTable } from "../lr/parse-table.ts";
import { shortestText } from "../patterns/regex.ts";
import { definedOnly, encodeLexer } from "./encode-lexer.ts";
import { encodeRows } from "./encode-rows.ts";

/** Writes the automata in the runtime's format. A spec of lexer rules alone has no `table`. */
export function encodeTables(grammar: Grammar, dfa: Dfa, table: ParseTable | undefined): Tables {
  const { terminals, nonTerminals, productions, errorTerminal } = grammar;
  const { rowOfState, ...rows } = encodeRows(
    table ?? { startStates: [], rows: grammar.versions.map(() => []) },
    terminals.length + nonTerminals.length,
  );
  const usesError = productions.some(({ symbols }) => symbols.includes(errorTerminal ?? -1));
  return sealed(
    definedOnly({
      lexer: encodeLexer(grammar, dfa),
      terminals: terminals.map(({ name, text, caseless, alias, type, closer }, terminal) => {
        const sample = text === undefined ? sampleOf(grammar, terminal) : undefined;
        return definedOnly({
          name,
          text,
          caseless: caseless || undefined,
          sample,
          alias,
          type,
          closer,
        });
      }),
      nonTerminals: nonTerminals.map(({ name, type, helper, element }) =>
        definedOnly({ name, type, helper: helper || undefined, element }),
      ),
      alternatives: grammar.alternatives.map(({ name, named, nonTerminal, fields }) => ({
        name,
        named,
        nonTerminal,
        fields: fields.map(definedOnly),
      })),
      productions: productions.map(
        ({ nonTerminal, symbols, recipe }) => [nonTerminal, symbols.length, recipe] as const,
      ),
      starts: (table?.startStates ?? []).map((state, start) => ({
        name: nonTerminals[grammar.starts[start]].name,
        state,
      })),
      versions: grammar.versions.map(({ name }, version) => ({
        name,
        rowOfState: rowOfState[version],
      })),
      errorTerminal: usesError ? errorTerminal : undefined,
      ...rows,
    }),
  );
}

function sampleOf({ rules }: Grammar, terminal: number): string | undefined {
  const { pattern, nesting } = rules.find((rule) => rule.terminal === terminal) ?? {};
  return nesting ? nesting.open + nesting.close : pattern && shortestText(pattern.regex);
}
