/**
 * Trial builds, by which advice is checked before it is given. A trial takes a `Revision` of the spec
 * through the same stages as a real build, so all that the author has declared stays in force.
 */

import { augment, withoutUseless } from "../analysis/bnf.ts";
import { Reporter } from "../diagnostics/reporter.ts";
import { buildGrammar } from "../grammar/build-grammar.ts";
import type { Limits } from "../limits.ts";
import { type Construction, construct } from "../lr/construct.ts";
import { SHIFT } from "../lr/resolve.ts";
import type { Conflict } from "../lr/settle.ts";
import { reducesHelper, unfoldConflicts } from "../lr/unfolding.ts";
import type { SpecFile } from "../syntax/spec.ts";
import { Revision } from "./revision.ts";

/** The states that all the trials of one spec may build together. */
const TOTAL_STATES = 20_000;
const BUILDS_PER_UNFOLDING = 10;
/** A revision that makes the automaton much larger is no good advice. */
const MOST_GROWTH = 3;
const GROWTH_ALLOWANCE = 50;

/** A table, with what it takes to build it again. */
export interface Original extends Construction {
  readonly files: readonly SpecFile[];
  readonly limits: Limits;
}

export interface Trial extends Construction {
  readonly revision: Revision;
}

export class TrialBuilder {
  /** The spec as it is, from which every revision starts. */
  readonly unchanged: Trial;
  private statesLeft = TOTAL_STATES;
  private readonly known: readonly (readonly [Conflict, string])[];

  constructor(private readonly original: Original) {
    this.unchanged = { ...original, revision: new Revision(original.files) };
    this.known = [...original.conflicts, ...original.ties].map((each) => [
      each,
      keyOf(original, each),
    ]);
  }

  /**
   * Whether the budget of states is spent. Callers check before a series of trials and not within
   * it, since advice from half a series would mislead.
   */
  get isExhausted(): boolean {
    return this.statesLeft <= 0;
  }

  /**
   * Builds a revision that is `meant` to settle some conflicts. Gives nothing if the revised spec has
   * errors or grows too much.
   */
  build(revision: Revision, meant: readonly Conflict[]): Trial | undefined {
    const { algorithm, automaton, limits } = this.original;
    this.statesLeft -= automaton.states.length;
    const reporter = new Reporter(limits);
    const grammar = buildGrammar(revision.files, reporter);
    if (reporter.errorCount > 0) return undefined;
    const most = Math.min(
      limits.maxLrStates,
      automaton.states.length * MOST_GROWTH + GROWTH_ALLOWANCE,
    );
    const built = construct(grammar, withoutUseless(augment(grammar)), algorithm, most);
    if (!built) return undefined;
    // Unfolding takes many builds, so it is left out where it cannot change the answer.
    const isOfHelper = (conflict: Conflict): boolean => reducesHelper(grammar, conflict);
    if (grammar.expectedConflicts || !this.unsettled(built, meant).some(isOfHelper))
      return { ...built, revision };
    this.statesLeft -= automaton.states.length * BUILDS_PER_UNFOLDING;
    return { ...unfoldConflicts(built, limits), revision };
  }

  /**
   * What a trial leaves of the conflicts that it was `meant` to settle, and any that it adds. A tie
   * counts as a conflict, since it is settled by no decision of the author's.
   */
  unsettled(trial: Construction, meant: readonly Conflict[]): Conflict[] {
    const others = new Set(this.known.map(([, key]) => key));
    for (const conflict of meant) others.delete(keyOf(this.original, conflict));
    return [...trial.conflicts, ...trial.ties].filter(
      (each) => !trial.removable?.has(each) && !others.has(keyOf(trial, each)),
    );
  }

  /** The conflicts of the original that a trial does not have. */
  settled(trial: Trial): Conflict[] {
    const left = new Set([...trial.conflicts, ...trial.ties].map((each) => keyOf(trial, each)));
    return this.known.flatMap(([conflict, key]) => (left.has(key) ? [] : conflict));
  }
}

/** States and symbols have other numbers in each build, so this goes by names and places. */
function keyOf({ grammar }: Construction, { terminal, actions }: Conflict): string {
  const places = actions.map((action) => {
    if (action === SHIFT) return "shift";
    const { source, start, end } = grammar.productions[action].span;
    return `${source.name}:${start}-${end}`;
  });
  return `${grammar.terminals[terminal].name} ${places.sort()}`;
}
