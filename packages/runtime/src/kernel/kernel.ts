/**
 * The contract of the parser's inner loop. `table-kernel.ts` implements it on the tables, and
 * `wasm/compiled-kernel.ts` in WebAssembly.
 *
 * A kernel matches plain tokens, skips plain blanks and comments, and shifts and reduces. It calls
 * no handler and throws nothing. Whatever else the input needs, it leaves to its caller, and says why.
 */

import type { ActionTable } from "../lr/action-table.ts";
import type { TextWindow } from "../text/window.ts";

/** All that a kernel changes. The caller owns the arrays, and sees to it that they have room. */
export interface KernelMemory {
  /** The scalars, at the indices below. */
  readonly registers: Int32Array;
  /** The LR stack: a state for each slot up to `TOP`. */
  states: Int32Array;
  /** For each slot that holds an opening bracket, the index in the window at which its token starts. */
  tokenStarts: Int32Array;
  /** The events, of `EVENT` cells each, up to `LOGGED`. */
  log: Int32Array;
}

/** The slot of the state on top. */
export const TOP = 0;
/** Goes down to each slot that a reduction overwrites, so the caller knows which are unchanged. */
export const LOWEST_CHANGE = 1;
/** The cells of the log that are in use. */
export const LOGGED = 2;
/** The terminal to act on, or `NO_TERMINAL` if the next token is yet to be matched. */
export const LOOKAHEAD = 3;
/** The indices of the lookahead's text. Without one, `START` is where the next token begins. */
export const START = 4;
export const END = 5;
/** Read only: the kernel takes no token that reaches this index. */
export const TEXT_LIMIT = 6;
/** Read only: the kernel leaves when `LOGGED` gets here. An event adds at most one slot. */
export const LOG_LIMIT = 7;
export const REGISTERS = 8;

/**
 * Cells of the log for each event.
 *
 * | event     | cell 0                    | cell 1                      | cell 2          |
 * | --------- | ------------------------- | --------------------------- | --------------- |
 * | shift     | the terminal              | the token's start           | the token's end |
 * | reduction | the action, which is < 0  | the state that it overwrote | unused          |
 * | comment   | its rule, plus `COMMENT`  | its start                   | its end         |
 */
export const EVENT = 3;

/** The log has reached its limit. The kernel may be run again as it stands. */
export const LOG_FULL = 0;
/** The next token is not plain, or reaches the limit. All default reductions have been made. */
export const NEEDS_LEXER = 1;
/** The state on top has no action for the lookahead. The reductions made on it are in the log. */
export const REFUSED = 2;
/** The lookahead is the end of input, and the parse is complete. */
export const ACCEPTED = 3;

export type ExitReason = typeof LOG_FULL | typeof NEEDS_LEXER | typeof REFUSED | typeof ACCEPTED;

export interface Kernel {
  /** Reads the text from `window.units`, and asks the window only to decode what is not ASCII. */
  run(memory: KernelMemory, window: TextWindow): ExitReason;
}

/** The compiler of tables to WebAssembly, as `shiftwork/wasm` exports it. */
export interface Wasm {
  readonly [Symbol.toStringTag]: "Wasm";
  /** @internal */
  readonly pathFor: unknown;
  /** @internal */
  readonly scanFor: unknown;
  /** @internal */
  readonly writerFor: unknown;
}

export type KernelFactory = (table: ActionTable) => Kernel;
