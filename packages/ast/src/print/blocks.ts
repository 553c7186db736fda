/**
 * Finds the blocks of a grammar without `indentation`. A block is a list of nodes with no separator,
 * at the top of the tree, after a keyword or `{`, or before a keyword. Its items take a line each.
 */

import type { Extent, Outline, Sequence, Span, Token } from "./outline.ts";
import { isKeyword, isMark } from "./spacing.ts";

/** A line that a block asks for. Its indentation is that of earlier tokens, given by their indices. */
export interface BlockLine {
  /** The first token of the node that has the block. */
  readonly head: number;
  /** False at the top of the tree, and for the token after a block. */
  readonly isIndented: boolean;
  /** The item before. If that begins a line, this one is aligned with it. */
  readonly sibling?: number;
}

/** By the index of the token that begins the line. */
export function blockLinesIn({ tokens, sequences }: Outline, span: Extent): Map<number, BlockLine> {
  const lines = new Map<number, BlockLine>();
  const isRoot = (extent: Extent): boolean => extent === span || extent.owner?.node === undefined;
  // Inner blocks come first, so that an outer one has the last word on the line after them.
  for (const sequence of sequences.toReversed()) {
    const { owner, items } = sequence;
    const isAtom = ({ from, to }: Span): boolean => to - from === 1 && !isKeyword(tokens[from]);
    if (items.length === 0 || items.some(isAtom)) continue;
    const { from } = items[0];
    // A node with no tokens of its own is only the block of its owner.
    const isBare = owner.from === from && !isRoot(owner) && !owner.parts.some(isToken);
    const holder = isBare ? (owner.owner as Extent) : owner;
    const all = [...items, ...partsAfter(sequence, lines)];
    const { to } = all[all.length - 1];
    const opener = isBare ? tokens[from - 1] : partBefore(owner, from);
    const follower = to < span.to ? tokens[to] : undefined;
    const isOpened =
      opener?.owner === holder &&
      isToken(opener) &&
      (delimits(opener, /\{$/) || (follower?.owner === holder && isKeyword(follower)));
    if (!isOpened && !(isRoot(holder) && from === span.from)) continue;
    const head = holder.from;
    for (const [at, item] of all.entries()) {
      if (item.from === span.from) continue;
      lines.set(item.from, { head, isIndented: isOpened, sibling: all[at - 1]?.from });
    }
    if (follower && delimits(follower, /^\}/)) lines.set(to, { head, isIndented: false });
    // The last block of several may be empty.
    const last = tokens[holder.to - 1];
    if (isOpened && last.owner === holder && isKeyword(last) && last.from > to) {
      lines.set(last.from, { head, isIndented: false });
    }
  }
  return lines;
}

/**
 * The nodes between a list and its owner's next token, such as a last `return`. They belong to the
 * block, up to one that ends in a block of its own, as an `elseif` does.
 */
function partsAfter({ owner, items }: Sequence, lines: ReadonlyMap<number, BlockLine>): Span[] {
  const { to } = items[items.length - 1];
  const rest = owner.parts.filter((part) => part.from >= to && part.to > part.from);
  const end = rest.findIndex((part) => isToken(part) || lines.has(part.to));
  return end < 0 ? rest : rest.slice(0, end);
}

function partBefore({ parts }: Extent, index: number): Token | Extent | undefined {
  return parts.findLast(({ to }) => to <= index);
}

function isToken(part: Token | Extent): part is Token {
  return "text" in part;
}

function delimits(token: Token, brace: RegExp): boolean {
  return isKeyword(token) || isMark(token, brace);
}
