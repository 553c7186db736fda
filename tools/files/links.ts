/** Where a path leads through symbolic links. */

import { existsSync, lstatSync, readlinkSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, sep } from "node:path";

/** The number of links in a chain after which Linux gives up. */
const MOST_LINKS = 40;

/** A file in the same folder. `join` would cancel a `..` against a link, which the system does not. */
export function beside(path: string, name: string): string {
  return isAbsolute(name) ? name : dirname(path) + sep + name;
}

/** The path, and then the target of each link in turn. The last need not exist. */
function chainOf(path: string): string[] {
  const chain = [path];
  for (let last = path; chain.length <= MOST_LINKS && isLink(last); chain.push(last)) {
    last = beside(last, readlinkSync(last));
  }
  return chain;
}

function isLink(path: string): boolean {
  try {
    return lstatSync(path).isSymbolicLink();
  } catch {
    // The caller meets the same error when it uses the path, and can report it with more context.
    return false;
  }
}

/** The file that writing to `path` would change or make. */
export function targetOf(path: string): string {
  return chainOf(path).at(-1) ?? path;
}

/** The open descriptor that a path stands for, as `/dev/stdout` and `/dev/fd/1` do for 1. */
export function descriptorOf(path: string): number | undefined {
  const folders = new RegExp(`^(/dev|/proc/${process.pid}(/task/\\d+)?)/fd$`);
  const entry = chainOf(path).find(
    (step) => /\/\d+$/.test(step) && existsSync(step) && folders.test(realpathSync(dirname(step))),
  );
  return entry === undefined ? undefined : Number(basename(entry));
}
