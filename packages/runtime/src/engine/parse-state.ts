/** The state of a parse as one value, which can be saved, compared and resumed. */

import type { IndentState } from "../lexer/indent-state.ts";
import type { Overrun } from "../lexer/lexer.ts";
import type { Sizes } from "../lexer/sizes.ts";
import { type Stack, sameStacks } from "../lr/stack.ts";
import type { Offset } from "../tables/ids.ts";
import type { Engine } from "./engine.ts";

/**
 * All that the rest of a parse depends on, apart from the text and the options. It is immutable and
 * holds no index into a window, so any engine on the same tables can go on from it.
 */
export interface ParseState {
  /** Where the next token or blank begins. */
  readonly offset: Offset;
  /** The stack also knows the grammar version, by its table. */
  readonly stack: Stack;
  readonly indentation: IndentState | undefined;
  readonly sizes: Sizes | undefined;
  /** The units before `offset` that a rule has kept for the next token's text. */
  readonly keptLength: number;
  /** Set if the match that ends at `offset` is one. */
  readonly overrun: Overrun | undefined;
  /** In so many units from `offset` on, malformed bytes have been reported and read as U+FFFD. */
  readonly replacedLength: number;
  readonly errorCount: number;
  /** The units of input that must yet be parsed to pay for the searches for repairs so far. */
  readonly repairDebt: number;
}

export function saveState(engine: Engine): ParseState {
  const { lexer, window, keptLength, errorCount } = engine;
  const offset = window.base + lexer.start;
  return {
    offset,
    stack: engine.stack(),
    indentation: lexer.indentation,
    sizes: lexer.sizes,
    keptLength,
    overrun: lexer.consumedOverrun?.end === offset ? lexer.consumedOverrun : undefined,
    replacedLength: Math.max(0, window.replacesMalformedBefore - offset),
    errorCount,
    repairDebt: Math.max(0, engine.repairsPaidAt - offset),
  };
}

/** The state's offset must be in the engine's window. */
export function restoreState(engine: Engine, state: ParseState): void {
  const { lexer, window } = engine;
  lexer.start = (state.offset - window.base) | 0;
  engine.setStack(state.stack);
  lexer.indentation = state.indentation;
  lexer.sizes = state.sizes;
  engine.keptLength = state.keptLength;
  lexer.consumedOverrun = state.overrun;
  window.replacesMalformedBefore = state.offset + state.replacedLength;
  engine.errorCount = state.errorCount;
  engine.repairsPaidAt = state.offset + state.repairDebt;
}

/** Whether two parses would go on alike if the same text lay ahead of each. */
export function sameStates(first: ParseState, second: ParseState): boolean {
  const counts = ["keptLength", "replacedLength", "errorCount", "repairDebt"] as const;
  const overrunLength = ({ overrun, offset }: ParseState): number =>
    offset - (overrun?.start ?? offset);
  return (
    counts.every((key) => first[key] === second[key]) &&
    first.overrun?.state === second.overrun?.state &&
    overrunLength(first) === overrunLength(second) &&
    (!first.indentation || !second.indentation || first.indentation.equals(second.indentation)) &&
    (!first.sizes || !second.sizes || first.sizes.equals(second.sizes)) &&
    sameStacks(first.stack, second.stack)
  );
}
