import { quote } from "@shiftwork/runtime";
import type { Word } from "../syntax/spec.ts";
import type { DirectiveName, Style } from "./directives.ts";
import type { Scope } from "./scope.ts";
import type { DeclaredRule } from "./symbols.ts";

/** What to do with a literal that no production has: a directive may be its only mention. */
type NewLiteral = "declare" | "refuse";

/** The rules of the tokens that a directive's arguments name, each with its argument. */
export function namedRules(
  scope: Scope,
  directive: DirectiveName,
  newLiteral?: NewLiteral,
): [DeclaredRule, Word][] {
  return scope.directives
    .argumentsOf(directive)
    .flatMap(([word, style]) =>
      rulesOfToken(scope, word, style, newLiteral).map((rule): [DeclaredRule, Word] => [
        rule,
        word,
      ]),
    );
}

/** The rules that yield the terminal that `word` names. It is an error if there are none. */
export function rulesOfToken(
  scope: Scope,
  word: Word,
  style: Style,
  newLiteral: NewLiteral = "refuse",
): DeclaredRule[] {
  const symbol =
    newLiteral === "declare" ? scope.resolveOrDeclare(word, style) : scope.resolve(word, style);
  const rules = scope.asTerminal(word, symbol)?.rules;
  if (rules?.length === 0) {
    scope.reporter.error("bad-directive", word.span, `${quote(word.text)} has no pattern`);
  }
  return rules ?? [];
}
