/** The lexical half of the grammar: applies the directives to the rules, then numbers them. */

import type { Source } from "../diagnostics/source.ts";
import { formatOf } from "../syntax/formats.ts";
import type { Grammar, Rule, Terminal } from "./grammar.ts";
import { describeIndentation, pairBrackets } from "./indentation.ts";
import { applyWordDirectives } from "./keywords.ts";
import { namedRules, rulesOfToken } from "./named-rules.ts";
import type { Scope } from "./scope.ts";
import { type DeclaredRule, fixedText, type TerminalSymbol } from "./symbols.ts";
import { checkBytes, resolveImplication, sizeRuleOf } from "./token-forms.ts";

/** On a tie, the lower rank wins. */
const TIE_RANKS = { token: 0, fault: 0, blank: 1, comment: 2 };

/** After this, the scope gets no more terminals. */
export function buildLexicon(
  scope: Scope,
): Pick<Grammar, "rules" | "terminals" | "indentation" | "bytes"> {
  const brackets = pairBrackets(scope);
  applyActivation(scope);
  applyForbid(scope);
  applyWordDirectives(scope);
  for (const [rule] of namedRules(scope, "verbatim")) rule.verbatim = true;
  nameLiterals(scope);

  const bytes = scope.directives.last("bytes") !== undefined;
  if (bytes) checkBytes(scope);

  const ordered = inTieOrder(scope);
  const numbers = new Map(ordered.map((rule, index) => [rule, index]));
  const numberOf = (rule: DeclaredRule): number => numbers.get(rule) as number;
  return {
    rules: ordered.map((rule) => describeRule(scope, rule, numberOf)),
    terminals: scope.terminals.map((terminal) => describeTerminal(scope, terminal)),
    ...(bytes && { bytes }),
    indentation: describeIndentation(scope, brackets, numberOf),
  };
}

/**
 * Delimited rules come first, and then exact text. Each file has its other rules in the order in which they win, and a later
 * file's are merged in: each goes after the last rule that it must not beat.
 */
function inTieOrder({ rules, indentationRules }: Scope): DeclaredRule[] {
  const supplied = new Set(Object.values(indentationRules ?? {}));
  const rankOf = (rule: DeclaredRule): number =>
    rule.hidden || supplied.has(rule) ? Infinity : TIE_RANKS[rule.kind];
  const isExact = (rule: DeclaredRule): boolean => rule.isLiteral === true && rankOf(rule) === 0;
  const patterns: DeclaredRule[] = [];
  for (const rule of rules.filter((rule) => !isExact(rule) && !rule.delimited)) {
    const yieldsTo = (other: DeclaredRule): boolean =>
      rankOf(other) <= rankOf(rule) || areInOneList(other.span.source, rule.span.source);
    patterns.splice(patterns.findLastIndex(yieldsTo) + 1, 0, rule);
  }
  return [...rules.filter(({ delimited }) => delimited), ...rules.filter(isExact), ...patterns];
}

/** Tatoo's XML files make one list of rules, whose kinds another file gives. */
function areInOneList(a: Source, b: Source): boolean {
  return a === b || (formatOf(a) === "xml" && formatOf(b) === "xml");
}

function applyActivation(scope: Scope): void {
  for (const { arguments: words, style } of scope.directives.all("reclassify")) {
    const rules = rulesOfToken(scope, words[0], style);
    for (const word of words.slice(1)) {
      const other = scope.asTerminal(word, scope.resolve(word, style));
      for (const { activeWith } of rules) {
        if (other && !activeWith?.includes(other)) activeWith?.push(other);
      }
    }
  }
  if (scope.directives.last("undirected")) {
    // A counted token matches anything, so it still competes only where it can come.
    for (const rule of scope.rules) if (!rule.count) rule.activeWith = undefined;
  }
}

function applyForbid(scope: Scope): void {
  for (const { arguments: words, style } of scope.directives.all("forbid")) {
    const [word, message] = words;
    const named = word.quoted ? undefined : scope.ruleNames.get(word.text);
    for (const rule of named ? [named] : rulesOfToken(scope, word, style, "declare")) {
      rule.kind = "fault";
      rule.message = message.text;
      rule.terminal = undefined;
      rule.activeWith = undefined;
    }
  }
}

/** A literal is named by its text, in quotes if a token or a rule has that name. */
function nameLiterals({ terminals, ruleNames }: Scope): void {
  const declared = terminals.filter(({ anonymous }) => !anonymous).map(({ name }) => name);
  const taken = new Set([...declared, ...ruleNames.names()]);
  for (const terminal of terminals.filter(({ anonymous }) => anonymous)) {
    while (taken.has(terminal.name)) terminal.name = `'${terminal.name}'`;
    taken.add(terminal.name);
    terminal.rules[0].name = terminal.name;
  }
}

function describeRule(
  scope: Scope,
  rule: DeclaredRule,
  numberOf: (rule: DeclaredRule) => number,
): Rule {
  const { text, isLiteral, provisional, caseless, notBefore, count, ...rest } = rule;
  const { terminal, activeWith, rivals, ...traits } = rest;
  const pattern = traits.pattern && {
    ...traits.pattern,
    ...(isLiteral && { exactText: text }),
    ...(notBefore && { follow: { regex: notBefore, negated: true } }),
  };
  const size = count && sizeRuleOf(scope, count.size);
  return {
    ...traits,
    ...(size && { counted: { size: numberOf(size), radix: count.radix } }),
    ...(pattern && { pattern }),
    terminal: terminal?.index,
    activeWith: activeWith?.map(({ index }) => index),
    rivals: rivals && [...rivals].map(numberOf),
  };
}

function describeTerminal(scope: Scope, terminal: TerminalSymbol): Terminal {
  const { name, alias, type, closer, priority, rules, form, span } = terminal;
  const text = fixedText(terminal);
  const caseless = text === undefined ? undefined : rules[0].caseless;
  return {
    name,
    text,
    caseless,
    alias,
    type: type?.text,
    closer: closer?.index,
    priority,
    span,
    ...(form?.kind === "implied" && {
      implied: resolveImplication(scope, form.conditions, form.style),
    }),
    ...(form?.kind === "sameLine" && { isMark: true }),
  };
}
