/** Makes a class's descriptor and accessors from its definition, and checks a new node's fields. */

import { listOf, quote } from "@shiftwork/runtime";
import type { Bytes } from "@shiftwork/tree-schema";
import { pascalCase, propertyNames } from "@shiftwork/tree-schema";
import { readAttribute, storedValue, writeAttribute } from "./attributes.ts";
import { checkAdoption, wrongType } from "./checks.ts";
import { recordAdoptions } from "./journal.ts";
// The two modules use each other only when called, never while they load.
import { CompositeNode, type Node } from "./node.ts";
import { ChildList, checkChild, checkItem, isListFor, takeOut } from "./node-list.ts";
import {
  type ChildSlot,
  type ClassDescriptor,
  descriptorOf,
  type FieldDefinition,
  type FieldType,
  LIST_NAME,
  NOWHERE,
  type NodeClass,
  type NodeDefinition,
  type NodeTest,
  type Slot,
  type Stored,
  stored,
} from "./storage.ts";

const classTests = /* @__PURE__ */ new WeakMap<object, NodeTest>();
const listDescriptors = /* @__PURE__ */ new WeakMap<NodeTest, ClassDescriptor>();

export function describeClass(nodeClass: NodeClass): ClassDescriptor {
  const prototype: Stored = nodeClass.prototype;
  if (Object.hasOwn(prototype, "$layout")) return descriptorOf(prototype);
  const { define } = nodeClass as typeof Node;
  const definition = define.call(nodeClass);
  const { name = nodeClass.name || "Node", className = pascalCase(name), fields } = definition;
  const parent: typeof Node = Object.getPrototypeOf(nodeClass);
  const inherits = fields !== undefined && parent.define === define;
  const slots = inherits ? describeClass(parent).slots : slotsOf(prototype, fields ?? {});
  const attributes = slots.filter((slot) => slot.role === "attribute");
  const children = slots.filter((slot): slot is ChildSlot => slot.role === "child");
  const [items, surplus] = slots.filter((slot): slot is ChildSlot => slot.role === "items");
  if (prototype instanceof CompositeNode && (!items?.list || items.optional || surplus)) {
    const demand = "must define one list of nodes, and no other child";
    throw new TypeError(`the composite node ${quote(name)} ${demand}`);
  }
  const descriptor = { name, className, nodeClass, definition, slots, attributes, children, items };
  Object.defineProperty(prototype, "$layout", { value: descriptor });
  Object.defineProperty(prototype, "kind", { value: name });
  Object.defineProperty(prototype, Symbol.for("nodejs.util.inspect.custom"), { value: inspect });
  for (const slot of inherits ? [] : slots) {
    // A class may have written the accessor itself, on top of the lists.
    if (!Object.hasOwn(prototype, slot.property)) defineAccessor(prototype, descriptor, slot);
  }
  return descriptor;
}

/** Makes `console.log` show a node's fields, and not how they are stored. */
function inspect(this: Node): unknown {
  return this.toJSON();
}

/** The descriptor of the nodes that hold a flat node's lists of this type. */
export function describeList(type: NodeTest): ClassDescriptor {
  let descriptor = listDescriptors.get(type);
  if (!descriptor) {
    class List extends CompositeNode {
      static override define(): NodeDefinition {
        return { name: LIST_NAME, className: "$List", fields: { items: { type, list: true } } };
      }
    }
    descriptor = describeClass(List);
    listDescriptors.set(type, descriptor);
  }
  return descriptor;
}

function slotsOf(prototype: Node, fields: Required<NodeDefinition>["fields"]): Slot[] {
  const role = prototype instanceof CompositeNode ? "items" : "child";
  const properties = propertyNames(Object.keys(fields));
  return Object.entries(fields).map(([name, field], index): Slot => {
    const full: FieldDefinition = isFieldDefinition(field) ? field : { type: field };
    const { type, optional = false, list = false, values, token = false } = full;
    const { $bytes: bytes } = full as { $bytes?: Bytes };
    const property = properties[index];
    const key = `$${index}` as const;
    return typeof type === "string"
      ? { role: "attribute", name, property, key, optional, list, type, values, token, bytes }
      : { role, name, property, key, optional, list, type: testFor(type) };
  });
}

