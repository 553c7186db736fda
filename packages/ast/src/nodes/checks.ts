/** The checks that every change to a tree must pass. They throw, and change nothing. */

import { IllegalStateError, quote } from "@shiftwork/runtime";
import { Cursor } from "./cursor.ts";
import { write } from "./journal.ts";
import {
  type ClassDescriptor,
  descriptorOf,
  indexInParent,
  isNode,
  type Slot,
  type Stored,
} from "./storage.ts";

export function wrongType(
  descriptor: ClassDescriptor,
  slot: Slot,
  wanted: string,
  found: unknown,
): TypeError {
  const where = `${quote(slot.name)} of ${quote(descriptor.name)}`;
  return new TypeError(`${where} takes ${wanted}, not ${describe(found)}`);
}

export function describe(value: unknown): string {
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
  const isRepeated = child.$parent === child || (child.$parent && outgoing.includes(child));
  if (isRepeated) return "is given twice; clone it";
  if (contains(child, owner)) return "would become its own ancestor";
  if (child.$parent !== null) return `already has a parent; ${waysToFree(child)}`;
  return child.$mayLackChild ? missingChild(child) : undefined;
}

/** How a child can leave its parent depends on what it stands in. */
function waysToFree(child: Stored): string {
  const { items, children } = descriptorOf(child.$parent as Stored);
  const ways = ["`clone()` it"];
  if (items) {
    ways.push("first take it out with `node.getParent().nodeList().remove(node)`");
  } else {
    const { property, optional, list } = children[indexInParent(child)];
    const substitute = optional ? "`null`" : "another node";
    // Assigning to a list changes its items, and leaves the list node where it is.
    if (optional || !list) ways.push(`first set its parent's ${quote(property)} to ${substitute}`);
    if (list) return ways.join(", or ");
  }
  const isHidden = descriptorOf(child).slots.some((slot) => slot.property === "replaceWith");
  const call = isHidden ? "Node.prototype.replaceWith.call(node, " : "node.replaceWith(";
  ways.push(`wrap it where it is with \`${call}(node) => wrapper)\``);
  return ways.join(", or ");
}

/** Keeps a node out of trees for as long as it lacks a child that was taken from it. */
function missingChild(root: Stored): string | undefined {
  for (const cursor = new Cursor(root); cursor.advance(); ) {
    const { node } = cursor;
    const gap = descriptorOf(node).children.find((slot) => !slot.optional && !node[slot.key]);
    if (gap) return `has lost a child; first set ${quote(gap.property)} of ${quote(node.kind)}`;
  }
  write(root, "$mayLackChild", false);
  return undefined;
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
