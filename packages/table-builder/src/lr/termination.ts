/**
 * Proves that a settled table never reduces for ever, so that the runtime needs no guard.
 *
 * An endless run of reductions on one terminal either grows the stack without bound, or comes back
 * to some height again and again without going below it. In the first case it piles up empty
 * non-terminals, so it passes a state on a cycle of such gotos. In the second, a non-terminal that
 * derives itself is pushed again and again on one state. Both kinds of place are tried with every
 * terminal, even one that cannot come there, since default reductions and recovery bring any.
 */

import { ALWAYS, DEFAULT_REDUCTION_ROW, PLAIN_ROW } from "@shiftwork/runtime";
import { type Bnf, nullableSymbols, restrict, soleSymbolGraph } from "../analysis/bnf.ts";
import { cyclicComponents } from "../analysis/digraph.ts";
import { code, headOf, productionText, symbolName } from "../analysis/wording.ts";
import type { Details, Reporter } from "../diagnostics/reporter.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { inVersion } from "../grammar/versions.ts";
import { type Automaton, search, successor } from "./automaton.ts";
import type { Construction } from "./construct.ts";
import type { ParseTable, Row } from "./parse-table.ts";

/** Empty rules can take exponentially many reductions, so a run of this length counts as endless. */
const MOST_REDUCTIONS = 100_000;

/** A run of reductions that does not end. */
interface Loop {
  readonly production: number;
  /** Whether the stack stays as high as it is, rather than growing. */
  readonly isCycle: boolean;
}

/**
 * Makes the unit productions of a cycle wait for their lookahead. The runtime shortens each chain of
 * such default reductions in advance, even one that no parse reaches, so none may be a circle.
 */
export function withoutDefaultCycles(built: Construction): Construction {
  const { grammar, automaton, table } = built;
  if (!grammar.expectedConflicts) return built;
  const rows = table.rows.map((rowsOfVersion, version) => {
    const bnf = restrict(automaton.items, inVersion(grammar, version));
    const cyclic = cyclicSymbols(bnf);
    return rowsOfVersion.map((row): Row => {
      if (row.kind !== DEFAULT_REDUCTION_ROW) return row;
      const { head, symbols } = bnf.productions[row.reductions[0].production];
      const goesRound = symbols.length === 1 && cyclic.has(head) && cyclic.has(symbols[0]);
      return goesRound ? { ...row, kind: PLAIN_ROW } : row;
    });
  });
  return { ...built, table: { ...table, rows } };
}

function cyclicSymbols(bnf: Bnf): Set<number> {
  return new Set(cyclicComponents(soleSymbolGraph(bnf, nullableSymbols(bnf))).flat());
}

/** Reports where the parser would reduce for ever. */
export function checkTermination(
  grammar: Grammar,
  automaton: Automaton,
  table: ParseTable,
  reporter: Reporter,
): void {
  const reported = new Set<number>();
  for (const stack of suspectStacks(automaton, table)) {
    for (const rows of table.rows) {
      for (const terminal of grammar.terminals.keys()) {
        const first = reductionOn(rows[stack[stack.length - 1]], terminal);
        if (first === undefined || reported.has(first)) continue;
        const loop = findLoop(automaton, rows, stack, terminal);
        if (!loop) continue;
        if (!reported.has(loop.production)) {
          const { message, ...details } = describeLoop(grammar, loop, terminal);
          const { span } = grammar.productions[loop.production];
          reporter.error("endless-reduction", span, message, details);
        }
        reported.add(first).add(loop.production);
      }
    }
  }
}

/**
 * The tops of the stack from which a loop can start: a single state for a loop that grows the
 * stack, and a pair of states for a cycle.
 */
function suspectStacks(automaton: Automaton, table: ParseTable): number[][] {
  const { items, states } = automaton;
  const emptyGotos = states.map(({ symbols, targets, shiftCount }) =>
    [...targets.subarray(shiftCount)].filter((_, i) => items.nullable[symbols[shiftCount + i]]),
  );
  const piles = cyclicComponents(emptyGotos).flat();
  const cyclic = cyclicSymbols(items);
  if (cyclic.size === 0) return piles.map((state) => [state]);
  const taken = takenTransitions(automaton, table);
  const rounds = taken.flatMap((symbols, state) =>
    [...symbols].flatMap((symbol) =>
      cyclic.has(symbol) ? [[state, successor(states[state], symbol)]] : [],
    ),
  );
  return [...piles.filter((state) => taken[state].size > 0).map((state) => [state]), ...rounds];
}

