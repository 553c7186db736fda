import type { ActionTable } from "../lr/action-table.ts";

/** In the log, in place of a token's end: the token's text is not that of the input. */
export const MADE_UP = -1;

/** A token that the application supplied, or that recovery inserted or mended. */
export interface MadeUpToken {
  readonly text: string;
  readonly isInserted: boolean;
  /** The units of input that it stands for: none, unless it was mended. */
  readonly length: number;
}

/** For a stretch of the log that has no such token. */
export const NO_TOKEN: MadeUpToken = { text: "", isInserted: false, length: 0 };

/** Follows a parse by replaying its log, to make values or to tell a listener. */
export interface Observer {
  /**
   * Sees the events from `log[from]` up to `log[to]`. At most one of them ends in `MADE_UP`, and
   * `madeUp` describes that one.
   */
  replay(log: Int32Array, from: number, to: number, madeUp: MadeUpToken): void;
  /** Recovery has given up the symbol on top. All events before that have been replayed. */
  pop(): void;
  /**
   * By production, whether it has one symbol and its reductions may be left out. Observers that agree
   * should give the same array, since compiled code is found by it.
   */
  ignored?(): readonly boolean[];
  /** The parse goes on in another grammar version. */
  setTable?(table: ActionTable): void;
}
