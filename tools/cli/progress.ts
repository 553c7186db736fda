import { statSync } from "node:fs";
import { visible } from "@shiftwork/runtime";
import { nameOf } from "../files/read.ts";
import { clearStatus, isTerminal, showStatus } from "./terminal.ts";

/** Milliseconds before the first line of progress, and between two. */
const DELAY = 500;
const INTERVAL = 100;

/** Passes a file's chunks on. If they take long, a terminal shows how far they have come. */
export async function* withProgress(
  chunks: AsyncIterable<Buffer>,
  path: string,
): AsyncGenerator<Buffer> {
  const isTyped = path === "-" && process.stdin.isTTY;
  if (!isTerminal() || isTyped) return yield* chunks;
  let due = performance.now() + DELAY;
  let done = 0;
  try {
    for await (const chunk of chunks) {
      yield chunk;
      done += chunk.length;
      if (performance.now() < due) continue;
      showStatus(`${visible(nameOf(path))}: ${describe(done, path)}`);
      due = performance.now() + INTERVAL;
    }
  } finally {
    clearStatus();
  }
}

function describe(done: number, path: string): string {
  const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;
  const size = (path !== "-" && statSync(path, { throwIfNoEntry: false })?.size) || 0;
  if (size < done) return megabytes(done);
  return `${megabytes(done)} of ${megabytes(size)} (${Math.floor((100 * done) / size)}%)`;
}
