/**
 * From spec syntax to the grammar model, in four steps:
 *
 * 1. `declare.ts` and `resolve.ts` enter each file's names in a `Scope` and check their uses.
 * 2. `lexicon.ts` applies the directives to the lexer's rules, and numbers rules and terminals.
 * 3. `lower.ts` turns operators, groups and rules with parameters into BNF with recipes.
 * 4. `inline.ts` copies inlined rules into the productions that use them.
 *
 * `shared-ids.ts` comes before the last step, and `within.ts` after it.
 */

import { END_TERMINAL, quote } from "@shiftwork/runtime";
import type { Reporter } from "../diagnostics/reporter.ts";
import { formatOf } from "../syntax/formats.ts";
import type { SpecFile } from "../syntax/spec.ts";
import { BnfDraft } from "./bnf-draft.ts";
import { declareFile } from "./declare.ts";
import { Directives } from "./directives.ts";
import { withEditorHints } from "./editor-hints.ts";
import type { ExpectedConflicts, Grammar, NonTerminal, Production } from "./grammar.ts";
import { inlineRules } from "./inline.ts";
import { buildLexicon } from "./lexicon.ts";
import { lowerDefinitions } from "./lower.ts";
import { Namespace } from "./namespace.ts";
import { checkNestedCounts } from "./nested-counts.ts";
import { appendedPosition } from "./recipes.ts";
import { Scope } from "./scope.ts";
import { checkSharing, shareAlternatives } from "./shared-ids.ts";
import type { NonTerminalSymbol } from "./symbols.ts";
import { withMarksApart } from "./token-forms.ts";
import { applyWithin } from "./within.ts";

/** Reports every fault in the files' meaning. The grammar is sound only if there was none. */
export function buildGrammar(allFiles: readonly SpecFile[], reporter: Reporter): Grammar {
  const unreadable = allFiles.findIndex((file) => file.unreadable);
  const files = unreadable < 0 ? allFiles : allFiles.slice(0, unreadable);
  const scope = declareSpec(files, reporter);
  const lexicon = buildLexicon(scope);
  markSymbols(scope);
  if (scope.rules.length + scope.definitions.length + reporter.errorCount === 0) {
    const { span } = scope.terminals[END_TERMINAL];
    const help =
      formatOf(span.source) === "xml"
        ? "put a `<rule>` in the `<lexer>`, or a `<production>` in the `<parser>`"
        : "declare rules under `tokens:`, or productions under `productions:`";
    reporter.error("empty-spec", span, "the spec has no rule and no production", { help });
  }

  const bnf = new BnfDraft(scope);
  const numbers = lowerDefinitions(bnf);
  const shared = shareAlternatives(bnf);
  const productions = inlineRules(bnf).map(
    ({
      nonTerminal,
      symbols,
      recipe,
      priority,
      priorityDefault,
      rules,
      version,
      span,
    }): Production =>
      withMarksApart(scope, {
        nonTerminal,
        symbols,
        recipe,
        priority: priority ?? bnf.defaultPriority(symbols, priorityDefault),
        rules,
        version,
        span,
      }),
  );
  checkNestedCounts(bnf, productions);
  const versions = scope.versions.values().map(({ name, parent }) => ({ name, parent }));
  const grammar: Grammar = {
    ...lexicon,
    ...generalRules(scope),
    errorTerminal: scope.errorTerminal?.index,
    nonTerminals: withElements(bnf.nonTerminals, productions),
    alternatives: bnf.alternatives,
    productions,
    starts: findStarts(scope, files, numbers),
    versions: versions.length > 0 ? versions : [{ name: "DEFAULT" }],
    priorities: scope.priorities.values(),
    expectedConflicts: expectedConflicts(scope.directives),
    attributes: collectAttributes(files, reporter),
  };
  if (reporter.errorCount === 0) checkSharing(bnf, grammar, shared);
  return applyWithin(bnf, withEditorHints(scope, grammar));
}

function generalRules(scope: Scope): Pick<Grammar, "general"> {
  const { directives, reporter } = scope;
  const uses = directives.all("glr");
  const rules = directives
    .argumentsOf("glr")
    .flatMap(([word]) => scope.resolveNonTerminal(word)?.name ?? []);
  for (const [id] of [...directives.argumentsOf("prefer"), ...directives.argumentsOf("shared")])
    scope.ids.resolve(id);
  const prefer = directives.last("prefer");
  if (prefer && uses.length === 0) {
    reporter.warning(
      "useless-directive",
      prefer.name.span,
      "`prefer` changes nothing without `glr`",
    );
  }
  if (uses.length === 0) return {};
  return { general: uses.some((use) => use.arguments.length === 0) ? "all" : new Set(rules) };
}

