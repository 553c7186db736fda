import { decodeText } from "@shiftwork/encodings";
import { type Input, ParseError } from "@shiftwork/runtime";
import type { NodeFactory } from "../building/node-factory.ts";
import type { Node } from "../nodes/node.ts";
import { readElements } from "./element-reader.ts";
import { TreeReader } from "./tree-reader.ts";
import { refusing, XmlError } from "./xml-error.ts";

/** The options of `fromXML`. */
export interface FromXmlOptions {
  /** The XML's name, for messages. */
  readonly file?: string;
  /** The most characters or bytes of XML. The default is 2²⁷. */
  readonly maxLength?: number;
}

/**
 * Reads a tree that `toXML` wrote, as nodes of the factory's classes. Bytes are decoded as their
 * byte order mark or their declaration says. Throws an `XmlError` for XML that is not such a tree.
 */
export function fromXML<N extends Node>(
  xml: Input,
  factory: NodeFactory<N>,
  { file, maxLength = 2 ** 27 }: FromXmlOptions = {},
): N {
  if (typeof xml !== "string" && !ArrayBuffer.isView(xml)) {
    throw new TypeError("the XML must be a string or a Uint8Array");
  }
  if (typeof factory?.classOf !== "function") {
    throw new TypeError("`fromXML` needs a factory, such as `nodeFactory(tables)`");
  }
  if (maxLength === null || !(maxLength >= 0)) {
    throw new RangeError(`\`maxLength\` must be a number of at least 0, not ${maxLength}`);
  }
  if (xml.length > maxLength) {
    const reason = `the XML has a length of ${xml.length}, over the limit of ${maxLength}`;
    throw new XmlError(`${reason}; raise \`maxLength\``, { offset: 0, line: 1, column: 1 }, file);
  }
  const text = typeof xml === "string" ? xml.replace(/^\ufeff/, "") : decode(xml, file);
  const refuse = refusing(text, file);
  const reader = new TreeReader(factory, refuse);
  readElements(text, reader, refuse);
  return reader.tree() as Node as N;
}

function decode(bytes: Uint8Array, file: string | undefined): string {
  try {
    return decodeText(bytes);
  } catch (error) {
    throw error instanceof ParseError ? new XmlError(error.reason, error, file) : error;
  }
}
