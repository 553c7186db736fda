import { GeneralEngine } from "../engine/general-engine.ts";
import { NO_TOKEN } from "../engine/observer.ts";
import type { LeanParseOptions } from "../engine/options.ts";
import { Evaluation } from "../evaluation/evaluation.ts";
import type { Evaluator } from "../evaluation/evaluator.ts";
import { collectBackwards, type Derivation, PAIR, type Preference } from "../glr/derivation.ts";
import { Graph } from "../glr/graph.ts";
import { COMMENT } from "../lexer/automaton.ts";
import { flipReduction } from "../lr/action-table.ts";
import type { Tables } from "../tables/format.ts";
import type { Location } from "../text/line-counter.ts";
import { type Input, TextWindow } from "../text/window.ts";
import { ALL_FEATURES } from "./assembly.ts";

/** A text that two readings took to be the same non-terminal. */
export interface Ambiguity {
  readonly nonTerminal: string;
  readonly start: Location;
  readonly end: Location;
  /** The evaluator's value for the reading that won, and for the best of the others. */
  readonly chosen: unknown;
  readonly other: unknown;
}

/**
 * The places in an input at which more than one reading survived, the outer ones first. Throws at an
 * error. The whole parse stays in memory, so this is for looking at a grammar, and not for speed.
 */
export function* findAmbiguities(
  tables: Tables,
  input: Input,
  evaluator: Evaluator,
  options: Pick<
    LeanParseOptions,
    "start" | "version" | "file" | "maxReadings" | "maxDepth" | "maxTokenLength"
  >,
): Generator<Ambiguity> {
  const window = TextWindow.of(input);
  const engine = new GeneralEngine(
    tables,
    window,
    options,
    undefined,
    Object.assign({}, ...ALL_FEATURES),
  );
  engine.keepsLosers = true;
  engine.run();
  const { preference } = Graph.of(engine.driver.table);
  const all: Derivation[] = [];
  const losers = new Map<Derivation, Derivation>();
  collectBackwards([engine.winner], all);
  for (const each of all)
    for (const rival of each.rivals ?? []) narrow(preference, each, rival, losers);

  const places = all.flatMap((winner) => {
    const loser = losers.get(winner);
    return loser ? [{ winner, loser, start: startOf(winner) }] : [];
  });
  for (const { winner, loser, start } of places.sort((a, b) => a.start - b.start)) {
    const [chosen, other] = [winner, loser].map((derivation) => {
      const log = Int32Array.from(
        eventsOf(derivation).flatMap(({ code, start, end }) => [code, start, end]),
      );
      const evaluation = new Evaluation(tables, evaluator, window);
      evaluation.replay(log, 0, log.length, NO_TOKEN);
      return evaluation.topValue;
    });
    const { name } = tables.nonTerminals[tables.productions[flipReduction(winner.code)][0]];
    yield {
      nonTerminal: name,
      start: window.locate(start),
      end: window.locate(winner.end - window.base),
      chosen,
      other,
    };
  }
}

/** Readings may meet above the place where they differ. This notes the smallest such places. */
function narrow(
  preference: Preference,
  winner: Derivation,
  loser: Derivation,
  losers: Map<Derivation, Derivation>,
): void {
  const pairs = [[winner, loser]];
  for (const [ours, theirs] of pairs) {
    if (ours === theirs || ours.code >= PAIR) continue;
    const [first, second] = [ours, theirs].map(
      (each) => preference.symbolsOf(each) as Derivation[],
    );
    if (ours.code === theirs.code && first.every(({ end }, index) => end === second[index].end)) {
      first.forEach((symbol, index) => void pairs.push([symbol, second[index]]));
    } else if (!losers.has(ours)) {
      losers.set(ours, theirs);
    }
  }
}

function eventsOf(derivation: Derivation): Derivation[] {
  const events: Derivation[] = [];
  collectBackwards([derivation], events);
  return events.reverse();
}

function startOf(derivation: Derivation): number {
  const hasText = ({ code, start, end }: Derivation): boolean =>
    code >= 0 && code < COMMENT && end > start;
  return eventsOf(derivation).find(hasText)?.start ?? derivation.end;
}
