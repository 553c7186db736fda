import { CARRIAGE_RETURN, isLineEnd, LINE_FEED, WIDE } from "./code-points.ts";

/** A place in the input. Lines and columns count from 1, and columns are in UTF-16 units. */
export interface Location {
  /** In the input's own units: UTF-16 units for a string, bytes for bytes. */
  readonly offset: number;
  readonly line: number;
  readonly column: number;
}

const HIGH_BITS = 0x80808080 | 0;
const LOW_BITS = 0x01010101;

/** Counts lines and columns over a stretch of units. LF, CRLF and CR each end one line. */
export class LineCounter implements Location {
  offset = 0;
  line = 1;
  column = 1;
  #afterCarriageReturn = false;

  copy(): LineCounter {
    const copy = Object.assign(new LineCounter(), this);
    copy.#afterCarriageReturn = this.#afterCarriageReturn;
    return copy;
  }

  pass(unit: number, isUtf8 = false): void {
    this.offset++;
    if (isLineEnd(unit)) {
      if (unit !== LINE_FEED || !this.#afterCarriageReturn) this.line++;
      this.column = 1;
    } else if (!isUtf8 || unit < WIDE || unit >= 0xc0) {
      this.column += isUtf8 && unit >= 0xf0 ? 2 : 1;
    }
    this.#afterCarriageReturn = unit === CARRIAGE_RETURN;
  }

  /** A stream passes all its units through here, so they go four at a time. */
  passAll(units: DataView, from: number, to: number, isUtf8: boolean): void {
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
    let carry = this.#afterCarriageReturn ? 0x80 : 0;
    for (; index + 8 <= lastLine; index += 4) {
      const word = units.getInt32(index, true);
      const returns = bytesEqualTo(word, CARRIAGE_RETURN);
      lines += countHighBits(returns | (bytesEqualTo(word, LINE_FEED) & ~((returns << 8) | carry)));
      carry = returns >>> 24;
    }
    this.line += lines;
    this.offset += index - from;
    this.#afterCarriageReturn = carry !== 0;
    while (index < lastLine) this.pass(units.getUint8(index++), isUtf8);
    this.offset += to - lastLine;
    this.column += to - lastLine - surplus;
    if (to > lastLine) this.#afterCarriageReturn = false;
  }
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
