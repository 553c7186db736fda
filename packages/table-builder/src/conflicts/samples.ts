import { END_TERMINAL } from "@shiftwork/runtime";
import { leadingSymbols } from "../analysis/bnf.ts";
import { emptyLists } from "../analysis/digraph.ts";
import { COMPLETE, dotOf, headOfItem, type ItemGrammar } from "../lr/items.ts";
import { cheapestFirst } from "./cheapest-first.ts";
import { type Derivation, leaf } from "./derivation.ts";

/** The cost, in tokens, of something that an example should use only if it must. */
export const LAST_RESORT = 1000;

/** A shortest text can be exponentially long, so trees past these sizes become leaves. */
const MOST_TOKENS = 100;
const MOST_NODES = 50_000;

export interface Sample {
  readonly tree: Derivation;
  /** The tokens that it stands for, weighted. */
  readonly cost: number;
  readonly tokens: number;
  readonly nodes: number;
}

/** A way for a symbol to begin with a terminal. Unless it is the terminal, `item` is before that. */
interface Beginning {
  readonly symbol: number;
  readonly cost: number;
  readonly item?: number;
}

/** Among equally long texts, the simplest tree reads best. */
const sizeOf = ({ cost, nodes }: Sample): number => cost + nodes / (MOST_NODES + 1);

/** The shortest derivations of each symbol, by Knuth's generalisation of Dijkstra's search. */
export class Samples {
  /** For each item, the cost of what comes after its dot. */
  readonly restCost: Float64Array;
  /** Symbols that derive nothing have none. */
  private readonly shortest: (Sample | undefined)[] = [];
  /** For each symbol, the items with the dot before it and only nullable symbols before the dot. */
  private readonly leadingUses: number[][];
  private readonly beginningWith = new Map<number, Map<number, Sample>>();

  constructor(
    readonly items: ItemGrammar,
    errorTerminal: number | undefined,
  ) {
    const { productions, nextSymbol, firstItem, nullable } = items;
    this.findShortest(errorTerminal);
    this.restCost = new Float64Array(nextSymbol.length);
    for (let item = nextSymbol.length - 1; item >= 0; item--) {
      if (nextSymbol[item] === COMPLETE) continue;
      this.restCost[item] = this.cost(nextSymbol[item]) + this.restCost[item + 1];
    }
    this.leadingUses = emptyLists(items.symbolCount);
    for (const production of items.productionsOf.flat()) {
      if (this.restCost[firstItem[production]] === Infinity) continue;
      const leading = leadingSymbols(productions[production].symbols, nullable);
      for (const [dot, symbol] of leading.entries()) {
        this.leadingUses[symbol].push(firstItem[production] + dot);
      }
    }
  }

  cost(symbol: number): number {
    return this.shortest[symbol]?.cost ?? Infinity;
  }

  /** The cost, plus a fraction for the nodes of the tree. */
  size(symbol: number): number {
    const sample = this.shortest[symbol];
    return sample ? sizeOf(sample) : Infinity;
  }

  tree(symbol: number): Derivation {
    return this.shortest[symbol]?.tree ?? leaf(symbol);
  }

  /** The shortest derivation of a symbol that begins with a terminal, if there is any. */
  beginning(symbol: number, terminal: number): Sample | undefined {
    const found = this.beginningWith.get(terminal) ?? this.findBeginnings(terminal);
    this.beginningWith.set(terminal, found);
    return found.get(symbol);
  }

  /** Only a symbol's cheapest beginning gets a tree, since a long production offers very many. */
  private findBeginnings(terminal: number): Map<number, Sample> {
    const { items } = this;
    const found = new Map<number, Sample>();
    const beginnings = cheapestFirst<Beginning>([{ symbol: terminal, cost: this.cost(terminal) }], {
      key: ({ symbol }) => symbol,
      rank: ({ cost }) => cost,
      successors: ({ symbol, cost }) =>
        this.leadingUses[symbol].map((item) => ({
          symbol: headOfItem(items, item),
          cost: Math.min(cost + this.restCost[item + 1], Number.MAX_SAFE_INTEGER),
          item,
        })),
    });
    for (const { symbol, item } of beginnings) {
      if (item === undefined) {
        found.set(symbol, this.sampled([symbol])[0]);
        continue;
      }
      const production = items.productionOf[item];
      const parts = this.sampled(items.productions[production].symbols);
      const dot = dotOf(items, item);
      parts[dot] = found.get(items.nextSymbol[item]) ?? parts[dot];
      found.set(symbol, this.join(production, parts));
    }
    return found;
  }

  private sampled(symbols: readonly number[]): Sample[] {
    return symbols.flatMap((symbol) => this.shortest[symbol] ?? []);
  }

  private join(production: number, parts: readonly Sample[]): Sample {
    const sum = (field: "cost" | "tokens" | "nodes"): number =>
      parts.reduce((total, part) => total + part[field], 0);
    const symbol = this.items.productions[production].head;
    const cost = Math.min(sum("cost"), Number.MAX_SAFE_INTEGER);
    const [tokens, nodes] = [sum("tokens"), sum("nodes") + 1];
    if (tokens > MOST_TOKENS || nodes > MOST_NODES) {
      return { tree: leaf(symbol), cost, tokens: 1, nodes: 1 };
    }
    const children = parts.map(({ tree }) => tree);
    return { tree: { symbol, production, children }, cost, tokens, nodes };
  }

  private findShortest(errorTerminal: number | undefined): void {
    const { terminalCount, symbolCount, productions, productionsOf } = this.items;
    const missing = productions.map(({ symbols }) => symbols.length);
    const uses = emptyLists(symbolCount);
    for (const production of productionsOf.flat()) {
      for (const symbol of productions[production].symbols) uses[symbol].push(production);
    }
    const complete = (production: number): Sample =>
      this.join(production, this.sampled(productions[production].symbols));
    const terminals = Array.from({ length: terminalCount }, (_, terminal) => {
      const cost = terminal === END_TERMINAL ? 0 : terminal === errorTerminal ? LAST_RESORT : 1;
      return { tree: leaf(terminal), cost, tokens: 1, nodes: 1 };
    });
    const empties = productionsOf.flat().filter((production) => missing[production] === 0);
    const samples = cheapestFirst([...empties.map(complete), ...terminals], {
      key: ({ tree }) => tree.symbol,
      rank: sizeOf,
      successors: ({ tree }) =>
        uses[tree.symbol].filter((use) => --missing[use] === 0).map(complete),
    });
    for (const sample of samples) this.shortest[sample.tree.symbol] = sample;
  }
}
