/**
 * The part of an input that is in memory. Every lexer reads through one, whether the input is whole,
 * pushed or pulled.
 *
 * `units` has a byte for each unit of the input, strings included, so that the hot loops read one
 * kind of array. ASCII stands for itself; for anything else they call `wideAt`.
 *
 * An **index** counts from the start of the window, an **offset** from the start of the input.
 */

import type { Index, Offset } from "../tables/ids.ts";
import { ByteSlicer, decodeLatin1 } from "./byte-slicer.ts";
import {
  BYTE_ORDER_MARK,
  isHighSurrogate,
  isLineEnd,
  REPLACEMENT_CHARACTER,
  WIDE,
} from "./code-points.ts";
import { LineCounter, type Location, type QuickPass } from "./line-counter.ts";
import { detached, type TextStore, WholeString } from "./string-store.ts";
import { allocate, narrow } from "./units.ts";

/** A string, or bytes in UTF-8. */
export type Input = string | Uint8Array;

export type Encoding = "utf-16" | "utf-8" | "latin1";

/** In place of a code point: the rest of it has not arrived, or the bytes are not UTF-8. */
export const INCOMPLETE = -1;
export const INVALID = -2;

/** Units kept before the first one in use, for `^` and to quote the line in an error. */
export const HISTORY = 256;

/** The units that are taken in at a time from a long string or chunk. */
export const PIECE = 32_768;

/** Lines are counted from the nearest of the places that are remembered at this distance. */
const LINE_CHECKPOINT = 4096;

/** The parser keeps indices in 32 bits, so it takes longer bytes a piece at a time. */
const LONGEST_VIEW = 2 ** 30;

let decoder: TextDecoder | undefined;

const NO_UNITS = /* @__PURE__ */ new Uint8Array(0);

export class TextWindow {
  units: Uint8Array = NO_UNITS;
  /** The index after the last unit. */
  limit: Index = 0;
  /** The offset of index 0. */
  base: Offset = 0;
  /** Whether the input ends at `limit`. */
  ended = false;
  /** The number of units in the code point, or the malformed sequence, that was last read. */
  width = 1;
  /** The furthest offset at which a character has been read outside the kernel. */
  furthest: Offset = 0;
  /** Malformed bytes before this offset have been reported, and now read as U+FFFD. */
  replacesMalformedBefore: Offset = 0;
  /** Set by `readAsLatin1`, so that a bundle without it lacks the decoder. */
  decode: typeof decodeLatin1 | undefined;
  /** Set for a grammar with counted tokens: the value of one, where that is not its text. */
  bytesOf: ((terminal: number, from: Index, to: Index) => Uint8Array | undefined) | undefined;
  /** The offset after the byte order mark. */
  #textStart = 0;
  /** A quicker way to count a long stretch. A window on a whole input seldom needs one. */
  passQuickly: QuickPass | undefined;
  /**
   * Whether it slides without counting lines, which saves a fifth of recognising a string. Each place
   * must then be `pinned`, or be in `whole`.
   */
  countsLater = false;
  /** Places that are known. Unless there is a `whole`, only these can be located once they are dropped. */
  pinned: Pick<ReadonlyMap<Offset, Location>, "get"> | undefined = undefined;
  /** The input, if it was given at once. */
  whole: Input = "";
  readonly #slicer = new ByteSlicer((from, to) => decodeUtf8(this.units, from, to));
  /** The location where counting starts, and of each multiple of `LINE_CHECKPOINT` that has been passed. */
  #checkpoints = [new LineCounter()];
  /** The place last asked for. */
  #cursor = new LineCounter();
  /** A window on all of `whole`, once lines are to be counted in what has been dropped. */
  #all: TextWindow | undefined;
  readonly #string: TextStore;

  constructor(
    public encoding: Encoding,
    string: TextStore,
  ) {
    this.#string = string;
  }

  /** A window on a whole input. Bytes are not copied. */
  static of(input: Input): TextWindow {
    return TextWindow.along(input, Infinity);
  }

  /** The same, but if the input is longer than `longest`, `extend` must move the window along it. */
  static along(input: Input, longest = LONGEST_VIEW): TextWindow {
    const isString = typeof input === "string";
    const window = new TextWindow(encodingOf(input), new WholeString(isString ? input : ""));
    window.whole = input;
    window.ended = input.length <= longest;
    if (window.ended && isString) {
      window.append(input);
    } else if (window.ended && !isString) {
      // A plain view, since a subclass such as Node's Buffer would make the hot loops polymorphic.
      window.units = new Uint8Array(input.buffer, input.byteOffset, input.length);
      window.limit = input.length;
    }
    return window;
  }

