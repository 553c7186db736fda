import type { RuleSet } from "../lexer/automaton.ts";
import { END_TERMINAL } from "../tables/format.ts";
import { ACCEPT, type ActionTable, ERROR, flipReduction, NO_TERMINAL } from "./action-table.ts";
import type { Driver } from "./driver.ts";

/** `accepts` notes its outcome once in so many slots of the stack, as a power of two. */
const MEMO_STRIDE = 5;

interface Ground {
  readonly driver: Driver;
  steps: number;
}

/**
 * An immutable LR stack for trying terminals out. It lies on top of the driver's stack and shares
 * it, so it is valid only until the driver moves.
 */
export class TrialStack {
  private constructor(
    private readonly ground: Ground,
    readonly state: number,
    /** The slot of `state`. */
    readonly top: number,
    /** Undefined where the driver's own stack continues. */
    readonly under: TrialStack | undefined,
  ) {}

  static of(driver: Driver): TrialStack {
    const { memo } = driver;
    memo.length = Math.min(memo.length, driver.lowestChange >> MEMO_STRIDE);
    driver.lowestChange = driver.top + 1;
    return new TrialStack({ driver, steps: 0 }, driver.state, driver.top, undefined);
  }

  /** The actions looked up so far, on all stacks that come from the same `of`. */
  get steps(): number {
    return this.ground.steps;
  }

  charge(steps: number): void {
    this.ground.steps += steps;
  }

  get table(): ActionTable {
    return this.ground.driver.table;
  }

  pop(count: number): TrialStack {
    let stack: TrialStack = this;
    for (; count > 0 && stack.under; count--) stack = stack.under;
    if (count === 0) return stack;
    const top = stack.top - count;
    return new TrialStack(this.ground, this.ground.driver.states[top], top, undefined);
  }

  /** The stack after a shift or a goto. */
  private push(symbol: number): TrialStack {
    return this.with(this.table.cells[this.state + symbol]);
  }

  with(state: number): TrialStack {
    return new TrialStack(this.ground, state, this.top + 1, this);
  }

  private reduce(production: number): TrialStack {
    const { productions } = this.table;
    return this.pop(productions[2 * production]).push(productions[2 * production + 1]);
  }

  /** What `Driver.feed` would make of the stack, or undefined if it would refuse. */
  feed(terminal: number): TrialStack | undefined {
    let stack: TrialStack = this;
    for (let lookahead = terminal; stack.top <= this.ground.driver.maxDepth; ) {
      this.ground.steps++;
      const action = this.table.cells[stack.state + lookahead];
      if (action === ACCEPT) return stack;
      if (action === ERROR) return lookahead === NO_TERMINAL ? stack : undefined;
      stack = action > 0 ? stack.push(lookahead) : stack.reduce(flipReduction(action));
      if (action > 0) lookahead = NO_TERMINAL;
    }
    return undefined;
  }

  /**
   * Whether `terminal` would be shifted or accepted. Under a right-recursive list the answer lies at
   * the bottom of the stack, so it is remembered along the way; asking again then takes few steps.
   */
  accepts(terminal: number): boolean {
    const { cells } = this.table;
    const { memo } = this.ground.driver;
    const passed: [Map<number, boolean>, number][] = [];
    let stack: TrialStack = this;
    let isAccepted: boolean | undefined;
    while (isAccepted === undefined) {
      this.ground.steps++;
      const action = cells[stack.state + terminal];
      if (action >= ACCEPT) {
        isAccepted = action !== ERROR;
        break;
      }
      const above = stack.top >> MEMO_STRIDE;
      stack = stack.reduce(flipReduction(action));
      const stride = stack.top >> MEMO_STRIDE;
      if (stride >= above || stack.under?.under) continue;
      memo[stride] ??= new Map();
      const key = stack.top * cells.length + stack.state + terminal;
      isAccepted = memo[stride].get(key);
      passed.push([memo[stride], key]);
    }
    for (const [outcomes, key] of passed) outcomes.set(key, isAccepted);
    return isAccepted;
  }

  /** The lexer's rules for exactly the terminals that can come next. */
  activeRules(): RuleSet {
    return this.table.rulesFor(this.expected());
  }

  expectedNames(): string[] {
    return this.expected().map((terminal) => this.table.tables.terminals[terminal].name);
  }

  /** Exactly the terminals that can come next. The end of input is last. */
  expected(): number[] {
    const { terminals, errorTerminal } = this.table.tables;
    const { cells } = this.table;
    const expected: number[] = [];
    for (let next = 1; next <= terminals.length; next++) {
      const terminal = next < terminals.length ? next : END_TERMINAL;
      const hasAction = cells[this.state + terminal] !== ERROR && terminal !== errorTerminal;
      if (hasAction && this.accepts(terminal)) expected.push(terminal);
    }
    return expected;
  }
}
