import { fstatSync, writeFileSync } from "node:fs";
import { escapeControls } from "../files/controls.ts";
import { FileError } from "../files/file-error.ts";
import { descriptorOf } from "../files/links.ts";
import { replaceFile } from "../files/write.ts";
import { clearStatus } from "./terminal.ts";

const BATCH_LENGTH = 65_536;

/** Writes to standard output, and waits until a slow reader has taken it. */
export async function print(text: string | Uint8Array): Promise<void> {
  if (text === "") return;
  if (process.stdout.isTTY) clearStatus();
  // After an error the promise stays open, since the stream's handler ends the process.
  await new Promise<void>((resolve) => process.stdout.write(text, (error) => error || resolve()));
}

/** Prints any number of pieces in constant memory. */
export async function printAll(pieces: Iterable<string>): Promise<void> {
  let batch = "";
  for (const piece of pieces) {
    batch += piece;
    if (batch.length < BATCH_LENGTH) continue;
    await print(batch);
    batch = "";
  }
  await print(batch);
}

/**
 * Passes chunks on, and prints and empties `lines` before each read. So a slow reader of the output
 * slows the reading of the input, and lines do not pile up.
 */
export async function* printingBetween<Chunk>(
  chunks: AsyncIterable<Chunk>,
  lines: string[],
): AsyncGenerator<Chunk> {
  for await (const chunk of chunks) {
    yield chunk;
    await printAll(lines.splice(0));
  }
}

/** The open descriptor that `-o` names, if it names no file of its own. */
export function outputDescriptor(path: string): number | undefined {
  return path === "-" ? process.stdout.fd : descriptorOf(path);
}

/** Writes the result of a command where `-o` says. */
export async function writeOutput(path: string, text: string | Uint8Array): Promise<void> {
  // Opening the descriptor's path again would lose its position in the file and its append mode.
  const descriptor = outputDescriptor(path);
  if (descriptor === undefined) replaceFile(path, text);
  else if (descriptor === process.stdout.fd) await print(text);
  else if (descriptor === process.stderr.fd) process.stderr.write(text);
  else writeDescriptor(descriptor, path, text);
}

function writeDescriptor(fd: number, path: string, text: string | Uint8Array): void {
  try {
    // A pipe may be in non-blocking mode, which only opening it again undoes.
    writeFileSync(fstatSync(fd).isFIFO() ? path : fd, text);
  } catch (error) {
    throw new FileError("write", path, error);
  }
}

/** A literal is named by its text, so a name with a blank in it is quoted, to stay one word. */
export function matchLine(name: string, text: string): string {
  const word = /[\s\p{Cc}\p{Bidi_Control}]/u.test(name) ? JSON.stringify(name) : name;
  return escapeControls(`${word} ${JSON.stringify(text)}\n`);
}
