import { isHighSurrogate, WIDE } from "./code-points.ts";

/** The text behind a window on string input, by the window's indices. */
export interface TextStore {
  append(chunk: string): void;
  drop(count: number): void;
  codePointAt(index: number): number;
  slice(from: number, to: number): string;
}

/**
 * Reading a concatenated string makes the engine copy it
 * whole, so the newest chunk is kept apart: a long token in small chunks is then copied only once.
 */
export class StringStore implements TextStore {
  private whole = "";
  private newest = "";
  private newestStart = 0;

  append(chunk: string): void {
    // Keep a surrogate pair that the cut went through in one piece.
    const last = this.newest.slice(-1);
    const carried = last !== "" && isHighSurrogate(last.charCodeAt(0)) ? last : "";
    this.newest = carried + chunk;
    this.newestStart = this.whole.length - carried.length;
    this.whole += chunk;
  }

  drop(count: number): void {
    this.whole = this.whole.slice(count);
    this.newest = this.whole;
    this.newestStart = 0;
  }

  codePointAt(index: number): number {
    const inNewest = index - this.newestStart;
    return (inNewest >= 0 ? this.newest.codePointAt(inNewest) : this.whole.codePointAt(index)) ?? 0;
  }

  slice(from: number, to: number): string {
    const { newestStart } = this;
    if (from >= newestStart) return this.newest.slice(from - newestStart, to - newestStart);
    return this.whole.slice(from, to);
  }
}

const BLOCK = 16_384;
const WORTH_A_NATIVE_CALL = 128;
let encoder: TextEncoder | undefined;

/** Writes one byte for each UTF-16 unit of `text`: the unit if it is ASCII, or else `WIDE`. */
export function narrow(text: string, units: Uint8Array, at: number): void {
  let index = 0;
  // While the text is ASCII, that is its UTF-8, which the platform writes much faster.
  while (text.length - index >= WORTH_A_NATIVE_CALL) {
    encoder ??= new TextEncoder();
    const block = text.slice(index, index + BLOCK);
    const into = units.subarray(at + index, at + index + block.length);
    if (encoder.encodeInto(block, into).read < block.length) break;
    index += block.length;
  }
  for (; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    units[at + index] = Math.min(unit, WIDE);
  }
}
