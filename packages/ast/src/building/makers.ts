/**
 * Makes nodes during a parse, without the checks that the tables already guarantee.
 *
 * No class constructor runs. A plain function with the class's prototype stands in for it, which
 * gives each class one hidden class, with all the properties in the object itself and none to spare.
 */

import type { HandlerContext } from "@shiftwork/runtime";
import type { NodeKind } from "@shiftwork/tree-schema";
import { describeClass, describeList } from "../nodes/fields.ts";
import {
  type ClassDescriptor,
  NOWHERE,
  type NodeClass,
  type Slot,
  type Stored,
} from "../nodes/storage.ts";
import type { NodeFactory } from "./node-factory.ts";

/** A production's handler. */
export type Maker = (this: Range, ...values: unknown[]) => Stored;

type Range = Pick<HandlerContext, "start" | "end">;
type Bare = new (start: number, end: number) => Stored;

/** Turns an evaluator's value into what the node stores. A scalar needs none. */
type Preparer = ((value: never, node: Stored) => unknown) | undefined;

/** An array that grew by `push` has room for this many more items. Copying a short list frees that. */
const SPARE_ROOM = 16;

/** How to make the nodes of one kind. */
interface Plan {
  readonly Bare: Bare;
  readonly slots: readonly Slot[];
  readonly preparers: readonly Preparer[];
}

export function makerFor(factory: NodeFactory, kind: NodeKind): Maker {
  const count = kind.fields.length;
  // A short input meets few of a grammar's kinds, so the plan waits for the first node.
  let plan: Plan | undefined;
  // A store under a name that is written out is much faster than one under a computed key.
  function make(this: Range, a: unknown, b: unknown, c: unknown, d: unknown): Stored {
    plan ??= planFor(factory, kind);
    const { Bare, preparers } = plan;
    const node = new Bare(this.start, this.end);
    if (count > 0) node.$0 = prepared(preparers[0], a, node);
    if (count > 1) node.$1 = prepared(preparers[1], b, node);
    if (count > 2) node.$2 = prepared(preparers[2], c, node);
    if (count > 3) node.$3 = prepared(preparers[3], d, node);
    return node;
  }
  if (count <= 4) return make;
  return function makeWide(...values) {
    const node = make.call(this, values[0], values[1], values[2], values[3]);
    const { slots, preparers } = plan as Plan;
    for (let index = 4; index < count; index++) {
      node[slots[index].key] = prepared(preparers[index], values[index], node);
    }
    return node;
  };
}

function planFor(factory: NodeFactory, kind: NodeKind): Plan {
  const descriptor = describeClass(factory.classOf(kind.name) as NodeClass);
  const { slots } = descriptor;
  const preparers = kind.fields.map(({ itemKind }, index) => {
    const prepare = preparerFor(slots[index]);
    return itemKind && prepare ? wrapping(makerFor(factory, itemKind), prepare) : prepare;
  });
  return { Bare: bareConstructor(descriptor), slots, preparers };
}

function bareConstructor({ nodeClass }: ClassDescriptor): Bare {
  function Bare(this: Stored, start: number, end: number): void {
    this.$parent = null;
    this.$start = start;
    this.$end = end;
  }
  Bare.prototype = nodeClass.prototype;
  return Bare as unknown as Bare;
}

function prepared(prepare: Preparer, value: unknown, node: Stored): unknown {
  if (prepare === undefined || value === null) return value;
  return prepare === adopt ? adopt(value as Stored, node) : prepare(value as never, node);
}

function preparerFor(slot: Slot): Preparer {
  if (slot.role === "attribute") return slot.list ? Object.freeze : undefined;
  if (slot.role === "items") return adoptAll;
  if (!slot.list) return adopt;
  const BareList = bareConstructor(describeList(slot.type));
  return (items: Stored[], node) => {
    const list = new BareList(node.$start, node.$start);
    list.$0 = adoptAll(items, list);
    return adopt(spanChildren(list, items), node);
  };
}

function adopt(child: Stored, parent: Stored): Stored {
  child.$parent = parent;
  if (child.$start < parent.$start) moveInto(child, parent);
  return child;
}

/**
 * An empty node is placed at the end of the preceding token, which may be before its parent's start.
 * This moves it, and its descendants, into the parent's range.
 */
function moveInto(empty: Stored, parent: Stored): void {
  const nodes = [empty];
  for (const node of nodes) {
    node.$start = parent.$start;
    node.$end = Math.max(node.$end, parent.$start);
    for (const child of node.nodeList() as Iterable<Stored | null>) {
      if (child && child.$start < parent.$start) nodes.push(child);
    }
  }
}

function adoptAll(items: Stored[], parent: Stored): Stored[] {
  for (let index = 0; index < items.length; index++) items[index].$parent = parent;
  for (let index = 0; index < items.length && items[index].$start < parent.$start; index++) {
    moveInto(items[index], parent);
  }
  return items.length > 1 && items.length < SPARE_ROOM ? items.slice() : items;
}

/** No handler sees a list's range, so it is that of the items. */
function spanChildren(node: Stored, children: readonly Stored[]): Stored {
  if (children.length > 0) {
    node.$start = children[0].$start;
    node.$end = children[children.length - 1].$end;
  }
  return node;
}

/** For a list of options or of lists, each item of which becomes a node. */
function wrapping(wrap: Maker, prepare: NonNullable<Preparer>): Preparer {
  const wrapItem = (item: unknown): Stored => {
    const wrapper = wrap.call({ start: NOWHERE, end: NOWHERE }, item);
    return spanChildren(wrapper, wrapper.children() as Stored[]);
  };
  return (items: unknown[], node) => prepare(items.map(wrapItem) as never, node);
}
