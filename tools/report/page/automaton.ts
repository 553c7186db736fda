/** Answers questions about the LR states, from their packed form. */

import {
  ACCEPT_CODE,
  ALWAYS,
  END_TERMINAL,
  shiftCode,
  USUAL_SHIFT,
  unpack,
} from "@shiftwork/runtime";
import type { AutomatonData } from "../data.ts";
import type { GrammarIndex } from "./grammar.ts";

export type Item = readonly [production: number, dot: number];

export interface Actions {
  /** On terminals and non-terminals, ascending. */
  readonly shifts: [symbol: number, state: number, condition: number][];
  readonly reductions: [production: number, terminals: readonly number[], condition: number][];
  accepts: boolean;
}

interface Entry {
  readonly symbols: number[];
  readonly condition: number;
  readonly code: number;
}

export class AutomatonIndex {
  /** The states that a parse can reach. */
  readonly live: readonly number[];
  private readonly kernels: number[][];
  private readonly parents: number[][];
  private readonly samples: number[][];
  private readonly rows: number[][];
  private readonly choices: number[][];
  private readonly symbolSets: number[][];
  private readonly usualTargets: number[];
  private readonly rowOfState: number[][];

  constructor(
    readonly data: AutomatonData,
    private readonly grammar: GrammarIndex,
  ) {
    this.kernels = unpack(data.kernels);
    this.parents = unpack(data.parents);
    this.samples = unpack(data.samples);
    this.rows = unpack(data.rows);
    this.choices = unpack(data.choices ?? "");
    this.symbolSets = unpack(data.symbolSets).map(runningSums);
    [this.usualTargets] = unpack(data.usualTargets);
    this.rowOfState = unpack(data.rowOfState.join(""));
    const dead = new Set(data.deadStates);
    this.live = [...this.kernels.keys()].filter((state) => !dead.has(state));
  }

  has(state: number): boolean {
    return state in this.kernels;
  }

  kernel(state: number): Item[] {
    return pairsOf(this.kernels[state]);
  }

  /** The items that a state has beyond its kernel. */
  closure(state: number): Item[] {
    const useless = new Set(this.data.uselessProductions);
    const items = this.kernel(state);
    const kernelSize = items.length;
    const seen = new Set<number>();
    for (const [production, dot] of items) {
      const next = this.grammar.productions[production][dot + 1];
      if (next === undefined || seen.has(next)) continue;
      seen.add(next);
      for (const added of this.grammar.productionsOf(next)) {
        if (!useless.has(added)) items.push([added, 0]);
      }
    }
    return items.slice(kernelSize);
  }

  /** The symbol that leads to a state other than a start state. */
  symbolInto(state: number): number {
    const [production, dot] = this.kernels[state];
    return this.grammar.productions[production][dot];
  }

  /** The states on the stack after the shortest input that leads to one. */
  path(state: number): number[] {
    const states = [state];
    for (const later of states) states.push(...this.parents[later]);
    return states.reverse();
  }

  shortestInput(state: number): string {
    return this.path(state)
      .slice(1)
      .flatMap((step) => this.samples[this.symbolInto(step)])
      .filter((symbol) => symbol !== END_TERMINAL)
      .map((symbol) => this.data.words[symbol])
      .join(" ");
  }

  /** Under `glr` or `sameLine`, one terminal may have several. */
  actions(state: number, version: number): Actions {
    const actions: Actions = { shifts: [], reductions: [], accepts: false };
    for (const { symbols, condition, code } of this.entries(this.rowOfState[version][state])) {
      const operand = (code - shiftCode(0)) >> 1;
      if (code === ACCEPT_CODE) {
        actions.accepts = true;
      } else if (code !== USUAL_SHIFT && code !== shiftCode(operand)) {
        actions.reductions.push([operand, symbols, condition]);
      } else {
        for (const symbol of symbols) {
          const target = code === USUAL_SHIFT ? this.usualTargets[symbol] : operand;
          actions.shifts.push([symbol, target, condition]);
        }
      }
    }
    actions.shifts.sort(([a], [b]) => a - b);
    return actions;
  }

  predecessors(state: number, version: number): number[] {
    const symbol = this.symbolInto(state);
    const isUsual = this.usualTargets[symbol] === state;
    const leadsHere = ({ symbols, code }: Entry): boolean =>
      code === USUAL_SHIFT ? isUsual && symbols.includes(symbol) : code === shiftCode(state);
    const rows = this.rows.map((_, row) => this.entries(row).some(leadsHere));
    return this.live.filter((other) => rows[this.rowOfState[version][other]]);
  }

  /** The actions of a row, with those of its choices in place of the code that stands for them. */
  private entries(row: number): Entry[] {
    const triples = this.choices[row] ?? [];
    const chosen = Array.from({ length: triples.length / 3 }, (_, at): Entry => {
      const [set, condition, code] = triples.slice(3 * at);
      return { symbols: this.symbolSets[set], condition, code };
    });
    const isPlain = (symbol: number): boolean =>
      !chosen.some(({ symbols }) => symbols.includes(symbol));
    return pairsOf(this.rows[row].slice(1))
      .map(([set, code]) => ({ symbols: this.symbolSets[set], condition: ALWAYS, code }))
      .filter(({ symbols, code }) => code !== ACCEPT_CODE || symbols.some(isPlain))
      .concat(chosen);
  }
}

function pairsOf(list: readonly number[]): [number, number][] {
  return Array.from({ length: list.length / 2 }, (_, at) => [list[2 * at], list[2 * at + 1]]);
}

function runningSums(gaps: readonly number[]): number[] {
  let sum = 0;
  return gaps.map((gap) => (sum += gap));
}
