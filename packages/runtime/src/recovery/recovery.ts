import type { Fault } from "../errors/parse-error.ts";
import { isSkipped } from "../lexer/lexer.ts";
import type { Engine, Recoverer } from "../parser/engine.ts";
import { END_TERMINAL } from "../tables/format.ts";
import { accountFor } from "./account.ts";
import { closeAll } from "./fallbacks.ts";
import { copyLayout } from "./layout-edits.ts";
import { InputNeeded } from "./lookahead.ts";
import { Attempt } from "./trial.ts";

const DEFAULT_MAX_ERRORS = 1000;

/** The steps that one search may take. A quick run of errors gets fewer, to keep the time linear. */
const MOST_STEPS = 150_000;
const LEAST_STEPS = 2000;
const STEPS_IN_RESERVE = 1_500_000;
const STEPS_EARNED_BY_UNIT = 20;

/** Picks the attempt to go on from, within a budget of steps. */
export type Strategy = (error: Attempt, budget: number) => Attempt | undefined;

/** Recovery during one parse: asks a strategy for a way past each error, and takes the parse there. */
export class Recovery implements Recoverer {
  private errorCount = 0;
  private stepsSpent = 0;
  /** The offset that the input must reach before a strategy that ran out of it is asked again. */
  private awaitedOffset = 0;

  constructor(
    private readonly engine: Engine,
    private readonly strategy: Strategy,
  ) {}

  isWaiting(): boolean {
    const { base, limit, ended } = this.engine.window;
    return !ended && base + limit < this.awaitedOffset;
  }

  recover(fault: Fault): boolean {
    const { engine } = this;
    const { lexer, window, options } = engine;
    const { maxErrors = DEFAULT_MAX_ERRORS } = options;
    const { start, layout } = lexer;
    const { pardonedUntil } = window;
    const isLast = this.errorCount + 1 >= maxErrors;
    let chosen: Attempt | undefined;
    try {
      chosen = this.choose(fault, isLast);
    } catch (error) {
      if (!(error instanceof InputNeeded)) throw error;
      // Each try starts over, so waiting for a quarter more keeps their sum linear.
      this.awaitedOffset = window.base + window.limit + (window.limit - start) / 4;
      window.pardonedUntil = pardonedUntil;
      return false;
    } finally {
      lexer.start = start;
      lexer.layout = layout;
    }
    if (!chosen || this.errorCount++ > maxErrors) throw engine.errorFor(fault);
    const path = chosen.path();
    const capNote = `this is error ${maxErrors} (\`maxErrors\`), so the rest of the input is skipped`;
    const notes = [...(fault.notes ?? []), ...(isLast ? [capNote] : [])];
    options.onError?.(engine.errorFor(accountFor({ ...fault, notes }, path)));
    for (const attempt of path) this.take(attempt);
    return true;
  }

  private choose(fault: Fault, isLast: boolean): Attempt | undefined {
    const { window, lexer } = this.engine;
    const isInsideToken = fault.start > lexer.start;
    const error = Attempt.of(this.engine);
    if (isLast) return closeAll(error);
    if (fault.kind === "encoding") {
      window.pardonedUntil = window.base + fault.end;
      if (isInsideToken || error.goesOn(1)) return error;
    }
    const earned = STEPS_IN_RESERVE + STEPS_EARNED_BY_UNIT * (window.base + fault.start);
    const budget = Math.max(LEAST_STEPS, Math.min(MOST_STEPS, earned - this.stepsSpent));
    const chosen = this.strategy(error, budget);
    this.stepsSpent += error.stack.steps;
    return chosen;
  }

  /** Makes an attempt's last move for real. */
  private take({ move, position, layout }: Attempt): void {
    const { engine } = this;
    const { lexer, tables } = engine;
    switch (move?.action) {
      case "pop":
        engine.pop();
        break;
      case "insert": {
        const { text, sample = "" } = tables.terminals[move.symbol];
        engine.shiftMadeUp(move.symbol, text ?? sample, true);
        break;
      }
      case "shift":
      case "delete": {
        const { rule, terminal = END_TERMINAL, start, end } = move.token;
        this.skipTo(start);
        lexer.end = end;
        if (move.action === "shift") engine.shift(rule, terminal);
        engine.keptLength = 0;
      }
    }
    lexer.start = position;
    lexer.layout = copyLayout(layout);
  }

  /** Goes over the blanks again, since a listener may want the comments among them. */
  private skipTo(index: number): void {
    const { lexer, driver } = this.engine;
    while (lexer.start < index) {
      const rule = lexer.match(driver.table.activeRules(driver.state));
      if (rule < 0 || !isSkipped(lexer.automaton.rules[rule])) break;
      this.engine.skip(rule);
    }
    lexer.start = index;
  }
}
