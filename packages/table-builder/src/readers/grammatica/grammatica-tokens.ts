/** Grammatica's tokens as rules that break ties in the same way. */

import { quote } from "@shiftwork/runtime";
import type { Reporter } from "../../diagnostics/reporter.ts";
import { readGrammaticaPattern } from "../../patterns/grammatica-pattern.ts";
import type { Regex } from "../../patterns/pattern.ts";
import { literal, matchesText } from "../../patterns/regex.ts";
import { caseKey } from "../../patterns/unicode.ts";
import type { RuleBody, RuleDeclaration, Word } from "../../syntax/spec.ts";
import type { Lexeme } from "../lexemes.ts";
import type { GrammaticaKind } from "./grammatica-scanner.ts";

export interface TokenDeclaration {
  readonly name: Word;
  /** A string or a regex; absent after a syntax error. */
  readonly value?: Lexeme<GrammaticaKind>;
  readonly ignored: boolean;
}

/**
 * The token declared first wins a tie, whereas `literals` lets a literal win. So a string that an
 * earlier regex matches is given as a pattern, which keeps its place.
 */
export function toRules(
  tokens: readonly TokenDeclaration[],
  caseless: boolean,
  reporter: Reporter,
): RuleDeclaration[] {
  const fold = (text: string): string => (caseless ? caseKey(text) : text);
  const lastWithText = new Map<string, Word>();
  for (const { name, value } of tokens) {
    if (value?.kind === "string") lastWithText.set(fold(value.text), name);
  }
  const earlier: Regex[] = [];

  function readRegex({ text, span }: Word): RuleBody | undefined {
    const inner = { ...span, start: span.start + "<<".length, end: span.end - ">>".length };
    const pattern = readGrammaticaPattern(text, caseless, inner, reporter);
    if (pattern) earlier.push(pattern.regex);
    return pattern && { kind: "pattern", pattern, span };
  }

  function readString(
    { text, span }: Word,
    { name, ignored }: TokenDeclaration,
  ): RuleBody | undefined {
    const winner = lastWithText.get(fold(text)) ?? name;
    if (text === "") {
      reporter.error("bad-pattern", span, "a token's string cannot be empty");
    } else if (winner !== name) {
      const message = `${quote(name.text)} never matches: the later ${quote(winner.text)} has its text`;
      reporter.warning("hidden-token", name.span, message);
    } else if (ignored || earlier.some((regex) => matchesText(regex, text))) {
      return { kind: "pattern", pattern: { regex: literal(text, caseless) }, span };
    } else {
      return { kind: "literal", text, span };
    }
    return undefined;
  }

  return tokens.flatMap((token) => {
    const { name, value, ignored } = token;
    const body = value && (value.kind === "regex" ? readRegex(value) : readString(value, token));
    return ignored && !body ? [] : { kind: ignored ? "blank" : "token", name, body };
  });
}
