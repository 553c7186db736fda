import { decodeLatin1, decodeWith } from "../text/byte-slicer.ts";
import { slidingWindow } from "../text/sliding.ts";
import { decodeUtf8, type Encoding, encodingOf, readAsLatin1, TextWindow } from "../text/window.ts";
import { checkCount } from "./argument-checks.ts";
import type { ByteChannel } from "./lexer-buffer.ts";
import { LocationTracker } from "./location-tracker.ts";
import { Marks } from "./marks.ts";
import { WindowBuffer } from "./window-buffer.ts";

/** How a buffer reads its channel. */
export interface ChannelOptions {
  /** The bytes of room at first. The default is 65,536. */
  readonly capacity?: number;
  /** The least by which a full buffer grows. It also at least doubles, to keep time linear. */
  readonly increment?: number;
  /** The most bytes asked for in one read. The default is 65,536. */
  readonly chunkSize?: number;
  readonly tracker?: LocationTracker;
}

const DEFAULT_SIZE = 65_536;

/** A source that brings nothing so many times in a row is taken to have ended without saying so. */
export const MAX_EMPTY_READS = 1_000_000;

/** Calls `read` until it gives some bytes, or -1. */
export function readSome(read: () => number, room: number): number {
  for (let attempt = 0; attempt < MAX_EMPTY_READS; attempt++) {
    const count = read();
    if (count === 0) continue;
    if (Number.isInteger(count) && count >= -1 && count <= room) return count;
    throw new TypeError(`a channel's \`read\` must return a count or -1, but gave ${count}`);
  }
  throw new RangeError("the channel keeps reading 0 bytes: it must wait, or return -1 at the end");
}

abstract class ByteWrapper extends WindowBuffer<Uint8Array> {
  readonly #sizes: Required<Omit<ChannelOptions, "tracker">>;
  #channel: ByteChannel | undefined;

  /** @internal */
  constructor(
    source: ByteChannel | Uint8Array,
    encoding: Encoding,
    given?: ChannelOptions | LocationTracker | null,
  ) {
    const options = given instanceof LocationTracker ? { tracker: given } : (given ?? {});
    super(new Marks(inEncoding(slidingWindow(encoding), encoding)), options.tracker);
    this.#sizes = {
      capacity: checkCount("capacity", options.capacity ?? DEFAULT_SIZE, 0),
      increment: checkCount("increment", options.increment ?? 0, 0),
      chunkSize: checkCount("chunkSize", options.chunkSize ?? DEFAULT_SIZE, 1),
    };
    this.#open(source);
  }

  /** The current text's bytes, without a copy. They hold until the buffer next reads. */
  view(): Uint8Array {
    const { window, start, end } = this.marks;
    return window.units.subarray(start, end);
  }

  /** The current text, in the buffer's own encoding or in one that `TextDecoder` knows. */
  override toString(encoding?: string): string {
    if (encoding === undefined) return super.toString();
    const bytes = this.view();
    if (/^(latin-?1|iso-?8859-1)$/i.test(encoding)) return decodeLatin1(bytes, 0, bytes.length);
    if (/^utf-?8$/i.test(encoding)) return decodeUtf8(bytes);
    return decodeWith(new TextDecoder(encoding, { ignoreBOM: true }), bytes);
  }

  /** With a channel, forgets the old input and starts on that one, at line 1. */
  override restart(channel?: ByteChannel | Uint8Array): void {
    if (channel === undefined) super.restart();
    else this.#open(channel);
  }

  /** Undefined for a buffer over bytes in memory. */
  getReadableByteChannel(): ByteChannel | undefined {
    return this.#channel;
  }

  #open(source: ByteChannel | Uint8Array): void {
    const { encoding } = this.marks.window;
    if (ArrayBuffer.isView(source) && encodingOf(source) === "utf-8") {
      this.#channel = undefined;
      this.marks.open(inEncoding(TextWindow.of(source), encoding));
      return;
    }
    const channel = source as ByteChannel;
    if (typeof channel?.read !== "function") {
      throw new TypeError("expected a `Uint8Array`, or a channel with `read(into)`");
    }
    this.#channel = channel;
    this.marks.open(inEncoding(slidingWindow(encoding), encoding), (window) =>
      this.#load(channel, window),
    );
  }

  #load(channel: ByteChannel, window: TextWindow): boolean {
    const { capacity, increment, chunkSize } = this.#sizes;
    const { limit } = window;
    if (limit === window.units.length) window.reserve((limit === 0 ? capacity : increment) || 1);
    const into = window.units.subarray(limit, limit + chunkSize);
    const count = readSome(() => channel.read(into), into.length);
    if (count < 0) window.ended = true;
    else window.limit += count;
    return true;
  }
}

/** A buffer over a channel, in which one byte is one character. */
export class ReadableByteChannelWrapper extends ByteWrapper {
  constructor(
    channel: ByteChannel | Uint8Array,
    options?: ChannelOptions | LocationTracker | null,
  ) {
    super(channel, "latin1", options);
  }
}

/** A buffer over UTF-8, read by code point. Offsets count bytes. */
export class UTF8Wrapper extends ByteWrapper {
  /** Bytes in memory are not copied. A tracker alone stands for the options `{ tracker }`. */
  static wrap(
    source: ByteChannel | Uint8Array,
    options?: ChannelOptions | LocationTracker | null,
  ): UTF8Wrapper {
    return new UTF8Wrapper(source, options);
  }

  constructor(source: ByteChannel | Uint8Array, options?: ChannelOptions | LocationTracker | null) {
    super(source, "utf-8", options);
  }
}

function inEncoding(window: TextWindow, encoding: Encoding): TextWindow {
  return encoding === "latin1" ? readAsLatin1(window) : window;
}
