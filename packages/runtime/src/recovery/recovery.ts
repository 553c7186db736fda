import type { Fault } from "../errors/parse-error.ts";
import { isSkipped } from "../lexer/lexer.ts";
import { AT_END } from "../lexer/status.ts";
import type { Engine, Recoverer } from "../parser/engine.ts";
import { END_TERMINAL } from "../tables/format.ts";
import { accountFor } from "./account.ts";
import { quotedTerminals } from "./broken-tokens.ts";
import { closeAll } from "./fallbacks.ts";
import { copyLayout } from "./layout-edits.ts";
import { type TokenAhead, TokensAhead } from "./lookahead.ts";
import { InputNeeded } from "./token-edits.ts";
import { Attempt } from "./trial.ts";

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
  /** Whether repairs are chosen on the input so far, without waiting for more. */
  private isProvisional = false;

  constructor(
    private readonly engine: Engine,
    private readonly strategy: Strategy,
  ) {
    engine.driver.retractable = quotedTerminals(engine.tables);
  }

  isWaiting(): boolean {
    const { base, limit, ended } = this.engine.window;
    return !ended && base + limit < this.awaitedOffset;
  }

  expected(): string[] {
    return this.trying(true, (error) => {
      let attempt = error;
      for (let errors = this.errorCount; !attempt.isAccepted; ) {
        let next = attempt.shift();
        if (!next && ++errors >= this.engine.maxErrors) return closeAll(attempt)?.expected() ?? [];
        next ??= this.strategy(attempt, this.budgetAt(attempt.position, error.stack.steps));
        if (!next) return [];
        attempt = next;
      }
      return attempt.expected();
    });
  }

  settle(): void {
    this.awaitedOffset = 0;
    this.isProvisional = true;
    this.engine.run();
    this.isProvisional = false;
  }

  recover(fault: Fault): boolean {
    const { engine } = this;
    const { lexer, window, driver, options, maxErrors } = engine;
    const { pardonedUntil } = window;
    const isLast = this.errorCount + 1 >= maxErrors;
    let path: Attempt[] | undefined;
    let retracts = false;
    try {
      this.trying(this.isProvisional, (error) => {
        path = this.choose(error, fault, isLast)?.path(error);
        retracts = path !== undefined && path.length > 0 && path[0].previous !== error;
      });
    } catch (error) {
      if (!(error instanceof InputNeeded)) throw error;
      // Each try starts over, so waiting for a quarter more keeps their sum linear.
      this.awaitedOffset = window.base + window.limit + 1 + (window.limit - lexer.start) / 4;
      window.pardonedUntil = pardonedUntil;
      return false;
    }
    if (retracts) {
      lexer.start = driver.heldEvents()[1];
      driver.retract();
    }
    driver.flush();
    if (!path) throw engine.errorFor(fault);
    this.errorCount++;
    const capNote = `this is error ${maxErrors} (\`maxErrors\`), so the rest of the input is skipped`;
    const notes = [...(fault.notes ?? []), ...(isLast ? [capNote] : [])];
    options.onError?.(engine.errorFor(accountFor({ ...fault, notes }, path)));
    for (const attempt of path) this.take(attempt);
    if (isLast) engine.shift(AT_END, END_TERMINAL);
    return true;
  }

  /** Runs trials from the parse as it stands, and then puts the lexer back. */
  private trying<T>(isProvisional: boolean, action: (error: Attempt) => T): T {
    const { lexer } = this.engine;
    const { start, layout, consumedOverrun } = lexer;
    const tokens = new TokensAhead(lexer, isProvisional);
    try {
      return action(Attempt.of(this.engine, tokens));
    } finally {
      tokens.isClosed = true;
      Object.assign(lexer, { start, layout, consumedOverrun });
    }
  }

  private choose(error: Attempt, fault: Fault, isLast: boolean): Attempt | undefined {
    const { window } = this.engine;
    if (isLast) return closeAll(error)?.stop();
    if (fault.kind === "encoding") {
      window.pardonedUntil = window.base + fault.end;
      if (fault.start > error.position || error.goesOn(1)) return error;
    }
    const chosen = this.strategy(error, this.budgetAt(error.position, 0));
    this.stepsSpent += error.stack.steps;
    return chosen;
  }

  private budgetAt(index: number, spentOnTrial: number): number {
    const earned = STEPS_IN_RESERVE + STEPS_EARNED_BY_UNIT * (this.engine.window.base + index);
    return Math.max(LEAST_STEPS, Math.min(MOST_STEPS, earned - this.stepsSpent - spentOnTrial));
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
        const { rule, terminal = END_TERMINAL, start, end, edits } = move.token;
        this.skipTo(start);
        lexer.end = end;
        if (move.action === "shift" && edits) {
          engine.shiftMadeUp(terminal, this.mendedText(move.token), true, end - start);
        } else if (move.action === "shift") {
          engine.shift(rule, terminal);
        }
        engine.keptLength = 0;
      }
    }
    lexer.start = position;
    lexer.layout = copyLayout(layout);
  }

  private mendedText({ start, end, edits = [] }: TokenAhead): string {
    const { window } = this.engine;
    let text = "";
    let index = start;
    for (const edit of edits) {
      text += window.slice(index, edit.start) + edit.text;
      index = edit.end;
    }
    return text + window.slice(index, end);
  }

  /** Goes over the blanks again, since a listener may want the comments among them. */
  private skipTo(index: number): void {
    const { lexer } = this.engine;
    while (lexer.start < index) {
      const rule = this.engine.match();
      if (rule < 0 || !isSkipped(lexer.automaton.rules[rule])) break;
      this.engine.skip(rule);
    }
    lexer.start = index;
  }
}
