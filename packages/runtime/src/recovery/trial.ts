import type { Engine } from "../engine/engine.ts";
import { indexOfName } from "../errors/names.ts";
import { afterSkipping, feed, isAfterLineEnd, withLineEnd } from "../glr/readings.ts";
import type { IndentState } from "../lexer/indent-state.ts";
import type { Sizes } from "../lexer/sizes.ts";
import { NEEDS_INPUT, NO_MATCH } from "../lexer/status.ts";
import { hashOf, mixHash, type Stack } from "../lr/stack.ts";
import { END_TERMINAL } from "../tables/format.ts";
import type { Index, RuleId, SymbolId, TerminalId } from "../tables/ids.ts";
import { afterDeleting, afterInserting, afterPopping } from "./indent-edits.ts";
import { TokenAhead, type TokensAhead } from "./lookahead.ts";

/**
 * The parse at an error, to be tried out. Each move gives a new trial, or undefined if the grammar
 * does not allow it, and changes nothing. No handler or hook is called.
 */
export interface Trial {
  /** The next token's terminal: "end of input" at the end, undefined for text that is no token. */
  readonly next: string | undefined;
  /** Exactly the terminals that can come here. */
  expected(): string[];
  /** Takes the next token. At the end of input, it succeeds if the parse is complete. */
  shift(): Trial | undefined;
  insert(terminal: string): Trial | undefined;
  /** Leaves the next token out. */
  delete(): Trial | undefined;
  /** Gives up the last symbol that was parsed. */
  pop(): Trial | undefined;
}

// What a search makes by the thousand are instances, and not object literals. After one long search
// V8 would put all later objects of a literal in its old generation, which slows each repair by a quarter.
class TokenMove {
  constructor(
    readonly action: "shift" | "delete",
    readonly token: TokenAhead,
  ) {}
}

class SymbolMove<Action, Id extends SymbolId> {
  constructor(
    readonly action: Action,
    readonly symbol: Id,
  ) {}
}

export type Move = TokenMove | SymbolMove<"insert", TerminalId> | SymbolMove<"pop", SymbolId>;

/** Where a run of shifts has got to. */
export interface Progress {
  readonly last: Attempt;
  readonly shifts: number;
}

/** What a move costs beside the actions that it looks up. */
const STEPS_BY_MOVE = 8;

const LONGEST_LISTED_SKIP = 8;

/** A trial as recovery itself sees it: by numbers, and with the moves that led to it. */
export class Attempt implements Trial {
  private ahead: TokenAhead | undefined = undefined;
  private furthest: Progress | undefined = undefined;

  private constructor(
    readonly engine: Engine,
    readonly tokens: TokensAhead,
    readonly stack: Stack,
    readonly position: Index,
    readonly indentation: IndentState | undefined,
    readonly sizes: Sizes | undefined,
    readonly previous?: Attempt,
    readonly move?: Move,
  ) {}

  /** The parse as it stands. If its last token can be taken back, `previous` is the parse before. */
  static of(engine: Engine, tokens: TokensAhead): Attempt {
    const { driver, lexer } = engine;
    const { start, indentation, sizes } = lexer;
    const held = driver.heldToken();
    if (!held) return new Attempt(engine, tokens, engine.stack(), start, indentation, sizes);
    driver.retract();
    const before = new Attempt(engine, tokens, engine.stack(), held[1], indentation, sizes);
    engine.feed(...held);
    const token = new TokenAhead(lexer, before.ruleOf(held[0]), held[1], held[2], indentation);
    return before.after(new TokenMove("shift", token), engine.stack(), start, indentation);
  }

  get token(): TokenAhead {
    this.tokens.checkOpen();
    this.engine.lexer.sizes = this.sizes;
    this.ahead ??= this.tokens.at(this.stack, this.position, this.indentation);
    return this.ahead;
  }

  get next(): string | undefined {
    const { terminal } = this.token;
    return terminal === undefined ? undefined : this.engine.tables.terminals[terminal].name;
  }

  get isAccepted(): boolean {
    return this.move?.action === "shift" && isLast(this.move.token);
  }

  expected(): string[] {
    this.tokens.checkOpen();
    return this.stack.expectedNames();
  }

  shift(): Attempt | undefined {
    return this.isAccepted ? undefined : this.shiftToken(this.token);
  }

  shiftToken(token: TokenAhead): Attempt | undefined {
    const { rule, terminal, start, end, edits, indentationAfter } = token;
    const { window } = this.engine;
    // A mended token, like an inserted one, is taken to stand on the line of the token before it.
    const before = edits
      ? withLineEnd(this.stack, false)
      : afterSkipping(this.stack, window, this.position, start);
    let stack = rule === NEEDS_INPUT ? before : undefined;
    if (terminal !== undefined) stack = feed(before, terminal, this.tokens);
    if (!stack) return undefined;
    if (end > start) stack = withLineEnd(stack, false);
    const sizes = this.sizes?.after(rule, window, start, end);
    return this.after(new TokenMove("shift", token), stack, end, indentationAfter, sizes);
  }

