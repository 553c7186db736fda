/** The one walk that decides what a tree's XML holds, whether that becomes text or a document. */

import { isOtherText } from "../nodes/attributes.ts";
import { commentsOf } from "../nodes/comments.ts";
import { Cursor } from "../nodes/cursor.ts";
import type { Node } from "../nodes/node.ts";
import {
  type ClassDescriptor,
  descriptorOf,
  isNode,
  NOWHERE,
  type Scalar,
  type Stored,
} from "../nodes/storage.ts";
import {
  COMMENT_ELEMENT,
  END_ATTRIBUTE,
  elementName,
  escapeList,
  escapeScalar,
  escapeValue,
  FIELD_ATTRIBUTE,
  FORMAT_ATTRIBUTE,
  INSERTION_ELEMENT,
  OTHER_TEXT_ATTRIBUTE,
  START_ATTRIBUTE,
  XML_FORMAT,
  xmlName,
} from "./format.ts";

/** What to put in the XML. */
export interface DocumentOptions {
  /** Writes each node's range, as `sw-start` and `sw-end`. */
  readonly ranges?: boolean;
}

/** Gets valid XML names, and values that have only XML's characters. */
export interface ElementSink {
  open(name: string): void;
  attribute(name: string, value: string): void;
  close(name: string): void;
}

interface XmlNames {
  readonly element: string;
  readonly attributes: readonly string[];
}

const namesByClass = /* @__PURE__ */ new WeakMap<ClassDescriptor, XmlNames>();

export function xmlNamesOf(descriptor: ClassDescriptor): XmlNames {
  let names = namesByClass.get(descriptor);
  if (!names) {
    const attributes = descriptor.attributes.map((slot) => xmlName(slot.name));
    names = { element: elementName(descriptor.name), attributes };
    namesByClass.set(descriptor, names);
  }
  return names;
}

export class XmlWalk {
  readonly #cursor: Cursor;
  readonly #sink: ElementSink;
  readonly #ranges: boolean;
  /** The rest of the steps that close the current node, if it has insertions or comments. */
  #closing: Iterator<void> | undefined;

  constructor(root: Node, sink: ElementSink, options: DocumentOptions) {
    if (!isNode(root)) throw new TypeError("only a node can be written as XML");
    this.#cursor = new Cursor(root);
    this.#sink = sink;
    this.#ranges = options.ranges ?? false;
  }

  /** Opens, closes or writes one element. False once the root has been closed. */
  step(): boolean {
    const cursor = this.#cursor;
    if (this.#closing) {
      if (this.#closing.next().done) this.#closing = undefined;
      return true;
    }
    if (!cursor.advance()) return false;
    const { node } = cursor;
    const descriptor = descriptorOf(node);
    const names = xmlNamesOf(descriptor);
    if (cursor.entering) this.#open(node, descriptor, names);
    else this.#close(node, names);
    return true;
  }

  #open(node: Stored, { attributes }: ClassDescriptor, names: XmlNames): void {
    const sink = this.#sink;
    const { slot, depth } = this.#cursor;
    sink.open(names.element);
    if (depth === 0) sink.attribute(FORMAT_ATTRIBUTE, XML_FORMAT);
    if (slot) sink.attribute(FIELD_ATTRIBUTE, escapeValue(slot.name));
    let hasOtherText = false;
    for (let index = 0; index < attributes.length; index++) {
      const value = node[attributes[index].key];
      if (value !== null) sink.attribute(names.attributes[index], attributeText(value));
      hasOtherText ||= isOtherText(attributes[index], value);
    }
    if (hasOtherText) sink.attribute(OTHER_TEXT_ATTRIBUTE, "true");
    if (this.#ranges && node.$start !== NOWHERE) {
      sink.attribute(START_ATTRIBUTE, String(node.$start));
      sink.attribute(END_ATTRIBUTE, String(node.$end));
    }
  }

  #close(node: Stored, { element }: XmlNames): void {
    const comments = this.#cursor.depth === 0 ? commentsOf(node) : node.$comments;
    if (node.$insertions || comments)
      this.#closing = this.#closeWithNotes(element, node.$insertions, comments);
    else this.#sink.close(element);
  }

  /**
   * Insertions and comments come last, so that they do not shift the positions of the children in a
   * query. Each takes a step of its own, so that a chunk of text can end after any of them.
   */
  *#closeWithNotes(
    element: string,
    insertions: readonly object[] = [],
    comments: readonly object[] = [],
  ): Iterator<void> {
    for (const insertion of insertions) yield this.#note(INSERTION_ELEMENT, insertion);
    for (const comment of comments) yield this.#note(COMMENT_ELEMENT, comment);
    this.#sink.close(element);
  }

  #note(element: string, note: object): void {
    this.#sink.open(element);
    for (const [name, value] of Object.entries(note)) {
      this.#sink.attribute(name, attributeText(value));
    }
    this.#sink.close(element);
  }
}

function attributeText(value: unknown): string {
  return Array.isArray(value) ? escapeList(value) : escapeScalar(value as Scalar);
}
