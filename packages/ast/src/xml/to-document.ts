import { create } from "xmlbuilder2";
import type { Node } from "../nodes/node.ts";
import { type DocumentOptions, type ElementSink, XmlWalk } from "./xml-walk.ts";

/**
 * A tree as an xmlbuilder2 document, to query or to embed in another. That library recurses, and
 * overflows the stack near 4,000 levels; `toXML` does not, and is far quicker.
 */
export function toDocument(node: Node, options: DocumentOptions = {}): ReturnType<typeof create> {
  const document = create({ version: "1.0", encoding: "UTF-8" });
  let element = document;
  const sink: ElementSink = {
    open(name) {
      element = element.ele(name);
    },
    attribute(name, value) {
      element.att(name, value);
    },
    close() {
      element = element.up();
    },
  };
  for (const walk = new XmlWalk(node, sink, options); walk.step(); );
  return document;
}
