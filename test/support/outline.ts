import type { Node } from "shiftwork";

/** A tree on one line: each node's name, then its attributes and children in brackets. */
export function outline(node: Node): string {
  const attributes = [...node.attributeList()].flat();
  const children = Array.from(node.nodeList(), (child) => child && outline(child));
  const content = [...attributes, ...children].filter(Boolean).join(" ");
  if (node.getName() === "(list)") return content;
  return content ? `${node.getName()}(${content})` : node.getName();
}
