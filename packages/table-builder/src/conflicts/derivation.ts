/**
 * A tree over the grammar's plain productions. A leaf has no production: it is a terminal, or a
 * non-terminal whose shortest text is too long to show. Trees share subtrees.
 */
export interface Derivation {
  readonly symbol: number;
  readonly production?: number;
  readonly children: readonly Derivation[];
}

export const leaf = (symbol: number): Derivation => ({ symbol, children: [] });

/** Calls `enter` before a node's children and `leave` after them. */
export function walk(
  root: Derivation,
  enter: (node: Derivation) => void,
  leave?: (node: Derivation) => void,
): void {
  const open = [{ node: root, next: 0 }];
  enter(root);
  for (let top = open.at(-1); top; top = open.at(-1)) {
    if (top.next < top.node.children.length) {
      const node = top.node.children[top.next++];
      enter(node);
      open.push({ node, next: 0 });
    } else {
      leave?.(top.node);
      open.pop();
    }
  }
}

export function leavesOf(trees: readonly Derivation[]): number[] {
  const symbols: number[] = [];
  for (const tree of trees) {
    walk(tree, ({ symbol, production }) => production === undefined && symbols.push(symbol));
  }
  return symbols;
}

/** The nodes from `root` down to `target`, which must be in the tree just once. */
export function pathTo(root: Derivation, target: Derivation): Derivation[] {
  const open: Derivation[] = [];
  let path: Derivation[] = [];
  const enter = (node: Derivation): void => {
    open.push(node);
    if (node === target) path = [...open];
  };
  walk(root, enter, () => open.pop());
  return path;
}

/**
 * The depth at which two paths diverge. Above it, their nodes differ only in the child on the path.
 */
export function forkOf(ours: readonly Derivation[], theirs: readonly Derivation[]): number {
  const agreeAt = (depth: number): boolean =>
    ours[depth].production === theirs[depth].production &&
    ours[depth].children.every(
      (child, index) =>
        theirs[depth].children[index] === (child === ours[depth + 1] ? theirs[depth + 1] : child),
    );
  let depth = 0;
  while (depth + 1 < Math.min(ours.length, theirs.length) && agreeAt(depth)) depth++;
  return depth;
}
