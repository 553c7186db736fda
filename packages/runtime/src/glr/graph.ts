/**
 * GLR: feeds one token to several stacks at once. Stacks that reach the same state share that vertex,
 * so they form a graph, and nested doubts do not multiply. This is Tomita's algorithm with Farshi's
 * correction for empty productions, as in Rekers, "Parser Generation for Interactive Environments"
 * (1992).
 *
 * It departs from that in two ways. As in McPeak's Elkhound, a head with no choice ahead of it is
 * stepped as a plain LR stack. And a token takes two phases, as in the kernel: the reductions before its shift,
 * and the default reductions after it.
 *
 * A phase changes only the vertices that it makes. So to the caller the graph is immutable, and a
 * trial can feed a token to the same stacks as the parse.
 */

import { ACCEPT, type ActionTable, ERROR, flipReduction, NO_TERMINAL } from "../lr/action-table.ts";
import { Choices } from "../lr/choices.ts";
import { Stack } from "../lr/stack.ts";
import { END_TERMINAL } from "../tables/format.ts";
import type { LrState, Offset, TerminalId } from "../tables/ids.ts";
import { Derivation, PAIR, Preference } from "./derivation.ts";

/** One way down from a vertex, and the symbol that lies between. */
interface Link {
  readonly below?: Stack;
  readonly derivation?: Derivation;
}

/** A stack is the first way down from its top. A plain `Stack` has no other, and no derivation. */
export type Head = Stack & Partial<Pick<Vertex, "derivation" | "links" | "phase" | "isLinear">>;

export class Vertex extends Stack {
  /** The other ways down. */
  links: Link[] | undefined = undefined;
  /** How many of those the reductions have been told of, or -1 until the vertex has acted. */
  announced = -1;
  /** Whether there is only one way down to the bottom. */
  isLinear = true;

  /** `origin` is the index of a head from which it was reached. */
  constructor(
    table: ActionTable,
    state: LrState,
    below: Stack | undefined,
    readonly derivation: Derivation | undefined,
    readonly phase: number,
    readonly origin: number,
  ) {
    super(table, state, below);
  }
}

/** Thrown when readings meet more often on one token than the limit allows. */
export class TooManyReadings extends Error {}

/** How a token is fed. */
export interface Feeding {
  /** The token's own derivation. Without one, none is made for the reductions either. */
  readonly token?: Derivation;
  /** The end of the last token with text. */
  readonly lastEnd?: Offset;
  readonly isAfterLineEnd: boolean;
  readonly maxReadings: number;
  readonly keepsLosers?: boolean;
}

const graphs = /* @__PURE__ */ new WeakMap<ActionTable, Graph>();

/** Phases are numbered across all graphs, since a stack may go on in another grammar version. */
let phase = 0;
const NO_PHASE = -1;

/** A head has met a choice, or a vertex with several ways down. */
const BRANCHES = null;

export class Graph {
  readonly choices: Choices;
  readonly preference: Preference;
  /** After `feed`: the indices of some heads that took the token, as bits. Others may have too. */
  takers = 0;
  /** The actions that have been looked up, for a search that has a budget. */
  steps = 0;
  readonly #cells: Int32Array;
  readonly #productions: Int32Array;

  // The phase that is running.
  #feeding!: Feeding;
  #lookahead: TerminalId = NO_TERMINAL;
  #end: Offset = 0;
  #vertices: Vertex[] = [];
  /** Vertices that are to act, and vertices that have a link to announce. */
  #agenda: Vertex[] = [];
  #shifts: [from: Vertex, target: number][] = [];
  #ambiguous: Derivation[] = [];
  #meetings = 0;

  static of(table: ActionTable): Graph {
    const graph = graphs.get(table) ?? new Graph(table);
    graphs.set(table, graph);
    return graph;
  }

  private constructor(readonly table: ActionTable) {
    this.choices = Choices.of(table);
    this.preference = new Preference(table);
    this.#cells = table.cells;
    this.#productions = table.productions;
  }

  accepts(heads: readonly Head[], terminal: TerminalId, feeding: Feeding): boolean {
    this.#feeding = feeding;
    const alone = heads.length === 1 ? this.#stepAlone(heads[0], terminal, false) : BRANCHES;
    return alone === BRANCHES ? this.#shiftsOf(heads, terminal).length > 0 : alone !== undefined;
  }

  /** The heads after a terminal: none if it is refused, and at most one after the end of input. */
  feed(heads: readonly Head[], terminal: TerminalId, feeding: Feeding): Vertex[] {
    this.#feeding = feeding;
    return this.#feedApart(heads, terminal) ?? this.#feedTogether(heads, terminal);
  }

