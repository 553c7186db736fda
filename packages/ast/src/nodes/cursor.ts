import { type ChildSlot, childAt, childCount, descriptorOf, type Stored } from "./storage.ts";

/** Goes through a tree depth first, stopping before and after each node, without recursion. */
export class Cursor {
  node: Stored;
  entering = false;
  /** The field that `node` stands in, on entering a flat node's child. */
  slot: ChildSlot | undefined;
  /** For `node` and each of its ancestors, the index of the next child to look at. */
  readonly #nextChild: number[] = [];
  #started = false;

  constructor(root: Stored) {
    this.node = root;
  }

  /** The root's is 0. */
  get depth(): number {
    return this.#nextChild.length - 1;
  }

  /** False once the root has been left. */
  advance(): boolean {
    const nextChild = this.#nextChild;
    if (!this.#started) {
      this.#started = true;
      return this.#enter(this.node, undefined);
    }
    if (!this.entering) {
      if (nextChild.length === 1) return false;
      nextChild.pop();
      this.node = this.node.$parent as Stored;
    }
    const { node } = this;
    const top = nextChild.length - 1;
    for (const count = childCount(node); nextChild[top] < count; ) {
      const index = nextChild[top]++;
      const child = childAt(node, index);
      const { items, children } = descriptorOf(node);
      if (child !== null) return this.#enter(child, items ? undefined : children[index]);
    }
    this.entering = false;
    return true;
  }

  #enter(node: Stored, slot: ChildSlot | undefined): true {
    this.node = node;
    this.slot = slot;
    this.entering = true;
    this.#nextChild.push(0);
    return true;
  }
}

/**
 * Combines a tree from the leaves up. `combine` gets one result for each slot, in the order of the
 * fields: what is stored there, with each node replaced by its own result.
 */
export function fold<R>(root: Stored, combine: (node: Stored, fields: unknown[]) => R): R {
  const results: R[] = [];
  for (const cursor = new Cursor(root); cursor.advance(); ) {
    if (cursor.entering) continue;
    const { node } = cursor;
    const { slots } = descriptorOf(node);
    const fields = slots.map((slot) => node[slot.key]);
    for (let index = slots.length - 1; index >= 0; index--) {
      const { role } = slots[index];
      const field = fields[index];
      if (role === "items") fields[index] = results.splice(results.length - (field as R[]).length);
      else if (role === "child" && field !== null) fields[index] = results.pop();
    }
    results.push(combine(node, fields));
  }
  return results[0];
}
