import { create } from "xmlbuilder2";
import type { Node } from "../nodes/node.ts";
import { type DocumentOptions, type ElementSink, XmlWalk } from "./xml-walk.ts";

const DEEPEST = 2500;

/**
 * A tree as an xmlbuilder2 document, to query or to embed in another. That library recurses, so a
 * tree of over 2,500 levels is a `RangeError`; `toXML` takes any depth, and is far quicker.
 */
export function toDocument(node: Node, options: DocumentOptions = {}): ReturnType<typeof create> {
  const document = create({ version: "1.0", encoding: "UTF-8" });
  let element = document;
  let depth = 0;
  const sink: ElementSink = {
    open(name) {
      if (++depth > DEEPEST) {
        throw new RangeError(`a document cannot be over ${DEEPEST} levels deep; use \`toXML\``);
      }
      element = element.ele(name);
    },
    attribute(name, value) {
      element.att(name, value);
    },
    close() {
      depth--;
      element = element.up();
    },
  };
  for (const walk = new XmlWalk(node, sink, options); walk.step(); );
  return document;
}
