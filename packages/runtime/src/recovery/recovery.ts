import type { Engine, Recoverer } from "../engine/engine.ts";
import { type LeanParseOptions, limitOf } from "../engine/options.ts";
import { restoreState, saveState } from "../engine/parse-state.ts";
import type { Fault } from "../errors/parse-error.ts";
import { isSkipped } from "../lexer/automaton.ts";
import { LongestMatch } from "../lexer/longest-match.ts";
import { MemoTable } from "../lexer/memo-table.ts";
import { AT_END } from "../lexer/status.ts";
import { END_TERMINAL } from "../tables/format.ts";
import type { Index, Offset } from "../tables/ids.ts";
import { endsAfterSeparator, quotedTerminals } from "./broken-tokens.ts";
import { describeRepair } from "./describe-repair.ts";
import { closeAll } from "./fallbacks.ts";
import { type TokenAhead, TokensAhead } from "./lookahead.ts";
import { InputNeeded } from "./token-edits.ts";
import { Attempt } from "./trial.ts";

const DEFAULT_MAX_ERRORS = 1000;

/**
 * The steps that one search may take. To keep the time linear, searches draw on a reserve, which each
 * unit of input refills a little; so a quick run of errors gets fewer.
 */
const MOST_STEPS = 150_000;
const LEAST_STEPS = 2000;
const STEPS_IN_RESERVE = 1_500_000;
const STEPS_EARNED_BY_UNIT = 20;

/** The units of input that it takes to earn so many steps. */
function debtFor(steps: number): number {
  return Math.ceil(steps / STEPS_EARNED_BY_UNIT);
}

function budgetFor(debt: number): number {
  const reserve = STEPS_IN_RESERVE - STEPS_EARNED_BY_UNIT * debt;
  return Math.max(LEAST_STEPS, Math.min(MOST_STEPS, reserve));
}

export function maxErrorsOf(options: Pick<LeanParseOptions, "maxErrors">): number {
  return limitOf("maxErrors", options.maxErrors, DEFAULT_MAX_ERRORS);
}

/** Picks the attempt to go on from, within a budget of steps. */
export type Strategy = (error: Attempt, budget: number) => Attempt | undefined;

/** The parse at an error, and the moves from there that a strategy chose, if it found any. */
interface Choice {
  readonly error: Attempt;
  readonly path: readonly Attempt[] | undefined;
}

/** Recovery during one parse: asks a strategy for a way past each error, and takes the parse there. */
export class Recovery implements Recoverer {
  private readonly maxErrors: number;
  /** The offset that the input must reach before a strategy that ran out of it is asked again. */
  private awaitedOffset: Offset = 0;
  /** Whether repairs are chosen on the input so far, without waiting for more. */
  private isProvisional = false;

  constructor(
    private readonly engine: Engine,
    private readonly strategy: Strategy,
  ) {
    this.maxErrors = maxErrorsOf(engine.options);
    if (!engine.lexer.longest.memo) this.forgetScans();
    engine.driver.retractable = quotedTerminals(engine.tables);
  }

  /**
   * Handlers should not wait, least of all for the last token of a message. So a string is held only
   * in an unfinished input, and only if its closing quote stands where an opening one could.
   */
  reviewHeldToken(): void {
    const { driver, lexer, window } = this.engine;
    const held = driver.heldToken();
    if (!held || lexer.consumedOverrun?.end === window.base + held[2]) return;
    const mayHaveRunOn =
      endsAfterSeparator(window.units, held[1], held[2]) &&
      !this.engine.stack().accepts(END_TERMINAL);
    if (!mayHaveRunOn) driver.flush();
  }

  isWaiting(): boolean {
    const { base, limit, ended } = this.engine.window;
    return !ended && base + limit < this.awaitedOffset;
  }

