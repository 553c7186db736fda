/** The directives about words: `caseless`, `keywords` and `reserved`. */

import { quote } from "@shiftwork/runtime";
import { literal, matchesText, onlyText, sequence } from "../patterns/regex.ts";
import type { Word } from "../syntax/spec.ts";
import { namedRules } from "./named-rules.ts";
import type { DeclaredRule, Scope } from "./scope.ts";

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
  const guards = new Map<string, DeclaredRule>();
  for (const keyword of tokens) {
    const regex = name.pattern?.regex;
    // In a keyword of several words, such as `not in`, it is the last that could run on.
    const lead = spells(name, keyword) ? "" : /^.*\s/s.exec(keyword.text ?? "")?.[0];
    if (!regex || lead === undefined) continue;
    if (!spells(name, { ...keyword, text: keyword.text?.slice(lead.length) })) continue;
    let guard = guards.get(lead);
    if (!guard) {
      const led = lead ? sequence([literal(lead, keyword.caseless), regex]) : regex;
      guard = { ...name, pattern: { ...name.pattern, regex: led }, hidden: true, activeWith: [] };
      guards.set(lead, guard);
      scope.rules.push(guard);
    }
    addRival(keyword, guard);
  }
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
