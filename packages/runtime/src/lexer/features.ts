import { IndentState } from "./indent-state.ts";
import { MemoTable } from "./memo-table.ts";
import { scanNesting } from "./nesting.ts";
import { TrailingContext } from "./trailing-context.ts";

/**
 * The code for what only some grammars use. A lexer is given it and does not import it, so that the
 * bundle of a generated module's `evaluate` holds only the features of its grammar.
 */
export interface LexerFeatures {
  readonly indentation?: typeof IndentState;
  /** Without it the matches are the same, but rules that back up far take quadratic time. */
  readonly memo?: typeof MemoTable;
  readonly trailingContext?: typeof TrailingContext;
  readonly nesting?: typeof scanNesting;
}

export const LEXER_FEATURES: LexerFeatures = {
  indentation: IndentState,
  memo: MemoTable,
  trailingContext: TrailingContext,
  nesting: scanNesting,
};
