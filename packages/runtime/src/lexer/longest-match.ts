/**
 * The whole matching rule: longest match with backing up, trailing context and nesting, able to stop
 * at any unit and resume. `LexerAutomaton.run` is the shortcut for tokens that need none of it.
 */

import { REPLACEMENT_CHARACTER } from "../text/code-points.ts";
import { INCOMPLETE, INVALID, type TextWindow } from "../text/window.ts";
import {
  CONDITIONAL,
  DEAD,
  GOES_ON,
  INTERIOR,
  type LexerAutomaton,
  NO_RULE,
  WINNER,
} from "./automaton.ts";
import { MALFORMED, NEEDS_INPUT, NO_MATCH, TOO_LONG, UNCLOSED } from "./status.ts";
import { FAILS, SUCCEEDS, UNKNOWN, Verdicts } from "./verdicts.ts";

/** A scan in progress. It holds lengths and not indices, so the window may slide while it waits. */
interface Scan {
  readonly startState: number;
  readonly offset: number;
  state: number;
  length: number;
  /** The best match so far. */
  rule: number;
  matchState: number;
  matchLength: number;
  /** Open pairs, once a nesting rule has won. */
  depth: number;
  /** Whether the scan has passed the best match, into what may be an unfinished string or comment. */
  hasOverrun: boolean;
}

export class LongestMatch {
  /** The index after the match, or at which the scan met a fault. */
  end = 0;
  /** Whether the match was found by backing up from what may be an unfinished string or comment. */
  hasOverrun = false;
  readonly verdicts: Verdicts;
  /** The scans of a token and of a trailing context that last ran out of input. */
  private waitingToken: Scan | undefined = undefined;
  private waitingFollow: Scan | undefined = undefined;

  constructor(
    private readonly automaton: LexerAutomaton,
    private readonly window: TextWindow,
    private readonly maxLength: number,
  ) {
    this.verdicts = new Verdicts(automaton, window);
  }

  /** Whether text from `offset` on was read before, so that the shortcut would read it again. */
  hasRead(offset: number): boolean {
    return offset < this.verdicts.horizon || offset === this.waitingToken?.offset;
  }

  /** The rule that matches at `start`, or a status. */
  match(startState: number, start: number): number {
    const scan = this.resume(this.waitingToken, startState, start);
    let result = scan.depth === 0 ? this.scanToken(scan, start) : scan.rule;
    if (result >= 0 && this.automaton.rules[result].nesting) result = this.scanNesting(scan, start);
    if (result === NEEDS_INPUT) this.waitingToken = scan;
    else if (scan === this.waitingToken) this.waitingToken = undefined;
    this.end = start + (result >= 0 ? scan.matchLength : scan.length);
    this.hasOverrun = result >= 0 && scan.hasOverrun;
    return result;
  }

