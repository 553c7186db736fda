/** A node as it was parsed, in the terms that printing uses. */

import type { SyntaxDocument, Tables } from "@shiftwork/runtime";
import { treeEvaluator } from "../building/parse-tree.ts";
import type { Node } from "../nodes/node.ts";
import { type NodeSource, type SourcePart, sourceOf } from "../syntax/source.ts";

/** For each text, a second copy of its nodes that nobody can change, in the order of their ids. */
const untouched = /* @__PURE__ */ new WeakMap<SyntaxDocument, Node[]>();

/** Whether a node and all below it are as they were parsed, each in its own place. */
export function isUnchanged(node: Node, { tree, id }: NodeSource, tables: Tables): boolean {
  const isInPlace = (each: Node, offset: number): boolean =>
    sourceOf(each)?.tree === tree && sourceOf(each)?.id === id + offset;
  if (!inPreorder(node).every(isInPlace)) return false;
  const nodes = untouched.get(tree) ?? inPreorder(tree.evaluate(treeEvaluator(tables)) as Node);
  untouched.set(tree, nodes);
  return nodes[id].equals(node);
}

function inPreorder(root: Node): Node[] {
  const nodes: Node[] = [];
  for (const pending = [root]; pending.length > 0; ) {
    const node = pending.pop() as Node;
    nodes.push(node);
    for (const child of node.children().reverse()) pending.push(child);
  }
  return nodes;
}

/** The sources of a node, and of the nodes that only wrap the items of its lists. */
export function sourcesIn(node: Node): NodeSource[] {
  const source = sourceOf(node);
  if (!source) return [];
  const wrappers = source.kind.fields.flatMap(({ itemKind }) => itemKind?.name ?? []);
  if (wrappers.length === 0) return [source];
  return [
    source,
    ...node.children().flatMap((child) => (wrappers.includes(child.kind) ? sourcesIn(child) : [])),
  ];
}

/**
 * The tokens and nodes that a node had. As in an `Extent`, the parts of a wrapper stand in its place,
 * and the token of a flag is in no field.
 */
export function oldPartsOf(node: Node): SourcePart[] {
  const [own, ...others] = sourcesIn(node);
  const wrappers = new Map(
    others.flatMap((each) => (each.tree === own.tree ? [[each.id, each]] : [])),
  );
  const partsOf = (source: NodeSource): SourcePart[] =>
    source.parts().flatMap((part) => {
      const wrapper = wrappers.get(part.id);
      if (wrapper) return partsOf(wrapper);
      if (part.type === "comment") return [];
      const field = source.kind.fields.find(({ name }) => name === part.field);
      return field?.content.kind === "flag" ? { ...part, field: undefined } : part;
    });
  return partsOf(own);
}
