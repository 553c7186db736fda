/** Says what would settle a group of conflicts. */

import {
  code,
  headOf,
  isHelper,
  shortList,
  spellingOf,
  symbolName,
  symbolText,
} from "../analysis/wording.ts";
import type { Grammar } from "../grammar/grammar.ts";
import type { Construction } from "../lr/construct.ts";
import { SHIFT } from "../lr/resolve.ts";
import type { Budget } from "./cheapest-first.ts";
import { type Derivation, pathTo } from "./derivation.ts";
import type { Example, Reading } from "./examples.ts";
import type { ConflictGroup } from "./groups.ts";
import { findInlining, isRecursive } from "./inlining.ts";
import { isYacc, priorityLines } from "./priority-advice.ts";

/** `budget` is the number of states that may be built to try out a fix. */
export function advise(
  built: Construction,
  { conflicts, curedBy }: ConflictGroup,
  example: Example | undefined,
  budget: Budget,
): string {
  const { grammar } = built;
  const [first, second] = conflicts[0].actions;
  if (curedBy) return `build with \`--algorithm ${curedBy}\`, which has no conflict here`;
  if (example?.kind === "ambiguous") {
    if (first === SHIFT) return adviseRanking(grammar, { conflicts }, example);
    return adviseChoosing(grammar, example);
  }
  const heads = first === SHIFT ? [] : [first, second].map((action) => headOf(grammar, action));
  if (heads[0] !== heads[1] && spellingOf(grammar, heads[0]) === spellingOf(grammar, heads[1])) {
    return `each ${symbolName(grammar, heads[0])} is a rule of its own; give it a name, and use that in both places`;
  }
  const inlined = findInlining(built, conflicts, budget);
  if (inlined) return adviseInlining(grammar, inlined, isYacc(grammar, second));
  return first === SHIFT
    ? "rewrite the rules so that both readings use the same ones up to the token that tells them apart; a priority would always pick one reading, and refuse inputs that need the other"
    : "use one rule for both, and tell them apart in the rules around it, or after parsing";
}

/** The nearest node around a reading's own, or that one, whose rule the author named. */
export function namedAround(grammar: Grammar, { tree, node }: Reading): Derivation {
  return pathTo(tree, node).findLast(({ symbol }) => !isHelper(grammar, symbol)) ?? tree;
}

function adviseRanking(grammar: Grammar, { conflicts }: ConflictGroup, example: Example): string {
  const [shift, reduce] = example.readings;
  const { terminal, actions } = conflicts[0];
  const yacc = isYacc(grammar, actions[1]);
  const ofTerminal = grammar.terminals[terminal].priority;
  if (ofTerminal && grammar.productions[actions[1]].priority?.level === ofTerminal.level) {
    const choices = yacc
      ? "`%left` to reduce or `%right` to shift"
      : "`left` to reduce or `right` to shift";
    return `both are on one level, which has no associativity; make it ${choices}`;
  }
  // An operator goes on from a whole operand of its own rule. Anything else is best kept together.
  const isOperator =
    shift.dot === 1 &&
    shift.node.children[0].symbol === shift.node.symbol &&
    !isHelper(grammar, shift.node.symbol);
  const carrier = namedAround(grammar, reduce).production ?? actions[1];
  const endsCarrier = isHelper(grammar, reduce.node.symbol);
  if (endsCarrier && !isLastIn(grammar, reduce)) {
    const name = symbolName(grammar, reduce.node.symbol);
    return `rewrite it so that ${name} and what follows cannot match the same text, or add the directive \`expect\` to always shift`;
  }
  const carrierOf = (production: number): number =>
    production === actions[1] ? carrier : production;
  const lines = priorityLines(grammar, conflicts, isOperator ? "left" : "right", carrierOf);
  const [left, right] = yacc ? ["`%left`", "`%right`"] : ["`left`", "`right`"];
  const higher = yacc ? "a later line" : "a larger number";
  return [
    isOperator
      ? `add priorities: ${higher} binds tighter, and on one level ${left} reduces and ${right} shifts`
      : `to always shift, as is usual, give both one priority that is ${right} (${left} would reduce)`,
    ...lines.map((line) => `  ${line}`),
    ...(endsCarrier
      ? ["without the directive `literals`, first make the last part a rule of its own"]
      : []),
  ].join("\n");
}

/** Whether a reading's node is the last part of the named rule around it. */
function isLastIn(grammar: Grammar, reading: Reading): boolean {
  return namedAround(grammar, reading).children.at(-1) === reading.node;
}

function adviseChoosing(grammar: Grammar, { readings }: Example): string {
  const [a, b] = readings.map(({ node }) => symbolName(grammar, node.symbol));
  const change =
    a === b
      ? `change or remove one of the two, so that ${a} matches this text in one way only`
      : `change ${a} or ${b}, or the rules that use them, so that only one fits here`;
  if (grammar.expectedConflicts || readings.some(({ node }) => isHelper(grammar, node.symbol)))
    return change;
  return `${change}; or give both alternatives a priority, and the higher wins`;
}

function adviseInlining(grammar: Grammar, symbols: readonly number[], yacc: boolean): string {
  const names = (list: readonly number[]): string =>
    shortList(
      list.map((symbol) => symbolName(grammar, symbol)),
      "and",
    );
  const lists = symbols.filter((symbol) => isRecursive(grammar, symbol));
  const plain = symbols.filter((symbol) => !lists.includes(symbol));
  const helpers = plain.filter((symbol) => isHelper(grammar, symbol));
  const rules = plain.filter((symbol) => !helpers.includes(symbol));
  const directive = `inline(${[...new Set(rules.map((rule) => symbolText(grammar, rule).replace(/<.*/s, "")))].join(" ")})`;
  const steps = [
    rules.length > 0 &&
      (yacc
        ? `replace each use of ${names(rules)} by its alternatives`
        : `add the directive ${code(directive)}`),
    helpers.length > 0 &&
      `move ${names(helpers)} into a rule, and name that rule in the directive \`inline(…)\``,
    lists.length > 0 &&
      `make ${names(lists)} match at least one element, and write its uses both with and without it`,
  ];
  return `${steps.filter(Boolean).join(", and ")}; the parser can then decide later, and the conflict is gone`;
}
