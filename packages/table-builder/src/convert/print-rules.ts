/** The sections `tokens`, `blanks` and `comments`. */

import { END_TERMINAL } from "@shiftwork/runtime";
import { quoteText } from "../diagnostics/source.ts";
import type { Scope } from "../grammar/scope.ts";
import type { DeclaredRule, TerminalSymbol } from "../grammar/symbols.ts";
import type { Pattern } from "../patterns/pattern.ts";
import { printDelimited, printPattern } from "../patterns/print-pattern.ts";
import { choice, literal, matchesText, onlyText } from "../patterns/regex.ts";
import { align, section } from "./columns.ts";
import type { Spelling } from "./spelling.ts";

export function printRules(scope: Scope, spelling: Spelling): string[] {
  const indentationRules = new Set(Object.values(scope.indentationRules ?? {}));
  const rules = scope.rules.filter((rule) => !indentationRules.has(rule));
  const patternsSoFar: Pattern[] = [];

  /** Quoted text wins ties, so it may replace a pattern only if none before it has that text. */
  function canBeLiteral({ text, isLiteral, caseless, pattern }: DeclaredRule): boolean {
    if (isLiteral || text === undefined) return isLiteral === true;
    if (!text || pattern?.atLineStart || pattern?.follow) return false;
    const hasCases = onlyText(literal(text, true)) === undefined;
    if (scope.allCaseless && !caseless && hasCases) return false;
    return !patternsSoFar.some(({ regex }) => matchesText(regex, text));
  }

  /** In `.ebnf` a terminal has one rule, so several become one choice. */
  function printBody(all: readonly DeclaredRule[]): string {
    const [first] = all;
    const { nesting, text = "", caseless } = first;
    if (nesting) return `nested(${quoteText(nesting.open)}, ${quoteText(nesting.close)})`;
    const { delimited, count, pattern } = first;
    if (delimited && pattern) return printDelimited(pattern, delimited);
    if (count)
      return `counted(${spelling.name(count.size.text)}${count.radix === 10 ? "" : `, ${count.radix}`})`;
    if (all.length === 1 && spelling.literals && canBeLiteral(first)) return quoteText(text);
    const regex = choice(all.flatMap((rule) => rule.pattern?.regex ?? []));
    patternsSoFar.push({ regex });
    // The directive `caseless` will fold the text again, and keep it a fixed text.
    return printPattern({ ...first.pattern, regex: caseless ? literal(text) : regex });
  }

  function printForm(form: NonNullable<TerminalSymbol["form"]>): string {
    if (form.kind !== "implied") return "sameLine()";
    const conditions = form.conditions.map((word) => {
      const symbol = word.quoted ? scope.resolve(word, form.style) : undefined;
      return symbol?.kind === "terminal" ? spelling.terminal(symbol) : spelling.name(word.text);
    });
    return `implied(${conditions.join(", ")})`;
  }

  function printToken(terminal: TerminalSymbol): string[] {
    const { rules, form } = terminal;
    const body = rules.length > 0 ? printBody(rules) : form ? printForm(form) : "";
    const alias = spelling.alias(terminal);
    const head = spelling.name(terminal.name) + (alias && alias !== body ? `(${alias})` : "");
    return [head, body && `= ${body}`];
  }

  const printOthers = (kind: DeclaredRule["kind"]): string[][] =>
    rules
      .filter((rule) => rule.kind === kind)
      .map((rule) => [spelling.blank(rule.name), `= ${printBody([rule])}`]);

  const withoutRule = scope.terminals.filter(({ rules }) => rules.length === 0);
  const tokens = [
    ...new Set(rules.flatMap(({ terminal }) => terminal ?? [])),
    ...withoutRule,
  ].filter(
    (token) => token.index !== END_TERMINAL && token !== scope.errorTerminal && !token.anonymous,
  );
  return [
    ...section("tokens", align(tokens.map(printToken))),
    ...section("blanks", align(printOthers("blank"))),
    ...section("comments", align(printOthers("comment"))),
  ];
}