  extend(): void {
    const whole = this.whole;
    const from = this.base + this.limit;
    let to = from + PIECE;
    if (typeof whole === "object") {
      this.append(whole.subarray(from, to));
    } else {
      if (isHighSurrogate(whole.charCodeAt(to - 1))) to--;
      this.append(whole.slice(from, to));
    }
    this.ended = to >= whole.length;
  }

  append(chunk: Input): void {
    if (chunk.length === 0) return;
    this.reserve(chunk.length);
    if (typeof chunk === "string") {
      this.#string.append(chunk);
      narrow(chunk, this.units, this.limit);
    } else {
      this.units.set(chunk, this.limit);
    }
    this.limit += chunk.length;
  }

  /** Makes room for `count` more units. Growth is geometric, so a long token takes linear time. */
  reserve(count: number): void {
    const needed = this.limit + count;
    if (needed <= this.units.length) return;
    const length = Math.max(needed, 2 * this.units.length);
    // Users get views on bytes, so those never share their memory.
    const units = this.encoding === "utf-16" ? allocate(length) : new Uint8Array(length);
    if (this.limit > 0) units.set(this.units.subarray(0, this.limit));
    this.units = units;
  }

  /** How many units may be dropped if `index` is the first in use; 0 if moving the rest costs more. */
  droppable(index: Index): number {
    const count = index - HISTORY;
    return this.ended || count < HISTORY || 2 * count < this.limit ? 0 : count;
  }

  /** Forgets the first `count` units. All indices go down by `count`. */
  drop(count: number): void {
    if (!this.countsLater) {
      this.#countTo(count);
      this.#checkpoints = [this.#cursor.copy()];
    }
    this.units.copyWithin(0, count, this.limit);
    this.#string.drop(count);
    this.#slicer.forget();
    this.limit -= count;
    this.base += count;
  }

  /** The index at which the text starts, or `INCOMPLETE`. To be called before anything is dropped. */
  skipByteOrderMark(): number {
    if (this.limit === 0) return this.ended ? 0 : INCOMPLETE;
    const first = this.codePointAt(0);
    if (first === INCOMPLETE) return INCOMPLETE;
    if (first === BYTE_ORDER_MARK) this.#textStart = this.#checkpoints[0].offset = this.width;
    return this.#textStart;
  }

  /** The code point at `index < limit`, or `INCOMPLETE` or `INVALID`. Sets `width`. */
  codePointAt(index: Index): number {
    this.noteRead(index);
    const unit = this.units[index];
    if (unit >= WIDE) return this.wideAt(index);
    this.width = 1;
    return unit;
  }

  noteRead(index: Index): void {
    if (this.base + index > this.furthest) this.furthest = this.base + index;
  }

  wideAt(index: Index): number {
    if (this.encoding === "utf-8") return this.#sequenceAt(index);
    const code = this.encoding === "utf-16" ? this.#string.codePointAt(index) : this.units[index];
    this.width = code > 0xffff ? 2 : 1;
    const isCut = index + 1 === this.limit && !this.ended && code <= 0xffff;
    return isCut && isHighSurrogate(code) ? INCOMPLETE : code;
  }

  /** The index after the characters from `index` on that are plainly well-formed and not ASCII. */
  skipWide(index: Index, limit: Index): number {
    const { units } = this;
    if (this.encoding !== "utf-8") {
      while (index < limit && units[index] >= WIDE) index++;
      return index;
    }
    // Two bytes, or three with no special range. That is nearly all text; `wideAt` takes the rest.
    while (index + 2 < limit && (units[index + 1] & 0xc0) === 0x80) {
      const lead = units[index];
      if (lead >= 0xc2 && lead < 0xe0) index += 2;
      else if (lead > 0xe0 && lead < 0xed && (units[index + 2] & 0xc0) === 0x80) index += 3;
      else break;
    }
    return index;
  }

