/** The sources that a `ReaderBuffer` takes, each made into a `TextReader`. */

import { malformedAt, parseErrorAt } from "../errors/parse-error.ts";
import { slidingWindow } from "../text/sliding.ts";
import { INCOMPLETE, INVALID } from "../text/window.ts";
import { readSome } from "./byte-wrappers.ts";
import type { ByteChannel } from "./lexer-buffer.ts";

/** A source of text that is read on demand. */
export interface TextReader {
  /** The next piece, of any length; null or undefined at the end. */
  read(): string | null | undefined;
  /** Called once, when the end is seen or the buffer is disposed of. */
  close?(): void;
}

/** A whole text, its pieces, a reader or its `read` function alone, or a channel of UTF-8. */
export type ReaderSource =
  string | Iterable<string> | TextReader | TextReader["read"] | (ByteChannel & { close?(): void });

const PIECE = 16_384;

export function openReader(source: ReaderSource): TextReader {
  if (typeof source === "string") return openReader(piecesOf(source));
  if (typeof source === "function") return openReader({ read: source });
  if (typeof source === "object" && source !== null) {
    if ("read" in source) return new Decoder(source);
    if (Symbol.iterator in source) return readerOver(source[Symbol.iterator]());
  }
  throw new TypeError("a `ReaderBuffer` takes a string, an iterable of strings or a reader");
}

function readerOver(pieces: Iterator<string>): TextReader {
  // A generator that has thrown says that it is done, which must not pass for the end of input.
  let failure: { readonly error: unknown } | undefined;
  return {
    read() {
      if (failure) throw failure.error;
      try {
        return checkText(pieces.next().value);
      } catch (error) {
        failure = { error };
        throw error;
      }
    },
    close: () => void pieces.return?.(),
  };
}

function* piecesOf(text: string): Iterable<string> {
  for (let from = 0; from < text.length; from += PIECE) yield text.slice(from, from + PIECE);
}

function checkText(piece: unknown): string | undefined {
  if (typeof piece === "string" || piece === null || piece === undefined) return piece ?? undefined;
  throw new TypeError("a reader must give strings, and null or undefined at the end");
}

/**
 * Reads a `TextReader` or a `ByteChannel`. Both have only a method `read`, so its result tells them
 * apart: a string is passed on, and a count means bytes to decode.
 */
class Decoder implements TextReader {
  private readonly bytes = slidingWindow("utf-8");
  private readonly into = new Uint8Array(PIECE);
  /** The index up to which the bytes have been given out. */
  private decoded = 0;

  constructor(private readonly source: { read(into: Uint8Array): unknown; close?(): void }) {
    if (Symbol.asyncIterator in source) {
      throw new TypeError("a `ReaderBuffer` cannot wait for a stream: use an `AsyncTokenizer`");
    }
  }

  read(): string | undefined {
    const { bytes, into, source } = this;
    for (;;) {
      const text = this.takeCharacters();
      if (text !== "" || bytes.ended) return text || undefined;
      const answer = source.read(into);
      if (typeof answer !== "number") return checkText(answer);
      const count = readSome(() => answer || (source.read(into) as number), PIECE);
      if (count < 0) bytes.ended = true;
      else bytes.append(into.subarray(0, count));
    }
  }

  close(): void {
    this.source.close?.();
  }

  /**
   * Decodes the whole characters that have arrived. Malformed bytes throw once all before them is
   * read.
   */
  private takeCharacters(): string {
    const { bytes } = this;
    const count = bytes.droppable(this.decoded);
    if (count > 0) bytes.drop(count);
    const start = this.decoded - count;
    if (bytes.base + start === 0) bytes.skipByteOrderMark();
    let end = start;
    for (; end < bytes.limit; end += bytes.width) {
      const character = bytes.codePointAt(end);
      if (character === INVALID || character === INCOMPLETE) break;
    }
    this.decoded = end;
    if (end === start && end < bytes.limit && bytes.codePointAt(end) === INVALID) {
      throw parseErrorAt(bytes, malformedAt(bytes, end));
    }
    return bytes.slice(start, end);
  }
}
