import { type Bnf, nullableSymbols } from "../analysis/bnf.ts";

/** In place of the symbol after the dot, where the dot is at the end. */
export const COMPLETE = -1;

/**
 * A grammar with its items numbered. An item is a production with a dot in it; moving the dot over
 * a symbol adds 1 to the item.
 */
export interface ItemGrammar extends Bnf {
  readonly nullable: Uint8Array;
  /** For each production, the item with the dot at its beginning. */
  readonly firstItem: Int32Array;
  /** For each item: its production, the symbol after its dot, and 1 if all after it can be empty. */
  readonly productionOf: Int32Array;
  readonly nextSymbol: Int32Array;
  readonly restIsNullable: Uint8Array;
}

export function numberItems(bnf: Bnf): ItemGrammar {
  const nullable = nullableSymbols(bnf);
  const itemCount = bnf.productions.reduce((sum, { symbols }) => sum + symbols.length + 1, 0);
  const firstItem = new Int32Array(bnf.productions.length);
  const productionOf = new Int32Array(itemCount);
  const nextSymbol = new Int32Array(itemCount);
  const restIsNullable = new Uint8Array(itemCount);
  let item = 0;
  for (const [production, { symbols }] of bnf.productions.entries()) {
    firstItem[production] = item;
    for (let dot = 0; dot <= symbols.length; dot++, item++) {
      productionOf[item] = production;
      nextSymbol[item] = dot < symbols.length ? symbols[dot] : COMPLETE;
    }
  }
  while (item-- > 0) {
    const symbol = nextSymbol[item];
    restIsNullable[item] = symbol === COMPLETE ? 1 : nullable[symbol] & restIsNullable[item + 1];
  }
  return { ...bnf, nullable, firstItem, productionOf, nextSymbol, restIsNullable };
}

/** How many symbols stand before the dot. */
export function dotOf(items: ItemGrammar, item: number): number {
  return item - items.firstItem[items.productionOf[item]];
}

export function headOfItem(items: ItemGrammar, item: number): number {
  return items.productions[items.productionOf[item]].head;
}

export function lastItem(items: ItemGrammar, production: number): number {
  return items.firstItem[production] + items.productions[production].symbols.length;
}
