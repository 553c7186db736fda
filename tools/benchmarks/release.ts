/** The last release, built from its commit, to measure against. */

import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT, scratchPath } from "./files.ts";

const COMMIT = "5201db6";

type Library = typeof import("shiftwork");

let isChosen = false;

/** Makes `library` give the release, in this process. */
export function chooseRelease(): void {
  isChosen = true;
}

export function library(): Promise<Library> {
  return isChosen ? import(pathToFileURL(buildRelease()).href) : import("shiftwork");
}

/** Gives the path of its entry point. */
export function buildRelease(): string {
  const cwd = scratchPath(`release-${COMMIT}`);
  const entry = join(cwd, "dist/index.js");
  if (existsSync(entry)) return entry;
  mkdirSync(cwd, { recursive: true });
  const input = execFileSync("git", ["archive", COMMIT], { cwd: ROOT, maxBuffer: 2 ** 28 });
  execFileSync("tar", ["x"], { cwd, input });
  for (const command of ["install", "build"]) {
    execFileSync("npx", ["-y", "pnpm@10.34.9", command], { cwd, stdio: "pipe" });
  }
  return entry;
}
