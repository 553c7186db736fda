/**
 * Finds whether the parser can ever expect some terminals and not others, which tells whether two
 * lexer rules are active together.
 *
 * The table's rows cannot answer this: their lookaheads are merged from many stacks, while the
 * lexer is directed by the exact set for the stack at hand. So this search runs the parser on a few
 * inputs side by side, from each state in which a token is read. The stack below that state is
 * unknown. When the runs pop into it, each state that can lie there is tried in turn.
 */

import { END_TERMINAL } from "@shiftwork/runtime";
import { emptyLists } from "../analysis/digraph.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { search } from "../lr/automaton.ts";
import type { ParseTable, Row } from "../lr/parse-table.ts";

/** The steps for all searches in one grammar together. Warnings are not worth a slow build. */
const MOST_STEPS = 500_000;

/** A run that has `input` left, and must pop `depth` unknown states before its goto on `head`. */
interface Waiting {
  readonly input: readonly number[];
  readonly depth: number;
  readonly head: number;
}

/** A run that is over is `true` if it has shifted all of its input. */
type Run = Waiting | boolean;

/** The rows of one version, with the predecessors of each state. */
interface Graph {
  readonly rows: readonly Row[];
  readonly predecessors: readonly number[][];
  /** The starts, and the states that follow the shift of a terminal. */
  readonly lexingStates: readonly number[];
}

export class Contexts {
  private graphs: Graph[] | undefined;
  private steps = 0;
  /** Whether the search that is running has met a choice, beyond which it does not follow the parser. */
  private hasMetChoice = false;

  constructor(
    private readonly grammar: Grammar,
    private readonly table: ParseTable,
  ) {}

  /**
   * Whether at some point of a parse the terminals of `coming` can come one after another, while
   * none of `absent` can come. `undefined` if that takes too long to tell.
   */
  exists(coming: readonly number[], absent: readonly number[]): boolean | undefined {
    if (absent.includes(coming[0])) return false;
    this.graphs ??= this.table.rows.map((rows) => this.graphOf(rows));
    this.hasMetChoice = false;
    const inputs = [coming, ...absent.map((terminal) => [terminal])];
    if (this.graphs.some((graph) => this.search(graph, inputs))) return true;
    return this.steps > MOST_STEPS || this.hasMetChoice ? undefined : false;
  }

  /** The terminals that can come right after `terminal`, and perhaps some that cannot. */
  candidatesAfter(terminal: number): number[] {
    const found = new Set<number>();
    for (const rows of this.table.rows) {
      for (const target of new Set(rows.map((row) => targetOf(row, terminal)))) {
        if (target !== undefined)
          for (const next of this.terminalsOf(rows[target])) found.add(next);
      }
    }
    return [...found].sort((a, b) => a - b);
  }

  private terminalsOf({ shiftSymbols, reductions, accepts }: Row): number[] {
    return [
      ...(accepts ? [END_TERMINAL] : []),
      ...Array.from(shiftSymbols).filter((symbol) => symbol < this.grammar.terminals.length),
      ...reductions.flatMap(({ lookaheads }) => Array.from(lookaheads)),
    ];
  }

  private graphOf(rows: readonly Row[]): Graph {
    const predecessors = emptyLists(rows.length);
    const lexingStates = new Set(this.table.startStates);
    const reached = new Set(this.table.startStates);
    for (const state of reached) {
      const { shiftSymbols, shiftTargets } = rows[state];
      for (let index = 0; index < shiftSymbols.length; index++) {
        const target = shiftTargets[index];
        reached.add(target);
        predecessors[target].push(state);
        if (shiftSymbols[index] < this.grammar.terminals.length) lexingStates.add(target);
      }
    }
    return { rows, predecessors, lexingStates: [...lexingStates] };
  }

  /** Looks for a stack that takes the first of `inputs` and refuses the others. */
  private search(graph: Graph, [coming, ...absent]: readonly (readonly number[])[]): boolean {
    const { rows, predecessors, lexingStates } = graph;
    const pending: { state: number; runs: Run[] }[] = [];
    const seen = new Set<string>();
    const isFound = (state: number, wanted: Run, unwanted: Run[]): boolean => {
      if (wanted === false || unwanted.includes(true)) return false;
      const runs = [wanted, ...unwanted.filter((run) => run !== false)];
      if (wanted === true && runs.length === 1) return true;
      const key = JSON.stringify([state, runs]);
      if (!seen.has(key)) pending.push({ state, runs });
      seen.add(key);
      return false;
    };

    for (const state of lexingStates) {
      if (this.steps > MOST_STEPS) return false;
      const start = (input: readonly number[]): Run => this.run(rows, [state], input);
      const wanted = start(coming);
      if (wanted !== false && isFound(state, wanted, absent.map(start))) return true;
    }
    for (const { state, runs } of pending) {
      for (const below of predecessors[state]) {
        if (this.steps > MOST_STEPS) return false;
        const [wanted, ...unwanted] = runs.map((run) => this.popTo(rows, below, run));
        if (isFound(below, wanted, unwanted)) return true;
      }
    }
    return false;
  }

  /** Goes on with a run, now that the next state down is known. */
  private popTo(rows: readonly Row[], state: number, run: Run): Run {
    this.steps++;
    if (typeof run === "boolean") return run;
    if (run.depth > 1) return { ...run, depth: run.depth - 1 };
    const target = targetOf(rows[state], run.head);
    return target !== undefined && this.run(rows, [state, target], run.input);
  }

  /** Parses `input` on the known top of a stack, until the run is over or needs what lies below. */
  private run(rows: readonly Row[], stack: number[], input: readonly number[]): Run {
    const { productions, terminals } = this.grammar;
    for (let next = 0; next < input.length; ) {
      if (++this.steps > MOST_STEPS) return { input, depth: Infinity, head: 0 };
      const terminal = input[next];
      const row = rows[stack[stack.length - 1]];
      if (row.choices?.some((choice) => choice.terminal === terminal)) {
        this.hasMetChoice = true;
        return { input, depth: Infinity, head: 0 };
      }
      if (terminal === END_TERMINAL && row.accepts) return true;
      let target = targetOf(row, terminal);
      if (target === undefined) {
        const reduction = row.reductions.find((each) => search(each.lookaheads, terminal) >= 0);
        if (!reduction) return false;
        const { nonTerminal, symbols } = productions[reduction.production];
        const head = terminals.length + nonTerminal;
        const depth = symbols.length - stack.length + 1;
        if (depth > 0) return { input: input.slice(next), depth, head };
        stack.length -= symbols.length;
        target = targetOf(rows[stack[stack.length - 1]], head);
        if (target === undefined) return false;
      } else next++;
      stack.push(target);
    }
    return true;
  }
}

function targetOf({ shiftSymbols, shiftTargets }: Row, symbol: number): number | undefined {
  const index = search(shiftSymbols, symbol);
  return index < 0 ? undefined : shiftTargets[index];
}
