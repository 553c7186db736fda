/** What a buffer must do to feed a tokenizer. */

/** Tells where a buffer's current text begins. Lines and columns count from 1. */
export interface LocationProvider {
  /** LF, CRLF and CR each end one line. */
  getLineNumber(): number;
  /** In UTF-16 units. */
  getColumnNumber(): number;
}

/**
 * Characters between three marks, `start <= end <= position`. The current text is `[start, end)`,
 * and `position` is how far the lexer has looked. A character is a code point; a buffer of your own
 * may also give the halves of a surrogate pair one by one.
 */
export interface LexerBuffer {
  /** Returns the character at `position`, and moves past it. */
  next(): number;
  /** Whether `next` has a character without a `read`. */
  hasRemaining(): boolean;
  /** Fetches more input. Returns false if there is no more. */
  read(): boolean;
  /** Moves `end` on by `count` characters, and gives back the look-ahead. */
  unwind(count: number): void;
  /** Gives back the look-ahead: `position = end`. */
  reset(): void;
  /** Gives back all that has not been discarded: `position = end = start`. */
  restart(): void;
  /** Forgets the current text: `start = end`. */
  discard(): void;
  /** Whether the character before `end` is CR or LF. True at the beginning. */
  previousWasNewLine(): boolean;
  /** The character before `position`, or -1 at the beginning. */
  lastChar(): number;
  /** What tells where the current text begins, if the buffer keeps track of that. */
  getLocationProvider(): LocationProvider | null | undefined;
}

/** The current text of a buffer, in the buffer's own form. */
export interface TokenBuffer<View> {
  /** The current text. */
  view(): View;
  /** Forgets the current text. */
  discard(): void;
}

/** A source of bytes that are read on demand. */
export interface ByteChannel {
  /** Waits for some bytes and puts them at the front of `into`. Returns how many, or -1 at the end. */
  read(into: Uint8Array): number;
}
