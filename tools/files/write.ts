import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { FileError } from "./file-error.ts";

/** Whether a file holds `text`, whatever line ends a checkout or an editor has given it. */
export function holds(path: string, text: string): boolean {
  const plain = (lines: string): string => lines.replace(/^\ufeff|\r(?=\n)/g, "");
  try {
    const isFile = fs.statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
    return isFile && plain(fs.readFileSync(path, "utf8")) === plain(text);
  } catch (error) {
    throw new FileError("read", path, error);
  }
}

/** Refuses an output that is one of the inputs, under any name. */
export function protectInputs(output: string, inputs: readonly string[]): void {
  const identity = (path: string): string | undefined => {
    if (!fs.existsSync(path)) return undefined;
    const { dev, ino } = fs.statSync(path, { bigint: true });
    return `${dev}:${ino}`;
  };
  const target = identity(output);
  if (target && inputs.some((input) => identity(input) === target)) {
    throw new FileError("write", output, "it is one of the inputs");
  }
}

/**
 * Writes a file whole or not at all, making its folder if need be. A file that is up to date is
 * left alone, so that watchers do not wake.
 */
export function replaceFile(path: string, text: string): void {
  try {
    const present = fs.statSync(path, { throwIfNoEntry: false });
    // A device or a pipe cannot be replaced, and for a folder this gives the right error.
    if (present && !present.isFile()) fs.writeFileSync(path, text);
    else if (!present) swapIn(path, text);
    else if (!holds(path, text)) swapIn(fs.realpathSync(path), text, present.mode);
  } catch (error) {
    throw error instanceof FileError ? error : new FileError("write", path, error);
  }
}

function swapIn(path: string, text: string, mode?: number): void {
  const draft = join(dirname(path), `.${basename(path).slice(0, 64)}.${process.pid}.tmp`);
  makeFolder(dirname(path));
  try {
    fs.writeFileSync(draft, text, { mode });
    fs.renameSync(draft, path);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

/** Node's recursive `mkdir` never returns where a file system refuses with "no such file". */
function makeFolder(path: string): void {
  if (fs.existsSync(path)) return;
  if (dirname(path) !== path) makeFolder(dirname(path));
  try {
    fs.mkdirSync(path);
  } catch (error) {
    // Another build may have made it meanwhile.
    if (!fs.existsSync(path)) throw error;
  }
}
