import { ParseError, type ParseOptions, recognize, type Tables } from "@shiftwork/runtime";
import { expect } from "vitest";
import type { Build } from "../src/compile.ts";
import { printSpec } from "../src/convert/print-spec.ts";
import { Reporter } from "../src/diagnostics/reporter.ts";
import { DEFAULT_LIMITS } from "../src/limits.ts";
import { build, type Files } from "./format-support.ts";

export function convert(files: Files) {
  const original = build(files);
  if (!original.ok || !original.grammar) throw new Error(original.diagnostics[0].message);
  const conflicts = original.parser?.counts.conflicts ?? { shiftReduce: 0, reduceReduce: 0 };
  const reporter = new Reporter(DEFAULT_LIMITS);
  const text = printSpec(original.files, original.grammar, conflicts, reporter);
  return { original, text, diagnostics: reporter.diagnostics };
}

/** What each state does on each terminal, in a form that numbering and rule names do not affect. */
function rowsOf({ grammar, parser }: Build) {
  if (!grammar || !parser) return [];
  const names = (symbols: ArrayLike<number>) =>
    Array.from(symbols, (symbol) => grammar.terminals[symbol]?.name.replace("$", "_") ?? "").sort();
  return parser.table.rows.map((rows) =>
    rows
      .map(({ kind, shiftSymbols, reductions }) => {
        const reduces = reductions.map(
          ({ production, lookaheads }) =>
            `${grammar.productions[production].symbols.length} on ${names(lookaheads)}`,
        );
        return `${kind}: ${names(shiftSymbols)}; ${reduces.sort()}`;
      })
      .sort(),
  );
}

/** Converts a spec, and checks that the text builds the same automaton. */
export function roundTrip(files: Files) {
  const { original, text, diagnostics } = convert(files);
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  const copy = build({ "copy.ebnf": text });
  expect(copy.diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  expect(copy.parser?.counts).toEqual(original.parser?.counts);
  expect(rowsOf(copy)).toEqual(rowsOf(original));
  return { text, diagnostics, original, copy };
}

/** The shifts, comments and named reductions of a parse, and where it fails. */
export function traceOf({ tables }: Build, input: string, options?: ParseOptions) {
  const { alternatives } = tables as Tables;
  const named = new Set(alternatives.filter(({ named }) => named).map(({ name }) => name));
  const trace: string[] = [];
  const listener: ParseOptions["listener"] = {
    shift: (terminal, text) => trace.push(`shift ${terminal} ${text}`),
    comment: (_, text) => trace.push(`comment ${text}`),
    reduce: (production) => named.has(production) && trace.push(`reduce ${production}`),
  };
  try {
    recognize(tables as Tables, input, { ...options, listener });
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    trace.push(`error at ${error.offset}`);
  }
  return trace;
}
