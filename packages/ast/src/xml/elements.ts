/** XML text as elements, through fast-xml-parser. */

import { XMLParser } from "fast-xml-parser";
import { attributeValue, MarkupChecker } from "./well-formed.ts";
import type { Refuse } from "./xml-error.ts";

export interface Element {
  readonly name: string;
  readonly offset: number;
  readonly attributes: Map<string, string>;
}

/** The library's element: its attributes under `:@`, and its content under its name. */
type Parsed = Record<string, unknown>;

const ATTRIBUTES = ":@";

/** Keeps names such as `constructor`, which the library refuses or alters, out of its way. */
const PREFIX = "@";

/** Each element in document order, and `undefined` where the innermost open one ends. */
export function* readElements(text: string, refuse: Refuse): Generator<Element | undefined> {
  const { tags, offsets } = new MarkupChecker(text, refuse).check();
  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: PREFIX,
    // It is called twice for an empty element.
    transformTagName: (name) => (name.startsWith(PREFIX) ? name : PREFIX + name),
    parseTagValue: false,
    processEntities: false,
    trimValues: false,
    jPath: false,
    maxNestedTags: Number.POSITIVE_INFINITY,
  });
  const pending: (Parsed | undefined)[] = parser.parse(tags);
  for (let count = 0; pending.length > 0; ) {
    const parsed = pending.pop();
    if (!parsed) {
      yield undefined;
      continue;
    }
    const key = Object.keys(parsed).find((each) => each.startsWith(PREFIX));
    if (key === undefined) continue;
    const attributes = new Map<string, string>();
    for (const [name, value] of Object.entries(parsed[ATTRIBUTES] ?? {})) {
      attributes.set(name.slice(PREFIX.length), attributeValue(value));
    }
    yield { name: key.slice(PREFIX.length), offset: offsets[count++], attributes };
    pending.push(undefined);
    for (const child of (parsed[key] as Parsed[]).reverse()) pending.push(child);
  }
}
