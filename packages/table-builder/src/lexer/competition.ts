/** Which rules match the same text, and whether they are ever tried at the same point. */

import type { Grammar, Rule } from "../grammar/grammar.ts";
import type { ParseTable } from "../lr/parse-table.ts";
import { codePointOf, rank } from "../patterns/code-point-set.ts";
import { Contexts } from "./contexts.ts";
import type { Dfa } from "./dfa.ts";

/** The rules that match one text, in the order in which they win. */
export type Tie = readonly number[];

export const isSkipped = ({ kind }: Rule): boolean => kind === "blank" || kind === "comment";

export class Competition {
  /** Absent if there is no parser to direct the lexer. */
  readonly contexts: Contexts | undefined;
  /** For each rule, the distinct ties of the texts that it matches, the empty one aside. */
  readonly ties: readonly Tie[][];
  private readonly verbatimTerminals: number[];

  constructor(
    readonly grammar: Grammar,
    readonly dfa: Dfa,
    table: ParseTable | undefined,
  ) {
    const { rules } = grammar;
    this.contexts = table && new Contexts(grammar, table);
    this.ties = tiesByRule(rules, dfa);
    this.verbatimTerminals = rules.flatMap(({ verbatim, terminal }) =>
      verbatim && terminal !== undefined ? [terminal] : [],
    );
  }

  /** For each prefix of `text`, from the first character to all of it, the rules that match it. */
  tiesAlong(text: string): Tie[] {
    const { rangeStarts, rangeClasses, classCount, transitions, accepts, start } = this.dfa;
    let state = start;
    return Array.from(text, (character) => {
      const range = rank(rangeStarts, codePointOf(character)) - 1;
      state = transitions[state * classCount + rangeClasses[range]];
      return accepts[state];
    });
  }

  /** The rules that match all of `text`. */
  tieOf(text: string): Tie {
    return this.tiesAlong(text).at(-1) ?? [];
  }

  /**
   * Whether at some point `rule` is tried and none of `rivals` is. `undefined` if that is not known.
   * With `coming`, only the points count at which those terminals can come one after another.
   */
  isTriedWithout(rule: number, rivals: Tie, coming?: readonly number[]): boolean | undefined {
    const { contexts, grammar, verbatimTerminals } = this;
    const tried = grammar.rules[rule];
    if (!contexts) return grammar.starts.length === 0 ? rivals.length === 0 : undefined;
    const isRegional = (each: number): boolean =>
      grammar.regions?.some(({ inactive }) => inactive.includes(each)) === true;
    if ([rule, ...rivals].some(isRegional)) return undefined;
    const absent = new Set(isSkipped(tried) ? verbatimTerminals : []);
    for (const rival of rivals) {
      const isSuspendable = isSkipped(grammar.rules[rival]) && verbatimTerminals.length > 0;
      if (isSuspendable && !isSkipped(tried)) return undefined;
      const terminals = this.activatorsOf(rival);
      if (!terminals) return false;
      for (const terminal of terminals) absent.add(terminal);
    }
    const inputs = coming ? [coming] : (tried.activeWith?.map((terminal) => [terminal]) ?? [[]]);
    const answers = inputs.map((input) => contexts.exists(input, [...absent]));
    return answers.includes(true) || (answers.includes(undefined) ? undefined : false);
  }

  /**
   * The terminals that make `rule` active, directly or as another rule's rival. Absent if it is
   * always active.
   */
  private activatorsOf(rule: number): number[] | undefined {
    const owners = this.grammar.rules.filter(
      ({ rivals }, other) => other === rule || rivals?.includes(rule),
    );
    if (owners.some(({ activeWith }) => !activeWith)) return undefined;
    return owners.flatMap(({ activeWith = [] }) => activeWith);
  }
}

function tiesByRule(rules: readonly Rule[], dfa: Dfa): Tie[][] {
  const { transitions, classCount } = dfa;
  const isReached = new Uint8Array(dfa.accepts.length);
  const distinct = new Map<string, Tie>();
  const pending = [dfa.start, dfa.lineStart];
  for (let state = pending.pop(); state !== undefined; state = pending.pop()) {
    for (let cell = state * classCount; cell < (state + 1) * classCount; cell++) {
      const target = transitions[cell];
      if (isReached[target]) continue;
      isReached[target] = 1;
      pending.push(target);
      distinct.set(dfa.accepts[target].join(), dfa.accepts[target]);
    }
  }
  const ties = rules.map((): Tie[] => []);
  for (const tie of distinct.values()) for (const rule of tie) ties[rule].push(tie);
  return ties;
}
