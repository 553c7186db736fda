/**
 * The LR table of one grammar version, unpacked into a dense array. As in the lexer, a state is the
 * index of its row, so an action or a goto is `cells[state + symbol]`.
 */

import { indexOfName } from "../errors/names.ts";
import { EMPTY_STATE, isSkipped, LexerAutomaton, type RuleSet } from "../lexer/automaton.ts";
import { ACCEPT_CODE, DEFAULT_REDUCTION_ROW, type Tables, USUAL_SHIFT } from "../tables/format.ts";
import type { Index, LexerState, LrState, RuleId, SymbolId, TerminalId } from "../tables/ids.ts";
import { checkTables } from "../tables/integrity.ts";
import { unpack } from "../tables/packing.ts";
import type { TextWindow } from "../text/window.ts";

/** A positive action is a shift to that state, and one below `ACCEPT` a reduction. */
export const ERROR = 0;
export const ACCEPT = -1;

/** Turns a production into its reduce action, and back. */
export function flipReduction(value: number): number {
  return -2 - value;
}

/** The cells before a row's symbols. */
const HEADER = 4;
/** In place of a lookahead. Its cell holds the state's default reduction, or else `ERROR`. */
export const NO_TERMINAL = -1;
/** The lexer's start states for the terminals of this row, once they have been needed. */
export const LEXER_START = -2;
export const LEXER_LINE_START = -3;
export const ROW_KIND = -4;

/**
 * The rules of the terminals that a state has an action for. Some of those may be refused after
 * their reductions, so the set can be too large: `Stack.exactRules` gives the exact one.
 */
export interface RowRules extends RuleSet {
  /** No rule is active for a lookahead alone, so the set is the exact one on every stack. */
  readonly isExact: boolean;
  /** A lookahead decides which blanks are skipped, so the set can mislead with no token refused. */
  readonly isUnsafe: boolean;
}

const cache = /* @__PURE__ */ new WeakMap<Tables, ActionTable[]>();

export class ActionTable {
  readonly cells: Int32Array;
  /** For each production, its length and its left-hand symbol. */
  readonly productions: Int32Array;
  readonly automaton: LexerAutomaton;
  /** The symbol by which each state is entered, by state number. */
  readonly entrySymbols: Int32Array;
  readonly width: number;
  /** A copy of `cells` that `bypassingCells` has made. It must learn the lexer's start states too. */
  bypassing: Int32Array | undefined = undefined;
  readonly #ruleSets: (RowRules | undefined)[];
  readonly #inactiveBlanks: number[][];
  readonly #ruleSetsByTerminals = new Map<string, RuleSet>();

  static of(tables: Tables, version?: string): ActionTable {
    let versions = cache.get(tables);
    if (!versions) {
      checkTables(tables);
      versions = [];
      cache.set(tables, versions);
    }
    const index = version === undefined ? 0 : indexOfName(tables.versions, version, "version");
    versions[index] ??= new ActionTable(tables, index);
    return versions[index];
  }

  private constructor(
    readonly tables: Tables,
    readonly version: number,
  ) {
    const { terminals, nonTerminals, productions } = tables;
    const [rowOfState] = unpack(tables.versions[version].rowOfState);
    this.automaton = LexerAutomaton.of(tables.lexer);
    this.width = HEADER + terminals.length + nonTerminals.length;
    this.cells = new Int32Array(rowOfState.length * this.width);
    this.entrySymbols = new Int32Array(rowOfState.length).fill(NO_TERMINAL);
    this.#inactiveBlanks = unpack(tables.inactiveBlanks ?? "");
    this.#ruleSets = new Array(rowOfState.length);
    this.productions = new Int32Array(2 * productions.length);
    productions.forEach((entry, production) => {
      this.productions[2 * production] = entry[1];
      this.productions[2 * production + 1] = terminals.length + entry[0];
    });
    this.#fill(rowOfState);
  }

  startState(start?: string): LrState {
    const { starts } = this.tables;
    if (starts.length === 0) {
      throw new RangeError("the spec has no productions: use a `Scanner` or a `Tokenizer` on it");
    }
    return this.stateAt(
      starts[start === undefined ? 0 : indexOfName(starts, start, "start")].state,
    );
  }

  entrySymbol(state: LrState): SymbolId {
    return this.entrySymbols[this.numberOf(state)];
  }

  /** The state in which the fast path begins a token at `index`. */
  lexerStart(state: LrState, window: TextWindow, index: Index): LexerState {
    return this.cells[state + (window.isLineStart(index) ? LEXER_LINE_START : LEXER_START)];
  }

  rowRules(state: LrState): RowRules {
    return this.#ruleSets[this.numberOf(state)] ?? this.#activate(state);
  }

