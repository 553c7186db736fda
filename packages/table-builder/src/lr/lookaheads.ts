/**
 * Lookaheads for the items of an automaton. The LALR ones follow DeRemer and Pennello, "Efficient
 * Computation of LALR(1) Look-Ahead Sets" (1982). Their `lookback` relation is not stored: each
 * goto's set is carried along its productions, which gives every kernel item its lookaheads too.
 */

import { BitMatrix } from "../analysis/bit-matrix.ts";
import { closeOver, emptyLists } from "../analysis/digraph.ts";
import { followMatrix } from "../analysis/first-sets.ts";
import { type Automaton, search, successor } from "./automaton.ts";
import { COMPLETE, headOfItem } from "./items.ts";

export interface Lookaheads {
  readonly sets: BitMatrix;
  /** The row of `sets` with the terminals that can follow an item's production in a state. */
  rowOf(state: number, item: number): number;
}

export function slrLookaheads({ items }: Automaton): Lookaheads {
  return { sets: followMatrix(items, items.nullable), rowOf: (_, item) => headOfItem(items, item) };
}

/** Numbers the gotos, which are the transitions on non-terminals. */
export class Gotos {
  /** For each goto, the state that it leaves, its symbol, and the state that it enters. */
  readonly sources: number[] = [];
  readonly symbols: number[] = [];
  readonly targets: number[] = [];
  /** For each state, the number that its first transition would have if it were a goto. */
  private readonly bases: number[] = [];

  constructor(private readonly automaton: Automaton) {
    for (const [state, { symbols, targets, shiftCount }] of automaton.states.entries()) {
      this.bases.push(this.count - shiftCount);
      for (let i = shiftCount; i < symbols.length; i++) {
        this.sources.push(state);
        this.symbols.push(symbols[i]);
        this.targets.push(targets[i]);
      }
    }
  }

  get count(): number {
    return this.sources.length;
  }

  find(state: number, symbol: number): number {
    return this.bases[state] + search(this.automaton.states[state].symbols, symbol);
  }
}

/** For each state, the terminals that can be shifted there, perhaps after empty non-terminals. */
export function readSets({ items, states }: Automaton): BitMatrix {
  const sets = new BitMatrix(states.length, items.terminalCount);
  const reads = states.map(({ symbols, targets, shiftCount }, state) => {
    const afterEmpty: number[] = [];
    for (let i = 0; i < symbols.length; i++) {
      if (i < shiftCount) sets.add(state, symbols[i]);
      else if (items.nullable[symbols[i]]) afterEmpty.push(targets[i]);
    }
    return afterEmpty;
  });
  closeOver(reads, sets);
  return sets;
}

export function lalrLookaheads(automaton: Automaton): Lookaheads {
  const { items, states } = automaton;
  const gotos = new Gotos(automaton);
  // The rows are those of the gotos, then those of each state's kernel.
  const kernelRows = new Int32Array(states.length + 1).fill(gotos.count);
  for (const [state, { kernel }] of states.entries()) {
    kernelRows[state + 1] = kernelRows[state] + kernel.length;
  }
  const sets = new BitMatrix(kernelRows[states.length], items.terminalCount);
  const read = readSets(automaton);
  for (const [goto, target] of gotos.targets.entries()) sets.addAll(goto, read, target);
  closeOver(includesRelation(automaton, gotos), sets);
  carryToKernels(automaton, gotos, sets, kernelRows);
  const rowOf = (state: number, item: number): number => {
    const index = search(states[state].kernel, item);
    return index < 0 ? gotos.find(state, headOfItem(items, item)) : kernelRows[state] + index;
  };
  return { sets, rowOf };
}

/** A goto includes another if its non-terminal can end a production of the other's. */
function includesRelation({ items, states }: Automaton, gotos: Gotos): number[][] {
  const { terminalCount, productions, firstItem, nextSymbol, restIsNullable } = items;
  const endingInNonTerminal = items.productionsOf.map((list) =>
    list.filter((production) => (productions[production].symbols.at(-1) ?? 0) >= terminalCount),
  );
  const includes = emptyLists(gotos.count);
  for (let goto = 0; goto < gotos.count; goto++) {
    for (const production of endingInNonTerminal[gotos.symbols[goto]]) {
      let state = gotos.sources[goto];
      for (let item = firstItem[production]; nextSymbol[item] !== COMPLETE; item++) {
        const symbol = nextSymbol[item];
        if (states[state].cut?.has(symbol)) break;
        if (symbol >= terminalCount && restIsNullable[item + 1]) {
          includes[gotos.find(state, symbol)].push(goto);
        }
        state = successor(states[state], symbol);
      }
    }
  }
  return includes;
}

function carryToKernels(
  { items, states }: Automaton,
  gotos: Gotos,
  sets: BitMatrix,
  kernelRows: Int32Array,
): void {
  const { productionsOf, firstItem, nextSymbol } = items;
  // Most productions are short, so the first step is the one worth a direct index.
  const firstStep = new Int32Array(items.symbolCount);
  for (let goto = 0; goto < gotos.count; goto++) {
    if (goto === 0 || gotos.sources[goto] !== gotos.sources[goto - 1]) {
      const { symbols, targets } = states[gotos.sources[goto]];
      for (let i = 0; i < symbols.length; i++) firstStep[symbols[i]] = targets[i];
    }
    const list = productionsOf[gotos.symbols[goto]];
    for (let i = 0; i < list.length; i++) {
      const source = gotos.sources[goto];
      let state = source;
      for (let item = firstItem[list[i]]; nextSymbol[item] !== COMPLETE; item++) {
        const symbol = nextSymbol[item];
        if (states[state].cut?.has(symbol)) break;
        state = state === source ? firstStep[symbol] : successor(states[state], symbol);
        sets.addAll(kernelRows[state] + search(states[state].kernel, item + 1), sets, goto);
      }
    }
  }
}