  expected(): string[] {
    const { errorCount, repairDebt } = saveState(this.engine);
    return this.tryOut(true, (error) => {
      let attempt = error;
      for (let errors = errorCount; !attempt.isAccepted; ) {
        let next = attempt.shift();
        if (!next && ++errors >= this.maxErrors) return closeAll(attempt)?.expected() ?? [];
        next ??= this.strategy(
          attempt,
          budgetFor(repairDebt + debtFor(error.tokens.steps) + error.position - attempt.position),
        );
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
    const { lexer, window, driver, options } = engine;
    const { maxErrors } = this;
    const { errorCount, repairDebt } = saveState(engine);
    const isLast = errorCount + 1 >= maxErrors;
    let choice: Choice;
    try {
      choice = this.tryOut(this.isProvisional, (error) => {
        const path = (
          isLast ? closeAll(error)?.stop() : this.choose(error, fault, repairDebt)
        )?.path(error);
        return { error, path };
      });
    } catch (error) {
      if (!(error instanceof InputNeeded)) throw error;
      // The trials may have read the malformed bytes as U+FFFD, before they have been reported.
      if (fault.kind === "encoding") this.forgetScans();
      // Each try starts over, so waiting for a quarter more keeps their sum linear.
      this.awaitedOffset = window.base + window.limit + 1 + (window.limit - lexer.start) / 4;
      return false;
    }
    const { error, path } = choice;
    const from = path?.[0]?.previous ?? error;
    if (from !== error) driver.retract();
    driver.flush();
    if (!path) throw engine.errorFor(fault);
    restoreState(engine, {
      ...saveState(engine),
      offset: window.base + from.position,
      errorCount: errorCount + 1,
      repairDebt: repairDebt + debtFor(error.tokens.steps) + error.position - from.position,
    });
    if (fault.kind === "encoding") window.replacesMalformedBefore = window.base + fault.end;
    const capNote = `this is error ${maxErrors} (\`maxErrors\`), so the rest of the input is skipped`;
    const notes = [...(fault.notes ?? []), ...(isLast ? [[capNote]] : [])];
    const repaired = describeRepair({ ...fault, notes }, path);
    if (engine.faultRecorder) engine.faultRecorder.recovered(repaired);
    else options.onError?.(engine.errorFor(repaired));
    for (const attempt of path) this.take(attempt);
    if (isLast) engine.shift(AT_END, END_TERMINAL);
    return true;
  }

  /** Recovery matches again from each character of a broken token, so it always has a memo table. */
  private forgetScans(): void {
    const { lexer, window, features } = this.engine;
    lexer.longest = new LongestMatch(lexer.automaton, window, lexer.maxTokenLength, {
      ...features,
      memo: MemoTable,
    });
  }

  /** Runs trials from the parse as it stands. They move the lexer, so the state is then restored. */
  private tryOut<T>(isProvisional: boolean, action: (error: Attempt) => T): T {
    const { engine } = this;
    const tokens = new TokensAhead(engine.lexer, isProvisional);
    const error = Attempt.of(engine, tokens);
    const state = saveState(engine);
    try {
      return action(error);
    } finally {
      tokens.isClosed = true;
      restoreState(engine, state);
    }
  }

  private choose(error: Attempt, fault: Fault, repairDebt: number): Attempt | undefined {
    const { window } = this.engine;
    if (fault.kind === "encoding") {
      window.replacesMalformedBefore = window.base + fault.end;
      if (fault.start > error.position || error.goesOn(1)) return error;
    }
    return this.strategy(error, budgetFor(repairDebt));
  }

  /** Makes an attempt's last move for real. */
  private take({ move, position, indentation, sizes }: Attempt): void {
    const { engine } = this;
    const { lexer, tables } = engine;
    if (move?.action === "insert") {
      const { text, sample = "" } = tables.terminals[move.symbol];
      engine.shiftMadeUp(move.symbol, { text: text ?? sample, isInserted: true, length: 0 });
    } else if (move?.action === "shift" || move?.action === "delete") {
      const { rule, terminal = END_TERMINAL, start, end, edits } = move.token;
      this.skipTo(start);
      lexer.end = end;
      if (move.action === "shift" && edits) {
        const text = this.mendedText(move.token);
        engine.shiftMadeUp(terminal, { text, isInserted: true, length: end - start });
      } else if (move.action === "shift") {
        engine.shift(rule, terminal);
      }
      lexer.start = position;
    }
    const state = saveState(engine);
    const stack = move?.action === "pop" ? state.stack.pop(1) : state.stack;
    const keptLength = move && "token" in move ? 0 : state.keptLength;
    restoreState(engine, { ...state, stack, keptLength, indentation, sizes });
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
  private skipTo(index: Index): void {
    const { lexer } = this.engine;
    while (lexer.start < index) {
      const rule = this.engine.match();
      if (rule < 0 || !isSkipped(lexer.automaton.rules[rule])) break;
      this.engine.skip(rule);
    }
    lexer.start = index;
  }
}
