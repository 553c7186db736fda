/** Every place in the page has an address: `#section`, or `#section/key` for one of its entries. */

import { visible } from "@shiftwork/runtime";

export type Section =
  "overview" | "playground" | "rules" | "tokens" | "conflicts" | "sets" | "states";

export function addressOf(section: Section, key?: string | number): string {
  if (key === undefined) return `#${section}`;
  return `#${section}/${encodeURIComponent(visible(String(key)))}`;
}

/** The key is as `visible` gives it. */
export function readAddress(hash: string): { section: string; key?: string } {
  const [, section, key] = /^#?([^/]*)(?:\/(.+))?/s.exec(hash) ?? [];
  try {
    return { section: section || "overview", key: key && decodeURIComponent(key) };
  } catch {
    return { section, key };
  }
}
