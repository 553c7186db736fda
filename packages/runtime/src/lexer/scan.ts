/** What the slow path's scans have in common: each can stop at any unit, and resume there. */

import type { Index, LexerState, Offset, RuleId } from "../tables/ids.ts";
import { INCOMPLETE, type TextWindow } from "../text/window.ts";
import type { LexerAutomaton } from "./automaton.ts";
import type { MemoTable } from "./memo-table.ts";
import { NO_MATCH } from "./status.ts";

/** What the scans of one lexer share. */
export interface ScanContext {
  readonly automaton: LexerAutomaton;
  readonly window: TextWindow;
  readonly memo: MemoTable | undefined;
  readonly maxLength: number;
}

/** A scan in progress. It holds lengths and not indices, so the window may slide while it waits. */
export interface Scan {
  readonly startState: LexerState;
  readonly offset: Offset;
  state: LexerState;
  length: number;
  /** The best match so far. */
  rule: RuleId;
  matchState: LexerState;
  matchLength: number;
  /** Open pairs, once a nesting rule has won. */
  depth: number;
  /** Whether the scan has passed the best match, into what may be an unfinished string or comment. */
  hasOverrun: boolean;
}

/** The waiting scan if it is the one asked for, or else a new one. */
export function resumeScan(waiting: Scan | undefined, state: LexerState, offset: Offset): Scan {
  if (waiting?.offset === offset && waiting.startState === state) return waiting;
  return {
    startState: state,
    offset,
    state,
    length: 0,
    rule: NO_MATCH,
    matchState: state,
    matchLength: 0,
    depth: 0,
    hasOverrun: false,
  };
}

const PAST_THE_END = -3;

/** The code point at any index. Where there is none, it is negative: `INCOMPLETE` if one may come. */
export function readCodePoint(window: TextWindow, index: Index): number {
  if (index < window.limit) return window.codePointAt(index);
  return window.ended ? PAST_THE_END : INCOMPLETE;
}
