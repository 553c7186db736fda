/**
 * Any spec as one `.ebnf` file. The directive `literals` reads best, but it also changes how
 * operators expand, which priority a production has and which rule wins a tie. So the spec is
 * printed in that style, read back and compared; if it differs, the same is done in Tatoo's style.
 */

import { quote } from "@shiftwork/runtime";
import { Reporter } from "../diagnostics/reporter.ts";
import { buildGrammar, declareSpec } from "../grammar/build-grammar.ts";
import type { ConflictCounts, Grammar } from "../grammar/grammar.ts";
import type { Scope } from "../grammar/scope.ts";
import { readEbnf } from "../readers/ebnf/read-ebnf.ts";
import type { SpecFile } from "../syntax/spec.ts";
import { arrangeDefinitions } from "./arrange.ts";
import { section } from "./columns.ts";
import { findDifferences, findObstacles, type Obstacle } from "./differences.ts";
import { printDirectives, printPriorities, printSymbolSections } from "./print-declarations.ts";
import { ProductionPrinter } from "./print-productions.ts";
import { printRules } from "./print-rules.ts";
import { Spelling } from "./spelling.ts";
import { findTies, withoutLostTexts } from "./ties.ts";

interface Attempt {
  readonly text: string;
  readonly obstacles: readonly Obstacle[];
  readonly spelledOut: ReadonlyMap<number, string>;
}

/**
 * Prints a spec that has built without error, with the conflicts that the build counted. The text
 * builds the same automaton, unless an error is reported: then `.ebnf` cannot say what it names.
 */
export function printSpec(
  files: readonly SpecFile[],
  built: Grammar,
  conflicts: ConflictCounts,
  reporter: Reporter,
): string {
  // The copy is compared as it is lowered. Equal grammars are unfolded alike.
  const grammar = built.unfoldedFrom ?? built;
  // The warnings that these stages give have been reported by the build.
  const quiet = new Reporter(reporter.limits);
  const scope = declareSpec(files, quiet);
  const rules = withoutLostTexts(grammar.rules, quiet);
  const ties = findTies(rules, quiet);
  for (const { span, pattern } of rules.filter((rule, index) => rule !== grammar.rules[index])) {
    const declared = scope.rules.find((rule) => rule.span === span);
    if (declared) declared.pattern = pattern;
  }

  function attempt(literals: boolean): Attempt {
    const spelling = new Spelling(scope, literals);
    const productions = new ProductionPrinter(scope, grammar, spelling);
    const sections = [
      ...printDirectives(files, scope, spelling, conflicts),
      ...section("imports", [
        ...new Set(files.flatMap(({ imports }) => imports.map(({ text }) => text))),
      ]),
      ...printPriorities(scope, spelling),
      ...printRules(scope, spelling),
      ...printSymbolSections(files, scope, spelling),
      ...productions.print(arrangeDefinitions(scope.definitions, grammar, conflicts)),
    ];
    const text = `${sections.join("\n\n")}\n`;
    const { spelledOut } = productions;
    const copy = readBack(text, scope);
    const original = { grammar, scope, spelling, ties, spelledOut };
    const obstacles = "rules" in copy ? findDifferences(original, copy) : [copy];
    return { text, obstacles, spelledOut };
  }

  let best = attempt(true);
  if (best.obstacles.length > 0 && !scope.terminals.some(({ anonymous }) => anonymous)) {
    const other = attempt(false);
    if (other.obstacles.length < best.obstacles.length) best = other;
  }
  const certain = findObstacles(scope);
  for (const { span, fact } of certain.length > 0 ? certain : best.obstacles) {
    reporter.error("not-convertible", span, `\`.ebnf\` cannot say that ${fact}`);
  }
  for (const [helper, name] of best.spelledOut) {
    const { written = name, span } = grammar.nonTerminals[helper];
    const message = `no operator means this ${quote(written)}, so it becomes the rule ${quote(name)}`;
    reporter.warning("changed-value", span, message, {
      notes: ["the same inputs are accepted, but the value is no longer a list or an option"],
    });
  }
  return best.text;
}

/**
 * The grammar of a printed spec. Reading fails only on a type or an import that `.ebnf` cannot say.
 */
function readBack(text: string, scope: Scope): Grammar | Obstacle {
  const reporter = new Reporter(scope.reporter.limits);
  const grammar = buildGrammar([readEbnf({ name: "converted.ebnf", text }, reporter)], reporter);
  const error = reporter.diagnostics.find(({ severity }) => severity === "error");
  if (!error) return grammar;
  const line = text.split("\n")[error.line - 1].trim();
  const typed = [...scope.terminals, ...scope.symbols.values()];
  const isOnLine = (text: string): boolean => error.code === "syntax" && line.includes(`: ${text}`);
  const type = typed.find(({ type }) => type && isOnLine(type.text))?.type;
  if (type) return { span: type.span, fact: `a symbol has the type ${quote(type.text)}` };
  return { span: scope.terminals[0].span, fact: `the spec has ${quote(line)}: ${error.message}` };
}
