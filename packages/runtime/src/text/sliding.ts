/** Windows that forget text as they go on, and so may have to count all its lines. */

import { passByWords } from "./line-words.ts";
import { StringStore, type TextStore } from "./string-store.ts";
import { type Encoding, type Input, PIECE, TextWindow } from "./window.ts";

/** An empty window, for input that comes in chunks. */
export function slidingWindow(
  encoding: Encoding,
  store: TextStore = new StringStore(),
): TextWindow {
  const window = new TextWindow(encoding, store);
  window.passQuickly = passByWords;
  return window;
}

/**
 * A window that `extend` moves along a whole input. A long string's units are then written a piece at
 * a time, to memory that stays in the cache: fresh pages would cost as much as to recognise it.
 */
export function windowAlong(input: Input): TextWindow {
  const window = TextWindow.along(input, typeof input === "string" ? PIECE : undefined);
  window.passQuickly = passByWords;
  return window;
}
