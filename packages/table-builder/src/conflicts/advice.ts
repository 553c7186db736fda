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
import type { Conflict } from "../lr/settle.ts";
import type { Budget } from "./cheapest-first.ts";
import { type Derivation, pathTo } from "./derivation.ts";
import type { Example, Reading } from "./example.ts";
import type { ConflictGroup } from "./groups.ts";
import { findInlining, isRecursive } from "./inlining.ts";
import { isYacc, priorityLines } from "./priority-advice.ts";

/** `budget` is the number of states that may be built to try out a fix. */
export function advise(
  built: Construction,
  { conflicts, sufficientAlgorithm }: ConflictGroup,
  example: Example | undefined,
  budget: Budget,
): string {
  const { grammar } = built;
  const [first, second] = conflicts[0].actions;
  if (sufficientAlgorithm)
    return `build with \`--algorithm ${sufficientAlgorithm}\`, which has no conflict here`;
  if (example?.kind === "ambiguous") {
    if (first === SHIFT) return adviseRanking(grammar, conflicts, example);
    return adviseChoosing(grammar, example);
  }
  const heads = first === SHIFT ? [] : [first, second].map((action) => headOf(grammar, action));
  if (heads[0] !== heads[1] && spellingOf(grammar, heads[0]) === spellingOf(grammar, heads[1])) {
    return `each ${symbolName(grammar, heads[0])} is a rule of its own; give it a name, and use that in each place`;
  }
  const inlined = findInlining(built, conflicts, budget);
  if (inlined) return adviseInlining(grammar, inlined, isYacc(grammar, second));
  if (
    heads.length > 0 &&
    [first, second].every((p) => grammar.productions[p].symbols.length === 0)
  ) {
    return "put off the choice: make both match at least one token, and write the alternatives that use them both with and without";
  }
  return first === SHIFT
    ? "rewrite the rules so that both readings use the same ones up to the token that tells them apart; a priority would always pick one reading, and refuse inputs that need the other"
    : "use one rule for both, and tell them apart in the rules around it, or after parsing";
}

/** The nearest node around a reading's own, or that one, whose rule the author named. */
export function namedAround(grammar: Grammar, { tree, node }: Reading): Derivation {
  return pathTo(tree, node).findLast(({ symbol }) => !isHelper(grammar, symbol)) ?? tree;
}

function adviseRanking(grammar: Grammar, conflicts: readonly Conflict[], example: Example): string {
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
  const { symbol } = reduce.node;
  const carrier = namedAround(grammar, reduce);
  const inHelper = carrier !== reduce.node;
  if (inHelper && carrier.children.at(-1) !== reduce.node) {
    return `make sure that ${symbolName(grammar, symbol)} and what follows it cannot match the same text, or add the directive \`expect\` to always shift`;
  }
  // An operator takes the whole of what would be reduced as its left operand.
  const operators =
    shift.dot === 1 && shift.node.children[0].symbol === symbol && shift.node.symbol === symbol;
  const carrierOf = (production: number): number =>
    production === actions[1] ? (carrier.production ?? production) : production;
  const rules = yacc
    ? "a later line binds tighter; on one level `%left` reduces and `%right` shifts"
    : "a larger number binds tighter; on one level `left` reduces and `right` shifts";
  return [
    operators
      ? `add priorities such as these (${rules})`
      : "to always shift, as is usual, rank the production below the terminal (above it, to reduce)",
    ...priorityLines(grammar, conflicts, operators, carrierOf).map((line) => `  ${line}`),
    ...(inHelper
      ? ["(without the directive `literals`, first make the last part a rule of its own)"]
      : []),
  ].join("\n");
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
  const rules = plain.filter((symbol) => !isHelper(grammar, symbol));
  // The directive also inlines the options and groups in its rules.
  const isUsedElsewhere = (symbol: number): boolean =>
    grammar.productions.some(
      (each, p) => each.symbols.includes(symbol) && !plain.includes(headOf(grammar, p)),
    );
  const helpers = plain.filter((symbol) => isHelper(grammar, symbol) && isUsedElsewhere(symbol));
  const directive = `inline(${[...new Set(rules.map((rule) => symbolText(grammar, rule).replace(/<.*/s, "")))].join(" ")})`;
  const steps = [
    rules.length > 0 &&
      (yacc
        ? `replace each use of ${names(rules)} by its alternatives`
        : `add the directive ${code(directive)}`),
    helpers.length > 0 &&
      `give ${names(helpers)} ${helpers.length > 1 ? "each " : ""}a rule, and list that in the directive \`inline(…)\``,
    lists.length > 0 &&
      `make ${names(lists)} match at least one element, and write its uses both with and without it`,
  ];
  return `${steps.filter(Boolean).join(", and ")}; the parser can then decide later, and the conflict is gone`;
}
