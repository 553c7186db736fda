import { indexOfName } from "../errors/names.ts";
import type { Layout } from "../lexer/layout.ts";
import { NEEDS_INPUT, NO_MATCH } from "../lexer/status.ts";
import { flipReduction } from "../parser/action-table.ts";
import { EVENT } from "../parser/driver.ts";
import type { Engine } from "../parser/engine.ts";
import { TrialStack } from "../parser/trial-stack.ts";
import { END_TERMINAL } from "../tables/format.ts";
import { layoutAfterDeleting, layoutAfterInserting, layoutAfterPopping } from "./layout-edits.ts";
import { type TokenAhead, type TokensAhead, tokenAhead } from "./lookahead.ts";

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

export type Move =
  | { readonly action: "shift" | "delete"; readonly token: TokenAhead }
  | { readonly action: "insert" | "pop"; readonly symbol: number };

/** What a move costs beside the actions that it looks up. */
const STEPS_BY_MOVE = 8;

const LONGEST_LISTED_SKIP = 8;

/** A trial as recovery itself sees it: by numbers, and with the moves that led to it. */
export class Attempt implements Trial {
  private ahead: TokenAhead | undefined = undefined;

  private constructor(
    readonly engine: Engine,
    readonly tokens: TokensAhead,
    readonly stack: TrialStack,
    readonly position: number,
    readonly layout: Layout | undefined,
    readonly previous?: Attempt,
    readonly move?: Move,
  ) {}

  /** The parse as it stands. If its last token can be taken back, `previous` is the parse before. */
  static of(engine: Engine, tokens: TokensAhead): Attempt {
    const { driver, lexer } = engine;
    const { start, layout } = lexer;
    const stack = TrialStack.of(driver);
    const held = driver.heldEvents();
    if (held.length === 0) return new Attempt(engine, tokens, stack, start, layout);
    const before = new Attempt(
      engine,
      tokens,
      beforeShift(stack, driver.states, held),
      held[1],
      layout,
    );
    const token = tokenAhead(lexer, before.ruleOf(held[0]), held[1], held[2], layout);
    return before.after({ action: "shift", token }, stack, start, layout);
  }

  get token(): TokenAhead {
    this.tokens.checkOpen();
    this.ahead ??= this.tokens.at(this.stack, this.position, this.layout);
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
    let stack = token.rule === NEEDS_INPUT ? this.stack : undefined;
    if (token.terminal !== undefined) stack = this.stack.feed(token.terminal);
    return stack && this.after({ action: "shift", token }, stack, token.end, token.layoutAfter);
  }

  insert(terminal: string | number): Attempt | undefined {
    this.tokens.checkOpen();
    const { terminals } = this.engine.tables;
    const symbol =
      typeof terminal === "number" ? terminal : indexOfName(terminals, terminal, "terminal");
    const stack = symbol === END_TERMINAL || this.isAccepted ? undefined : this.stack.feed(symbol);
    if (!stack) return undefined;
    const layout = this.layout && layoutAfterInserting(this.layout, this.ruleOf(symbol));
    return this.after({ action: "insert", symbol }, stack, this.position, layout);
  }

  delete(): Attempt | undefined {
    return isLast(this.token) ? undefined : this.deleteToken(this.token);
  }

  /** Marks the place from which the rest of the input is not read. */
  stop(): Attempt {
    const { engine, position, layout } = this;
    return this.deleteToken(tokenAhead(engine.lexer, NO_MATCH, position, position, layout));
  }

  deleteToken(token: TokenAhead): Attempt {
    const isEmpty = token.start === token.end;
    const layout = token.layout && layoutAfterDeleting(token.layout, token.rule, isEmpty);
    // A long skip becomes one move, so that it takes no more memory than its text.
    const { previous, move } = this;
    const isLong =
      previous && move?.action === "delete" && this.endsInDeletions(LONGEST_LISTED_SKIP);
    const skipped = isLong ? { ...token, start: move.token.start, terminal: undefined } : token;
    return (isLong ? previous : this).after(
      { action: "delete", token: skipped },
      this.stack,
      token.end,
      layout,
    );
  }

  pop(): Attempt | undefined {
    this.tokens.checkOpen();
    const { stack, position } = this;
    if (stack.top === 0 || this.isAccepted) return undefined;
    const symbol = stack.table.entrySymbol(stack.state);
    const layout = this.layout && layoutAfterPopping(this.layout, this.ruleOf(symbol));
    return this.after({ action: "pop", symbol }, stack.pop(1), position, layout);
  }

  /** Whether `count` more tokens parse, or all that are left. */
  goesOn(count: number): boolean {
    let attempt: Attempt | undefined = this;
    for (; count > 0 && attempt && !attempt.isAccepted; count--) attempt = attempt.shift();
    return attempt !== undefined;
  }

  /**
   * A hash of all that the attempt's future depends on, and of `extra`. Two attempts that collide
   * are taken for one, which at worst loses a repair, and always the same one.
   */
  key(extra: number): number {
    const { layout, stack } = this;
    let hash = mix(mix(extra, this.engine.window.base + this.position), stack.top);
    if (layout)
      hash = mix(mix(hash, 2 * layout.depth + Number(layout.lineIsEmpty)), 2 * layout.level.width);
    for (let over = stack; over.under; over = over.under) hash = mix(hash, over.state);
    return hash;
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
  private ruleOf(symbol: number): number {
    return this.engine.tables.lexer.rules.findIndex(({ terminal }) => terminal === symbol);
  }

  private after(move: Move, stack: TrialStack, position: number, layout?: Layout): Attempt {
    stack.charge(STEPS_BY_MOVE);
    return new Attempt(this.engine, this.tokens, stack, position, layout, this, move);
  }
}

/** Whether the token ends the input, or what has arrived of it. */
function isLast({ terminal, rule }: TokenAhead): boolean {
  return terminal === END_TERMINAL || rule === NEEDS_INPUT;
}

/** The stack as it was before `events`, which are a shift and some reductions. */
function beforeShift(stack: TrialStack, states: Int32Array, events: Int32Array): TrialStack {
  const { table } = stack;
  const overwritten = new Map<number, number>();
  let { top } = stack;
  let lowest = top;
  for (let event = events.length - EVENT; event > 0; event -= EVENT) {
    overwritten.set(top, events[event + 1]);
    top += table.productions[2 * flipReduction(events[event])] - 1;
    lowest = Math.min(lowest, top);
  }
  let before = stack.pop(stack.top - lowest + 1);
  for (let slot = lowest; slot < top; slot++) {
    before = before.with(overwritten.get(slot) ?? states[slot]);
  }
  return before;
}

function mix(hash: number, value: number): number {
  const mixed = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + value;
  return Math.imul(mixed ^ (mixed >>> 13), 0x297a2d39);
}
