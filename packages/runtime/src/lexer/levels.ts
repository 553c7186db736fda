/** The arithmetic of indentation, for the lexer and for `IndentDedentInputBuffer`. */

import { SPACE, TAB } from "../text/code-points.ts";

/** An open block, by the width of its indentation. Levels are immutable, so they can be shared. */
export interface Level {
  readonly width: number;
  readonly outer: Level | undefined;
  /** Set by recovery: the parser has opened no block for this level, so it closes without a token. */
  readonly hasNoBlock?: boolean;
  /** Set by recovery: a wrong width that has been reported, and now counts as this level's. */
  readonly toleratedWidth?: number;
}

export const MARGIN: Level = { width: 0, outer: undefined };

export const BAD_DEDENT_REASON = "this line's indentation matches no enclosing block";

export function isIndenting(character: number): boolean {
  return character === SPACE || character === TAB;
}

export function widthAfter(width: number, character: number, tabSize: number): number {
  return character === TAB ? width + tabSize - (width % tabSize) : width + 1;
}

/** The next step from `level` toward a line of `width`. `between` is short of the next level out. */
export function stepToward(level: Level, width: number): "indent" | "dedent" | "between" | "none" {
  if (width === level.width || width === level.toleratedWidth) return "none";
  if (width > level.width) return "indent";
  return level.outer && width <= level.outer.width ? "dedent" : "between";
}
