/**
 * The LR loop, fused with the lexer's shortcut.
 *
 * It calls no handler. It writes its shifts and reductions to a log, which an observer replays in
 * batches. So the loop stays small and monomorphic whatever the application does, and reductions
 * made on a token that turns out to be wrong can be undone before anyone has seen them. That is
 * what makes `expected` exact and gives recovery a clean stack, at no cost to input without errors.
 */

import { DEAD, NOT_PLAIN, OUTCOME, SKIPPED } from "../lexer/automaton.ts";
import type { Lexer } from "../lexer/lexer.ts";
import { WIDE } from "../text/code-points.ts";
import {
  ACCEPT,
  type ActionTable,
  ERROR,
  flipReduction,
  LEXER_START,
  NO_TERMINAL,
} from "./action-table.ts";
import { MADE_UP } from "./made-up.ts";
import { TrialStack } from "./trial-stack.ts";

/**
 * Cells of the log for each event. A shift is its terminal and the indices of its text. A reduction
 * is its action, which is negative, and the state that it overwrote.
 */
export const EVENT = 3;

export interface Observer {
  /** Sees the events from `log[from]` up to `log[to]`. */
  replay(log: Int32Array, from: number, to: number): void;
}

/** Events between two checks for room, so that the loop itself needs only one. */
const BATCH = 512;

/** A limit before any index. */
const NO_LEXING = -1;

export type FeedResult = "shifted" | "accepted" | "refused" | "too deep";

let spareArrays: [Int32Array, Int32Array, Int32Array] | undefined;

export class Driver {
  states: Int32Array;
  /** For each slot of the stack that a shift filled, the index of its token. */
  tokenStarts: Int32Array;
  top = 0;
  /** What `TrialStack.accepts` has learnt, and the lowest slot that has changed since it last ran. */
  readonly memo: Map<number, boolean>[] = [];
  lowestChange = 0;
  isReplaying = false;
  /**
   * By terminal, whether its shift is kept from the observer until the next one. Recovery can then
   * take back a string that has run past a lost quote.
   */
  retractable: readonly boolean[] | undefined = undefined;
  private log: Int32Array;
  private logged = 0;
  /** The lookahead. Without one, `start` is where the next token begins. */
  private terminal = NO_TERMINAL;
  private start = 0;
  private end = 0;

  constructor(
    public table: ActionTable,
    startState: number,
    private readonly lexer: Lexer,
    private readonly observer: Observer | undefined,
    readonly maxDepth: number,
  ) {
    [this.states, this.tokenStarts, this.log] = spareArrays ?? [
      new Int32Array(2 * BATCH),
      new Int32Array(2 * BATCH),
      new Int32Array(EVENT * BATCH),
    ];
    spareArrays = undefined;
    this.states[0] = startState;
  }

  get state(): number {
    return this.states[this.top];
  }

  /** The index up to which tokens have been shifted. */
  get position(): number {
    return this.start === MADE_UP ? this.lexer.start : this.start;
  }

  /** Parses on while the tokens are plain and right, and leaves the lexer at the first that is not. */
  race(limit: number): FeedResult {
    this.start = this.lexer.start;
    const result = this.run(limit);
    this.lexer.start = this.start;
    return result;
  }

  /** Parses one token, and makes the eager reductions after it. A refused token changes nothing. */
  feed(terminal: number, start: number, end: number): FeedResult {
    this.terminal = terminal;
    this.start = start;
    this.end = end;
    return this.run(NO_LEXING);
  }

  /** Shows the observer everything up to now. */
  flush(): void {
    this.flushUpTo(this.logged);
  }

  /** Shows the observer everything but a retractable last token. */
  flushSettled(): void {
    this.flushUpTo(this.settledEnd());
  }

  /** The events that `flushSettled` has left: none, or a shift and the eager reductions after it. */
  heldEvents(): Int32Array {
    return this.log.subarray(0, this.logged);
  }

  /** Undoes the held events. */
  retract(): void {
    this.undoReductions();
    this.logged -= EVENT;
    this.pop();
  }

  pop(): void {
    this.lowestChange = Math.min(this.lowestChange, this.top--);
  }

  /** Hands the arrays to the next parse: allocating them costs as much as parsing a short input. */
  dispose(): void {
    if (this.states.length === 2 * BATCH) spareArrays = [this.states, this.tokenStarts, this.log];
  }