/**
 * For each state, the symbols that some parse can push on it. A production that lost all its
 * conflicts is never reduced, and a loop behind it is no reason to refuse the grammar.
 */
function takenTransitions({ items, states }: Automaton, table: ParseTable): Set<number>[] {
  const taken = states.map(() => new Set<number>());
  const reached = new Set(table.startStates);
  const canReduce = (from: number, production: number): boolean => {
    let state = from;
    for (const symbol of items.productions[production].symbols) {
      if (!taken[state].has(symbol)) return false;
      state = successor(states[state], symbol);
    }
    return table.rows.some((rows) =>
      rows[state].reductions.some((r) => r.production === production),
    );
  };
  const canPush = (state: number, symbol: number): boolean =>
    symbol < items.terminalCount
      ? table.rows.some((rows) => search(rows[state].shiftSymbols, symbol) >= 0)
      : items.productionsOf[symbol].some((production) => canReduce(state, production));

  for (let hasGrown = true; hasGrown; ) {
    hasGrown = false;
    for (const state of reached) {
      for (const symbol of states[state].symbols) {
        if (taken[state].has(symbol) || !canPush(state, symbol)) continue;
        taken[state].add(symbol);
        reached.add(successor(states[state], symbol));
        hasGrown = true;
      }
    }
  }
  return taken;
}

/** At a choice there is none: readings that come to one state are joined, so they cannot go round. */
function reductionOn(
  { kind, reductions, choices = [] }: Row,
  terminal: number,
): number | undefined {
  if (
    choices.filter((choice) => choice.terminal === terminal && choice.condition === ALWAYS).length >
    1
  )
    return undefined;
  return reductions.find(
    ({ lookaheads }) => kind === DEFAULT_REDUCTION_ROW || search(lookaheads, terminal) >= 0,
  )?.production;
}

/** Makes reductions until they stop, pop the lowest state of `start`, or are seen to repeat. */
function findLoop(
  { items, states }: Automaton,
  rows: readonly Row[],
  start: readonly number[],
  terminal: number,
): Loop | undefined {
  const stack = [...start];
  // For each slot, the states that have been on top there since the slot below was filled.
  const seen = start.map((_, slot) => new Set(slot === start.length - 1 ? [start[slot]] : []));
  for (let count = 0; ; count++) {
    const production = reductionOn(rows[stack[stack.length - 1]], terminal);
    if (production === undefined) return undefined;
    const { head, symbols } = items.productions[production];
    const slot = stack.length - symbols.length;
    if (slot <= 0) return undefined;
    const target = successor(states[stack[slot - 1]], head);
    stack.length = slot;
    seen.length = slot + 1;
    seen[slot] ??= new Set();
    if (seen[slot].has(target)) return { production, isCycle: true };
    const isPile = stack.includes(target, start.length - 1);
    if (isPile || count === MOST_REDUCTIONS) {
      const repeated = isPile ? target : start[start.length - 1];
      return { production: reductionOn(rows[repeated], terminal) ?? production, isCycle: false };
    }
    seen[slot].add(target);
    stack.push(target);
  }
}

function describeLoop(
  grammar: Grammar,
  { production, isCycle }: Loop,
  terminal: number,
): Details & { readonly message: string } {
  const name = symbolName(grammar, headOf(grammar, production));
  const before = `before ${symbolName(grammar, terminal)}, the parser would`;
  if (isCycle) {
    const text = code(productionText(grammar, production));
    return {
      message: `${before} reduce ${text} again and again for ever`,
      notes: [`${name} can consist of nothing but itself, and the cycle wins its conflicts here`],
      help: "remove an alternative of the cycle, or make it match at least one more token",
    };
  }
  return {
    message: `${before} read one empty ${name} after another for ever`,
    notes: [`a rule can begin with ${name} and then itself, and the empty ${name} always wins`],
    help: `make ${name} match at least one token, and write its uses both with and without it; a lower priority would refuse the inputs in which it is empty`,
  };
}
