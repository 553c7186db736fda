/**
 * Owns the kernel's memory, and runs the kernel on it.
 *
 * The kernel calls no handler. It writes its shifts and reductions to a log, which an observer
 * replays in batches. So the loop stays small and monomorphic whatever the application does, and
 * reductions made on a token that turns out to be wrong can be undone before anyone has seen them.
 * That is what makes `expected` exact and gives recovery a clean stack, at no cost to input without
 * errors.
 *
 * No other class reads that memory. The others get the stack as a `Stack`.
 */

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
  REGISTERS,
  START,
  TEXT_LIMIT,
  TOP,
} from "../kernel/kernel.ts";
import { COMMENT } from "../lexer/automaton.ts";
import { type ActionTable, flipReduction, NO_TERMINAL } from "../lr/action-table.ts";
import { Stack } from "../lr/stack.ts";
import type { Index, LrState, Offset, RuleId, TerminalId } from "../tables/ids.ts";
import { doubled } from "../text/units.ts";
import type { TextWindow } from "../text/window.ts";
import { NO_TOKEN, type Observer } from "./observer.ts";

/** Events between two checks for room, so that the kernel needs only one. */
const BATCH = 1024;

/** A text limit before any index. */
export const NO_LEXING = -1;

/** In `tokenStarts`: the token has left the window. */
const GONE = -1;

/** The stack has outgrown its limit. This differs from each of the kernel's reasons. */
export const TOO_DEEP = -1;

export type Outcome = Exclude<ExitReason, typeof LOG_FULL> | typeof TOO_DEEP;

/** A token as the log has it. */
export type LoggedToken = readonly [terminal: TerminalId, start: Index, end: Index];

let spareMemory: KernelMemory | undefined;

export class Driver {
  table!: ActionTable;
  kernel!: Kernel;
  /**
   * By terminal, whether its shift is kept from the observer until the next one. Recovery can then
   * take back a string that has run past a lost quote.
   */
  retractable: readonly boolean[] | undefined = undefined;
  isReplaying = false;
  /** Describes the token in the log that ends in `MADE_UP`. Whoever feeds one flushes the log after it. */
  madeUp = NO_TOKEN;
  readonly #memory: KernelMemory;
  readonly #registers: Int32Array;
  readonly #window: TextWindow;
  readonly #observer: Observer | undefined;
  readonly #maxDepth: number;
  /** The last stack that was given out. Its slots below `LOWEST_CHANGE` are still right. */
  #stack!: Stack;
  /** By slot, the offsets of the opening brackets that are `GONE`. */
  readonly #goneOffsets: Offset[] = [];
  /** Whether a token has been refused after a long run of reductions. */
  #hasUnwound = false;

