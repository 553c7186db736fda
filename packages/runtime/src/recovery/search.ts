/**
 * The cheapest insertions and deletions after which parsing goes on: CPCT+, from Diekmann and Tratt,
 * "Don't Panic! Better, Fewer, Syntax Errors for LR Parsers" (2020).
 *
 * It departs from the paper in two ways, so that a result never depends on the machine: the budget
 * is in steps and not in time, and a fixed order chooses among the repairs that get equally far.
 */

import { programOf } from "../parser/steps.ts";
import { END_TERMINAL, type Tables } from "../tables/format.ts";
import type { Attempt } from "./trial.ts";

/** A repair succeeds when this many tokens parse after its last edit. */
export const CONFIRMING_SHIFTS = 3;

/** The steps spent on telling successful repairs apart. */
const RANKING_BUDGET = 50_000;

interface Candidate {
  readonly attempt: Attempt;
  /** Breaks ties; see `reluctanceToInsert`. */
  readonly reluctance: number;
}

export function searchRepair(error: Attempt, budget: number): Attempt | undefined {
  // Each round makes one more edit to all the attempts of the round before.
  let frontier: Candidate[] = [{ attempt: error, reluctance: 0 }];
  const seen = new Set<number>();
  const deadline = error.stack.steps + budget;
  while (frontier.length > 0) {
    const edited: Candidate[] = [];
    for (const { attempt, reluctance } of frontier) {
      if (error.stack.steps > deadline) return undefined;
      const deleted = attempt.delete();
      if (deleted) edited.push({ attempt: deleted, reluctance: reluctance + RELUCTANCE_TO_DELETE });
      // To delete and then insert is the same as to insert and then delete.
      if (attempt !== error && attempt.move?.action === "delete") continue;
      for (const inserted of insertionsAfter(attempt)) {
        edited.push({ attempt: inserted, reluctance: reluctance + reluctanceToInsert(inserted) });
      }
    }

    const successes: Attempt[] = [];
    frontier = [];
    for (const { attempt, reluctance } of edited.sort((a, b) => a.reluctance - b.reluctance)) {
      let shifted: Attempt | undefined = attempt;
      for (let shifts = 0; shifted; shifts++) {
        const key = shifted.key(2 * shifts + Number(shifted.move?.action === "delete"));
        if (seen.has(key)) break;
        seen.add(key);
        if (shifts === CONFIRMING_SHIFTS || shifted.isAccepted) {
          successes.push(shifted);
          break;
        }
        frontier.push({ attempt: shifted, reluctance });
        shifted = shifted.shift();
      }
    }
    if (successes.length > 0) return farthest(successes);
  }
  return undefined;
}

const RELUCTANCE_TO_DELETE = 2;
const reluctances = /* @__PURE__ */ new WeakMap<Tables, number[]>();

/** The attempts with one more terminal inserted, the most modest first. */
export function insertionsAfter(attempt: Attempt): Attempt[] {
  const { terminals, errorTerminal } = attempt.engine.tables;
  const insertions: Attempt[] = [];
  for (let terminal = 1; terminal < terminals.length; terminal++) {
    const inserted = terminal === errorTerminal ? undefined : attempt.insert(terminal);
    if (inserted) insertions.push(inserted);
  }
  return insertions.sort((a, b) => reluctanceToInsert(a) - reluctanceToInsert(b));
}

/** The less a token makes up, the better: a closing bracket, a mark that no tree keeps, any fixed text, a value. */
function reluctanceToInsert({ move, engine: { tables } }: Attempt): number {
  const terminal = move?.action === "insert" ? move.symbol : END_TERMINAL;
  let ranks = reluctances.get(tables);
  if (!ranks) {
    const closers = new Set(tables.terminals.map(({ closer }) => closer));
    const { isKept } = programOf(tables);
    ranks = tables.terminals.map(({ text }, each) => {
      if (closers.has(each)) return 0;
      if (text === undefined) return isKept[each] ? 4 : 1;
      return isKept[each] || /\w/.test(text) ? 3 : 1;
    });
    reluctances.set(tables, ranks);
  }
  return ranks[terminal];
}

/** Runs the attempts side by side, the hindmost first, until one is left. Earlier ones win ties. */
function farthest(attempts: readonly Attempt[]): Attempt {
  const deadline = attempts[0].stack.steps + RANKING_BUDGET;
  let runners = attempts;
  while (runners.length > 1 && runners[0].stack.steps < deadline) {
    const running = runners.filter((runner) => !runner.isAccepted);
    if (running.length === 0 || runners[0].isAccepted) break;
    const rear = running.reduce((least, { position }) => Math.min(least, position), Infinity);
    const survivors = new Map<number, Attempt>();
    for (const runner of runners) {
      const moved = runner.position === rear && !runner.isAccepted ? runner.shift() : runner;
      if (!moved) continue;
      const key = moved.key(Number(moved.isAccepted));
      if (!survivors.has(key)) survivors.set(key, moved);
    }
    if (survivors.size === 0) break;
    runners = [...survivors.values()];
  }
  return runners[0];
}
