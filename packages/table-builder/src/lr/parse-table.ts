import type { Condition, RowKind } from "@shiftwork/runtime";

/** The LR automaton with its conflicts settled. It accepts on seeing the end of input. */
export interface ParseTable {
  /** The start state for each of the grammar's `starts`. */
  readonly startStates: readonly number[];
  /** For each version, the row of each state. Versions may share a row object. */
  readonly rows: readonly (readonly Row[])[];
}

export interface Row {
  readonly kind: RowKind;
  /** The symbols that are shifted, ascending, non-terminals included, and the target of each. */
  readonly shiftSymbols: ArrayLike<number>;
  readonly shiftTargets: ArrayLike<number>;
  readonly reductions: readonly Reduction[];
  readonly accepts: boolean;
  /** The terminals that have a choice. The rest of the row holds the first action of each. */
  readonly choices?: readonly RowChoice[];
}

/** One action of a choice, as the tables encode it. */
export interface RowChoice {
  readonly terminal: number;
  readonly condition: Condition;
  readonly code: number;
}

export interface Reduction {
  /** An index into the grammar's `productions`. */
  readonly production: number;
  /** The terminals on which it is made, ascending; never empty. */
  readonly lookaheads: ArrayLike<number>;
}
