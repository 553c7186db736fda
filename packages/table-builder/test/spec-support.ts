import { type Evaluator, evaluate } from "@shiftwork/runtime";
import { buildSpec, type CompileOptions, compile, type Spec } from "../src/compile.ts";
import { Reporter } from "../src/diagnostics/reporter.ts";
import { buildGrammar } from "../src/grammar/build-grammar.ts";
import { DEFAULT_LIMITS } from "../src/limits.ts";
import { readEbnf } from "../src/readers/ebnf/read-ebnf.ts";

/** A spec in the `literals` style with names, numbers and blanks. Its productions are on line 2. */
export function spec(productions: string, directives = "", sections = "") {
  const tokens = "tokens: name = /[a-z]+/ number = /[0-9]+/ blanks: space = /\\s+/";
  return `directives: literals ${directives} ${tokens} ${sections} productions:\n${productions}`;
}

/** Each error as `line:column code`. */
export function errorsOf(text: Spec, options?: CompileOptions) {
  const errors = buildSpec(text, options).diagnostics.filter((d) => d.severity === "error");
  return errors.map(({ line, column, code }) => `${line}:${column} ${code}`);
}

export function onlyError(text: Spec, options?: CompileOptions) {
  const errors = buildSpec(text, options).diagnostics.filter((d) => d.severity === "error");
  if (errors.length !== 1) throw new Error(`not one error: ${errors.map((d) => d.message)}`);
  return errors[0];
}

/** The grammar model, whether or not it has conflicts. */
export function grammarOf(text: string) {
  const reporter = new Reporter(DEFAULT_LIMITS);
  const grammar = buildGrammar([readEbnf({ name: "test.ebnf", text }, reporter)], reporter);
  if (reporter.errorCount > 0) throw new Error(reporter.diagnostics[0].message);
  return grammar;
}

/** The productions, as `lhs = symbols [priority]`. */
export function bnfOf(text: string) {
  const { terminals, nonTerminals, productions } = grammarOf(text);
  const names = [...terminals, ...nonTerminals].map(({ name }) => name);
  return productions.map(({ nonTerminal, symbols, priority }) => {
    const words = [nonTerminals[nonTerminal].name, "=", ...symbols.map((symbol) => names[symbol])];
    return words.join(" ") + (priority ? ` [${priority.name}]` : "");
  });
}

export function parse(text: Spec, input: string, productions?: Evaluator["productions"]) {
  return evaluate(compile(text), input, { productions });
}
