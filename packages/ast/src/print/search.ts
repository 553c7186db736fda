/**
 * Finds a derivation of a tree that the LR parser would follow.
 *
 * The parser follows a derivation if each of its shifts is in the table, and each of its reductions
 * is the action for the next terminal. The state before a symbol depends only on the symbols to its
 * left, and not on how they are derived. So a production is solved from right to left, and each
 * symbol is a goal whose state and lookahead are known.
 *
 * A goal takes its cheapest route that works, so no bracket can be left out. Its neighbour sees only
 * its first terminal, and asks for a derivation with another if it cannot stand before that one.
 * Results are kept, and a value has a bounded number of goals, so the time is linear in the tree.
 */

import { END_TERMINAL } from "@shiftwork/runtime";
import type { Grammar, Reach } from "./grammar.ts";
import { type Match, match } from "./patterns.ts";
import { type Place, type Route, Routes } from "./routes.ts";
import { Subject } from "./subject.ts";

export interface Leaf {
  readonly terminal: number;
  readonly text: string;
  readonly subject: Subject;
}

export interface Derivation {
  readonly subject: Subject;
  readonly route: Route;
  /** By step of the route. A reduction has none. */
  readonly parts: readonly (Derivation | Leaf | undefined)[];
  /** Undefined if it has no token. */
  readonly first: Leaf | undefined;
}

type Lookahead = Pick<Leaf, "terminal" | "text">;

/** To derive a subject from a symbol, in a state, before a token. */
export interface Goal extends Place {
  readonly grammar: Grammar;
  readonly subject: Subject;
  readonly reach: Reach;
  readonly next: Lookahead;
  /** Each begins with another terminal. */
  readonly found: Derivation[];
  /** Whether there may be more. A goal that is being worked on is closed, which ends any cycle. */
  isOpen: boolean;
}

interface Candidate extends Match {
  readonly route: Route;
  readonly cost: number;
}

/** Yields each goal of which it needs one more derivation. This stands in for recursion. */
type Task = Generator<Goal, Derivation | undefined, undefined>;

export class Search {
  /** By state: the subject of the symbols whose values are not kept. */
  readonly #dropped = new Map<number, Subject>();

  constructor(readonly grammar: Grammar) {}

  /** A derivation of a whole input from `start`, which gives `subject` or has it within. */
  derive(start: string, subject: Subject, reach: Reach): Derivation | undefined {
    const { grammar } = this;
    const state = grammar.table.startState(start);
    const end = { terminal: END_TERMINAL, text: "" };
    const root = this.#goal(subject, grammar.symbolOf(start), state, end, reach);
    const stack: [Goal, Task][] = [];
    const begin = (goal: Goal): void => {
      goal.isOpen = false;
      stack.push([goal, this.#another(goal)]);
    };
    if (root.isOpen && root.found.length === 0) begin(root);
    while (stack.length > 0) {
      const [goal, task] = stack[stack.length - 1];
      const { done, value } = task.next();
      if (!done) {
        begin(value);
        continue;
      }
      stack.pop();
      if (value) goal.found.push(value);
      goal.isOpen = value !== undefined;
    }
    return root.found[0];
  }

  #goal(subject: Subject, symbol: number, state: number, next: Lookahead, reach: Reach): Goal {
    const { grammar } = this;
    const follower = next.terminal;
    for (const goal of subject.goals) {
      const isSamePlace =
        goal.symbol === symbol && goal.state === state && goal.follower === follower;
      if (isSamePlace && goal.grammar === grammar && goal.reach === reach) return goal;
    }
    const goal = {
      grammar,
      subject,
      reach,
      symbol,
      state,
      follower,
      next,
      found: [],
      isOpen: true,
    };
    subject.goals.push(goal);
    return goal;
  }

  /** Tries the routes that fit, by their own cost and the least that their operands will add. */
  *#another(goal: Goal): Task {
    const routes = Routes.of(this.grammar, goal, goal.subject.head, goal.reach);
    const waiting: Candidate[] = [];
    for (let index = 0; ; ) {
      const route = routes.at(index);
      if (route && !(waiting.length > 0 && waiting[0].cost <= route.cost)) {
        index++;
        const candidate = this.#candidate(route, goal.subject);
        if (!candidate) continue;
        // Nothing is cheaper than this one, so the next route need not be looked for yet.
        if (candidate.cost > route.cost) {
          waiting.push(candidate);
          waiting.sort((one, other) => one.cost - other.cost);
          continue;
        }
        waiting.unshift(candidate);
      }
      const best = waiting.shift();
      if (!best) return undefined;
      const derivation = yield* this.#follow(goal, best);
      if (derivation) return derivation;
    }
  }

