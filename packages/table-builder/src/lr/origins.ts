/**
 * Where a lookahead comes from. In a state, a terminal follows an item either whatever came before,
 * or because it follows certain kernel items. Tracing that back through the automaton tells on which
 * paths the lookahead is real, which both splits states and finds examples of conflicts. The two
 * tables are `always_follows` and `follow_kernel_items` of Denny and Malloy's IELR(1) paper.
 */

import { BitMatrix } from "../analysis/bit-matrix.ts";
import { closeOver, emptyLists } from "../analysis/digraph.ts";
import { type Automaton, ascending, predecessors, search } from "./automaton.ts";
import { dotOf, headOfItem } from "./items.ts";
import { Gotos, type Lookaheads, readSets } from "./lookaheads.ts";

export const ALWAYS = "always";

/** `ALWAYS`, or the kernel items that may supply the terminal, ascending. With none, it never comes. */
export type Origin = typeof ALWAYS | readonly number[];

export class Origins {
  readonly predecessors: readonly (readonly number[])[];
  private readonly gotos: Gotos;
  /** For each goto, the terminals that follow it on every path. */
  private readonly always: BitMatrix;
  /** For each goto, the places in its state's kernel of the items whose lookaheads follow it. */
  private readonly inherited: BitMatrix;

  constructor(
    private readonly automaton: Automaton,
    private readonly lookaheads: Lookaheads,
  ) {
    const { items, states } = automaton;
    const gotos = new Gotos(automaton);
    const read = readSets(automaton);
    const widestKernel = states.reduce((widest, { kernel }) => Math.max(widest, kernel.length), 0);
    this.predecessors = predecessors(automaton);
    this.gotos = gotos;
    this.always = new BitMatrix(gotos.count, items.terminalCount);
    this.inherited = new BitMatrix(gotos.count, widestKernel);
    const includesWithinState = emptyLists(gotos.count);
    for (const [goto, state] of gotos.sources.entries()) {
      this.always.addAll(goto, read, gotos.targets[goto]);
      for (const item of states[gotos.targets[goto]].kernel) {
        if (!items.restIsNullable[item]) continue;
        if (dotOf(items, item) > 1)
          this.inherited.add(goto, search(states[state].kernel, item - 1));
        else includesWithinState[goto].push(gotos.find(state, headOfItem(items, item)));
      }
    }
    closeOver(includesWithinState, this.always);
    closeOver(includesWithinState, this.inherited);
  }

  /** The origin of `terminal` as a lookahead of any item of a state. */
  of(state: number, item: number, terminal: number): Origin {
    const { items, states } = this.automaton;
    const { sets, rowOf } = this.lookaheads;
    const supplies = (source: number): boolean => sets.has(rowOf(state, source), terminal);
    if (dotOf(items, item) > 0) return supplies(item) ? [item] : [];
    if (search(states[state].kernel, item) >= 0) return [];
    const goto = this.gotos.find(state, headOfItem(items, item));
    if (this.always.has(goto, terminal)) return ALWAYS;
    const { kernel } = states[state];
    return this.inherited
      .members(goto)
      .map((index) => kernel[index])
      .filter(supplies);
  }

  /** Takes an origin in some state one step back, to a predecessor of that state. */
  before(predecessor: number, origin: Origin, terminal: number): Origin {
    if (origin === ALWAYS) return ALWAYS;
    const sources = new Set<number>();
    for (const item of origin) {
      const earlier = this.of(predecessor, item - 1, terminal);
      if (earlier === ALWAYS) return ALWAYS;
      for (const source of earlier) sources.add(source);
    }
    return [...sources].sort(ascending);
  }
}
