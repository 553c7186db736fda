import { decodeLatin1, decodeUtf8 } from "@shiftwork/runtime";
import type { NodeField, NodeKind, TreeSchema } from "@shiftwork/tree-schema";
import { isBytes, isNode, LIST_NAME, type Stored } from "../nodes/storage.ts";
import type { Goal } from "./search.ts";

/** The sort of a value. `anything` is for a symbol whose value is not kept. */
export type Head = NodeKind | "list" | "text" | "anything" | boolean | null;

/** Most subjects have a few goals. One that fits nowhere may get thousands, which need an index. */
const MOST_UNINDEXED_GOALS = 16;

/**
 * A value that a symbol must give: a node, a list, a token's text, a flag or `null`. Each value of a
 * tree has one subject, made when first needed, so the search can keep its results there.
 */
export class Subject {
  readonly goals: Goal[] = [];
  /** For a text: whether a terminal that it was tried for matches it. */
  isSpelled: boolean | undefined = undefined;
  /** For a text that the tree has as bytes. */
  byteLength: number | undefined = undefined;
  #goalsByCell: Map<number, Goal[]> | undefined = undefined;
  #members: readonly Subject[] | undefined = undefined;
  #length: number | undefined = undefined;
  #allButLast: Subject | undefined = undefined;
  #reversed: Subject | undefined = undefined;

  private constructor(
    private readonly schema: TreeSchema,
    readonly head: Head,
    readonly value: unknown,
    /** The field that it stands in, itself or as an item. */
    readonly field?: NodeField,
    /** The node that has the field. */
    readonly owner?: Subject,
    readonly isItem = false,
  ) {}

  static anything(schema: TreeSchema): Subject {
    return new Subject(schema, "anything", undefined);
  }

  static of(
    schema: TreeSchema,
    value: unknown,
    field?: NodeField,
    owner?: Subject,
    isItem = false,
  ): Subject {
    if (isBytes(value)) {
      const text = schema.isLatin1 ? decodeLatin1(value, 0, value.length) : decodeUtf8(value);
      const subject = new Subject(schema, "text", text, field, owner, isItem);
      subject.byteLength = value.length;
      return subject;
    }
    if (!isNode(value)) {
      const head = Array.isArray(value) ? "list" : typeof value === "string" ? "text" : value;
      return new Subject(schema, head as Head, value, field, owner, isItem);
    }
    // No production builds a list's holder, or the wrapper of an item that is a list or an option.
    if (value.kind === LIST_NAME) return Subject.of(schema, value.$0, field, owner, isItem);
    if (field?.itemKind)
      return Subject.of(schema, value.$0, field.itemKind.fields[0], owner, isItem);
    const kind = schema.kinds.get(value.kind) as NodeKind;
    return new Subject(schema, kind, value, field, owner, isItem);
  }

  /** Some goals, among which are all whose state and follower add up to `cell`. */
  goalsAt(cell: number): readonly Goal[] {
    return this.#goalsByCell ? (this.#goalsByCell.get(cell) ?? []) : this.goals;
  }

  addGoal(goal: Goal): void {
    if (this.goals.push(goal) <= MOST_UNINDEXED_GOALS) return;
    const added = this.#goalsByCell ? [goal] : this.goals;
    this.#goalsByCell ??= new Map();
    for (const each of added) {
      const cell = each.state + each.follower;
      const others = this.#goalsByCell.get(cell);
      if (others) others.push(each);
      else this.#goalsByCell.set(cell, [each]);
    }
  }

  get node(): Stored | undefined {
    return isNode(this.value) ? this.value : undefined;
  }

  /** A node's fields or a list's items. Only the first `length` belong to this subject. */
  get members(): readonly Subject[] {
    if (this.#members) return this.#members;
    const { schema, head, node, value, field } = this;
    this.#members = node
      ? (head as NodeKind).fields.map((each, index) =>
          Subject.of(schema, node[`$${index}`], each, this),
        )
      : Array.isArray(value)
        ? value.map((item) => Subject.of(schema, item, field, this.owner, true))
        : [];
    return this.#members;
  }

  get length(): number {
    return this.#length ?? this.members.length;
  }

  get allButLast(): Subject {
    this.#allButLast ??= this.#listOf(this.members, this.length - 1);
    return this.#allButLast;
  }

  get reversed(): Subject {
    this.#reversed ??= this.#listOf(this.members.slice(0, this.length).reverse(), this.length);
    return this.#reversed;
  }

  #listOf(members: readonly Subject[], length: number): Subject {
    const list = new Subject(this.schema, "list", undefined, this.field, this.owner);
    list.#members = members;
    list.#length = length;
    return list;
  }
}
