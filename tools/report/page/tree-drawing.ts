/** Draws a conflict's tree top down, with its text in one line at the bottom. */

import type { Branch } from "../data.ts";
import { svg } from "./dom.ts";

const CHARACTER = 7.6;
const PADDING = 16;
const GAP = 10;
const BOX = 24;
const LEVEL = 50;

const boxWidth = ({ label }: Branch): number => label.length * CHARACTER + PADDING;
const isLeaf = ({ kind }: Branch): boolean => kind !== "rule" && kind !== "focus";

export function drawTree(tree: readonly Branch[]): SVGElement {
  const { xs, width } = spread(tree);
  const depths: number[] = [];
  for (const { parent } of tree) depths.push((depths[parent] ?? -1) + 1);
  const bottom = depths.reduce((a, b) => Math.max(a, b));
  const ys = tree.map((node, at) => (isLeaf(node) ? bottom : depths[at]) * LEVEL + BOX / 2 + 2);

  const edges = tree.map(({ parent, distant, kind }, at) => {
    if (parent < 0 || kind === "dot") return undefined;
    const [from, to] = [ys[parent] + BOX / 2, ys[parent] + LEVEL - BOX / 2];
    const middle = (from + to) / 2;
    const curve = `M${xs[parent]} ${from}C${xs[parent]} ${middle} ${xs[at]} ${middle} ${xs[at]} ${to}`;
    const classes = [distant && "distant", tree[parent].kind === "focus" && "focus"];
    return svg("path", {
      d: `${curve}V${ys[at] - BOX / 2}`,
      class: classes.filter(Boolean).join(" "),
    });
  });
  const nodes = tree.map((node, at) => {
    const width = boxWidth(node);
    return svg(
      "g",
      { class: node.kind, transform: `translate(${xs[at]} ${ys[at]})` },
      svg("rect", { x: -width / 2, y: -BOX / 2, width, height: BOX }),
      svg("text", { y: 4 }, node.label),
    );
  });
  const height = bottom * LEVEL + BOX + 4;
  const viewBox = `0 0 ${width} ${height}`;
  return svg("svg", { class: "derivation", width, height, viewBox }, edges, nodes);
}

/** Gives each subtree a strip of its own, and puts each node over the middle of its children. */
function spread(tree: readonly Branch[]): { xs: number[]; width: number } {
  const backwards = [...tree.keys()].reverse();
  const children = tree.map((): number[] => []);
  for (const [at, { parent }] of tree.entries()) children[parent]?.push(at);
  const widths: number[] = [];
  const below = (at: number): number => children[at].reduce((sum, child) => sum + widths[child], 0);
  for (const at of backwards) widths[at] = Math.max(boxWidth(tree[at]) + GAP, below(at));

  const lefts = [0];
  for (const at of tree.keys()) {
    let left = lefts[at] + (widths[at] - below(at)) / 2;
    for (const child of children[at]) {
      lefts[child] = left;
      left += widths[child];
    }
  }
  const xs: number[] = [];
  for (const at of backwards) {
    const joined = children[at].filter((child) => tree[child].kind !== "dot");
    const half = (boxWidth(tree[at]) + GAP) / 2;
    const middle =
      joined.length > 0
        ? (xs[joined[0]] + xs[joined[joined.length - 1]]) / 2
        : lefts[at] + widths[at] / 2;
    xs[at] = Math.min(Math.max(middle, lefts[at] + half), lefts[at] + widths[at] - half);
  }
  return { xs, width: widths[0] };
}
