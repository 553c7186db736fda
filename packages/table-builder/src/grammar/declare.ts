/** Enters a file's declarations in the scope. Files go in order, so none sees a later one. */

import { END_TERMINAL, quote } from "@shiftwork/runtime";
import type { Definition, RuleBinding, RuleDeclaration, SpecFile, Word } from "../syntax/spec.ts";
import { type Style, styleOf } from "./directives.ts";
import { declareIndentation } from "./indentation.ts";
import { makeCaseless } from "./keywords.ts";
import { resolveDefinition } from "./resolve.ts";
import type { Scope } from "./scope.ts";
import type { DeclaredSymbol, TerminalSymbol } from "./symbols.ts";

export function declareFile(scope: Scope, file: SpecFile): void {
  const style = styleOf(file);
  const firstDefinition = scope.definitions.length;
  for (const { name, level, associativity } of file.priorities) {
    scope.priorities.declare(name, { name: name.text, level, associativity, span: name.span });
  }
  for (const { name, parent } of file.versions) {
    const inherited = scope.versions.resolve(parent)?.index;
    scope.versions.declare(name, {
      name: name.text,
      parent: inherited,
      index: scope.versions.size,
    });
  }
  for (const rule of file.rules) declareRule(scope, rule, style);
  declareIndentation(scope, file);
  declareSpecialSymbols(scope, file);
  for (const definition of file.definitions) declareDefinition(scope, definition, style);
  for (const { name, terminals } of file.priorities) {
    for (const word of terminals) {
      const terminal = scope.asTerminal(word, scope.resolveOrDeclare(word, style));
      if (terminal) givePriority(scope, terminal, { text: name.text, span: word.span });
    }
  }
  for (const definition of scope.definitions.slice(firstDefinition)) {
    resolveDefinition(scope, definition);
  }
  for (const { symbol, type, lenient } of file.types) {
    const target = lenient ? scope.symbols.get(symbol.text) : scope.resolve(symbol, style);
    giveType(scope, target, type);
  }
  for (const binding of file.bindings) applyBinding(scope, binding);
}

function declareRule(scope: Scope, declaration: RuleDeclaration, style: Style): void {
  const { kind, name, body } = declaration;
  const errorsBefore = scope.reporter.errorCount;
  const terminal = kind === "token" ? declareToken(scope, declaration) : undefined;
  if (!body) return;
  if (terminal) scope.retract(terminal);
  if (terminal && (body.kind === "implied" || body.kind === "sameLine")) {
    terminal.form = { ...body, style };
    terminal.dropped = true;
    return;
  }
  const rule = scope.addRule(name, body);
  rule.provisional = declaration.provisional;
  const isDuplicate = scope.reporter.errorCount > errorsBefore && scope.ruleNames.get(name.text);
  if (!isDuplicate) scope.ruleNames.declare(name, rule);
  if (kind === "comment") rule.kind = kind;
  if (!terminal) return;
  scope.bind(rule, terminal);
  // Without `literals`, a pattern of one text is how a literal is written.
  if (scope.allCaseless && !style.literals) makeCaseless(rule);
  const { text, pattern } = rule;
  if (!style.autoalias || terminal.alias || !text || pattern?.follow) return;
  if (!scope.aliases.get(text) && !scope.symbols.get(text)) {
    giveAlias(scope, terminal, { text, span: body.span });
  }
}

function declareToken(scope: Scope, declaration: RuleDeclaration): TerminalSymbol {
  const { name, alias, type, priority } = declaration;
  const terminal = scope.terminalToDefine(name);
  const namesake = scope.aliases.get(name.text);
  if (namesake && namesake !== terminal) {
    const message = `${quote(name.text)} is already the alias of ${quote(namesake.name)}`;
    scope.reporter.error("duplicate-name", name.span, message);
  }
  if (alias && alias.text !== terminal.alias) giveAlias(scope, terminal, alias);
  giveType(scope, terminal, type);
  givePriority(scope, terminal, priority);
  return terminal;
}

