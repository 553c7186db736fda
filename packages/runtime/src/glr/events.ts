import type { ActionTable } from "../lr/action-table.ts";
import { Stack } from "../lr/stack.ts";
import type { LrState, Offset, TerminalId } from "../tables/ids.ts";
import { collectBackwards, Derivation } from "./derivation.ts";
import { Graph, type Head, Vertex } from "./graph.ts";

/** A token that has been cut already. Implied tokens and the end of input are among them. */
export interface KnownToken {
  readonly terminal: TerminalId;
  readonly start: Offset;
  readonly end: Offset;
  readonly isAfterLineEnd: boolean;
}

/**
 * Parses tokens for as long as some reading takes them. Gives the codes of the best reading's events,
 * as in the log, and how many tokens it took.
 */
export function eventsOn(
  table: ActionTable,
  start: LrState,
  tokens: readonly KnownToken[],
): { codes: number[]; taken: number } {
  const graph = Graph.of(table);
  let heads: readonly Head[] = [new Stack(table, start)];
  let taken = 0;
  let lastEnd = 0;
  for (const { terminal, start, end, isAfterLineEnd } of tokens) {
    const token = new Derivation(terminal, undefined, undefined, start, end);
    const feeding = { token, lastEnd, isAfterLineEnd, maxReadings: Infinity };
    const after = graph.feed(heads, terminal, feeding);
    if (after.length === 0) break;
    heads = after;
    taken++;
    if (end > start) lastEnd = end;
  }
  const events: Derivation[] = [];
  for (let top: Head | undefined = heads[0]; top instanceof Vertex; top = top.below) {
    collectBackwards([top.derivation], events);
  }
  return { codes: events.reverse().map(({ code }) => code), taken };
}
