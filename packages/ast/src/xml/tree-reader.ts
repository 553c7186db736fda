/** Makes nodes of elements, from the leaves up, through their classes' checking constructors. */

import { type Insertion, listOf, quote } from "@shiftwork/runtime";
import type { NodeFactory } from "../building/node-factory.ts";
import { linkComments } from "../nodes/comments.ts";
import { construct } from "../nodes/copying.ts";
import { describeClass, describeList } from "../nodes/fields.ts";
import type { Comment } from "../nodes/node.ts";
import { checkChild, checkItem } from "../nodes/node-list.ts";
import {
  ANY_NODE,
  type ChildSlot,
  type ClassDescriptor,
  NOWHERE,
  type Stored,
} from "../nodes/storage.ts";
import { AttributeReader } from "./attribute-reader.ts";
import type { Element, ElementHandler } from "./element-reader.ts";
import {
  COMMENT_ELEMENT,
  END_ATTRIBUTE,
  FIELD_ATTRIBUTE,
  FORMAT_ATTRIBUTE,
  INSERTION_ELEMENT,
  LIST_ELEMENT,
  nameFromXml,
  OTHER_TEXT_ATTRIBUTE,
  START_ATTRIBUTE,
  XML_FORMAT,
} from "./format.ts";
import type { Refuse } from "./xml-error.ts";
import { xmlNamesOf } from "./xml-walk.ts";

/** A node whose element is open. */
interface Draft {
  readonly offset: number;
  readonly descriptor: ClassDescriptor;
  /** Where it goes in its parent. */
  readonly slot: ChildSlot | undefined;
  /** By slot. A child that has not come yet is `undefined`. */
  readonly fields: unknown[];
  readonly hasOtherText: boolean;
  readonly start: number;
  readonly end: number;
  insertions?: Insertion[];
  comments?: Comment[];
}

export class TreeReader implements ElementHandler {
  readonly #factory: NodeFactory;
  readonly #refuse: Refuse;
  readonly #drafts: Draft[] = [];
  /** An open element for an insertion or a comment, which may have no children. */
  #openNote: Element | undefined;
  #root: Stored | undefined;
  #hasComments = false;

  constructor(factory: NodeFactory, refuse: Refuse) {
    this.#factory = factory;
    this.#refuse = refuse;
  }

