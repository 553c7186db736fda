/**
 * Removes the conflicts that come only from how operators and groups are lowered. In `x* x y`, the
 * helper for `x*` makes the parser decide at the first `x` whether the list is empty, although the
 * author asked for no such decision. So each helper that takes part in a conflict is unfolded where
 * it does, and the table is built again, until no conflict is left or no step can help.
 *
 * A grammar without conflicts is never touched. If a conflict stays, the original grammar is the
 * one to explain, since the author can recognise its productions.
 */

import { augment, leadingSymbols, withoutUseless } from "../analysis/bnf.ts";
import { components, emptyLists } from "../analysis/digraph.ts";
import { firstMatrix } from "../analysis/first-sets.ts";
import { productionText } from "../analysis/wording.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { type Copy, sizeOf, Unfolder } from "../grammar/unfold.ts";
import { type Limits, proportionalLimit } from "../limits.ts";
import { predecessors, successor } from "./automaton.ts";
import { type Construction, construct } from "./construct.ts";
import { dotOf } from "./items.ts";
import { SHIFT } from "./resolve.ts";
import { type Conflict, settle } from "./settle.ts";

/** Each round can nest a recipe one level deeper, and the runtime follows recipes by recursion. */
const MOST_ROUNDS = 200;
/** Once some conflict is known to stay, this many more rounds find which others need no report. */
const ROUNDS_AFTER_FAILURE = 4;
/** The work of all rounds together, for each production of `maxExpansion`. */
const WORK_PER_PRODUCTION = 40;

/**
 * Gives a table without conflicts, or else `original` with its `removable` conflicts. Under `expect`
 * the conflicts are part of what the spec means, so they all stay.
 */
export function unfoldConflicts(original: Construction, limits: Limits): Construction {
  const { grammar, algorithm, conflicts } = original;
  const isOfHelper = (conflict: Conflict): boolean => reducesHelper(grammar, conflict);
  if (grammar.expectedConflicts || !conflicts.some(isOfHelper)) return original;

  const unfolder = new Unfolder(grammar);
  const isOriginal = matchesInadequacyOf(original);
  const mostSize = sizeOf(grammar.productions) + limits.maxExpansion;
  let work = proportionalLimit(limits, WORK_PER_PRODUCTION) - workOf(original);
  let built = original;
  let open = conflicts;
  let stillInConflict = new Set<number>();
  for (let rounds = MOST_ROUNDS; ; rounds--) {
    const { productions } = unfolder;
    const inConflict = open.flatMap(reductionsOf).map((production) => productions[production]);
    stillInConflict = new Set(
      inConflict.flatMap((p) => [unfolder.wholeOf(p.nonTerminal), ...p.absorbed]),
    );
    if (rounds === 0 || work < 0) break;
    const round = new Round(built, unfolder);
    if (!round.plan(open)) rounds = Math.min(rounds, ROUNDS_AFTER_FAILURE);
    if (!round.apply(mostSize)) break;
    const next = unfolder.finish();
    const trial = construct(next, withoutUseless(augment(next)), algorithm, limits.maxLrStates);
    if (!trial) break;
    built = trial;
    work -= workOf(trial);
    const introduced = conflictsWithoutPriorities(trial).filter(
      (c) => !isOriginal(c, unfolder.productions),
    );
    open = [...trial.conflicts, ...introduced.filter(({ state }) => trial.live[state])];
    if (open.length === 0) return built;
  }

  const removable = conflicts.filter(
    (conflict) =>
      isOfHelper(conflict) && !headsOf(grammar, conflict).some((head) => stillInConflict.has(head)),
  );
  return removable.length < conflicts.length
    ? { ...original, removable: new Set(removable) }
    : original;
}

/**
 * Makes a test of whether the original table has an inadequacy with the same actions as a conflict.
 * Priorities may settle only such conflicts, and none that unfolding introduced. In `'b' 'a'?
 * 'a'?`, for example, the priority of `'a'` must not silently choose between the two readings.
 */
function matchesInadequacyOf(
  original: Construction,
): (c: Conflict, copies: readonly Copy[]) => boolean {
  const { grammar } = original;
  // Productions are compared by their text, so that two equal helpers count as the same.
  const keyOf = (terminal: number, actions: readonly (number | undefined)[]): string => {
    const texts = actions.map((action) =>
      action === SHIFT || action === undefined
        ? `${action}`
        : `${productionText(grammar, action)} [${grammar.productions[action].priority?.name}]`,
    );
    return JSON.stringify([terminal, texts.sort()]);
  };
  const known = new Set(
    conflictsWithoutPriorities(original).map((c) => keyOf(c.terminal, c.actions)),
  );
  return ({ terminal, actions }, copies) => {
    const origins = actions.map((action) => (action === SHIFT ? SHIFT : copies[action].origin));
    return known.has(keyOf(terminal, origins));
  };
}

/** The conflicts that a table would have without priorities. */
function conflictsWithoutPriorities({
  grammar,
  automaton,
  lookaheads,
}: Construction): readonly Conflict[] {
  if (grammar.priorities.length === 0) return [];
  const productions = grammar.productions.map((each) => ({ ...each, priority: undefined }));
  return settle({ ...grammar, productions }, automaton, lookaheads).conflicts;
}

