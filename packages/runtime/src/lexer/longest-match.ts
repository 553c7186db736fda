/**
 * The whole matching rule: longest match with backing up, trailing context and delimiters, able to stop
 * at any unit and resume. `LexerAutomaton.matchPlain` is the fast path for tokens that need none of it.
 */

import type { Index, LexerState, Offset, RuleId } from "../tables/ids.ts";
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
import type { LexerFeatures } from "./features.ts";
import { FAILS, type MemoTable } from "./memo-table.ts";
import { type Complaint, readCodePoint, resumeScan, type Scan, type ScanContext } from "./scan.ts";
import { MALFORMED, NEEDS_INPUT, TOO_LONG } from "./status.ts";
import type { TrailingContext } from "./trailing-context.ts";

export class LongestMatch implements ScanContext {
  /** The index after the match, or at which the scan met a fault. */
  end: Index = 0;
  /** Whether the match was found by backing up from what may be an unfinished string or comment. */
  hasOverrun = false;
  complaint: Complaint | undefined = undefined;
  readonly memo: MemoTable | undefined;
  readonly trailingContext: TrailingContext | undefined;
  /** The scan that last ran out of input. */
  #waiting: Scan | undefined;

  constructor(
    readonly automaton: LexerAutomaton,
    readonly window: TextWindow,
    readonly maxLength: number,
    readonly features: LexerFeatures,
  ) {
    this.memo = features.memo && new features.memo(automaton, window);
    this.trailingContext = features.trailingContext && new features.trailingContext(this);
  }

  /** Whether text from `offset` on was read before, so that the fast path would read it again. */
  hasRead(offset: Offset): boolean {
    return offset < (this.memo?.horizon ?? 0) || offset === this.#waiting?.offset;
  }

  /** The rule that matches at `start`, or a status. */
  match(startState: LexerState, start: Index): RuleId {
    const scan = resumeScan(this.#waiting, startState, this.window.base + start);
    let result = scan.depth === 0 ? this.#scanToken(scan, start) : scan.rule;
    if (result >= 0) {
      const { nesting, delimited } = this.automaton.rules[result];
      const scanOn = nesting ? this.features.nesting : delimited && this.features.delimited;
      if (scanOn) result = scanOn(this, scan, start);
    }
    if (result === NEEDS_INPUT) this.#waiting = scan;
    else if (scan === this.#waiting) this.#waiting = undefined;
    this.end = start + (result >= 0 ? scan.matchLength : scan.length);
    this.hasOverrun = result >= 0 && scan.hasOverrun;
    return result;
  }

  #scanToken(scan: Scan, start: Index): number {
    const { automaton, window, memo, trailingContext } = this;
    // A token is decided as soon as no rule can go on, without a look at the next character.
    while (automaton.rows[scan.state + GOES_ON] !== 0) {
      const codePoint = readCodePoint(window, start + scan.length);
      if (codePoint === INCOMPLETE) return NEEDS_INPUT;
      if (codePoint === INVALID && !this.#endsBeforeMalformed(scan)) return MALFORMED;
      const state = codePoint < 0 ? DEAD : automaton.step(scan.state, codePoint);
      if (state === DEAD) break;
      const length = scan.length + window.width;
      if (length > this.maxLength) return TOO_LONG;
      const isKnownToFail = memo?.lookUp(state, start + length) === FAILS;
      let winner = automaton.rows[state + WINNER];
      if (winner === CONDITIONAL && trailingContext)
        winner = trailingContext.winner(state, start + length);
      if (winner < NO_RULE) return winner;
      scan.state = state;
      scan.length = length;
      if (winner !== NO_RULE) {
        scan.rule = winner;
        scan.matchState = state;
        scan.matchLength = length;
        scan.hasOverrun = false;
      } else if (isKnownToFail || automaton.rows[state + INTERIOR] === 1) {
        scan.hasOverrun = true;
      }
      if (isKnownToFail) break;
    }
    memo?.record(scan.matchState, start + scan.matchLength, start + scan.length, FAILS);
    return scan.rule;
  }

  /** Malformed bytes are inside a token, such as a comment, that U+FFFD would go on with. */
  #endsBeforeMalformed({ rule, state, length, matchLength }: Scan): boolean {
    const isMatched = rule >= 0 && matchLength === length;
    return isMatched && this.automaton.step(state, REPLACEMENT_CHARACTER) === DEAD;
  }
}
