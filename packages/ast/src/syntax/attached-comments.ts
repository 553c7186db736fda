/**
 * Gives each comment to exactly one node, as a reader would.
 *
 * A comment lies among the children of some node. If it follows other text on its line, it trails the
 * child before it; if it has a line of its own, or stands just before a child on the same line, it
 * leads the child after it. Where there is no such child it goes to the other, or else to the parent.
 */

import type { SyntaxDocument } from "@shiftwork/runtime";
import type { Comment } from "../nodes/node.ts";
import type { NodeSource, SourcePart } from "./source.ts";

type Side = "leading" | "trailing";

/** By side, and then by the `id` of a node's source. */
export function attachComments(
  document: SyntaxDocument,
  nodes: readonly NodeSource[],
): Record<Side, Map<number, Comment[]>> {
  const owned = { leading: new Map<number, Comment[]>(), trailing: new Map<number, Comment[]>() };
  const reader = document.commentReader();
  for (const parent of nodes) {
    if (!parent.isRoot && reader.seek(parent.start) >= parent.end) continue;
    const siblings = new Siblings(document, parent);
    siblings.parts.forEach(({ type, name, start, end }, index) => {
      if (type !== "comment") return;
      const [side, child] = siblings.ownerOf(index);
      const { id } = child ? outermostItem(nodes, nodes[child.id], side) : parent;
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

/** A block that is only a list of statements passes a comment on to its first or its last. */
function outermostItem(nodes: readonly NodeSource[], node: NodeSource, side: Side): NodeSource {
  while (node.isComposite) {
    const item = side === "leading" ? nodes[node.id + 1] : node.lastChild;
    const isFlush = side === "leading" ? item?.start === node.start : item?.end === node.end;
    if (item?.parent !== node || !isFlush) break;
    node = item;
  }
  return node;
}

/** What stands on one side of a place among siblings. */
interface Neighbours {
  /** The nearest node, and the nearest node or token that has text. */
  readonly node?: SourcePart;
  readonly nearest?: SourcePart;
  /** The tokens up to that node, line ends aside, and whether one of them opens a bracket. */
  readonly tokenCount: number;
  readonly hasOpener: boolean;
}

class Siblings {
  readonly parts: readonly SourcePart[];
  readonly #parent: NodeSource;
  readonly #document: SyntaxDocument;
  readonly #before: Neighbours[];
  readonly #after: Neighbours[];

  constructor(document: SyntaxDocument, parent: NodeSource) {
    const parts = parent.parts();
    this.parts = parts;
    this.#parent = parent;
    this.#document = document;
    this.#before = this.#neighbours(parts);
    this.#after = this.#neighbours(parts.toReversed()).reverse();
  }

  /** The side and the child for the comment at `index`; without a child it is the parent's. */
  ownerOf(index: number): [Side, SourcePart | undefined] {
    const comment = this.parts[index];
    const before = this.#before[index];
    const after = this.#after[index];
    const followsText = before.nearest && this.#areOnOneLine(before.nearest.end - 1, comment.start);
    const isJustBefore =
      after.node &&
      after.node === after.nearest &&
      this.#areOnOneLine(comment.end - 1, after.node.start);
    if (followsText && !isJustBefore) {
      // If only the line end that closes the parent follows, the comment is about all of that. But
      // the last item of a block has the line to itself.
      const endsParent = after.nearest && !after.node && after.tokenCount === 0;
      const isItem = this.#parent.kind.fields.some(
        ({ name, list }) => list && name === before.node?.field,
      );
      if (endsParent && !isItem) return ["trailing", undefined];
      if (before.node && before.tokenCount <= 1 && !before.hasOpener)
        return ["trailing", before.node];
    }
    if (after.node) return ["leading", after.node];
    return before.nearest ? ["trailing", before.node] : ["leading", undefined];
  }

  /** For each part, what stands before it. */
  #neighbours(parts: readonly SourcePart[]): Neighbours[] {
    let seen: Neighbours = { tokenCount: 0, hasOpener: false };
    return parts.map((part) => {
      const neighbours = seen;
      if (part.type === "comment" || part.start === part.end) return neighbours;
      if (part.type === "node") {
        seen = { node: part, nearest: part, tokenCount: 0, hasOpener: false };
      } else {
        const text = this.#document.slice(part.start, part.end);
        const tokenCount = seen.tokenCount + Number(text.trim() !== "");
        seen = {
          node: seen.node,
          nearest: part,
          tokenCount,
          hasOpener: seen.hasOpener || /[([{]$/.test(text),
        };
      }
      return neighbours;
    });
  }

  #areOnOneLine(from: number, to: number): boolean {
    return !/[\r\n]/.test(this.#document.slice(from, to));
  }
}
