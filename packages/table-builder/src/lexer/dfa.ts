/** The minimal DFA of all rules, over classes of code points. State 0 is dead. */
export interface Dfa {
  /** The first code point of each range, ascending from 0, and the class of that range. */
  readonly rangeStarts: readonly number[];
  readonly rangeClasses: readonly number[];
  readonly classCount: number;
  /** The target of `state` on a class is at `state * classCount + class`. */
  readonly transitions: Int32Array;
  /** For each state, the rules that match there, ascending. A trailing context matches as rule 0. */
  readonly accepts: readonly (readonly number[])[];
  /** The start state without the rules that have `^`, and with them. */
  readonly start: number;
  readonly lineStart: number;
  /** For each rule with a trailing context, the state from which that context is matched. */
  readonly followStarts: ReadonlyMap<number, number>;
}
