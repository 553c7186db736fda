import { BitMatrix } from "../analysis/bit-matrix.ts";
import { rootOf } from "../analysis/bnf.ts";
import { emptyLists, reach } from "../analysis/digraph.ts";
import { COMPLETE, type ItemGrammar } from "./items.ts";

/**
 * The item sets of a grammar. The first states are the start states, in order. As in Bison, the
 * end of input is shifted, into a state of its own.
 */
export interface Automaton {
  readonly items: ItemGrammar;
  readonly startCount: number;
  readonly states: readonly State[];
}

export interface State {
  /** The items that are not there by closure, ascending. */
  readonly kernel: readonly number[];
  /** The symbols that lead on, ascending, and the state that each leads to. */
  readonly symbols: readonly number[];
  readonly targets: Int32Array;
  /** How many of `symbols` are terminals. */
  readonly shiftCount: number;
  /** The productions that are complete here, ascending, without the root's. */
  readonly reductions: readonly number[];
  /** Symbols whose transitions are known never to be taken. They carry no lookaheads. */
  readonly cut?: ReadonlySet<number>;
}

/** The LR(0) automaton, or nothing if it has more than `maxStates` states. */
export function buildAutomaton(items: ItemGrammar, maxStates: number): Automaton | undefined {
  const kernels = new Kernels(items.nextSymbol.length);
  const firstRoot = items.productions.findIndex(({ head }) => head === rootOf(items));
  const roots = firstRoot < 0 ? [] : items.firstItem.subarray(firstRoot);
  for (const item of roots) kernels.stateOf([item], 1);
  const expand = createExpander(items, kernels);
  const states: State[] = [];
  for (const kernel of kernels.all) {
    if (kernels.all.length > maxStates) return undefined;
    states.push(expand(kernel));
  }
  return { items, startCount: roots.length, states };
}

/** Makes the function that closes a kernel and finds its successors, reusing its work space. */
function createExpander(items: ItemGrammar, kernels: Kernels): (kernel: number[]) => State {
  const { terminalCount, symbolCount, nextSymbol, productionOf, productionsOf, firstItem } = items;
  const initialItems = productionsOf.map((list) => list.map((production) => firstItem[production]));
  const successors = emptyLists(symbolCount);
  const sizes = new Int32Array(symbolCount);
  const present = new BitMatrix(1, symbolCount);
  return (kernel) => {
    const reductions: number[] = [];
    const closure = [kernel];
    for (let part = 0; part < closure.length; part++) {
      const list = closure[part];
      for (let i = 0; i < list.length; i++) {
        const item = list[i];
        const symbol = nextSymbol[item];
        if (symbol === COMPLETE) {
          const production = productionOf[item];
          if (items.productions[production].head !== rootOf(items)) reductions.push(production);
          continue;
        }
        if (sizes[symbol] === 0) {
          present.add(0, symbol);
          if (symbol >= terminalCount) closure.push(initialItems[symbol]);
        }
        successors[symbol][sizes[symbol]++] = item + 1;
      }
    }
    const symbols = present.sharedMembers(0);
    present.clear(0);
    const targets = new Int32Array(symbols.length);
    let shiftCount = 0;
    for (let i = 0; i < symbols.length; i++) {
      const symbol = symbols[i];
      if (symbol < terminalCount) shiftCount++;
      targets[i] = kernels.stateOf(successors[symbol], sizes[symbol]);
      sizes[symbol] = 0;
    }
    return { kernel, symbols, targets, shiftCount, reductions: reductions.sort(ascending) };
  };
}

export const ascending = (a: number, b: number): number => a - b;

/** Numbers the distinct kernels. Most look-ups find one, so those neither sort nor allocate. */
class Kernels {
  readonly all: number[][] = [];
  /** Most kernels have one item, and need no hash. */
  private readonly singletons: Int32Array;
  private readonly buckets = new Map<number, number[]>();
  /** For each item, the last look-up that had it. */
  private readonly marks: Int32Array;
  private lookUps = 0;

  constructor(itemCount: number) {
    this.singletons = new Int32Array(itemCount).fill(-1);
    this.marks = new Int32Array(itemCount);
  }

  /** The state whose kernel is the first `size` of `items`, in any order. */
  stateOf(items: readonly number[], size: number): number {
    const { all, singletons, marks } = this;
    if (size === 1) {
      if (singletons[items[0]] < 0) singletons[items[0]] = all.push([items[0]]) - 1;
      return singletons[items[0]];
    }
    const mark = ++this.lookUps;
    let hash = 0;
    for (let i = 0; i < size; i++) {
      marks[items[i]] = mark;
      hash = (hash + Math.imul(items[i], items[i] ^ 0x2545f491)) & 0x3fffffff;
    }
    const bucket = this.buckets.get(hash) ?? [];
    for (const state of bucket) {
      const kernel = all[state];
      let same = 0;
      while (same < kernel.length && marks[kernel[same]] === mark) same++;
      if (same === size && size === kernel.length) return state;
    }
    this.buckets.set(hash, [...bucket, all.length]);
    return all.push(items.slice(0, size).sort(ascending)) - 1;
  }
}

/** The place of `value` in an ascending list, or -1. */
export function search(sorted: ArrayLike<number>, value: number): number {
  let low = 0;
  let high = sorted.length - 1;
  while (low <= high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] === value) return middle;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}

/** Where a symbol leads. The state must have that transition. */
export function successor({ symbols, targets }: State, symbol: number): number {
  return targets[search(symbols, symbol)];
}

/** What can be reached from the starts once each transition leads to its target's representative. */
export function reachablePart(
  automaton: Automaton,
  representative: (state: number) => number,
): Automaton {
  const targetsOf = (state: number): Int32Array =>
    automaton.states[state].targets.map(representative);
  const kept = [...reach(Array(automaton.startCount).keys(), targetsOf)];
  const numbers = new Int32Array(automaton.states.length);
  for (const [number, state] of kept.entries()) numbers[state] = number;
  const states = kept.map((state) => ({
    ...automaton.states[state],
    targets: targetsOf(state).map((target) => numbers[target]),
  }));
  return { ...automaton, states };
}

export function predecessors({ states }: Automaton): number[][] {
  const lists = emptyLists(states.length);
  for (const [state, { targets }] of states.entries()) {
    for (const target of targets) lists[target].push(state);
  }
  return lists;
}
