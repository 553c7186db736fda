import { type PatternTable, sealed } from "@shiftwork/runtime";
import { Reporter } from "./diagnostics/reporter.ts";
import { SpecError } from "./diagnostics/spec-error.ts";
import type { Rule } from "./grammar/grammar.ts";
import { buildDfa } from "./lexer/build-dfa.ts";
import { type Limits, limitsFrom } from "./limits.ts";
import { readJavaScriptPattern } from "./patterns/javascript-pattern.ts";
import { encodeLexer } from "./tables/encode-lexer.ts";

/**
 * Builds the table of one pattern in JavaScript's syntax, for a `Matcher`. The flags are `i`, `s`
 * and `u`; by default, those of a `RegExp`. Throws a `SpecError` if a DFA cannot match the pattern.
 */
export function compilePattern(
  pattern: string | RegExp,
  flags = typeof pattern === "string" ? "" : pattern?.flags?.replace(/[dgmy]/g, ""),
  limits: Partial<Limits> = {},
): PatternTable {
  const text = typeof pattern === "string" ? pattern : pattern?.source;
  if (typeof text !== "string" || typeof flags !== "string") {
    throw new TypeError("a pattern must be a string or a RegExp, and its flags a string");
  }
  const reporter = new Reporter(limitsFrom(limits));
  const source = { name: "pattern", text: `/${text}/${flags}` };
  const span = { source, start: 1, end: 1 + text.length };
  const read = readJavaScriptPattern(text, flags, span, { reporter, macros: new Map() });
  const rules: Rule[] = [{ name: "pattern", kind: "token", pattern: read, span }];
  const dfa = read && buildDfa({ rules }, reporter);
  if (!dfa) throw new SpecError(reporter.diagnostics);
  return sealed({
    ...encodeLexer({ rules }, dfa),
    ignoreCase: flags.includes("i"),
  }) as PatternTable;
}
