import type { KernelFactory } from "../kernel/kernel.ts";
import { recognizerKernel } from "../kernel/table-kernel.ts";
import { LEXER_FEATURES, type LexerFeatures } from "../lexer/features.ts";
import { IndentState } from "../lexer/indent-state.ts";
import { MemoTable } from "../lexer/memo-table.ts";
import { scanNesting } from "../lexer/nesting.ts";
import { TrailingContext } from "../lexer/trailing-context.ts";

/** The code that an engine is given, because not every parse needs it. */
export interface Features extends LexerFeatures {
  /** A quicker kernel for a parse that has no observer. */
  readonly recognizerKernel?: KernelFactory;
}

export const ALL_FEATURES: readonly Features[] = [LEXER_FEATURES, { recognizerKernel }];

/** A feature as a generated module names it. Its content is opaque. */
export type Feature = object;

export const indentation: Feature = { indentation: IndentState } satisfies Features;
export const backingUp: Feature = { memo: MemoTable } satisfies Features;
export const trailingContext: Feature = { trailingContext: TrailingContext } satisfies Features;
export const nesting: Feature = { nesting: scanNesting } satisfies Features;
