import { CODE_POINT_END, rank } from "../patterns/code-point-set.ts";
import type { CodePointSet } from "../patterns/pattern.ts";
import type { Dfa } from "./dfa.ts";

/** A partition of the code points into classes. */
export type Alphabet = Pick<Dfa, "rangeStarts" | "rangeClasses" | "classCount">;

/** The fewest classes such that each set is a union of classes, and the classes of each set. */
export function partitionCodePoints(sets: readonly CodePointSet[]): {
  alphabet: Alphabet;
  classesOfSet: number[][];
} {
  const bounds = new Set([0]);
  for (const set of sets) for (const bound of set) bounds.add(bound);
  bounds.delete(CODE_POINT_END);
  const rangeStarts = Int32Array.from(bounds).sort();

  function forEachRange(set: CodePointSet, visit: (range: number) => void): void {
    for (let index = 0; index < set.length; index += 2) {
      let range = rank(rangeStarts, set[index]) - 1;
      while (range < rangeStarts.length && rangeStarts[range] < set[index + 1]) visit(range++);
    }
  }

  // Each set gives its ranges fresh labels, equal where the old ones were equal.
  const labels = new Array<number>(rangeStarts.length).fill(0);
  let labelCount = 1;
  for (const set of sets) {
    const fresh = new Map<number, number>();
    forEachRange(set, (range) => {
      const label = fresh.get(labels[range]) ?? labelCount++;
      fresh.set(labels[range], label);
      labels[range] = label;
    });
  }

  const { numbers: rangeClasses, count: classCount } = numberDistinct(labels);
  const classesOfSet = sets.map((set) => {
    const classes = new Set<number>();
    forEachRange(set, (range) => classes.add(rangeClasses[range]));
    return [...classes];
  });
  return { alphabet: { rangeStarts: [...rangeStarts], rangeClasses, classCount }, classesOfSet };
}

/** Merges the classes on which every state acts alike. */
export function mergeClasses(dfa: Dfa): Dfa {
  const stateCount = dfa.accepts.length;
  const columns = Array.from({ length: dfa.classCount }, (_, oldClass) => {
    const column = new Int32Array(stateCount);
    for (let state = 0; state < stateCount; state++) {
      column[state] = dfa.transitions[state * dfa.classCount + oldClass];
    }
    return column;
  });
  const { numbers, count: classCount } = numberDistinct(columns.map((column) => column.join()));

  const transitions = new Int32Array(stateCount * classCount);
  columns.forEach((column, oldClass) => {
    for (let state = 0; state < stateCount; state++) {
      transitions[state * classCount + numbers[oldClass]] = column[state];
    }
  });
  const merged = dfa.rangeClasses.map((oldClass) => numbers[oldClass]);
  const beginsRun = (_: number, range: number): boolean => merged[range] !== merged[range - 1];
  const rangeStarts = dfa.rangeStarts.filter(beginsRun);
  return { ...dfa, rangeStarts, rangeClasses: merged.filter(beginsRun), classCount, transitions };
}

/** Numbers the keys from 0 in order of appearance, equal keys alike. */
export function numberDistinct<Key>(keys: readonly Key[]): { numbers: number[]; count: number } {
  const seen = new Map<Key, number>();
  const numbers = keys.map((key) => {
    const number = seen.get(key) ?? seen.size;
    seen.set(key, number);
    return number;
  });
  return { numbers, count: seen.size };
}
