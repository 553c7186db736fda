/** What the interpreter has done on a sample of the input, by which hot states get their code. */

import { add, and, type Code, load, type Operand, set, store } from "./instructions.ts";
import { SAMPLED, SAMPLES, SAMPLES_SIZE, WORD } from "./memory-map.ts";
import { variables } from "./variables.ts";

/** Kinds of sample. Their values are a byte, four times a terminal, and the row of a goto. */
export const FIRST_BYTE = 0;
export const ACTION = 1;
export const GOTO_AFTER_DEFAULT = 2;
export const GOTO_ON_LOOKAHEAD = 3;

/** Added to a first byte that follows a space. */
export const AFTER_SPACE = 256;

const SAMPLE_SIZE = 2 * WORD;

/** The code that notes a value for the current state. */
export function sample(kind: number, value: Operand): Code {
  const { state, next: address } = variables;
  return [
    set(address, and(load(SAMPLED), SAMPLES_SIZE - 1)),
    store(address, SAMPLES, add(state, kind)),
    store(address, SAMPLES + WORD, value),
    store(SAMPLED, 0, add(load(SAMPLED), SAMPLE_SIZE)),
  ];
}

export class Profile {
  /** The number of samples. */
  size = 0;
  /** By the address of a row plus a kind, how often each value was seen. */
  readonly counts = new Map<number, Map<number, number>>();

  /** Counts the latest samples in a machine's memory. */
  collect(words: Int32Array): void {
    const size = Math.min(words[SAMPLED / WORD], SAMPLES_SIZE);
    words[SAMPLED / WORD] = 0;
    for (let at = SAMPLES / WORD; at < (SAMPLES + size) / WORD; at += 2) {
      let values = this.counts.get(words[at]);
      if (!values) {
        values = new Map();
        this.counts.set(words[at], values);
      }
      values.set(words[at + 1], (values.get(words[at + 1]) ?? 0) + 1);
    }
    this.size += size / SAMPLE_SIZE;
  }

  valuesOf(row: number, kind: number): Iterable<[value: number, count: number]> {
    return this.counts.get(row + kind) ?? [];
  }
}