  /** The rules that are active where exactly these terminals can come. The state picks the blanks. */
  rulesFor(terminals: readonly TerminalId[], state: LrState): RuleSet {
    // A character for each terminal: to print the numbers would cost more than to find them.
    const key = `${this.#inactiveBlanks[this.numberOf(state)]} ${String.fromCharCode(...terminals)}`;
    const ruleSet =
      this.#ruleSetsByTerminals.get(key) ??
      this.automaton.ruleSet(
        this.#rulesActiveWith(state, (terminal) => terminals.includes(terminal)),
      );
    this.#ruleSetsByTerminals.set(key, ruleSet);
    return ruleSet;
  }

  #activate(state: LrState): RowRules {
    const { cells } = this;
    const { rules } = this.tables.lexer;
    const active = this.#rulesActiveWith(state, (terminal) => cells[state + terminal] !== ERROR);
    const certain = this.#rulesActiveWith(state, (terminal) => cells[state + terminal] > 0);
    const skipping = (active: RuleId[]): string =>
      `${active.filter((rule) => rules[rule].kind !== "token" || rules[rule].verbatim)}`;
    const isUnsafe = skipping(active) !== skipping(certain);
    const ruleSet = {
      ...this.automaton.ruleSet(active),
      isExact: `${active}` === `${certain}`,
      isUnsafe,
    };
    for (const each of isUnsafe ? [] : [cells, this.bypassing]) {
      each?.set([ruleSet.lineStart, ruleSet.start], state + LEXER_LINE_START);
    }
    this.#ruleSets[this.numberOf(state)] = ruleSet;
    return ruleSet;
  }

  #rulesActiveWith(state: LrState, canCome: (terminal: TerminalId) => boolean): RuleId[] {
    const { rules, indentation } = this.tables.lexer;
    const inactive = this.#inactiveBlanks[this.numberOf(state)];
    const active = [...rules.keys()].filter(
      (rule) => (rules[rule].activeWith?.some(canCome) ?? true) && !inactive?.includes(rule),
    );
    if (!active.some((rule) => rules[rule].verbatim)) return active;
    return active.filter((rule) => !isSkipped(rules[rule]) && rule !== indentation?.newline);
  }

  #fill(rowOfState: readonly number[]): void {
    const { cells, tables } = this;
    const symbolSets = unpack(tables.symbolSets);
    const rows = unpack(tables.rows);
    const [usualTargets] = unpack(tables.usualTargets);
    rowOfState.forEach((rowIndex, number) => {
      const state = this.stateAt(number);
      const row = rows[rowIndex];
      cells[state + LEXER_START] = cells[state + LEXER_LINE_START] = EMPTY_STATE;
      cells[state + ROW_KIND] = row[0];
      for (let pair = 1; pair < row.length; pair += 2) {
        const code = row[pair + 1];
        const isShift = code === USUAL_SHIFT || (code !== ACCEPT_CODE && code % 2 === 0);
        let action = code === ACCEPT_CODE ? ACCEPT : flipReduction((code - 3) / 2);
        if (row[0] === DEFAULT_REDUCTION_ROW && !isShift) cells[state + NO_TERMINAL] = action;
        const gaps = symbolSets[row[pair]];
        for (let member = 0, symbol = 0; member < gaps.length; member++) {
          symbol += gaps[member];
          if (isShift) {
            const target = code === USUAL_SHIFT ? usualTargets[symbol] : (code - 2) / 2;
            this.entrySymbols[target] = symbol;
            action = this.stateAt(target);
          }
          cells[state + symbol] = action;
        }
      }
    });
  }

  stateAt(number: number): LrState {
    return HEADER + number * this.width;
  }

  numberOf(state: LrState): number {
    return ((state - HEADER) / this.width) | 0;
  }
}

/**
 * The cells for a parse that nobody observes. A shift or goto after which the symbol would at once be
 * reduced on its own leads straight to where that ends, which spares nearly half the reductions.
 */
export function bypassingCells(table: ActionTable): Int32Array {
  if (table.bypassing) return table.bypassing;
  const { cells, productions, width } = table;
  table.bypassing = cells.slice();
  for (let state = HEADER; state < cells.length; state += width) {
    for (let cell = state; cell < state + width - HEADER; cell++) {
      for (let target = cells[cell]; target > 0; ) {
        table.bypassing[cell] = target;
        const reduction = cells[target + NO_TERMINAL];
        if (reduction === ERROR || productions[2 * flipReduction(reduction)] !== 1) break;
        target = cells[state + productions[2 * flipReduction(reduction) + 1]];
      }
    }
  }
  return table.bypassing;
}
