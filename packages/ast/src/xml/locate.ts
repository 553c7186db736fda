import type { Node } from "../nodes/node.ts";
import { descriptorOf, type Stored, stored } from "../nodes/storage.ts";
import { AttributeReader } from "./attribute-reader.ts";
import { readElements } from "./element-reader.ts";
import { COMMENT_ELEMENT, FIELD_ATTRIBUTE, INSERTION_ELEMENT } from "./format.ts";
import { refusing } from "./xml-error.ts";

/**
 * Throws an `XmlError` at the element of `xml` from which `fromXML` made `node`. Nodes do not keep
 * that place, so the XML is read again, along the way from the root to the node.
 */
export function refuseElement(xml: string, node: Node, reason: string, file?: string): never {
  const path = [stored(node)];
  for (let above = path[0].$parent; above; above = above.$parent) path.push(above);
  path.reverse();
  const refuse = refusing(xml, file);
  let place = 0;
  let depth = 0;
  /** How many elements of the path have been found, and how many children the last has had. */
  let found = 0;
  let children = 0;
  const isNext = (field: () => string): boolean => {
    const parent = path[found - 1];
    const { items, children: slots } = descriptorOf(parent);
    if (items) return (parent[items.key] as Stored[])[children++] === path[found];
    return slots.some(({ name, key }) => parent[key] === path[found] && name === field());
  };
  readElements(
    xml,
    {
      open(element) {
        const isNote = element.name === COMMENT_ELEMENT || element.name === INSERTION_ELEMENT;
        if (depth++ !== found || found === path.length || isNote) return;
        const field = (): string => new AttributeReader(element, refuse).text(FIELD_ATTRIBUTE);
        if (found > 0 && !isNext(field)) return;
        place = element.offset;
        found++;
        children = 0;
      },
      close: () => void depth--,
    },
    refuse,
  );
  return refuse(place, reason);
}
