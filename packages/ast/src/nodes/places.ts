/** The places of a node and of its fields, for nodes that come from a syntax tree. */

import { quote } from "@shiftwork/runtime";
import type { SourceLocation, SourceRange } from "./node.ts";
import { descriptorOf, LIST_NAME, NOWHERE, type Stored } from "./storage.ts";

export function locationOf(node: Stored): SourceLocation | undefined {
  const origin = node.kind === LIST_NAME ? node.$parent?.$origin : node.$origin;
  // A list that was moved, or made by hand, has no place in its parent's text.
  const isWithin =
    origin && node.$start !== NOWHERE && node.$start >= origin.start && node.$end <= origin.end;
  const { start, end } = isWithin ? { start: node.$start, end: node.$end } : (node.$origin ?? {});
  if (!origin || start === undefined || end === undefined) return undefined;
  return { start: origin.locate(start), end: origin.locate(end) };
}

export function fieldRangeOf(node: Stored, field: string, index?: number): SourceRange | undefined {
  const { name, slots } = descriptorOf(node);
  const slot =
    slots.find((each) => each.name === field) ?? slots.find((each) => each.property === field);
  if (!slot) throw new RangeError(`${quote(name)} has no field ${quote(String(field))}`);
  if (index !== undefined && !slot.list)
    throw new TypeError(`the field ${quote(field)} is not a list`);
  const ranges = node.$origin?.rangesOf(slot.name);
  if (!ranges) return undefined;
  if (index !== undefined && !ranges[index]) {
    throw new RangeError(
      `the field ${quote(field)} was parsed with ${ranges.length} items, and has none at ${index}`,
    );
  }
  const first = ranges[index ?? 0];
  return first && { start: first.start, end: ranges[index ?? ranges.length - 1].end };
}
