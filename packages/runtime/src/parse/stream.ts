import type { Names, Tables } from "../tables/format.ts";
import { type ChunkSource, readChunks } from "../text/chunks.ts";
import { Parser, type ParserOptions } from "./parser.ts";

/** The options of `parseStream`. */
export interface StreamOptions<N extends Names = Names> extends ParserOptions<N> {
  /** Rejects the parse with the signal's reason, even while the source is silent. */
  readonly signal?: AbortSignal;
}

/**
 * Parses a stream to its value. `onItem` and `onPiece` may return a promise: the next item or piece
 * waits for it, and so does the next read. If the parse fails or is aborted, the source is cancelled.
 */
export async function parseStream<N extends Names>(
  tables: Tables<N>,
  source: ChunkSource,
  options: StreamOptions<NoInfer<N>> = {},
): Promise<unknown> {
  const { signal, onItem, onPiece } = options;
  const deliveries: (() => unknown)[] = [];
  const parser = new Parser(tables, {
    ...options,
    onItem: onItem && ((item) => deliveries.push(() => onItem(item))),
    onPiece: onPiece && ((...piece) => deliveries.push(() => onPiece(...piece))),
  });
  const reader = readChunks(source);
  try {
    for (;;) {
      signal?.throwIfAborted();
      const chunk = await unlessAborted(reader.read(), signal);
      try {
        if (chunk === undefined) return parser.end();
        parser.push(chunk);
      } finally {
        // The items before an error are delivered too, wherever the chunks were cut.
        for (const deliver of deliveries.splice(0)) {
          signal?.throwIfAborted();
          const handling = deliver() as PromiseLike<unknown> | undefined;
          if (typeof handling?.then !== "function") continue;
          await unlessAborted(Promise.resolve(handling), signal);
        }
      }
    }
  } catch (error) {
    reader.cancel(error);
    throw error;
  }
}

/** Not `Promise.race`, which would leave a reaction on the signal's promise for every chunk. */
function unlessAborted<T>(promise: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return promise;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener("abort", abort);
    promise.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}