  private run(limit: number): FeedResult {
    for (;;) {
      if (this.top > this.maxDepth) return "too deep";
      const logLimit = this.makeRoom();
      this.loop(limit, logLimit);
      if (this.logged < logLimit) break;
      // A wrong token could otherwise unwind a deep stack again and again.
      if (this.terminal !== NO_TERMINAL && !TrialStack.of(this).accepts(this.terminal)) break;
    }
    const { terminal } = this;
    if (terminal === NO_TERMINAL) return "shifted";
    this.terminal = NO_TERMINAL;
    if (this.table.cells[this.state + terminal] === ACCEPT) return "accepted";
    this.undoReductions();
    // That undid the eager ones too, which hold whatever comes next.
    this.run(NO_LEXING);
    return "refused";
  }

  private loop(limit: number, logLimit: number): void {
    const { states, tokenStarts, log, table } = this;
    const { productions } = table;
    const cells = this.observer ? table.cells : table.unobservedCells();
    const { automaton, window } = this.lexer;
    const { rows } = automaton;
    const { units } = window;
    let { top, lowestChange, logged, terminal, start, end } = this;
    let state = states[top];
    while (logged < logLimit) {
      let action = cells[state + terminal];
      if (action === ERROR && terminal === NO_TERMINAL) {
        // This is `LexerAutomaton.run`, written out: even inlined, the call costs a sixth of the time.
        let lexerState = cells[state + LEXER_START];
        for (end = start; end < limit; ) {
          let unit = units[end];
          if (unit >= WIDE) {
            const after = automaton.stepWide(window, lexerState, end, limit);
            lexerState = automaton.stoppedIn;
            if (after === end) break;
            end = after;
            continue;
          }
          const next = rows[lexerState + unit];
          if (next === DEAD) break;
          end++;
          if (next < DEAD) {
            lexerState = -next;
            break;
          }
          if (next === lexerState) {
            for (; end < limit; end++) {
              unit = units[end];
              if (unit >= WIDE || rows[next + unit] !== next) break;
            }
          }
          lexerState = next;
        }
        const outcome = rows[lexerState + OUTCOME];
        if (outcome === NOT_PLAIN || end >= limit) break;
        if (outcome === SKIPPED) {
          start = end;
          continue;
        }
        terminal = outcome;
        action = cells[state + terminal];
      }
      if (action > 0) {
        log[logged] = terminal;
        log[logged + 1] = start;
        log[logged + 2] = end;
        states[++top] = state = action;
        tokenStarts[top] = start;
        start = end;
        terminal = NO_TERMINAL;
      } else if (action < ACCEPT) {
        const production = 2 * flipReduction(action);
        top += 1 - productions[production];
        if (top < lowestChange) lowestChange = top;
        log[logged] = action;
        log[logged + 1] = states[top];
        states[top] = state = cells[states[top - 1] + productions[production + 1]];
      } else {
        break;
      }
      logged += EVENT;
    }
    this.top = top;
    this.lowestChange = lowestChange;
    this.logged = logged;
    this.terminal = terminal;
    this.start = start;
    this.end = end;
  }

  /** Returns how far the log may be filled before the stack or the log itself could overflow. */
  private makeRoom(): number {
    if (this.logged + EVENT > this.log.length) {
      this.flushSettled();
      if (2 * this.logged > this.log.length) this.log = doubled(this.log);
    }
    const events = Math.min((this.log.length - this.logged) / EVENT, BATCH);
    while (this.top + events >= this.states.length) {
      this.states = doubled(this.states);
      this.tokenStarts = doubled(this.tokenStarts);
    }
    return this.logged + EVENT * Math.min(events, this.maxDepth + 1 - this.top);
  }

  private flushUpTo(end: number): void {
    const { log, logged } = this;
    if (end === 0 || this.isReplaying) return;
    this.logged -= end;
    this.isReplaying = true;
    this.observer?.replay(log, 0, end);
    this.isReplaying = false;
    if (end < logged) log.copyWithin(0, end, logged);
  }

  /** Reductions on a lookahead stay until it is shifted, and there may be any number of them. */
  private settledEnd(): number {
    const { log, retractable } = this;
    const end = this.afterLastShift();
    if (end > 0 && retractable?.[log[end - EVENT]]) return end - EVENT;
    return this.terminal === NO_TERMINAL ? this.logged : end;
  }

  private afterLastShift(): number {
    let end = this.logged;
    while (end > 0 && this.log[end - EVENT] < 0) end -= EVENT;
    return end;
  }

  private undoReductions(): void {
    const { log, states } = this;
    for (const end = this.afterLastShift(); this.logged > end; ) {
      this.logged -= EVENT;
      states[this.top] = log[this.logged + 1];
      this.top += this.table.productions[2 * flipReduction(log[this.logged])] - 1;
    }
  }
}

function doubled(array: Int32Array): Int32Array {
  const larger = new Int32Array(2 * array.length);
  larger.set(array);
  return larger;
}
