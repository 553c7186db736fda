/** A tree as the lines of an outline. They are not nested, since a tree can be of any depth. */

import { CompositeNode, LIST_NAME, type Node } from "@shiftwork/ast";
import { visible } from "@shiftwork/runtime";
import { type Content, html } from "../dom.ts";

/** Deeper lines are indented no further. */
const DEEPEST_INDENT = 40;

export interface Line {
  readonly node: Node;
  readonly depth: number;
  /** The field of the parent that holds it. */
  readonly field?: string;
}

export function outline(root: Node): Line[] {
  const lines: Line[] = [];
  const pending: Line[] = [{ node: root, depth: 0 }];
  for (let line = pending.pop(); line; line = pending.pop()) {
    lines.push(line);
    for (const child of childrenOf(line).reverse()) pending.push(child);
  }
  return lines;
}

function childrenOf({ node, depth }: Line): Line[] {
  const attributes = node.attributeMap();
  const { fields = {} } = (node.constructor as typeof Node).define();
  const names = Object.keys(fields).filter((name) => !attributes.has(name));
  const isList = node instanceof CompositeNode;
  return [...node.nodeList()].flatMap((child, index) => {
    const field = names[isList ? 0 : index];
    const nodes = child?.kind === LIST_NAME ? child.children() : child ? [child] : [];
    return nodes.map((each) => ({ node: each, depth: depth + 1, field }));
  });
}

export function drawLine({ node, depth, field }: Line): HTMLElement {
  const attributes = [...node.attributeMap()].map(
    ([name, value]): Content =>
      value !== null &&
      value !== false && [
        html("span.faint", ` ${name}=`),
        html("span.value", visible(JSON.stringify(value))),
      ],
  );
  const insertions = node
    .getInsertions()
    .map(({ terminal }) => [" ", html("span.inserted", `inserted ${visible(terminal)}`)]);
  const line = html(
    "div.line",
    field && html("span.faint", `${field}: `),
    html("b", node.kind),
    attributes,
    insertions,
  );
  line.style.setProperty("--depth", String(Math.min(depth, DEEPEST_INDENT)));
  return line;
}
