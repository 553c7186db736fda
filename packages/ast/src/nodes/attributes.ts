/** A node's attributes: its values that are no nodes. */

import { listOf, quote } from "@shiftwork/runtime";
import { checkIndex, wrongType } from "./checks.ts";
import { write } from "./journal.ts";
import {
  type AttributeSlot,
  type AttributeValue,
  type ClassDescriptor,
  descriptorOf,
  isBytes,
  type Scalar,
  type Stored,
} from "./storage.ts";

/** A node's attributes by position: a live view, of fixed size. */
export interface AttributeList extends Iterable<AttributeValue> {
  readonly size: number;
  /** Throws a `RangeError` for a bad index. */
  get(index: number): AttributeValue;
  /** Returns the old value. Throws a `TypeError` for a value of the wrong type. */
  set(index: number, value: AttributeValue): AttributeValue;
}

/** A node's attributes by name: a live view, of fixed size. An unknown name is a `RangeError`. */
export interface AttributeMap extends Iterable<[name: string, value: AttributeValue]> {
  readonly size: number;
  has(name: string): boolean;
  keys(): string[];
  get(name: string): AttributeValue;
  /** As `get`, but a token that is read as a number or a boolean gives its text. */
  getRaw(name: string): AttributeValue;
  /** Returns the old value. Throws a `TypeError` for a value of the wrong type. */
  set(name: string, value: AttributeValue): AttributeValue;
}

/** Text that reads back as `value`, which `String` does not give for `-0`. */
export function scalarText(value: Scalar): string {
  return Object.is(value, -0) ? "-0" : String(value);
}

/** A value as it would stand in a program. */
export function literalOf(value: unknown): string {
  if (isBytes(value)) return `new Uint8Array([${value.join(", ")}])`;
  return typeof value === "string" ? JSON.stringify(value) : scalarText(value as Scalar);
}

/** What a user sees of a stored value. */
export function publicValue({ token, type }: AttributeSlot, value: unknown): AttributeValue {
  if (!token || type === "string" || value === null) return value as AttributeValue;
  const read = (text: string): Scalar => (type === "number" ? readNumber(text) : isTrue(text));
  return Array.isArray(value) ? Object.freeze(value.map(read)) : read(value as string);
}

function isTrue(text: string): boolean {
  return text.toLowerCase() === "true";
}

/** Takes Java's separators and suffixes too, since the annotations are Java's. */
function readNumber(text: string): number {
  const value = Number(text);
  return Number.isNaN(value) ? Number(text.replace(/\B_|(?<=[\d.])[dfl]$/gi, "")) : value;
}

/** What is stored of a value that a user gives, if it has the right type. */
export function storedValue(
  descriptor: ClassDescriptor,
  slot: AttributeSlot,
  value: unknown,
): AttributeValue {
  const store = (item: unknown): Scalar | Uint8Array => {
    if (slot.bytes && isBytes(item)) return new Uint8Array(item);
    if (slot.bytes === "always") throw wrongType(descriptor, slot, "a Uint8Array", item);
    if (typeof item !== slot.type) throw wrongType(descriptor, slot, `a ${slot.type}`, item);
    if (slot.values && !slot.values.includes(item as string)) {
      throw wrongType(descriptor, slot, listOf(slot.values.map(quote)), item);
    }
    return slot.token ? scalarText(item as Scalar) : (item as Scalar);
  };
  if (value === null && slot.optional) return null;
  if (!slot.list) return store(value) as Scalar;
  if (!Array.isArray(value)) throw wrongType(descriptor, slot, `an array of ${slot.type}s`, value);
  return Object.freeze(Array.from(value, store) as Scalar[]);
}

/** Whether a token of fixed text has another, as one can that was supplied or reclassified. */
export function isOtherText({ token, values }: AttributeSlot, value: unknown): boolean {
  if (!token || !values || value === null) return false;
  if (!Array.isArray(value)) return !values.includes(value as string);
  return value.some((text) => !values.includes(text));
}

export function readAttribute(node: Stored, slot: AttributeSlot): AttributeValue {
  return publicValue(slot, node[slot.key]);
}

export function writeAttribute(node: Stored, slot: AttributeSlot, value: unknown): AttributeValue {
  const old = readAttribute(node, slot);
  write(node, slot.key, storedValue(descriptorOf(node), slot, value));
  return old;
}

abstract class AttributeView<Key> {
  protected readonly node: Stored;
  protected readonly slots: readonly AttributeSlot[];

  constructor(node: Stored) {
    this.node = node;
    this.slots = descriptorOf(node).attributes;
  }

  protected abstract slot(key: Key): AttributeSlot;

  get size(): number {
    return this.slots.length;
  }

  get(key: Key): AttributeValue {
    return readAttribute(this.node, this.slot(key));
  }

  set(key: Key, value: AttributeValue): AttributeValue {
    return writeAttribute(this.node, this.slot(key), value);
  }
}

export class AttributeListView extends AttributeView<number> implements AttributeList {
  protected slot(index: number): AttributeSlot {
    checkIndex(index, this.size);
    return this.slots[index];
  }

  *[Symbol.iterator](): Iterator<AttributeValue> {
    for (const slot of this.slots) yield readAttribute(this.node, slot);
  }
}

export class AttributeMapView extends AttributeView<string> implements AttributeMap {
  protected slot(name: string): AttributeSlot {
    const slot = this.slots.find((each) => each.name === name);
    if (slot) return slot;
    const known = listOf(this.keys().map(quote), "and") || "none";
    const owner = quote(this.node.kind);
    throw new RangeError(`${owner} has no attribute ${quote(String(name))}; it has ${known}`);
  }

  has(name: string): boolean {
    return this.keys().includes(name);
  }

  keys(): string[] {
    return this.slots.map((slot) => slot.name);
  }

  getRaw(name: string): AttributeValue {
    return this.node[this.slot(name).key] as AttributeValue;
  }

  *[Symbol.iterator](): Iterator<[string, AttributeValue]> {
    for (const slot of this.slots) yield [slot.name, readAttribute(this.node, slot)];
  }
}
