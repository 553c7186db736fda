/** The variables of the compiled function. */

import { type Local, local } from "./instructions.ts";

const NAMES = [
  // The address of the next byte, and of the token's first.
  "position",
  "start",
  // The lexer's start row, its current row, and the cell that was last read in either table.
  "first",
  "row",
  "cell",
  // Four times the lookahead, and the row of the parser's state.
  "terminal",
  "state",
  // The addresses of the top slot, of the next event and of the next entry of the trail.
  "top",
  "log",
  "trail",
  // `top` and `log` as they were after the last shift.
  "savedTop",
  "savedLog",
  // Where the dispatcher goes next, and where the lexer returns to.
  "next",
  "resume",
  // Under `indentation`.
  "lines",
  "lineStart",
  "width",
  // How far an implied token has come.
  "implying",
  "temporary",
  "other",
  "bytes",
] as const;

/** All but the last, which is a vector. */
export const INTEGER_VARIABLES = NAMES.length - 1;

export const variables = /* @__PURE__ */ Object.fromEntries(
  /* @__PURE__ */ NAMES.map((name, index) => [name, local(index)]),
) as Record<(typeof NAMES)[number], Local>;
