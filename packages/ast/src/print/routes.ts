/**
 * The routes from a symbol to a value. A route is a chain of productions that pass the value through,
 * such as `term = '(' expr ')'`, and then the one that builds it, written out as what the parser does.
 *
 * Priorities are not in the tables, but their effect is: a shift or a reduction that lost is missing.
 * A route that needs one is left out, and the next cheapest is the one with brackets.
 */

import type { Grammar, Production, Reach } from "./grammar.ts";
import { headOf, type Pattern } from "./patterns.ts";
import type { Head } from "./subject.ts";

/** In `state`, the parser reads `symbol`, or else takes the action `reduction`. */
export type Step = { readonly state: number; readonly symbol: number } | Reduction;

export interface Reduction {
  readonly state: number;
  readonly reduction: number;
}

export interface Route {
  readonly steps: readonly Step[];
  /** The last production, whose symbols are the steps from `offset` on. A bare token has none. */
  readonly production: Production | undefined;
  readonly offset: number;
  readonly pattern: Pattern;
  readonly cost: number;
}

/** Where a symbol stands. If `follower` is no terminal, the lookahead is not known yet. */
export interface Place {
  readonly symbol: number;
  readonly state: number;
  readonly follower: number;
}

/** The beginning of some routes: the steps on either side of the symbol that is to give the value. */
interface Path extends Place {
  readonly before: readonly Step[];
  readonly after: readonly Step[];
  readonly cost: number;
}

const BARE_TOKEN: Pattern = { type: "symbol", position: 0 };

/** Without a lookahead a path's reductions cannot be checked yet, so it has some stand-ins. */
const MOST_UNCHECKED_PATHS = 4;

const cache = /* @__PURE__ */ new WeakMap<Grammar, Map<Head, Map<number, Routes>>>();

/** The routes from one place to one sort of value, cheapest first. They are found on demand, by A*. */
export class Routes {
  readonly #found: Route[] = [];
  /** By the least cost that they can come to. */
  readonly #queue = new Map<number, (Path | Route)[]>();
  readonly #visits = new Map<string, number>();
  readonly #distances: readonly number[];

  static of(grammar: Grammar, place: Place, head: Head, reach: Reach): Routes {
    const byHead = cache.get(grammar) ?? new Map<Head, Map<number, Routes>>();
    if (byHead.size === 0) cache.set(grammar, byHead);
    const byPlace = byHead.get(head) ?? new Map<number, Routes>();
    if (byPlace.size === 0) byHead.set(head, byPlace);
    const cell = (place.state + place.symbol) * grammar.tables.terminals.length + place.follower;
    const key = reach === "itself" ? cell : -cell;
    let routes = byPlace.get(key);
    if (!routes) {
      routes = new Routes(grammar, place, head, reach);
      byPlace.set(key, routes);
    }
    return routes;
  }

  private constructor(
    private readonly grammar: Grammar,
    { symbol, state, follower }: Place,
    private readonly head: Head,
    private readonly reach: Reach,
  ) {
    this.#distances = grammar.distancesTo(head, reach);
    const place = { symbol, state, follower };
    if (head !== "anything") {
      this.#add({ ...place, before: [], after: [], cost: 0 });
      return;
    }
    for (const { production } of grammar.ways.itself[symbol].toReversed()) {
      const route = routeBy(grammar, place, production);
      if (route) this.#add({ ...route, cost: production.cost });
    }
  }

  at(index: number): Route | undefined {
    while (index >= this.#found.length && this.#queue.size > 0) {
      const least = Math.min(...this.#queue.keys());
      const entries = this.#queue.get(least) ?? [];
      // Of equal routes, the spec's first is preferred; of equal contexts, the shallowest.
      const entry = (this.reach === "itself" ? entries.pop() : entries.shift()) as Path | Route;
      if (entries.length === 0) this.#queue.delete(least);
      if ("steps" in entry) this.#found.push(entry);
      else this.#extend(entry);
    }
    return this.#found[index];
  }

  #add(entry: Path | Route): void {
    const least = entry.cost + ("steps" in entry ? 0 : this.#distances[entry.symbol]);
    if (least === Infinity) return;
    const entries = this.#queue.get(least) ?? [];
    entries.push(entry);
    this.#queue.set(least, entries);
  }

  #extend(path: Path): void {
    const { grammar } = this;
    const { symbol, state, follower, before, after } = path;
    // Paths to one place differ only in how they begin, which matters to what stands before them.
    const opening = this.reach === "itself" && before.length > 0 ? Object.values(before[0]) : "";
    const key = `${symbol} ${state} ${follower} ${opening}`;
    const visits = this.#visits.get(key) ?? 0;
    if (visits >= (grammar.isTerminal(follower) ? 1 : MOST_UNCHECKED_PATHS)) return;
    this.#visits.set(key, visits + 1);
    const offset = before.length;
    if (grammar.isTerminal(symbol)) {
      const steps = [...before, { state, symbol }, ...after];
      this.#add({ steps, production: undefined, offset, pattern: BARE_TOKEN, cost: path.cost });
    }
    const ways = grammar.ways[this.reach][symbol];
    for (const way of this.reach === "itself" ? ways.toReversed() : ways) {
      const { production, pattern } = way;
      const position = pattern.type === "symbol" ? pattern.position : undefined;
      if (position === undefined && headOf(pattern) !== this.head) continue;
      const steps = routeBy(grammar, path, production)?.steps;
      const cost = path.cost + way.cost;
      if (!steps) continue;
      if (position === undefined) {
        this.#add({ steps: [...before, ...steps, ...after], production, offset, pattern, cost });
      } else {
        this.#add({
          symbol: production.right[position],
          state: steps[position].state,
          follower: production.right[position + 1] ?? follower,
          before: [...before, ...steps.slice(0, position)],
          after: [...steps.slice(position + 1), ...after],
          cost,
        });
      }
    }
  }
}

/** The route of just one production, if the parser can follow it in that place. */
export function routeBy(grammar: Grammar, place: Place, production: Production): Route | undefined {
  const { right, action, pattern, wrapping } = production;
  const steps: Step[] = [];
  let { state } = place;
  for (const symbol of right) {
    steps.push({ state, symbol });
    state = grammar.after(state, symbol);
    if (state === 0) return undefined;
  }
  if (grammar.isTerminal(place.follower) && !grammar.reduces(state, place.follower, action)) {
    return undefined;
  }
  steps.push({ state, reduction: action });
  return { steps, production, offset: 0, pattern, cost: wrapping };
}
