import { quote, recognize, shortListOf, type Tables, unpack } from "@shiftwork/runtime";
import type { Build, Grammar } from "@shiftwork/table-builder";
import type { AutomatonData, ReportData } from "../data.ts";
import { withoutPattern } from "./grammar.ts";

/** What the playground needs to run, or why it cannot. */
export function collectPlayground(
  { grammar, tables, diagnostics }: Build,
  automaton: AutomatonData | undefined,
  input: string | undefined,
): ReportData["playground"] {
  if (!grammar || !tables) {
    const onlyConflicts = diagnostics.every(
      ({ severity, code }) => severity === "warning" || code.startsWith("conflict"),
    );
    const obstacle = onlyConflicts
      ? "The grammar has conflicts that are neither settled nor expected, so there is no parser to run."
      : "The spec has errors, so there are no tables to run.";
    return { obstacle };
  }
  const used = new Set(grammar.productions.flatMap(({ symbols }) => symbols));
  const missing = withoutPattern(grammar).filter((terminal) => used.has(terminal));
  const names = missing.map((terminal) => quote(grammar.terminals[terminal].name));
  const caveat = `There is no pattern for ${shortListOf(names)}. A further spec file, given with \`--with\`, can add patterns.`;
  // A Yacc grammar has patterns only for its punctuation, which is too little to type an input.
  const matched = grammar.rules.filter(({ pattern, hidden }) => pattern && !hidden);
  if (missing.length > matched.length) return { obstacle: caveat };
  if (matched.length === 0) return { obstacle: "The spec has no patterns, so no text matches." };
  return {
    tables,
    input: input ?? (automaton ? shortestInput(grammar, tables, automaton) : ""),
    caveat: missing.length > 0 ? caveat : undefined,
  };
}

/** Some grammars do not accept tokens with spaces between them. Their playground starts empty. */
function shortestInput(grammar: Grammar, tables: Tables, automaton: AutomatonData): string {
  const sample = unpack(automaton.samples)[grammar.terminals.length + grammar.starts[0]];
  const text = sample.map((symbol) => automaton.words[symbol]).join(" ");
  return recognize(tables, text, { recover: true, maxErrors: 1 }) ? text : "";
}
