import { listOf, quote } from "./quoting.ts";

export const MOST_LISTED = 12;

/** Like `listOf`, but cut where a reader would stop reading. */
export function shortListOf(
  items: readonly string[],
  conjunction?: string,
  shown = MOST_LISTED,
): string {
  if (items.length <= shown + 1) return listOf(items, conjunction);
  return listOf([...items.slice(0, shown), `${items.length - shown} more`], conjunction);
}

/** The index of the entry that a program asked for by name. */
export function indexOfName(
  entries: readonly { readonly name: string }[],
  name: string,
  kind: string,
): number {
  const index = entries.findIndex((entry) => entry.name === name);
  if (index >= 0) return index;
  const known = shortListOf([...new Set(entries.map((entry) => quote(entry.name)))], "and");
  throw new RangeError(
    `there is no ${kind} ${quote(String(name))}; the spec has ${known || "none"}`,
  );
}
