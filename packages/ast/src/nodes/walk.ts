import type { Node } from "./node.ts";
import { descriptorOf, LIST_NAME, stored } from "./storage.ts";

/**
 * Methods `enterSum` and `leaveSum` for nodes of the class `Sum`, and so on. `enter` and `leave`
 * are called for every node, outside those. Returning `false` on entering skips the children.
 */
export interface NodeWalker<N extends Node = Node> {
  enter?(node: N): unknown;
  leave?(node: N): unknown;
}

type Methods = Record<`${"enter" | "leave"}${string}`, ((node: never) => unknown) | undefined>;

/**
 * Goes through a tree depth first, at any depth. A node's children are noted once it has been
 * entered, so the walker may change the tree. The nodes that only hold a list are passed over.
 */
export function walk(root: Node, walker: NodeWalker | (NodeWalker & Methods)): void {
  if (typeof walker !== "object") throw new TypeError("a walker is an object, such as `{ enter }`");
  const call = (name: keyof Methods, node: Node): unknown =>
    (walker as Methods)[name]?.(node as never);
  const pending = root.kind === LIST_NAME ? root.children().reverse() : [root];
  const open: Node[] = [];
  /** For each open node, how many nodes were pending without its children. */
  const pendingCounts: number[] = [];
  while (pending.length > 0) {
    const node = pending.pop() as Node;
    open.push(node);
    pendingCounts.push(pending.length);
    const results = [
      call("enter", node),
      call(`enter${descriptorOf(stored(node)).className}`, node),
    ];
    if (!results.includes(false))
      for (const child of node.children().reverse()) pending.push(child);
    while (pendingCounts.at(-1) === pending.length) {
      pendingCounts.pop();
      const done = open.pop() as Node;
      call(`leave${descriptorOf(stored(done)).className}`, done);
      call("leave", done);
    }
  }
}
