/** Patterns to an NFA, its subsets to a DFA, and that to the fewest states and classes. */

import { quote } from "@shiftwork/runtime";
import type { Reporter } from "../diagnostics/reporter.ts";
import type { Grammar, Rule } from "../grammar/grammar.ts";
import { maxLength, sizeOf } from "../patterns/size.ts";
import { mergeClasses } from "./alphabet.ts";
import type { Dfa } from "./dfa.ts";
import { minimise } from "./minimise.ts";
import { Nfa, NONE } from "./nfa.ts";
import { Subsets } from "./subsets.ts";

/** The minimal DFA of all rules, or `undefined` if it is past the limits, which is reported. */
export function buildDfa({ rules }: Pick<Grammar, "rules">, reporter: Reporter): Dfa | undefined {
  const lengths = rules.map(lengthOf);
  if (lengths.reduce((sum, length) => sum + length, 0) > maxLength(reporter.limits)) {
    const longest = lengths.reduce((a, b) => Math.max(a, b));
    return refuse(rules[lengths.indexOf(longest)], reporter);
  }

  const nfa = new Nfa();
  const entries = rules.map(({ pattern }, rule) =>
    pattern ? nfa.add(pattern.regex, rule, rule) : NONE,
  );
  const followEntries = rules.flatMap(({ pattern }, rule) =>
    pattern?.follow ? [{ rule, entry: nfa.add(pattern.follow.regex, rule, 0) }] : [],
  );

  const subsets = new Subsets(nfa);
  const start = subsets.stateOf(entries.filter((_, rule) => !rules[rule].pattern?.atLineStart));
  const lineStart = subsets.stateOf(entries);
  const followStarts = new Map(
    followEntries.map(({ rule, entry }) => [rule, subsets.stateOf([entry])]),
  );
  if (!subsets.explore(reporter.limits.maxDfaStates)) {
    return refuse(rules[subsets.heaviestRule()], reporter);
  }

  const { alphabet } = subsets;
  const accepts = subsets.accepts();
  const transitions = subsets.transitions.subarray(0, accepts.length * alphabet.classCount);
  return mergeClasses(
    minimise({ ...alphabet, transitions, accepts, start, lineStart, followStarts }),
  );
}

function lengthOf({ pattern }: Rule): number {
  if (!pattern) return 0;
  return sizeOf(pattern.regex).length + (pattern.follow ? sizeOf(pattern.follow.regex).length : 0);
}

function refuse({ name, span }: Rule, reporter: Reporter): undefined {
  const { maxDfaStates } = reporter.limits;
  const message = `the rule ${quote(name)} makes the lexer too large for its limit of ${maxDfaStates} states`;
  reporter.error("limit", span, message, {
    notes: [
      "a DFA cannot count, so it needs a state for each way in which a count can be under way",
    ],
    help: "use `*` or `+` and check the length in a handler, or raise the option `maxDfaStates`",
  });
  return undefined;
}
