/**
 * One parse, whether its input is whole or pushed. The driver races through the plain tokens; the
 * engine takes over for one token wherever it stops: at the end of a chunk, a comment, a line end
 * under indentation, a match that backs up, an application's hook, or an error.
 */

import { type Fault, type ParseError, parseErrorAt } from "../errors/parse-error.ts";
import type { RuleSet } from "../lexer/automaton.ts";
import { DEFAULT_MAX_TOKEN_LENGTH, isSkipped, Lexer } from "../lexer/lexer.ts";
import { AT_END, NEEDS_INPUT, NO_MATCH } from "../lexer/status.ts";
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
import { type LeanParseOptions, limitOf } from "./options.ts";
import { describeFault } from "./syntax-fault.ts";
import { TrialStack } from "./trial-stack.ts";

const DEFAULT_MAX_DEPTH = 4_000_000;
const DEFAULT_MAX_ERRORS = 1000;

/** The window may hold twice its longest token, and the driver keeps indices in 32 bits. */
const LONGEST_TOKEN = 1e9;

/** What a `RecoveryPolicy` holds. The engine knows no more, so a bundle can leave recovery out. */
export type RecovererFactory = (engine: Engine) => Recoverer;

export interface Recoverer {
  /** Gets the parse past a fault. Returns false, having changed nothing, if it needs more input. */
  recover(fault: Fault): boolean;
  /** Whether it is not worth asking again yet. */
  isWaiting(): boolean;
  /** While it waits: what could come after all the input so far, as that would be repaired now. */
  expected(): string[];
  /** While it waits: makes those repairs. */
  settle(): void;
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
  readonly maxErrors: number;
  readonly recoverer: Recoverer | undefined;
  /** The rules of exactly the terminals that can come next, if the next token has needed them. */
  private exactRules: RuleSet | undefined = undefined;

  constructor(
    readonly tables: Tables,
    readonly window: TextWindow,
    evaluator: Evaluator | undefined,
    readonly options: LeanParseOptions,
    tap?: (engine: Engine, evaluation: Evaluation) => Observer,
  ) {
    const { listener, recover } = options;
    const maxDepth = limitOf("maxDepth", options.maxDepth, DEFAULT_MAX_DEPTH);
    const maxLength = limitOf("maxTokenLength", options.maxTokenLength, DEFAULT_MAX_TOKEN_LENGTH);
    this.maxErrors = limitOf("maxErrors", options.maxErrors, DEFAULT_MAX_ERRORS);
    const table = ActionTable.of(tables, options.version);
    this.lexer = new Lexer(table.automaton, window, Math.min(maxLength, LONGEST_TOKEN));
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
    this.recoverer = recover ? (recover.recoverer as RecovererFactory)(this) : undefined;
  }

  /** Parses as far as the window allows. */
  run(): void {
    if (this.isAccepted || this.recoverer?.isWaiting()) return;
    const { driver, lexer } = this;
    const mayRace = this.options.onToken === undefined;
    do {
      if (mayRace && this.keptLength === 0 && !this.exactRules && !lexer.layout?.awaitsToken) {
        this.checkDepth(driver.race(lexer.shortcutLimit()));
      }
    } while (this.takeToken() && !this.isAccepted);
    if (this.isAccepted) driver.flush();
    else driver.flushSettled();
  }

  /** Lets the window forget the text that has been parsed. */
  release(): void {
    const held = this.driver.heldEvents();
    const count = this.window.droppable(held[1] ?? this.lexer.start - this.keptLength);
    // Pinning brackets down may walk the whole stack, so it waits until that is paid for.
    if (count <= this.driver.top) return;
    this.brackets.pinDown();
    this.lexer.drop(count);
    held[1] -= count;
    held[2] -= count;
  }

  /** Parses the lexer's last match, or the end of input, as `terminal`. Returns false if refused. */
  shift(rule: number, terminal: number): boolean {
    const { lexer } = this;
    const result = this.feed(terminal, lexer.start - this.keptLength, lexer.end);
    if (result === "accepted") this.isAccepted = true;
    else if (result === "shifted" && rule >= 0) this.consume(rule);
    return result !== "refused";
  }

  /** Parses a token that is not in the input. Returns false if it is refused. */
  shiftMadeUp(terminal: number, text: string, isInserted: boolean, length = 0): boolean {
    Object.assign(this.madeUp, { text, isInserted, length });
    const result = this.feed(terminal, this.lexer.start, MADE_UP);
    this.driver.flush();
    return result === "shifted";
  }

