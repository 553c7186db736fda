/**
 * The code for significant indentation. It does what `IndentState` does, on lines that begin with
 * spaces and tabs alone.
 *
 * `lines` holds all that a shift changes: the number of open brackets, the index of the innermost
 * level in `LEVELS`, and whether the logical line is empty. `lineStart` is the address after the last
 * line end, until a token with text has come.
 */

import {
  add,
  and,
  block,
  type Code,
  eq,
  ge,
  gt,
  increase,
  isZero,
  jump,
  jumpIf,
  type Label,
  load,
  loadByte,
  loop,
  lt,
  ne,
  type Operand,
  or,
  remainder,
  set,
  store,
  sub,
  tee,
  when,
} from "./instructions.ts";
import { BEGINS_SKIPPED, LEVELS, LINES, MOST_LEVELS, WIDTH, WORD } from "./memory-map.ts";
import { variables } from "./variables.ts";

export const LINE_IS_EMPTY = 1;
export const ONE_LEVEL = WORD;
export const LEVEL_MASK = 0x3fc;
export const ONE_BRACKET = 0x400;

/** The terminals of the directive, and its tab size. */
export interface LineTerminals {
  readonly newline: number;
  readonly indent: number;
  readonly dedent: number;
  readonly tabSize: number;
}

const { position, start, cell, terminal, lines, lineStart, width, temporary } = variables;

/** After a match of a line end: goes to `joined` if it ends no logical line. */
export function endLine({ newline }: LineTerminals, joined: Label): Code {
  return [
    set(lineStart, position),
    jumpIf(and(lines, ~LEVEL_MASK), joined),
    set(terminal, WORD * newline),
  ];
}

/** Before the first token of a line: makes an `indent` or a `dedent` the lookahead, if one is due. */
export function beginLine({ indent, dedent, tabSize }: LineTerminals, leave: Label): Code {
  const level = and(lines, LEVEL_MASK);
  const supply = (supplied: number, end: Label): Code => [
    set(terminal, WORD * supplied),
    set(position, start),
    jump(end),
  ];
  return when(
    lineStart,
    block((end) => [
      // The line's first token need not be active yet. But the lexer might back up into a blank.
      when(
        isZero(terminal),
        jumpIf(or(isZero(cell), loadByte(loadByte(start), BEGINS_SKIPPED)), leave),
      ),
      measure(tabSize, leave),
      when(and(lines, LINE_IS_EMPTY), [
        when(gt(width, tee(temporary, load(level, LEVELS))), [
          jumpIf(ge(level, ONE_LEVEL * MOST_LEVELS), leave),
          store(level, LEVELS + ONE_LEVEL, width),
          supply(indent, end),
        ]),
        when(lt(width, temporary), [
          jumpIf(gt(width, load(level, LEVELS - ONE_LEVEL)), leave),
          supply(dedent, end),
        ]),
      ]),
      set(lineStart, 0),
    ]),
  );
}

function measure(tabSize: number, leave: Label): Code {
  const isEightSpaces = and(eq(load(temporary), 0x20202020), eq(load(temporary, 4), 0x20202020));
  return [
    set(width, 0),
    set(temporary, lineStart),
    loop((next) =>
      when(lt(temporary, start), [
        when(and(isEightSpaces, ge(sub(start, temporary), 8)), [
          increase(width, 8),
          increase(temporary, 8),
          jump(next),
        ]),
        when(eq(loadByte(temporary), 0x20), increase(width, 1), [
          jumpIf(ne(loadByte(temporary), 0x09), leave),
          increase(width, sub(tabSize, remainder(width, tabSize))),
        ]),
        increase(temporary, 1),
        jump(next),
      ]),
    ),
  ];
}

/** The last check before a shift. A bracket that closes none makes `lines` negative. */
export function shiftInLine(change: Operand, leave: Label): Code {
  return [
    jumpIf(lt(tee(lines, add(and(lines, ~LINE_IS_EMPTY), change)), 0), leave),
    store(LINES, 0, lines),
    store(WIDTH, 0, width),
  ];
}
