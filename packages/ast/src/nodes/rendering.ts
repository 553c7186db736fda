/** A tree as one line of text. Nothing recurses. */

import { literalOf, publicValue } from "./attributes.ts";
import { fold } from "./cursor.ts";
import { descriptorOf, LIST_NAME, type Stored } from "./storage.ts";

/** As `join`, but with `+`, which does not copy the text of a subtree again at every level. */
export function joinLazily(texts: readonly string[]): string {
  return texts.length === 0 ? "" : texts.reduce((joined, text) => `${joined}, ${text}`);
}

export function treeToString(root: Stored): string {
  const showValue = (value: unknown): string => {
    if (Array.isArray(value)) return `[${value.map(showValue).join(", ")}]`;
    return literalOf(value);
  };
  return fold(root, (node, fields) => {
    const shown = descriptorOf(node).slots.map((slot, index) => {
      const field = fields[index];
      if (slot.role === "attribute") return showValue(publicValue(slot, field));
      return slot.role === "items" ? `[${joinLazily(field as string[])}]` : String(field);
    });
    if (node.kind === LIST_NAME) return shown[0];
    const labelled = descriptorOf(node).slots.map(({ name }, index) => `${name}: ${shown[index]}`);
    return `${node.kind}(${joinLazily(labelled)})`;
  });
}
