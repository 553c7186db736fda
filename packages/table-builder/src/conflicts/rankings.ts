/** Proposes a level for each precedence class. What the spec declares keeps its level. */

import type { Grammar, Priority } from "../grammar/grammar.ts";
import type { Associativity } from "../syntax/spec.ts";
import type { PrecedenceClass } from "./operators.ts";
import { usualLevelNamed } from "./usual-levels.ts";

/** A declared priority, perhaps with another associativity, or a new one. */
export interface Rank {
  readonly existing?: Priority;
  readonly level: number;
  readonly associativity: Associativity;
}

export type Ranking = ReadonlyMap<PrecedenceClass, Rank>;

/** Rankings to try, the likeliest first. They differ in the order of the classes that are open. */
export function proposeRankings(grammar: Grammar, classes: readonly PrecedenceClass[]): Ranking[] {
  const fixed = classes.flatMap((each): [PrecedenceClass, Rank][] =>
    each.declared ? [[each, onLevel(each.declared, each)]] : [],
  );
  const open = classes.filter(({ declared }) => !declared).sort((a, b) => a.rank - b.rank);
  const reversed = open.toReversed();
  const levels = [...new Set(grammar.priorities.map(({ level }) => level))].sort((a, b) => a - b);
  const inPlay = fixed.map(([, { level }]) => level);
  const top = levels.at(-1) ?? 0;
  const under =
    inPlay.length > 0
      ? (levels.findLast((level) => level < Math.min(...inPlay)) ?? -Infinity)
      : top;

  // An operator joins the declared one that it usually shares a level with, as `-` does `+`.
  const joined = open.flatMap((each): [PrecedenceClass, Rank][] => {
    const isKnown = each.rank !== usualLevelNamed("infix").rank && each.terminals.size > 0;
    const mate = classes.find(({ declared, rank }) => declared && rank === each.rank)?.declared;
    return isKnown && mate ? [[each, onLevel(mate, each)]] : [];
  });
  const apart = open.filter((each) => !joined.some(([other]) => other === each));
  const customaryFloor = ({ rank }: PrecedenceClass): number =>
    Math.max(under, ...fixed.flatMap(([other, { level }]) => (other.rank <= rank ? level : [])));

  // Priorities that nothing uses yet were probably declared for what is open.
  const unused = unusedPriorities(grammar);
  const onUnused = (order: readonly PrecedenceClass[]): [PrecedenceClass, Rank][][] =>
    order.length > 0 && unused.length === order.length
      ? [
          [
            ...joined,
            ...order.map((each, i): [PrecedenceClass, Rank] => [each, onLevel(unused[i], each)]),
          ],
        ]
      : [];

  return [
    ...onUnused(apart),
    ...onUnused(apart.toReversed()),
    [...joined, ...newLevels(apart, customaryFloor, levels)],
    newLevels(reversed, () => under, levels),
    newLevels(reversed, () => top, levels),
  ].map((ranks) => new Map([...fixed, ...ranks]));
}

/** The same ranking with `left` and `right` exchanged wherever the spec leaves that open. */
export function withOtherAssociativity(ranking: Ranking): Ranking {
  return new Map(
    [...ranking].map(([each, rank]): [PrecedenceClass, Rank] => {
      if (rank.existing?.associativity === rank.associativity) return [each, rank];
      return [each, { ...rank, associativity: rank.associativity === "left" ? "right" : "left" }];
    }),
  );
}

/** A level that has both terminals and productions needs an associativity. */
function onLevel(existing: Priority, each: PrecedenceClass): Rank {
  const isNeeded =
    existing.associativity === "none" && each.terminals.size > 0 && each.productions.size > 0;
  return {
    existing,
    level: existing.level,
    associativity: (isNeeded ? each : existing).associativity,
  };
}

function unusedPriorities({ priorities, terminals, productions }: Grammar): Priority[] {
  const used = new Set([...terminals, ...productions].map(({ priority }) => priority));
  return priorities.filter((each) => !used.has(each)).sort((a, b) => a.level - b.level);
}

/**
 * Gives the classes new levels in their order. Each goes above its floor, and below the next of the
 * declared `levels`.
 */
function newLevels(
  order: readonly PrecedenceClass[],
  floorOf: (each: PrecedenceClass) => number,
  levels: readonly number[],
): [PrecedenceClass, Rank][] {
  return order.map((each) => {
    const floor = floorOf(each);
    const ceiling = levels.find((level) => level > floor) ?? Infinity;
    const peers = order.filter((other) => floorOf(other) === floor);
    const step = Math.min(1, (ceiling - floor) / (peers.length + 1));
    const base = floor === -Infinity ? ceiling - peers.length - 1 : floor;
    const level = Number(
      (base + step * (peers.indexOf(each) + 1)).toFixed(Math.ceil(-Math.log10(step / 2))),
    );
    return [each, { level, associativity: each.associativity }];
  });
}
