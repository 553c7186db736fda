import type { Engine } from "../engine/engine.ts";
import type { Evaluation } from "../evaluation/evaluation.ts";
import { EMPTY } from "../evaluation/ranges.ts";
import type { Stack } from "../lr/stack.ts";
import type { Offset } from "../tables/ids.ts";

/**
 * Before a stream's window slides, locates the places that may yet be asked for: the open brackets, for
 * an error, and the symbols on the stack, for a handler. Each is in the window, or is pinned already.
 */
export function pinPlaces({ driver, window }: Engine, evaluation: Evaluation | undefined): void {
  const offsets: Offset[] = [];
  const { terminals } = driver.table.tables;
  for (let stack: Stack = driver.stack(); stack.below; stack = stack.below) {
    if (terminals[stack.symbol]?.closer) offsets.push(driver.bracketOffset(stack.depth));
  }
  // Lines are counted onward.
  offsets.reverse();
  for (let slot = 0; evaluation && slot <= evaluation.top; slot++) {
    const { starts, ends } = evaluation.ranges;
    if (starts[slot] !== EMPTY) offsets.push(starts[slot]);
    offsets.push(ends[slot]);
  }
  window.pinned = new Map(offsets.map((offset) => [offset, window.locate(offset - window.base)]));
}
