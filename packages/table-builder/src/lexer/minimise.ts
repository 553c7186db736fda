/**
 * Hopcroft's minimisation, on the refinable partition of Valmari and Lehtinen (2008). Transitions
 * to the dead state are left out, which is sound because every other state can reach an accept.
 */

import { numberDistinct } from "./alphabet.ts";
import type { Dfa } from "./dfa.ts";

/** The DFA with equivalent states merged. States keep the order in which they were found. */
export function minimise(dfa: Dfa): Dfa {
  const { classCount } = dfa;
  const { numbers, count } = numberDistinct([...equivalenceBlocks(dfa)]);
  const transitions = new Int32Array(count * classCount);
  const accepts: (readonly number[])[] = [];
  numbers.forEach((merged, state) => {
    if (merged < accepts.length) return;
    accepts.push(dfa.accepts[state]);
    for (let index = 0; index < classCount; index++) {
      transitions[merged * classCount + index] =
        numbers[dfa.transitions[state * classCount + index]];
    }
  });
  return {
    ...dfa,
    transitions,
    accepts,
    start: numbers[dfa.start],
    lineStart: numbers[dfa.lineStart],
    followStarts: new Map(Array.from(dfa.followStarts, ([rule, state]) => [rule, numbers[state]])),
  };
}

function equivalenceBlocks(dfa: Dfa): Int32Array {
  const { classCount, accepts } = dfa;
  const keys = accepts.map((rules, state) => (state === 0 ? "dead" : rules.join()));
  const partition = new Partition(numberDistinct(keys).numbers);
  const { firstInto, nextInto } = incomingTransitions(dfa);
  const sourcesByClass = Array.from({ length: classCount }, (): number[] => []);

  // A split makes the smaller half the new block, so visiting each block once is Hopcroft's rule.
  for (let block = 1; block < partition.blockCount; block++) {
    const classes: number[] = [];
    for (const state of partition.statesOf(block)) {
      for (let cell = firstInto[state]; cell !== 0; cell = nextInto[cell]) {
        const sources = sourcesByClass[cell % classCount];
        if (sources.push((cell / classCount) | 0) === 1) classes.push(cell % classCount);
      }
    }
    for (const index of classes) {
      partition.split(sourcesByClass[index]);
      sourcesByClass[index] = [];
    }
  }
  return partition.blockOf;
}

/** For each state, a linked list of the table's cells that lead to it. Cell 0 ends a list. */
function incomingTransitions({ transitions, accepts }: Dfa): {
  firstInto: Int32Array;
  nextInto: Int32Array;
} {
  const firstInto = new Int32Array(accepts.length);
  const nextInto = new Int32Array(transitions.length);
  for (let cell = 0; cell < transitions.length; cell++) {
    nextInto[cell] = firstInto[transitions[cell]];
    firstInto[transitions[cell]] = cell;
  }
  return { firstInto, nextInto };
}

/** Each block is a stretch of `states`. During a split, its marked states are at the front. */
class Partition {
  readonly blockOf: Int32Array;
  private readonly states: Int32Array;
  private readonly places: Int32Array;
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  private readonly markCounts: Int32Array;

  constructor(blocks: readonly number[]) {
    this.blockOf = Int32Array.from(blocks);
    this.states = Int32Array.from(blocks.keys()).sort((a, b) => blocks[a] - blocks[b]);
    this.places = new Int32Array(blocks.length);
    this.markCounts = new Int32Array(blocks.length);
    this.states.forEach((state, place) => {
      this.places[state] = place;
      this.starts[blocks[state]] ??= place;
      this.ends[blocks[state]] = place + 1;
    });
  }

  get blockCount(): number {
    return this.starts.length;
  }

  statesOf(block: number): Int32Array {
    return this.states.subarray(this.starts[block], this.ends[block]);
  }

  /** Splits the given states, which are distinct, from the others in their blocks. */
  split(marked: readonly number[]): void {
    const { blockOf, states, places, starts, markCounts } = this;
    const touched: number[] = [];
    for (let index = 0; index < marked.length; index++) {
      const state = marked[index];
      const block = blockOf[state];
      if (markCounts[block] === 0) touched.push(block);
      const front = starts[block] + markCounts[block]++;
      const displaced = states[front];
      states[places[state]] = displaced;
      places[displaced] = places[state];
      states[front] = state;
      places[state] = front;
    }
    for (let index = 0; index < touched.length; index++) this.cutAfterMarks(touched[index]);
  }

  private cutAfterMarks(block: number): void {
    const { starts, ends } = this;
    const cut = starts[block] + this.markCounts[block];
    this.markCounts[block] = 0;
    if (cut === ends[block]) return;
    if (cut - starts[block] <= ends[block] - cut) {
      starts.push(starts[block]);
      ends.push(cut);
      starts[block] = cut;
    } else {
      starts.push(cut);
      ends.push(ends[block]);
      ends[block] = cut;
    }
    const added = starts.length - 1;
    for (const state of this.statesOf(added)) this.blockOf[state] = added;
  }
}