  /** Undefined unless each head has one way to go, and they all end in different states. */
  #feedApart(heads: readonly Head[], terminal: TerminalId): Vertex[] | undefined {
    let after: Vertex[] | undefined;
    this.takers = 0;
    for (let origin = 0; origin < heads.length; origin++) {
      const head = this.#stepAlone(heads[origin], terminal, true);
      if (head === undefined) continue;
      if (head === BRANCHES || after?.some(({ state }) => state === head.state)) return undefined;
      if (after) after.push(head);
      else after = [head];
      if (origin < 31) this.takers |= 1 << origin;
    }
    return after ?? [];
  }

  /** The LR loop on one head. Gives the head after the terminal, or with `shifts` off, before it. */
  #stepAlone(
    head: Head,
    terminal: TerminalId,
    shifts: boolean,
  ): Vertex | undefined | typeof BRANCHES {
    const cells = this.#cells;
    const productions = this.#productions;
    const { token, lastEnd = 0, isAfterLineEnd } = this.#feeding;
    if (head.links) return BRANCHES;
    // The top of the stack is kept in variables, and gets a vertex only when something is put on it.
    let top: Head | undefined = head;
    let { state, derivation } = head;
    let below: Head | undefined = head.below;
    let end = lastEnd;
    for (let lookahead = terminal; ; this.steps++) {
      let action = cells[state + lookahead];
      if (action === ACCEPT) {
        const choice = this.choices.at(state, lookahead);
        const actions = isAfterLineEnd ? choice?.afterLineEnd : choice?.onSameLine;
        if (actions && actions.length > 1) return BRANCHES;
        if (actions) action = actions[0] ?? ERROR;
      }
      if (action === ERROR && lookahead !== NO_TERMINAL) return undefined;
      const length = action < ACCEPT ? productions[2 * flipReduction(action)] : 0;
      if (length === 0) {
        if (action === ERROR || action === ACCEPT || (action > 0 && !shifts)) {
          return this.#vertex(state, below, derivation);
        }
        below = top ?? this.#vertex(state, below, derivation);
        derivation = undefined;
      }
      top = undefined;
      if (action > 0) {
        state = action;
        derivation = token;
        lookahead = NO_TERMINAL;
        if (token && token.end > token.start) end = token.end;
        continue;
      }
      let base = below as Head;
      for (let rest = length - 1; rest > 0; rest--) {
        if (base.links) return BRANCHES;
        derivation = token && new Derivation(PAIR, base.derivation, derivation, 0, end);
        base = base.below as Head;
      }
      below = base;
      state = cells[base.state + productions[2 * flipReduction(action) + 1]];
      derivation = token && new Derivation(action, undefined, derivation, 0, end);
    }
  }

  #vertex(state: LrState, below: Head | undefined, derivation: Derivation | undefined): Vertex {
    const vertex = new Vertex(this.table, state, below, derivation, NO_PHASE, 0);
    vertex.isLinear = below?.isLinear !== false;
    return vertex;
  }

  #feedTogether(heads: readonly Head[], terminal: TerminalId): Vertex[] {
    const shifts = this.#shiftsOf(heads, terminal);
    const { token } = this.#feeding;
    this.takers = 0;
    for (const [{ origin }] of shifts) if (origin < 31) this.takers |= 1 << origin;
    if (terminal === END_TERMINAL || shifts.length === 0) return shifts.map(([from]) => from);
    this.#begin(NO_TERMINAL, token && token.end > token.start ? token.end : this.#end);
    for (const [from, target] of shifts) this.#arrive(target, from, token, 0, false);
    this.#finish();
    const cells = this.#cells;
    return this.#vertices.filter(({ state }) => cells[state + NO_TERMINAL] === ERROR);
  }

  #shiftsOf(heads: readonly Head[], terminal: TerminalId): [Vertex, number][] {
    this.#meetings = 0;
    this.#shifts = [];
    this.#begin(terminal, this.#feeding.lastEnd ?? 0);
    // Each head arrives anew, so that it can be one with another that reaches its state.
    const isShared = heads.length > 1;
    for (let origin = 0; origin < heads.length; origin++) {
      const { state, below, derivation, links } = heads[origin];
      this.#arrive(state, below, derivation, origin, isShared);
      for (const link of links ?? []) {
        this.#arrive(state, link.below, link.derivation, origin, isShared);
      }
    }
    this.#finish();
    return this.#shifts;
  }

  #begin(lookahead: TerminalId, end: Offset): void {
    phase++;
    this.#lookahead = lookahead;
    this.#end = end;
    this.#vertices = [];
    this.#agenda = [];
  }

  #finish(): void {
    const vertices = this.#vertices;
    for (const vertex of this.#agenda) {
      if (vertex.announced++ < 0) {
        vertex.announced = vertex.links?.length ?? 0;
        this.#act(vertex, undefined);
        continue;
      }
      // Empty productions may have put other vertices on top, whose reductions pass this link too.
      const link = vertex.links?.[vertex.announced - 1];
      for (const each of vertices) if (each.announced >= 0) this.#act(each, link);
    }
    for (const vertex of vertices) {
      vertex.isLinear = !vertex.links && (vertex.below as Head | undefined)?.isLinear !== false;
    }
    if (this.#ambiguous.length === 0) return;
    for (const derivation of this.#ambiguous.splice(0)) {
      this.preference.settle(derivation, this.#feeding.keepsLosers === true);
    }
  }

  /** Puts a state on a stack, and reduces for as long as there is only one way to go on. */
  #arrive(
    state: LrState,
    below: Head | undefined,
    derivation: Derivation | undefined,
    origin: number,
    isShared: boolean,
  ): void {
    const cells = this.#cells;
    const productions = this.#productions;
    const lookahead = this.#lookahead;
    let action = cells[state + lookahead];
    for (; action < ACCEPT; action = cells[state + lookahead]) {
      this.steps++;
      const production = 2 * flipReduction(action);
      let rest = productions[production] - 1;
      let base = below as Head;
      let symbols = derivation;
      for (; rest > 0 && !base.links && base.phase !== phase; rest--) {
        symbols = this.#join(PAIR, base.derivation, symbols);
        base = base.below as Head;
      }
      if (rest !== 0) break;
      below = base;
      state = cells[base.state + productions[production + 1]];
      derivation = this.#join(action, undefined, symbols);
      isShared = false;
    }
    if (action === ERROR && lookahead !== NO_TERMINAL) return;
    // A derivation may get rivals in this phase, so one from an earlier phase is copied.
    this.#link(state, below, isShared ? derivation?.copy() : derivation, origin);
  }

  #link(
    state: LrState,
    below: Stack | undefined,
    derivation: Derivation | undefined,
    origin: number,
  ): void {
    const vertices = this.#vertices;
    let index = vertices.length - 1;
    while (index >= 0 && vertices[index].state !== state) index--;
    if (index < 0) {
      const vertex = new Vertex(this.table, state, below, derivation, phase, origin);
      vertices.push(vertex);
      this.#agenda.push(vertex);
      return;
    }
    if (++this.#meetings > this.#feeding.maxReadings) {
      this.#ambiguous = [];
      throw new TooManyReadings();
    }
    this.steps++;
    const vertex = vertices[index];
    const known = vertex.below === below ? vertex : vertex.links?.find((l) => l.below === below);
    if (!known) {
      vertex.links ??= [];
      vertex.links.push({ below, derivation });
      if (vertex.announced >= 0) this.#agenda.push(vertex);
    } else if (derivation && known.derivation && derivation.code < PAIR) {
      known.derivation.rivals ??= [];
      known.derivation.rivals.push(derivation);
      this.#ambiguous.push(known.derivation);
    }
  }

  /** Takes all the actions of a vertex; or with `via`, only the reductions that pass that link. */
  #act(vertex: Vertex, via: Link | undefined): void {
    const action = this.#cells[vertex.state + this.#lookahead];
    const choice = action === ACCEPT ? this.choices.at(vertex.state, this.#lookahead) : undefined;
    if (!choice) {
      if (action !== ERROR) this.#take(vertex, action, via);
      return;
    }
    const actions = this.#feeding.isAfterLineEnd ? choice.afterLineEnd : choice.onSameLine;
    for (const each of actions) this.#take(vertex, each, via);
  }

  #take(vertex: Vertex, action: number, via: Link | undefined): void {
    this.steps++;
    if (action < ACCEPT) {
      const length = this.#productions[2 * flipReduction(action)];
      this.#reduce(action, vertex.origin, vertex, length, undefined, via);
    } else if (!via) {
      this.#shifts.push([vertex, action]);
    }
  }

  /** Follows each way down from `top` over `rest` more symbols. It recurses on a production's length. */
  #reduce(
    action: number,
    origin: number,
    top: Head,
    rest: number,
    symbols: Derivation | undefined,
    via: Link | undefined,
  ): void {
    const production = 2 * flipReduction(action);
    if (via && (rest === 0 || top.phase !== phase)) return;
    if (rest === 0) {
      const state = this.#cells[top.state + this.#productions[production + 1]];
      this.#arrive(state, top, this.#join(action, undefined, symbols), origin, false);
      return;
    }
    const isLast = rest === this.#productions[production];
    const { links = [] } = top;
    const count = top.phase === phase ? Math.max(0, (top as Vertex).announced) : links.length;
    for (let index = -1; index < count; index++) {
      const link: Link = index < 0 ? top : links[index];
      const joined = isLast ? link.derivation : this.#join(PAIR, link.derivation, symbols);
      this.#reduce(
        action,
        origin,
        link.below as Head,
        rest - 1,
        joined,
        link === via ? undefined : via,
      );
    }
  }

  #join(
    code: number,
    left: Derivation | undefined,
    right: Derivation | undefined,
  ): Derivation | undefined {
    return this.#feeding.token && new Derivation(code, left, right, 0, this.#end);
  }
}
