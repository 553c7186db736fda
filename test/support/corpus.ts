import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, it } from "vitest";

const shared = fileURLToPath(new URL("../../../shared", import.meta.url));

export interface Corpus {
  readonly folder: string;
  path(file: string): string;
  bytes(file: string): Buffer;
  text(file: string): string;
}

/**
 * Declares tests over one folder of outside cases. Without `../shared`, that is one skipped test that
 * says why. With it, a missing or empty folder fails, lest a moved corpus go untested unnoticed.
 */
export function describeCorpus(name: string, title: string, body: (corpus: Corpus) => void) {
  const folder = join(shared, "corpus", name);
  const path = (file: string) => join(folder, file);
  const bytes = (file: string) => readFileSync(path(file));
  describe(title, () => {
    if (!existsSync(shared)) it.skip("skipped: ../shared is absent");
    else if (existsSync(folder) && readdirSync(folder).length > 0) {
      body({ folder, path, bytes, text: (file) => bytes(file).toString() });
    } else {
      it("finds its corpus", () => {
        throw new Error(`../shared exists, but ../shared/corpus/${name} is missing or empty`);
      });
    }
  });
}
