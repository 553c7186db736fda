import type { Index, LexerState, RuleId } from "../tables/ids.ts";
import { INCOMPLETE } from "../text/window.ts";
import { DEAD, type LexerAutomaton, NO_RULE, WINNER } from "./automaton.ts";
import { FAILS, SUCCEEDS, UNKNOWN } from "./memo-table.ts";
import { readCodePoint, resumeScan, type Scan, type ScanContext } from "./scan.ts";
import { NEEDS_INPUT, TOO_LONG, UNDECIDED } from "./status.ts";

/** Decides the conditions `r(?=s)`, `r(?!s)` and `r$`, by running the DFA of `s` after the match. */
export class TrailingContext {
  readonly #context: ScanContext;
  /** The scan that last ran out of input. */
  #waiting: Scan | undefined = undefined;

  constructor(context: ScanContext) {
    this.#context = context;
    const { automaton } = context;
    automaton.winnerBefore ??= winnerBefore.bind(undefined, automaton);
  }

  /** The best rule of `state` whose condition holds at `index`, or `NO_RULE`, or a status. */
  winner(state: LexerState, index: Index): RuleId {
    const { automaton } = this.#context;
    for (const rule of automaton.rulesOf(state).matching) {
      const { follow } = automaton.rules[rule];
      if (!follow) return rule;
      const outcome = this.scan(rule, index);
      if (outcome < 0) return outcome;
      if ((outcome === SUCCEEDS) !== follow.negated) return rule;
    }
    return NO_RULE;
  }

  /**
   * Whether some match of a rule's trailing context starts at `start`: `SUCCEEDS`, `FAILS` or a
   * status.
   */
  scan(rule: RuleId, start: Index): number {
    const { automaton, window, memo, maxLength } = this.#context;
    const scan = resumeScan(this.#waiting, followStart(automaton, rule), window.base + start);
    if (scan === this.#waiting) this.#waiting = undefined;
    let outcome: number = UNKNOWN;
    while (outcome === UNKNOWN) {
      const codePoint = readCodePoint(window, start + scan.length);
      if (codePoint === INCOMPLETE) {
        this.#waiting = scan;
        return NEEDS_INPUT;
      }
      scan.state = codePoint < 0 ? DEAD : automaton.step(scan.state, codePoint);
      if (scan.state === DEAD) {
        outcome = FAILS;
      } else {
        scan.length += window.width;
        if (scan.length > maxLength) return TOO_LONG;
        const matches = automaton.rows[scan.state + WINNER] !== NO_RULE;
        outcome = matches ? SUCCEEDS : (memo?.lookUp(scan.state, start + scan.length) ?? UNKNOWN);
      }
    }
    memo?.record(scan.startState, start, start + scan.length, outcome);
    return outcome;
  }
}

/** As `TrailingContext.winner`, from one ASCII character. `UNDECIDED` if that is not enough. */
function winnerBefore(automaton: LexerAutomaton, state: LexerState, unit: number): RuleId {
  for (const rule of automaton.rulesOf(state).matching) {
    const { follow } = automaton.rules[rule];
    if (!follow) return rule;
    const next = automaton.step(followStart(automaton, rule), unit);
    if (next !== DEAD && automaton.rows[next + WINNER] === NO_RULE) break;
    if ((next !== DEAD) !== follow.negated) return rule;
  }
  return UNDECIDED;
}

const followStarts = /* @__PURE__ */ new WeakMap<LexerAutomaton, LexerState[]>();

/** The start state of a rule's trailing context. In the tables, rule 0 marks where that matches. */
function followStart(automaton: LexerAutomaton, rule: RuleId): LexerState {
  let starts = followStarts.get(automaton);
  if (!starts) {
    starts = [];
    followStarts.set(automaton, starts);
  }
  starts[rule] ??= automaton.specialise(
    automaton.rules[rule].follow?.start ?? DEAD,
    new Set([0]),
    "follow",
  );
  return starts[rule];
}
