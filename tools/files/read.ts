/** Files as bytes, and the encoding to read them in. The path `-` is standard input. */

import { createReadStream, fstatSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { sniffEncoding } from "@shiftwork/encodings";
import { FileError } from "./file-error.ts";

/** What messages call a file. */
export function nameOf(path: string): string {
  return path === "-" ? "<stdin>" : path;
}

export async function* readChunks(path: string): AsyncGenerator<Buffer> {
  try {
    if (path !== "-") yield* createReadStream(path);
    // Node gives an empty `stdin` for a folder; reading it as a file gives the error.
    else yield* fstatSync(0).isDirectory() ? createReadStream("", { fd: 0 }) : process.stdin;
  } catch (error) {
    throw new FileError("read", nameOf(path), error);
  }
}

export function readBytes(path: string): Promise<Buffer> {
  return buffer(readChunks(path));
}

/** The encoding that a byte order mark gives. It overrides `--encoding` and any other evidence. */
export function markedEncoding(head: Buffer): string | undefined {
  const isMarked = /^(efbbbf|fffe|feff)/.test(head.toString("hex", 0, 3));
  return isMarked ? sniffEncoding(head) : undefined;
}
