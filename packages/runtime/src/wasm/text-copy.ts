import type { Index, Offset } from "../tables/ids.ts";
import { LINE_FEED, SPACE } from "../text/code-points.ts";
import type { TextWindow } from "../text/window.ts";
import { instantiate, moduleOf } from "./encode.ts";
import type { Image } from "./image.ts";
import {
  BIAS,
  CHECKED_END,
  LEAST_REST,
  POSITION,
  SENTINEL,
  TEXT,
  TEXT_SIZE,
  WORD,
} from "./memory-map.ts";
import { checkUtf8 } from "./utf8-code.ts";

let checker: WebAssembly.Module | undefined;

/** The stretch of some window's text that is in a machine's memory. */
export class TextCopy {
  /** What to add to an address in the copy for its index in the window. */
  bias = 0;
  /** The index at which the last run had to stop. */
  end: Index = 0;
  /** Stands for the window, which must not be kept alive. */
  #owner: symbol | undefined = undefined;
  #from: Offset = 0;
  #to: Offset = 0;

  /** Up to here the copy is well-formed. */
  #checkedTo: Offset = 0;
  #check: (() => void) | undefined = undefined;

  constructor(private readonly image: Image) {}

  /** Runs code on the text from `start`, and keeps every token of it from reaching `limit`. */
  run(code: () => void, owner: symbol, window: TextWindow, start: Index, limit: Index): void {
    const { bytes, words } = this.image;
    const { base } = window;
    const isInCopy =
      owner === this.#owner && base + start >= this.#from && base + start < this.#checkedTo;
    if (!isInCopy || this.#to < base + Math.min(limit, start + LEAST_REST)) {
      this.#copy(window, start);
      this.#owner = owner;
    }
    this.bias = words[BIAS / WORD] = this.#from - base - TEXT;
    this.end = Math.max(start, Math.min(limit, this.#checkedTo - base) - 1);
    words[POSITION / WORD] = start - this.bias;
    const stop = this.end - this.bias;
    const covered = bytes[stop];
    bytes[stop] = SENTINEL;
    code();
    bytes[stop] = covered;
  }

  #copy(window: TextWindow, start: Index): void {
    const { bytes, words } = this.image;
    const length = Math.min(window.limit - start, TEXT_SIZE);
    bytes.set(window.units.subarray(start, start + length), TEXT);
    bytes[TEXT - 1] = window.isLineStart(start) ? LINE_FEED : SPACE;
    this.#from = window.base + start;
    this.#to = this.#checkedTo = this.#from + length;
    if (window.encoding !== "utf-8") return;
    // A character that the end cuts off shows in the bytes after it.
    bytes.fill(SPACE, TEXT + length, TEXT + length + 16);
    words[CHECKED_END / WORD] = length + 1;
    checker ??= moduleOf(checkUtf8());
    this.#check ??= instantiate(checker, this.image);
    this.#check();
    const end = words[CHECKED_END / WORD];
    if (end <= length) this.#checkedTo = this.#from + end - 3;
  }
}
