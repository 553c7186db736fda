/**
 * IELR(1): Denny and Malloy, "The IELR(1) algorithm for generating minimal LR(1) parser tables for
 * non-LR(1) grammars with conflict resolution" (2010). A state of the LALR automaton is split only
 * where the paths into it would make some cell choose different actions.
 *
 * Each inadequate cell is traced backwards, leaving an annotation on every state in which its outcome
 * still depends on the path. The automaton is then walked forwards with the lookaheads that the
 * annotations ask about, and two paths share a copy of a state if they agree on each outcome.
 * Unlike in the paper, an outcome has one action for each version of the grammar, and a last
 * pass merges copies that turn out to agree after all.
 */

import { emptyLists } from "../analysis/digraph.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { type Automaton, reachablePart } from "./automaton.ts";
import { canMerge, findInadequacies, type Inadequacy } from "./inadequacies.ts";
import { lastItem } from "./items.ts";
import { lalrLookaheads } from "./lookaheads.ts";
import { markCuts, mergeCopies } from "./merge-copies.ts";
import { ALWAYS, type Origin, Origins } from "./origins.ts";
import { SHIFT } from "./resolve.ts";

/** The limit on annotations, as a multiple of the limit on states. */
const ANNOTATIONS_PER_STATE = 20;

/** How each action of an inadequacy further on depends on the kernel of this state. */
interface Annotation {
  readonly inadequacy: Inadequacy;
  readonly origins: readonly Origin[];
}

/** Pairs of a kernel item and one of its lookaheads, each as `item * terminalCount + terminal`. */
type Context = Set<number>;

interface Copy {
  readonly core: number;
  /** Absent until a path arrives. */
  context?: Context;
  targets: Int32Array;
}

/** The automaton with its states split, or nothing if that takes more than `maxStates`. */
export function splitStates(
  grammar: Grammar,
  automaton: Automaton,
  maxStates: number,
): Automaton | undefined {
  const lookaheads = lalrLookaheads(automaton);
  const origins = new Origins(automaton, lookaheads);
  const inadequacies = findInadequacies(grammar, automaton, lookaheads);
  const seeds = inadequacies.flatMap((list, state) =>
    list.map((inadequacy): [number, Annotation] => {
      const originOf = (action: number): Origin =>
        action === SHIFT
          ? ALWAYS
          : origins.of(state, lastItem(automaton.items, action), inadequacy.terminal);
      return [state, { inadequacy, origins: inadequacy.actions.map(originOf) }];
    }),
  );
  const annotations = traceBack(seeds, origins, maxStates * ANNOTATIONS_PER_STATE);
  const copies = annotations && new Splitter(automaton, origins, annotations).split(maxStates);
  if (!copies) return undefined;
  if (copies.length === automaton.states.length) return markCuts(grammar, automaton);
  const states = copies.map(({ core, targets }) => ({ ...automaton.states[core], targets }));
  // A transition that was redirected may have left a copy behind.
  const split = reachablePart({ ...automaton, states }, (state) => state);
  const inadequaciesOf = new Map(
    automaton.states.map(({ kernel }, core) => [kernel, inadequacies[core]]),
  );
  return mergeCopies(markCuts(grammar, split), ({ kernel }) => inadequaciesOf.get(kernel) ?? []);
}

function traceBack(
  pending: [state: number, annotation: Annotation][],
  origins: Origins,
  limit: number,
): Annotation[][] | undefined {
  const annotations = emptyLists<Annotation>(origins.predecessors.length);
  const seen = new Set<string>();
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [state, annotation] = next;
    const { inadequacy } = annotation;
    if (!dependsOnPath(annotation)) continue;
    const key = `${state} ${inadequacy.id} ${annotation.origins.join(" ")}`;
    if (seen.has(key)) continue;
    if (seen.add(key).size > limit) return undefined;
    annotations[state].push(annotation);
    for (const from of origins.predecessors[state]) {
      const earlier = annotation.origins.map((o) => origins.before(from, o, inadequacy.terminal));
      pending.push([from, { inadequacy, origins: earlier }]);
    }
  }
  return annotations;
}

