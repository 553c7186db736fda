/** What the slow path's scans have in common: each can stop at any unit, and resume there. */

import type { ParseErrorKind } from "../errors/parse-error.ts";
import { quote } from "../errors/quoting.ts";
import type { Index, LexerState, Offset, RuleId } from "../tables/ids.ts";
import { INCOMPLETE, type TextWindow } from "../text/window.ts";
import type { LexerAutomaton } from "./automaton.ts";
import type { MemoTable } from "./memo-table.ts";
import { NO_MATCH, UNCLOSED } from "./status.ts";

/** What the scans of one lexer share. */
export interface ScanContext {
  readonly automaton: LexerAutomaton;
  readonly window: TextWindow;
  readonly memo: MemoTable | undefined;
  readonly maxLength: number;
  complaint: Complaint | undefined;
}

/** A fault's kind, what was found, and the reason. */
export type Complaint = readonly [kind: ParseErrorKind, found: string, reason: string];

/** What a feature sees of the lexer: the indices of a match, and where to read and to complain. */
export interface Matching {
  readonly window: TextWindow;
  readonly longest: ScanContext;
  readonly start: Index;
  end: Index;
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
  /** Open pairs, once a nesting or delimited rule has won. */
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

/** The units that `text` takes up if it stands at `start`, or else 0, or `INCOMPLETE`. */
export function lengthOf(window: TextWindow, text: string, start: Index): number {
  let index = start;
  for (let at = 0; at < text.length; index += window.width) {
    const codePoint = readCodePoint(window, index);
    if (codePoint !== text.codePointAt(at)) return codePoint === INCOMPLETE ? INCOMPLETE : 0;
    at += codePoint > 0xffff ? 2 : 1;
  }
  return index - start;
}

/** The status for a token that is never closed. `close` is told if the spec does not show it. */
export function unclosed(context: ScanContext, open: string, close?: string): RuleId {
  const closer = close === undefined ? "" : ` by ${quote(close)}`;
  context.complaint = ["lexical", open, `this ${quote(open)} is never closed${closer}`];
  return UNCLOSED;
}
