/**
 * Checks a stretch of UTF-8 before it is parsed, so that a string or a comment can be skipped without a
 * look at its characters. This is Keiser and Lemire, "Validating UTF-8 In Less Than One Instruction Per
 * Byte" (2021). Three tables give the faults that each half of a byte, and the high half of the next,
 * would allow. A pair of bytes has those in all three.
 */

import {
  andBytes,
  anyTrue,
  bitmask,
  block,
  type Code,
  everyByte,
  ge,
  highHalves,
  increase,
  jump,
  jumpIf,
  load,
  loadVector,
  loop,
  lowHalves,
  orBytes,
  store,
  subSaturating,
  swizzle,
  vector,
  when,
  xorBytes,
} from "./instructions.ts";
import { CHECKED_END, TEXT } from "./memory-map.ts";
import { variables } from "./variables.ts";

const TOO_SHORT = 1;
const TOO_LONG = 2;
const OVERLONG_3 = 4;
const TOO_LARGE = 8;
const SURROGATE = 16;
const OVERLONG_2 = 32;
/** An overlong form of four bytes, or one above U+10FFFF, whose second byte is under 0x90. */
const BAD_PLANE = 64;
/** This is no fault if the second byte is the third or fourth of its character. */
const TWO_CONTINUATIONS = 128;

/** A table by half a byte, from the halves that allow each fault. */
function tableOf(...faults: [fault: number, first: number, last: number][]): Code {
  const faultsOf = (half: number): number =>
    faults.reduce(
      (all, [fault, first, last]) => (half >= first && half <= last ? all | fault : all),
      0,
    );
  return vector(Array.from({ length: 16 }, (_, half) => faultsOf(half)));
}

/** Lowers `CHECKED_END` to the first 16 bytes in which a fault shows. It may have begun 3 bytes earlier. */
export function checkUtf8(): Code {
  const { position } = variables;
  const back = (distance: number): Code => loadVector(position, TEXT - distance);
  const firstHigh = tableOf(
    [TOO_LONG, 0, 7],
    [TWO_CONTINUATIONS, 8, 11],
    [TOO_SHORT, 12, 15],
    [OVERLONG_2, 12, 12],
    [OVERLONG_3 | SURROGATE, 14, 14],
    [TOO_LARGE | BAD_PLANE, 15, 15],
  );
  const firstLow = tableOf(
    [TOO_SHORT | TOO_LONG | TWO_CONTINUATIONS, 0, 15],
    [OVERLONG_2, 0, 1],
    [OVERLONG_3 | BAD_PLANE, 0, 0],
    [SURROGATE, 13, 13],
    [TOO_LARGE, 4, 15],
    [BAD_PLANE, 5, 15],
  );
  const secondHigh = tableOf(
    [TOO_SHORT, 0, 7],
    [TOO_SHORT, 12, 15],
    [TOO_LONG | OVERLONG_2 | TWO_CONTINUATIONS, 8, 11],
    [OVERLONG_3, 8, 9],
    [BAD_PLANE, 8, 8],
    [TOO_LARGE, 9, 11],
    [SURROGATE, 10, 11],
  );
  const faults = andBytes(
    andBytes(swizzle(firstHigh, highHalves(back(1))), swizzle(firstLow, lowHalves(back(1)))),
    swizzle(secondHigh, highHalves(back(0))),
  );
  const mustContinue = orBytes(
    subSaturating(back(2), everyByte(0xe0 - 0x80)),
    subSaturating(back(3), everyByte(0xf0 - 0x80)),
  );
  const hasFault = anyTrue(xorBytes(faults, andBytes(mustContinue, everyByte(TWO_CONTINUATIONS))));
  return block((end) => [
    loop((next) => [
      jumpIf(ge(position, load(CHECKED_END)), end),
      when(
        bitmask(orBytes(back(0), back(3))),
        when(hasFault, [store(CHECKED_END, 0, position), jump(end)]),
      ),
      increase(position, 16),
      jump(next),
    ]),
  ]);
}
