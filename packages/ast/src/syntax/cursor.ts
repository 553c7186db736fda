/** Walks a syntax tree without making nodes, over the entries that `listing.ts` finds. */

import { type CommentReader, doubled, type SyntaxDocument } from "@shiftwork/runtime";
import type { NodeKind } from "@shiftwork/tree-schema";
import {
  DEPTH,
  END,
  ENTRY,
  FIELD,
  Listing,
  LOWEST,
  type NodeEntry,
  ROOT,
  START,
  UNLISTED,
} from "./listing.ts";
import type { Outlines } from "./outlines.ts";

/**
 * A place in a syntax tree. It allocates nothing as it moves, and a move that fails leaves it where
 * it is.
 */
export interface SyntaxCursor {
  readonly type: "node" | "token" | "comment";
  /** A node's kind, a token's terminal, or a comment's rule. */
  readonly name: string;
  /** Offsets in the input's own units. A token with no text stands just after the one before it. */
  readonly start: number;
  readonly end: number;
  /** The text from `start` to `end`. */
  readonly text: string;
  /** The field of the parent that holds this, if one does. */
  readonly field: string | undefined;
  firstChild(): boolean;
  nextSibling(): boolean;
  parent(): boolean;
  /** Goes to what comes next in the text, parents first. */
  next(): boolean;
}

export class RecordCursor implements SyntaxCursor {
  type: SyntaxCursor["type"] = "node";
  start = 0;
  end = 0;
  readonly #document: SyntaxDocument;
  readonly #outlines: Outlines;
  readonly #listing: Listing;
  readonly #comments: CommentReader;
  /** By depth, the entries of the ancestors. */
  #ancestors: Int32Array = new Int32Array(16);
  #depth = 0;
  /** The entry of this place or, at a comment, the one that would be its next sibling. */
  #at = 0;
  /** No comment starts between this place and this offset. */
  #clearUntil = -1;
  /** Whether the top is the tree's root, which also holds the brackets and comments around it. */
  readonly #isAtRoot: boolean;

  /** At the root; or at a node with a given start, which the cursor then does not leave. */
  constructor(document: SyntaxDocument, outlines: Outlines, node?: NodeEntry, start = 0) {
    this.#document = document;
    this.#outlines = outlines;
    this.#listing = new Listing(document.recordReader(), outlines);
    this.#comments = document.commentReader();
    this.#isAtRoot = !node || node[FIELD] === ROOT;
    const at = this.#listing.startAt(node);
    this.#place(at, start);
    this.#arrive(at);
  }

  get name(): string {
    const { terminalNames, tables } = this.#outlines;
    if (this.type === "node") return this.kind.name;
    if (this.type === "token") return terminalNames[~this.#listing.entries[this.#at]];
    this.#comments.seek(this.start);
    return tables.lexer.rules[this.#comments.rule].name;
  }

  get text(): string {
    return this.#document.slice(this.start, this.end);
  }

  get field(): string | undefined {
    const field = this.#listing.entries[this.#at + FIELD];
    return this.type === "comment" || field < 0 ? undefined : this.#outlines.fields[field].name;
  }

  /** At a node. */
  get kind(): NodeKind {
    return this.#listing.kindAt(this.#at);
  }

  /** At a node: what a new cursor needs to start there. */
  get entry(): NodeEntry {
    return this.#listing.nodeAt(this.#at);
  }

  /** The number of ancestors, up to the node at which the cursor started. */
  get depth(): number {
    return this.#depth;
  }

  firstChild(): boolean {
    if (this.type !== "node") return false;
    const listing = this.#listing;
    const at = this.#at;
    const depth = this.#depth + 1;
    if (depth === 1 && this.#isAtRoot) return this.#advance(listing.listAroundRoot(at), depth, 0);
    const first = listing.entries[at + LOWEST] === UNLISTED ? listing.listChildren(at) : at - ENTRY;
    return this.#advance(first, depth, this.start);
  }

  nextSibling(): boolean {
    if (this.#depth === 0) return false;
    const at = this.#at;
    const lowest = this.#listing.entries[at + LOWEST];
    const next = this.type === "comment" ? at : (lowest === UNLISTED ? at : lowest) - ENTRY;
    return this.#advance(next, this.#depth, this.end);
  }

  parent(): boolean {
    if (this.#depth === 0) return false;
    this.#arrive(this.#ancestors[this.#depth - 1]);
    this.#clearUntil = -1;
    return true;
  }

  next(): boolean {
    const { entries } = this.#listing;
    const at = this.#at;
    const start = entries[at - ENTRY + START];
    if (start < 0 || start > this.#clearUntil || entries[at + LOWEST] === UNLISTED) {
      return this.firstChild() || this.nextSibling() || this.#nextOfAncestor();
    }
    this.#arrive(at - ENTRY);
    return true;
  }

  #nextOfAncestor(): boolean {
    const { type, start, end } = this;
    const at = this.#at;
    const depth = this.#depth;
    while (this.parent()) if (this.nextSibling()) return true;
    // Going up changes no stack, so the last place can be restored.
    this.type = type;
    this.start = start;
    this.end = end;
    this.#at = at;
    this.#depth = depth;
    return false;
  }

  /**
   * Goes to the entry `at` if it has that depth, or to a comment from `offset` on that comes before
   * it in the same parent.
   */
  #advance(at: number, depth: number, offset: number): boolean {
    const { entries } = this.#listing;
    const parent = this.#ancestors[depth - 1];
    const comment = this.#comments.seek(offset);
    if (entries[at + DEPTH] === depth) {
      this.#place(at, entries[parent + START]);
      if (entries[at + START] <= comment) {
        this.#arrive(at);
        this.#clearUntil = comment;
        return true;
      }
    } else {
      const isInRoot = depth === 1 && this.#isAtRoot;
      if (comment >= (isInRoot ? this.#document.length : entries[parent + END])) return false;
    }
    this.type = "comment";
    this.start = comment;
    this.end = this.#comments.end;
    this.#at = at;
    this.#depth = depth;
    this.#clearUntil = -1;
    return true;
  }

  /** What has no text stands after the token before it, but within its parent. */
  #place(at: number, parentStart: number): void {
    const { entries } = this.#listing;
    if (entries[at + START] >= 0) return;
    entries[at + START] = entries[at + END] = Math.max(entries[at + END], parentStart);
  }

  #arrive(at: number): void {
    const { entries } = this.#listing;
    const depth = entries[at + DEPTH];
    if (depth === this.#ancestors.length) this.#ancestors = doubled(this.#ancestors);
    this.#ancestors[depth] = this.#at = at;
    this.#depth = depth;
    this.type = entries[at] < 0 ? "token" : "node";
    this.start = entries[at + START];
    this.end = entries[at + END];
  }
}
