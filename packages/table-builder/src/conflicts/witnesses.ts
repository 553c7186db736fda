/**
 * Inputs that pass through conflicts, and what a table makes of them. A priority can remove a
 * conflict by removing part of the language, which shows when such an input is no longer accepted.
 */

import { END_TERMINAL } from "@shiftwork/runtime";
import type { Span } from "../diagnostics/source.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { search, successor } from "../lr/automaton.ts";
import type { Construction } from "../lr/construct.ts";
import { SHIFT } from "../lr/resolve.ts";
import type { Conflict } from "../lr/settle.ts";
import { type Derivation, leaf } from "./derivation.ts";
import type { Reading } from "./example.ts";
import type { Examples } from "./examples.ts";

const MOST_CONFLICTS = 32;
const STEPS_PER_PARSE = 5000;

/** An input that the spec accepts if its conflicts are settled in the right way. */
export interface Witness {
  readonly conflict: Conflict;
  /** Where the productions that the conflict can reduce are written. */
  readonly places: readonly Span[];
  /** An index into the grammar's `starts`. */
  readonly start: number;
  /** The conflict's terminal and the input, by name: a revision may number terminals differently. */
  readonly terminal: string;
  readonly terminals: readonly string[];
}

/**
 * A witness's tree, or why it has none. To be refused by `nonassoc` is what the author asked for. A
 * parse is `unfinished` if it runs out of steps, as when it reduces empty rules without end.
 */
export type Outcome = Derivation | "nonassoc" | "refused" | "unfinished";

export class Witnesses {
  private readonly found = new Map<Conflict, Witness[]>();

  constructor(
    private readonly built: Construction,
    private readonly examples: Examples,
  ) {}

  /** Witnesses for some conflicts. Of many, enough are taken to cover each terminal and production. */
  of(conflicts: readonly Conflict[]): Witness[] {
    const covered = new Set<string>();
    const addsToCover = ({ terminal, actions }: Conflict): boolean =>
      covered.size < covered.add(`terminal ${terminal}`).add(`actions ${actions}`).size;
    const taken = conflicts.length > MOST_CONFLICTS ? conflicts.filter(addsToCover) : conflicts;
    return taken.slice(0, MOST_CONFLICTS).flatMap((conflict) => {
      const witnesses =
        this.found.get(conflict) ?? this.from(conflict, this.examples.readings(conflict));
      this.found.set(conflict, witnesses);
      return witnesses;
    });
  }

  /** The distinct inputs of some readings, without those that the declared priorities refuse. */
  from(conflict: Conflict, readings: readonly Reading[]): Witness[] {
    const { terminals, productions, starts } = this.built.grammar;
    const places = conflict.actions.flatMap((action) => productions[action]?.span ?? []);
    const distinct = new Map(readings.map((each) => [`${each.tree.symbol} ${each.input}`, each]));
    return [...distinct.values()]
      .filter(({ input }) => input.every((symbol) => symbol < terminals.length))
      .map(({ tree, input }) => ({
        conflict,
        places,
        start: starts.indexOf(tree.symbol - terminals.length),
        terminal: terminals[conflict.terminal].name,
        terminals: input.map((terminal) => terminals[terminal].name),
      }))
      .filter((witness) => {
        const outcome = parseWitness(this.built, witness);
        return outcome !== "refused" && outcome !== "nonassoc";
      });
  }
}

export function inputOf({ terminals }: Grammar, witness: Witness): number[] {
  return witness.terminals.map((name) => terminals.findIndex((each) => each.name === name));
}

interface Stack {
  readonly state: number;
  readonly tree?: Derivation;
  readonly below?: Stack;
}

/** Runs a table on a witness. At a conflict that is still open, it tries each action in turn. */
export function parseWitness(built: Construction, witness: Witness): Outcome {
  const { grammar, automaton, table } = built;
  const input = inputOf(grammar, witness);
  const pending: [Stack, position: number][] = [[{ state: table.startStates[witness.start] }, 0]];
  let failure: Outcome = "refused";
  for (let steps = 0; steps < STEPS_PER_PARSE; steps++) {
    const next = pending.pop();
    if (!next) return failure;
    const [stack, position] = next;
    const terminal = input[position] ?? END_TERMINAL;
    const row = table.rows[witness.conflict.version][stack.state];
    if (terminal === END_TERMINAL && row.accepts && stack.tree) return stack.tree;
    const actions = new Set([
      ...(search(row.shiftSymbols, terminal) >= 0 ? [SHIFT] : []),
      ...row.reductions.flatMap((each) =>
        search(each.lookaheads, terminal) >= 0 ? each.production : [],
      ),
      ...built.conflicts.flatMap((each) =>
        each.state === stack.state && each.terminal === terminal ? each.actions[1] : [],
      ),
    ]);
    if (actions.size === 0 && grammar.terminals[terminal]?.priority?.associativity === "nonassoc") {
      failure = "nonassoc";
    }
    for (const action of [...actions].reverse()) {
      const [below, tree] =
        action === SHIFT ? [stack, leaf(terminal)] : reduce(built, stack, action);
      const state = successor(automaton.states[below.state], tree.symbol);
      pending.push([{ state, tree, below }, position + Number(action === SHIFT)]);
    }
  }
  return "unfinished";
}

function reduce({ automaton }: Construction, top: Stack, production: number): [Stack, Derivation] {
  const { head, symbols } = automaton.items.productions[production];
  const children: Derivation[] = [];
  let stack = top;
  while (children.length < symbols.length && stack.tree && stack.below) {
    children.push(stack.tree);
    stack = stack.below;
  }
  return [stack, { symbol: head, production, children: children.reverse() }];
}
