/** Which productions belong to which versions of a grammar. */

import type { Grammar, Version } from "./grammar.ts";

/** The versions whose productions `version` has. `undefined`, which stands for all, is among them. */
function lineageOf(
  versions: readonly Version[],
  version: number | undefined,
): Set<number | undefined> {
  const lineage = new Set([version, undefined]);
  for (const member of lineage) if (member !== undefined) lineage.add(versions[member].parent);
  return lineage;
}

/** The version that has the productions of both `a` and `b`, or nothing if none does. */
export function commonVersion(
  versions: readonly Version[],
  a: number | undefined,
  b: number | undefined,
): { readonly version?: number } | undefined {
  if (a === undefined || lineageOf(versions, b).has(a)) return { version: b };
  return lineageOf(versions, a).has(b) ? { version: a } : undefined;
}

/** Tells whether a production belongs to a version. Root productions belong to all. */
export function inVersion(grammar: Grammar, version: number): (production: number) => boolean {
  const lineage = lineageOf(grammar.versions, version);
  return (production) => lineage.has(grammar.productions[production]?.version);
}
