import {
  ACCEPT_CODE,
  END_TERMINAL,
  pack,
  reduceCode,
  shiftCode,
  type Tables,
  USUAL_SHIFT,
} from "@shiftwork/runtime";
import type { ParseTable, Row } from "../lr/parse-table.ts";

/** Numbers the distinct lists that it is given, and packs them in that order. */
class PackedPool {
  private readonly indices = new Map<string, number>();

  add(list: readonly number[]): number {
    const packed = pack([list]);
    if (!this.indices.has(packed)) this.indices.set(packed, this.indices.size);
    return this.indices.get(packed) ?? 0;
  }

  toString(): string {
    return [...this.indices.keys()].join("");
  }
}

/**
 * Compresses the LR rows without loss. Most shifts of a symbol lead to the same state, and most sets
 * of symbols recur, so a row comes down to a few pairs even when there are hundreds of keywords.
 */
export function encodeRows(
  table: ParseTable,
  symbolCount: number,
): Pick<Tables, "symbolSets" | "rows" | "usualTargets"> & { readonly rowOfState: string[] } {
  const distinct = new Set(table.rows.flat());
  const usual = usualTargets(distinct, symbolCount);
  const sets = new PackedPool();
  const rows = new PackedPool();
  const addSet = (symbols: ArrayLike<number>): number =>
    sets.add(Array.from(symbols, (symbol, at) => (at === 0 ? symbol : symbol - symbols[at - 1])));

  const indices = new Map<Row, number>();
  for (const row of distinct) {
    const encoded: number[] = [row.kind];
    const usuallyShifted: number[] = [];
    for (let shift = 0; shift < row.shiftSymbols.length; shift++) {
      const symbol = row.shiftSymbols[shift];
      const target = row.shiftTargets[shift];
      if (target === usual[symbol]) usuallyShifted.push(symbol);
      else encoded.push(addSet([symbol]), shiftCode(target));
    }
    if (usuallyShifted.length > 0) encoded.push(addSet(usuallyShifted), USUAL_SHIFT);
    for (const { production, lookaheads } of row.reductions) {
      encoded.push(addSet(lookaheads), reduceCode(production));
    }
    if (row.accepts) encoded.push(addSet([END_TERMINAL]), ACCEPT_CODE);
    indices.set(row, rows.add(encoded));
  }
  return {
    symbolSets: `${sets}`,
    rows: `${rows}`,
    usualTargets: pack([usual]),
    rowOfState: table.rows.map((states) => pack([states.map((row) => indices.get(row) ?? 0)])),
  };
}

/** For each symbol, its most frequent target. A state is entered by one symbol only. */
function usualTargets(rows: ReadonlySet<Row>, symbolCount: number): Int32Array {
  const entries: number[] = [];
  const most = new Int32Array(symbolCount);
  const usual = new Int32Array(symbolCount);
  for (const { shiftSymbols, shiftTargets } of rows) {
    for (let shift = 0; shift < shiftSymbols.length; shift++) {
      const target = shiftTargets[shift];
      while (entries.length <= target) entries.push(0);
      if (++entries[target] <= most[shiftSymbols[shift]]) continue;
      most[shiftSymbols[shift]] = entries[target];
      usual[shiftSymbols[shift]] = target;
    }
  }
  return usual;
}
