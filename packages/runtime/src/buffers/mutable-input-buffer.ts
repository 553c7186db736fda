import { checkCount, checkIndex } from "./argument-checks.ts";
import {
  boundsOf,
  DefaultInputBuffer,
  EOI,
  type IndexRange,
  type InputBuffer,
  type Position,
  textOf,
} from "./input-buffer.ts";
import { Insertions } from "./insertions.ts";

/**
 * Lays inserted characters over another buffer. Indices are those of the text with the insertions.
 * Only `charAt` and `test` see them; elsewhere an inserted character maps to the next real one.
 */
export class MutableInputBuffer implements InputBuffer {
  readonly #buffer: InputBuffer;
  readonly #insertions = new Insertions();

  constructor(buffer: InputBuffer | string) {
    this.#buffer = typeof buffer === "string" ? new DefaultInputBuffer(buffer) : buffer;
  }

  /** Puts one UTF-16 unit at `index`, and moves all from there on to the right. */
  insertChar(index: number, character: string): void {
    if (checkCount("index", index, 0) > 0 && !this.test(index - 1, this.charAt(index - 1))) {
      throw new RangeError(`cannot insert at ${index}, which is past the end of the text`);
    }
    this.#insertions.add(index, checkUnit(character));
  }

  /** Removes the character that was inserted at `index`, and returns it. */
  undoCharInsertion(index: number): string {
    const { character } = this.#insertionAt(index);
    this.#insertions.remove(index);
    return character;
  }

  /** Changes the character that was inserted at `index`. */
  replaceInsertedChar(index: number, character: string): void {
    this.#insertionAt(index).character = checkUnit(character);
  }

  charAt(index: number): string {
    return (
      this.#insertions.at(checkIndex(index))?.character ?? this.#buffer.charAt(this.#inner(index))
    );
  }

  test(index: number, characters: string | readonly string[]): boolean {
    checkIndex(index);
    const text = textOf(characters);
    if (text === "") return this.#buffer.test(this.#inner(index), "");
    for (let at = 0; at < text.length; at++) {
      const character = text[at];
      if (this.charAt(index + at) !== character) return false;
      const mayBeOutside = character === EOI && !this.#insertions.at(index + at);
      if (mayBeOutside && !this.#buffer.test(this.#inner(index + at), EOI)) return false;
    }
    return true;
  }

  extract(startOrRange: number | IndexRange, endIndex?: number): string {
    const { start, end } = boundsOf(startOrRange, endIndex);
    return this.#buffer.extract(this.#inner(start), this.#inner(end));
  }

  extractLine(line: number): string {
    return this.#buffer.extractLine(line);
  }

  getPosition(index: number): Position {
    return this.#buffer.getPosition(this.#inner(index));
  }

  getLineCount(): number {
    return this.#buffer.getLineCount();
  }

  getOriginalIndex(index: number): number {
    return this.#buffer.getOriginalIndex(this.#inner(index));
  }

  #inner(index: number): number {
    return index - this.#insertions.countBefore(checkIndex(index));
  }

  #insertionAt(index: number): { character: string } {
    const insertion = this.#insertions.at(checkIndex(index));
    if (!insertion) throw new RangeError(`no character was inserted at ${index}`);
    return insertion;
  }
}

function checkUnit(character: string): string {
  if (typeof character === "string" && character.length === 1) return character;
  throw new RangeError("an inserted character must be a string of one UTF-16 unit");
}
