/**
 * Remembers the outcome of long scans, so that none is made twice. Without this, rules `a` and
 * `a*b` take quadratic time on a run of `a`.
 *
 * This is the memo of Reps, "Maximal-munch tokenization in linear time" (1998), thinned out: it
 * knows the state only at every 32nd unit, so a scan runs at most that far along a known path.
 */

import type { Index, LexerState, Offset } from "../tables/ids.ts";
import type { TextWindow } from "../text/window.ts";
import type { LexerAutomaton } from "./automaton.ts";

export const UNKNOWN = 0;
export const FAILS = 1;
export const SUCCEEDS = 2;

const STRIDE = 32;
const PAGE = 8192;

export class MemoTable {
  /** The offset up to which something is known. */
  horizon: Offset = 0;
  /** By page of the input and by state, the outcome at each stride. */
  #pages: Map<number, Map<number, Uint8Array>> | undefined = undefined;
  readonly #automaton: LexerAutomaton;
  readonly #window: TextWindow;

  constructor(automaton: LexerAutomaton, window: TextWindow) {
    this.#automaton = automaton;
    this.#window = window;
  }

  /** What lies ahead of a scan that has just read a character, and is in `state` at `index`. */
  lookUp(state: LexerState, index: Index): number {
    const offset = this.#window.base + index;
    if (offset > this.horizon || offset % STRIDE >= this.#window.width) return UNKNOWN;
    const marks = this.#pages?.get(Math.floor(offset / PAGE))?.get(state);
    return marks?.[Math.floor((offset % PAGE) / STRIDE)] ?? UNKNOWN;
  }

  /** Walks a finished scan again and marks its path, so that scans need not keep a trail. */
  record(state: LexerState, from: Index, to: Index, outcome: number): void {
    if (to - from < STRIDE) return;
    const window = this.#window;
    const automaton = this.#automaton;
    this.#pages ??= new Map();
    this.#trim(this.#pages);
    for (let index = from; index < to; ) {
      state = automaton.step(state, window.codePointAt(index));
      index += window.width;
      const offset = window.base + index;
      if (offset % STRIDE >= window.width) continue;
      const page = this.#pages.get(Math.floor(offset / PAGE)) ?? new Map<number, Uint8Array>();
      const marks = page.get(state) ?? new Uint8Array(PAGE / STRIDE);
      marks[Math.floor((offset % PAGE) / STRIDE)] = outcome;
      this.#pages.set(Math.floor(offset / PAGE), page.set(state, marks));
    }
    this.horizon = Math.max(this.horizon, window.base + to);
  }

  clear(): void {
    this.horizon = 0;
    this.#pages = undefined;
  }

  /** Forgets the oldest pages, if they have left the window. */
  #trim(pages: Map<number, unknown>): void {
    for (const page of pages.keys()) {
      if ((page + 1) * PAGE >= this.#window.base) return;
      pages.delete(page);
    }
  }
}
