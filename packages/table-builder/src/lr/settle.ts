/** From an automaton with lookaheads to rows with one action in each cell, once per version. */

import {
  ACCEPT_CODE,
  DEFAULT_REDUCTION_ROW,
  END_TERMINAL,
  FOREIGN_ROW,
  PLAIN_ROW,
  reduceCode,
  shiftCode,
} from "@shiftwork/runtime";
import { rootOf } from "../analysis/bnf.ts";
import type { ConflictCounts, Grammar, Priority } from "../grammar/grammar.ts";
import { inVersion } from "../grammar/versions.ts";
import { type Automaton, ascending, type State, successor } from "./automaton.ts";
import { type Choice, Choices } from "./choices.ts";
import { headOfItem, lastItem } from "./items.ts";
import type { Lookaheads } from "./lookaheads.ts";
import type { ParseTable, Reduction, Row, RowChoice } from "./parse-table.ts";
import { priorityOf, REFUSE, type Resolution, resolve, SHIFT } from "./resolve.ts";

/** Two actions that a state has on one terminal. A cell with n actions has n - 1 conflicts. */
export interface Conflict {
  readonly state: number;
  readonly terminal: number;
  /** The first version that has it. */
  readonly version: number;
  /** `SHIFT` or a production, then a production. */
  readonly actions: readonly [number, number];
}

export interface Settlement {
  /** It numbers states as the automaton does. Those that are not `live` have empty rows. */
  readonly table: ParseTable;
  /** For each state, 1 if it can be reached once priorities have removed their shifts. */
  readonly live: Uint8Array;
  /**
   * What priorities left open in live states. The table takes the first action. Those that `glr` covers
   * are here only under `expect`, which counts them as Bison does.
   */
  readonly conflicts: readonly Conflict[];
  /** Where priorities of one level left the choice to a default. */
  readonly ties: readonly Conflict[];
  readonly usedPriorities: ReadonlySet<Priority>;
  readonly choices: Choices;
}

/** The actions of a state that belong to a version. */
type Candidates = Pick<State, "symbols" | "targets" | "shiftCount" | "reductions">;

interface SettledRow {
  readonly row: Row;
  /** For each terminal that had several actions. */
  readonly resolutions: ReadonlyMap<number, Resolution>;
}

const EMPTY_ROW: Row = {
  kind: PLAIN_ROW,
  shiftSymbols: [],
  shiftTargets: [],
  reductions: [],
  accepts: false,
};
const FOREIGN: SettledRow = {
  row: { ...EMPTY_ROW, kind: FOREIGN_ROW },
  resolutions: new Map(),
};

export function settle(grammar: Grammar, automaton: Automaton, lookaheads: Lookaheads): Settlement {
  const choices = new Choices(grammar, automaton);
  const settled = settleVersions(grammar, automaton, lookaheads, choices);
  const live = liveStates(automaton, settled);
  const conflicts = new Map<string, Conflict>();
  const ties = new Map<string, Conflict>();
  const usedPriorities = new Set<Priority>();
  for (const [version, rows] of settled.entries()) {
    for (const [state, { resolutions }] of rows.entries()) {
      if (!live[state]) continue;
      for (const [terminal, { unresolved, tied, priorities }] of resolutions) {
        for (const priority of priorities) usedPriorities.add(priority);
        const found = unresolved ? conflicts : ties;
        for (const actions of pairsOf(grammar, terminal, unresolved ?? tied ?? [])) {
          const key = `${state} ${terminal} ${actions[0] === SHIFT ? "shift" : actions[1]}`;
          if (!found.has(key)) found.set(key, { state, terminal, version, actions });
        }
      }
    }
  }
  const table = {
    startStates: grammar.starts.map((_, state) => state),
    rows: settled.map((rows) => rows.map(({ row }, state) => (live[state] ? row : EMPTY_ROW))),
  };
  return {
    table,
    live,
    conflicts: [...conflicts.values()],
    ties: [...ties.values()],
    usedPriorities,
    choices,
  };
}