/** One round of unfolding: plans the steps that a table's conflicts need, and then applies them. */
class Round {
  private readonly uses = new Map<Copy, Set<number>>();
  private readonly lists = new Set<number>();
  private shares = false;
  private readonly representatives: readonly number[];
  private readonly predecessors: readonly (readonly number[])[];
  private readonly first: ReturnType<typeof firstMatrix>;

  constructor(
    private readonly built: Construction,
    private readonly unfolder: Unfolder,
  ) {
    const { automaton, grammar } = built;
    this.representatives = unfolder.representatives(innermostFirst(grammar));
    this.predecessors = predecessors(automaton);
    this.first = firstMatrix(automaton.items, automaton.items.nullable);
  }

  /** Tells whether there is a step for each of the conflicts. */
  plan(conflicts: readonly Conflict[]): boolean {
    return conflicts.filter((conflict) => !this.planFor(conflict)).length === 0;
  }

  /** Tells whether there was a step to take, and room for it. */
  apply(most: number): boolean {
    const { unfolder, uses, lists } = this;
    // Inlining or splitting one of two equal helpers would make them differ.
    if (this.shares) {
      unfolder.share(this.representatives);
      return true;
    }
    if (uses.size > 0) return unfolder.inline(uses, most);
    return lists.size > 0 && [...lists].every((list) => unfolder.split(list, most));
  }

  private planFor(conflict: Conflict): boolean {
    const { grammar, automaton } = this.built;
    const [a, b = a] = headsOf(grammar, conflict);
    if (a !== b && this.representatives[a] === this.representatives[b]) {
      this.shares = true;
      return true;
    }
    const { productions, productionsOf } = automaton.items;
    const planned = reductionsOf(conflict).map((production) => {
      const { nonTerminal } = grammar.productions[production];
      if (!isOperator(grammar, nonTerminal)) return false;
      const { head } = productions[production];
      const isStep = (each: number): boolean => productions[each].symbols[0] === head;
      if (isStep(production) || !productionsOf[head].some(isStep)) {
        return this.planInlining(production, conflict);
      }
      this.lists.add(nonTerminal);
      return true;
    });
    return planned.includes(true);
  }

  /** Marks the uses of a helper for which the conflict's state would reduce it. */
  private planInlining(production: number, { state, terminal }: Conflict): boolean {
    const { items, states } = this.built.automaton;
    const { head, symbols } = items.productions[production];
    let starts = new Set([state]);
    for (const _ of symbols) starts = new Set([...starts].flatMap((s) => this.predecessors[s]));
    const uses = [...starts]
      .flatMap((start) => states[successor(states[start], head)].kernel)
      .filter((item) => this.canComeAt(item, terminal));
    // A list cannot be inlined in itself: the conflict would come back one item later.
    if (uses.some((item) => items.productions[items.productionOf[item]].head === head))
      return false;
    for (const item of uses) {
      const user = this.unfolder.productions[items.productionOf[item]];
      this.uses.set(user, (this.uses.get(user) ?? new Set<number>()).add(dotOf(items, item) - 1));
    }
    return uses.length > 0;
  }

  /** Whether the terminal can come after the dot. At the end of a production, any might. */
  private canComeAt(item: number, terminal: number): boolean {
    const { items } = this.built.automaton;
    if (items.restIsNullable[item]) return true;
    const rest = items.productions[items.productionOf[item]].symbols.slice(dotOf(items, item));
    return leadingSymbols(rest, items.nullable).some((symbol) => this.first.has(symbol, terminal));
  }
}

/** The non-terminals, with each helper after the helpers that it uses. */
function innermostFirst({ terminals, nonTerminals, productions }: Grammar): number[] {
  const graph = emptyLists(nonTerminals.length);
  for (const { nonTerminal, symbols } of productions) {
    for (const symbol of symbols) {
      const used = symbol - terminals.length;
      if (nonTerminals[used]?.helper) graph[nonTerminal].push(used);
    }
  }
  return components(graph).flat();
}

export function reducesHelper(grammar: Grammar, conflict: Conflict): boolean {
  return headsOf(grammar, conflict).some((head) => isOperator(grammar, head));
}

/** Whether a non-terminal is the helper of an operator or a group, and not a rule's copy for a region. */
function isOperator({ nonTerminals }: Grammar, nonTerminal: number): boolean {
  return nonTerminals[nonTerminals[nonTerminal].copyOf ?? nonTerminal].helper === true;
}

function reductionsOf({ actions }: Conflict): number[] {
  return actions.filter((action) => action !== SHIFT);
}

function headsOf({ productions }: Grammar, conflict: Conflict): number[] {
  return reductionsOf(conflict).map((production) => productions[production].nonTerminal);
}

/** A measure of what a table took to build. Shifts are left out, since they cost little. */
function workOf({ automaton: { items, states }, conflicts }: Construction): number {
  return states.reduce(
    (sum, { kernel, symbols, shiftCount }) => sum + kernel.length + symbols.length - shiftCount,
    items.nextSymbol.length + conflicts.length,
  );
}
