/**
 * Follows one alternative token by token, to tell what can come next. It is an Earley recogniser
 * that starts in the middle: once the alternative is finished, it goes on after every use of its
 * rule. So it walks FIRST_k and FOLLOW_k without building them, and left recursion does no harm.
 */

import { type Bnf, reachableSymbols, rootOf } from "../analysis/bnf.ts";
import { emptyLists } from "../analysis/digraph.ts";
import { COMPLETE, headOfItem, type ItemGrammar, numberItems } from "../lr/items.ts";

/**
 * An Earley item: an LR item, and the column in which its production began. That is absent if it
 * began before the first column.
 */
interface Entry {
  readonly item: number;
  readonly origin?: Column;
}

/** Where the alternative can be after some tokens. */
export interface Column {
  readonly depth: number;
  /** The entries by the symbol after their dot. */
  readonly waiting: Map<number, Entry[]>;
}

export class Predictor {
  /** The entries made so far. */
  steps = 0;
  private readonly items: ItemGrammar;
  /**
   * For each symbol, the entries that have the dot just after a use of it, anywhere in the grammar.
   */
  private readonly afterUses: Entry[][];

  constructor(bnf: Bnf) {
    this.items = numberItems(bnf);
    this.afterUses = emptyLists(bnf.symbolCount);
    for (const head of reachableSymbols(bnf, [rootOf(bnf)])) {
      for (const production of bnf.productionsOf[head]) {
        for (const [dot, symbol] of bnf.productions[production].symbols.entries()) {
          this.afterUses[symbol].push({ item: this.items.firstItem[production] + dot + 1 });
        }
      }
    }
  }

  begin(production: number): Column {
    return this.close(0, [{ item: this.items.firstItem[production] }]);
  }

  shift({ depth, waiting }: Column, terminal: number): Column {
    return this.close(depth + 1, (waiting.get(terminal) ?? []).map(advance));
  }

  nextTerminals({ waiting }: Column): number[] {
    return [...waiting.keys()].filter((symbol) => symbol < this.items.terminalCount);
  }

  private close(depth: number, pending: Entry[]): Column {
    const { items } = this;
    const column: Column = { depth, waiting: new Map() };
    const seen = new Set<number>();
    // The set holds entries, by their items, and finished non-terminals, by numbers past the items.
    const isNew = (subject: number, origin: Column | undefined): boolean =>
      seen.size < seen.add(subject * (depth + 2) + (origin ? origin.depth + 1 : 0)).size;
    for (const entry of pending) {
      const { item, origin } = entry;
      if (!isNew(item, origin)) continue;
      const symbol = items.nextSymbol[item];
      if (symbol === COMPLETE) {
        const head = headOfItem(items, item);
        if (origin === column || !isNew(items.nextSymbol.length + head, origin)) continue;
        const parents = origin
          ? (origin.waiting.get(head) ?? []).map(advance)
          : this.afterUses[head];
        for (const parent of parents) pending.push(parent);
        continue;
      }
      if (items.nullable[symbol]) pending.push(advance(entry));
      const others = column.waiting.get(symbol);
      if (others) {
        others.push(entry);
        continue;
      }
      column.waiting.set(symbol, [entry]);
      for (const production of items.productionsOf[symbol]) {
        pending.push({ item: items.firstItem[production], origin: column });
      }
    }
    this.steps += pending.length;
    return column;
  }
}

const advance = ({ item, origin }: Entry): Entry => ({ item: item + 1, origin });
