/** Makes nodes of plain data, from the leaves up, through their classes' checking constructors. */

import { encodeLatin1, listOf, quote } from "@shiftwork/runtime";
import type { NodeFactory } from "../building/node-factory.ts";
import { publicValue, storedValue } from "./attributes.ts";
import { describe, wrongType } from "./checks.ts";
import { linkComments } from "./comments.ts";
import { construct } from "./copying.ts";
import { describeClass, describeList } from "./fields.ts";
import type { Node } from "./node.ts";
import { checkChild, checkItem } from "./node-list.ts";
import {
  ANY_NODE,
  type AttributeSlot,
  type ChildSlot,
  type ClassDescriptor,
  isNode,
  LIST_NAME,
  type Stored,
} from "./storage.ts";
import type { NodeJSON, Notes } from "./to-json.ts";

/** Data that has not been checked yet. */
type Data = Record<string, unknown> & { [Name in keyof Notes]?: unknown };

/** Reads one node. It yields the data of each child with the way to it, and is sent back the child. */
type Reading = Generator<[step: string, data: unknown, slot: ChildSlot], Stored, Stored>;

const NOTES = ["kind", "$start", "$end", "$lists", "$texts", "$insertions", "$comments"];
const INSERTION = { terminal: "string", offset: "offset" } as const;
const COMMENT = { rule: "string", text: "string", start: "offset", end: "offset" } as const;

/** The most steps of a path that an error shows. */
const SHOWN_STEPS = 12;

/**
 * Reads what `toJSON` gave, as nodes of the factory's classes. For data that is no such tree, it
 * throws a `TypeError` that has the path to the fault.
 */
export function fromJSON<N extends Node>(data: unknown, factory: NodeFactory<N>): N {
  if (typeof factory?.classOf !== "function") {
    throw new TypeError("`fromJSON` needs a factory, such as `nodeFactory(tables)`");
  }
  if (typeof data === "string") {
    throw new TypeError("`fromJSON` takes data, not text; call `JSON.parse` first");
  }
  return new DataReader(factory, data).read() as Node as N;
}

class DataReader {
  readonly #factory: NodeFactory;
  readonly #root: unknown;
  /** The data of the nodes that are being read. */
  readonly #open = new Set<Data>();
  readonly #usedParts = new Set<unknown>();
  #hasComments = false;

  constructor(factory: NodeFactory, root: unknown) {
    this.#factory = factory;
    this.#root = root;
  }

