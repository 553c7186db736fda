import * as fs from "node:fs";
import { basename, dirname } from "node:path";
import { FileError } from "./file-error.ts";
import { beside, targetOf } from "./links.ts";

/** Whether a file holds `text`, whatever line ends a checkout or an editor has given it. */
export function holds(path: string, text: string | Uint8Array): boolean {
  const plain = (lines: string): string => lines.replace(/^\ufeff|\r(?=\n)/g, "");
  try {
    const isFile = fs.statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
    if (!isFile) return false;
    const old = fs.readFileSync(path);
    return typeof text === "string" ? plain(old.toString()) === plain(text) : old.equals(text);
  } catch (error) {
    throw new FileError("read", path, error);
  }
}

/** Refuses an output that is one of the inputs, under any name. */
export function protectInputs(output: string, inputs: readonly string[]): void {
  const identity = (path: string): string | undefined => {
    if (!fs.existsSync(path)) return undefined;
    const stats = fs.statSync(path, { bigint: true });
    // A terminal can be both read and written.
    return stats.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
  };
  const target = identity(output);
  if (target && inputs.some((input) => identity(input) === target)) {
    throw new FileError("write", output, "it is one of the inputs");
  }
}

/**
 * Writes a file whole or not at all, making its folder if need be. A file that is up to date is
 * left alone, so that watchers do not wake. Links to the file stay, as do its mode and its owner.
 */
export function replaceFile(path: string, text: string | Uint8Array): void {
  try {
    const present = fs.statSync(path, { throwIfNoEntry: false });
    // A device or a pipe cannot be replaced, and for a folder this gives the right error.
    if (present && !present.isFile()) fs.writeFileSync(path, text);
    else if (!holds(path, text)) swapIn(targetOf(path), text, present);
  } catch (error) {
    throw error instanceof FileError ? error : new FileError("write", path, error);
  }
}

function swapIn(path: string, text: string | Uint8Array, old: fs.Stats | undefined): void {
  const draft = beside(path, `.${basename(path).slice(0, 48)}.${process.pid}.tmp`);
  makeFolder(dirname(path));
  try {
    fs.writeFileSync(draft, text, { mode: old?.mode });
    if (old) copyPermissions(old, draft);
    if (!old || old.nlink === 1) fs.renameSync(draft, path);
    else {
      // A rename would leave the file's other hard links with the old text, so it is written in
      // place. Writing the draft has shown that the disk has room.
      fs.rmSync(draft);
      fs.writeFileSync(path, text);
    }
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

/** As far as the system allows: only root can give a file away, and some disks have no modes. */
function copyPermissions({ uid, gid, mode }: fs.Stats, path: string): void {
  const changes = [
    () => fs.chownSync(path, -1, gid),
    () => fs.chownSync(path, uid, -1),
    () => fs.chmodSync(path, mode),
  ];
  for (const change of changes) {
    try {
      change();
    } catch {}
  }
}

/** Node's recursive `mkdir` never returns where a file system refuses with "no such file". */
function makeFolder(name: string): void {
  if (fs.existsSync(name)) return;
  const path = targetOf(name);
  if (dirname(path) !== path) makeFolder(dirname(path));
  try {
    fs.mkdirSync(path);
  } catch (error) {
    // Another build may have made it meanwhile.
    if (!fs.existsSync(path)) throw error;
  }
}
