/** Moves the state of significant indentation into a machine's memory, and back. */

import type { IndentState } from "../lexer/indent-state.ts";
import type { Level } from "../lexer/levels.ts";
import { LEVEL_MASK, LINE_IS_EMPTY, ONE_BRACKET, ONE_LEVEL } from "./line-code.ts";
import { LEVELS, LINES, MOST_LEVELS, WIDTH, WORD } from "./memory-map.ts";

/** In `WIDTH`: no line has been measured. */
const UNMEASURED = -1;

/** More would overflow `lines` within one run. */
const MOST_BRACKETS = 2 ** 20;

/**
 * Gives the open levels, the outermost first. Undefined if the code cannot go on from this state: at
 * the start of a line, or in a block that recovery has touched.
 */
export function copyLinesIn(words: Int32Array, state: IndentState): Level[] | undefined {
  if (state.awaitsToken || state.lineIsEmpty || state.depth > MOST_BRACKETS) return undefined;
  const levels: Level[] = [];
  for (let level: Level | undefined = state.level; level; level = level.outer) {
    const isPlain = !level.hasNoBlock && level.toleratedWidth === undefined;
    if (!isPlain || !Number.isInteger(level.width) || levels.push(level) > MOST_LEVELS) {
      return undefined;
    }
  }
  levels.reverse();
  for (let index = 0; index < levels.length; index++) {
    words[LEVELS / WORD + index] = levels[index].width;
  }
  words[LINES / WORD] = ONE_BRACKET * state.depth + ONE_LEVEL * (levels.length - 1);
  words[WIDTH / WORD] = UNMEASURED;
  return levels;
}

/** The state after the last shift. `hasText` says whether that token has. */
export function copyLinesOut(
  words: Int32Array,
  before: IndentState,
  levels: readonly Level[],
  hasText: boolean,
): IndentState {
  const lines = words[LINES / WORD];
  let [level] = levels;
  for (let index = 1; index <= (lines & LEVEL_MASK) / ONE_LEVEL; index++) {
    const width = words[LEVELS / WORD + index];
    const isKept = levels[index]?.outer === level && levels[index].width === width;
    level = isKept ? levels[index] : { width, outer: level };
  }
  const lineIsEmpty = (lines & LINE_IS_EMPTY) !== 0;
  const width = lineIsEmpty && hasText ? 0 : words[WIDTH / WORD];
  const depth = Math.floor(lines / ONE_BRACKET);
  const isMeasured = width !== UNMEASURED;
  return before.with({
    level,
    depth,
    lineIsEmpty,
    awaitsToken: lineIsEmpty,
    width: isMeasured ? width : before.width,
    isMeasuring: isMeasured || before.isMeasuring,
  });
}
