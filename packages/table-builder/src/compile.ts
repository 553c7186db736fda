/** The pipeline: text → spec syntax → grammar model → automata → tables. */

import type { Tables } from "@shiftwork/runtime";
import { type Algorithm, buildParser, type ParserBuild } from "./build-parser.ts";
import { type Diagnostic, Reporter } from "./diagnostics/reporter.ts";
import type { Source } from "./diagnostics/source.ts";
import { SpecError } from "./diagnostics/spec-error.ts";
import { buildGrammar } from "./grammar/build-grammar.ts";
import type { Grammar } from "./grammar/grammar.ts";
import { buildDfa } from "./lexer/build-dfa.ts";
import { checkRules } from "./lexer/check-rules.ts";
import type { Dfa } from "./lexer/dfa.ts";
import { type Limits, limitsFrom } from "./limits.ts";
import { readSpec } from "./readers/read-spec.ts";
import type { SpecFile } from "./syntax/spec.ts";
import { encodeTables } from "./tables/encode-tables.ts";

/** The text of an `.ebnf` file, or files to be read in order. */
export type Spec = string | readonly Source[];

export const ALGORITHMS: readonly Algorithm[] = ["slr", "lalr", "lr1"];

/** How to build a spec. */
export interface CompileOptions extends Partial<Limits> {
  /** The default is "lalr". */
  readonly algorithm?: Algorithm;
  /** Gets each warning about a spec that builds. */
  readonly onWarning?: (warning: Diagnostic) => void;
}

/** What each stage made of a spec. A stage's result is absent if errors kept it from running. */
export interface Build {
  readonly ok: boolean;
  readonly diagnostics: readonly Diagnostic[];
  readonly files: readonly SpecFile[];
  readonly grammar?: Grammar;
  readonly dfa?: Dfa;
  readonly parser?: ParserBuild;
  /** Encoded when first read, since checking a spec does not need them. */
  readonly tables?: Tables;
}

/** Builds the tables of a spec. Throws a `SpecError` that holds all of its faults. */
export function compile(spec: Spec, options: CompileOptions = {}): Tables {
  const { tables, diagnostics } = buildSpec(spec, options);
  if (!tables) throw new SpecError(diagnostics);
  for (const warning of diagnostics) options.onWarning?.(warning);
  return tables;
}

/** Runs the stages as far as they go. `inspect` may add diagnostics of its own. */
export function buildSpec(
  spec: Spec,
  options: CompileOptions = {},
  inspect?: (grammar: Grammar, reporter: Reporter) => void,
): Build {
  const { algorithm = "lalr" } = options;
  if (!ALGORITHMS.includes(algorithm)) {
    throw new RangeError(`\`algorithm\` must be one of ${ALGORITHMS.join(", ")}`);
  }
  const sources = sourcesOf(spec);
  const reporter = new Reporter(limitsFrom(options));
  const files = readSpec(sources, reporter);
  const lowered = buildGrammar(files, reporter);
  if (reporter.errorCount > 0) return { ok: false, diagnostics: inOrder(reporter, sources), files };

  const dfa = buildDfa(lowered, reporter);
  const parser =
    lowered.starts.length > 0 ? buildParser(files, lowered, algorithm, reporter) : undefined;
  const grammar = parser?.grammar ?? lowered;
  if (dfa && reporter.errorCount === 0) checkRules(grammar, dfa, parser?.table, reporter);
  inspect?.(grammar, reporter);
  const ok = reporter.errorCount === 0;
  let tables: Tables | undefined;
  return {
    ok,
    diagnostics: inOrder(reporter, sources),
    files,
    grammar,
    dfa,
    parser,
    get tables() {
      if (ok && dfa) tables ??= encodeTables(grammar, dfa, parser?.table, parser?.regions);
      return tables;
    },
  };
}

function sourcesOf(spec: Spec): readonly Source[] {
  if (typeof spec === "string") return [{ name: "spec.ebnf", text: spec }];
  const isSource = (file?: Source): boolean =>
    typeof file?.name === "string" && typeof file.text === "string";
  if (Array.isArray(spec) && spec.length > 0 && spec.every(isSource)) return spec;
  throw new TypeError("a spec must be a string, or one or more `{ name, text }` in an array");
}

function inOrder({ diagnostics }: Reporter, sources: readonly Source[]): Diagnostic[] {
  const fileOf = ({ file }: Diagnostic): number => sources.findIndex(({ name }) => name === file);
  return diagnostics.toSorted(
    (a, b) => fileOf(a) - fileOf(b) || a.line - b.line || a.column - b.column,
  );
}
