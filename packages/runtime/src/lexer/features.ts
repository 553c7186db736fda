import { applyBytes } from "./bytes.ts";
import { scanDelimited } from "./delimited.ts";
import { IndentState } from "./indent-state.ts";
import { MemoTable } from "./memo-table.ts";
import { scanNesting } from "./nesting.ts";
import { Sizes } from "./sizes.ts";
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
  readonly delimited?: typeof scanDelimited;
  /** Called before the first match, when the kind of input is known. */
  readonly begin?: typeof applyBytes;
  readonly sizesOf?: typeof Sizes.of;
}

export const LEXER_FEATURES: LexerFeatures = {
  indentation: IndentState,
  memo: MemoTable,
  trailingContext: TrailingContext,
  nesting: scanNesting,
  delimited: scanDelimited,
  begin: applyBytes,
  sizesOf: (automaton) => Sizes.of(automaton),
};
