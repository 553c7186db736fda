/**
 * The LR stack everywhere outside the kernel: for recovery, for the terminals that can come next,
 * and in a saved parse state.
 *
 * A stack is an immutable linked list, so to split one is to keep a reference to it, and stacks
 * that come from the same one share all that they have not changed.
 *
 * What a parse without recovery never needs is a function and not a method, so a bundle can drop it.
 */

import type { RuleSet } from "../lexer/automaton.ts";
import { END_TERMINAL, type Tables } from "../tables/format.ts";
import type { LrState, SymbolId, TerminalId } from "../tables/ids.ts";
import { ACCEPT, ActionTable, ERROR, flipReduction, NO_TERMINAL } from "./action-table.ts";

/** `accepts` notes its outcome once in every 2⁵ slots that it unwinds. */
const MEMO_STRIDE_BITS = 5;

/** Counts the actions that are looked up, for a search that has a budget. */
export interface StepCounter {
  steps: number;
}

export class Stack {
  /** The number of symbols, which is also the slot of `state`. The start state is in slot 0. */
  readonly depth: number;
  /** Set by `hashOf`. */
  hash: number | undefined = undefined;
  /** Outcomes of `accepts` with one more state on top, by that state's cell for the terminal. */
  #memo: Map<number, boolean> | undefined;
  /** At an error, the lexer, the message and recovery all ask for these. */
  #expected: TerminalId[] | undefined;
  #expectedRules: RuleSet | undefined;

  constructor(
    readonly table: ActionTable,
    readonly state: LrState,
    readonly below?: Stack,
  ) {
    this.depth = below ? below.depth + 1 : 0;
  }

  /** The stack before any input. */
  static initial(tables: Tables, { version, start }: { version?: string; start?: string }): Stack {
    const table = ActionTable.of(tables, version);
    return new Stack(table, table.startState(start));
  }

  /** The symbol on top. */
  get symbol(): SymbolId {
    return this.table.entrySymbol(this.state);
  }

  pop(count: number): Stack {
    let stack: Stack = this;
    for (; count > 0 && stack.below; count--) stack = stack.below;
    return stack;
  }

  /**
   * Whether `terminal` would be shifted or accepted. Under a right-recursive list the answer lies at
   * the bottom of the stack, so it is noted along the way, and asking again takes few steps.
   */
  accepts(terminal: TerminalId): boolean {
    const { cells, productions } = this.table;
    const passed: [memo: Map<number, boolean>, cell: number][] = [];
    // As in `feed`, the top is only a state.
    let { below, state, depth } = this as Stack;
    let outcome: boolean | undefined;
    while (outcome === undefined) {
      const action = cells[state + terminal];
      if (action >= ACCEPT) {
        outcome = action !== ERROR;
        break;
      }
      const stride = depth >> MEMO_STRIDE_BITS;
      const at = 2 * flipReduction(action);
      below =
        productions[at] && below
          ? below.pop(productions[at] - 1)
          : new Stack(this.table, state, below);
      state = cells[below.state + productions[at + 1]];
      depth = below.depth + 1;
      if (depth >> MEMO_STRIDE_BITS >= stride) continue;
      below.#memo ??= new Map();
      outcome = below.#memo.get(state + terminal);
      passed.push([below.#memo, state + terminal]);
    }
    for (const [memo, cell] of passed) memo.set(cell, outcome);
    return outcome;
  }

  /** Exactly the terminals that can come next. The end of input is last. */
  expected(): readonly TerminalId[] {
    if (this.#expected) return this.#expected;
    const { cells, tables } = this.table;
    const count = tables.terminals.length;
    const expected: TerminalId[] = [];
    for (let next = 1; next <= count; next++) {
      const terminal = next < count ? next : END_TERMINAL;
      const hasAction = cells[this.state + terminal] !== ERROR && terminal !== tables.errorTerminal;
      if (hasAction && this.accepts(terminal)) expected.push(terminal);
    }
    this.#expected = expected;
    return expected;
  }

  expectedNames(): string[] {
    return this.expected().map((terminal) => this.table.tables.terminals[terminal].name);
  }

  expectedRules(): RuleSet {
    this.#expectedRules ??= this.table.rulesFor(this.expected(), this.state);
    return this.#expectedRules;
  }

  /** The rules that the lexer is to try next. Under GLR they can be more than the expected ones. */
  exactRules(): RuleSet {
    return this.expectedRules();
  }

  /** The states, from the bottom up. */
  states(): LrState[] {
    const states: LrState[] = [];
    for (let stack: Stack | undefined = this; stack; stack = stack.below) states.push(stack.state);
    return states.reverse();
  }
}

/**
 * The stack after the reductions on `terminal`, its shift and the default reductions that follow, as
 * the kernel would leave it. Undefined if the terminal is refused.
 */
export function feed(stack: Stack, terminal: TerminalId, counter?: StepCounter): Stack | undefined {
  const { table } = stack;
  const { cells, productions } = table;
  // Most reductions only replace the top, so it stays a bare state until something is put on it.
  let { below, state } = stack;
  let top: Stack | undefined = stack;
  for (let lookahead = terminal; ; top = undefined) {
    if (counter) counter.steps++;
    const action = cells[state + lookahead];
    if (action === ERROR && lookahead !== NO_TERMINAL) return undefined;
    if (action === ERROR || action === ACCEPT) return top ?? new Stack(table, state, below);
    const at = 2 * flipReduction(action);
    const length = action > 0 ? 0 : productions[at];
    below = length > 0 && below ? below.pop(length - 1) : (top ?? new Stack(table, state, below));
    state = action > 0 ? action : cells[below.state + productions[at + 1]];
    if (action > 0) lookahead = NO_TERMINAL;
  }
}

/** The same states, under the table of another version. */
export function withTable(stack: Stack, table: ActionTable): Stack {
  const [start, ...others] = stack.states();
  return others.reduce((below, state) => new Stack(table, state, below), new Stack(table, start));
}

export function sameStacks(first: Stack | undefined, second: Stack | undefined): boolean {
  for (; first && second && first !== second; first = first.below, second = second.below) {
    if (first.state !== second.state || first.table !== second.table) return false;
  }
  return first === second;
}

/** The same for equal stacks. It is kept on each, so only the new part of a stack is hashed. */
export function hashOf(top: Stack): number {
  const known = top.below?.hash;
  if (known !== undefined) top.hash ??= mixHash(known, top.state);
  if (top.hash !== undefined) return top.hash;
  const unhashed: Stack[] = [];
  let stack: Stack | undefined = top;
  for (; stack && stack.hash === undefined; stack = stack.below) unhashed.push(stack);
  let hash = stack?.hash ?? 0;
  for (const each of unhashed.reverse()) hash = each.hash = mixHash(hash, each.state);
  return hash;
}

export function mixHash(hash: number, value: number): number {
  const mixed = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + value;
  return Math.imul(mixed ^ (mixed >>> 13), 0x297a2d39);
}
