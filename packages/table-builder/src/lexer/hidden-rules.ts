/** The warning about a rule that loses each of its matches to another. */

import { listOf, quote } from "@shiftwork/runtime";
import { UniqueNames } from "@shiftwork/tree-schema";
import { code } from "../analysis/wording.ts";
import type { Reporter } from "../diagnostics/reporter.ts";
import type { Rule } from "../grammar/grammar.ts";
import { printPattern } from "../patterns/print-pattern.ts";
import { literal } from "../patterns/regex.ts";
import { formatOf } from "../syntax/formats.ts";
import type { Competition } from "./competition.ts";

const MOST_HIDERS_SHOWN = 3;

export function warnIfHidden(competition: Competition, index: number, reporter: Reporter): void {
  const { rules } = competition.grammar;
  const hiders = hidersOf(competition, index);
  if (hiders.length === 0) return;
  const rule = rules[index];
  const shown = hiders.slice(0, MOST_HIDERS_SHOWN).map((hider) => rules[hider]);
  const names = shown.map(({ name }) => quote(name));
  const winners = listOf(hiders.length > shown.length ? [...names, "another rule"] : names);
  const message = `${quote(rule.name)} can never win: ${winners} matches the same text and wins the tie`;
  const fix = hiders.map((hider) => fixFor(competition, index, hider)).find(Boolean);
  reporter.warning("hidden-token", rule.span, message, {
    related: shown.map(({ name, span }) => ({ span, message: `${quote(name)} is declared here` })),
    help: fix ?? `remove ${quote(rule.name)}, or make it match other text than ${names[0]} does`,
  });
}

/** The rules that together win every text that `rule` matches. Empty if `rule` can ever win. */
function hidersOf(competition: Competition, rule: number): number[] {
  const rivalsByText = competition.ties[rule].map((tie) =>
    tie.filter((other) => other < rule && matchesWherever(competition, other, rule)),
  );
  const losesTo = (rivals: readonly number[]): boolean =>
    rivals.length > 0 && competition.isTriedWithout(rule, rivals) === false;
  if (rivalsByText.some((rivals) => rivals.length === 0) || !rivalsByText.every(losesTo)) return [];
  if (!competition.isTriedWithout(rule, [])) return [];
  // Keep only the rivals that are needed to hide it. Later ones are dropped first, so each one that
  // stays really wins at some point.
  const needed = rivalsByText.flatMap((rivals) =>
    rivals.reduceRight((kept, rival) => {
      const others = kept.filter((other) => other !== rival);
      return losesTo(others) ? others : kept;
    }, rivals),
  );
  return [...new Set(needed)].sort((a, b) => a - b);
}

/** Whether the trailing context of `rule`, if any, is sure to hold where that of `other` does. */
function matchesWherever({ grammar, dfa }: Competition, rule: number, other: number): boolean {
  const follow = grammar.rules[rule].pattern?.follow;
  if (!follow) return true;
  const isSameContext = dfa.followStarts.get(rule) === dfa.followStarts.get(other);
  return isSameContext && follow.negated === grammar.rules[other].pattern?.follow?.negated;
}

/** A change that lets `loser` win a match from `winner`, and leaves `winner` some of its own. */
function fixFor(competition: Competition, loser: number, winner: number): string | undefined {
  const { rules, indentation } = competition.grammar;
  const [rule, hider] = [rules[loser], rules[winner]];
  const [name, hiderName] = [quote(rule.name), quote(hider.name)];
  if (rule.rivals?.includes(winner)) return `take ${hiderName} out of \`reserved\``;
  const wouldBeHidden =
    matchesWherever(competition, loser, winner) &&
    competition.ties[winner].every((tie) => tie.includes(loser));
  if (wouldBeHidden || loser === indentation?.newline) return undefined;

  const { source } = hider.span;
  const isOwnFile = source === rule.span.source;
  const move = `declare ${name} before ${hiderName}${isOwnFile ? "" : `, in ${source.name}`}`;
  // In the other formats, the order of the declarations alone decides a tie.
  if (formatOf(source) !== "ebnf") return isOwnFile ? move : undefined;
  if (hider.kind === "fault") return undefined;
  if (hider.kind !== rule.kind && rule.kind !== "token" && rule.kind !== "fault") {
    return `a ${hider.kind} beats a ${rule.kind} in any order: take what ${name} matches out of ${hiderName}`;
  }
  const text = hider.pattern?.exactText;
  if (text === undefined || hider.kind !== "token" || rule.pattern?.exactText) return move;
  return isOwnFile ? asPattern(competition, hider, text, name) : undefined;
}

/**
 * Advises writing exact text as a pattern. Quoted text in a production still means that token, but
 * its ties are then decided by the order of declaration.
 */
function asPattern({ grammar }: Competition, hider: Rule, text: string, after: string): string {
  const { source, start } = hider.span;
  const isDeclared = !/['"]/.test(source.text[start]);
  const taken = [...grammar.rules, ...grammar.terminals, ...grammar.nonTerminals];
  const names = new UniqueNames(taken.map(({ name }) => name));
  const name = isDeclared ? hider.name : names.claim("plain");
  const declaration = code(`${name} = ${printPattern({ regex: literal(text) })}`);
  const isCaseless = hider.terminal !== undefined && grammar.terminals[hider.terminal].caseless;
  return [
    `exact text beats a pattern in any order: declare ${declaration} after ${after}`,
    isDeclared ? ", in place of its present declaration" : "",
    isCaseless ? `, and add the directive ${code(`caseless(${name})`)}` : "",
  ].join("");
}