  open(element: Element): void {
    const { name, offset } = element;
    if (this.#openNote) this.#refuse(offset, `${quote(this.#openNote.name)} must be empty`);
    const attributes = new AttributeReader(element, this.#refuse);
    const parent = this.#drafts.at(-1);
    if (parent && (name === INSERTION_ELEMENT || name === COMMENT_ELEMENT)) {
      this.#openNote = element;
      this.#hasComments ||= name === COMMENT_ELEMENT;
      readNote(name, attributes, parent);
    } else {
      this.#drafts.push(this.#draft(element, attributes, parent));
    }
    attributes.finish();
  }

  close(): void {
    if (this.#openNote) {
      this.#openNote = undefined;
      return;
    }
    const draft = this.#drafts.pop() as Draft;
    const parent = this.#drafts.at(-1);
    try {
      const node = finish(draft);
      if (parent && draft.slot) place(node, draft.slot, parent);
      else this.#root = node;
    } catch (error) {
      // The checks say what is wrong, and so may a hand-written constructor; the place is added.
      this.#refuse(draft.offset, error instanceof Error ? error.message : String(error));
    }
  }

  /** The tree, once its root element has been closed. */
  tree(): Stored {
    const root = this.#root as Stored;
    if (this.#hasComments) linkComments(root);
    return root;
  }

  #draft(element: Element, attributes: AttributeReader, parent: Draft | undefined): Draft {
    const { offset } = element;
    const format = attributes.has(FORMAT_ATTRIBUTE)
      ? attributes.text(FORMAT_ATTRIBUTE)
      : XML_FORMAT;
    if (format !== XML_FORMAT) {
      const reads = `this version of shiftwork reads format ${XML_FORMAT}`;
      this.#refuse(offset, `the XML has format ${quote(format)}, but ${reads}: upgrade it`);
    }
    const slot = this.#slotOf(element, attributes, parent);
    const descriptor = this.#describeElement(element, slot);
    const names = xmlNamesOf(descriptor).attributes;
    const fields = descriptor.slots.map((each) => {
      if (each.role !== "attribute") return each.role === "items" ? [] : undefined;
      return attributes.value(names[descriptor.attributes.indexOf(each)], each);
    });
    const hasRange = attributes.has(START_ATTRIBUTE) || attributes.has(END_ATTRIBUTE);
    const start = hasRange ? attributes.offset(START_ATTRIBUTE) : NOWHERE;
    const end = hasRange ? attributes.offset(END_ATTRIBUTE) : NOWHERE;
    if (end < start) this.#refuse(offset, "the range ends before it starts");
    const hasOtherText = attributes.flag(OTHER_TEXT_ATTRIBUTE);
    return { offset, descriptor, slot, fields, hasOtherText, start, end };
  }

  #slotOf(element: Element, attributes: AttributeReader, parent?: Draft): ChildSlot | undefined {
    // An element that was cut out of a larger tree still names its field.
    if (!parent && attributes.has(FIELD_ATTRIBUTE)) attributes.text(FIELD_ATTRIBUTE);
    if (!parent || parent.descriptor.items) return parent?.descriptor.items;
    const { name, slots, children } = parent.descriptor;
    if (children.length === 0) this.#refuse(element.offset, `${quote(name)} takes no children`);
    const field = attributes.text(FIELD_ATTRIBUTE);
    const slot = children.find((each) => each.name === field);
    if (!slot) {
      const known = listOf(
        children.map((each) => quote(each.name)),
        "and",
      );
      this.#refuse(element.offset, `${quote(name)} has no child ${quote(field)}; it has ${known}`);
    }
    if (parent.fields[slots.indexOf(slot)] !== undefined) {
      this.#refuse(element.offset, `${quote(name)} has a second child ${quote(field)}`);
    }
    return slot;
  }

  #describeElement({ name, offset }: Element, slot: ChildSlot | undefined): ClassDescriptor {
    if (name === LIST_ELEMENT) return describeList(slot?.type ?? ANY_NODE);
    const nodeClass = this.#factory.classOf(nameFromXml(name));
    return nodeClass
      ? describeClass(nodeClass)
      : this.#refuse(offset, `unknown element ${quote(name)}`);
  }
}

function readNote(name: string, attributes: AttributeReader, draft: Draft): void {
  if (name === INSERTION_ELEMENT) {
    draft.insertions ??= [];
    draft.insertions.push({
      terminal: attributes.text("terminal"),
      offset: attributes.offset("offset"),
    });
  } else {
    draft.comments ??= [];
    draft.comments.push({
      rule: attributes.text("rule"),
      text: attributes.text("text"),
      start: attributes.offset("start"),
      end: attributes.offset("end"),
    });
  }
}

function finish({
  descriptor,
  fields,
  hasOtherText,
  start,
  end,
  insertions,
  comments,
}: Draft): Stored {
  descriptor.slots.forEach(({ name, optional }, index) => {
    if (fields[index] !== undefined) return;
    if (!optional) throw new TypeError(`${quote(descriptor.name)} lacks the child ${quote(name)}`);
    fields[index] = null;
  });
  const node = construct(descriptor, fields, hasOtherText);
  node.$start = start;
  node.$end = end;
  if (insertions) node.$insertions = Object.freeze(insertions);
  if (comments) node.$comments = Object.freeze(comments);
  return node;
}

/** The parent's constructor checks again, but by then the child's place is no longer known. */
function place(node: Stored, slot: ChildSlot, { descriptor, fields }: Draft): void {
  const index = descriptor.slots.indexOf(slot);
  if (slot.role === "items") (fields[index] as Stored[]).push(checkItem(descriptor, slot, node));
  else fields[index] = checkChild(descriptor, slot, node);
}
