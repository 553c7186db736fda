/**
 * Where each node of a syntax tree came from. A node keeps its source when it is changed, moved or
 * cloned.
 */

import type { SyntaxDocument } from "@shiftwork/runtime";
import type { NodeKind } from "@shiftwork/tree-schema";
import type { Comment, Node, SourceRange } from "../nodes/node.ts";
import { type Origin, type Stored, stored } from "../nodes/storage.ts";
import { attachComments } from "./attached-comments.ts";
import { RecordCursor, type SyntaxCursor } from "./cursor.ts";
import type { Run } from "./listing.ts";
import type { Outlines } from "./outlines.ts";

/** A child of a node in the text as it was parsed. */
export interface SourcePart extends SourceRange {
  readonly type: SyntaxCursor["type"];
  readonly name: string;
  readonly field: string | undefined;
  /** For a node, the `id` of its source. Otherwise -1. */
  readonly id: number;
}

/** Undefined for a node that is not from a syntax tree, and for one that only holds a list. */
export function sourceOf(node: Node): NodeSource | undefined {
  return stored(node).$origin as NodeSource | undefined;
}

/** The sources of all the nodes of one tree. */
export class TreeSource {
  /** In the order of the text, parents first. */
  readonly nodes: NodeSource[] = [];
  #comments: ReturnType<typeof attachComments> | undefined = undefined;

  /** Walks the records and the new nodes side by side, and gives each node its source. */
  constructor(
    readonly document: SyntaxDocument,
    readonly outlines: Outlines,
    root: Stored,
  ) {
    const cursor = new RecordCursor(document, outlines);
    const pending = [root];
    const ancestors: NodeSource[] = [];
    do {
      if (cursor.type !== "node") continue;
      const node = pending.pop() as Stored;
      const source = new NodeSource(this, node, ancestors[cursor.depth - 1], cursor);
      ancestors[cursor.depth] = node.$origin = source;
      this.nodes.push(source);
      const children = node.children();
      for (let index = children.length - 1; index >= 0; index--)
        pending.push(stored(children[index]));
    } while (cursor.next());
  }

  /** The comments that a node owns. Those of the whole tree are shared out on the first call. */
  commentsOf(id: number, side: "leading" | "trailing"): readonly Comment[] {
    this.#comments ??= attachComments(this.document, this.nodes);
    return this.#comments[side].get(id) ?? [];
  }
}

export class NodeSource implements Origin {
  /** Its index in `TreeSource.nodes`. */
  readonly id: number;
  readonly kind: NodeKind;
  readonly start: number;
  readonly end: number;
  lastChild: NodeSource | undefined = undefined;
  readonly #owner: TreeSource;
  readonly #run: Run;
  #previousSibling: NodeSource | undefined;
  #byField: Map<string | undefined, SourcePart[]> | undefined = undefined;

  /** `node` and `parent` are as they were parsed. */
  constructor(
    owner: TreeSource,
    readonly node: Node,
    readonly parent: NodeSource | undefined,
    cursor: RecordCursor,
  ) {
    this.id = owner.nodes.length;
    this.kind = cursor.kind;
    this.start = cursor.start;
    this.end = cursor.end;
    this.#owner = owner;
    this.#run = cursor.run;
    this.#previousSibling = parent?.lastChild;
    if (parent) parent.lastChild = this;
  }

  /** The text, with `slice`, `locate` and `length`. It is the same object for all nodes of a tree. */
  get tree(): SyntaxDocument {
    return this.#owner.document;
  }

  get isRoot(): boolean {
    return this.parent === undefined;
  }

  /** Whether it is an item of a list. */
  get isItem(): boolean {
    return this.#owner.outlines.fields[this.#run.field]?.list === true;
  }

  /** Its children in the text. The root's include the brackets and comments outside its range. */
  parts(): SourcePart[] {
    const ids: number[] = [];
    for (let child = this.lastChild; child; child = child.#previousSibling) ids.push(child.id);
    const parts: SourcePart[] = [];
    const cursor = new RecordCursor(this.tree, this.#owner.outlines, this.#run, this.start);
    for (let hasPart = cursor.firstChild(); hasPart; hasPart = cursor.nextSibling()) {
      const { type, name, field, start, end } = cursor;
      parts.push({
        type,
        name,
        field,
        start,
        end,
        id: type === "node" ? (ids.pop() as number) : -1,
      });
    }
    return parts;
  }

  locate(offset: number): { line: number; column: number } {
    const { line, column } = this.tree.locate(offset);
    return { line, column };
  }

  rangesOf(field: string): readonly SourceRange[] {
    if (!this.#byField) {
      this.#byField = new Map();
      for (const part of this.parts()) {
        const parts = this.#byField.get(part.field) ?? [];
        parts.push(part);
        this.#byField.set(part.field, parts);
      }
    }
    return this.#byField.get(field) ?? [];
  }

  comments(side: "leading" | "trailing"): readonly Comment[] {
    return this.#owner.commentsOf(this.id, side);
  }
}
