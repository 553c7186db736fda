/**
 * The stack of a general grammar, as recovery, `expected` and printing see it: all the readings that
 * have come to one place. As a plain `Stack` it is the first of them.
 *
 * The functions take a stack of any grammar.
 */

import type { RuleSet } from "../lexer/automaton.ts";
import { ERROR, type RowRules } from "../lr/action-table.ts";
import { type ImpliedTerminal, isGeneral } from "../lr/choices.ts";
import { feed as feedOne, Stack, type StepCounter } from "../lr/stack.ts";
import { END_TERMINAL, type Tables } from "../tables/format.ts";
import type { Index, TerminalId } from "../tables/ids.ts";
import { isLineEnd, WIDE } from "../text/code-points.ts";
import type { TextWindow } from "../text/window.ts";
import { type Feeding, Graph, type Head, Vertex } from "./graph.ts";

const LINE_SEPARATOR = 0x2028;
const PARAGRAPH_SEPARATOR = 0x2029;

/** A parse checks its own limit. These only look a few tokens further. */
const ON_SAME_LINE: Feeding = { isAfterLineEnd: false, maxReadings: Infinity };
const AFTER_LINE_END: Feeding = { isAfterLineEnd: true, maxReadings: Infinity };

export class Readings extends Stack {
  readonly graph: Graph;
  #exactRules: RuleSet | undefined = undefined;

  /** `isAfterLineEnd` says whether one has come since the last token. */
  constructor(
    readonly heads: readonly Head[],
    readonly isAfterLineEnd: boolean,
  ) {
    super(heads[0].table, heads[0].state, heads[0].below);
    this.graph = Graph.of(this.table);
  }

  /** Whether some of its events have not been logged. */
  get isInDoubt(): boolean {
    return this.heads[0] instanceof Vertex;
  }

  /** What is given up is a symbol of the first reading, so the others go too. */
  override pop(count: number): Stack {
    const states: number[] = [];
    let stack = this.heads[0].pop(count);
    for (; stack instanceof Vertex && stack.below; stack = stack.below) states.push(stack.state);
    const linear = states.reduceRight((below, state) => new Stack(this.table, state, below), stack);
    return new Readings([linear], this.isAfterLineEnd);
  }

  override accepts(terminal: TerminalId): boolean {
    return this.impliedBefore(terminal) !== undefined;
  }

  /** An implied terminal is not among them, but what can come after it is. */
  override expected(): TerminalId[] {
    const { terminals, errorTerminal } = this.table.tables;
    const all = [...terminals.keys()].slice(1).concat(END_TERMINAL);
    return all.filter(
      (terminal) =>
        !terminals[terminal].implied && terminal !== errorTerminal && this.accepts(terminal),
    );
  }

  /**
   * A token that may not follow a line end is matched there all the same, and then refused. So `++`
   * does not turn into `+` and `+`.
   */
  override exactRules(): RuleSet {
    const { table } = this;
    this.#exactRules ??= table.rulesFor(
      [...table.tables.terminals.keys()].filter((terminal) => this.isActive(terminal)),
      this.state,
    );
    return this.#exactRules;
  }

  /** Whether the terminal can come next, on this line or on another, with nothing implied before it. */
  isActive(terminal: TerminalId): boolean {
    const { graph, heads, table } = this;
    if (heads.every(({ state }) => table.cells[state + terminal] === ERROR)) return false;
    if (graph.accepts(heads, terminal, ON_SAME_LINE)) return true;
    return graph.choices.hasConditions && graph.accepts(heads, terminal, AFTER_LINE_END);
  }

  /** The fewest implied terminals after which `terminal` is accepted, or undefined if there are none. */
  impliedBefore(terminal: TerminalId): TerminalId[] | undefined {
    const { graph, isAfterLineEnd } = this;
    const feeding = isAfterLineEnd ? AFTER_LINE_END : ON_SAME_LINE;
    const routes = [{ heads: this.heads, supplied: [] as TerminalId[] }];
    for (const { heads, supplied } of routes) {
      if (graph.accepts(heads, terminal, feeding)) return supplied;
      for (const implied of graph.choices.implied) {
        if (supplied.includes(implied.terminal) || !mayPrecede(implied, terminal, isAfterLineEnd))
          continue;
        const after = graph.feed(heads, implied.terminal, ON_SAME_LINE);
        if (after.length > 0)
          routes.push({ heads: after, supplied: [...supplied, implied.terminal] });
      }
    }
    return undefined;
  }

  /** The readings after each implied terminal that can come. */
  afterImplied(): Readings[] {
    return this.graph.choices.implied.flatMap(({ terminal }) => {
      const heads = this.graph.feed(this.heads, terminal, ON_SAME_LINE);
      return heads.length > 0 ? [new Readings(heads, this.isAfterLineEnd)] : [];
    });
  }

  feed(terminal: TerminalId): Readings | undefined {
    const { graph, isAfterLineEnd } = this;
    const feeding = isAfterLineEnd ? AFTER_LINE_END : ON_SAME_LINE;
    let heads: readonly Head[] = graph.feed(this.heads, terminal, feeding);
    const implied = heads.length === 0 && this.impliedBefore(terminal);
    if (implied) {
      heads = implied.reduce((before, each) => graph.feed(before, each, ON_SAME_LINE), this.heads);
      heads = graph.feed(heads, terminal, feeding);
    }
    return heads.length > 0 ? new Readings(heads, isAfterLineEnd) : undefined;
  }
}

