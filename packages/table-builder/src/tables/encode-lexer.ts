import { type LexerTable, pack, type RuleEntry, sealed } from "@shiftwork/runtime";
import type { Grammar } from "../grammar/grammar.ts";
import type { Dfa } from "../lexer/dfa.ts";

const CODE_POINTS = 0x110000;

export function encodeLexer(
  grammar: Pick<Grammar, "rules" | "indentation" | "bytes">,
  dfa: Dfa,
): LexerTable {
  const { rangeStarts, rangeClasses, classCount, accepts, start, lineStart } = dfa;
  const lengths = rangeStarts.map(
    (first, range) => (rangeStarts[range + 1] ?? CODE_POINTS) - first,
  );
  const transitions = accepts.map((_, state) =>
    runLengths(dfa.transitions.subarray(state * classCount, (state + 1) * classCount)),
  );
  const rules = grammar.rules.map(({ pattern, span: _, ...traits }, rule): RuleEntry => {
    const negated = pattern?.follow?.negated ?? false;
    const followStart = dfa.followStarts.get(rule);
    const follow = followStart === undefined ? undefined : { start: followStart, negated };
    return definedOnly({ ...traits, follow });
  });
  return sealed(
    definedOnly({
      rules,
      classes: pack([lengths, rangeClasses]),
      transitions: pack(transitions),
      accepts: pack(accepts),
      reachable: pack(reachableRules(accepts, transitions)),
      start,
      lineStart,
      indentation: grammar.indentation,
      bytes: grammar.bytes,
    }),
  );
}

/** Pairs of a count and a value. */
function runLengths(values: Int32Array): number[] {
  const runs: number[] = [];
  for (const value of values) {
    if (runs.at(-1) === value) runs[runs.length - 2]++;
    else runs.push(1, value);
  }
  return runs;
}

/** Walks back from each rule's accepting states. */
function reachableRules(accepts: Dfa["accepts"], transitions: readonly number[][]): number[][] {
  const predecessors = accepts.map(() => new Set<number>());
  const accepting: number[][] = [];
  accepts.forEach((rules, state) => {
    const runs = transitions[state];
    for (let run = 1; run < runs.length; run += 2) predecessors[runs[run]].add(state);
    for (const rule of rules) {
      accepting[rule] ??= [];
      accepting[rule].push(state);
    }
  });
  const reachable: number[][] = accepts.map(() => []);
  accepting.forEach((states, rule) => {
    const reached = new Set(states);
    for (const state of reached) {
      reachable[state].push(rule);
      for (const predecessor of predecessors[state]) reached.add(predecessor);
    }
  });
  return reachable;
}

/** Leaves out the properties that are undefined, so that tables equal their JSON round trip. */
export function definedOnly<T extends object>(record: T): T {
  return Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined)) as T;
}
