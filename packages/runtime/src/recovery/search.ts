/**
 * The cheapest insertions and deletions after which parsing goes on: CPCT+, from Diekmann and Tratt,
 * "Don't Panic! Better, Fewer, Syntax Errors for LR Parsers" (2020).
 *
 * It departs from the paper in two ways, so that a result never depends on the machine: the budget
 * is in steps and not in time, and a fixed order chooses among the repairs that get equally far.
 */

import { keptTerminals } from "../evaluation/steps.ts";
import { Readings } from "../glr/readings.ts";
import { ERROR } from "../lr/action-table.ts";
import { END_TERMINAL, type Tables } from "../tables/format.ts";
import type { Attempt } from "./trial.ts";

/** A repair succeeds when this many tokens parse after its last edit. */
export const CONFIRMING_SHIFTS = 3;

/** The steps spent on telling successful repairs apart. */
const RANKING_BUDGET = 50_000;

class Candidate {
  constructor(
    readonly attempt: Attempt,
    /** Breaks ties; see `insertionPenalty`. */
    readonly penalty: number,
  ) {}
}

export function searchRepair(error: Attempt, budget: number): Attempt | undefined {
  // Each round makes one more edit to all the attempts of the round before.
  let frontier = [new Candidate(error, 0)];
  const seen = new Set<number>();
  const deadline = error.tokens.steps + budget;
  while (frontier.length > 0) {
    const edited: Candidate[] = [];
    for (const { attempt, penalty } of frontier) {
      if (error.tokens.steps > deadline) return undefined;
      const deleted = attempt.delete();
      if (deleted) edited.push(new Candidate(deleted, penalty + DELETION_PENALTY));
      // To delete and then insert is the same as to insert and then delete.
      if (attempt !== error && attempt.move?.action === "delete") continue;
      for (const inserted of insertionsAfter(attempt)) {
        edited.push(new Candidate(inserted, penalty + insertionPenalty(inserted)));
      }
    }

    const successes: Attempt[] = [];
    frontier = [];
    for (const { attempt, penalty } of edited.sort((a, b) => a.penalty - b.penalty)) {
      let shifted: Attempt | undefined = attempt;
      for (let shifts = 0; shifted; shifts++) {
        const key = shifted.key(2 * shifts + Number(shifted.move?.action === "delete"));
        if (seen.has(key)) break;
        seen.add(key);
        if (shifts === CONFIRMING_SHIFTS || shifted.isAccepted) {
          successes.push(shifted);
          break;
        }
        frontier.push(new Candidate(shifted, penalty));
        shifted = shifted.shift();
      }
    }
    if (successes.length > 0) return farthest(successes);
  }
  return undefined;
}

const DELETION_PENALTY = 2;

interface Ranking {
  /** By terminal. */
  readonly penalties: readonly number[];
  /** The terminals that a repair may insert, by their penalties. */
  readonly insertable: readonly number[];
}

const rankings = /* @__PURE__ */ new WeakMap<Tables, Ranking>();

/** The attempts with one more terminal inserted, the most modest first. */
export function insertionsAfter(attempt: Attempt): Attempt[] {
  const { stack } = attempt;
  const { table, state } = stack;
  const insertions: Attempt[] = [];
  for (const terminal of rankingOf(attempt.engine.tables).insertable) {
    const hasAction = stack instanceof Readings || table.cells[state + terminal] !== ERROR;
    const inserted = hasAction ? attempt.insert(terminal) : undefined;
    if (inserted) insertions.push(inserted);
  }
  return insertions;
}

function insertionPenalty({ move, engine: { tables } }: Attempt): number {
  return rankingOf(tables).penalties[move?.action === "insert" ? move.symbol : END_TERMINAL];
}

/**
 * The less an insertion invents, the lower its penalty. In rising order: a closing bracket, a mark
 * that no tree keeps, any other fixed text, a token with a value.
 */
function rankingOf(tables: Tables): Ranking {
  const known = rankings.get(tables);
  if (known) return known;
  const { terminals, errorTerminal } = tables;
  const closers = new Set(terminals.map(({ closer }) => closer));
  const isKept = keptTerminals(tables);
  const penalties = terminals.map(({ text }, each) => {
    if (closers.has(each)) return 0;
    if (text === undefined) return isKept[each] ? 4 : 1;
    return isKept[each] || /\w/.test(text) ? 3 : 1;
  });
  const insertable = [...terminals.keys()]
    .filter((each) => each !== END_TERMINAL && each !== errorTerminal && !terminals[each].implied)
    .sort((a, b) => penalties[a] - penalties[b]);
  rankings.set(tables, { penalties, insertable });
  return { penalties, insertable };
}

/**
 * Runs the attempts side by side, always the one furthest behind, until one is left. Earlier ones
 * win ties.
 */
function farthest(attempts: readonly Attempt[]): Attempt {
  const deadline = attempts[0].tokens.steps + RANKING_BUDGET;
  let rivals = attempts;
  while (rivals.length > 1 && rivals[0].tokens.steps < deadline) {
    const running = rivals.filter((rival) => !rival.isAccepted);
    if (running.length === 0 || rivals[0].isAccepted) break;
    const rear = running.reduce((least, { position }) => Math.min(least, position), Infinity);
    const survivors = new Map<number, Attempt>();
    for (const rival of rivals) {
      const moved = rival.position === rear && !rival.isAccepted ? rival.shift() : rival;
      if (!moved) continue;
      const key = moved.key(Number(moved.isAccepted));
      if (!survivors.has(key)) survivors.set(key, moved);
    }
    if (survivors.size === 0) break;
    rivals = [...survivors.values()];
  }
  return rivals[0];
}
