import { IllegalStateError } from "../errors/illegal-state.ts";
import { quote } from "../errors/quoting.ts";
import type { KernelFactory } from "../kernel/kernel.ts";
import { recognizerKernel } from "../kernel/table-kernel.ts";
import { LEXER_FEATURES, type LexerFeatures } from "../lexer/features.ts";
import { IndentState } from "../lexer/indent-state.ts";
import { MemoTable } from "../lexer/memo-table.ts";
import { scanNesting } from "../lexer/nesting.ts";
import { TrailingContext } from "../lexer/trailing-context.ts";
import type { ActionTable } from "../lr/action-table.ts";
import { type Stack, withTable } from "../lr/stack.ts";
import { IndentedPath } from "./indented-path.ts";

/** The code that an engine is given, because not every parse needs it. */
export interface Features extends LexerFeatures {
  /** A quicker kernel for a parse that has no observer. */
  readonly recognizerKernel?: KernelFactory;
  readonly indentedPath?: typeof IndentedPath;
  readonly inVersion?: typeof inVersion;
}

export const ALL_FEATURES: readonly Features[] = [
  LEXER_FEATURES,
  { recognizerKernel, indentedPath: IndentedPath, inVersion },
];

/** A feature as a generated module names it. Its content is opaque. */
export type Feature = object;

/** For the directive `indentation`. */
export const indentation: Feature = {
  indentation: IndentState,
  indentedPath: IndentedPath,
} satisfies Features;
/** Keeps the time linear for rules that back up over long stretches. */
export const backingUp: Feature = { memo: MemoTable } satisfies Features;
/** For patterns that end in a lookahead or in `$`. */
export const trailingContext: Feature = { trailingContext: TrailingContext } satisfies Features;
/** For `nested` rules. */
export const nesting: Feature = { nesting: scanNesting } satisfies Features;
/** For a grammar that has several versions. */
export const versions: Feature = { inVersion } satisfies Features;

/** The stack in the version that has `table`. Throws if that version lacks a construct that is open. */
function inVersion(stack: Stack, table: ActionTable, name: string): Stack {
  if (stack.states().every((state) => !table.foreignStates.has(state)))
    return withTable(stack, table);
  throw new IllegalStateError(`version ${quote(name)} lacks a construct that is open here`);
}
