import { CARRIAGE_RETURN, isLineEnd, LINE_FEED, WIDE } from "./code-points.ts";

/** A place in the input. Lines and columns count from 1, and columns are in UTF-16 units. */
export interface Location {
  /** In the input's own units: UTF-16 units for a string, bytes for bytes. */
  readonly offset: number;
  readonly line: number;
  readonly column: number;
}

export type QuickPass = (
  counter: LineCounter,
  units: Uint8Array,
  from: number,
  to: number,
  isUtf8: boolean,
) => void;

const SHORT_STRETCH = 64;

/** Counts lines and columns over a stretch of units. LF, CRLF and CR each end one line. */
export class LineCounter implements Location {
  offset = 0;
  line = 1;
  column = 1;
  afterCarriageReturn = false;

  copy(): LineCounter {
    return Object.assign(new LineCounter(), this);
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

  passAll(units: Uint8Array, from: number, to: number, isUtf8: boolean, quickly?: QuickPass): void {
    if (quickly && to - from > SHORT_STRETCH) quickly(this, units, from, to, isUtf8);
    else while (from < to) this.pass(units[from++], isUtf8);
  }
}
