import type { KernelFactory } from "../kernel/kernel.ts";
import type { LexerFeatures } from "../lexer/features.ts";
import type { Stack } from "../lr/stack.ts";
import type { indentedPath } from "./indented-path.ts";

/** The code that an engine is given, because not every parse needs it. */
export interface Features extends LexerFeatures {
  /** A quicker kernel for a parse that has no observer. */
  readonly recognizerKernel?: KernelFactory;
  readonly indentedPath?: typeof indentedPath;
  readonly setVersion?: (
    parse: { stack(): Stack; setStack(stack: Stack): void },
    name: string,
  ) => void;
}
