/** A stream passes all its units through a `LineCounter`, so here they go four at a time. */

import { CARRIAGE_RETURN, LINE_FEED } from "./code-points.ts";
import type { LineCounter } from "./line-counter.ts";

const HIGH_BITS = 0x80808080 | 0;
const LOW_BITS = 0x01010101;

/** The same as `counter.pass` on each unit from `from` up to `to`. */
export function passByWords(
  counter: LineCounter,
  bytes: Uint8Array,
  from: number,
  to: number,
  isUtf8: boolean,
): void {
  const units = new DataView(bytes.buffer, bytes.byteOffset, to);
  // Columns matter on the last line only: count them from the end, up to a word with a line end.
  let lastLine = to;
  let surplus = 0;
  for (; lastLine - 4 >= from; lastLine -= 4) {
    while (lastLine - 20 >= from && arePrintable(units, lastLine - 16)) lastLine -= 16;
    const word = units.getInt32(lastLine - 4, true);
    if ((bytesEqualTo(word, LINE_FEED) | bytesEqualTo(word, CARRIAGE_RETURN)) !== 0) break;
    if (!isUtf8) continue;
    const continuations = word & ~(word << 1);
    const fourByteLeads = word & (word << 1) & (word << 2) & (word << 3);
    surplus += countHighBits(continuations) - countHighBits(fourByteLeads);
  }
  let index = from;
  // The lines before are counted without a branch, which their ends would make unpredictable.
  let lines = 0;
  let carry = counter.afterCarriageReturn ? 0x80 : 0;
  for (; index + 8 <= lastLine; index += 4) {
    const word = units.getInt32(index, true);
    const returns = bytesEqualTo(word, CARRIAGE_RETURN);
    lines += countHighBits(returns | (bytesEqualTo(word, LINE_FEED) & ~((returns << 8) | carry)));
    carry = returns >>> 24;
  }
  counter.line += lines;
  counter.offset += index - from;
  counter.afterCarriageReturn = carry !== 0;
  while (index < lastLine) counter.pass(units.getUint8(index++), isUtf8);
  counter.offset += to - lastLine;
  counter.column += to - lastLine - surplus;
  if (to > lastLine) counter.afterCarriageReturn = false;
}

/** Whether the 16 bytes from `index` on are all ASCII from the space up. */
function arePrintable(units: DataView, index: number): boolean {
  const first = marks(units.getInt32(index, true)) | marks(units.getInt32(index + 4, true));
  const second = marks(units.getInt32(index + 8, true)) | marks(units.getInt32(index + 12, true));
  return ((first | second) & HIGH_BITS) === 0;
}

/** Has a high bit set if some byte is a control or not ASCII. */
function marks(word: number): number {
  return (word - 0x20202020) | word;
}

/** Sets the high bit of each byte that equals `byte`: Warren, "Hacker's Delight", section 6-1. */
function bytesEqualTo(word: number, byte: number): number {
  const difference = word ^ (byte * LOW_BITS);
  return ~(((difference & ~HIGH_BITS) + ~HIGH_BITS) | difference) & HIGH_BITS;
}

function countHighBits(word: number): number {
  return Math.imul((word >>> 7) & LOW_BITS, LOW_BITS) >>> 24;
}