  read(): Stored {
    const readings = [this.#node(this.#root, undefined)];
    const path: string[] = [];
    let node: Stored | undefined;
    try {
      while (readings.length > 0) {
        const { done, value } = readings[readings.length - 1].next(node as Stored);
        if (done) {
          node = value;
          readings.pop();
          path.pop();
        } else {
          path.push(value[0]);
          readings.push(this.#node(value[1], value[2]));
        }
      }
    } catch (cause) {
      // The checks say what is wrong, and so may a hand-written constructor; the place is added.
      const where = (path.length > SHOWN_STEPS ? "…" : "") + path.slice(-SHOWN_STEPS).join("");
      const reason = cause instanceof Error ? cause.message : String(cause);
      throw new TypeError(`data${where}: ${reason}`, { cause });
    }
    if (this.#hasComments) linkComments(node as Stored);
    return node as Stored;
  }

  *#node(given: unknown, place: ChildSlot | undefined): Reading {
    const data = this.#resolve(recordOf(given, "a node's data"));
    if (this.#open.has(data)) throw new TypeError("the data contains itself");
    this.#open.add(data);
    const descriptor = this.#describe(data, place);
    const texts = recordOf(data.$texts ?? {}, "`$texts`");
    const fields: unknown[] = [];
    for (const slot of descriptor.slots) {
      const value = slot.optional ? (data[slot.property] ?? null) : data[slot.property];
      if (value === undefined) {
        throw new TypeError(`${quote(descriptor.name)} lacks ${quote(slot.property)}`);
      }
      if (slot.role === "attribute") {
        fields.push(attributeOf(descriptor, slot, value, texts[slot.property]));
      } else if (value !== null && slot.list) {
        fields.push(yield* listOfNodes(descriptor, slot, value, data));
      } else {
        const child = value === null ? null : yield [`.${slot.property}`, value, slot];
        fields.push(checkChild(descriptor, slot, child));
      }
    }
    const node = construct(descriptor, fields, true);
    setRange(node, data.$start, data.$end);
    if (data.$insertions !== undefined) node.$insertions = notesOf(data, "$insertions", INSERTION);
    if (data.$comments !== undefined) node.$comments = notesOf(data, "$comments", COMMENT);
    this.#hasComments ||= data.$comments !== undefined;
    this.#open.delete(data);
    return node;
  }

  /** A part may be used only once, or a little data could stand for a huge tree. */
  #resolve(data: Data): Data {
    const { $part: index } = data;
    if (index === undefined) return data;
    const { $parts: parts } = this.#root as Data;
    if (!Array.isArray(parts) || !isOffset(index) || index >= parts.length) {
      throw new TypeError("`$part` is no index into the root's `$parts`");
    }
    if (this.#usedParts.has(index)) throw new TypeError(`part ${index} is used twice`);
    this.#usedParts.add(index);
    return recordOf(parts[index], `part ${index}`);
  }

  #describe(data: Data, place: ChildSlot | undefined): ClassDescriptor {
    const { kind } = data as NodeJSON;
    if (typeof kind !== "string") {
      throw new TypeError(`\`kind\` must be a string, not ${describe(kind)}`);
    }
    const nodeClass = this.#factory.classOf(kind);
    const isList = kind === LIST_NAME && !place;
    if (!nodeClass && !isList) throw new TypeError(`there is no node ${quote(kind)}`);
    const descriptor = nodeClass ? describeClass(nodeClass) : describeList(ANY_NODE);
    const properties = descriptor.slots.map((slot) => slot.property);
    for (const key of Object.keys(data)) {
      if (properties.includes(key) || NOTES.includes(key) || (key === "$parts" && !place)) continue;
      const known = listOf(properties.map(quote), "and") || "none";
      throw new TypeError(`${quote(kind)} has no field ${quote(key)}; it has ${known}`);
    }
    return descriptor;
  }
}

/** Gives a composite node's items, or the list node for a flat node's slot. */
function* listOfNodes(
  descriptor: ClassDescriptor,
  slot: ChildSlot,
  value: unknown,
  data: Data,
): Generator<[string, unknown, ChildSlot], Stored | Stored[], Stored> {
  if (!Array.isArray(value)) throw wrongType(descriptor, slot, "an array", value);
  const items: Stored[] = [];
  for (const [index, item] of value.entries()) {
    items.push(checkItem(descriptor, slot, yield [`.${slot.property}[${index}]`, item, slot]));
  }
  if (slot.role === "items") return items;
  const list = construct(describeList(slot.type), [items], false);
  const range = recordOf(recordOf(data.$lists ?? {}, "`$lists`")[slot.property] ?? {}, "a range");
  setRange(list, range.start, range.end);
  return list;
}

/** What to store. A `text` counts only if it still stands for the value, which may have been edited. */
function attributeOf(
  descriptor: ClassDescriptor,
  slot: AttributeSlot,
  value: unknown,
  text: unknown,
): unknown {
  if (slot.bytes) {
    return storedValue(
      descriptor,
      slot,
      Array.isArray(value) ? value.map(bytesIn) : bytesIn(value),
    );
  }
  if (text === undefined) return storedValue(descriptor, slot, value);
  const texts: unknown[] = [text].flat();
  if (Array.isArray(text) !== slot.list || texts.some((each) => typeof each !== "string")) {
    const wanted = slot.list ? "an array of strings" : "a string";
    throw new TypeError(`the text of ${quote(slot.property)} must be ${wanted}`);
  }
  const items = slot.token ? texts : texts.map(Number);
  const field = slot.list ? items : items[0];
  const isCurrent = JSON.stringify(publicValue(slot, field)) === JSON.stringify(value);
  return isCurrent ? field : storedValue(descriptor, slot, value);
}

function bytesIn(data: unknown): unknown {
  const text = (data as Data | null)?.$bytes;
  return typeof text === "string" ? encodeLatin1(text) : data;
}

function setRange(node: Stored, start: unknown, end: unknown): void {
  if (start === undefined && end === undefined) return;
  if (!isOffset(start) || !isOffset(end)) {
    throw new TypeError("a range's start and end must be whole numbers of at least 0");
  }
  if (end < start) throw new TypeError("the range ends before it starts");
  node.$start = start;
  node.$end = end;
}

type NoteTypes = Readonly<Record<string, "string" | "offset">>;
type Note<Types> = { [Key in keyof Types]: Types[Key] extends "string" ? string : number };

/** Checks and copies a node's insertions or comments. */
function notesOf<Types extends NoteTypes>(
  data: Data,
  name: keyof Notes,
  types: Types,
): readonly Note<Types>[] {
  const notes = data[name];
  if (!Array.isArray(notes)) throw new TypeError(`${quote(name)} must be an array`);
  const copy = (note: Data | undefined): Note<Types> => {
    const entries = Object.entries(types).map(([key, type]) => {
      const value = note?.[key];
      if (type === "offset" ? isOffset(value) : typeof value === type) return [key, value];
      const wanted = type === "offset" ? "an offset" : "a string";
      throw new TypeError(`each of ${quote(name)} needs ${wanted} as its ${quote(key)}`);
    });
    return Object.fromEntries(entries);
  };
  return Object.freeze(Array.from(notes, copy));
}

function recordOf(value: unknown, what: string): Data {
  const isRecord = typeof value === "object" && value !== null && !Array.isArray(value);
  if (isRecord && !isNode(value)) return value as Data;
  throw new TypeError(`${what} must be a plain object, not ${describe(value)}`);
}

function isOffset(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}
