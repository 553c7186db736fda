/**
 * One parse, whether its input is whole or pushed.
 *
 * Most tokens take the fast path, which is the kernel's loop. The engine takes over for one token
 * wherever the kernel stops: at the end of a chunk, a match that backs up, an application's hook, or
 * an error. That is the slow path.
 */

import { type Fault, type ParseError, type Place, parseErrorAt } from "../errors/parse-error.ts";
import { ACCEPTED, REFUSED } from "../kernel/kernel.ts";
import { tableKernel } from "../kernel/table-kernel.ts";
import type { RuleSet } from "../lexer/automaton.ts";
import { isSkipped } from "../lexer/automaton.ts";
import { DEFAULT_MAX_TOKEN_LENGTH, Lexer } from "../lexer/lexer.ts";
import { NEEDS_INPUT, NO_MATCH } from "../lexer/status.ts";
import { Stack } from "../lr/stack.ts";
import type { Tables } from "../tables/format.ts";
import type { Index, Offset, RuleId, TerminalId } from "../tables/ids.ts";
import type { TextWindow } from "../text/window.ts";
import { Driver, type Outcome, TOO_DEEP } from "./driver.ts";
import type { Features } from "./features.ts";
import { MADE_UP, type MadeUpToken, type Observer } from "./observer.ts";
import { type LeanParseOptions, limitOf } from "./options.ts";
import { describeFault } from "./syntax-fault.ts";

const DEFAULT_MAX_DEPTH = 4_000_000;

/** The window may hold twice its longest token, and the kernel keeps indices in 32 bits. */
const LONGEST_TOKEN = 1e9;

/** What a `RecoveryPolicy` holds. The engine knows no more, so a bundle can leave recovery out. */
export interface RecovererFactory {
  create(engine: Engine): Recoverer;
}

export interface Recoverer {
  /** Gets the parse past a fault. Returns false, having changed nothing, if it needs more input. */
  recover(fault: Fault): boolean;
  /** Shows the observer the token that the driver holds back, unless that may be a broken one. */
  reviewHeldToken(): void;
  /** Whether it has asked for more input than has arrived since. */
  isWaiting(): boolean;
  /** While it waits: what could come after all the input so far, as that would be repaired now. */
  expected(): string[];
  /** While it waits: makes those repairs. */
  settle(): void;
}

/** Gives the terminal to parse the lexer's last match as, or undefined to have it matched again. */
export type TokenHook = (terminal: TerminalId) => TerminalId | undefined;

/** Takes the faults of a parse whose window does not know where it is in the text. */
export interface FaultRecorder {
  recovered(fault: Fault): void;
  /** The error to throw for a fault that ends the parse. */
  fatal(fault: Fault): ParseError;
}

export interface FastPath {
  /** Parses on from `start` while the tokens are plain and right, and end before `limit`. */
  runFastPath(start: Index, limit: Index): Outcome;
  /** Where it stopped. */
  readonly position: Index;
}

/** Puts a faster path in front of the usual one. The engine knows no more of WebAssembly. */
export type FastPathFactory = (
  engine: Engine,
  usual: FastPath,
  observer: Observer | undefined,
) => FastPath;

export class Engine {
  readonly lexer: Lexer;
  readonly driver: Driver;
  fastPath: FastPath;
  protected readonly maxDepth: number;
  readonly recoverer: Recoverer | undefined;
  hook: TokenHook | undefined = undefined;
  faultRecorder: FaultRecorder | undefined = undefined;
  beforeSlide: (() => void) | undefined = undefined;
  isAccepted = false;
  /** These three belong to the `ParseState`, as do the driver's stack and the lexer's place. */
  keptLength = 0;
  errorCount = 0;
  repairsPaidAt: Offset = 0;
  /** The rules of exactly the terminals that can come next, once the next token has needed them. */
  #exactRules: RuleSet | undefined;
  /** Whether a token has been refused, and it takes more input to report or repair that. */
  #isAtFault = false;
  /** Where the last match that could not come ended. Before it, such a match could be made again. */
  #exactBefore: Offset = 0;

