/** A token that error recovery made up. */
export interface Insertion {
  readonly terminal: string;
  readonly offset: number;
}

/** What a handler is called on: `this` tells which stretch of the input it is handling. */
export interface HandlerContext {
  /** The offset of the first character, in the input's own units. */
  readonly start: number;
  /** The offset after the last character. */
  readonly end: number;
  /** The line of `start`, from 1. Lines are counted only if a handler asks. */
  readonly line: number;
  /** The column of `start`, from 1, in UTF-16 units. */
  readonly column: number;
  /** The tokens that recovery inserted in this stretch, apart from those an inner handler took. */
  takeInsertions(): readonly Insertion[];
}

/** Only a generated module knows the values' types; `never` lets a handler state its own. */
type ProductionHandler = (this: HandlerContext, ...values: never[]) => unknown;

/**
 * Turns tokens and productions into values. A token without a handler gives its text. A production
 * without one gives its one kept value, or else an array of them.
 */
export interface Evaluator {
  readonly tokens?: {
    readonly [terminal: string]: ((this: HandlerContext, text: string) => unknown) | undefined;
  };
  readonly productions?: { readonly [production: string]: ProductionHandler | undefined };
}
