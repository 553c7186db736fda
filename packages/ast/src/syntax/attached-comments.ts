/**
 * Gives each comment to exactly one node, as a reader would.
 *
 * A comment lies among the children of some node, and only a child next to it can own it. If it
 * follows other text on its line, it trails the child before it. If it has a line of its own, or
 * stands just before a child on the same line, it leads the child after it. Where there is no such
 * child it goes to the other, or else to the parent.
 */

import type { SyntaxDocument } from "@shiftwork/runtime";
import type { Comment } from "../nodes/node.ts";
import type { NodeSource, SourcePart } from "./source.ts";

type Side = "leading" | "trailing";

/** How much is looked at of what follows a block's last statement. */
const LONGEST_REST = 16;

/** By side, and then by the `id` of a node's source. */
export function attachComments(
  document: SyntaxDocument,
  nodes: readonly NodeSource[],
): Record<Side, Map<number, Comment[]>> {
  const owned = { leading: new Map<number, Comment[]>(), trailing: new Map<number, Comment[]>() };
  const reader = document.commentReader();
  for (const parent of nodes) {
    if (!parent.isRoot && reader.seek(parent.start) >= parent.end) continue;
    const siblings = new Siblings(document, nodes, parent);
    siblings.parts.forEach(({ type, name, start, end }, index) => {
      if (type !== "comment") return;
      const [side, { id }] = siblings.ownerOf(index);
      const comments = owned[side].get(id) ?? [];
      comments.push({ rule: name, text: document.slice(start, end), start, end });
      owned[side].set(id, comments);
    });
  }
  for (const side of Object.values(owned)) {
    for (const comments of side.values()) Object.freeze(comments.sort((a, b) => a.start - b.start));
  }
  return owned;
}

/** What stands on one side of a place among siblings. */
interface Neighbours {
  /** The nearest node or token that has text. */
  readonly nearest?: SourcePart;
  /** The nearest node, if only line ends and separators stand before it. */
  readonly node?: SourcePart;
  /** Whether there is anything but line ends. */
  readonly hasText: boolean;
}

class Siblings {
  readonly parts: readonly SourcePart[];
  readonly #document: SyntaxDocument;
  readonly #nodes: readonly NodeSource[];
  readonly #parent: NodeSource;
  readonly #before: Neighbours[];
  readonly #after: Neighbours[];

  constructor(document: SyntaxDocument, nodes: readonly NodeSource[], parent: NodeSource) {
    this.parts = parent.parts();
    this.#document = document;
    this.#nodes = nodes;
    this.#parent = parent;
    this.#before = this.#neighbours(this.parts);
    this.#after = this.#neighbours(this.parts.toReversed()).reverse();
  }

  ownerOf(index: number): [Side, NodeSource] {
    const parent = this.#parent;
    const comment = this.parts[index];
    const before = this.#before[index];
    const after = this.#after[index];
    const side = (side: Side, node: NodeSource): [Side, NodeSource] => [
      side,
      this.#statementOf(node, side),
    ];
    // Only the root has comments outside its range.
    if (comment.end <= parent.start) return side("leading", parent);
    if (comment.start >= parent.end)
      return side(parent.start < parent.end ? "trailing" : "leading", parent);
    const previous = before.node && this.#nodes[before.node.id];
    const next = after.node && this.#nodes[after.node.id];
    const followsText = before.nearest && this.#areOnOneLine(before.nearest.end - 1, comment.start);
    const isJustBefore =
      next && after.node === after.nearest && this.#areOnOneLine(comment.end - 1, next.start);
    if (followsText && !isJustBefore) {
      // If only the line end that closes the parent follows, the comment is about all of that. But
      // the last item of a block has the line to itself.
      if (!after.hasText && !previous?.isItem) return ["trailing", parent];
      if (previous) return side("trailing", previous);
    }
    if (next) return side("leading", next);
    return previous ? side("trailing", previous) : ["trailing", parent];
  }

  /** A block passes a comment on to the statement with which it begins or ends. */
  #statementOf(node: NodeSource, side: Side): NodeSource {
    while (!node.isItem) {
      const child = side === "leading" ? this.#nodes[node.id + 1] : node.lastChild;
      if (child?.parent !== node) break;
      const rest = side === "leading" ? [node.start, child.start] : [child.end, node.end];
      const isFlush = /^[\s;]*$/.test(
        this.#document.slice(rest[0], Math.min(rest[1], rest[0] + LONGEST_REST)),
      );
      const wrapsAll = node.isRoot && child.start === node.start && child.end === node.end;
      if (!isFlush || !(child.isItem || wrapsAll || isBlock(node))) break;
      node = child;
    }
    return node;
  }

  /** For each part, what stands before it. */
  #neighbours(parts: readonly SourcePart[]): Neighbours[] {
    let seen: Neighbours = { hasText: false };
    return parts.map((part) => {
      const neighbours = seen;
      if (part.type === "comment" || part.start === part.end) return neighbours;
      if (part.type === "node") {
        seen = { nearest: part, node: part, hasText: true };
      } else {
        const text = this.#document.slice(part.start, part.end).trim();
        const node = ["", ",", ";"].includes(text) ? seen.node : undefined;
        seen = { nearest: part, node, hasText: seen.hasText || text !== "" };
      }
      return neighbours;
    });
  }

  #areOnOneLine(from: number, to: number): boolean {
    return !/[\r\n]/.test(this.#document.slice(from, to));
  }
}

/**
 * Whether a node begins with a list of nodes and has only other nodes beside it, as
 * `statement* last?` does.
 */
function isBlock({ kind: { fields } }: NodeSource): boolean {
  return (
    fields[0].list &&
    fields.every(({ content, list, optional }) => content.kind === "node" && (list || optional))
  );
}
