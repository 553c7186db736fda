/** A node's children, as live lists that check every change before they make it. */

import { quote } from "@shiftwork/runtime";
import { checkAdoption, checkIndex, wrongType } from "./checks.ts";
import { recordUndo, write } from "./journal.ts";
import type { Node } from "./node.ts";
import {
  type ChildSlot,
  type ClassDescriptor,
  childAt,
  childCount,
  descriptorOf,
  indexInParent,
  isNode,
  LIST_NAME,
  type Stored,
} from "./storage.ts";

/**
 * A live view of a node's children. A child of the wrong type is a `TypeError` and a bad index a
 * `RangeError`; a node that has a parent, or would make a cycle, is an `IllegalStateError`. A
 * refused change changes nothing, and a child that leaves loses its parent. A flat node's list has
 * a fixed size, with `null` for an absent child: `add`, `remove` and `clear` throw a `TypeError`.
 */
export interface NodeList<Child extends Node | null = Node | null> extends Iterable<Child> {
  readonly size: number;
  /** The same as `size`. */
  readonly length: number;
  get(index: number): Child;
  /** As an array's: a negative index counts from the end, and a bad one gives `undefined`. */
  at(index: number): Child | undefined;
  /** `map`, `filter` and `find` go through the children that were there when they were called. */
  map<Result>(transform: (child: Child, index: number) => Result): Result[];
  filter<Kept extends Child>(test: (child: Child, index: number) => child is Kept): Kept[];
  filter(test: (child: Child, index: number) => unknown): Child[];
  find<Found extends Child>(
    test: (child: Child, index: number) => child is Found,
  ): Found | undefined;
  find(test: (child: Child, index: number) => unknown): Child | undefined;
  /** -1 if `child` is not in the list. */
  indexOf(child: Child): number;
  /** Returns the child that was there. */
  set(index: number, child: Child): Child;
  /** Appends a child. */
  add(child: Child): void;
  /** Inserts a child before the one at `index`. */
  add(index: number, child: Child): void;
  /** Removes a child, given by its index or itself, and returns it. */
  remove(child: number | Child): Child;
  clear(): void;
  /** The new children may include present ones. A fixed list takes only as many as it has. */
  replaceAllNodes(children: Iterable<Child>): void;
}

type Child = Stored | null;

export function checkItem(descriptor: ClassDescriptor, slot: ChildSlot, item: unknown): Stored {
  if (isNode(item) && slot.type.accepts(item)) return item;
  throw wrongType(descriptor, slot, quote(slot.type.name), item);
}

/** Whether `value` is a list node that fits the slot. */
export function isListFor(slot: ChildSlot, value: unknown): value is Stored {
  return isNode(value) && value.kind === LIST_NAME && descriptorOf(value).items?.type === slot.type;
}

/** Checks what is to stand in one of a flat node's slots. */
export function checkChild(descriptor: ClassDescriptor, slot: ChildSlot, child: unknown): Child {
  if (child === null && slot.optional) return null;
  if (!slot.list) return checkItem(descriptor, slot, child);
  if (isListFor(slot, child)) return child;
  throw wrongType(descriptor, slot, `a list of ${quote(slot.type.name)}`, child);
}

/** Checks what is to stand at an index among a node's children. */
export function checkAt(owner: Stored, index: number, child: unknown): Child {
  const descriptor = descriptorOf(owner);
  if (descriptor.items) return checkItem(descriptor, descriptor.items, child);
  return checkChild(descriptor, descriptor.children[index], child);
}

/** Neither checks the child nor sets its parent. */
export function storeChild(owner: Stored, index: number, child: Child): void {
  const { items, children } = descriptorOf(owner);
  if (items) write(owner[items.key] as Child[], index, child);
  else write(owner, children[index].key, child);
}

/**
 * Takes a child from a tree that is being discarded, even if its slot is required. The ancestors are
 * then marked as incomplete, up to `top` if that is given.
 */