/** Whether an action that is there on some paths only can change the outcome. */
function dependsOnPath({ inadequacy, origins }: Annotation): boolean {
  const certain = origins.map((origin) => origin === ALWAYS);
  const possible = origins.map((origin) => origin === ALWAYS || origin.length > 0);
  const trials = possible.flatMap((may, i) => (may && !certain[i] ? [certain.with(i, true)] : []));
  if (trials.length === 0) return false;
  const usual = inadequacy.outcome(certain);
  return [...trials, possible].some((present) =>
    inadequacy.outcome(present).some((action, version) => action !== usual[version]),
  );
}

class Splitter {
  private readonly copies: Copy[];
  private readonly copiesOf: number[][];
  /** For each core, the pairs that its annotations ask about. */
  private readonly relevant: number[][];
  /** The copies whose successors must be found, or found again. */
  private readonly pending: Set<number>;
  private readonly terminalCount: number;

  constructor(
    private readonly automaton: Automaton,
    private readonly origins: Origins,
    private readonly annotations: readonly (readonly Annotation[])[],
  ) {
    this.terminalCount = automaton.items.terminalCount;
    this.copies = automaton.states.map(({ targets }, core) => ({ core, targets }));
    this.copiesOf = automaton.states.map((_, core) => [core]);
    this.pending = new Set(automaton.states.keys());
    this.relevant = annotations.map((list) => {
      const pairs = list.flatMap(({ inadequacy, origins }) =>
        origins.flatMap((origin) =>
          origin === ALWAYS ? [] : this.pairs(origin, inadequacy.terminal),
        ),
      );
      return [...new Set(pairs)];
    });
  }

  split(maxStates: number): Copy[] | undefined {
    for (const index of this.pending) {
      if (this.copies.length > maxStates) return undefined;
      this.pending.delete(index);
      const copy = this.copies[index];
      copy.targets = this.automaton.states[copy.core].targets.map((core) =>
        this.relevant[core].length === 0 ? core : this.place(core, this.carry(copy, core)),
      );
    }
    return this.copies;
  }

  private pairs(items: readonly number[], terminal: number): number[] {
    return items.map((item) => item * this.terminalCount + terminal);
  }

  private holds(origin: Origin, terminal: number, context: Context | undefined): boolean {
    return (
      origin === ALWAYS || origin.some((item) => context?.has(item * this.terminalCount + terminal))
    );
  }

  /** The context that a copy passes on to a successor of its core. */
  private carry(from: Copy, core: number): Context {
    return new Set(
      this.relevant[core].filter((pair) => {
        const terminal = pair % this.terminalCount;
        const item = (pair - terminal) / this.terminalCount;
        return this.holds(this.origins.of(from.core, item - 1, terminal), terminal, from.context);
      }),
    );
  }

  /** Merges a context into the first copy of a core that agrees with it, or into a new one. */
  private place(core: number, context: Context): number {
    const { copies } = this;
    let index = this.copiesOf[core].find((other) => this.agree(copies[other], context));
    if (index === undefined) {
      index = copies.push({ core, targets: this.automaton.states[core].targets }) - 1;
      this.copiesOf[core].push(index);
    }
    const known = copies[index].context;
    const size = known?.size;
    if (known) for (const pair of context) known.add(pair);
    copies[index].context ??= context;
    if (copies[index].context?.size !== size) this.pending.add(index);
    return index;
  }

  /**
   * Whether the copy's context and the added one would each keep their outcomes if they were
   * merged.
   */
  private agree({ core, context: known }: Copy, added: Context): boolean {
    if (!known) return true;
    return this.annotations[core].every(({ inadequacy, origins }) => {
      const [ours, theirs] = [known, added].map((context) =>
        origins.map((origin) => this.holds(origin, inadequacy.terminal, context)),
      );
      return canMerge(inadequacy, [ours, theirs]);
    });
  }
}