  constructor(
    readonly tables: Tables,
    readonly window: TextWindow,
    readonly options: LeanParseOptions,
    observer: Observer | undefined,
    readonly features: Features,
  ) {
    const { recover } = options;
    const maxLength = limitOf("maxTokenLength", options.maxTokenLength, DEFAULT_MAX_TOKEN_LENGTH);
    this.maxDepth = limitOf("maxDepth", options.maxDepth, DEFAULT_MAX_DEPTH);
    const kernelFor = (!observer && features.recognizerKernel) || tableKernel;
    const stack = Stack.initial(tables, options);
    this.lexer = new Lexer(
      stack.table.automaton,
      window,
      Math.min(maxLength, LONGEST_TOKEN),
      features,
    );
    this.driver = new Driver(stack, window, observer, kernelFor, this.maxDepth);
    this.fastPath = features.indentedPath?.(this.lexer, this.driver) ?? this.driver;
    this.recoverer = recover ? (recover.recoverer as RecovererFactory).create(this) : undefined;
  }

  stack(): Stack {
    return this.driver.stack();
  }

  setStack(stack: Stack): void {
    if (stack === this.driver.stack()) return;
    this.driver.setStack(stack);
    this.#exactRules = undefined;
    this.#isAtFault = false;
  }

  /**
   * Parses to the end, or to the end of the first match that reaches `until`. Returns false if it
   * needs more input for that.
   */
  run(until: Index = Infinity): boolean {
    if (this.recoverer?.isWaiting()) return false;
    const { driver, lexer } = this;
    let hasInput = true;
    while (hasInput && !this.isAccepted && lexer.start < until) {
      if (this.mayTakeFastPath()) {
        const limit = Math.min(lexer.fastPathLimit(), until);
        this.checkDepth(this.fastPath.runFastPath(lexer.start, limit));
        lexer.start = this.fastPath.position;
      }
      hasInput = this.#isAtFault ? this.fail() : this.takeToken();
    }
    if (this.isAccepted) driver.flush();
    else this.#flushSettled();
    return hasInput;
  }

  /** A fast path that does not run the driver's own kernel tells where its last token ended. */
  noteTokenEnd?(offset: Offset): void;

  /** Lets the window forget the text that has been parsed, or else the text before `index`. */
  release(index = this.tokenStart): void {
    const count = this.window.droppable(this.driver.heldToken()?.[1] ?? index);
    if (!this.driver.prepareToSlide(count)) return;
    this.beforeSlide?.();
    this.lexer.drop(count);
  }

  /** Where the text of the lexer's last match starts, with any that an earlier rule kept. */
  get tokenStart(): Index {
    return this.lexer.start - this.keptLength;
  }

