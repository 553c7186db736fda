/**
 * The fast path of a grammar with significant indentation.
 *
 * The kernel takes everything within a line, brackets included, and stops at the line's end. From
 * there to the first token of the next line, the loop below does what the slow path would, but only
 * for plain matches that the parser accepts. Anything else it leaves to the engine.
 */

import {
  EVENT,
  type ExitReason,
  type Kernel,
  type KernelMemory,
  LOGGED,
  NEEDS_LEXER,
  REFUSED,
} from "../kernel/kernel.ts";
import type { LexerAutomaton } from "../lexer/automaton.ts";
import { isSkipped } from "../lexer/automaton.ts";
import type { IndentState } from "../lexer/indent-state.ts";
import type { Lexer } from "../lexer/lexer.ts";
import { UNDECIDED } from "../lexer/status.ts";
import type { Index } from "../tables/ids.ts";
import type { TextWindow } from "../text/window.ts";
import { type Driver, NO_LEXING, type Outcome, wrapKernel } from "./driver.ts";

/** Undefined if the grammar has no indentation. */
export function indentedPath(lexer: Lexer, driver: Driver): IndentedPath | undefined {
  return lexer.indentation && new IndentedPath(lexer, driver);
}

class IndentedPath {
  readonly #lexer: Lexer;
  readonly #driver: Driver;
  /** The brackets that are open. It is right only while `runFastPath` runs. */
  readonly #brackets = { depth: 0 };
  /** Where the last run stopped. */
  position: Index = 0;

  constructor(lexer: Lexer, driver: Driver) {
    this.#lexer = lexer;
    this.#driver = driver;
    const changes = depthChangesOf(lexer.automaton);
    wrapKernel(driver, (kernel) => new BracketCounter(kernel, changes, this.#brackets));
  }

  /** As `Driver.runFastPath`, and it moves the lexer's indentation on. */
  runFastPath(start: Index, limit: Index): Outcome {
    const lexer = this.#lexer;
    const driver = this.#driver;
    const brackets = this.#brackets;
    const { automaton, window } = lexer;
    let state = lexer.indentation as IndentState;
    let outcome: Outcome = NEEDS_LEXER;
    brackets.depth = state.depth;
    if (!state.awaitsToken) {
      outcome = driver.runFastPath(start, limit);
      start = driver.position;
    }
    for (;;) {
      if (brackets.depth !== state.depth) state = state.with({ depth: brackets.depth });
      if (outcome !== NEEDS_LEXER) break;
      const lexerState = driver.table.lexerStart(driver.state, window, start);
      const found = automaton.matchPlain(window, lexerState, start, limit, lexer);
      if (found === UNDECIDED) break;
      const rule = found >= 0 && isSkipped(automaton.rules[found]) ? found : state.nextRule(found);
      if (rule < 0) break;
      const { kind, terminal = 0 } = automaton.rules[rule];
      if (kind === "fault") break;
      if (kind !== "token") {
        if (kind === "comment") driver.logComment(rule, start, lexer.end);
        state = state.afterSkipped(rule, window.units, start, lexer.end);
        start = lexer.end;
        continue;
      }
      const end = rule === found ? lexer.end : start;
      const after = state.afterToken(rule, end === start);
      outcome = driver.feed(terminal, start, end, after.awaitsToken ? NO_LEXING : limit);
      if (outcome === REFUSED && driver.position === start) break;
      state = after;
      start = driver.position;
    }
    lexer.indentation = state;
    this.position = start;
    return outcome;
  }
}

/** Counts the brackets that another kernel shifts, so that it need not stop at them. */
class BracketCounter implements Kernel {
  constructor(
    private readonly kernel: Kernel,
    private readonly changes: Int8Array,
    private readonly brackets: { depth: number },
  ) {}

  run(memory: KernelMemory, window: TextWindow): ExitReason {
    const { registers, log } = memory;
    const { changes } = this;
    const from = registers[LOGGED];
    const exit = this.kernel.run(memory, window);
    let { depth } = this.brackets;
    for (let event = from, to = registers[LOGGED]; event < to; event += EVENT) {
      const code = log[event];
      if (code >>> 0 < changes.length) depth = Math.max(0, depth + changes[code]);
    }
    this.brackets.depth = depth;
    return exit;
  }
}

const depthChanges = /* @__PURE__ */ new WeakMap<LexerAutomaton, Int8Array>();

/** By terminal: 1 if it opens a bracket, and -1 if it closes one. */
function depthChangesOf(automaton: LexerAutomaton): Int8Array {
  let changes = depthChanges.get(automaton);
  if (!changes) {
    const { openers = [], closers = [] } = automaton.table.indentation ?? {};
    const terminals = automaton.rules.map(({ terminal = 0 }) => terminal);
    changes = new Int8Array(1 + terminals.reduce((a, b) => Math.max(a, b)));
    for (const rule of closers) changes[terminals[rule]] = -1;
    for (const rule of openers) changes[terminals[rule]] = 1;
    depthChanges.set(automaton, changes);
  }
  return changes;
}
