/** Walks a syntax tree without making nodes, over the entries that `listing.ts` finds. */

import type { CommentReader, SyntaxDocument } from "@shiftwork/runtime";
import type { NodeKind } from "@shiftwork/tree-schema";
import { Entry, following, Listing, place, ROOT, type Run, runOf } from "./listing.ts";
import type { Outlines } from "./outlines.ts";

/** A node with fewer records is listed deeply. A cursor that skips its children wastes no more work. */
const SMALL = 1024;
/** A list of more records is taken a stretch at a time, which bounds the pool of entries. */
const LONG = 65_536;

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
  readonly #document: SyntaxDocument;
  readonly #outlines: Outlines;
  readonly #listing: Listing;
  readonly #comments: CommentReader;
  /** Stands for whichever comment the cursor is at. Its `after` is the entry that follows. */
  readonly #comment: Entry;
  #at: Entry;
  /** No comment starts between this place and this offset. */
  #clearUntil = -1;
  /** Whether the top is the tree's root, which also holds the brackets and comments around it. */
  readonly #isAtRoot: boolean;

  /** At the root; or at a node with a given start, which the cursor then does not leave. */
  constructor(document: SyntaxDocument, outlines: Outlines, node?: Run, start = 0) {
    this.#document = document;
    this.#outlines = outlines;
    this.#listing = new Listing(document.recordReader(), outlines, LONG);
    this.#comments = document.commentReader();
    this.#isAtRoot = !node || node.field === ROOT;
    this.#comment = new Entry(outlines.symbol);
    this.#at = node ? this.#listing.startAt(node) : this.#listing.root();
    place(this.#at, start);
  }

  /** It never rests at a stretch. */
  get type(): SyntaxCursor["type"] {
    return this.#at.type as SyntaxCursor["type"];
  }

  get name(): string {
    return this.#at.name;
  }

  get start(): number {
    return this.#at.start;
  }

  get end(): number {
    return this.#at.end;
  }

  get text(): string {
    return this.#document.slice(this.start, this.end);
  }

  get field(): string | undefined {
    return this.#outlines.fieldName(this.#at.field);
  }

  /** At a node. */
  get kind(): NodeKind {
    return this.#outlines.kindOf(this.#at.outline, this.#at.field);
  }

  /** At a node: what a new cursor needs to start there. */
  get run(): Run {
    return runOf(this.#at);
  }

  /** The number of ancestors, up to the node at which the cursor started. */
  get depth(): number {
    return this.#at.depth;
  }

  firstChild(): boolean {
    const at = this.#at;
    if (at.type !== "node") return false;
    const listing = this.#listing;
    if (this.#isRoot(at)) return this.#advance(listing.listAroundRoot(at), at, 0);
    const isListed = at.next.parent === at;
    const first = isListed ? at.next : listing.listNode(at, at.last - at.first < SMALL);
    return this.#advance(first, at, at.start);
  }

  nextSibling(): boolean {
    const at = this.#at;
    return at.depth > 0 && this.#advance(following(at), at.parent, at.end);
  }

  parent(): boolean {
    if (this.#at.depth === 0) return false;
    this.#at = this.#at.parent;
    this.#clearUntil = -1;
    return true;
  }

  next(): boolean {
    const { next } = this.#at;
    if (next.start > this.#clearUntil) {
      return this.firstChild() || this.nextSibling() || this.#nextOfAncestor();
    }
    this.#at = next;
    return true;
  }

  #nextOfAncestor(): boolean {
    const at = this.#at;
    while (this.parent()) if (this.nextSibling()) return true;
    // Going up changes no entry.
    this.#at = at;
    return false;
  }

  #isRoot({ depth }: Entry): boolean {
    return depth === 0 && this.#isAtRoot;
  }

  /** Goes to `entry` if it is a child of `parent`, or to a comment from `offset` on that comes first. */
  #advance(entry: Entry, parent: Entry, offset: number): boolean {
    while (entry.type === "stretch") entry = this.#listing.listStretch(entry);
    const comments = this.#comments;
    const start = comments.seek(offset);
    if (entry.parent === parent) {
      place(entry, parent.start);
      if (entry.start <= start) {
        this.#at = entry;
        this.#clearUntil = start;
        return true;
      }
    } else if (start >= (this.#isRoot(parent) ? this.#document.length : parent.end)) {
      return false;
    }
    const comment = this.#comment;
    comment.name = this.#outlines.tables.lexer.rules[comments.rule].name;
    comment.start = start;
    comment.end = comments.end;
    comment.depth = parent.depth + 1;
    comment.parent = parent;
    comment.after = entry;
    this.#at = comment;
    this.#clearUntil = -1;
    return true;
  }
}
