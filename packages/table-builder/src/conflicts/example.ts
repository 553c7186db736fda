import type { Derivation } from "./derivation.ts";

/** One of the two ways to go on at a conflict, carried through to the end of an input. */
export interface Reading {
  readonly action: "shift" | "reduce" | "accept";
  /** The derivation of a whole input from a start. */
  readonly tree: Derivation;
  /** The node in `tree` that ends at the conflict, or that takes its terminal. */
  readonly node: Derivation;
  /** How many of the node's children come before the conflict. */
  readonly dot: number;
  /** The leaves of `tree`, and how many of them come before the conflict. */
  readonly input: readonly number[];
  readonly position: number;
}

/** An input that reaches a conflict, and a reading for each of the two actions. */
export interface Example {
  /**
   * - `ambiguous`: the readings have the same input.
   * - `undecided`: they have the same input up to and including the conflict's terminal.
   * - `apart`: no input was found after which both can go on, so each has its own.
   */
  readonly kind: "ambiguous" | "undecided" | "apart";
  /** In the order of the conflict's actions. */
  readonly readings: readonly Reading[];
  /** False if every input that was tried is turned away by a priority before the conflict. */
  readonly reachable: boolean;
}
