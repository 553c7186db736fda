/** Tokens that have no pattern of their own: `counted`, `implied` and `sameLine`. */

import { END_TERMINAL, type Implication, quote } from "@shiftwork/runtime";
import { intersection, range } from "../patterns/code-point-set.ts";
import type { Regex } from "../patterns/pattern.ts";
import type { Word } from "../syntax/spec.ts";
import type { Style } from "./directives.ts";
import type { Production } from "./grammar.ts";
import { namesPosition, spliced } from "./recipes.ts";
import type { Scope } from "./scope.ts";
import type { DeclaredRule, TerminalSymbol } from "./symbols.ts";

/** The rule of the token that gives a counted rule its size. */
export function sizeRuleOf(scope: Scope, word: Word): DeclaredRule | undefined {
  const terminal = scope.asTerminal(word, scope.symbols.resolve(word));
  const [rule, other] = terminal?.rules ?? [];
  if (terminal && (!rule?.pattern || other)) {
    const message = `${quote(word.text)} cannot give a size, since it has no pattern of its own`;
    scope.reporter.error("wrong-symbol", word.span, message);
  }
  return rule;
}

export function resolveImplication(
  scope: Scope,
  conditions: readonly Word[],
  style: Style,
): Implication {
  const before = new Set<number>();
  let afterLineEnd = false;
  for (const word of conditions) {
    const isCondition = !word.quoted && (word.text === "newline" || word.text === "end");
    if (isCondition && scope.symbols.get(word.text)?.kind === "terminal") {
      const message = `${quote(word.text)} is both a condition and a token`;
      scope.reporter.error("wrong-symbol", word.span, message, { help: "rename the token" });
    } else if (isCondition && word.text === "newline") {
      afterLineEnd = true;
    } else {
      const terminal = isCondition
        ? scope.terminals[END_TERMINAL]
        : scope.asTerminal(word, scope.resolve(word, style));
      if (terminal) before.add(terminal.index);
    }
  }
  return { afterLineEnd, before: [...before] };
}

const LATIN_1 = range(0, 0xff);

/** Under `bytes`, reports each rule that needs a character which no byte stands for. */
export function checkBytes({ rules, reporter }: Scope): void {
  const canMatch = (regex: Regex): boolean => {
    if (regex.kind === "set") return intersection(regex.set, LATIN_1).length > 0;
    if (regex.kind === "repeat") return regex.min === 0 || canMatch(regex.body);
    return regex.kind === "choice" ? regex.parts.some(canMatch) : regex.parts.every(canMatch);
  };
  for (const { name, pattern, nesting, delimited, hidden, span } of rules) {
    const texts = [nesting?.close, delimited?.escape, ...(delimited?.close ?? [])].join("");
    if (hidden || !pattern || (canMatch(pattern.regex) && !/[^\0-\xff]/.test(texts))) continue;
    const message = `under \`bytes\`, ${quote(name)} can never match: it needs a character above U+00FF`;
    reporter.error("bad-pattern", span, message, {
      help: "write its bytes, as in `\\xe2\\x82\\xac`",
    });
  }
}

/** Takes the `sameLine` marks out of a production's symbols, and notes where they stood. */
export function withMarksApart(scope: Scope, production: Production): Production {
  const isMark = (terminal?: TerminalSymbol): boolean => terminal?.form?.kind === "sameLine";
  const markIn = ({ symbols }: Production): number =>
    symbols.findIndex((s) => isMark(scope.terminals[s]));
  let result = production;
  for (let at = markIn(result); at >= 0; at = markIn(result)) {
    const { symbols, recipe, sameLine = [], span } = result;
    if (namesPosition(recipe, at)) {
      const message = `${quote(scope.terminals[symbols[at]].name)} is a condition, and has no value to keep`;
      scope.reporter.error("bad-condition", span, message, {
        help: "write it with no label and no operator",
      });
    }
    result = {
      ...result,
      symbols: symbols.toSpliced(at, 1),
      recipe: spliced(recipe, symbols.length, at, null, 0),
      sameLine: [...sameLine, at],
    };
  }
  return result;
}
