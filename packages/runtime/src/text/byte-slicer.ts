const BLOCK = 4096;
let decoder: TextDecoder | undefined;

/**
 * Turns stretches of UTF-8 into strings. A call to the decoder costs as much as several tokens, so
 * it decodes a block at a time, and tokens are cut from that string.
 */
export class ByteSlicer {
  private block = "";
  private blockEnd = 0;
  /** A byte index in the block, and the same place in the string. */
  private byteCursor = 0;
  private textCursor = 0;
  private isAscii = true;

  /** To be called when the bytes move. */
  forget(): void {
    this.blockEnd = 0;
  }

  slice(bytes: Uint8Array, from: number, to: number, limit: number): string {
    if (from < this.byteCursor || to > this.blockEnd) {
      if (to - from > BLOCK) return decodeUtf8(bytes, from, to);
      let end = Math.min(from + BLOCK, limit);
      // Stop short of a character that may be cut.
      while (end > to && bytes[end - 1] >= 0x80) end--;
      this.block = decodeUtf8(bytes, from, end);
      // Where bytes are malformed, the two cursors would not keep step.
      if (this.block.includes("\ufffd")) {
        this.blockEnd = 0;
        return decodeUtf8(bytes, from, to);
      }
      this.blockEnd = end;
      this.byteCursor = from;
      this.textCursor = 0;
      this.isAscii = this.block.length === end - from;
    }
    return this.block.slice(this.seek(bytes, from), this.seek(bytes, to));
  }

  private seek(bytes: Uint8Array, target: number): number {
    let index = this.byteCursor;
    let cursor = this.textCursor + target - index;
    if (this.isAscii) return cursor;
    for (; index < target; index++) {
      const byte = bytes[index];
      if (byte >= 0xf0) cursor++;
      else if ((byte & 0xc0) === 0x80) cursor--;
    }
    this.byteCursor = target;
    this.textCursor = cursor;
    return cursor;
  }
}

export function decodeUtf8(bytes: Uint8Array, from: number, to: number): string {
  decoder ??= new TextDecoder("utf-8", { ignoreBOM: true });
  return decoder.decode(bytes.subarray(from, to));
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
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}