  /**
   * The next match. Unless the parser goes on to refuse it, it is what the rules of exactly the
   * terminals that can come would give.
   *
   * Finding those terminals takes a trial for each, so the rules of the state's row, which include
   * theirs, are tried first. If the winner among more rules can be shifted, it wins among fewer too.
   */
  match(): RuleId {
    const { lexer, driver } = this;
    if (!this.#needsExactRules()) {
      const rules = driver.table.rowRules(driver.state);
      const rule = lexer.match(rules);
      const isDecided = rule >= 0 ? !lexer.overrun : lexer.start === this.window.limit;
      if (isDecided ? !rules.isUnsafe : rules.isExact) return rule;
    }
    this.#exactRules ??= driver.stack().exactRules();
    return lexer.match(this.#exactRules);
  }

  /** Parses the lexer's last match, or the end of input, as `terminal`. Returns false if refused. */
  shift(rule: RuleId, terminal: TerminalId): boolean {
    const outcome = this.feed(terminal, this.tokenStart, this.lexer.end);
    if (outcome === REFUSED) return false;
    this.#exactRules = undefined;
    if (outcome === ACCEPTED) this.isAccepted = true;
    else if (rule >= 0) this.#consume(rule);
    return true;
  }

  /** Parses a token that is not in the input, and that can come. */
  shiftMadeUp(terminal: TerminalId, token: MadeUpToken): void {
    this.#exactRules = undefined;
    this.#isAtFault = false;
    this.driver.madeUp = token;
    this.feed(terminal, this.lexer.start, MADE_UP);
    this.driver.flush();
  }

  /** Gives one token to the parser, and leaves the lexer where it is. */
  feed(terminal: TerminalId, start: Index, end: Index): Outcome {
    return this.checkDepth(this.driver.feed(terminal, start, end));
  }

  locateBracket(slot: number): Place {
    const { driver, window } = this;
    return { ...window.locate(driver.bracketOffset(slot) - window.base), slot };
  }

  /** Moves past the lexer's last match, which was of a blank or a comment. */
  skip(rule: RuleId): void {
    const { lexer } = this;
    const isComment = lexer.automaton.rules[rule].kind === "comment";
    if (isComment) this.driver.logComment(rule, this.tokenStart, lexer.end);
    this.#consume(rule);
  }

  errorFor(fault: Fault): ParseError {
    return this.faultRecorder?.fatal(fault) ?? parseErrorAt(this.window, fault, this.options.file);
  }

  protected mayTakeFastPath(): boolean {
    return this.keptLength === 0 && !this.#needsExactRules() && !this.hook && !this.#isAtFault;
  }

  /** The slow path: deals with the next match. Returns false if that takes more input. */
  protected takeToken(): boolean {
    const { driver, lexer, hook } = this;
    let rule = this.match();
    if (rule >= 0 && isSkipped(lexer.automaton.rules[rule])) {
      this.skip(rule);
      return true;
    }
    // The hook sees an inactive token too: it may supply the one that is missing before it.
    if (rule === NO_MATCH && hook) {
      rule = lexer.matchFirst([driver.table.rowRules(driver.state), lexer.automaton.allRules()]);
    }
    if (rule === NEEDS_INPUT) return false;
    const terminal = lexer.terminalOf(rule);
    const canCome =
      terminal !== undefined &&
      (hook ? driver.stack().accepts(terminal) : this.shift(rule, terminal));
    if (!canCome && !this.#exactRules) {
      this.#exactRules = driver.stack().exactRules();
      this.#exactBefore = this.window.base + lexer.end;
      return true;
    }
    if (!hook || terminal === undefined) return canCome || this.fail();
    const chosen = hook(terminal);
    return chosen === undefined || this.shift(rule, chosen) || this.fail();
  }

  #needsExactRules(): boolean {
    return !!this.#exactRules || this.window.base + this.lexer.start < this.#exactBefore;
  }

  #consume(rule: RuleId): void {
    const { lexer } = this;
    const { keepsText } = lexer.automaton.rules[rule];
    this.keptLength = keepsText ? this.keptLength + lexer.end - lexer.start : 0;
    lexer.consume(rule);
  }

  /** Throws or recovers. Returns false if either takes more input. */
  protected fail(describe = describeFault): boolean {
    this.#flushSettled();
    const fault = describe(this);
    if (fault && (!this.recoverer || fault.kind === "limit")) this.throwFault(fault);
    this.#isAtFault = !fault || !this.recoverer?.recover(fault);
    return !this.#isAtFault;
  }

  #flushSettled(): void {
    this.driver.flushSettled();
    this.recoverer?.reviewHeldToken();
  }

  /** The handlers see all that came before, wherever the input was cut. */
  protected throwFault(fault: Fault): never {
    this.driver.flush();
    throw this.errorFor(fault);
  }

  protected checkDepth(outcome: Outcome): Outcome {
    if (outcome !== TOO_DEEP) return outcome;
    const { position } = this.driver;
    const start = Math.max(position, this.lexer.start);
    const reason = `the input nests deeper than ${this.maxDepth} symbols (\`maxDepth\`)`;
    return this.throwFault({ kind: "limit", start, end: start, found: "", reason });
  }
}
