/** The directives about words: `caseless`, `keywords` and `reserved`. */

import { quote } from "@shiftwork/runtime";
import { continuationsOf } from "../patterns/derivatives.ts";
import { choice, literal, matchesText, onlyText } from "../patterns/regex.ts";
import type { Word } from "../syntax/spec.ts";
import { namedRules } from "./named-rules.ts";
import type { Scope } from "./scope.ts";
import type { DeclaredRule } from "./symbols.ts";

const RESERVED_HELP = "list the words themselves, as in `reserved('if' 'else')`";
const CASELESS_HELP = "leave it out here; a `/pattern/` ignores case with the flag `i`";

export function applyWordDirectives(scope: Scope): void {
  const reserved = namedRules(scope, "reserved", "declare").filter(
    hasFixedText(scope, RESERVED_HELP),
  );
  const caseless = namedRules(scope, "caseless").filter(hasFixedText(scope, CASELESS_HELP));
  for (const [rule] of caseless) makeCaseless(rule);
  if (scope.allCaseless) scope.rules.filter((rule) => rule.isLiteral).forEach(makeCaseless);

  const tokens = scope.rules.filter((rule) => rule.kind === "token");
  const names = namedRules(scope, "keywords").map(([rule]) => rule);
  for (const name of new Set(names)) guardKeywords(scope, name, tokens);
  const reserving = names.length > 0 ? names : tokens;
  for (const [keyword, word] of reserved) {
    const rivalled = reserving.filter((name) => spells(name, keyword));
    for (const name of rivalled) addRival(name, keyword);
    if (rivalled.length === 0 && scope.reporter.errorCount === 0) {
      const message = `reserving ${quote(word.text)} changes nothing, as no name matches it`;
      scope.reporter.warning("useless-directive", word.span, message);
    }
  }
}

/** Makes a rule of one text match it in any letter case. */
export function makeCaseless(rule: DeclaredRule): void {
  const { text } = rule;
  if (text === undefined || onlyText(literal(text, true)) !== undefined) return;
  rule.pattern = { ...rule.pattern, regex: literal(text, true) };
  rule.caseless = true;
}

/**
 * A keyword must not match the beginning of a longer name, even where no name can come. A copy of
 * the name's rule competes with it there; being last, the copy wins only by being longer.
 */
function guardKeywords(scope: Scope, name: DeclaredRule, tokens: readonly DeclaredRule[]): void {
  const guard: DeclaredRule = { ...name, hidden: true, activeWith: [] };
  const keywords = tokens.filter((token) => spells(name, token));
  if (keywords.length > 0) scope.rules.push(guard);
  for (const token of tokens) {
    if (keywords.includes(token)) addRival(token, guard);
    else guardLastWord(name, token);
  }
}

/**
 * In a keyword of several words, such as `not in`, it is the last word that could run on. No name
 * matches all of `not inb`, so none can win by length. The keyword gets a trailing context instead,
 * and where that fails, `not` is read as a token of its own.
 */
function guardLastWord(name: DeclaredRule, keyword: DeclaredRule): void {
  const word = /\s(\S+)$/.exec(keyword.text ?? "")?.[1];
  if (!word || !name.pattern || !spells(name, { ...keyword, text: word })) return;
  const { follow } = keyword.pattern ?? {};
  // A keyword that says what must follow it has said where it ends.
  if (follow && !follow.negated) return;
  const continuations = continuationsOf(name.pattern.regex, word, keyword.caseless);
  if (continuations.length === 0) return;
  const earlier = keyword.notBefore ?? follow?.regex;
  keyword.notBefore = choice(earlier ? [earlier, ...continuations] : continuations);
}

/** Whether `name` has a pattern of many texts, among which is the one text of `keyword`. */
function spells(name: DeclaredRule, { text, caseless }: DeclaredRule): boolean {
  const regex = name.pattern?.regex;
  if (!regex || name.text !== undefined || text === undefined) return false;
  return matchesText(regex, text, caseless);
}

function addRival(rule: DeclaredRule, rival: DeclaredRule): void {
  rule.rivals ??= new Set();
  rule.rivals.add(rival);
}

function hasFixedText(scope: Scope, help: string): (named: [DeclaredRule, Word]) => boolean {
  return ([rule, word]) => {
    if (rule.text !== undefined) return true;
    const message = `${quote(word.text)} is a pattern, and this directive takes exact texts`;
    scope.reporter.error("bad-directive", word.span, message, { help });
    return false;
  };
}
