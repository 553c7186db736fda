/**
 * The characters inserted into a text, in a treap (Seidel and Aragon, 1996), so that every operation
 * takes logarithmic time. A node is keyed by its anchor, the index of the next real character, which
 * no insertion changes; its index in the altered text is that plus its rank.
 */

interface Insertion {
  character: string;
  readonly anchor: number;
  readonly priority: number;
  /** The nodes in this subtree. */
  size: number;
  left: Tree;
  right: Tree;
}

type Tree = Insertion | undefined;

export class Insertions {
  private root: Tree = undefined;

  /** The insertion at `index`, if there is one. */
  at(index: number): { character: string } | undefined {
    return this.search(index).found;
  }

  /** How many insertions stand before `index`. */
  countBefore(index: number): number {
    return this.search(index).rank;
  }

  add(index: number, character: string): void {
    const rank = this.countBefore(index);
    const [left, right] = split(this.root, rank);
    const node: Insertion = {
      character,
      anchor: index - rank,
      priority: Math.random(),
      size: 1,
      left: undefined,
      right: undefined,
    };
    this.root = join(join(left, node), right);
  }

  /** There must be an insertion at `index`. */
  remove(index: number): void {
    const [left, rest] = split(this.root, this.countBefore(index));
    this.root = join(left, split(rest, 1)[1]);
  }

  private search(index: number): { rank: number; found: Tree } {
    let rank = 0;
    for (let node = this.root; node; ) {
      const ownRank = rank + sizeOf(node.left);
      const ownIndex = node.anchor + ownRank;
      if (ownIndex === index) return { rank: ownRank, found: node };
      if (ownIndex < index) rank = ownRank + 1;
      node = ownIndex < index ? node.right : node.left;
    }
    return { rank, found: undefined };
  }
}

function sizeOf(tree: Tree): number {
  return tree?.size ?? 0;
}

function withChildren(node: Insertion, left: Tree, right: Tree): Insertion {
  node.left = left;
  node.right = right;
  node.size = sizeOf(left) + 1 + sizeOf(right);
  return node;
}

/** The first `count` nodes, and the rest. */
function split(tree: Tree, count: number): [Tree, Tree] {
  if (!tree) return [undefined, undefined];
  if (count <= sizeOf(tree.left)) {
    const [first, rest] = split(tree.left, count);
    return [first, withChildren(tree, rest, tree.right)];
  }
  const [first, rest] = split(tree.right, count - sizeOf(tree.left) - 1);
  return [withChildren(tree, tree.left, first), rest];
}

function join(first: Tree, second: Tree): Tree {
  if (!first || !second) return first ?? second;
  return first.priority > second.priority
    ? withChildren(first, first.left, join(first.right, second))
    : withChildren(second, join(first, second.left), second.right);
}
