/** The array behind a window. */

import { WIDE } from "./code-points.ts";

const SLAB = 65_536;
let slab: Uint8Array | undefined;
let slabUsed = 0;

/** A new array costs as much as lexing 200 characters, so small ones are cut from a larger one. */
export function allocate(length: number): Uint8Array {
  if (length > SLAB / 8) return new Uint8Array(length);
  if (!slab || slabUsed + length > SLAB) {
    slab = new Uint8Array(SLAB);
    slabUsed = 0;
  }
  slabUsed += length;
  return slab.subarray(slabUsed - length, slabUsed);
}

const BLOCK = 8192;
const WORTH_A_NATIVE_CALL = 48;
let utf8: { encoder: TextEncoder; bytes: Uint8Array; words: DataView } | undefined;

/**
 * Writes one byte for each UTF-16 unit of `text`: the unit if it is ASCII, or else `WIDE`. It goes by
 * way of UTF-8, which the platform writes several times as fast as a loop can read a string.
 */
export function narrow(text: string, units: Uint8Array, at: number): void {
  if (text.length < WORTH_A_NATIVE_CALL || typeof TextEncoder !== "function") {
    for (let index = 0; index < text.length; index++) {
      units[at + index] = Math.min(text.charCodeAt(index), WIDE);
    }
    return;
  }
  if (!utf8) {
    const bytes = new Uint8Array(3 * BLOCK + 4);
    utf8 = { encoder: new TextEncoder(), bytes, words: new DataView(bytes.buffer) };
  }
  const { encoder, bytes, words } = utf8;
  for (let from = 0; from < text.length; from += BLOCK) {
    const { read, written } = encoder.encodeInto(text.slice(from, from + BLOCK), bytes);
    if (written > read) shrinkSequences(bytes, words, written);
    units.set(bytes.subarray(0, read), at + from);
  }
}

/** Replaces each multi-byte sequence, in place, by a `WIDE` for each of its UTF-16 units. */
function shrinkSequences(bytes: Uint8Array, words: DataView, length: number): void {
  for (let from = 0, to = 0; from < length; ) {
    const word = words.getInt32(from, true);
    if ((word & 0x80808080) === 0) {
      words.setInt32(to, word, true);
      from += 4;
      to += 4;
    } else {
      const lead = word & 0xff;
      bytes[to++] = Math.min(lead, WIDE);
      if (lead >= 0xf0) bytes[to++] = WIDE;
      from += lead < WIDE ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    }
  }
}

export function doubled(array: Int32Array): Int32Array {
  const larger = new Int32Array(2 * array.length);
  larger.set(array);
  return larger;
}
