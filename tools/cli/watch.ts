import { realpathSync, watch } from "node:fs";
import { basename, dirname } from "node:path";
import { FileError } from "../files/file-error.ts";
import { fail } from "./exit.ts";

/** Milliseconds in which an editor finishes saving. */
const SETTLING = 50;

/** Runs `task` now and after each change to a file, one run at a time, until the process is ended. */
export function runOnChange(paths: readonly string[], task: () => Promise<void>): void {
  let queue = Promise.resolve();
  let timer: NodeJS.Timeout | undefined;
  const schedule = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      queue = queue.then(task).catch(fail);
    }, SETTLING);
  };
  // Many editors save by renaming a new file over the old, so it is the folder that is watched.
  for (const path of paths.map(resolveLinks)) {
    watch(dirname(path), (_, name) => {
      if (name === null || name === basename(path)) schedule();
    }).on("error", (error) => fail(new FileError("watch", path, error)));
  }
  schedule();
}

function resolveLinks(path: string): string {
  if (path === "-") throw new FileError("watch", path, "standard input is not a file");
  try {
    return realpathSync(path);
  } catch (error) {
    throw new FileError("watch", path, error);
  }
}