export function countConflicts(conflicts: readonly Conflict[]): ConflictCounts {
  const shiftReduce = conflicts.filter(({ actions }) => actions[0] === SHIFT).length;
  return { shiftReduce, reduceReduce: conflicts.length - shiftReduce };
}

/**
 * The conflicts of one cell. The shift is paired with a reduction, if possible one that has no
 * priority, and the first reduction is paired with each of the others.
 */
function pairsOf(
  grammar: Grammar,
  terminal: number,
  actions: readonly number[],
): [number, number][] {
  const reductions = actions.filter((action) => action !== SHIFT);
  const pairs = reductions.slice(1).map((other): [number, number] => [reductions[0], other]);
  if (actions[0] !== SHIFT) return pairs;
  const unranked = reductions.find((action) => !priorityOf(grammar, terminal, action));
  return [[SHIFT, unranked ?? reductions[0]], ...pairs];
}

/** For each state, whether it has a kernel item in a version. */
export function statesInVersion(
  { items, states }: Automaton,
  belongs: (production: number) => boolean,
): boolean[] {
  return states.map(({ kernel }) => kernel.some((item) => belongs(items.productionOf[item])));
}

function settleVersions(
  grammar: Grammar,
  automaton: Automaton,
  lookaheads: Lookaheads,
  choices: Choices,
): SettledRow[][] {
  const unrestricted: SettledRow[] = [];
  return grammar.versions.map((_, version) => {
    const belongs = inVersion(grammar, version);
    const hasState = statesInVersion(automaton, belongs);
    const hasAll = !hasState.includes(false);
    return automaton.states.map((whole, state) => {
      if (!hasState[state]) return FOREIGN;
      if (whole.reductions.every(belongs) && (hasAll || whole.targets.every((t) => hasState[t]))) {
        unrestricted[state] ??= settleRow(grammar, automaton, lookaheads, choices, state, whole);
        return unrestricted[state];
      }
      // Gotos all stay, so that every reduction has somewhere to go.
      const stays = (_: number, i: number): boolean =>
        i >= whole.shiftCount || hasState[whole.targets[i]];
      const symbols = whole.symbols.filter(stays);
      return settleRow(grammar, automaton, lookaheads, choices, state, {
        symbols,
        targets: whole.targets.filter(stays),
        shiftCount: whole.shiftCount - (whole.symbols.length - symbols.length),
        reductions: whole.reductions.filter(belongs),
      });
    });
  });
}

/** The terminals on which a state has several actions, ascending, each with those actions. */
export function inadequateCells(
  { symbols, shiftCount }: Candidates,
  reductions: readonly Reduction[],
): [terminal: number, actions: number[]][] {
  if (reductions.length === 0 || (reductions.length === 1 && shiftCount === 0)) return [];
  const firstAction = new Map<number, number>();
  const cells = new Map<number, number[]>();
  for (const [index, { production, lookaheads }] of reductions.entries()) {
    for (let i = 0, shift = 0; i < lookaheads.length; i++) {
      const terminal = lookaheads[i];
      while (shift < shiftCount && symbols[shift] < terminal) shift++;
      const isShifted = shift < shiftCount && symbols[shift] === terminal;
      const first = isShifted ? SHIFT : index === 0 ? undefined : firstAction.get(terminal);
      if (first !== undefined) {
        const actions = cells.get(terminal) ?? [first];
        actions.push(production);
        cells.set(terminal, actions);
      } else if (index < reductions.length - 1) {
        firstAction.set(terminal, production);
      }
    }
  }
  return [...cells].sort(([a], [b]) => ascending(a, b));
}

/** Some reductions of a state, with their lookaheads before any conflict is settled. */
export function withLookaheads(
  { items }: Automaton,
  { sets, rowOf }: Lookaheads,
  state: number,
  productions: readonly number[],
): { production: number; lookaheads: readonly number[] }[] {
  return productions.map((production) => ({
    production,
    lookaheads: sets.sharedMembers(rowOf(state, lastItem(items, production))),
  }));
}

