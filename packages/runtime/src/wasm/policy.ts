/** When to compile. Tests compile sooner than pays. */
export interface Policy {
  /**
   * How many units a grammar must have parsed, with those that are known to come, and how many more
   * for each state of its parser. Compiled code saves on so many about what it costs to make.
   */
  readonly units: number;
  readonly unitsByState: number;
  /** The size of a profile. */
  readonly samples: number;
  /** Whether to leave short inputs to the tables, and stretches on which the code stops too often. */
  readonly weighsCosts: boolean;
}

/**
 * Gives undefined if the platform refuses. It may have no WebAssembly or no SIMD, its policy may forbid
 * them, or it may be out of address space. The tables then serve.
 */
export function ifAllowed<Result>(make: () => Result): Result | undefined {
  if (typeof WebAssembly === "undefined") return undefined;
  try {
    return make();
  } catch (error) {
    const refusals = [WebAssembly.CompileError, RangeError, EvalError];
    if (refusals.some((kind) => error instanceof kind)) return undefined;
    throw error;
  }
}

/** A machine that is made once the tables have done enough of its work to pay for it. */
export class DeferredMachine<Machine> {
  #units = 0;
  /** `null` if the platform has refused it. */
  #machine: Machine | null | undefined = undefined;

  constructor(private readonly make: () => Machine) {}

  /** Counts some more work, and gives the machine if there is one by now. */
  after(units: number, policy: Policy): Machine | undefined {
    if (this.#machine === undefined) {
      this.#units += units;
      if (this.#units >= policy.units) this.#machine = ifAllowed(this.make) ?? null;
    }
    return this.#machine ?? undefined;
  }
}
