import type { Derivation } from "../glr/derivation.ts";
import { hasLineEnd } from "../glr/readings.ts";
import {
  ACCEPTED,
  END,
  EVENT,
  type ExitReason,
  type Kernel,
  type KernelMemory,
  LOG_FULL,
  LOG_LIMIT,
  LOGGED,
  LOOKAHEAD,
  LOWEST_CHANGE,
  NEEDS_LEXER,
  REFUSED,
  START,
  TOP,
} from "../kernel/kernel.ts";
import { COMMENT } from "../lexer/automaton.ts";
import { ACCEPT, ERROR, flipReduction, NO_TERMINAL } from "../lr/action-table.ts";
import type { Choices } from "../lr/choices.ts";
import type { Offset } from "../tables/ids.ts";
import type { TextWindow } from "../text/window.ts";
import { MADE_UP } from "./observer.ts";

/** What a general engine and its kernel tell each other. */
export interface Script {
  /** The events of the reading that has won, the last first. They are played down to `stop`. */
  readonly events: Derivation[];
  stop: number;
  /** Whether the event at `stop` is a made-up token. */
  endsMadeUp: boolean;
  /** The end of the last token that the kernel has shifted by itself, until the engine has seen it. */
  lastEnd: Offset | undefined;
}

/**
 * The kernel of a general grammar. It runs another, which refuses a token at a choice. Or, if the
 * script has events, it makes those, so that the driver and its observer see one plain LR parse.
 */
export class ScriptKernel implements Kernel {
  /** Whether the script has made only default reductions since its last shift. */
  private followsShift = true;

  constructor(
    private readonly kernel: Kernel,
    private readonly choices: Choices,
    private readonly script: Script,
  ) {}

  run(memory: KernelMemory, window: TextWindow): ExitReason {
    const { script } = this;
    if (script.events.length > script.stop) return this.play(memory, window.base);
    this.followsShift = true;
    const { registers, log, states } = memory;
    for (;;) {
      const from = registers[LOGGED];
      const exit = this.kernel.run(memory, window);
      let event = registers[LOGGED] - EVENT;
      while (event >= from && (log[event] >>> 0 >= COMMENT || log[event + 2] <= log[event + 1]))
        event -= EVENT;
      if (event >= from) script.lastEnd = window.base + log[event + 2];
      const choice =
        exit === ACCEPTED && this.choices.at(states[registers[TOP]], registers[LOOKAHEAD]);
      if (!choice) return exit;
      // Most choices only ask whether a token is on the line of the last, and most tokens are.
      const [action, other] = choice.onSameLine;
      const [start, end] = [registers[START], registers[END]];
      const isPlain = event >= from && action > 0 && other === undefined && end > start;
      // Under indentation, the kernel that counts brackets must see every shift.
      if (this.choices.table.automaton.table.indentation) return REFUSED;
      if (!isPlain || hasLineEnd(window, log[event + 2], start)) return REFUSED;
      event = registers[LOGGED];
      log[event] = registers[LOOKAHEAD];
      log[event + 1] = memory.tokenStarts[++registers[TOP]] = start;
      log[event + 2] = registers[START] = end;
      states[registers[TOP]] = action;
      registers[LOGGED] += EVENT;
      registers[LOOKAHEAD] = NO_TERMINAL;
      script.lastEnd = window.base + end;
    }
  }

  private play({ registers, states, tokenStarts, log }: KernelMemory, base: Offset): ExitReason {
    const { events, stop, endsMadeUp } = this.script;
    const { cells, productions } = this.choices.table;
    let top = registers[TOP];
    let logged = registers[LOGGED];
    for (; events.length > stop && logged < registers[LOG_LIMIT]; logged += EVENT) {
      if (this.followsShift && cells[states[top] + NO_TERMINAL] === ERROR) {
        this.followsShift = false;
        hoistComments(events);
      }
      const { code, start, end } = events.pop() as Derivation;
      log[logged] = code;
      if (code < 0) {
        const production = 2 * flipReduction(code);
        top += 1 - productions[production];
        if (top < registers[LOWEST_CHANGE]) registers[LOWEST_CHANGE] = top;
        log[logged + 1] = states[top];
        states[top] = cells[states[top - 1] + productions[production + 1]];
        continue;
      }
      log[logged + 1] = start - base;
      log[logged + 2] = endsMadeUp && events.length === stop ? MADE_UP : end - base;
      if (code >= COMMENT) continue;
      this.followsShift = true;
      const action = cells[states[top] + code];
      states[top + 1] = action === ACCEPT ? this.choices.shift(states[top], code) : action;
      tokenStarts[++top] = start - base;
    }
    registers[TOP] = top;
    registers[LOGGED] = logged;
    registers[LOOKAHEAD] = NO_TERMINAL;
    return events.length > stop ? LOG_FULL : NEEDS_LEXER;
  }
}

/**
 * A derivation has comments with the token after them. A kernel skips them before it reduces on that
 * token, and observers must see one order. So those after the next reductions move in front of these.
 */
function hoistComments(events: Derivation[]): void {
  let first = events.length;
  while (first > 0 && events[first - 1].code < 0) first--;
  let last = first;
  while (last > 0 && events[last - 1].code >= COMMENT) last--;
  if (last < first) for (const comment of events.splice(last, first - last)) events.push(comment);
}
