import type { Grammar } from "../grammar/grammar.ts";
import { lineageOf } from "../grammar/lineage.ts";

/** Tells whether a production belongs to a version. Root productions belong to all. */
export function inVersion(grammar: Grammar, version: number): (production: number) => boolean {
  const lineage = lineageOf(grammar.versions, version);
  return (production) => lineage.has(grammar.productions[production]?.version);
}