  private resume(waiting: Scan | undefined, state: number, start: number): Scan {
    const offset = this.window.base + start;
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

  private scanToken(scan: Scan, start: number): number {
    const { automaton, window, verdicts } = this;
    // A token is decided as soon as no rule can go on, without a look at the next character.
    while (automaton.rows[scan.state + GOES_ON] !== 0) {
      const codePoint = this.read(start + scan.length);
      if (codePoint === INCOMPLETE) return NEEDS_INPUT;
      if (codePoint === INVALID && !this.endsBeforeMalformed(scan)) return MALFORMED;
      const state = codePoint < 0 ? DEAD : automaton.step(scan.state, codePoint);
      if (state === DEAD) break;
      const length = scan.length + window.width;
      if (length > this.maxLength) return TOO_LONG;
      const isHopeless = verdicts.lookUp(state, start + length) === FAILS;
      let winner = automaton.rows[state + WINNER];
      if (winner === CONDITIONAL) winner = this.conditionalWinner(state, start + length);
      if (winner < NO_RULE) return winner;
      scan.state = state;
      scan.length = length;
      if (winner !== NO_RULE) {
        scan.rule = winner;
        scan.matchState = state;
        scan.matchLength = length;
        scan.hasOverrun = false;
      } else if (isHopeless || automaton.rows[state + INTERIOR] === 1) {
        scan.hasOverrun = true;
      }
      if (isHopeless) break;
    }
    verdicts.record(scan.matchState, start + scan.matchLength, start + scan.length, FAILS);
    return scan.rule;
  }

  /** Malformed bytes are inside a token, such as a comment, that U+FFFD would go on with. */
  private endsBeforeMalformed({ rule, state, length, matchLength }: Scan): boolean {
    const isMatched = rule >= 0 && matchLength === length;
    return isMatched && this.automaton.step(state, REPLACEMENT_CHARACTER) === DEAD;
  }

  /** The best rule of `state` whose trailing context allows it, or `NO_RULE`, or a status. */
  private conditionalWinner(state: number, index: number): number {
    for (const rule of this.automaton.rulesOf(state).matching) {
      const { follow } = this.automaton.rules[rule];
      if (!follow) return rule;
      const verdict = this.scanFollow(this.automaton.followStart(rule), index);
      if (verdict < 0) return verdict;
      if ((verdict === SUCCEEDS) !== follow.negated) return rule;
    }
    return NO_RULE;
  }

  /** Whether some match of a trailing context starts at `start`: a verdict, or a status. */
  scanFollow(startState: number, start: number): number {
    const { automaton, window, verdicts } = this;
    const scan = this.resume(this.waitingFollow, startState, start);
    if (scan === this.waitingFollow) this.waitingFollow = undefined;
    let verdict: number = UNKNOWN;
    while (verdict === UNKNOWN) {
      const codePoint = this.read(start + scan.length);
      if (codePoint === INCOMPLETE) {
        this.waitingFollow = scan;
        return NEEDS_INPUT;
      }
      scan.state = codePoint < 0 ? DEAD : automaton.step(scan.state, codePoint);
      if (scan.state === DEAD) {
        verdict = FAILS;
      } else {
        scan.length += window.width;
        if (scan.length > this.maxLength) return TOO_LONG;
        const matches = automaton.rows[scan.state + WINNER] !== NO_RULE;
        verdict = matches ? SUCCEEDS : verdicts.lookUp(scan.state, start + scan.length);
      }
    }
    verdicts.record(startState, start, start + scan.length, verdict);
    return verdict;
  }

  /** Extends a match of a nesting rule's opener to the closer that balances it. */
  private scanNesting(scan: Scan, start: number): number {
    const { open = "", close = "" } = this.automaton.rules[scan.rule].nesting ?? {};
    if (scan.depth === 0) {
      scan.depth = 1;
      scan.length = scan.matchLength;
    }
    while (scan.depth > 0) {
      const index = start + scan.length;
      const closer = this.lengthOf(close, index);
      const opener = closer === 0 ? this.lengthOf(open, index) : 0;
      if (closer === INCOMPLETE || opener === INCOMPLETE) return NEEDS_INPUT;
      const codePoint = this.read(index);
      if (codePoint < 0) return codePoint === INVALID ? MALFORMED : UNCLOSED;
      scan.depth += Math.sign(opener - closer);
      scan.length += closer || opener || this.window.width;
      if (scan.length > this.maxLength) return TOO_LONG;
    }
    scan.matchLength = scan.length;
    return scan.rule;
  }

  /** The units that `text` takes up if it stands at `start`, or else 0, or `INCOMPLETE`. */
  private lengthOf(text: string, start: number): number {
    let index = start;
    for (let at = 0; at < text.length; index += this.window.width) {
      const codePoint = this.read(index);
      if (codePoint !== text.codePointAt(at)) return codePoint === INCOMPLETE ? INCOMPLETE : 0;
      at += codePoint > 0xffff ? 2 : 1;
    }
    return index - start;
  }

  private read(index: number): number {
    const { window } = this;
    if (index < window.limit) return window.codePointAt(index);
    return window.ended ? PAST_THE_END : INCOMPLETE;
  }
}

const PAST_THE_END = -3;
