/**
 * The lexer reads only a `TextWindow`. These adapters fill one from a buffer whose storage we cannot
 * see, through its public methods. The buffer is read one character at a time, as far as the match
 * needs, and afresh for every match, since its owner may have moved or changed it in between.
 */

import { decodeLatin1 } from "../text/byte-slicer.ts";
import { isHighSurrogate } from "../text/code-points.ts";
import { slidingWindow } from "../text/sliding.ts";
import type { TextStore } from "../text/string-store.ts";
import { MAX_EMPTY_READS } from "./byte-wrappers.ts";
import { EOI, type InputBuffer } from "./input-buffer.ts";
import type { LexerBuffer } from "./lexer-buffer.ts";
import { LocationTracker } from "./location-tracker.ts";
import { type BufferAdapter, Marks } from "./marks.ts";

/** UTF-16 units in an array, since a string is slow to extend by one character and to truncate. */
class UnitStore implements TextStore {
  length = 0;
  private units = new Uint16Array(1024);

  append(chunk: string): void {
    if (this.length + chunk.length > this.units.length) {
      const units = new Uint16Array(2 * (this.length + chunk.length));
      units.set(this.units);
      this.units = units;
    }
    for (let at = 0; at < chunk.length; at++) this.units[this.length++] = chunk.charCodeAt(at);
  }

  drop(count: number): void {
    this.units.copyWithin(0, count, this.length);
    this.length -= count;
  }

  codePointAt(index: number): number {
    const unit = this.units[index];
    if (!isHighSurrogate(unit)) return unit;
    return this.slice(index, Math.min(index + 2, this.length)).codePointAt(0) ?? unit;
  }

  slice(from: number, to: number): string {
    return decodeLatin1(this.units, from, to);
  }
}

abstract class CharacterAdapter implements BufferAdapter {
  private readonly store = new UnitStore();
  readonly marks = new Marks(slidingWindow("utf-16", this.store), (window) => {
    const character = this.pull();
    if (character === undefined) window.ended = true;
    else window.append(character);
    return true;
  });

  constructor() {
    this.marks.adapter = this;
  }

  /** The character after the window, or undefined at the end. */
  protected abstract pull(): string | undefined;

  beforeMatch(): void {
    const { window, end } = this.marks;
    window.limit = this.store.length = end;
    window.ended = false;
  }
}

/** Adapts any `InputBuffer`. The window's offsets are the buffer's indices. */
export class InputBufferAdapter extends CharacterAdapter {
  constructor(private readonly buffer: InputBuffer) {
    super();
  }

  protected pull(): string | undefined {
    const { base, limit } = this.marks.window;
    const character = this.buffer.charAt(base + limit);
    // A U+FFFF in the text is a character like any other.
    return character === EOI && !this.buffer.test(base + limit, EOI) ? undefined : character;
  }
}

/** Adapts a `LexerBuffer` that a user wrote, and moves its marks along with the window's. */
export class LexerBufferAdapter extends CharacterAdapter {
  constructor(private readonly buffer: LexerBuffer) {
    super();
  }

  override beforeMatch(): void {
    super.beforeMatch();
    const { buffer, marks } = this;
    buffer.reset();
    const isLineStart = buffer.previousWasNewLine();
    const followsByteOrderMark = marks.end > 0 && marks.window.base + marks.end === marks.textStart;
    if (followsByteOrderMark || isLineStart === marks.window.isLineStart(marks.end)) return;
    // The owner has moved the buffer over text that the window did not see. One character is added
    // in its place, so that the two agree on whether `^` matches here.
    marks.window.append(isLineStart ? "\n" : " ");
    marks.start = marks.position = ++marks.end;
  }

  afterMatch(): void {
    this.buffer.reset();
  }

  accept(index: number): void {
    const { end } = this.marks;
    if (index === end) return;
    // A buffer may need to have returned the characters that it is to accept.
    this.buffer.reset();
    let count = 0;
    for (let at = end; at < index; at += this.pull()?.length ?? index - at) count++;
    this.buffer.unwind(count);
  }

  discard(): void {
    this.buffer.discard();
  }

  /** A `LexerBuffer` does not show its marks, so only its tracker can tell of a restart. */
  watchForRestart(): void {
    const provider = this.buffer.getLocationProvider?.();
    if (provider instanceof LocationTracker) provider.watcher = this.marks;
  }

  protected pull(): string | undefined {
    const { buffer } = this;
    for (let reads = 0; !buffer.hasRemaining(); reads++) {
      const hasMore: unknown = buffer.read();
      if (!hasMore) return undefined;
      if (typeof (hasMore as PromiseLike<unknown>).then === "function") {
        throw new TypeError("a buffer's `read` cannot be awaited: use an `AsyncTokenizer`");
      }
      if (reads === MAX_EMPTY_READS) {
        throw new RangeError("the buffer's `read` brings nothing: it must return false at the end");
      }
    }
    return String.fromCodePoint(buffer.next());
  }
}
