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

import { ALWAYS, type Condition, END_TERMINAL } from "@shiftwork/runtime";
import type { Stored } from "../nodes/storage.ts";
import type { Grammar, Reach } from "./grammar.ts";
import { type Hint, Hints } from "./hints.ts";
import { type Match, match } from "./patterns.ts";
import { type Place, type Route, Routes, routeBy, type Step } from "./routes.ts";
import { Subject } from "./subject.ts";

export interface Leaf {
  readonly terminal: number;
  readonly text: string;
  /** Where it must stand to be shifted. */
  readonly condition: Condition;
  /** Undefined if the tree does not keep it. */
  readonly subject: Subject | undefined;
  /** For an implied token, the token after it. */
  readonly before?: Lookahead;
}

export interface Derivation {
  readonly subject: Subject;
  readonly route: Route;
  /** By step of the route. A reduction has none. */
  readonly parts: readonly (Derivation | Leaf | undefined)[];
  /** Undefined if it has no token. */
  readonly first: Leaf | undefined;
}

type Lookahead = Pick<Leaf, "terminal" | "text" | "condition" | "before">;

const END: Lookahead = { terminal: END_TERMINAL, text: "", condition: ALWAYS };

/** To derive a subject from a symbol, in a state, before a token. */
export interface Goal extends Place {
  readonly grammar: Grammar;
  readonly subject: Subject;
  readonly reach: Reach;
  readonly hint: Hint | undefined;
  readonly next: Lookahead;
  /** Each begins with another terminal. */
  readonly found: Derivation[];
  /** Whether there may be more. A goal that is being worked on is closed, which ends any cycle. */
  isOpen: boolean;
}

interface Candidate extends Pick<Match, "operands"> {
  readonly route: Route;
  /** The original's use of the route's last production. */
  readonly hint: Hint | undefined;
  readonly cost: number;
}

/** Yields each goal of which it needs one more derivation. This stands in for recursion. */
type Task = Generator<Goal, Derivation | undefined, undefined>;

/** A node stands in much the same way in most of its contexts, so a few are enough to try. */
const MOST_CONTEXTS = 32;

/** A node that fits no route would otherwise be held against every context that the grammar has. */
const MOST_CONTEXT_ROUTES = 256;

export class Search {
  readonly #hints: Hints;
  /** The subjects of the symbols whose values are not kept, by their hint or else by their state. */
  readonly #dropped = new Map<Hint | number, Subject>();

  /** The nodes in `enclosed` must stand within the `brackets` of `indentation`. */
  constructor(
    private readonly grammar: Grammar,
    private readonly enclosed?: ReadonlySet<Stored | undefined>,
  ) {
    this.#hints = new Hints(grammar);
  }

  /** A derivation of a whole input from `start`, which gives `subject` or has it within. */
  derive(start: string, subject: Subject, reach: Reach): Derivation | undefined {
    const { grammar } = this;
    const place = { symbol: grammar.symbolOf(start), state: grammar.table.startState(start) };
    const hint = reach === "itself" ? this.#hintFor(subject, place.symbol) : undefined;
    const root = this.#goal(subject, place, END, hint, reach);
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

  #goal(
    subject: Subject,
    { symbol, state }: Omit<Place, "follower">,
    next: Lookahead,
    hint: Hint | undefined,
    reach: Reach = "itself",
  ): Goal {
    const { grammar } = this;
    const follower = next.terminal;
    for (const goal of subject.goalsAt(state + follower)) {
      if (goal.symbol !== symbol || goal.state !== state || goal.follower !== follower) continue;
      if (goal.next.before?.terminal !== next.before?.terminal) continue;
      if (goal.next.condition !== next.condition) continue;
      if (goal.grammar === grammar && goal.reach === reach && goal.hint === hint) return goal;
    }
    const goal = {
      grammar,
      subject,
      reach,
      hint,
      symbol,
      state,
      follower,
      next,
      found: [],
      isOpen: true,
    };
    subject.addGoal(goal);
    return goal;
  }

