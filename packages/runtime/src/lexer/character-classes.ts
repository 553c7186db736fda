import type { Packed } from "../tables/format.ts";
import { unpack } from "../tables/packing.ts";
import { WIDE } from "../text/code-points.ts";

const PAGE_BITS = 8;
const PAGE_SIZE = 1 << PAGE_BITS;

/**
 * Gives each code point a column of the lexer's rows. ASCII has a column per character, so it needs
 * no lookup; the other code points have one per class.
 */
export class CharacterClasses {
  /** The class that each column stands for. */
  readonly classOfColumn: number[] = [];
  readonly #rangeEnds: number[] = [];
  readonly #rangeColumns: number[] = [];
  /** Columns by code point, filled a page at a time as the input needs them. */
  readonly #pages: (Int32Array | undefined)[] = new Array(0x110000 >> PAGE_BITS);

  constructor(packed: Packed) {
    const [lengths, classes] = unpack(packed);
    const { classOfColumn } = this;
    let end = 0;
    lengths.forEach((length, range) => {
      end += length;
      while (classOfColumn.length < Math.min(end, WIDE)) classOfColumn.push(classes[range]);
      if (end <= WIDE) return;
      const column = classOfColumn.indexOf(classes[range], WIDE);
      this.#rangeEnds.push(end);
      this.#rangeColumns.push(column >= 0 ? column : classOfColumn.push(classes[range]) - 1);
    });
  }

  wideColumn(codePoint: number): number {
    const page = this.#pages[codePoint >> PAGE_BITS] ?? this.#fillPage(codePoint >> PAGE_BITS);
    return page[codePoint & (PAGE_SIZE - 1)];
  }

  #fillPage(number: number): Int32Array {
    const page = new Int32Array(PAGE_SIZE);
    for (let index = 0, range = 0; index < PAGE_SIZE; index++) {
      while (this.#rangeEnds[range] <= number * PAGE_SIZE + index) range++;
      page[index] = this.#rangeColumns[range];
    }
    this.#pages[number] = page;
    return page;
  }
}
