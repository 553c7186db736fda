import fc from "fast-check";
import { Reporter } from "../src/diagnostics/reporter.ts";
import { buildDfa } from "../src/lexer/build-dfa.ts";
import type { Dfa } from "../src/lexer/dfa.ts";
import { DEFAULT_LIMITS } from "../src/limits.ts";
import { readGrammaticaPattern } from "../src/patterns/grammatica-pattern.ts";
import { readJavaScriptPattern } from "../src/patterns/javascript-pattern.ts";
import type { Pattern, Regex } from "../src/patterns/pattern.ts";
import { readTatooPattern } from "../src/patterns/tatoo-pattern.ts";

export type Syntax = "javascript" | "tatoo" | "grammatica";

const spanOf = (text: string) => ({
  source: { name: "pattern", text },
  start: 0,
  end: text.length,
});

export function read(syntax: Syntax, text: string, flags = "", macros = new Map<string, Regex>()) {
  const reporter = new Reporter(DEFAULT_LIMITS);
  const pattern = {
    javascript: () => readJavaScriptPattern(text, flags, spanOf(text), { reporter, macros }),
    tatoo: () => readTatooPattern(text, spanOf(text), { reporter, macros }),
    grammatica: () => readGrammaticaPattern(text, flags === "i", spanOf(text), reporter),
  }[syntax]();
  return { pattern, diagnostics: reporter.diagnostics };
}

export function patternOf(...inputs: Parameters<typeof read>): Pattern {
  const { pattern, diagnostics } = read(...inputs);
  if (!pattern) throw new Error(`${inputs[1]}: ${diagnostics[0].message}`);
  return pattern;
}

export const js = (text: string, flags = "") => patternOf("javascript", text, flags);

export function build(patterns: readonly Pattern[], limits = DEFAULT_LIMITS) {
  const reporter = new Reporter(limits);
  const rules = patterns.map((pattern, index) => {
    return { name: `rule${index}`, kind: "token" as const, pattern, span: spanOf("") };
  });
  return { dfa: buildDfa({ rules }, reporter), diagnostics: reporter.diagnostics };
}

export const dfaOf = (...patterns: Pattern[]) => build(patterns).dfa as Dfa;

/** The rules that match the whole of `text`. */
export function run(dfa: Dfa, text: string, start = dfa.lineStart) {
  let state = start;
  for (const character of text) {
    const codePoint = character.codePointAt(0) as number;
    const range = dfa.rangeStarts.findLastIndex((first) => first <= codePoint);
    state = dfa.transitions[state * dfa.classCount + dfa.rangeClasses[range]];
  }
  return dfa.accepts[state];
}

/** Two rules have one language if they accept in the same states. */
export function sameLanguage(a: Regex, b: Regex) {
  return dfaOf({ regex: a }, { regex: b }).accepts.every((rules) => rules.length !== 1);
}

const atoms = String.raw`a a b b k A 1 é É 😀 \n \/ . \d \w \W \s \S [ab] [^a] [^\W1] [a-é] [^] [] [\]-] \p{Lu} \P{Ll}`;

/** Sources that are valid with the `u` flag. */
export const randomSource = fc.letrec<{ source: string }>((tie) => ({
  source: fc.oneof(
    { maxDepth: 4, depthSize: "medium" },
    fc.constantFrom(...atoms.split(" ")),
    fc.array(tie("source"), { maxLength: 3 }).map((parts) => parts.join("")),
    fc.tuple(tie("source"), tie("source")).map(([a, b]) => `(${a}|${b})`),
    fc
      .tuple(tie("source"), fc.constantFrom("*", "+", "?", "{2}", "{0,2}", "{2,}", "{0}"))
      .map(([body, quantifier]) => `(?:${body})${quantifier}`),
  ),
})).source;

export const randomFlags = fc.constantFrom("", "i", "s", "is");

export const randomText = fc.string({
  unit: fc.constantFrom(..."aaabbAkK\u212a1éÉ😀\n /]"),
  maxLength: 4,
});
