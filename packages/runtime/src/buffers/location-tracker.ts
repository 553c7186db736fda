import { BYTE_ORDER_MARK } from "../text/code-points.ts";
import { LineCounter, type Location } from "../text/line-counter.ts";
import { checkCount, checkNumber } from "./argument-checks.ts";
import type { LocationProvider } from "./lexer-buffer.ts";
import type { Marks } from "./marks.ts";

/**
 * Tells where a buffer's current text begins. Give one to a built-in buffer, which counts lines only
 * when asked; or call the `buffer…` methods from the like-named methods of a buffer of your own.
 */
export class LocationTracker implements LocationProvider {
  #marks: Marks | undefined;
  #counter = new LineCounter();
  /** The characters from the buffer's `start` to its `position`, and how many lie before `end`. */
  #characters: number[] = [];
  #accepted = 0;
  /**
   * The marks of a tokenizer that must learn if the buffer gives its current text back.
   * @internal
   */
  watcher: Marks | undefined = undefined;

  /** @internal */
  follow(marks: Marks): this {
    this.#marks = marks;
    return this;
  }

  getLineNumber(): number {
    return this.#locate().line;
  }

  getColumnNumber(): number {
    return this.#locate().column;
  }

  /** In the input's own units; for a buffer of your own, in UTF-16 units. */
  getOffset(): number {
    return this.#locate().offset;
  }

  /** The buffer's `next` is returning `character`. */
  bufferNext(character: number): void {
    this.#characters.push(checkNumber("character", character));
  }

  /** The buffer accepts `count` of the characters that it has returned. */
  bufferUnwind(count: number): void {
    if (count !== Number.POSITIVE_INFINITY) checkCount("count", count, 0);
    this.#accepted = Math.min(this.#accepted + count, this.#characters.length);
    this.bufferReset();
  }

  /** The buffer gives back its look-ahead. */
  bufferReset(): void {
    this.#characters.length = this.#accepted;
  }

  /** The buffer gives back all that it has not discarded. */
  bufferRestart(): void {
    this.#characters.length = this.#accepted = 0;
    this.watcher?.restart();
    this.watcher = undefined;
  }

  /** The buffer forgets its current text. */
  bufferDiscard(): void {
    const counter = this.#counter;
    for (const character of this.#characters.splice(0, this.#accepted)) {
      if (character === BYTE_ORDER_MARK && counter.offset === 0) counter.offset++;
      else counter.pass(character);
      if (character > 0xffff) counter.pass(character);
    }
    this.#accepted = 0;
    this.watcher = undefined;
  }

  /** The buffer starts over on another input. */
  bufferClear(): void {
    this.#counter = new LineCounter();
    this.watcher = undefined;
    this.bufferRestart();
  }

  #locate(): Location {
    return this.#marks?.locate(this.#marks.start) ?? this.#counter;
  }
}