function isFieldDefinition(field: FieldType | FieldDefinition): field is FieldDefinition {
  return typeof field === "object" && "type" in field;
}

function testFor(type: Exclude<FieldType, string>): NodeTest {
  if ("accepts" in type && typeof type === "object") return type;
  const classes: readonly NodeClass[] = typeof type === "function" ? [type] : type;
  const test = classTests.get(type) ?? {
    name: listOf(classes.map((each) => each.name)),
    accepts: (node: Node) => classes.some((each) => node instanceof each),
  };
  classTests.set(type, test);
  return test;
}

function defineAccessor(prototype: Stored, descriptor: ClassDescriptor, slot: Slot): void {
  const index = descriptor.children.indexOf(slot as ChildSlot);
  Object.defineProperty(prototype, slot.property, {
    configurable: true,
    get(this: Stored): unknown {
      if (slot.role === "attribute") return readAttribute(this, slot);
      if (slot.role === "items") return new ChildList(this);
      const child = this[slot.key] as Stored | null;
      return slot.list && child ? new ChildList(child) : child;
    },
    set(this: Stored, value: unknown): void {
      if (slot.role === "attribute") writeAttribute(this, slot, value);
      else if (slot.list) assignList(this, slot, index, value);
      else new ChildList(this).set(index, value as Stored);
    },
  });
}

function assignList(node: Stored, slot: ChildSlot, index: number, value: unknown): void {
  if (slot.role === "child" && value === null) {
    new ChildList(node).set(index, null);
    return;
  }
  const items = checkItems(descriptorOf(node), slot, value);
  const holder = slot.role === "items" ? node : (node[slot.key] as Stored | null);
  if (holder) {
    new ChildList(holder).replaceAllNodes(items);
  } else {
    checkAdoption(node, items);
    new ChildList(node).set(index, newList(slot, items));
  }
}

function checkItems(descriptor: ClassDescriptor, slot: ChildSlot, value: unknown): Stored[] {
  if (typeof value !== "object" || value === null || !(Symbol.iterator in value)) {
    throw wrongType(descriptor, slot, `a list of ${quote(slot.type.name)}`, value);
  }
  // A spread copies an array at its exact size, where `Array.from` would leave room to grow.
  const items = [...(value as Iterable<Stored>)];
  for (const item of items) checkItem(descriptor, slot, item);
  return items;
}

function newList(slot: ChildSlot, items: readonly Stored[]): Stored {
  return stored(Reflect.construct(describeList(slot.type).nodeClass, [items]));
}

/** Checks all the fields before it adopts any child. An optional field may be left out. */
export function initialize(node: Stored, nodeClass: NodeClass, fields: readonly unknown[]): void {
  const descriptor = describeClass(nodeClass);
  const { name, slots } = descriptor;
  if (fields.length > slots.length) {
    throw new TypeError(`${quote(name)} has ${slots.length} fields, not ${fields.length}`);
  }
  const values = slots.map((slot, index) => {
    const value = slot.optional ? (fields[index] ?? null) : fields[index];
    if (slot.role === "attribute") return storedValue(descriptor, slot, value);
    const isWhole =
      slot.role === "child" && (!slot.list || value === null || isListFor(slot, value));
    return isWhole ? checkChild(descriptor, slot, value) : checkItems(descriptor, slot, value);
  });
  node.$parent = null;
  node.$start = NOWHERE;
  node.$end = NOWHERE;
  const children = values.filter((_, index) => slots[index].role !== "attribute");
  const incoming =
    children.length === 1 && Array.isArray(children[0]) ? children[0] : children.flat();
  checkAdoption(node, incoming as Stored[]);
  slots.forEach((slot, index) => {
    const value = values[index];
    const needsHolder = slot.role === "child" && Array.isArray(value);
    node[slot.key] = needsHolder ? newList(slot, value) : value;
  });
  const adopted = new ChildList(node);
  for (const child of adopted) if (child) child.$parent = node;
  recordAdoptions(node, adopted, takeOut);
}
