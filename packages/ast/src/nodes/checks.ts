/** The checks that every change to a tree must pass. They throw, and change nothing. */

import { IllegalStateError, quote } from "@shiftwork/runtime";
import { Cursor } from "./cursor.ts";
import { isNode, type Layout, type Slot, type Stored } from "./layout.ts";

export function wrongType(layout: Layout, slot: Slot, wanted: string, found: unknown): TypeError {
  const where = `${quote(slot.name)} of ${quote(layout.name)}`;
  return new TypeError(`${where} takes ${wanted}, not ${describe(found)}`);
}

function describe(value: unknown): string {
  if (isNode(value)) return `the node ${quote(value.getName())}`;
  if (typeof value === "string") return `the string ${quote(value)}`;
  if (value === null || value === undefined) return String(value);
  if (typeof value === "object") return Array.isArray(value) ? "an array" : "an object";
  return `a ${typeof value}`;
}

export function checkIndex(index: number, size: number): void {
  if (Number.isInteger(index) && index >= 0 && index < size) return;
  const range = size === 0 ? "the list is empty" : `it must be from 0 to ${size - 1}`;
  throw new RangeError(`index ${String(index)} is out of range: ${range}`);
}

/** Checks that `owner` can take all the `newcomers`, given that it lets go of those `leaving`. */
export function checkAdoption(
  owner: Stored,
  newcomers: readonly (Stored | null)[],
  leaving: readonly (Stored | null)[] = [],
): void {
  const free = leaving.length > 0 ? new Set(leaving) : undefined;
  try {
    for (const child of newcomers) {
      if (child === null || free?.delete(child)) continue;
      const why = objectionTo(child, owner, leaving);
      if (why) throw new IllegalStateError(`${quote(child.kind)} ${why}`);
      // Being its own parent marks a child as seen. A set of millions would rival the tree in size.
      child.$parent = child;
    }
  } finally {
    for (const child of newcomers)
      if (child !== null && child.$parent === child) child.$parent = null;
  }
}

function objectionTo(
  child: Stored,
  owner: Stored,
  leaving: readonly (Stored | null)[],
): string | undefined {
  if (child.$parent === null)
    return contains(child, owner) ? "would become its own ancestor" : undefined;
  const isRepeated = child.$parent === child || leaving.includes(child);
  return isRepeated
    ? "is given twice; clone it"
    : "already has a parent; remove it first, or clone it";
}

/**
 * Climbs from `node`, but for no more steps than `root`'s tree has, so that building a deep tree
 * takes linear time from the top down as well as from the bottom up.
 */
function contains(root: Stored, node: Stored): boolean {
  if (node.$parent === null) return node === root;
  const budget = new Cursor(root);
  for (let above: Stored | null = node; above && budget.advance(); above = above.$parent) {
    if (above === root) return true;
  }
  return false;
}
