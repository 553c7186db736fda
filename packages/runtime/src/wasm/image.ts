/** A machine's memory, with the rows of a lexer in it. */

import {
  CONDITIONAL,
  DEAD,
  EMPTY_STATE,
  type LexerAutomaton,
  LOOPS_ON_WIDE,
  NO_RULE,
  transitionsOf,
  WINNER,
} from "../lexer/automaton.ts";
import type { LexerState, RuleId } from "../tables/ids.ts";
import { WIDE } from "../text/code-points.ts";
import * as map from "./memory-map.ts";
import { PAGE } from "./memory-map.ts";
import { ifAllowed } from "./policy.ts";

/** Rows that would lie further out stay empty, and their tokens are left to the tables. */
const LARGEST_MEMORY = 2048 * PAGE;

/**
 * To grow a memory detaches its buffer, and from then on V8 checks every typed array in the process for
 * that. So there is room at once for this many rows for each state of the DFA. Most grammars need two.
 */
const ROWS_BY_STATE = 8;
const MOST_ROWS_AT_ONCE = 8192;

export abstract class Image {
  readonly memory: WebAssembly.Memory;
  /** Replaced when the memory grows. */
  words!: Int32Array;
  bytes!: Uint8Array;

  /** The lexer's rows come last, since the automaton gets more states as they are needed. */
  constructor(
    readonly automaton: LexerAutomaton,
    private readonly lexerRows: number,
  ) {
    const rows = Math.min(ROWS_BY_STATE * automaton.accepts.length, MOST_ROWS_AT_ONCE);
    const initial = Math.ceil((lexerRows + map.LEXER_ROW_SIZE * rows) / PAGE);
    this.memory = new WebAssembly.Memory({ initial, maximum: LARGEST_MEMORY / PAGE });
    this.#view();
  }

  /** Four times the code of a plain token of this rule, plus its flag. */
  protected abstract endingOf(rule: RuleId): number;

  /** Fills the row at an address. Returns false if there was nothing to do. */
  fillLexerRow(address: number): boolean {
    const isEmpty = address > 0 && this.bytes[address + map.LEXER_ROW_IS_FILLED] === 0;
    if (isEmpty) this.#fill(address);
    return isEmpty;
  }

  #fill(address: number): void {
    const { automaton } = this;
    const state = automaton.stateAt((address - this.lexerRows) / map.LEXER_ROW_SIZE);
    // Most units share their transition. Only a token's end can depend on the unit itself.
    const known = new Map<number, number>();
    const isConditional = automaton.rows[state + WINNER] === CONDITIONAL;
    const transitions = transitionsOf(automaton, state).slice(0, WIDE);
    const wideCell = this.#wideCellOf(state);
    const cells = transitions.map((next, unit) => {
      const cell = known.get(next) ?? this.#cellOf(state, unit);
      if (next !== DEAD || !isConditional) known.set(next, cell);
      return cell;
    });
    const { words, bytes } = this;
    words.set(cells, address / map.WORD);
    words.fill(wideCell, address / map.WORD + WIDE, address / map.WORD + map.SENTINEL);
    if (automaton.rows[state + LOOPS_ON_WIDE] === 1) {
      bytes.fill(map.SENTINEL - WIDE, address + map.WIDE_LOOPS, address + map.WIDE_LOOPS + 16);
    }
    for (let unit = 0; unit < WIDE; unit++) {
      if (transitions[unit] === state) continue;
      bytes[address + map.LOOP_STOPS + (unit & 0x0f)] |= 1 << (unit >> 4);
    }
    bytes[address + map.HAS_ONE_RULE] = Number(automaton.rulesOf(state).live.length === 1);
    bytes[address + map.LEXER_ROW_IS_FILLED] = 1;
  }

  lexerRowOf(state: LexerState): number {
    const address = this.lexerRows + map.LEXER_ROW_SIZE * this.automaton.numberOf(state);
    const shortfall = address + map.LEXER_ROW_SIZE - this.bytes.length;
    if (shortfall <= 0) return address;
    if (ifAllowed(() => this.memory.grow(Math.ceil(shortfall / PAGE) + 2)) === undefined) return 0;
    this.#view();
    return address;
  }

  #cellOf(state: LexerState, unit: number): number {
    const { automaton } = this;
    const next = automaton.rows[state + unit];
    if (next === DEAD) {
      const isUnmatched = state !== EMPTY_STATE && automaton.rows[state + WINNER] === NO_RULE;
      return isUnmatched ? map.TOKEN_ENDS : this.#ending(automaton.plainRuleOf(state, unit), 0);
    }
    const target = automaton.step(state, unit);
    const flags =
      map.TAKES_BYTE | (automaton.rulesOf(target).live.length > 1 ? 0 : map.HAS_NO_RIVAL);
    const ending = next < DEAD ? this.#ending(automaton.plainRuleOf(target), flags) : 0;
    if (ending !== 0) return ending;
    const address = this.lexerRowOf(target);
    return address > 0 && this.#loops(target) ? address | map.LOOPS : address;
  }

  /**
   * The code decodes nothing. So it can meet a character beyond ASCII only where all of those end the
   * token, or all lead to a state that takes the rest of their bytes.
   */
  #wideCellOf(state: LexerState): number {
    const { automaton } = this;
    const [next, ...others] = transitionsOf(automaton, state).subarray(WIDE);
    if (others.some((other) => other !== next)) return 0;
    const isTaken =
      next > DEAD && automaton.rows[automaton.step(state, WIDE) + LOOPS_ON_WIDE] === 1;
    return next === DEAD || isTaken ? this.#cellOf(state, WIDE) : 0;
  }

  #ending(rule: RuleId, flags: number): number {
    return rule < 0 ? 0 : map.TOKEN_ENDS | this.endingOf(rule) | flags;
  }

  #loops(state: LexerState): boolean {
    return transitionsOf(this.automaton, state).includes(state);
  }

  #view(): void {
    this.words = new Int32Array(this.memory.buffer);
    this.bytes = new Uint8Array(this.memory.buffer);
  }
}
