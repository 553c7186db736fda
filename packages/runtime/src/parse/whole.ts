import type { LeanParseOptions, ParseOptions } from "../engine/options.ts";
import type { Evaluator } from "../evaluation/evaluator.ts";
import { repair } from "../recovery/policy.ts";
import { maxErrorsOf } from "../recovery/recovery.ts";
import type { Names, Tables } from "../tables/format.ts";
import type { Input } from "../text/window.ts";
import { evaluateLean } from "./lean.ts";

/**
 * Checks an input. Throws a `ParseError` at the first error or, with `recover`, passes each to
 * `onError`. Returns whether there was none.
 */
export function recognize<N extends Names>(
  tables: Tables<N>,
  input: Input,
  options: ParseOptions<NoInfer<N>> = {},
): boolean {
  let isValid = true;
  const onError: ParseOptions["onError"] = (error) => {
    isValid = false;
    options.onError?.(error);
  };
  evaluateLean(
    tables,
    input,
    undefined,
    withPolicy(options.recover ? { ...options, onError } : options),
  );
  return isValid;
}

/** Parses an input to the value that the evaluator's handlers make of it, with no tree in between. */
export function evaluate<N extends Names>(
  tables: Tables<N>,
  input: Input,
  evaluator: Evaluator = {},
  options: ParseOptions<NoInfer<N>> = {},
): unknown {
  return evaluateLean(tables, input, evaluator, withPolicy(options));
}

export function withPolicy<N extends Names>(options: ParseOptions<N>): LeanParseOptions<N> {
  // A wrong limit is refused even if this parse would not use it.
  maxErrorsOf(options);
  return options.recover === true
    ? { ...options, recover: repair }
    : (options as LeanParseOptions<N>);
}
