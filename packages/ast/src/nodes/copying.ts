/** New nodes from stored values, for `clone` and `fromXML`. */

import { isOtherText, publicValue } from "./attributes.ts";
import { fold } from "./cursor.ts";
import type { Node } from "./node.ts";
import { type ClassDescriptor, descriptorOf, type Stored, stored } from "./storage.ts";

/**
 * Makes a node through its class's constructor, so that it is checked and has whatever else the class
 * gives its instances. With `allowsOtherText`, a token of fixed text may have any text.
 */
export function construct(
  { nodeClass, slots }: ClassDescriptor,
  fields: readonly unknown[],
  allowsOtherText: boolean,
): Stored {
  const values = slots.map((slot, index) => {
    const field = fields[index];
    if (slot.role !== "attribute") return field;
    if (!allowsOtherText || !isOtherText(slot, field)) return publicValue(slot, field);
    return slot.list ? [] : slot.values?.[0];
  });
  const node = stored(Reflect.construct(nodeClass, values) as Node);
  slots.forEach((slot, index) => {
    // A token keeps its own text, where the constructor got a number or a stand-in for it.
    if (values[index] !== fields[index]) node[slot.key] = Object.freeze(fields[index]);
  });
  return node;
}

export function cloneTree(root: Stored): Stored {
  return fold(root, (node, fields) => {
    const copy = construct(descriptorOf(node), fields, true);
    copy.$start = node.$start;
    copy.$end = node.$end;
    if (node.$insertions) copy.$insertions = node.$insertions;
    if (node.$comments) copy.$comments = node.$comments;
    if (node.$inputComments) copy.$inputComments = node.$inputComments;
    if (node.$origin) copy.$origin = node.$origin;
    return copy;
  });
}