  insert(terminal: string | TerminalId): Attempt | undefined {
    this.tokens.checkOpen();
    const { terminals } = this.engine.tables;
    const symbol =
      typeof terminal === "number" ? terminal : indexOfName(terminals, terminal, "terminal");
    const stack =
      symbol === END_TERMINAL || this.isAccepted
        ? undefined
        : feed(withLineEnd(this.stack, false), symbol, this.tokens);
    if (!stack) return undefined;
    const indentation = this.indentation && afterInserting(this.indentation, this.ruleOf(symbol));
    const { text, sample = text ?? "" } = terminals[symbol];
    const sizes = this.sizes?.after(this.ruleOf(symbol), sample, 0, sample.length);
    const after = withLineEnd(stack, isAfterLineEnd(this.stack));
    return this.after(new SymbolMove("insert", symbol), after, this.position, indentation, sizes);
  }

  delete(): Attempt | undefined {
    return isLast(this.token) ? undefined : this.deleteToken(this.token);
  }

  /** Marks the place from which the rest of the input is not read. */
  stop(): Attempt {
    const { engine, position, indentation } = this;
    return this.deleteToken(
      new TokenAhead(engine.lexer, NO_MATCH, position, position, indentation),
    );
  }

  deleteToken(token: TokenAhead): Attempt {
    const isEmpty = token.start === token.end;
    const indentation = token.indentation && afterDeleting(token.indentation, token.rule, isEmpty);
    // A long skip becomes one move, so that it takes no more memory than its text.
    const { previous, move } = this;
    const isLong =
      previous && move?.action === "delete" && this.endsInDeletions(LONGEST_LISTED_SKIP);
    const skipped = isLong ? { ...token, start: move.token.start, terminal: undefined } : token;
    return (isLong ? previous : this).after(
      new TokenMove("delete", skipped),
      afterSkipping(this.stack, this.engine.window, this.position, token.end),
      token.end,
      indentation,
    );
  }

  pop(): Attempt | undefined {
    this.tokens.checkOpen();
    const { stack, position } = this;
    if (stack.depth === 0 || this.isAccepted) return undefined;
    const symbol = stack.symbol;
    const indentation = this.indentation && afterPopping(this.indentation, this.ruleOf(symbol));
    return this.after(new SymbolMove("pop", symbol), stack.pop(1), position, indentation);
  }

  /** Whether `count` more tokens parse, or all that are left. */
  goesOn(count: number): boolean {
    const { last, shifts } = this.progress(count);
    return shifts >= count || last.isAccepted;
  }

  /** Shifts at least `count` tokens if it can. The longest such run is kept, so asking again is free. */
  progress(count: number): Progress {
    let { last, shifts } = this.furthest ?? { last: this as Attempt, shifts: 0 };
    for (; shifts < count && !last.isAccepted; shifts++) {
      this.engine.lexer.sizes = last.sizes;
      const likely = this.tokens.likelyAt(last.stack, last.position, last.indentation);
      const next = (likely && last.shiftToken(likely)) ?? last.shift();
      if (!next) break;
      last = next;
    }
    this.furthest = { last, shifts };
    return this.furthest;
  }

  /**
   * A hash of all that the attempt's future depends on, and of `extra`. Two attempts that collide
   * are taken for one, which at worst loses a repair, and always the same one.
   */
  key(extra: number): number {
    const { indentation, stack } = this;
    const hash = mixHash(mixHash(extra, this.position - this.tokens.origin), hashOf(stack));
    if (!indentation) return hash;
    const { depth, lineIsEmpty, level } = indentation;
    return mixHash(mixHash(hash, 2 * depth + Number(lineIsEmpty)), 2 * level.width);
  }

  /** The attempts from the first move after `error`, or in place of it, to the last edit. */
  path(error: Attempt): Attempt[] {
    const path: Attempt[] = [];
    let attempt: Attempt = this;
    for (; attempt.previous && attempt !== error; attempt = attempt.previous) {
      const { move } = attempt;
      if (path.length > 0 || move?.action !== "shift" || move.token.edits) path.push(attempt);
    }
    return path.reverse();
  }

  private endsInDeletions(count: number): boolean {
    const isDeletion = this.move?.action === "delete";
    return isDeletion && (count === 1 || this.previous?.endsInDeletions(count - 1) === true);
  }

  /** The first rule that yields a symbol, or -1. */
  private ruleOf(symbol: SymbolId): RuleId {
    return this.engine.lexer.automaton.rules.findIndex(({ terminal }) => terminal === symbol);
  }

  private after(
    move: Move,
    stack: Stack,
    position: Index,
    indentation?: IndentState,
    sizes = this.sizes,
  ): Attempt {
    this.tokens.steps += STEPS_BY_MOVE;
    return new Attempt(this.engine, this.tokens, stack, position, indentation, sizes, this, move);
  }
}

/** Whether the token ends the input, or what has arrived of it. */
function isLast({ terminal, rule }: TokenAhead): boolean {
  return terminal === END_TERMINAL || rule === NEEDS_INPUT;
}
