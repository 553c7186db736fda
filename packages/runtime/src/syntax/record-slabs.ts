/** The most cells that the records of several segments share. */
const LARGEST_SLAB = 32_768;

const NO_CELLS = /* @__PURE__ */ new Uint16Array(0);

/**
 * Gives the segments of one parse their arrays. One of its own would cost a segment a tenth of its
 * parse, so several share a slab. That is an eighth of all before it, so an edit keeps little alive.
 */
export class RecordSlabs {
  #free = NO_CELLS;
  #total = 0;

  /** Each cell must fit in 16 bits. */
  copyOf(cells: Int32Array): Uint16Array {
    const { length } = cells;
    if (length > this.#free.length) {
      this.#free = new Uint16Array(Math.max(length, Math.min(this.#total / 8, LARGEST_SLAB)) | 0);
    }
    const copy = this.#free.subarray(0, length);
    copy.set(cells);
    this.#free = this.#free.subarray(length);
    this.#total += length;
    return copy;
  }
}
