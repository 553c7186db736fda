/**
 * In `.ebnf` tokens win ties against blanks, and blanks against comments. Other formats can have it
 * the other way round. A blank is always active, so a rule never matches a text that it loses to a
 * blank. Removing those texts from the rule's pattern thus changes nothing, and makes the order of
 * the two irrelevant.
 */

import type { Reporter } from "../diagnostics/reporter.ts";
import type { Rule } from "../grammar/grammar.ts";
import { buildDfa } from "../lexer/build-dfa.ts";
import type { Dfa } from "../lexer/dfa.ts";
import { CODE_POINT_END, range } from "../patterns/code-point-set.ts";
import type { Regex } from "../patterns/pattern.ts";
import { anyOf, choice, onlyText, repeat, sequence } from "../patterns/regex.ts";
import { sizeOf } from "../patterns/size.ts";

const SECTION_ORDER = { token: 0, fault: 0, blank: 1, comment: 2 };

/** Past these sizes the pattern would be of no use to a reader. */
const MOST_STATES = 40;
const LONGEST_PATTERN = 400;

/** The lists of rules that match one text, each in the order in which they win. */
export function findTies(rules: readonly Rule[], reporter: Reporter): (readonly number[])[] {
  const dfa = buildDfa({ rules }, reporter);
  // A state that no transition leads to stands for the empty text, which is never a match.
  const reached = [...new Set(dfa?.transitions)].map((state) => dfa?.accepts[state] ?? []);
  return reached.filter((accepted) => accepted.length > 1);
}

/** The rules, each without the texts that it loses to a rule of a later section. */
export function withoutLostTexts(rules: readonly Rule[], reporter: Reporter): readonly Rule[] {
  if (rules.some(({ verbatim }) => verbatim)) return rules;
  const alwaysWins = ({ pattern, activeWith, nesting, delimited }: Rule): boolean =>
    !activeWith && !nesting && !delimited && !pattern?.atLineStart && !pattern?.follow;
  const ties = findTies(rules, reporter);
  return rules.map((rule, index) => {
    const { kind, pattern, nesting, delimited } = rule;
    const rivals = new Set(ties.filter((tie) => tie.includes(index)).flat());
    const winners = [...rivals]
      .filter((other) => other < index)
      .map((other) => rules[other])
      .filter((other) => SECTION_ORDER[other.kind] > SECTION_ORDER[kind] && alwaysWins(other));
    if (!pattern || nesting || delimited || winners.length === 0 || onlyText(pattern.regex))
      return rule;
    const dfa = buildDfa(
      { rules: [{ ...rule, pattern: { regex: pattern.regex } }, ...winners] },
      reporter,
    );
    const regex = dfa && dfa.accepts.length <= MOST_STATES ? textsOfFirstRuleAlone(dfa) : undefined;
    const isShort = regex && sizeOf(regex).length <= LONGEST_PATTERN;
    return isShort ? { ...rule, pattern: { ...pattern, regex } } : rule;
  });
}

/** By state elimination: each state in turn is replaced by edges that go round it. */
function textsOfFirstRuleAlone(dfa: Dfa): Regex {
  const { rangeStarts, rangeClasses, classCount, transitions, accepts } = dfa;
  const [entry, exit] = [accepts.length, accepts.length + 1];
  const edges = Array.from({ length: exit }, () => new Map<number, Regex>());
  const connect = (from: number, to: number, regex: Regex): void => {
    const earlier = edges[from].get(to);
    edges[from].set(to, earlier ? choice([earlier, regex]) : regex);
  };

  connect(entry, dfa.start, sequence([]));
  for (let state = 1; state < entry; state++) {
    if (accepts[state].join() === "0") connect(state, exit, sequence([]));
    rangeStarts.forEach((first, index) => {
      const target = transitions[state * classCount + rangeClasses[index]];
      const last = (rangeStarts[index + 1] ?? CODE_POINT_END) - 1;
      if (target !== 0) connect(state, target, anyOf(range(first, last)));
    });
  }

  // Far states first, which keeps the result close to how the text is read.
  for (let state = entry - 1; state > 0; state--) {
    const onward = edges[state];
    const loop = repeat(onward.get(state) ?? choice([]), 0, Infinity);
    onward.delete(state);
    edges[state] = new Map();
    edges.forEach((outgoing, from) => {
      const inward = outgoing.get(state);
      if (!inward) return;
      outgoing.delete(state);
      for (const [to, rest] of onward) connect(from, to, sequence([inward, loop, rest]));
    });
  }
  return edges[entry].get(exit) ?? choice([]);
}