export function takeOut(child: Stored, top?: Stored): void {
  const parent = child.$parent as Stored;
  const index = indexInParent(child);
  if (descriptorOf(parent).items) {
    new ChildList(parent).remove(index);
    return;
  }
  storeChild(parent, index, null);
  write(child, "$parent", null);
  for (let above: Child = parent; above; above = above === top ? null : above.$parent) {
    write(above, "$mayLackChild", true);
  }
}

export class ChildList implements NodeList<Child> {
  readonly #owner: Stored;

  constructor(owner: Stored) {
    this.#owner = owner;
  }

  get size(): number {
    return childCount(this.#owner);
  }

  get length(): number {
    return this.size;
  }

  at(index: number): Child | undefined {
    const { items, children } = descriptorOf(this.#owner);
    if (items) return this.#items().at(index);
    const slot = children.at(index);
    return slot && (this.#owner[slot.key] as Child);
  }

  map<Result>(transform: (child: Child, index: number) => Result): Result[] {
    return [...this].map(transform);
  }

  filter(test: (child: Child, index: number) => unknown): Child[] {
    return [...this].filter(test);
  }

  find(test: (child: Child, index: number) => unknown): Child | undefined {
    return [...this].find(test);
  }

  get(index: number): Child {
    checkIndex(index, this.size);
    return childAt(this.#owner, index);
  }

  indexOf(child: Child): number {
    for (let index = 0, size = this.size; index < size; index++) {
      if (childAt(this.#owner, index) === child) return index;
    }
    return -1;
  }

  set(index: number, child: Child): Child {
    const old = this.get(index);
    this.#exchange([old], [checkAt(this.#owner, index, child)]);
    storeChild(this.#owner, index, child);
    return old;
  }

  add(...operands: [Child] | [number, Child]): void {
    const items = this.#items();
    const [index, child] = operands.length === 2 ? operands : [items.length, operands[0]];
    checkIndex(index, items.length + 1);
    this.#exchange([], [checkAt(this.#owner, index, child)]);
    items.splice(index, 0, child);
    recordUndo(() => items.splice(index, 1));
  }

  remove(child: number | Child): Child {
    const items = this.#items();
    const index = typeof child === "number" ? child : items.indexOf(child);
    if (index < 0 && index !== child) throw new RangeError("the node is not in this list");
    this.#exchange([this.get(index)], []);
    const [removed] = items.splice(index, 1);
    recordUndo(() => items.splice(index, 0, removed));
    return removed;
  }

  clear(): void {
    if (this.#items().length > 0) this.replaceAllNodes([]);
  }

  replaceAllNodes(children: Iterable<Child>): void {
    const given = [...children];
    const { items, name } = descriptorOf(this.#owner);
    if (!items && given.length !== this.size) {
      throw new RangeError(`${quote(name)} has ${this.size} child slots, not ${given.length}`);
    }
    const incoming = given.map((child, index) => checkAt(this.#owner, index, child));
    this.#exchange([...this], incoming);
    if (items) write(this.#owner, items.key, incoming);
    else for (const [index, child] of incoming.entries()) storeChild(this.#owner, index, child);
  }

  *[Symbol.iterator](): Iterator<Child> {
    for (let index = 0; index < this.size; index++) yield childAt(this.#owner, index);
  }

  toJSON(): Child[] {
    return [...this];
  }

  #items(): Child[] {
    const { items, name } = descriptorOf(this.#owner);
    if (items) return this.#owner[items.key] as Child[];
    throw new TypeError(`${quote(name)} has a fixed number of children; use \`set\``);
  }

  #exchange(outgoing: readonly Child[], incoming: readonly Child[]): void {
    checkAdoption(this.#owner, incoming, outgoing);
    for (const child of outgoing) if (child) write(child, "$parent", null);
    for (const child of incoming) if (child) write(child, "$parent", this.#owner);
  }
}