  constructor(
    stack: Stack,
    window: TextWindow,
    observer: Observer | undefined,
    public kernelFor: KernelFactory,
    maxDepth: number,
  ) {
    this.#memory = spareMemory ?? {
      registers: new Int32Array(REGISTERS),
      states: new Int32Array(2 * BATCH),
      tokenStarts: new Int32Array(2 * BATCH),
      log: new Int32Array(EVENT * BATCH),
    };
    spareMemory = undefined;
    this.#registers = this.#memory.registers.fill(0);
    this.#registers[LOOKAHEAD] = NO_TERMINAL;
    this.#window = window;
    this.#observer = observer;
    this.#maxDepth = maxDepth;
    this.#load(stack, false);
  }

  get state(): LrState {
    return this.#memory.states[this.#registers[TOP]];
  }

  /** Where the kernel stopped, or `MADE_UP` after such a token. */
  get position(): Index {
    return this.#registers[START];
  }

  /** The stack as it stands. Only the slots that have changed since the last call are copied. */
  stack(): Stack {
    const registers = this.#registers;
    const top = registers[TOP];
    let stack = this.#stack.pop(this.#stack.depth - Math.min(top, registers[LOWEST_CHANGE] - 1));
    while (stack.depth < top) {
      stack = new Stack(this.table, this.#memory.states[stack.depth + 1], stack);
    }
    registers[LOWEST_CHANGE] = top + 1;
    this.#stack = stack;
    return stack;
  }

  /**
   * Goes on with another stack. The observer can follow a pop, or a change of the stack's table.
   * Any other stack comes from another parse, and the places of its brackets are not known.
   */
  setStack(stack: Stack): void {
    this.flush();
    const isPop = this.stack().below === stack;
    if (isPop) this.#observer?.pop();
    if (stack.table !== this.table) this.#observer?.setTable?.(stack.table);
    this.#load(stack, isPop);
  }

  /**
   * Parses on from `start` while the tokens are plain and right. `position` is then at the first
   * that is not.
   */
  runFastPath(start: Index, limit: Index, kernel?: Kernel): Outcome {
    this.#registers[START] = start;
    return this.#run(limit, kernel);
  }

  /**
   * Parses one token, and makes the default reductions after it. A refused token changes nothing.
   * With a `limit`, the fast path goes on from there.
   */
  feed(terminal: TerminalId, start: Index, end: Index, limit = NO_LEXING): Outcome {
    const registers = this.#registers;
    registers[LOOKAHEAD] = terminal;
    registers[START] = start;
    registers[END] = end;
    return this.#run(limit);
  }

  logComment(rule: RuleId, start: Index, end: Index): void {
    const registers = this.#registers;
    if (registers[LOGGED] >= registers[LOG_LIMIT]) this.#makeRoom();
    const { log } = this.#memory;
    log[registers[LOGGED]++] = COMMENT + rule;
    log[registers[LOGGED]++] = start;
    log[registers[LOGGED]++] = end;
  }

  /** Shows the observer everything up to now. */
  flush(): void {
    this.#flushUpTo(this.#registers[LOGGED]);
  }

  /** Shows the observer all that cannot be undone any more. */
  flushSettled(): void {
    const registers = this.#registers;
    const end = this.#afterLastShift();
    if (end > 0 && this.retractable?.[this.#memory.log[end - EVENT]]) this.#flushUpTo(end - EVENT);
    // Reductions on a lookahead stay until it is shifted, and there may be any number of them.
    else this.#flushUpTo(registers[LOOKAHEAD] === NO_TERMINAL ? registers[LOGGED] : end);
  }

  /** The retractable token that `flushSettled` has left in the log, if any. */
  heldToken(): LoggedToken | undefined {
    const { log } = this.#memory;
    return this.#registers[LOGGED] > 0 ? [log[0], log[1], log[2]] : undefined;
  }

  /** Undoes the shift of the held token. */
  retract(): void {
    this.#undoReductions();
    this.#registers[LOGGED] -= EVENT;
    this.#load(this.stack().pop(1), true);
  }

  /** Where the opening bracket in a slot stands, even if its text has left the window. */
  bracketOffset(slot: number): Offset {
    const start = this.#memory.tokenStarts[slot];
    return start === GONE ? this.#goneOffsets[slot] : this.#window.base + start;
  }

  /**
   * Gets ready for the window to drop `count` units. That walks the whole stack, so it returns false
   * unless the units pay for it.
   */
  prepareToSlide(count: number): boolean {
    const { tokenStarts, log } = this.#memory;
    const top = this.#registers[TOP];
    if (count <= top) return false;
    for (let slot = 0; slot <= top; slot++) {
      this.#goneOffsets[slot] = this.bracketOffset(slot);
      tokenStarts[slot] = GONE;
    }
    // The indices of the held token, if there is one.
    log[1] -= count;
    log[2] -= count;
    return true;
  }

  /** Hands the memory to the next parse: allocating it costs as much as parsing a short input. */
  dispose(): void {
    if (this.#memory.states.length === 2 * BATCH) spareMemory = this.#memory;
  }

  #load(stack: Stack, isInMemory: boolean): void {
    this.#reserve(stack.depth);
    if (!isInMemory) this.#memory.states.set(stack.states());
    this.#registers[TOP] = stack.depth;
    this.#registers[LOG_LIMIT] = 0;
    this.#registers[LOWEST_CHANGE] = stack.depth + 1;
    this.#stack = stack;
    this.table = stack.table;
    this.kernel = this.kernelFor(stack.table);
  }

  #run(limit: Index, kernel = this.kernel): Outcome {
    const registers = this.#registers;
    let exit: ExitReason = LOG_FULL;
    while (exit === LOG_FULL) {
      if (registers[TOP] > this.#maxDepth) return TOO_DEEP;
      if (registers[LOGGED] >= registers[LOG_LIMIT]) this.#makeRoom();
      registers[TEXT_LIMIT] = limit;
      exit = kernel.run(this.#memory, this.#window);
      // Wrong tokens could unwind a deep stack again and again, so after one the others are checked.
      const isUnwinding =
        this.#hasUnwound && exit === LOG_FULL && registers[LOOKAHEAD] !== NO_TERMINAL;
      if (isUnwinding && !this.stack().accepts(registers[LOOKAHEAD])) exit = REFUSED;
    }
    if (exit === NEEDS_LEXER) return exit;
    registers[LOOKAHEAD] = NO_TERMINAL;
    if (exit === ACCEPTED) return exit;
    this.#hasUnwound ||= registers[LOGGED] - this.#afterLastShift() > EVENT * BATCH;
    this.#undoReductions();
    // That undid the default reductions too, which hold whatever comes next.
    this.#run(NO_LEXING);
    return REFUSED;
  }

  /**
   * Sets the log's limit, so that neither the stack nor the log itself can overflow before it. That
   * holds while only the kernel writes, so whoever else changes the log or the top zeroes the limit.
   */
  #makeRoom(): void {
    const memory = this.#memory;
    const registers = this.#registers;
    if (registers[LOGGED] + EVENT > memory.log.length) {
      this.flushSettled();
      if (2 * registers[LOGGED] > memory.log.length) memory.log = doubled(memory.log);
    }
    const top = registers[TOP];
    const events = Math.min((memory.log.length - registers[LOGGED]) / EVENT, BATCH);
    this.#reserve(top + events);
    registers[LOG_LIMIT] = registers[LOGGED] + EVENT * Math.min(events, this.#maxDepth + 1 - top);
  }

  #reserve(slot: number): void {
    const memory = this.#memory;
    while (slot >= memory.states.length) {
      memory.states = doubled(memory.states);
      memory.tokenStarts = doubled(memory.tokenStarts);
    }
  }

  #flushUpTo(end: number): void {
    if (end === 0 || this.isReplaying) return;
    const { log } = this.#memory;
    const logged = this.#registers[LOGGED];
    this.#registers[LOGGED] -= end;
    this.#registers[LOG_LIMIT] = 0;
    this.isReplaying = true;
    this.#observer?.replay(log, 0, end, this.madeUp);
    this.isReplaying = false;
    if (end < logged) log.copyWithin(0, end, logged);
  }

  /** A comment counts as a shift: nothing before it is undone. */
  #afterLastShift(): number {
    const { log } = this.#memory;
    let end = this.#registers[LOGGED];
    while (end > 0 && log[end - EVENT] < 0) end -= EVENT;
    return end;
  }

  #undoReductions(): void {
    const { log, states } = this.#memory;
    const registers = this.#registers;
    registers[LOG_LIMIT] = 0;
    for (const end = this.#afterLastShift(); registers[LOGGED] > end; ) {
      const top = registers[TOP];
      registers[LOGGED] -= EVENT;
      states[top] = log[registers[LOGGED] + 1];
      registers[LOWEST_CHANGE] = Math.min(registers[LOWEST_CHANGE], top);
      registers[TOP] += this.table.productions[2 * flipReduction(log[registers[LOGGED]])] - 1;
    }
  }
}

/** Has the driver run its kernel through another, in every grammar version. */
export function wrapKernel(
  driver: Driver,
  wrap: (kernel: Kernel, table: ActionTable) => Kernel,
): void {
  const { kernelFor } = driver;
  const wrapped: KernelFactory = (table) => wrap(kernelFor(table), table);
  driver.kernelFor = wrapped;
  driver.kernel = wrap(driver.kernel, driver.table);
}
