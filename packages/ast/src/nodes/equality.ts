/** Structural equality of trees, and the hash that goes with it. Nothing recurses. */

import { Cursor } from "./cursor.ts";
import { descriptorOf, isBytes, type Stored } from "./storage.ts";

export function equalTrees(first: Stored, second: Stored): boolean {
  const left = new Cursor(first);
  const right = new Cursor(second);
  while (left.advance() && right.advance()) {
    if (left.entering !== right.entering) return false;
    if (left.entering && (left.slot?.name !== right.slot?.name || !alike(left.node, right.node))) {
      return false;
    }
  }
  return true;
}

/** Classes may differ: one may be generated and the other made at run time. */
function alike(left: Stored, right: Stored): boolean {
  const { name, slots, attributes } = descriptorOf(left);
  const other = descriptorOf(right);
  const sameFields =
    slots === other.slots ||
    (slots.length === other.slots.length &&
      slots.every(
        (slot, at) => slot.name === other.slots[at].name && slot.role === other.slots[at].role,
      ));
  return (
    name === other.name && sameFields && attributes.every(({ key }) => same(left[key], right[key]))
  );
}

/** An attribute's lists hold no lists, so this recurses at most twice. */
function same(left: unknown, right: unknown): boolean {
  const areLists = Array.isArray(left) && Array.isArray(right);
  if (!areLists && !(isBytes(left) && isBytes(right))) return Object.is(left, right);
  const [ours, theirs] = [left as unknown[], right as unknown[]];
  return ours.length === theirs.length && ours.every((item, at) => same(item, theirs[at]));
}

/** FNV-1a over names, values and nesting. */
export function hashTree(root: Stored): number {
  let hash = 0x811c9dc5;
  const mix = (text: string): void => {
    for (let index = 0; index < text.length; index++) {
      hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
    }
    hash = Math.imul(hash ^ 0xffff, 0x01000193);
  };
  for (const cursor = new Cursor(root); cursor.advance(); ) {
    const { node, entering } = cursor;
    mix(entering ? node.kind : "");
    if (entering) for (const { key } of descriptorOf(node).attributes) mix(String(node[key]));
  }
  return hash;
}
