/** Where things are. The benchmarks run with their own folder as the working directory. */

import { mkdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Tables } from "shiftwork/runtime";

export const ROOT = resolve("../..");
export const CLI = join(ROOT, "dist/cli.js");

export const specPath = (name: string): string => join(ROOT, "specs", `${name}.ebnf`);
export const corpusPath = (file: string): string => join(ROOT, "../shared/corpus", file);

/** A path for something that a benchmark makes. */
export function scratchPath(name: string): string {
  mkdirSync("dist/scratch", { recursive: true });
  return resolve("dist/scratch", name);
}

export async function shippedTables(name: string): Promise<Tables> {
  const { compile } = await import("shiftwork/table-builder");
  return compile(readFileSync(specPath(name), "utf8"));
}
