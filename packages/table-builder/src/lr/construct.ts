import type { Bnf } from "../analysis/bnf.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { type Automaton, buildAutomaton } from "./automaton.ts";
import { splitStates } from "./ielr.ts";
import { numberItems } from "./items.ts";
import { type Lookaheads, lalrLookaheads, slrLookaheads } from "./lookaheads.ts";
import { type Conflict, type Settlement, settle } from "./settle.ts";

/** How lookaheads are found. `lr1` is IELR(1): canonical LR(1)'s choices at about LALR's size. */
export type Algorithm = "slr" | "lalr" | "lr1";

/** A parse table, with the grammar, automaton and lookaheads that it was built from. */
export interface Construction extends Settlement {
  readonly grammar: Grammar;
  readonly algorithm: Algorithm;
  readonly automaton: Automaton;
  readonly lookaheads: Lookaheads;
  /** The conflicts that `unfolding.ts` will remove once the author has fixed the others. */
  readonly removable?: ReadonlySet<Conflict>;
}

/** Builds the table of a grammar's `useful` productions, unless it needs more than `maxStates`. */
export function construct(
  grammar: Grammar,
  useful: Bnf,
  algorithm: Algorithm,
  maxStates: number,
): Construction | undefined {
  let automaton = buildAutomaton(numberItems(useful), maxStates);
  if (automaton && algorithm === "lr1") {
    automaton = splitStates(grammar, automaton, maxStates);
  }
  if (!automaton) return undefined;
  const lookaheads = (algorithm === "slr" ? slrLookaheads : lalrLookaheads)(automaton);
  return { grammar, algorithm, automaton, lookaheads, ...settle(grammar, automaton, lookaheads) };
}
