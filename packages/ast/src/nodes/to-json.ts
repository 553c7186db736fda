/**
 * A tree as plain data. With `ranges`, the data has all that XML with ranges has, in a form that
 * both `JSON.stringify` and `structuredClone` keep whole.
 */

import { decodeLatin1, type Insertion } from "@shiftwork/runtime";
import { isOtherText, publicValue, scalarText } from "./attributes.ts";
import { commentsOf } from "./comments.ts";
import type { Comment, SourceRange } from "./node.ts";
import {
  type AttributeSlot,
  descriptorOf,
  isBytes,
  LIST_NAME,
  NOWHERE,
  type Scalar,
  type Stored,
} from "./storage.ts";

/** A node as plain data: its kind, and its fields under the names of their properties. */
export interface NodeJSON {
  kind: string;
  [property: string]: unknown;
}

/** What a node's data may have besides its fields. No field's property begins with `$`. */
export interface Notes {
  $start?: number;
  $end?: number;
  /** By property: the range of the node that holds a list. */
  $lists?: Record<string, SourceRange>;
  /** By property: the text of an attribute whose value does not give it, or is not kept by JSON. */
  $texts?: Record<string, string | readonly string[]>;
  $insertions?: readonly Insertion[];
  $comments?: readonly Comment[];
  /** On the root: the subtrees that lie too deep to be nested. */
  $parts?: NodeJSON[];
  /** In the place of such a subtree: its index. */
  $part?: number;
}

type Data = NodeJSON & Notes;

/** `JSON.stringify` and `structuredClone` recurse, and fail at a few thousand levels. */
const DEEPEST_NESTING = 250;

export function treeToJSON(root: Stored, ranges: boolean): NodeJSON {
  const pending: [node: Stored, data: Data, depth: number][] = [];
  const parts: NodeJSON[] = [];
  const begin = (node: Stored, depth: number): Data => {
    const data = { kind: node.kind };
    const isCut = ranges && depth === DEEPEST_NESTING;
    pending.push([node, data, isCut ? 0 : depth]);
    return isCut ? { kind: node.kind, $part: parts.push(data) - 1 } : data;
  };
  const childData = (child: unknown, depth: number): unknown => {
    if (Array.isArray(child)) return child.map((item) => childData(item, depth));
    const node = child as Stored | null;
    return node?.kind === LIST_NAME ? childData(node.$0, depth) : node && begin(node, depth);
  };
  const whole = begin(root, 0);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, data, depth] = next;
    for (const slot of descriptorOf(node).slots) {
      const field = node[slot.key];
      data[slot.property] =
        slot.role === "attribute" ? attributeData(slot, field) : childData(field, depth + 1);
    }
    if (ranges) addRangesAndTexts(node, data);
    if (node.$insertions) data.$insertions = node.$insertions.slice();
    const comments = ranges && node === root ? commentsOf(root) : node.$comments;
    if (comments?.length) data.$comments = comments;
  }
  if (parts.length > 0) whole.$parts = parts;
  return whole;
}

/** JSON has no bytes, so they are `{ $bytes }`, with one character for each. */
function attributeData(slot: AttributeSlot, field: unknown): unknown {
  if (!slot.bytes) return publicValue(slot, field);
  const data = (item: unknown): unknown =>
    isBytes(item) ? { $bytes: decodeLatin1(item, 0, item.length) } : item;
  return Array.isArray(field) ? field.map(data) : data(field);
}

function addRangesAndTexts(node: Stored, data: Data): void {
  if (node.$start !== NOWHERE) {
    data.$start = node.$start;
    data.$end = node.$end;
  }
  const { attributes, children } = descriptorOf(node);
  for (const { list, key, property } of children) {
    const range = list ? (node[key] as Stored | null)?.getRange() : undefined;
    if (range) data.$lists = { ...data.$lists, [property]: range };
  }
  for (const slot of attributes) {
    const field = node[slot.key] as Scalar | Scalar[] | null;
    if (field === null || !needsText(slot, field)) continue;
    const text = Array.isArray(field) ? field.map(scalarText) : scalarText(field);
    data.$texts = { ...data.$texts, [slot.property]: text };
  }
}

function needsText(slot: AttributeSlot, field: Scalar | Scalar[]): boolean {
  if (slot.type === "string") return isOtherText(slot, field);
  return [field].flat().some((item) => {
    const value = publicValue(slot, item) as Scalar;
    return JSON.stringify(value) !== scalarText(item);
  });
}
