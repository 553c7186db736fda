import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, it } from "vitest";

const root = fileURLToPath(new URL("../../../shared/corpus", import.meta.url));

export interface Corpus {
  readonly folder: string;
  path(file: string): string;
  bytes(file: string): Buffer;
  text(file: string): string;
}

/** Declares tests over one folder of outside cases, or one skipped test that says why. */
export function describeCorpus(name: string, title: string, body: (corpus: Corpus) => void) {
  const folder = join(root, name);
  const path = (file: string) => join(folder, file);
  const bytes = (file: string) => readFileSync(path(file));
  describe(title, () => {
    if (existsSync(folder)) body({ folder, path, bytes, text: (file) => bytes(file).toString() });
    else it.skip(`skipped: ../shared/corpus/${name} is absent`);
  });
}
