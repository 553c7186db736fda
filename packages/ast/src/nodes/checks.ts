/** The checks that every change to a tree must pass. They throw, and change nothing. */

import { IllegalStateError, quote } from "@shiftwork/runtime";
import { Cursor } from "./cursor.ts";
import { type ClassDescriptor, isNode, type Slot, type Stored } from "./storage.ts";

export function wrongType(
  descriptor: ClassDescriptor,
  slot: Slot,
  wanted: string,
  found: unknown,
): TypeError {
  const where = `${quote(slot.name)} of ${quote(descriptor.name)}`;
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

/** Checks that `owner` can adopt the `incoming` children, once the `outgoing` ones are removed. */
export function checkAdoption(
  owner: Stored,
  incoming: readonly (Stored | null)[],
  outgoing: readonly (Stored | null)[] = [],
): void {
  const free = outgoing.length > 0 ? new Set(outgoing) : undefined;
  try {
    for (const child of incoming) {
      if (child === null || free?.delete(child)) continue;
      const why = objectionTo(child, owner, outgoing);
      if (why) throw new IllegalStateError(`${quote(child.kind)} ${why}`);
      // Being its own parent marks a child as seen. A set of millions would rival the tree in size.
      child.$parent = child;
    }
  } finally {
    for (const child of incoming)
      if (child !== null && child.$parent === child) child.$parent = null;
  }
}

function objectionTo(
  child: Stored,
  owner: Stored,
  outgoing: readonly (Stored | null)[],
): string | undefined {
  if (child.$parent === null)
    return contains(child, owner) ? "would become its own ancestor" : undefined;
  const isRepeated = child.$parent === child || outgoing.includes(child);
  return isRepeated
    ? "is given twice; clone it"
    : "already has a parent; remove it first, or clone it";
}

/**
 * Whether `node` is in the tree of `root`. It climbs from `node`, but for no more steps than that tree
 * has nodes, so building a deep tree takes linear time from the top down as well as from the bottom up.
 */
function contains(root: Stored, node: Stored): boolean {
  if (node.$parent === null) return node === root;
  const budget = new Cursor(root);
  for (let above: Stored | null = node; above && budget.advance(); above = above.$parent) {
    if (above === root) return true;
  }
  return false;
}
