/** A tree as an outline and as JSON, a line at a time and without recursion. */

import { Node, type NodeJSON } from "@shiftwork/ast";
import { type Insertion, quote } from "@shiftwork/runtime";
import { escapeControls, shown } from "../files/controls.ts";

/** Deeper lines are indented no further, so that the size stays linear in the tree's. */
const DEEPEST_INDENT = 40;

/** Yields lines, and a generator for each child. `yield*` would recurse as deep as the tree. */
type Lines = Generator<string | Lines>;

function* flatten(lines: Lines): Generator<string> {
  for (const open = [lines]; open.length > 0; ) {
    const { done, value } = open[open.length - 1].next();
    if (done) open.pop();
    else if (typeof value === "string") yield value;
    else open.push(value);
  }
}

function margin(depth: number): string {
  return "  ".repeat(Math.min(depth, DEEPEST_INDENT));
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** A line for each node, with its tokens; children are indented under the names of their fields. */
export function outlineOf(root: Node): Iterable<string> {
  return flatten(outline("", root.toJSON(), 0));
}

/** The same for what any rule gives, which may be a list or a text. It is indented by one level. */
export function outlineOfValue(label: string, value: unknown): Iterable<string> {
  const dataOf = (each: unknown): unknown =>
    Array.isArray(each) ? each.map(dataOf) : each instanceof Node ? each.toJSON() : each;
  const data = dataOf(value);
  return isNodeData(data) ? flatten(outline(label, data, 1)) : [`  ${label}${scalarText(data)}\n`];
}

/** A node or a list, and not the bytes of a counted token. */
function isNodeData(value: unknown): value is object {
  return isObject(value) && !("$bytes" in value) && !ArrayBuffer.isView(value);
}

function* outline(label: string, data: object, depth: number): Lines {
  const start = depth > DEEPEST_INDENT ? `${margin(depth)}[${depth}] ` : margin(depth);
  if (Array.isArray(data)) {
    yield `${start}${shown(label.trimEnd())}\n`;
    for (const item of data) {
      if (isNodeData(item)) yield outline(Array.isArray(item) ? "- " : "", item, depth + 1);
      else yield `${margin(depth + 1)}${scalarText(item)}\n`;
    }
    return;
  }
  const { kind, $insertions = [], ...fields } = data as NodeJSON;
  const entries = Object.entries(fields).filter(([, value]) => value !== null);
  const hasNodes = (value: unknown): value is object =>
    Array.isArray(value) ? value.some(isNodeData) : isNodeData(value);
  const marks = [
    ...entries.flatMap(([name, value]) => (hasNodes(value) ? [] : `${name}=${scalarText(value)}`)),
    ...($insertions as Insertion[]).map(({ terminal }) => `(inserted ${quote(terminal)})`),
  ];
  yield `${start}${shown(label + [kind, ...marks].join(" "))}\n`;
  for (const [name, value] of entries) {
    if (hasNodes(value)) yield outline(`${name}: `, value, depth + 1);
  }
}

function scalarText(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(scalarText).join(", ")}]`;
  const bytes = value instanceof Uint8Array && Buffer.from(value).toString("latin1");
  return escapeControls(JSON.stringify((value as { $bytes?: string })?.$bytes ?? (bytes || value)));
}

/**
 * What `JSON.stringify(root, null, 2)` gives, with all controls escaped, for a tree of any size and
 * depth.
 */
export function jsonOf(root: Node): Iterable<string> {
  return flatten(json("", root.toJSON(), "", 0));
}

function* json(key: string, data: object, comma: string, depth: number): Lines {
  const isArray = Array.isArray(data);
  const [open, close] = isArray ? "[]" : "{}";
  const members = data as Record<string, unknown>;
  const names = Object.keys(data);
  if (names.length === 0) return yield `${margin(depth)}${key}${open}${close}${comma}\n`;
  yield `${margin(depth)}${key}${open}\n`;
  for (const [index, name] of names.entries()) {
    const member = members[name];
    const label = isArray ? "" : `${scalarText(name)}: `;
    const separator = index + 1 < names.length ? "," : "";
    if (isObject(member)) yield json(label, member, separator, depth + 1);
    else yield `${margin(depth + 1)}${label}${scalarText(member)}${separator}\n`;
  }
  yield `${margin(depth)}${close}${comma}\n`;
}