/** The first step alone: every name declared, and every reference resolved. */
export function declareSpec(files: readonly SpecFile[], reporter: Reporter): Scope {
  const start = { source: files[0]?.source ?? { name: "", text: "" }, start: 0, end: 0 };
  const scope = new Scope(new Directives(files, reporter), reporter, start);
  const isLexerOnly = files.every((file) => file.definitions.length + file.bindings.length === 0);
  for (const file of files) declareFile(scope, isLexerOnly ? withRulesAsTokens(file) : file);
  return scope;
}

/**
 * If no other file binds the rules of an `.xlex` file, the spec is only a lexer and they are its
 * tokens.
 */
function withRulesAsTokens(file: SpecFile): SpecFile {
  const rules = file.rules.map((rule) =>
    rule.kind === "unbound" ? { ...rule, kind: "token" as const } : rule,
  );
  return { ...file, rules };
}

/** Applies `drop` and `inline`. */
function markSymbols(scope: Scope): void {
  for (const [word, style] of scope.directives.argumentsOf("drop")) {
    const symbol = scope.resolve(word, style);
    if (symbol) symbol.dropped = true;
  }
  for (const [word] of scope.directives.argumentsOf("inline")) {
    const symbol = scope.resolveNonTerminal(word);
    if (symbol) symbol.inlined = true;
  }
}

/** Gives each helper that collects a list from left to right the symbol that it repeats. */
function withElements(
  nonTerminals: readonly NonTerminal[],
  productions: readonly Production[],
): NonTerminal[] {
  const result = [...nonTerminals];
  for (const { nonTerminal, symbols, recipe } of productions) {
    const position = appendedPosition(recipe);
    if (position === undefined) continue;
    result[nonTerminal] = { ...nonTerminals[nonTerminal], element: symbols[position] };
  }
  return result;
}

/** The default comes first: as in Tatoo, it is the start that is defined first, not listed first. */
function findStarts(
  scope: Scope,
  files: readonly SpecFile[],
  numbers: ReadonlyMap<NonTerminalSymbol, number>,
): number[] {
  const { reporter, definitions } = scope;
  const listed = files.flatMap((file) => file.starts);
  if (listed.length === 0) {
    const first = [...numbers].find(([symbol]) => !symbol.inlined);
    if (!first && definitions.length > 0 && reporter.errorCount === 0) {
      const message = "there is no start: every rule is inlined or has parameters";
      reporter.error("bad-start", definitions[0].name.span, message);
    }
    return first ? [first[1]] : [];
  }
  const defaultName = files.find((file) => file.defaultStart)?.defaultStart?.text;
  const starts: number[] = [];
  let chosen: number | undefined;
  for (const word of listed) {
    const symbol = scope.resolveNonTerminal(word);
    if (!symbol) continue;
    const start = numbers.get(symbol);
    if (start === undefined || symbol.inlined) {
      const reason = symbol.inlined ? "is inlined" : "has parameters";
      reporter.error(
        "bad-start",
        word.span,
        `${quote(word.text)} ${reason}, so it cannot be a start`,
      );
    } else starts.push(start);
    if (word.text === defaultName) chosen = start;
  }
  if (starts.length === 0) return [];
  return [...new Set([chosen ?? starts.reduce((a, b) => Math.min(a, b)), ...starts])];
}

/** The last `expect` holds, so that a later file can correct an earlier one. */
function expectedConflicts(directives: Directives): ExpectedConflicts | undefined {
  const use = directives.last("expect");
  if (!use) return undefined;
  const [shiftReduce, reduceReduce = 0] = use.arguments.map(({ text }) => Number(text));
  const counts = use.arguments.length > 0 ? { shiftReduce, reduceReduce } : undefined;
  return { counts, lenient: use.lenient, span: use.name.span };
}

function collectAttributes(files: readonly SpecFile[], reporter: Reporter): Grammar["attributes"] {
  const attributes = new Namespace<{ name: string; type: string }>("attribute", reporter);
  for (const { symbol, type } of files.flatMap((file) => file.attributes)) {
    attributes.declare(symbol, { name: symbol.text, type: type.text });
  }
  return attributes.values();
}