  /** Moves past the lexer's last match, which was of a blank or a comment. */
  skip(rule: number): void {
    const { lexer, window } = this;
    const { listener } = this.options;
    const { name, kind } = lexer.automaton.rules[rule];
    // Whether recovery may take back the last token must not depend on who is listening.
    if (kind === "comment" && (listener?.comment || this.recoverer)) this.driver.flush();
    if (kind === "comment" && listener?.comment) {
      const start = lexer.start - this.keptLength;
      const text = window.slice(start, lexer.end);
      listener.comment(name, text, window.base + start, window.base + lexer.end);
    }
    this.consume(rule);
  }

  /** Gives up the symbol on top of the stack. */
  pop(): void {
    this.driver.flush();
    this.driver.pop();
    this.evaluation?.pop();
    this.exactRules = undefined;
  }

  setTable(table: ActionTable): void {
    this.driver.flush();
    this.driver.table = table;
    this.driver.lowestChange = 0;
    this.exactRules = undefined;
  }

  /**
   * The next match, as the rules of exactly the terminals that can come would give it, unless the
   * parser goes on to refuse it.
   *
   * Finding those terminals takes a trial for each, so the rules of the state's row, which include
   * theirs, are tried first. If the winner among more rules can be shifted, it wins among fewer too.
   */
  match(): number {
    const { lexer, driver } = this;
    if (!this.exactRules) {
      const rule = lexer.match(driver.table.activeRules(driver.state));
      const isDecided = rule >= 0 ? !lexer.overrun : lexer.start === this.window.limit;
      if (isDecided && !driver.table.needsExactRules(driver.state)) return rule;
      this.exactRules = TrialStack.of(driver).activeRules();
    }
    return lexer.match(this.exactRules);
  }

  errorFor(fault: Fault): ParseError {
    return parseErrorAt(this.window, fault, this.options.file);
  }

  /** Deals with the next match. Returns false if that takes more input. */
  private takeToken(): boolean {
    const { driver, lexer } = this;
    const hasHook = this.options.onToken !== undefined;
    let rule = this.match();
    if (rule >= 0 && isSkipped(lexer.automaton.rules[rule])) {
      this.skip(rule);
      return true;
    }
    // The hook sees an inactive token too: it may supply the one that is missing before it.
    if (rule === NO_MATCH && hasHook) {
      rule = lexer.matchFirst([
        driver.table.activeRules(driver.state),
        lexer.automaton.namingRules(),
      ]);
    }
    if (rule === NEEDS_INPUT) return false;
    let terminal = lexer.terminalOf(rule);
    const isFinal = this.exactRules !== undefined || rule === AT_END;
    if (terminal !== undefined && !hasHook && this.shift(rule, terminal)) return true;
    if (
      !isFinal &&
      !(terminal !== undefined && hasHook && TrialStack.of(driver).accepts(terminal))
    ) {
      this.exactRules = TrialStack.of(driver).activeRules();
      return true;
    }
    if (terminal === undefined || !hasHook) return this.fail();
    terminal = this.control.consultHook(terminal);
    return terminal === undefined || this.shift(rule, terminal) || this.fail();
  }

  private feed(terminal: number, start: number, end: number): FeedResult {
    const result = this.checkDepth(this.driver.feed(terminal, start, end));
    if (result !== "refused") this.exactRules = undefined;
    return result;
  }

  private consume(rule: number): void {
    const { lexer } = this;
    const { keepsText } = lexer.automaton.rules[rule];
    this.keptLength = keepsText ? this.keptLength + lexer.end - lexer.start : 0;
    lexer.consume(rule);
  }

  /** Throws or recovers. Returns false if either takes more input. */
  private fail(): boolean {
    this.driver.flushSettled();
    const fault = describeFault(this);
    if (!fault) return false;
    if (this.recoverer && fault.kind !== "limit") return this.recoverer.recover(fault);
    this.driver.flush();
    throw this.errorFor(fault);
  }

  private checkDepth(result: FeedResult): FeedResult {
    if (result !== "too deep") return result;
    const start = this.driver.position;
    const reason = `the input nests deeper than ${this.driver.maxDepth} symbols (\`maxDepth\`)`;
    throw this.errorFor({ kind: "limit", start, end: start, found: "", reason });
  }
}
