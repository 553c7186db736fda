/**
 * Finds one node's children, for an editor, which wants only those on the screen. They are the
 * cursor's, but that they last, and that a stretch of a long list is left as one child.
 */

import type { CommentReader, RecordReader, SyntaxDocument } from "@shiftwork/runtime";
import { type Entry, following, Listing, place, type Run, runOf } from "./listing.ts";
import type { Outlines } from "./outlines.ts";

/** The records of a few screens of text. */
const LONG = 4096;

export interface Child {
  readonly type: Entry["type"];
  /** A stretch has the name of the node that it is a part of. */
  readonly name: string;
  readonly start: number;
  readonly end: number;
  readonly field: string | undefined;
  /** For a node or a stretch. */
  readonly run: Run | undefined;
}

export class ChildFinder {
  readonly root: Child;
  readonly #records: RecordReader;
  readonly #comments: CommentReader;
  readonly #listing: Listing;
  /** Where the first token with text starts. Nothing that lacks text stands before it. */
  readonly #textStart: number;

  constructor(
    document: SyntaxDocument,
    private readonly outlines: Outlines,
  ) {
    this.#records = document.recordReader();
    this.#comments = document.commentReader();
    this.#listing = new Listing(this.#records, outlines, LONG);
    this.#textStart = Math.max(0, this.#records.textStart(0, this.#records.count - 1));
    const root = this.#listing.root();
    // The root also holds the brackets, the comments and the blanks around it.
    const { type, name } = root;
    this.root = { type, name, start: 0, end: document.length, field: undefined, run: runOf(root) };
  }

  childrenOf(parent: Child): Child[] {
    const children: Child[] = [];
    if (!parent.run) return children;
    const comments = this.#comments;
    const addCommentsBefore = (limit: number): void => {
      while (comments.seek(children.at(-1)?.end ?? parent.start) < limit) {
        const { rule, start, end } = comments;
        const { name } = this.outlines.tables.lexer.rules[rule];
        children.push({ type: "comment", name, start, end, field: undefined, run: undefined });
      }
    };
    const hasComments = comments.seek(parent.start) < parent.end;
    const { fence } = this.#listing;
    for (let entry = this.#list(parent, parent.run); entry !== fence; entry = following(entry)) {
      const child = this.#childOf(parent, entry);
      if (hasComments) addCommentsBefore(child.start);
      children.push(child);
    }
    if (hasComments) addCommentsBefore(parent.end);
    return children;
  }

  #list(parent: Child, run: Run): Entry {
    const listing = this.#listing;
    const entry = listing.startAt(run);
    if (parent === this.root) return listing.listAroundRoot(entry);
    return parent.type === "stretch" ? listing.listStretch(entry) : listing.listNode(entry, false);
  }

  #childOf(parent: Child, entry: Entry): Child {
    const { type, name } = entry;
    const floor = Math.max(parent.start, this.#textStart);
    const run = type === "token" ? undefined : runOf(entry);
    if (type === "stretch") {
      // It begins where the token before it ends, so that pieces leave no gap.
      const start = Math.max(floor, this.#records.textEnd(entry.first - 1));
      const end = Math.max(start, this.#records.textEnd(entry.last));
      return { type, name: parent.name, start, end, field: undefined, run };
    }
    place(entry, floor);
    const field = this.outlines.fieldName(entry.field);
    return { type, name, start: entry.start, end: entry.end, field, run };
  }
}
