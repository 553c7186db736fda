/**
 * How nodes are stored. A node has its parent, its range and one own property per field (`$0`,
 * `$1`, ...), and nothing else. What is the same for a whole class is on its prototype: a
 * descriptor with the fields' names and types, and the accessors that check a change. Lists and maps
 * are views, made when asked for.
 */

import type { Insertion } from "@shiftwork/runtime";
import type { Bytes, ValueType } from "@shiftwork/tree-schema";
import type { Comment, Node, SourceLocation, SourceRange } from "./node.ts";

/** What an attribute can be. */
export type AttributeValue = Scalar | readonly Scalar[] | null;
export type Scalar = string | number | boolean;

/** A class of nodes, which may be abstract. */
export type NodeClass<N extends Node = Node> = abstract new (...fields: never[]) => N;

/** A type of child that is no class. */
export interface NodeTest {
  /** What error messages call the type. */
  readonly name: string;
  accepts(node: Node): boolean;
}

/** For a list whose field is not known yet. */
export const ANY_NODE: NodeTest = { name: "node", accepts: () => true };

/** An attribute's type, or the class or classes that a child may have. */
export type FieldType = ValueType | NodeClass | readonly NodeClass[] | NodeTest;

/** A field that is more than a single value of a type. */
export interface FieldDefinition {
  readonly type: FieldType;
  /** It may be `null`. */
  readonly optional?: boolean;
  /** It holds any number of values of the type. */
  readonly list?: boolean;
  /** The only strings that it may be. */
  readonly values?: readonly string[];
  /** It is a token: the text is what is stored, and it is read as `type` on the way out. */
  readonly token?: boolean;
}

/** What a class's static `define` method says about its nodes. */
export interface NodeDefinition {
  /** By default the class's name, which a minifier may change. */
  readonly name?: string;
  /** How the names of its visitor and walker methods end. By default, `name` in Pascal case. */
  readonly className?: string;
  /** In the order of the constructor's parameters. */
  readonly fields?: Readonly<Record<string, FieldType | FieldDefinition>>;
}

interface SlotBase {
  readonly name: string;
  /** The name of its accessor. */
  readonly property: string;
  /** Where it is stored. */
  readonly key: `$${number}`;
  readonly optional: boolean;
  readonly list: boolean;
}

export interface AttributeSlot extends SlotBase {
  readonly role: "attribute";
  readonly type: ValueType;
  readonly values?: readonly string[];
  readonly token: boolean;
  /** For a counted token. */
  readonly bytes?: Bytes;
}

export interface ChildSlot extends SlotBase {
  /** `items` is a composite node's array. A `child` that is a list is a list node. */
  readonly role: "child" | "items";
  /** The type of the child, or of each child in the list. */
  readonly type: NodeTest;
}

export type Slot = AttributeSlot | ChildSlot;

/** What all the nodes of one class have in common. */
export interface ClassDescriptor {
  readonly name: string;
  readonly className: string;
  readonly nodeClass: NodeClass;
  readonly definition: NodeDefinition;
  readonly slots: readonly Slot[];
  readonly attributes: readonly AttributeSlot[];
  /** A flat node's children. */
  readonly children: readonly ChildSlot[];
  /** A composite node's children. */
  readonly items: ChildSlot | undefined;
}

/** What a node of a syntax tree knows of the text that it was parsed from. */
export interface Origin extends SourceRange {
  locate(offset: number): SourceLocation["start"];
  /** The tokens or nodes that a field was made from. */
  rangesOf(field: string): readonly SourceRange[];
  comments(side: "leading" | "trailing"): readonly Comment[];
}

/** A node with its internal properties. The optional ones exist only on nodes that need them. */
export interface Stored extends Node {
  /** Standalone modules embed a copy of this package, and their nodes are read by this key. */
  readonly $layout: ClassDescriptor;
  $parent: Stored | null;
  $start: number;
  $end: number;
  [field: `$${number}`]: unknown;
  $insertions?: readonly Insertion[];
  /** On the root of a parse: all the comments of its input. */
  $comments?: readonly Comment[];
  /** On a node below it: the same, sorted by offset, of which the node has those in its range. */
  $inputComments?: readonly Comment[];
  $origin?: Origin;
  /** The descendant that last took its place in a tree. */
  $successor?: Stored;
  /** A required child was taken from it or from a descendant, and may not have been replaced. */
  $mayLackChild?: boolean;
}

/** The offsets of a node that was not read from any input. */
export const NOWHERE = -1;

/** The name of the node that holds a flat node's list. No spec can give a production this id. */
export const LIST_NAME = "(list)";

export function stored(node: Node): Stored {
  return node as Stored;
}

export function descriptorOf(node: Stored): ClassDescriptor {
  return node.$layout;
}

/** Not `instanceof`, which fails for an array from another realm. */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array).BYTES_PER_ELEMENT === 1;
}

export function isNode(value: unknown): value is Stored {
  return typeof value === "object" && value !== null && "$parent" in value;
}

export function childCount(node: Stored): number {
  const { items, children } = descriptorOf(node);
  return items ? (node[items.key] as Stored[]).length : children.length;
}

export function childAt(node: Stored, index: number): Stored | null {
  const { items, children } = descriptorOf(node);
  return items ? (node[items.key] as Stored[])[index] : (node[children[index].key] as Stored);
}

/** For each parent of a list, the index that `indexInParent` gave last. */
const lastIndexes = /* @__PURE__ */ new WeakMap<Stored, number>();

/** Searches outwards from the last answer, so that asking for each item in turn takes linear time. */
export function indexInParent(child: Stored): number {
  const parent = child.$parent as Stored;
  const { items, children } = descriptorOf(parent);
  if (!items) return children.findIndex(({ key }) => parent[key] === child);
  const siblings = parent[items.key] as Stored[];
  const last = lastIndexes.get(parent) ?? 0;
  let distance = 0;
  while (siblings[last + distance] !== child && siblings[last - distance] !== child) distance++;
  const index = siblings[last + distance] === child ? last + distance : last - distance;
  lastIndexes.set(parent, index);
  return index;
}

export function isBelow(node: Stored, ancestor: Stored): boolean {
  let above = node.$parent;
  while (above !== null && above !== ancestor) above = above.$parent;
  return above !== null;
}
