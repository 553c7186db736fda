import type { Grammar } from "../grammar/grammar.ts";

/** Tells whether a production belongs to a version. Root productions belong to all. */
export function inVersion(grammar: Grammar, version: number): (production: number) => boolean {
  const lineage = new Set<number | undefined>([undefined]);
  for (let v: number | undefined = version; !lineage.has(v); v = grammar.versions[v ?? 0].parent) {
    lineage.add(v);
  }
  return (production) => lineage.has(grammar.productions[production]?.version);
}
