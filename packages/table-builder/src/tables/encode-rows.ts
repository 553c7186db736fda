import {
  ACCEPT_CODE,
  type Condition,
  END_TERMINAL,
  type Packed,
  pack,
  reduceCode,
  shiftCode,
  type Tables,
  USUAL_SHIFT,
} from "@shiftwork/runtime";
import { ascending } from "../lr/automaton.ts";
import type { ParseTable, Row, RowChoice } from "../lr/parse-table.ts";

/** Numbers the distinct lists that it is given, and packs them in that order. */
class PackedPool {
  private readonly indices = new Map<string, number>();

  readonly entries: (readonly Packed[])[] = [];

  /** An entry may be several lists, which then count as one. */
  add(...lists: (readonly number[])[]): number {
    const packed = lists.map((list) => pack([list]));
    const key = packed.join("");
    if (!this.indices.has(key)) this.indices.set(key, this.entries.push(packed) - 1);
    return this.indices.get(key) ?? 0;
  }

  /** One list of each entry. */
  column(index: number): Packed {
    return this.entries.map((entry) => entry[index]).join("");
  }
}

/**
 * Compresses the LR rows without loss. Most shifts of a symbol lead to the same state, and most sets
 * of symbols recur, so a row comes down to a few pairs even when there are hundreds of keywords.
 */
export function encodeRows(
  table: ParseTable,
  symbolCount: number,
): Pick<Tables, "symbolSets" | "rows" | "usualTargets" | "choices"> & {
  readonly rowOfState: string[];
} {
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
    const chosen = new Set(row.choices?.map(({ terminal }) => terminal));
    for (let shift = 0; shift < row.shiftSymbols.length; shift++) {
      const symbol = row.shiftSymbols[shift];
      const target = row.shiftTargets[shift];
      if (chosen.has(symbol)) continue;
      if (target === usual[symbol]) usuallyShifted.push(symbol);
      else encoded.push(addSet([symbol]), shiftCode(target));
    }
    if (usuallyShifted.length > 0) encoded.push(addSet(usuallyShifted), USUAL_SHIFT);
    for (const { production, lookaheads } of row.reductions) {
      const plain =
        chosen.size > 0 ? Array.from(lookaheads).filter((each) => !chosen.has(each)) : lookaheads;
      if (plain.length > 0) encoded.push(addSet(plain), reduceCode(production));
    }
    if (row.accepts) chosen.add(END_TERMINAL);
    if (chosen.size > 0) encoded.push(addSet([...chosen].sort(ascending)), ACCEPT_CODE);
    const triples = groupChoices(row.choices ?? [], usual).flatMap(
      ({ terminals, condition, code }) => [addSet(terminals), condition, code],
    );
    indices.set(row, rows.add(encoded, triples));
  }
  return {
    symbolSets: sets.column(0),
    rows: rows.column(0),
    choices: [...distinct].some(({ choices }) => choices) ? rows.column(1) : undefined,
    usualTargets: pack([usual]),
    rowOfState: table.rows.map((states) => pack([states.map((row) => indices.get(row) ?? 0)])),
  };
}

/** The actions of a row's choices, each with all the terminals that have it. */
function groupChoices(
  choices: readonly RowChoice[],
  usual: Int32Array,
): { terminals: number[]; condition: Condition; code: number }[] {
  const groups = new Map<string, { terminals: number[]; condition: Condition; code: number }>();
  for (const { terminal, condition, code: own } of choices.toSorted(
    (a, b) => a.terminal - b.terminal,
  )) {
    const code = own === shiftCode(usual[terminal]) ? USUAL_SHIFT : own;
    const group = groups.get(`${condition} ${code}`) ?? { terminals: [], condition, code };
    groups.set(`${condition} ${code}`, group);
    group.terminals.push(terminal);
  }
  return [...groups.values()];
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
