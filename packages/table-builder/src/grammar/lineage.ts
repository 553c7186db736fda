import type { Version } from "./grammar.ts";

/** The versions whose productions `version` has. `undefined`, which stands for all, is among them. */
export function lineageOf(
  versions: readonly Version[],
  version: number | undefined,
): Set<number | undefined> {
  const lineage = new Set([version, undefined]);
  for (const member of lineage) if (member !== undefined) lineage.add(versions[member].parent);
  return lineage;
}
