/**
 * One parse, whether its input is whole or pushed. The driver races through the plain tokens; the
 * engine takes over for one token wherever it stops: at the end of a chunk, a comment, a line end
 * under indentation, a match that backs up, an application's hook, or an error.
 */

import { type Fault, type ParseError, parseErrorAt } from "../errors/parse-error.ts";
import { isSkipped, Lexer } from "../lexer/lexer.ts";
import { NEEDS_INPUT, NO_MATCH } from "../lexer/status.ts";
import type { Tables } from "../tables/format.ts";
import type { TextWindow } from "../text/window.ts";
import { ActionTable } from "./action-table.ts";
import { Brackets } from "./brackets.ts";
import { Control } from "./control.ts";
import { Driver, type FeedResult, type Observer } from "./driver.ts";
import { Evaluation } from "./evaluation.ts";
import type { Evaluator } from "./evaluator.ts";
import { MADE_UP, MadeUpToken } from "./made-up.ts";
import { Narration } from "./narration.ts";
import type { LeanParseOptions } from "./options.ts";
import { describeFault } from "./syntax-fault.ts";

const DEFAULT_MAX_DEPTH = 4_000_000;

/** What a `RecoveryPolicy` holds. The engine knows no more, so a bundle can leave recovery out. */
export type RecovererFactory = (engine: Engine) => Recoverer;

export interface Recoverer {
  /** Gets the parse past a fault. Returns false, having changed nothing, if it needs more input. */
  recover(fault: Fault): boolean;
  /** Whether it is not worth asking again yet. */
  isWaiting(): boolean;
}

export class Engine {
  readonly lexer: Lexer;
  readonly driver: Driver;
  readonly brackets: Brackets;
  readonly evaluation: Evaluation | undefined;
  readonly control: Control = new Control(this);
  isAccepted = false;
  /** The units before the lexer's position that a rule has kept for the next token's text. */
  keptLength = 0;
  private readonly madeUp = new MadeUpToken();
  private recoverer: Recoverer | undefined = undefined;

  constructor(
    readonly tables: Tables,
    readonly window: TextWindow,
    evaluator: Evaluator | undefined,
    readonly options: LeanParseOptions,
    tap?: (engine: Engine, evaluation: Evaluation) => Observer,
  ) {
    const { listener, maxDepth = DEFAULT_MAX_DEPTH } = options;
    const table = ActionTable.of(tables, options.version);
    this.lexer = new Lexer(tables.lexer, window, options.maxTokenLength);
    this.evaluation = evaluator && new Evaluation(tables, evaluator, window, this.madeUp);
    let observer = tap && this.evaluation ? tap(this, this.evaluation) : this.evaluation;
    if (listener?.shift || listener?.reduce) {
      observer = new Narration(tables, listener, window, this.madeUp, observer);
    }
    this.driver = new Driver(
      table,
      table.startState(options.start),
      this.lexer,
      observer,
      maxDepth,
    );
    this.brackets = new Brackets(this.driver, window);
  }

  /** Parses as far as the window allows. */
  run(): void {
    if (this.recoverer?.isWaiting()) return;
    const { driver, lexer } = this;
    const mayRace = this.options.onToken === undefined;
    do {
      if (mayRace && this.keptLength === 0 && !lexer.layout?.awaitsToken) {
        this.checkDepth(driver.race(lexer.shortcutLimit()));
      }
    } while (this.takeToken() && !this.isAccepted);
    driver.flush();
  }

  /** Lets the window forget the text that has been parsed. */
  release(): void {
    const count = this.window.droppable(this.lexer.start - this.keptLength);
    // Pinning brackets down may walk the whole stack, so it waits until that is paid for.
    if (count <= this.driver.top) return;
    this.brackets.pinDown();
    this.lexer.drop(count);
  }

  /** Parses the lexer's last match, or the end of input, as `terminal`. Returns false if refused. */
  shift(rule: number, terminal: number): boolean {
    const { lexer } = this;
    const result = this.checkDepth(
      this.driver.feed(terminal, lexer.start - this.keptLength, lexer.end),
    );
    if (result === "accepted") this.isAccepted = true;
    else if (result === "shifted" && rule >= 0) this.consume(rule);
    return result !== "refused";
  }

  /** Parses a token that is not in the input. Returns false if it is refused. */
  shiftMadeUp(terminal: number, text: string, isInserted: boolean): boolean {
    this.madeUp.text = text;
    this.madeUp.isInserted = isInserted;
    const result = this.checkDepth(this.driver.feed(terminal, this.lexer.start, MADE_UP));
    this.driver.flush();
    return result === "shifted";
  }

  /** Moves past the lexer's last match, which was of a blank or a comment. */
  skip(rule: number): void {
    const { lexer, window } = this;
    const { listener } = this.options;
    const { name, kind } = lexer.automaton.rules[rule];
    if (kind === "comment" && listener?.comment) {
      this.driver.flush();
      const start = lexer.start - this.keptLength;
      const text = window.slice(start, lexer.end);
      listener.comment(name, text, window.base + start, window.base + lexer.end);
    }
    this.consume(rule);
  }

  /** Gives up the symbol on top of the stack. */
  pop(): void {
    this.driver.flush();
    this.driver.top--;
    this.evaluation?.pop();
  }

  errorFor(fault: Fault): ParseError {
    return parseErrorAt(this.window, fault, this.options.file);
  }

  /** Deals with the next match. Returns false if that takes more input. */
  private takeToken(): boolean {
    const { driver, lexer } = this;
    const { rules } = lexer.automaton;
    const hasHook = this.options.onToken !== undefined;
    let rule = lexer.match(driver.table.activeRules(driver.state));
    if (rule >= 0 && isSkipped(rules[rule])) {
      this.skip(rule);
      return true;
    }
    // The hook sees an inactive token too: it may supply the one that is missing before it.
    if (rule === NO_MATCH && hasHook) rule = lexer.match(lexer.automaton.namingRules());
    if (rule === NEEDS_INPUT) return false;
    let terminal = lexer.terminalOf(rule);
    if (terminal === undefined) return this.fail();
    if (hasHook) terminal = this.control.consultHook(terminal);
    return terminal === undefined || this.shift(rule, terminal) || this.fail();
  }

  private consume(rule: number): void {
    const { lexer } = this;
    const { keepsText } = lexer.automaton.rules[rule];
    this.keptLength = keepsText ? this.keptLength + lexer.end - lexer.start : 0;
    lexer.consume(rule);
  }

  /** Throws or recovers. Returns false if either takes more input. */
  private fail(): boolean {
    this.driver.flush();
    const fault = describeFault(this);
    if (!fault) return false;
    const { recover } = this.options;
    if (!recover || fault.kind === "limit") throw this.errorFor(fault);
    this.recoverer ??= (recover.recoverer as RecovererFactory)(this);
    return this.recoverer.recover(fault);
  }

  private checkDepth(result: FeedResult): FeedResult {
    if (result !== "too deep") return result;
    const start = this.driver.position;
    const reason = `the input nests deeper than ${this.driver.maxDepth} symbols (\`maxDepth\`)`;
    throw this.errorFor({ kind: "limit", start, end: start, found: "", reason });
  }
}
