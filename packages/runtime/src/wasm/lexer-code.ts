/** The code that matches one token. */

import { CARRIAGE_RETURN, LINE_FEED } from "../text/code-points.ts";
import {
  add,
  addSaturating,
  and,
  andBytes,
  bitmask,
  type Code,
  eq,
  everyByte,
  gt,
  highHalves,
  increase,
  isZero,
  jump,
  jumpIf,
  load,
  loadByte,
  loadVector,
  loop,
  lowHalves,
  type Operand,
  or,
  orBytes,
  select,
  set,
  shl,
  subSaturating,
  swizzle,
  tee,
  trailingZeros,
  vector,
  when,
} from "./instructions.ts";
import { LOOP_STOPS, LOOPS, TAKES_BYTE, WIDE_LOOPS } from "./memory-map.ts";
import { variables } from "./variables.ts";

const { position, start, first, row, cell, temporary, bytes } = variables;

/** For a grammar with `^`: one of two rows, by the byte before the token. */
export function startRow(ofAny: Operand, ofLine: Operand): Code {
  const isLineFeed = eq(tee(temporary, loadByte(position, -1)), LINE_FEED);
  return select(or(isLineFeed, eq(temporary, CARRIAGE_RETURN)), ofLine, ofAny);
}

/**
 * Runs the automaton from the row `first` until the token ends. `cell` then says how, or is 0 if the
 * token is not plain.
 */
export function matchToken(): Code {
  return [
    set(start, position),
    set(row, first),
    loop((step) =>
      when(gt(tee(cell, load(add(row, shl(loadByte(position), 2)))), 0), [
        increase(position, 1),
        set(row, cell),
        jumpIf(isZero(and(cell, LOOPS)), step),
        increase(row, -LOOPS),
        skipLoop(),
        jump(step),
      ]),
    ),
    increase(position, and(cell, TAKES_BYTE)),
  ];
}

/**
 * Skips the bytes on which the row loops, 16 at a time. That saves little work on a short name, but it
 * saves the mispredicted branch at its end. For each low half of an ASCII byte, the row has a bit for
 * each high half with which the loop ends (Muła, "SIMDized check which bytes are in a set", 2018).
 */
function skipLoop(): Code {
  const bitOfHighHalf = vector([1, 2, 4, 8, 16, 32, 64, 128, 0, 0, 0, 0, 0, 0, 0, 0]);
  const asciiStops = andBytes(
    swizzle(loadVector(row, LOOP_STOPS), lowHalves(tee(bytes, loadVector(position)))),
    swizzle(bitOfHighHalf, highHalves(bytes)),
  );
  const stops = orBytes(
    addSaturating(asciiStops, everyByte(0x7f)),
    subSaturating(bytes, loadVector(row, WIDE_LOOPS)),
  );
  return [
    loop((more) =>
      when(isZero(tee(temporary, bitmask(stops))), [increase(position, 16), jump(more)]),
    ),
    increase(position, trailingZeros(temporary)),
  ];
}