function declareSpecialSymbols(scope: Scope, { branches, errorTerminal }: SpecFile): void {
  for (const { name, type, priority } of branches) {
    if (name.text === "eof") givePriority(scope, scope.terminals[END_TERMINAL], priority);
    else {
      scope.symbols.declare(name, { kind: "branch", name: name.text, type, span: name.span });
      scope.priorities.resolve(priority);
    }
  }
  if (!errorTerminal || errorTerminal.text === scope.errorTerminal?.name) return;
  if (scope.errorTerminal) {
    const message = `there is already an error terminal, ${quote(scope.errorTerminal.name)}`;
    scope.reporter.error("duplicate-name", errorTerminal.span, message);
  }
  scope.errorTerminal = scope.declareTerminal(errorTerminal);
  scope.errorTerminal.dropped = true;
}

function declareDefinition(scope: Scope, definition: Definition, style: Style): void {
  const { name, parameters, extending } = definition;
  const earlier = scope.symbols.get(name.text);
  let symbol = extending ? scope.resolveNonTerminal(name) : undefined;
  if (!symbol) {
    const { text, span } = name;
    const parameterCount = parameters.length;
    symbol = { kind: "nonTerminal", name: text, parameterCount, definitions: [], span };
    const help = earlier?.kind === "nonTerminal" ? "`+=` adds alternatives" : undefined;
    if (!extending) scope.symbols.declare(name, symbol, help);
  } else if (symbol.parameterCount !== parameters.length) {
    const message = `\`+=\` must give ${quote(name.text)} as many parameters as \`=\` did`;
    scope.reporter.error("wrong-arguments", name.span, message);
  }
  giveType(scope, symbol, definition.type);
  const styled = { symbol, style, ...definition };
  symbol.definitions.push(styled);
  scope.definitions.push(styled);
  for (const { items } of definition.alternatives) {
    for (const { expression } of items) {
      if (expression.kind !== "repetition" || !expression.helperName) continue;
      scope.lists.set(expression.helperName.text, expression);
    }
  }
}

function applyBinding(scope: Scope, binding: RuleBinding): void {
  const rule = scope.ruleNames.resolve(binding.rule);
  const word = binding.terminal ?? binding.partOf;
  const terminal = word && scope.asTerminal(word, scope.symbols.resolve(word));
  if (!rule) return;
  rule.terminal?.rules.splice(rule.terminal.rules.indexOf(rule), 1);
  rule.terminal = undefined;
  rule.kind = binding.spawn && !word ? "comment" : "blank";
  if (terminal && binding.terminal && binding.spawn) scope.bind(rule, terminal);
  if (binding.alwaysActive) rule.activeWith = undefined;
  else rule.activeWith = terminal ? [terminal] : [];
  if (!binding.discard) rule.keepsText = true;
}

function giveAlias(scope: Scope, terminal: TerminalSymbol, alias: Word): void {
  if (scope.symbols.get(alias.text)) {
    const message = `the alias ${quote(alias.text)} is already the name of a symbol`;
    scope.reporter.error("duplicate-name", alias.span, message);
  } else if (scope.aliases.declare(alias, terminal)) terminal.alias = alias.text;
}

function givePriority(scope: Scope, terminal: TerminalSymbol, name: Word | undefined): void {
  const priority = scope.priorities.resolve(name);
  if (!name || !priority) return;
  terminal.priority ??= priority;
  if (terminal.priority === priority) return;
  const message = `${quote(terminal.name)} already has the priority ${quote(terminal.priority.name)}`;
  scope.reporter.error("contradiction", name.span, message);
}

function giveType(scope: Scope, symbol: DeclaredSymbol | undefined, type: Word | undefined): void {
  if (!symbol || !type) return;
  symbol.type ??= type;
  // An import lets `List` stand for `java.util.List`.
  const [a, b] = [symbol.type.text, type.text];
  if (a === b || a.endsWith(`.${b}`) || b.endsWith(`.${a}`)) return;
  const related = [{ span: symbol.type.span, message: "given here" }];
  const message = `${quote(symbol.name)} already has the type ${quote(a)}`;
  scope.reporter.error("contradiction", type.span, message, { related });
}
