import type { Index, Offset } from "../tables/ids.ts";
import { CARRIAGE_RETURN, isLineEnd, LINE_FEED, WIDE } from "../text/code-points.ts";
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
    let end = this.#to - base;
    if (window === this.#window && end > 0 && end < index && index - end < SHORT_LINE) {
      // Most stretches end at a line end, and the next token is on one of the next lines.
      while (end < index && isLineEnd(units[end])) {
        if (units[end] !== LINE_FEED || units[end - 1] !== CARRIAGE_RETURN) this.line++;
        this.#from = base + end + 1;
        this.columnBias = 1 - this.#from;
        end = stretchEnd(window, end + 1);
      }
      this.#to = base + end;
      if (end >= index) return;
    }
    const { offset, line, column } = window.locate(index);
    this.line = line;
    this.columnBias = column - offset;
    this.#window = window;
    this.#from = offset;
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
    const unit = units[end];
    if (unit >= firstWide || (unit <= CARRIAGE_RETURN && isLineEnd(unit))) return end;
  }
  if (near === limit) return limit;
  const rest = window.slice(near, limit);
  const distances = ["\n", "\r"].map((end) => rest.indexOf(end));
  return near + Math.min(rest.length, ...distances.filter((distance) => distance >= 0));
}
