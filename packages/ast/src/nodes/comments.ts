/**
 * A node's comments. The root of a parse holds the list of all of them. Every other node that has a
 * comment in its range points to that list, and finds its own by binary search. So no node depends
 * on its ancestors for them, and one that is cloned, removed or moved to another tree keeps them.
 */

import { countWhile } from "./binary-search.ts";
import { Cursor } from "./cursor.ts";
import type { Comment } from "./node.ts";
import type { Stored } from "./storage.ts";

export function commentsOf(node: Stored): readonly Comment[] {
  if (node.$comments) return node.$comments;
  const all = node.$inputComments ?? [];
  const first = firstFrom(all, node.$start);
  return all.slice(first, firstFrom(all, node.$end + 1)).filter(({ end }) => end <= node.$end);
}

/** Points the nodes of a new tree to the comments of the nearest ancestor that holds any. */
export function linkComments(root: Stored): void {
  const lists: (readonly Comment[])[] = [];
  for (const cursor = new Cursor(root); cursor.advance(); ) {
    const { node, entering } = cursor;
    const all = lists.at(-1);
    if (node.$comments) {
      // XML may give the comments in any order.
      if (entering) lists.push(node.$comments.toSorted((left, right) => left.start - right.start));
      else lists.pop();
    } else if (entering && all) {
      const first = firstFrom(all, node.$start);
      if (first < all.length && all[first].start <= node.$end) node.$inputComments = all;
    }
  }
}

/** The index of the first comment that starts at `offset` or later. */
function firstFrom(comments: readonly Comment[], offset: number): number {
  return countWhile(comments, ({ start }) => start < offset);
}
