/**
 * Cuts a conflict's two derivations down to where they differ. The context around them goes, a
 * subtree that both have becomes its text, and a chain of single children becomes one edge.
 */

import {
  type Bracketing,
  type Derivation,
  forkOf,
  type Grammar,
  leavesOf,
  pathTo,
  type Reading,
  symbolText,
  walk,
} from "@shiftwork/table-builder";
import type { Branch, ConflictData } from "../data.ts";

const DOT = Symbol("dot");
const EMPTY = { kind: "empty", label: "ε" } as const;

interface Pending {
  readonly node: Derivation | typeof DOT;
  readonly parent: number;
}

export function contrast(
  grammar: Grammar,
  bracketing: Bracketing,
  readings: readonly Reading[],
): ConflictData["readings"] {
  const roots = whereTheyPart(readings);
  return readings.map((reading, index) => {
    const shared = new Set<Derivation>();
    walk(readings[1 - index].tree, (node) => shared.add(node));
    for (const node of pathTo(reading.tree, reading.node)) shared.delete(node);
    return {
      action: reading.action,
      tree: flatten(grammar, bracketing, reading, roots[index], shared),
    };
  });
}

/** The lowest pair of nodes that contain the conflict and have the same context in both trees. */
function whereTheyPart(readings: readonly Reading[]): Derivation[] {
  const [ours, theirs] = readings.map(({ tree, node }) => pathTo(tree, node));
  const depth = forkOf(ours, theirs);
  return [ours[depth], theirs[depth]];
}

function flatten(
  grammar: Grammar,
  bracketing: Bracketing,
  { node: focus, dot }: Reading,
  root: Derivation,
  shared: ReadonlySet<Derivation>,
): Branch[] {
  const onPath = new Set(pathTo(root, focus));
  const isIdle = (node: Derivation): boolean => !onPath.has(node) && leavesOf([node]).length === 0;
  const isLink = (node: Derivation): boolean =>
    node !== focus &&
    !shared.has(node) &&
    node.children.length === 1 &&
    node.children[0].production !== undefined;

  const branches: Branch[] = [];
  const pending: Pending[] = [{ node: root, parent: -1 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { parent } = next;
    let { node } = next;
    if (node === DOT) {
      branches.push({ kind: "dot", label: "•", parent });
      continue;
    }
    if (node.production === undefined) {
      branches.push({ kind: "text", label: bracketing.word(node.symbol), parent });
      continue;
    }
    while (parent >= 0 && isLink(node)) node = node.children[0];
    const self = branches.length;
    const kind = node === focus ? "focus" : "rule";
    const distant = node !== next.node || undefined;
    branches.push({ kind, label: symbolText(grammar, node.symbol), parent, distant });
    if (shared.has(node) || isIdle(node)) {
      const label = bracketing.input(leavesOf([node]));
      const isDeep = node.children.some(({ production }) => production !== undefined);
      const leaf = label ? ({ kind: "text", label } as const) : EMPTY;
      branches.push({ ...leaf, parent: self, distant: isDeep || undefined });
      continue;
    }
    if (node.children.length === 0) branches.push({ ...EMPTY, parent: self });
    const children: Pending["node"][] = [...node.children];
    if (node === focus) children.splice(dot, 0, DOT);
    for (const child of children.reverse()) pending.push({ node: child, parent: self });
  }
  return branches;
}
