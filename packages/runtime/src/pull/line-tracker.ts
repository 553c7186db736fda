import type { Index, Offset } from "../tables/ids.ts";
import { CARRIAGE_RETURN, isLineEnd, WIDE } from "../text/code-points.ts";
import { LineCounter } from "../text/line-counter.ts";
import type { TextWindow } from "../text/window.ts";

/** So much of a line is looked through at a time. */
const STRETCH = 4096;

/** In a string, the rest of a longer line is searched by the platform. */
const SHORT_LINE = 128;

/**
 * The line and column of one token after another. It looks ahead to the end of the line, and up to there
 * a column is a subtraction.
 */
export class LineTracker {
  line = 1;
  /** The column at an offset, less that offset. */
  columnBias = 0;
  #window: TextWindow | undefined = undefined;
  /** The stretch in which each unit is one column of `line`. */
  #from: Offset = 0;
  #to: Offset = 0;

  /** Makes `line` and `columnBias` hold for an offset in the window. */
  moveTo(window: TextWindow, offset: Offset): void {
    if (offset > this.#to || offset < this.#from || window !== this.#window) {
      this.#findStretch(window, offset - window.base);
    }
  }

  #findStretch(window: TextWindow, index: Index): void {
    const { units, base } = window;
    const isUtf8 = window.encoding === "utf-8";
    const passed = this.#to - base;
    const isNear = window === this.#window && passed > 0 && passed < index && index - passed < 64;
    const counter = new LineCounter();
    if (isNear && units[passed - 1] !== CARRIAGE_RETURN) {
      counter.line = this.line;
      counter.column = this.#to + this.columnBias;
      for (let at = passed; at < index; at++) counter.pass(units[at], isUtf8);
    } else {
      ({ line: counter.line, column: counter.column } = window.locate(index));
    }
    this.line = counter.line;
    this.columnBias = counter.column - (base + index);
    this.#window = window;
    this.#from = base + index;
    this.#to = base + stretchEnd(window, index);
  }
}

/** The first index from `index` on whose unit is a line end, or is not one column. */
function stretchEnd(window: TextWindow, index: Index): Index {
  const { units, encoding } = window;
  const limit = Math.min(window.limit, index + STRETCH);
  const near = encoding === "utf-16" ? Math.min(limit, index + SHORT_LINE) : limit;
  const firstWide = encoding === "utf-8" ? WIDE : 256;
  for (let end = index; end < near; end++) {
    if (units[end] >= firstWide || isLineEnd(units[end])) return end;
  }
  if (near === limit) return limit;
  const rest = window.slice(near, limit);
  const distances = ["\n", "\r"].map((end) => rest.indexOf(end));
  return near + Math.min(rest.length, ...distances.filter((distance) => distance >= 0));
}
