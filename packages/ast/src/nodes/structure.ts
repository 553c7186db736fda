/** What is computed from a whole tree: equality, hash, copy, text and JSON. Nothing recurses. */

import { publicValue, scalarText } from "./attributes.ts";
import { Cursor, fold } from "./cursor.ts";
import { type Layout, LIST_NAME, type Scalar, type Stored, stored } from "./layout.ts";
import type { Node } from "./node.ts";

/** A node as plain data: its kind, and its fields under the names of their properties. */
export interface NodeJSON {
  kind: string;
  [property: string]: unknown;
}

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
  const { name, slots, attributes } = left.$layout;
  const other = right.$layout;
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

function same(left: unknown, right: unknown): boolean {
  if (!Array.isArray(left) || !Array.isArray(right)) return Object.is(left, right);
  return left.length === right.length && left.every((item, at) => Object.is(item, right[at]));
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
    if (entering) for (const { key } of node.$layout.attributes) mix(String(node[key]));
  }
  return hash;
}

/**
 * Makes a node from stored values through its class's constructor, so that it is checked and has
 * whatever else the class gives its instances.
 */
export function construct({ nodeClass, slots }: Layout, fields: readonly unknown[]): Stored {
  const values = slots.map((slot, index) =>
    slot.role === "attribute" ? publicValue(slot, fields[index]) : fields[index],
  );
  const node = stored(Reflect.construct(nodeClass, values) as Node);
  slots.forEach((slot, index) => {
    // A token that is read as a number keeps its own spelling.
    if (values[index] !== fields[index]) node[slot.key] = Object.freeze(fields[index]);
  });
  return node;
}

export function cloneTree(root: Stored): Stored {
  return fold(root, (node, fields) => {
    const copy = construct(node.$layout, fields);
    copy.$start = node.$start;
    copy.$end = node.$end;
    if (node.$insertions) copy.$insertions = node.$insertions;
    if (node.$comments) copy.$comments = node.$comments;
    return copy;
  });
}

export function treeToJSON(root: Stored): NodeJSON {
  return fold(root, (node, fields) => {
    if (node.kind === LIST_NAME && node !== root) return fields[0];
    const data: NodeJSON = { kind: node.kind };
    node.$layout.slots.forEach((slot, index) => {
      const field = fields[index];
      data[slot.property] = slot.role === "attribute" ? publicValue(slot, field) : field;
    });
    if (node.$insertions) data.$insertions = node.$insertions;
    if (node.$comments) data.$comments = node.$comments;
    return data;
  }) as NodeJSON;
}

/** As `join`, but with `+`, which does not copy the text of a subtree again at every level. */
export function joinLazily(texts: readonly string[]): string {
  return texts.length === 0 ? "" : texts.reduce((joined, text) => `${joined}, ${text}`);
}

export function treeToString(root: Stored): string {
  const showValue = (value: unknown): string => {
    if (Array.isArray(value)) return `[${value.map(showValue).join(", ")}]`;
    return typeof value === "string" ? JSON.stringify(value) : scalarText(value as Scalar);
  };
  return fold(root, (node, fields) => {
    const shown = node.$layout.slots.map((slot, index) => {
      const field = fields[index];
      if (slot.role === "attribute") return showValue(publicValue(slot, field));
      return slot.role === "items" ? `[${joinLazily(field as string[])}]` : String(field);
    });
    if (node.kind === LIST_NAME) return shown[0];
    const labelled = node.$layout.slots.map(({ name }, index) => `${name}: ${shown[index]}`);
    return `${node.kind}(${joinLazily(labelled)})`;
  });
}
