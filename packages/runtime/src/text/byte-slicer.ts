const BLOCK = 4096;

/** Turns the bytes between two indices into a string. Malformed bytes become U+FFFD. */
export type Decode = (from: number, to: number) => string;

/**
 * Turns stretches of UTF-8 into strings. A call to the decoder costs as much as several tokens, so
 * it decodes a block at a time, and tokens are cut from that string.
 */
export class ByteSlicer {
  /** Undefined if it has U+FFFD, which stands for no fixed count of bytes. */
  #block: string | undefined;
  #blockStart = 0;
  #blockEnd = 0;
  /** A byte index in the block, and the same place in the string. */
  #byteCursor = 0;
  #textCursor = 0;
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
      let end = Math.min(from + BLOCK, limit);
      while (end > to && (bytes[end] & 0xc0) === 0x80) end--;
      if (end < to) return this.#decode(from, to);
      const block = this.#decode(from, end);
      this.#block = block.includes("\ufffd") ? undefined : block;
      this.#byteCursor = this.#blockStart = from;
      this.#blockEnd = end;
      this.#textCursor = 0;
    }
    return (
      this.#block?.slice(this.#seek(bytes, from), this.#seek(bytes, to)) ?? this.#decode(from, to)
    );
  }

  #seek(bytes: Uint8Array, target: number): number {
    const byteCursor = this.#byteCursor;
    const isAscii = this.#block?.length === this.#blockEnd - this.#blockStart;
    if (isAscii) return target - this.#blockStart;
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
