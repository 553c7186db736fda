/** Lets a series of changes to trees be undone. Outside such a series, nothing is recorded. */

import type { Stored } from "./storage.ts";

/** The steps that undo the changes so far, oldest first. */
let undos: (() => void)[] | undefined;
/** The nodes that have been constructed since the series began. */
let constructed: Set<Stored> | undefined;

/** Runs `changes`. If that throws, every change that it made to any tree is undone. */
export function atomically(changes: () => void): void {
  const [outerUndos, outerConstructed] = [undos, constructed];
  const own: (() => void)[] = [];
  const ownConstructed = new Set<Stored>();
  [undos, constructed] = [own, ownConstructed];
  try {
    changes();
    // The enclosing series may still fail.
    for (const undo of own) outerUndos?.push(undo);
    for (const node of ownConstructed) outerConstructed?.add(node);
  } catch (error) {
    undos = undefined;
    for (const undo of own.reverse()) undo();
    throw error;
  } finally {
    [undos, constructed] = [outerUndos, outerConstructed];
  }
}

export function recordUndo(undo: () => void): void {
  undos?.push(undo);
}

/** Sets a node's field, or an item of its list. */
export function write<Target, Key extends keyof Target>(
  target: Target,
  key: Key,
  value: Target[Key],
): void {
  const old = target[key];
  target[key] = value;
  undos?.push(() => {
    target[key] = old;
  });
}

/** A construction cannot be undone, but `release` can take the older children out of the new node. */
export function recordAdoptions(
  node: Stored,
  children: Iterable<Stored | null>,
  release: (child: Stored) => void,
): void {
  if (!undos) return;
  constructed?.add(node);
  const adopted = [...children].filter((child) => child !== null);
  undos.push(() => {
    // From the last, since each item that leaves a list moves those after it.
    for (const child of adopted.reverse()) if (!constructed?.has(child)) release(child);
  });
}
