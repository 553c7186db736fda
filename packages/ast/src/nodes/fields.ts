/** From a class's definition to its layout and accessors, and the checked way to fill a new node. */

import { listOf, pascalCase, propertyNames, quote } from "@shiftwork/runtime";
import { readAttribute, storedValue, writeAttribute } from "./attributes.ts";
import { checkAdoption, wrongType } from "./checks.ts";
import {
  type ChildSlot,
  type FieldDefinition,
  type FieldType,
  type Layout,
  LIST_NAME,
  NOWHERE,
  type NodeClass,
  type NodeDefinition,
  type NodeTest,
  type Slot,
  type Stored,
  stored,
} from "./layout.ts";
// The two modules use each other only when called, never while they load.
import { CompositeNode, type Node } from "./node.ts";
import { ChildList, checkChild, checkItem, isListFor } from "./node-list.ts";

const classTests = /* @__PURE__ */ new WeakMap<object, NodeTest>();
const listLayouts = /* @__PURE__ */ new WeakMap<NodeTest, Layout>();

export function layoutOf(nodeClass: NodeClass): Layout {
  const prototype: Stored = nodeClass.prototype;
  if (Object.hasOwn(prototype, "$layout")) return prototype.$layout;
  const { define } = nodeClass as typeof Node;
  const definition = define.call(nodeClass);
  const { name = nodeClass.name || "Node", className = pascalCase(name), fields } = definition;
  const parent: typeof Node = Object.getPrototypeOf(nodeClass);
  const inherits = fields !== undefined && parent.define === define;
  const slots = inherits ? layoutOf(parent).slots : slotsOf(prototype, fields ?? {});
  const attributes = slots.filter((slot) => slot.role === "attribute");
  const children = slots.filter((slot): slot is ChildSlot => slot.role === "child");
  const [items, surplus] = slots.filter((slot): slot is ChildSlot => slot.role === "items");
  if (prototype instanceof CompositeNode && (!items?.list || items.optional || surplus)) {
    const demand = "must define one list of nodes, and no other child";
    throw new TypeError(`the composite node ${quote(name)} ${demand}`);
  }
  const layout = { name, className, nodeClass, definition, slots, attributes, children, items };
  Object.defineProperty(prototype, "$layout", { value: layout });
  Object.defineProperty(prototype, "kind", { value: name });
  Object.defineProperty(prototype, Symbol.for("nodejs.util.inspect.custom"), { value: inspect });
  for (const slot of inherits ? [] : slots) {
    // A class may have written the accessor itself, on top of the lists.
    if (!Object.hasOwn(prototype, slot.property)) defineAccessor(prototype, layout, slot);
  }
  return layout;
}

/** Makes `console.log` show a node's fields, and not how they are stored. */
function inspect(this: Node): unknown {
  return this.toJSON();
}

/** The layout of the nodes that hold a flat node's lists of this type. */
export function listLayoutOf(type: NodeTest): Layout {
  let layout = listLayouts.get(type);
  if (!layout) {
    class List extends CompositeNode {
      static override define(): NodeDefinition {
        return { name: LIST_NAME, className: "$List", fields: { items: { type, list: true } } };
      }
    }
    layout = layoutOf(List);
    listLayouts.set(type, layout);
  }
  return layout;
}

function slotsOf(prototype: Node, fields: Required<NodeDefinition>["fields"]): Slot[] {
  const role = prototype instanceof CompositeNode ? "items" : "child";
  const properties = propertyNames(Object.keys(fields));
  return Object.entries(fields).map(([name, field], index): Slot => {
    const full: FieldDefinition = isFieldDefinition(field) ? field : { type: field };
    const { type, optional = false, list = false, values, token = false } = full;
    const property = properties[index];
    const key = `$${index}` as const;
    return typeof type === "string"
      ? { role: "attribute", name, property, key, optional, list, type, values, token }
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

function defineAccessor(prototype: Stored, layout: Layout, slot: Slot): void {
  const index = layout.children.indexOf(slot as ChildSlot);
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
  const items = checkItems(node.$layout, slot, value);
  const holder = slot.role === "items" ? node : (node[slot.key] as Stored | null);
  if (holder) {
    new ChildList(holder).replaceAllNodes(items);
  } else {
    checkAdoption(node, items);
    new ChildList(node).set(index, newList(slot, items));
  }
}

function checkItems(layout: Layout, slot: ChildSlot, value: unknown): Stored[] {
  if (typeof value !== "object" || value === null || !(Symbol.iterator in value)) {
    throw wrongType(layout, slot, `a list of ${quote(slot.type.name)}`, value);
  }
  // A spread copies an array at its exact size, where `Array.from` would leave room to grow.
  const items = [...(value as Iterable<Stored>)];
  for (const item of items) checkItem(layout, slot, item);
  return items;
}

function newList(slot: ChildSlot, items: readonly Stored[]): Stored {
  return stored(Reflect.construct(listLayoutOf(slot.type).nodeClass, [items]));
}

/** Checks all the fields before it adopts any child. An optional field may be left out. */
export function initialize(node: Stored, nodeClass: NodeClass, fields: readonly unknown[]): void {
  const layout = layoutOf(nodeClass);
  const { name, slots } = layout;
  if (fields.length > slots.length) {
    throw new TypeError(`${quote(name)} has ${slots.length} fields, not ${fields.length}`);
  }
  const values = slots.map((slot, index) => {
    const value = slot.optional ? (fields[index] ?? null) : fields[index];
    if (slot.role === "attribute") return storedValue(layout, slot, value);
    const isWhole =
      slot.role === "child" && (!slot.list || value === null || isListFor(slot, value));
    return isWhole ? checkChild(layout, slot, value) : checkItems(layout, slot, value);
  });
  node.$parent = null;
  node.$start = NOWHERE;
  node.$end = NOWHERE;
  const children = values.filter((_, index) => slots[index].role !== "attribute");
  const newcomers =
    children.length === 1 && Array.isArray(children[0]) ? children[0] : children.flat();
  checkAdoption(node, newcomers as Stored[]);
  slots.forEach((slot, index) => {
    const value = values[index];
    const needsHolder = slot.role === "child" && Array.isArray(value);
    node[slot.key] = needsHolder ? newList(slot, value) : value;
  });
  for (const child of new ChildList(node)) if (child) child.$parent = node;
}
