/** The directives `indentation`, `tabsize` and `brackets`. */

import { type Indentation, quote } from "@shiftwork/runtime";
import { choice, literal, matchesText } from "../patterns/regex.ts";
import type { SpecFile } from "../syntax/spec.ts";
import { rulesOfToken } from "./named-rules.ts";
import type { Scope } from "./scope.ts";
import { type DeclaredRule, fixedText } from "./symbols.ts";

const LINE_ENDS = ["\r\n", "\r", "\n"];
const DEFAULT_TAB_SIZE = 8;
const LARGEST_TAB_SIZE = 64;
const CLOSER_OF: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

export interface Brackets {
  readonly openers: DeclaredRule[];
  readonly closers: DeclaredRule[];
}

/** Declares the three terminals of `indentation` and their rules, if `file` has that directive. */
export function declareIndentation(scope: Scope, file: SpecFile): void {
  const use = scope.directives.last("indentation");
  if (use?.name.span.source !== file.source) return;
  const [newline, indent, dedent] = use.arguments.map((name) => {
    const terminal = scope.terminalToDefine(name);
    scope.retract(terminal);
    const rule = scope.addRule(name);
    if (scope.symbols.get(name.text) === terminal) scope.ruleNames.declare(name, rule);
    terminal.dropped = true;
    scope.bind(rule, terminal);
    return rule;
  });
  newline.pattern = { regex: choice(LINE_ENDS.map((text) => literal(text))) };
  newline.activeWith = undefined;
  const joined = scope.addRule(use.arguments[0]);
  joined.hidden = true;
  scope.indentationRules = { newline, joined, indent, dedent };
}

/** Gives each opening bracket its closer: those in `brackets`, and those that end in `([{`. */
export function pairBrackets(scope: Scope): Brackets {
  const brackets: Brackets = { openers: [], closers: [] };
  const listed = scope.directives
    .argumentsOf("brackets")
    .map(([word, style]) => rulesOfToken(scope, word, style, "declare"));
  for (const terminal of scope.terminals) {
    const closer = CLOSER_OF[fixedText(terminal)?.at(-1) ?? ""];
    if (closer) terminal.closer = scope.terminalOfText(closer);
  }
  for (let index = 0; index < listed.length; index += 2) {
    const [openers, closers] = [listed[index], listed[index + 1]];
    if (openers[0]?.terminal) openers[0].terminal.closer = closers[0]?.terminal;
    brackets.openers.push(...openers);
    brackets.closers.push(...closers);
  }
  const words = scope.directives.argumentsOf("brackets");
  const both = listed.findIndex(([rule], index) => index % 2 && brackets.openers.includes(rule));
  if (both >= 0) {
    const [{ text, span }] = words[both];
    scope.reporter.error("bad-directive", span, `${quote(text)} cannot both open and close`);
  }
  return brackets;
}

export function describeIndentation(
  scope: Scope,
  { openers, closers }: Brackets,
  numberOf: (rule: DeclaredRule) => number,
): Indentation | undefined {
  const tabSize = readTabSize(scope);
  if (!scope.indentationRules) return undefined;
  const { newline, joined, indent, dedent } = scope.indentationRules;
  for (const rule of scope.rules) refuseSwallowedLineEnd(scope, rule);
  return {
    newline: numberOf(newline),
    joined: numberOf(joined),
    indent: numberOf(indent),
    dedent: numberOf(dedent),
    openers: [...new Set(openers)].map(numberOf),
    closers: [...new Set(closers)].map(numberOf),
    tabSize,
  };
}

function readTabSize({ directives, indentationRules, reporter }: Scope): number {
  const word = directives.last("tabsize")?.arguments[0];
  if (!word) return DEFAULT_TAB_SIZE;
  const size = Number(word.text);
  if (size < 1 || size > LARGEST_TAB_SIZE) {
    reporter.error("bad-directive", word.span, `a tab is 1 to ${LARGEST_TAB_SIZE} columns wide`);
  } else if (!indentationRules && reporter.errorCount === 0) {
    const message = "`tabsize` changes nothing without `indentation`";
    reporter.warning("useless-directive", word.span, message);
  }
  return size;
}

function refuseSwallowedLineEnd(scope: Scope, { kind, name, pattern, span }: DeclaredRule): void {
  if (!pattern || (kind !== "blank" && kind !== "comment")) return;
  const swallows = (text: string): boolean => matchesText(pattern.regex, text);
  if (!LINE_ENDS.some((end) => swallows(end) || swallows(` ${end}`))) return;
  const message = `${quote(name)} matches a line end, which \`indentation\` needs to see`;
  const help = "leave line ends out of its pattern, as by writing `[ \\t]` for `\\s`";
  scope.reporter.error("swallowed-line-end", span, message, { help });
}
