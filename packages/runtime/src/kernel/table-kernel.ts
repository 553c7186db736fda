import { DEAD, NOT_PLAIN, OUTCOME, SKIPPED } from "../lexer/automaton.ts";
import {
  ACCEPT,
  type ActionTable,
  bypassingCells,
  ERROR,
  flipReduction,
  LEXER_START,
  NO_TERMINAL,
} from "../lr/action-table.ts";
import type { Index, LexerState, LrState, TerminalId } from "../tables/ids.ts";
import { WIDE } from "../text/code-points.ts";
import type { TextWindow } from "../text/window.ts";
import {
  ACCEPTED,
  END,
  EVENT,
  type ExitReason,
  type Kernel,
  type KernelFactory,
  type KernelMemory,
  LOG_FULL,
  LOG_LIMIT,
  LOGGED,
  LOOKAHEAD,
  LOWEST_CHANGE,
  NEEDS_LEXER,
  REFUSED,
  START,
  TEXT_LIMIT,
  TOP,
} from "./kernel.ts";

/** The kernel that interprets the tables: the LR loop, fused with the lexer's fast path. */
class TableKernel implements Kernel {
  readonly #table: ActionTable;
  readonly #cells: Int32Array;

  constructor(table: ActionTable, cells = table.cells) {
    this.#table = table;
    this.#cells = cells;
  }

  run({ registers, states, tokenStarts, log }: KernelMemory, window: TextWindow): ExitReason {
    const cells = this.#cells;
    const { productions, automaton } = this.#table;
    const { rows } = automaton;
    const isAnchored = automaton.table.start !== automaton.table.lineStart;
    const { units } = window;
    const limit: Index = registers[TEXT_LIMIT];
    const logLimit = registers[LOG_LIMIT];
    let top = registers[TOP];
    let lowestChange = registers[LOWEST_CHANGE];
    let logged = registers[LOGGED];
    let terminal: TerminalId = registers[LOOKAHEAD];
    let start: Index = registers[START];
    let end: Index = registers[END];
    let state: LrState = states[top];
    while (logged < logLimit) {
      let action = cells[state + terminal];
      if (action === ERROR && terminal === NO_TERMINAL) {
        // This is `LexerAutomaton.matchPlain`, written out: even inlined, the call costs a sixth of
        // the time.
        let lexerState: LexerState = isAnchored
          ? this.#table.lexerStart(state, window, start)
          : cells[state + LEXER_START];
        for (end = start; end < limit; ) {
          let unit = units[end];
          if (unit >= WIDE) {
            const after = automaton.stepWide(window, lexerState, end, limit);
            lexerState = automaton.wideTarget;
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
        if (end >= limit) break;
        const outcome =
          rows[lexerState + OUTCOME] ||
          automaton.outcomeOf(automaton.plainRuleOf(lexerState, units[end]));
        if (outcome === NOT_PLAIN) break;
        if (outcome <= SKIPPED) {
          if (outcome < SKIPPED) {
            log[logged] = -outcome;
            log[logged + 1] = start;
            log[logged + 2] = end;
            logged += EVENT;
          }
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
    registers[TOP] = top;
    registers[LOWEST_CHANGE] = lowestChange;
    registers[LOGGED] = logged;
    registers[LOOKAHEAD] = terminal;
    registers[START] = start;
    registers[END] = end;
    if (logged >= logLimit) return LOG_FULL;
    if (terminal === NO_TERMINAL) return NEEDS_LEXER;
    return cells[state + terminal] === ACCEPT ? ACCEPTED : REFUSED;
  }
}

export const tableKernel: KernelFactory = (table) => new TableKernel(table);

/**
 * For a parse that has no observer: it leaves the reductions that only rename a symbol out of the
 * log.
 */
export const recognizerKernel: KernelFactory = (table) =>
  new TableKernel(table, bypassingCells(table));