  *#another(goal: Goal): Task {
    let allowance = goal.reach === "within" ? MOST_CONTEXTS : Infinity;
    for (const candidate of this.#candidates(goal)) {
      if (allowance-- === 0) break;
      const derivation = yield* this.#follow(goal, candidate);
      if (derivation) return derivation;
    }
    return undefined;
  }

  /**
   * The routes that fit. The hinted one is first. The others come by their own cost and the least that
   * their operands will add, but of equal ones, that which ends as the node did where it came from.
   */
  *#candidates(goal: Goal): Generator<Candidate> {
    const { subject, hint } = goal;
    const hinted = hint?.production && routeBy(this.grammar, goal, hint.production);
    const first = hinted && this.#candidate(hinted, subject, hint);
    if (first) yield first;

    const builder = this.#hints.builderOf(subject);
    const discount = builder?.production ? builder.production.wrapping + 1 : 0;
    const routes = Routes.of(this.grammar, goal, subject.head, goal.reach);
    const waiting: Candidate[] = [];
    for (let index = 0, route = routes.at(0); route; route = routes.at(++index)) {
      if (goal.reach === "within" && index === MOST_CONTEXT_ROUTES) break;
      const isSame = route.production?.action === builder?.production?.action;
      const candidate = this.#candidate(route, subject, isSame ? builder : undefined);
      if (candidate) {
        waiting.push(isSame && builder ? { ...candidate, cost: route.cost - discount } : candidate);
        waiting.sort((one, other) => one.cost - other.cost);
      }
      // No later route can be cheaper than these.
      while (waiting.length > 0 && waiting[0].cost <= route.cost - discount) {
        yield waiting.shift() as Candidate;
      }
    }
    yield* waiting;
  }

  #candidate(route: Route, subject: Subject, hint: Hint | undefined): Candidate | undefined {
    const { grammar } = this;
    const operands = match(route.pattern, subject)?.operands;
    if (!operands || (this.enclosed?.has(subject.node) && !isEnclosing(grammar, route)))
      return undefined;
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
    return cost < Infinity ? { operands, route, hint, cost } : undefined;
  }

  /** Solves the steps from right to left, and backs up to the nearest that has another solution. */
  *#follow(goal: Goal, { route, operands, hint }: Candidate): Task {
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
      const operand = operands[at - offset];
      const inherited = hint?.parts[at - offset];
      let isSolved = false;
      firsts[at] = firsts[at + 1];
      if ("reduction" in step) {
        isSolved = count === 0 && this.#mayReduce(step.state, step.reduction, next);
      } else if (grammar.isTerminal(step.symbol)) {
        // What failed to the left of a terminal does not depend on what is to its right.
        if (count > 0) return undefined;
        parts[at] = firsts[at] = this.#leaf(step, operand, inherited, next);
        isSolved = parts[at] !== undefined;
      } else if (!hopeless?.has(key)) {
        const subject = operand ?? this.#droppedSubject(inherited ?? step.state);
        const isPassedOn = !operand || operand === goal.subject;
        const own = isPassedOn ? undefined : this.#hintFor(subject, step.symbol);
        const isInheriting = isPassedOn || (!subject.node && subject.owner !== goal.subject);
        const inner = this.#goal(subject, step, next, isInheriting ? (own ?? inherited) : own);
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

  /** A reduction that needs a line end is of no use before a token that is shifted only without one. */
  #mayReduce(state: number, reduction: number, next: Lookahead): boolean {
    const { grammar } = this;
    if (!grammar.reduces(state, next.terminal, reduction)) return false;
    const condition = grammar.conditionOf(state, next.terminal, reduction);
    if (condition !== ALWAYS && next.condition !== ALWAYS && condition !== next.condition)
      return false;
    return !grammar.spelling.continues(state, next.before?.text);
  }

  #leaf(
    { state, symbol: terminal }: Omit<Place, "follower">,
    subject: Subject | undefined,
    hint: Hint | undefined,
    next: Lookahead,
  ): Leaf | undefined {
    const { grammar } = this;
    const { spelling } = grammar;
    const { implied } = grammar.tables.terminals[terminal];
    if (implied) {
      const before = next.before ?? next;
      const mayPrecede = implied.afterLineEnd || implied.before.includes(before.terminal);
      if (!mayPrecede || spelling.continues(state, before.text)) return undefined;
      return { terminal, text: "", condition: ALWAYS, subject, before };
    }
    const kept = subject?.value as string | undefined;
    const text = kept ?? (hint?.text || (spelling.textOf(state, terminal) ?? hint?.text));
    if (text === undefined || spelling.runsOn(state, text, next.text)) return undefined;
    const condition = grammar.conditionOf(state, terminal, grammar.after(state, terminal));
    return { terminal, text, condition, subject };
  }

  #hintFor(subject: Subject, symbol: number): Hint | undefined {
    return this.enclosed?.has(subject.node) ? undefined : this.#hints.hintFor(subject, symbol);
  }

  #droppedSubject(key: Hint | number): Subject {
    const subject = this.#dropped.get(key) ?? Subject.anything(this.grammar.schema);
    this.#dropped.set(key, subject);
    return subject;
  }
}

/** Whether a route opens a bracket before its value. */
function isEnclosing({ spelling }: Grammar, { steps, offset, pattern }: Route): boolean {
  const before = steps.slice(0, offset + ("from" in pattern ? pattern.from : 0));
  const count = (depth: number, step: Step): number =>
    "symbol" in step ? spelling.depthAfter(depth, step.symbol) : depth;
  return before.reduce(count, 0) > 0;
}
