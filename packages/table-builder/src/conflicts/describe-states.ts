import { rootOf } from "../analysis/bnf.ts";
import type { Construction } from "../lr/construct.ts";
import { dotOf, headOfItem } from "../lr/items.ts";
import { Examples } from "./examples.ts";

/** A state as a person would look it up. Its actions are in the table's rows, under its number. */
export interface StateDescription {
  /** The kernel, then the empty productions that are complete here. The closure follows from it. */
  readonly items: readonly ItemDescription[];
  /** Where each symbol leads in the automaton, whether or not a priority has removed the shift. */
  readonly transitions: readonly { readonly symbol: number; readonly target: number }[];
  /** The symbols on the stack after the shortest input that leads here, and that input. */
  readonly stack: readonly number[];
  readonly input: readonly number[];
}

export interface ItemDescription {
  /** Absent for the root, whose symbols are a start and the end of input. */
  readonly production?: number;
  readonly symbols: readonly number[];
  readonly dot: number;
  /** The terminals that can follow the production, before conflicts are settled. */
  readonly lookaheads: readonly number[];
}

/** Makes a function that describes a state of a table. */
export function describeStates(built: Construction): (state: number) => StateDescription {
  const { items, states } = built.automaton;
  const { sets, rowOf } = built.lookaheads;
  const examples = new Examples(built);
  return (state) => {
    const { kernel, reductions, symbols, targets } = states[state];
    const empties = reductions
      .filter((production) => items.productions[production].symbols.length === 0)
      .map((production) => items.firstItem[production]);
    return {
      items: [...kernel, ...empties].map((item) => ({
        production:
          headOfItem(items, item) === rootOf(items) ? undefined : items.productionOf[item],
        symbols: items.productions[items.productionOf[item]].symbols,
        dot: dotOf(items, item),
        lookaheads: sets.members(rowOf(state, item)),
      })),
      transitions: symbols.map((symbol, index) => ({ symbol, target: targets[index] })),
      ...examples.shortestTo(state),
    };
  };
}
