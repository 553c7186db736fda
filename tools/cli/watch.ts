import { realpathSync, statSync, watchFile } from "node:fs";
import { FileError } from "../files/file-error.ts";
import { fail } from "./exit.ts";

/**
 * Milliseconds between two polls of a file, and the time allowed for an editor to finish saving.
 */
const INTERVAL = 100;
const SETTLING = 50;

/**
 * Runs `task` now and after each change to a file, one run at a time, until the process is ended.
 *
 * The paths are polled. A system's notifications follow one file or folder, and so stop when that is
 * replaced, when a folder above it is, or when a link on the way is given another target.
 */
export function runOnChange(paths: readonly string[], task: () => Promise<void>): void {
  for (const path of paths) requireFile(path);
  const folder = process.cwd();
  const run = (): Promise<void> => {
    enter(folder);
    return task();
  };
  let queue = Promise.resolve();
  let timer: NodeJS.Timeout | undefined;
  const schedule = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      queue = queue.then(run).catch(fail);
    }, SETTLING);
  };
  for (const path of paths) {
    // `watchFile` would cancel a `..` against a link before it, which the system does not.
    const watched = /[^.][\\/]\.\.[\\/]/.test(path) ? realpathSync.native(path) : path;
    watchFile(watched, { interval: INTERVAL }, schedule);
  }
  schedule();
}

/** Enters the working folder again, since it too may have been replaced. */
function enter(folder: string): void {
  try {
    process.chdir(folder);
  } catch (error) {
    throw new FileError("read", folder, error);
  }
}

function requireFile(path: string): void {
  if (path === "-") throw new FileError("watch", path, "standard input is not a file");
  try {
    if (!statSync(path).isFile()) throw new Error("it is not a file");
  } catch (error) {
    throw new FileError("watch", path, error);
  }
}
