import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { root } from "./support/project.ts";

const FOLDERS = ["packages/table-builder/src", "tools/cli", "tools/files", "tools/plugin"];

/** A code is a literal: the first argument of a call that reports, or a diagnostic's property. */
const EMISSION = /(?:\.(?:error|warning|warn|fail)\(\s*|\bcode: )"([a-z]+(?:-[a-z]+)*)",/g;

const read = (...path: string[]) => readFileSync(join(root, ...path), "utf8");
const captures = (text: string, pattern: RegExp) =>
  Array.from(text.matchAll(pattern), ([, capture]) => capture);

it("has one entry in the manual for each diagnostic code, in order, and no other", () => {
  const emitted = FOLDERS.flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
      .filter((file) => file.endsWith(".ts"))
      .flatMap((file) => captures(read(folder, file), EMISSION)),
  );
  expect(emitted).toContain("conflict");
  expect(captures(read("docs/diagnostics.md"), /^## (.*)$/gm)).toEqual(
    [...new Set(emitted)].sort(),
  );
});
