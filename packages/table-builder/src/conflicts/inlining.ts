/** Tries whether inlining settles a group of conflicts, so that it is only advised where it works. */

import { augment, withoutUseless } from "../analysis/bnf.ts";
import { headOf } from "../analysis/wording.ts";
import type { Grammar, Production } from "../grammar/grammar.ts";
import { type Construction, construct } from "../lr/construct.ts";
import { SHIFT } from "../lr/resolve.ts";
import type { Conflict } from "../lr/settle.ts";
import type { Budget } from "./cheapest-first.ts";

/** Inlining one rule may just move the conflict to the rule around it. */
const MOST_ROUNDS = 3;
/** How much a trial may grow the productions and the states. */
const MOST_GROWTH = 3;
const GROWTH_ALLOWANCE = 50;

/**
 * The symbols whose inlining removes `conflicts` and adds none, if that is found within a budget
 * of states. Of a recursive rule, only the empty alternative is inlined.
 */
export function findInlining(
  built: Construction,
  conflicts: readonly Conflict[],
  budget: Budget,
): number[] | undefined {
  const stateCount = built.automaton.states.length;
  const own = new Set(conflicts);
  const others = built.conflicts.filter((conflict) => !own.has(conflict));
  const inOtherConflicts = new Set(reducedSymbols(built.grammar, others));
  const inlined: number[] = [];
  let { grammar } = built;
  let suspects = reducedSymbols(grammar, conflicts);
  for (let round = 0; round < MOST_ROUNDS && budget.steps >= stateCount; round++) {
    const before = inlined.length;
    for (const symbol of suspects) {
      const productions = inline(grammar, symbol);
      if (!productions) continue;
      grammar = { ...grammar, productions };
      inlined.push(symbol);
    }
    if (inlined.length === before) break;
    budget.steps -= stateCount;
    const useful = withoutUseless(augment(grammar));
    const trial = construct(grammar, useful, built.algorithm, grown(stateCount));
    if (!trial) break;
    suspects = reducedSymbols(grammar, trial.conflicts).filter((s) => !inOtherConflicts.has(s));
    if (trial.conflicts.length <= others.length && suspects.length === 0) return inlined;
  }
  return undefined;
}

const grown = (size: number): number => size * MOST_GROWTH + GROWTH_ALLOWANCE;

function reducedSymbols(grammar: Grammar, conflicts: readonly Conflict[]): number[] {
  const reduced = conflicts.flatMap(({ actions }) => actions.filter((action) => action !== SHIFT));
  return [...new Set(reduced.map((production) => headOf(grammar, production)))];
}

export function isRecursive(grammar: Grammar, symbol: number): boolean {
  return grammar.productions.some(
    ({ symbols }, production) => headOf(grammar, production) === symbol && symbols.includes(symbol),
  );
}

/** The productions after inlining one symbol. Their recipes are stale: they are only for a trial. */
function inline(grammar: Grammar, symbol: number): Production[] | undefined {
  const nonTerminal = symbol - grammar.terminals.length;
  const recursive = isRecursive(grammar, symbol);
  const isCopied = (production: Production): boolean =>
    production.nonTerminal === nonTerminal && !(recursive && production.symbols.length > 0);
  const copied = grammar.productions.filter(isCopied);
  if (copied.length === 0 || grammar.starts.includes(nonTerminal)) return undefined;
  const bodies = [...copied, ...(recursive ? [{ symbols: [symbol], priority: undefined }] : [])];
  const most = grown(grammar.productions.length);
  const result: Production[] = [];
  for (const production of grammar.productions.filter((each) => !isCopied(each))) {
    let copies: Production[] = [{ ...production, symbols: [] }];
    for (const used of production.symbols) {
      const choices = used === symbol ? bodies : [{ symbols: [used], priority: undefined }];
      if (result.length + copies.length * choices.length > most) return undefined;
      copies = copies.flatMap((copy) =>
        choices.map(({ symbols, priority }) => ({
          ...copy,
          symbols: [...copy.symbols, ...symbols],
          priority: production.priority ?? priority ?? copy.priority,
        })),
      );
    }
    for (const copy of copies) result.push(copy);
  }
  return result;
}
