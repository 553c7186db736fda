import type { Input } from "./window.ts";

/** Where chunks come from: a Node stream, a web `ReadableStream`, or any iterable of them. */
export type ChunkSource = AsyncIterable<Input> | Iterable<Input> | ReadableStream<Input>;

/** Reads a source one chunk at a time, which is all that back-pressure takes. */
export interface ChunkReader {
  /** The next chunk, or undefined at the end. */
  read(): Promise<Input | undefined>;
  /** Tells the source that no more will be read. Does not wait for a read in progress. */
  cancel(reason?: unknown): void;
}

export function readChunks(source: ChunkSource | Input): ChunkReader {
  if (typeof source === "string" || ArrayBuffer.isView(source)) return readChunks([source]);
  const isSource = (key: PropertyKey): boolean => key in Object(source);
  if (!["getReader", Symbol.asyncIterator, Symbol.iterator].some(isSource)) {
    throw new TypeError("expected a stream or an iterable of chunks, such as a response's `body`");
  }
  // Not every browser can iterate over a stream.
  if ("getReader" in source) {
    const reader = source.getReader();
    return {
      read: async () => (await reader.read()).value,
      cancel: (reason) => void reader.cancel(reason).catch(ignore),
    };
  }
  const chunks =
    Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]();
  return {
    read: async () => {
      const next = await chunks.next();
      return next.done ? undefined : next.value;
    },
    cancel: () => {
      // A Node stream's iterator would not return until its pending read has.
      if ("destroy" in source && typeof source.destroy === "function") source.destroy();
      Promise.resolve(chunks.return?.()).catch(ignore);
    },
  };
}

/** A source that fails while being cancelled must not hide why it was cancelled. */
function ignore(): void {}
