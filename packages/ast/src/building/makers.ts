/** Makes nodes during a parse, without the checks that the tables already guarantee. */

import type { HandlerContext } from "@shiftwork/runtime";
import type { NodeKind } from "@shiftwork/tree-schema";
import { describeClass, describeList } from "../nodes/fields.ts";
import { NOWHERE, type NodeClass, type Slot, type Stored } from "../nodes/storage.ts";
import { type Bare, bareConstructor, WRITTEN_OUT } from "./bare-constructors.ts";
import type { NodeFactory } from "./node-factory.ts";

/** A production's handler. */
export type Maker = (this: Range, ...values: unknown[]) => Stored;

type Range = Pick<HandlerContext, "start" | "end">;

/** What a field is. Nothing is done for a text or a flag. */
const SCALAR = 0;
const TEXTS = 1;
const CHILD = 2;
/** A list that gets a node of its own, and the list of a composite node. */
const LIST = 3;
const ITEMS = 4;

interface Field {
  readonly key: Slot["key"];
  readonly sort: number;
  readonly BareList: Bare | undefined;
  /** For a list of options or of lists, each item of which becomes a node. */
  readonly wrap: Maker | undefined;
}

/** How to make the nodes of one kind. */
interface Plan {
  readonly Bare: Bare;
  readonly fields: readonly Field[];
}

/** An array that grew by `push` has room for this many more items. Copying a short list frees that. */
const SPARE_ROOM = 16;

export function makerFor(factory: NodeFactory, kind: NodeKind): Maker {
  const count = kind.fields.length;
  // A short input meets few of a grammar's kinds, so the plan waits for the first node.
  let plan: Plan | undefined;
  function makeLeaf(this: Range, a: unknown, b: unknown, c: unknown, d: unknown): Stored {
    plan ??= planFor(factory, kind);
    return new plan.Bare(this.start, this.end, a, b, c, d);
  }
  function make(this: Range, a: unknown, b: unknown, c: unknown, d: unknown): Stored {
    plan ??= planFor(factory, kind);
    const { Bare, fields } = plan;
    const { start } = this;
    a = stored(fields[0], a, start);
    if (count > 1) b = stored(fields[1], b, start);
    if (count > 2) c = stored(fields[2], c, start);
    if (count > 3) d = stored(fields[3], d, start);
    const node = new Bare(start, this.end, a, b, c, d);
    let mayBeEarly = adopt(fields[0], a, node, start, true);
    if (count > 1) mayBeEarly = adopt(fields[1], b, node, start, mayBeEarly);
    if (count > 2) mayBeEarly = adopt(fields[2], c, node, start, mayBeEarly);
    if (count > 3) adopt(fields[3], d, node, start, mayBeEarly);
    return node;
  }
  function makeWide(this: Range, ...values: unknown[]): Stored {
    const node = make.call(this, values[0], values[1], values[2], values[3]);
    const { start } = this;
    for (let index = WRITTEN_OUT; index < count; index++) {
      const field = (plan as Plan).fields[index];
      const value = stored(field, values[index], start);
      node[field.key] = value;
      adopt(field, value, node, start, true);
    }
    return node;
  }
  if (count > WRITTEN_OUT) return makeWide;
  return kind.fields.every(({ content, list }) => content.kind !== "node" && !list)
    ? makeLeaf
    : make;
}

function planFor(factory: NodeFactory, kind: NodeKind): Plan {
  const descriptor = describeClass(factory.classOf(kind.name) as NodeClass);
  const fields = descriptor.slots.map((slot, index): Field => {
    const { itemKind } = kind.fields[index];
    const sort = sortOf(slot);
    const isList = slot.role === "child" && slot.list;
    return {
      key: slot.key,
      sort,
      BareList: isList ? bareConstructor(describeList(slot.type)) : undefined,
      wrap: itemKind && makerFor(factory, itemKind),
    };
  });
  return { Bare: bareConstructor(descriptor), fields };
}

function sortOf({ role, list }: Slot): number {
  if (role === "attribute") return list ? TEXTS : SCALAR;
  return role === "items" ? ITEMS : list ? LIST : CHILD;
}

/** What a node that begins at `start` stores for an evaluator's value. */
function stored(field: Field, value: unknown, start: number): unknown {
  const { sort } = field;
  if (sort === SCALAR || sort === CHILD || value === null) return value;
  return sort === TEXTS ? Object.freeze(value) : storedList(field, value as Stored[], start);
}

function storedList({ BareList, wrap }: Field, values: Stored[], start: number): Stored | Stored[] {
  const { length } = values;
  const isSpare = length > 3 && length < SPARE_ROOM;
  const items = wrap
    ? values.map((value) => wrapped(wrap, value))
    : isSpare
      ? values.slice()
      : values;
  if (!BareList) return items;
  if (length === 0) return new BareList(start, start, items);
  // No handler sees a list's range, so it is that of the items.
  const first = items[0].$start < start ? moveItems(items, start) : items[0].$start;
  const list = new BareList(first, items[length - 1].$end, items);
  for (let index = 0; index < length; index++) items[index].$parent = list;
  return list;
}

function wrapped(wrap: Maker, item: unknown): Stored {
  const wrapper = wrap.call({ start: NOWHERE, end: NOWHERE }, item);
  const children = wrapper.children() as Stored[];
  if (children.length > 0) {
    wrapper.$start = children[0].$start;
    wrapper.$end = children[children.length - 1].$end;
  }
  return wrapper;
}

/**
 * An empty node is placed at the end of the preceding token, which may be before its parent's start.
 * Gives whether a later child may still lie there too.
 */
function adopt(
  { sort }: Field,
  value: unknown,
  parent: Stored,
  start: number,
  mayBeEarly: boolean,
): boolean {
  if (sort < CHILD || value === null) return mayBeEarly;
  if (sort === ITEMS) {
    const items = value as Stored[];
    for (let index = 0; index < items.length; index++) items[index].$parent = parent;
    moveItems(items, start);
    return mayBeEarly;
  }
  const child = value as Stored;
  child.$parent = parent;
  if (!mayBeEarly || sort === LIST) return mayBeEarly;
  if (child.$start >= start) return false;
  moveTo(child, start);
  return true;
}

function moveItems(items: readonly Stored[], start: number): number {
  for (let index = 0; index < items.length && items[index].$start < start; index++) {
    moveTo(items[index], start);
  }
  return start;
}

/** Moves an empty node, and its descendants, into its parent's range. */
function moveTo(empty: Stored, start: number): void {
  const nodes = [empty];
  for (const node of nodes) {
    node.$start = start;
    node.$end = Math.max(node.$end, start);
    for (const child of node.nodeList() as Iterable<Stored | null>) {
      if (child && child.$start < start) nodes.push(child);
    }
  }
}
