import { type Packed, pack, sealed, type Tables } from "@shiftwork/runtime";
import type { Grammar, Production, Region } from "../grammar/grammar.ts";
import { alternativesIn } from "../grammar/recipes.ts";
import { sampleOf } from "../grammar/sample-text.ts";
import type { Dfa } from "../lexer/dfa.ts";
import type { ParseTable } from "../lr/parse-table.ts";
import { definedOnly, encodeLexer } from "./encode-lexer.ts";
import { encodeRows } from "./encode-rows.ts";

/** Writes the automata in the runtime's format. A spec of lexer rules alone has no `table`. */
export function encodeTables(
  grammar: Grammar,
  dfa: Dfa,
  table: ParseTable | undefined,
  regions?: readonly Region[],
): Tables {
  const { terminals, nonTerminals, productions, errorTerminal } = grammar;
  const { rowOfState, ...rows } = encodeRows(
    table ?? { startStates: [], rows: grammar.versions.map(() => []) },
    terminals.length + nonTerminals.length,
  );
  const usesError = productions.some(({ symbols }) => symbols.includes(errorTerminal ?? -1));
  return sealed(
    definedOnly({
      lexer: encodeLexer(grammar, dfa),
      terminals: terminals.map(
        ({ name, text, caseless, alias, type, closer, implied }, terminal) => {
          const sample = text === undefined ? sampleOf(grammar, terminal) : undefined;
          return definedOnly({
            name,
            text,
            caseless: caseless || undefined,
            sample,
            alias,
            type,
            closer,
            implied,
          });
        },
      ),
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
      preferences: preferencesOf(grammar),
      inactiveBlanks: regions && pack(regions.map(({ inactive }) => inactive)),
      editor: grammar.editor,
    }),
  );
}

function preferencesOf({ general, alternatives, productions }: Grammar): Packed | undefined {
  if (!general || !alternatives.some(({ isPreferred }) => isPreferred)) return undefined;
  const weightOf = ({ recipe }: Production): number =>
    alternativesIn(recipe).filter((each) => alternatives[each].isPreferred).length;
  return pack([productions.map(weightOf)]);
}
