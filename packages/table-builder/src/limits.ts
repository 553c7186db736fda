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

/** The defaults, overridden by the limits that `options` sets. `Infinity` lifts a limit. */
export function limitsFrom(options: Partial<Limits>): Limits {
  const limits = { ...DEFAULT_LIMITS };
  for (const name of Object.keys(limits) as (keyof Limits)[]) {
    const value: unknown = options[name] ?? limits[name];
    // JavaScript callers pass digits as text, such as those of an environment variable.
    const isNumeric = ["number", "bigint", "string"].includes(typeof value);
    limits[name] = isNumeric ? Number(value) : Number.NaN;
    if (!(limits[name] >= 1)) throw new RangeError(`\`${name}\` must be at least 1`);
  }
  return limits;
}

/** A bound on work that grows with `maxExpansion`. A small `maxExpansion` bounds only productions. */
export function proportionalLimit({ maxExpansion }: Limits, factor: number): number {
  return factor * Math.max(maxExpansion, DEFAULT_LIMITS.maxExpansion);
}
