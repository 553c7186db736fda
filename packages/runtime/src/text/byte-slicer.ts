import { REPLACEMENT_CHARACTER, WIDE } from "./code-points.ts";

const BLOCK = 4096;

/** Turns the bytes between two indices into a string. Malformed bytes become U+FFFD. */
export type Decode = (from: number, to: number) => string;

/**
 * Turns stretches of UTF-8 into strings. A call to the decoder costs as much as several tokens, so
 * it decodes a block at a time, and tokens are cut from that string.
 */
export class ByteSlicer {
  #block = "";
  #blockStart = 0;
  #blockEnd = 0;
  /** A byte index in the block, and the same place in the string. */
  #byteCursor = 0;
  #textCursor = 0;
  #isAscii = true;
  readonly #decode: Decode;

  constructor(decode: Decode) {
    this.#decode = decode;
  }

  /** To be called when the bytes move. */
  forget(): void {
    this.#blockEnd = 0;
  }

  slice(bytes: Uint8Array, from: number, to: number, limit: number): string {
    if (from < this.#blockStart || to > this.#blockEnd) {
      if (to - from <= BLOCK) this.#decodeBlock(bytes, from, Math.min(from + BLOCK, limit));
      if (from < this.#blockStart || to > this.#blockEnd) return this.#decode(from, to);
    }
    return this.#block.slice(this.#seek(bytes, from), this.#seek(bytes, to));
  }

  /** The block ends at the first malformed or cut character, after which the cursors would part. */
  #decodeBlock(bytes: Uint8Array, from: number, to: number): void {
    this.#block = this.#decode(from, to);
    this.#byteCursor = this.#blockStart = this.#blockEnd = from;
    this.#textCursor = 0;
    const block = this.#block;
    this.#isAscii = block.length === to - from;
    if (!block.includes("\ufffd")) this.#blockEnd = to;
    for (let at = 0; this.#blockEnd < to; at++) {
      const unit = block.charCodeAt(at);
      const index = this.#blockEnd;
      if (unit === REPLACEMENT_CHARACTER && !spellsReplacement(bytes.subarray(index, to))) break;
      // Each half of a surrogate pair stands for two bytes.
      this.#blockEnd += unit < WIDE ? 1 : unit < 0x800 || (unit & 0xf800) === 0xd800 ? 2 : 3;
    }
    this.#isAscii &&= this.#blockEnd === to;
  }

  #seek(bytes: Uint8Array, target: number): number {
    const byteCursor = this.#byteCursor;
    if (this.#isAscii) return target - this.#blockStart;
    let units = 0;
    const end = Math.max(byteCursor, target);
    for (let index = Math.min(byteCursor, target); index < end; index++) {
      const byte = bytes[index];
      if ((byte & 0xc0) !== 0x80) units += byte >= 0xf0 ? 2 : 1;
    }
    this.#byteCursor = target;
    this.#textCursor += target < byteCursor ? -units : units;
    return this.#textCursor;
  }
}

function spellsReplacement([first, second, third]: Uint8Array): boolean {
  return first === 0xef && second === 0xbf && third === 0xbd;
}

/** One character for each element. The platform's "latin1" decoder is really windows-1252. */
export function decodeLatin1(bytes: Uint8Array | Uint16Array, from: number, to: number): string {
  let text = "";
  for (let index = from; index < to; index += BLOCK) {
    text += String.fromCharCode(...bytes.subarray(index, Math.min(index + BLOCK, to)));
  }
  return text;
}

/** Without `stream`, some versions of Node read windows-1252 as Latin-1. */
export function decodeWith(decoder: TextDecoder, bytes: Uint8Array): string {
  return decoder.decode(new Uint8Array(bytes), { stream: true }) + decoder.decode();
}