function settleRow(
  grammar: Grammar,
  automaton: Automaton,
  lookaheads: Lookaheads,
  choices: Choices,
  state: number,
  candidates: Candidates,
): SettledRow {
  const { items, states, startCount } = automaton;
  const offered = withLookaheads(automaton, lookaheads, state, candidates.reductions);
  const cells = choices.mayBeConditioned(state)
    ? allCells(candidates, offered)
    : inadequateCells(candidates, offered);
  const resolutions = new Map<number, Resolution>();
  const rowChoices: RowChoice[] = [];
  for (const [terminal, actions] of cells) {
    if (!grammar.general && !choices.mayBeConditioned(state)) {
      resolutions.set(terminal, resolve(grammar, terminal, actions));
      continue;
    }
    const { resolution, choice = [], isOpen } = choices.settle(state, terminal, actions);
    const unresolved = isOpen || grammar.expectedConflicts ? resolution.unresolved : undefined;
    resolutions.set(terminal, {
      ...resolution,
      action: choice[0]?.[0] ?? resolution.action,
      unresolved,
    });
    rowChoices.push(...encodeChoice(automaton, state, terminal, choice));
  }
  const wins = (symbol: number, action: number): boolean =>
    (resolutions.get(symbol)?.action ?? action) === action;
  const accepts =
    candidates.symbols[0] === END_TERMINAL &&
    wins(END_TERMINAL, SHIFT) &&
    states[candidates.targets[0]].kernel.some((item) => headOfItem(items, item) === rootOf(items));

  let { symbols, targets } = candidates;
  if (accepts || resolutions.size > 0) {
    const stays = symbols.map((symbol, i) => wins(symbol, SHIFT) && !(accepts && i === 0));
    symbols = symbols.filter((_, i) => stays[i]);
    targets = targets.filter((_, i) => stays[i]);
    for (const reduction of offered) {
      reduction.lookaheads = reduction.lookaheads.filter((t) => wins(t, reduction.production));
    }
  }
  const reductions = offered.filter((reduction) => reduction.lookaheads.length > 0);
  const hasDefaultReduction =
    reductions.length === 1 &&
    state >= startCount &&
    !accepts &&
    rowChoices.length === 0 &&
    (symbols.length === 0 || symbols[0] >= items.terminalCount) &&
    [...resolutions.values()].every(({ action }) => action !== REFUSE);
  const kind = hasDefaultReduction ? DEFAULT_REDUCTION_ROW : PLAIN_ROW;
  const row: Row = { kind, shiftSymbols: symbols, shiftTargets: targets, reductions, accepts };
  return { row: rowChoices.length > 0 ? { ...row, choices: rowChoices } : row, resolutions };
}

/** Every terminal on which a state has an action, each with its actions. */
function allCells(
  { symbols, shiftCount }: Candidates,
  reductions: readonly Reduction[],
): Map<number, number[]> {
  const cells = new Map(symbols.slice(0, shiftCount).map((terminal) => [terminal, [SHIFT]]));
  for (const { production, lookaheads } of reductions) {
    for (const terminal of Array.from(lookaheads))
      cells.set(terminal, [...(cells.get(terminal) ?? []), production]);
  }
  return cells;
}

function encodeChoice(
  { states }: Automaton,
  state: number,
  terminal: number,
  choice: Choice,
): RowChoice[] {
  return choice.map(([action, condition]) => {
    if (action !== SHIFT) return { terminal, condition, code: reduceCode(action) };
    const code =
      terminal === END_TERMINAL ? ACCEPT_CODE : shiftCode(successor(states[state], terminal));
    return { terminal, condition, code };
  });
}

/**
 * Finds the reachable states. The version may change during a parse, so a path may mix versions.
 */
function liveStates({ states, startCount }: Automaton, settled: SettledRow[][]): Uint8Array {
  const live = new Uint8Array(states.length).fill(1, 0, startCount);
  const queue = Array.from({ length: startCount }, (_, state) => state);
  for (const state of queue) {
    for (const rows of settled) {
      const { shiftTargets, accepts } = rows[state].row;
      if (accepts) live[states[state].targets[0]] = 1;
      for (let i = 0; i < shiftTargets.length; i++) {
        if (!live[shiftTargets[i]]) queue.push(shiftTargets[i]);
        live[shiftTargets[i]] = 1;
      }
    }
  }
  return live;
}