export function mayPrecede(
  { afterLineEnd, before }: ImpliedTerminal,
  terminal: TerminalId,
  isAfterLineEnd: boolean,
): boolean {
  return (afterLineEnd && isAfterLineEnd) || before.includes(terminal);
}

/** The stack before any input. */
export function initialStack(tables: Tables, options: { version?: string; start?: string }): Stack {
  const stack = Stack.initial(tables, options);
  return isGeneral(tables) ? new Readings([stack], false) : stack;
}

/**
 * The stack after a terminal, with the implied ones that it needs. Undefined if it is refused. It is
 * still after a line end if it was before, as is right for a token without text.
 */
export function feed(stack: Stack, terminal: TerminalId, counter?: StepCounter): Stack | undefined {
  if (!(stack instanceof Readings)) return feedOne(stack, terminal, counter);
  const { graph } = stack;
  graph.steps = 0;
  const after = stack.feed(terminal);
  if (counter) counter.steps += graph.steps;
  return after;
}

/**
 * For a terminal that can come next: whether it can on the same line, or after a line end, with nothing
 * implied before it.
 */
export function takes(stack: Stack, terminal: TerminalId, isAfterLineEnd: boolean): boolean {
  if (!(stack instanceof Readings)) return true;
  return stack.graph.accepts(stack.heads, terminal, isAfterLineEnd ? AFTER_LINE_END : ON_SAME_LINE);
}

export function isAfterLineEnd(stack: Stack): boolean {
  return stack instanceof Readings && stack.isAfterLineEnd;
}

/** The same stack, with or without a line end since its last token. */
export function withLineEnd(stack: Stack, isAfterLineEnd: boolean): Stack {
  const isOther = stack instanceof Readings && stack.isAfterLineEnd !== isAfterLineEnd;
  return isOther ? new Readings(stack.heads, isAfterLineEnd) : stack;
}

/** The same stack once some text has been skipped. */
export function afterSkipping(stack: Stack, window: TextWindow, from: Index, to: Index): Stack {
  return stack instanceof Readings && hasLineEnd(window, from, to)
    ? withLineEnd(stack, true)
    : stack;
}

/** The rules of all the terminals that some reading has an action for. */
export function rowRulesOf(stack: Stack): RowRules {
  const { table } = stack;
  if (!(stack instanceof Readings) || stack.heads.length === 1) return table.rowRules(stack.state);
  const { heads } = stack;
  const terminals = [...table.tables.terminals.keys()].filter((terminal) =>
    heads.some(({ state }) => table.cells[state + terminal] !== ERROR),
  );
  const isUnsafe = heads.some(({ state }) => table.rowRules(state).isUnsafe);
  return { ...table.rulesFor(terminals, stack.state), isExact: false, isUnsafe };
}

/** For `sameLine` and `implied`, Unicode's two separators end a line too. */
export function hasLineEnd(window: TextWindow, from: Index, to: Index): boolean {
  const { units } = window;
  for (let index = from; index < to; index++) {
    const unit = units[index];
    const codePoint = unit < WIDE ? unit : window.wideAt(index);
    if (isLineEnd(unit) || codePoint === LINE_SEPARATOR || codePoint === PARAGRAPH_SEPARATOR) {
      return true;
    }
  }
  return false;
}
