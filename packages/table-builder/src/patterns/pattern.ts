/** Regular expressions over code points, whichever syntax they were written in. */

import type { Reporter } from "../diagnostics/reporter.ts";

/** Ascending bounds: the set holds each code point from an even entry up to, but not, the next. */
export type CodePointSet = readonly number[];

/**
 * Case has been folded into the sets and macros have been replaced. An empty `sequence` matches the
 * empty text, and an empty `choice` matches nothing. `max` may be `Infinity`.
 */
export type Regex =
  | { readonly kind: "set"; readonly set: CodePointSet }
  | { readonly kind: "sequence" | "choice"; readonly parts: readonly Regex[] }
  | { readonly kind: "repeat"; readonly body: Regex; readonly min: number; readonly max: number };

/** What a rule matches. */
export interface Pattern {
  readonly regex: Regex;
  /** In the grammar model, the text of a rule that was written as exact text. */
  readonly exactText?: string;
  /** `^`: only at the start of the input or after CR or LF. */
  readonly atLineStart?: boolean;
  /** Trailing context: what must follow the match, or must not. It never matches the empty text. */
  readonly follow?: { readonly regex: Regex; readonly negated: boolean };
}

/** What a pattern's reader needs from the spec around it. */
export interface PatternContext {
  readonly reporter: Reporter;
  readonly macros: ReadonlyMap<string, Regex>;
}