  /** Decodes by table 3-7 of the Unicode Standard, which has no overlong forms or surrogates. */
  #sequenceAt(index: Index): number {
    const { units } = this;
    const lead = units[index];
    const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    let low = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
    let high = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
    let code = lead & (0x7f >> length);
    let width = 1;
    for (const valid = lead >= 0xc2 && lead <= 0xf4; valid && width < length; width++) {
      if (index + width === this.limit) {
        if (this.ended) break;
        return INCOMPLETE;
      }
      const byte = units[index + width];
      if (byte < low || byte > high) break;
      code = (code << 6) | (byte & 0x3f);
      low = 0x80;
      high = 0xbf;
    }
    this.width = width;
    if (width === length) return code;
    return this.base + index < this.replacesMalformedBefore ? REPLACEMENT_CHARACTER : INVALID;
  }

  isLineStart(index: Index): boolean {
    return this.base + index === this.#textStart || (index > 0 && isLineEnd(this.units[index - 1]));
  }

  /**
   * The text between two indices, which must not be inside a character. It holds no other text in
   * memory, unless the input is one string, which the caller has anyway.
   */
  slice(from: Index, to: Index): string {
    if (this.encoding === "utf-16") return this.#string.slice(from, to);
    if (this.decode) return this.decode(this.units, from, to);
    return detached(this.#slicer.slice(this.units, from, to, this.limit));
  }

  /** The text on either side of a stretch, to quote in an error. */
  around(from: Index, to: Index): [before: string, marked: string, after: string] {
    const text = (start: number, end: number): string =>
      this.encoding === "utf-8" ? decodeUtf8(this.units, start, end) : this.slice(start, end);
    const markedEnd = Math.min(to, from + HISTORY);
    const afterEnd = Math.min(
      markedEnd + HISTORY,
      this.encoding === "utf-16" ? Infinity : this.limit,
    );
    return [
      text(Math.max(0, from - HISTORY), from),
      text(from, markedEnd),
      text(markedEnd, afterEnd),
    ];
  }

  locate(index: Index): Location {
    return this.pinned?.get(this.base + index) ?? this.#countTo(index);
  }

  /** Lines are counted only here, onward from the last place asked for or from a checkpoint. */
  #countTo(index: Index): Location {
    if (this.countsLater && this.base > 0) this.#all ??= TextWindow.of(this.whole);
    const { units, base } = this.#all ?? this;
    const checkpoints = this.#checkpoints;
    const offset = this.base + index;
    const nearest =
      checkpoints[Math.floor((offset - base) / LINE_CHECKPOINT)] ?? checkpoints.at(-1);
    if (offset < this.#cursor.offset || this.#cursor.offset < nearest.offset) {
      this.#cursor = nearest.copy();
    }
    const cursor = this.#cursor;
    const isUtf8 = this.encoding === "utf-8";
    for (;;) {
      const next = checkpoints.length * LINE_CHECKPOINT;
      const to = Math.min(offset - base, next);
      cursor.passAll(units, cursor.offset - base, to, isUtf8, this.passQuickly);
      if (to < next) return { offset, line: cursor.line, column: cursor.column };
      checkpoints.push(cursor.copy());
    }
  }
}

/** Has a window on bytes, of which nothing has been read, take each as one character. */
export function readAsLatin1(window: TextWindow): TextWindow {
  if (window.encoding === "utf-16") return window;
  window.encoding = "latin1";
  window.decode = decodeLatin1;
  return window;
}

/** Malformed bytes become U+FFFD. */
export function decodeUtf8(input: Uint8Array, from = 0, to = input.length): string {
  // A copy, since browsers refuse to decode a shared or resizable buffer.
  const bytes = new Uint8Array(input.subarray(from, to));
  if (typeof TextDecoder === "function") {
    decoder ??= new TextDecoder("utf-8", { ignoreBOM: true });
    return decoder.decode(bytes);
  }
  // Test environments such as jsdom hide the platform's decoder.
  const window = TextWindow.of(bytes);
  window.replacesMalformedBefore = bytes.length;
  let text = "";
  for (let index = 0; index < bytes.length; index += window.width) {
    text += String.fromCodePoint(window.codePointAt(index));
  }
  return text;
}

/** Gives a window the encoding of its first chunk, and refuses a later one of the other kind. */
export function adoptEncoding(window: TextWindow, chunk: Input): void {
  const encoding = encodingOf(chunk);
  if (window.base + window.limit === 0) window.encoding = encoding;
  else if (chunk.length > 0 && (encoding === "utf-16") !== (window.encoding === "utf-16")) {
    throw new TypeError("the chunks of one input must be all strings or all bytes");
  }
}

export function encodingOf(input: Input): Encoding {
  if (typeof input === "string") return "utf-16";
  // Not `instanceof`, which fails for an array from another realm.
  if (ArrayBuffer.isView(input) && input.BYTES_PER_ELEMENT === 1) return "utf-8";
  throw new TypeError("the input must be a string or a Uint8Array");
}
