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
  private afterCarriageReturn = false;

  moveTo(other: LineCounter): void {
    this.offset = other.offset;
    this.line = other.line;
    this.column = other.column;
    this.afterCarriageReturn = other.afterCarriageReturn;
  }

  pass(unit: number, isUtf8 = false): void {
    this.offset++;
    if (isLineEnd(unit)) {
      if (unit !== LINE_FEED || !this.afterCarriageReturn) this.line++;
      this.column = 1;
    } else if (!isUtf8 || unit < WIDE || unit >= 0xc0) {
      this.column += isUtf8 && unit >= 0xf0 ? 2 : 1;
    }
    this.afterCarriageReturn = unit === CARRIAGE_RETURN;
  }

  /** A stream passes all its units through here, so they go four at a time between line ends. */
  passAll(units: DataView, from: number, to: number, isUtf8: boolean): void {
    for (let index = from; index < to; ) {
      const runStart = index;
      let surplus = 0;
      for (; index + 4 <= to; index += 4) {
        const word = units.getInt32(index, true);
        const hasControl = (word - (CARRIAGE_RETURN + 1) * LOW_BITS) & ~word & HIGH_BITS;
        if (hasControl !== 0) break;
        if ((word & HIGH_BITS) === 0 || !isUtf8) continue;
        const continuations = word & ~(word << 1);
        const fourByteLeads = word & (word << 1) & (word << 2) & (word << 3);
        surplus += countHighBits(continuations) - countHighBits(fourByteLeads);
      }
      if (index > runStart) {
        this.offset += index - runStart;
        this.column += index - runStart - surplus;
        this.afterCarriageReturn = false;
      }
      const wordEnd = Math.min(index + 4, to);
      while (index < wordEnd) this.pass(units.getUint8(index++), isUtf8);
    }
  }
}

function countHighBits(word: number): number {
  return Math.imul((word >>> 7) & LOW_BITS, LOW_BITS) >>> 24;
}
