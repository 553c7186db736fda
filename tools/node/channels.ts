/** Byte channels over files, descriptors and standard input. */

import { closeSync, openSync, type PathLike, readSync } from "node:fs";
import { type ByteChannel, IllegalStateError } from "@shiftwork/runtime";

/** A channel over a file that it opened itself. */
export interface FileChannel extends ByteChannel {
  /** Needed only to stop early: the file closes at its end, and at a failed read. */
  close(): void;
}

const STANDARD_INPUT = 0;
const LONGEST_PAUSE_MS = 16;

/** Opens a file, and throws if that fails. */
export function fileChannel(path: PathLike): FileChannel {
  const descriptor = openSync(path, "r");
  let state: "open" | "ended" | "closed" = "open";
  const leave = (next: typeof state): void => {
    if (state !== "open") return;
    state = next;
    closeSync(descriptor);
  };
  return {
    read(into) {
      if (state === "closed") throw new IllegalStateError(`the channel over ${path} is closed`);
      try {
        const count = state === "ended" ? -1 : readWaiting(descriptor, into);
        if (count < 0) leave("ended");
        return count;
      } catch (error) {
        leave("closed");
        throw error;
      }
    },
    close: () => leave("closed"),
  };
}

/** Reads on from a descriptor's current place: a file, a pipe or a terminal. It stays open. */
export function descriptorChannel(descriptor: number): ByteChannel {
  return { read: (into) => readWaiting(descriptor, into) };
}

/** Reads standard input. A read returns as soon as there are any bytes, such as a typed line. */
export function stdinChannel(): ByteChannel {
  return descriptorChannel(STANDARD_INPUT);
}

/** Node has no blocking wait on a non-blocking descriptor, so this sleeps between attempts. */
function readWaiting(descriptor: number, into: Uint8Array): number {
  if (into.length === 0) return 0;
  for (let pause = 0.125; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
    try {
      return readSync(descriptor, into, 0, into.length, null) || -1;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // Windows reports the end of a pipe as an error.
      if (code === "EOF") return -1;
      if (code !== "EAGAIN" && code !== "EINTR") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}
