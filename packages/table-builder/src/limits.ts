/** Bounds on what a spec may ask for. Each is far above real use, and each is a compile option. */
export interface Limits {
  /** States of the lexer's DFA, before it is minimised. */
  readonly maxDfaStates: number;
  /** States of the LR automaton. */
  readonly maxLrStates: number;
  /** The count of a counted repetition, in a pattern or a production. */
  readonly maxRepeat: number;
  /** The depth of brackets in a pattern or a production, and of elements in an XML spec. */
  readonly maxNesting: number;
  /** Productions that inlined rules, rules with parameters and counted repetition may add. */
  readonly maxExpansion: number;
  /** Steps of LL(k) analysis. */
  readonly maxLookaheadSteps: number;
}

export const DEFAULT_LIMITS: Limits = {
  maxDfaStates: 50_000,
  maxLrStates: 50_000,
  maxRepeat: 1_000,
  maxNesting: 200,
  maxExpansion: 20_000,
  maxLookaheadSteps: 10_000_000,
};

/** The defaults, overridden by the limits that `options` sets. */
export function limitsFrom(options: Partial<Limits>): Limits {
  const limits = { ...DEFAULT_LIMITS };
  for (const name of Object.keys(limits) as (keyof Limits)[]) {
    limits[name] = options[name] ?? limits[name];
    if (!(limits[name] >= 1)) throw new RangeError(`\`${name}\` must be at least 1`);
  }
  return limits;
}
