import type { Node } from "../nodes/node.ts";
import { type DocumentOptions, type ElementSink, XmlWalk } from "./xml-walk.ts";

/** How to write XML as text. */
export interface XmlOptions extends DocumentOptions {
  /** One level of indentation: by default two spaces. With `""` there are no line ends either. */
  readonly indent?: string;
}

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';
const CHUNK_LENGTH = 16_384;

/** The code of `>`, the highest character that needs a reference. */
const LAST_MARKUP = 0x3e;

/** Deeper elements are indented no further, so that the size stays linear in the tree's. */
const DEEPEST_INDENT = 32;

/** A tree as an XML document, from which `fromXML` makes an equal tree. */
export function toXML(node: Node, options: XmlOptions = {}): string {
  return [...toXMLChunks(node, options)].join("");
}

/** The same text as `toXML` gives, a piece at a time. Each piece can be encoded on its own. */
export function* toXMLChunks(node: Node, options: XmlOptions = {}): IterableIterator<string> {
  const writer = new TextWriter(options.indent ?? "  ");
  for (const walk = new XmlWalk(node, writer, options); walk.step(); ) {
    if (writer.text.length >= CHUNK_LENGTH) yield writer.take();
  }
  yield writer.take() + writer.margins[0];
}

class TextWriter implements ElementSink {
  text = DECLARATION;
  /** By depth: a line end and the indentation. */
  readonly margins: readonly string[];
  #depth = 0;
  #inStartTag = false;

  constructor(indent: string) {
    if (!/^[ \t]*$/.test(indent)) throw new RangeError("`indent` must be spaces or tabs");
    const margin = (_: unknown, depth: number): string => indent && `\n${indent.repeat(depth)}`;
    this.margins = Array.from({ length: DEEPEST_INDENT + 1 }, margin);
  }

  take(): string {
    const { text } = this;
    this.text = "";
    // Reading a character makes the engine copy the pieces into one string while they are young.
    text.charCodeAt(0);
    return text;
  }

  open(name: string): void {
    const margin = this.margins[Math.min(this.#depth++, DEEPEST_INDENT)];
    this.text += `${this.#inStartTag ? ">" : ""}${margin}<${name}`;
    this.#inStartTag = true;
  }

  attribute(name: string, value: string): void {
    this.text += ` ${name}="${withReferences(value)}"`;
  }

  close(name: string): void {
    const margin = this.margins[Math.min(--this.#depth, DEEPEST_INDENT)];
    this.text += this.#inStartTag ? "/>" : `${margin}</${name}>`;
    this.#inStartTag = false;
  }
}

/** A loop, since `replace` with a callback would take longer than all the rest of the writing. */
function withReferences(value: string): string {
  let written = "";
  let from = 0;
  for (let index = 0; index < value.length; index++) {
    const reference =
      value.charCodeAt(index) <= LAST_MARKUP ? referenceFor(value[index]) : undefined;
    if (reference === undefined) continue;
    written += value.slice(from, index) + reference;
    from = index + 1;
  }
  return written + value.slice(from);
}

function referenceFor(character: string): string | undefined {
  switch (character) {
    case '"':
      return "&quot;";
    case "&":
      return "&amp;";
    case "<":
      return "&lt;";
    case ">":
      return "&gt;";
    case "\t":
    case "\n":
    case "\r":
      return `&#${character.charCodeAt(0)};`;
    default:
      return undefined;
  }
}