  #candidate(route: Route, subject: Subject): Candidate | undefined {
    const { grammar } = this;
    const found = match(route.pattern, subject);
    if (!found) return undefined;
    const { operands, nodes } = found;
    let { cost } = route;
    for (let position = 0; position < operands.length && cost < Infinity; position++) {
      const operand = operands[position];
      const step = route.steps[route.offset + position];
      if (!operand || !("symbol" in step)) continue;
      cost += grammar.distancesTo(operand.head)[step.symbol];
      if (cost < Infinity && grammar.isTerminal(step.symbol)) {
        const isSpelled = grammar.spelling.matches(
          step.state,
          step.symbol,
          operand.value as string,
        );
        operand.isSpelled ||= isSpelled;
        if (!isSpelled) return undefined;
      }
    }
    return cost < Infinity ? { operands, nodes, route, cost } : undefined;
  }

  /** Solves the steps from right to left, and backs up to the nearest that has another solution. */
  *#follow(goal: Goal, { route, operands }: Candidate): Task {
    const { grammar } = this;
    const { steps, offset } = route;
    const parts = new Array<Derivation | Leaf | undefined>(steps.length);
    /** By step: the first token from there on, and how many solutions have been taken. */
    const firsts = new Array<Leaf | undefined>(steps.length + 1);
    const taken = new Array<number>(steps.length).fill(0);
    let hopeless: Set<number> | undefined;
    for (let at = steps.length - 1; at < steps.length; ) {
      if (at < 0) {
        const [first] = firsts;
        const isNew = goal.found.every((other) => other.first?.terminal !== first?.terminal);
        if (isNew) return { subject: goal.subject, route, parts, first };
        at++;
      }
      const step = steps[at];
      const next = firsts[at + 1] ?? goal.next;
      const key = next.terminal * steps.length + at;
      const count = taken[at]++;
      let isSolved = false;
      firsts[at] = firsts[at + 1];
      if ("reduction" in step) {
        isSolved =
          count === 0 && grammar.table.cells[step.state + next.terminal] === step.reduction;
      } else if (grammar.isTerminal(step.symbol)) {
        // What failed to the left of a terminal does not depend on what is to its right.
        if (count > 0) return undefined;
        const subject = operands[at - offset] ?? this.#droppedIn(step.state);
        parts[at] = firsts[at] = this.#leaf(step.state, step.symbol, subject, next);
        isSolved = parts[at] !== undefined;
      } else if (!hopeless?.has(key)) {
        const subject = operands[at - offset] ?? this.#droppedIn(step.state);
        const inner = this.#goal(subject, step.symbol, step.state, next, "itself");
        if (count === inner.found.length && inner.isOpen) yield inner;
        const part = inner.found.at(count);
        parts[at] = part;
        firsts[at] = part?.first ?? firsts[at];
        isSolved = part !== undefined;
      }
      if (isSolved) {
        at--;
      } else {
        hopeless = (hopeless ?? new Set()).add(key);
        taken[at++] = 0;
      }
    }
    return undefined;
  }

  #leaf(state: number, terminal: number, subject: Subject, next: Lookahead): Leaf | undefined {
    const { spelling } = this.grammar;
    const text = (subject.value as string | undefined) ?? spelling.textOf(state, terminal);
    if (text === undefined || spelling.runsOn(state, text, next.text)) return undefined;
    return { terminal, text, subject };
  }

  #droppedIn(state: number): Subject {
    const subject = this.#dropped.get(state) ?? Subject.anything(this.grammar.schema);
    this.#dropped.set(state, subject);
    return subject;
  }
}
