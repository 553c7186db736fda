/** `replaceWith`: puts a node in the place of another, or changes nothing. */

import { IllegalStateError, quote } from "@shiftwork/runtime";
import { atomically, write } from "./journal.ts";
import { ChildList, checkAt, storeChild, takeOut } from "./node-list.ts";
import { indexInParent, isBelow, isNode, type Stored } from "./storage.ts";

/** The `placeholder` keeps the node's place while `other` runs, which may move its siblings. */
export function replaceNode(node: Stored, other: unknown, placeholder: () => Stored): void {
  if (node.$parent === null) {
    const advice = "use the other node as the root";
    throw new IllegalStateError(`${quote(node.kind)} has no parent to be replaced in; ${advice}`);
  }
  atomically(() => {
    if (typeof other !== "function") return fill(node, node, other);
    const place = placeholder();
    const parent = node.$parent as Stored;
    storeChild(parent, indexInParent(node), place);
    write(place, "$parent", parent);
    write(node, "$parent", null);
    const replacement: unknown = other(node);
    if (place.$parent === null) {
      throw new IllegalStateError(`the function removed the place of ${quote(node.kind)}`);
    }
    fill(place, node, replacement);
  });
}

/** Puts `replacement` where `place` is, after taking it out of `node` if it is a descendant. */
function fill(place: Stored, node: Stored, replacement: unknown): void {
  const parent = place.$parent as Stored;
  const index = indexInParent(place);
  const child = checkAt(parent, index, replacement);
  // A node that the function has put elsewhere is still in use, and must stay whole.
  const isDiscarded = node === place || node.$parent === null;
  if (isDiscarded && isNode(child) && isBelow(child, node)) {
    takeOut(child, node);
    write(node, "$successor", child);
  }
  new ChildList(parent).set(index, child);
}
