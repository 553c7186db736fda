/** What the recovery benchmarks damage. */

import { readFileSync } from "node:fs";
import { documentsOf } from "./inputs.ts";

export type Language = "python" | "json";

/** Real files under 50 KB. */
export function filesOf(language: Language): string[] {
  const files = language === "python" ? documentsOf("python").map(String) : jsonFiles();
  return files.filter(({ length }) => length < 50_000);
}

function jsonFiles(): string[] {
  const packages = ["chevrotain", "esbuild", "jison", "moo", "peggy", "world-atlas", "xmlbuilder2"];
  const messages = ["de", "en", "ja"].map((locale) => `emojibase-data/${locale}/messages.json`);
  const paths = [...packages.map((name) => `${name}/package.json`), ...messages];
  return paths.map((path) => readFileSync(`node_modules/${path}`, "utf8"));
}
