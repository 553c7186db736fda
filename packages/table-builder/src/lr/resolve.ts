/** Chooses among the actions that one state has on one terminal, by Tatoo's rules or by Bison's. */

import { END_TERMINAL } from "@shiftwork/runtime";
import type { Grammar, Priority } from "../grammar/grammar.ts";

/** An action is one of these, or else the production to reduce. Accepting counts as a shift. */
export const SHIFT = -1;
export const REFUSE = -2;

export interface Resolution {
  /** Of actions that stay in conflict, this is the first. */
  readonly action: number;
  /** The actions that stay in conflict, if any do. */
  readonly unresolved?: readonly number[];
  /** Actions of one level, among which the choice was arbitrary. */
  readonly tied?: readonly number[];
  /** The priorities that were compared. */
  readonly priorities: readonly Priority[];
}

/** `actions` is ascending, so a shift comes first, and is not empty. */
export function resolve(
  grammar: Grammar,
  terminal: number,
  actions: readonly number[],
): Resolution {
  if (actions.length === 1) return { action: actions[0], priorities: [] };
  return (grammar.expectedConflicts ? resolveAsBison : resolveAsTatoo)(grammar, terminal, actions);
}

export function priorityOf(
  grammar: Grammar,
  terminal: number,
  action: number,
): Priority | undefined {
  if (action !== SHIFT) return grammar.productions[action].priority;
  const { priority, name, span } = grammar.terminals[terminal];
  if (priority || terminal !== END_TERMINAL || grammar.expectedConflicts) return priority;
  return { name, level: Number.MIN_VALUE, associativity: "none", span };
}

/** The action that a terminal's associativity chooses against a reduction of the same level. */
function associate({ associativity }: Priority, production: number): number | undefined {
  return { left: production, right: SHIFT, nonassoc: REFUSE, none: undefined }[associativity];
}

/** All actions need a priority, and the highest wins, even among reductions. */
function resolveAsTatoo(
  grammar: Grammar,
  terminal: number,
  actions: readonly number[],
): Resolution {
  const priorities = actions.flatMap((action) => priorityOf(grammar, terminal, action) ?? []);
  if (priorities.length < actions.length) {
    return { action: actions[0], unresolved: actions, priorities };
  }
  const level = priorities.reduce((highest, { level }) => Math.max(highest, level), -Infinity);
  const best = actions.filter((_, index) => priorities[index].level === level);
  if (best.length === 1) return { action: best[0], priorities };
  if (best[0] !== SHIFT) return { action: best[0], unresolved: best, priorities };
  const action = best.length === 2 ? associate(priorities[0], best[1]) : undefined;
  const agree = priorities[0].associativity === priorities[actions.indexOf(best[1])].associativity;
  if (action !== undefined && agree) return { action, priorities };
  return { action: action ?? SHIFT, tied: best, priorities };
}

/** Compares each reduction with the shift until the shift loses. Two reductions are never compared. */
function resolveAsBison(
  grammar: Grammar,
  terminal: number,
  actions: readonly number[],
): Resolution {
  const ofShift = grammar.terminals[terminal].priority;
  const priorities: Priority[] = [];
  const standing: number[] = [];
  let shifts = actions[0] === SHIFT;
  let refused = false;
  for (const production of actions.slice(shifts ? 1 : 0)) {
    const { priority } = grammar.productions[production];
    let winner: number | undefined;
    if (shifts && ofShift && priority) {
      priorities.push(ofShift, priority);
      if (priority.level === ofShift.level) winner = associate(ofShift, production);
      else winner = priority.level > ofShift.level ? production : SHIFT;
    }
    if (winner === undefined || winner === production) standing.push(production);
    if (winner === production || winner === REFUSE) shifts = false;
    if (winner === REFUSE) refused = true;
  }
  if (shifts) standing.unshift(SHIFT);
  const unresolved = standing.length > 1 ? standing : undefined;
  return { action: refused ? REFUSE : standing[0], unresolved, priorities };
}
