import { quote } from "@shiftwork/runtime";
import type { Node } from "../nodes/node.ts";
import { descriptorOf, indexInParent, LIST_NAME, type Stored, stored } from "../nodes/storage.ts";

/** A longer path is cut at its beginning. */
const LONGEST_PATH = 12;

/** No text gives the tree that `print` was asked for. */
export class PrintError extends Error {
  override readonly name = "PrintError";
  /** The innermost node that is at fault. */
  readonly node: Node;
  /** The cause alone, without the node's name and place. */
  readonly reason: string;

  constructor(node: Node, reason: string) {
    const path = pathTo(stored(node));
    super(`cannot print ${quote(node.kind)}${path && ` at ${path}`}: ${reason}`);
    this.node = node;
    this.reason = reason;
  }
}

/** The way from the root to a node, as in `Module.body[2].value`. It is empty for a root. */
function pathTo(node: Stored): string {
  let path = "";
  let child = node;
  for (let count = 0; child.$parent; child = child.$parent, count++) {
    if (count === LONGEST_PATH) return `…${path.replace(/^\./, "")}`;
    const parent = child.$parent;
    const { items, children } = descriptorOf(parent);
    const index = indexInParent(child);
    if (items) path = `[${index}]${path}`;
    if (parent.kind !== LIST_NAME) path = `.${(items ?? children[index]).property}${path}`;
  }
  return path && child.kind + path;
}
