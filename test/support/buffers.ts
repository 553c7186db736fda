import { type ByteChannel, type LexerBuffer, LocationTracker } from "shiftwork";

/** A channel whose reads give at most the next of `sizes`. */
export function channelOf(
  input: string | Uint8Array,
  sizes = [1],
): ByteChannel & { given: number } {
  const bytes = typeof input === "string" ? new TextEncoder().encode(input) : input;
  let reads = 0;
  return {
    given: 0,
    read(into) {
      const size = Math.min(sizes[reads++ % sizes.length], into.length);
      const piece = bytes.subarray(this.given, this.given + size);
      into.set(piece);
      this.given += piece.length;
      return piece.length || -1;
    },
  };
}

/** A buffer as a user would write it. Each `read` brings one character, and misuse throws. */
export class OwnBuffer implements LexerBuffer {
  start = 0;
  end = 0;
  position = 0;
  available = 0;
  readonly characters: string[];
  readonly tracker = new LocationTracker();

  constructor(text: string, byUnit = false) {
    this.characters = byUnit ? text.split("") : [...text];
  }

  next() {
    if (!this.hasRemaining()) throw new Error("`next` without a character");
    const character = this.characters[this.position++].codePointAt(0) as number;
    this.tracker.bufferNext(character);
    return character;
  }
  hasRemaining() {
    return this.position < this.available;
  }
  read() {
    return this.available < this.characters.length && ++this.available > 0;
  }
  unwind(count: number) {
    if (count <= 0 || this.end + count > this.position) throw new Error("a bad `unwind`");
    this.position = this.end += count;
    this.tracker.bufferUnwind(count);
  }
  reset() {
    this.position = this.end;
    this.tracker.bufferReset();
  }
  restart() {
    this.position = this.end = this.start;
    this.tracker.bufferRestart();
  }
  discard() {
    this.start = this.end;
    this.tracker.bufferDiscard();
  }
  previousWasNewLine() {
    return this.end === 0 || /[\r\n]/.test(this.characters[this.end - 1]);
  }
  lastChar() {
    return this.characters[this.position - 1]?.codePointAt(0) ?? -1;
  }
  getLocationProvider() {
    return this.tracker;
  }
  toString() {
    return this.characters.slice(this.start, this.end).join("");
  }
}
