/** Pieces of TypeScript source. A spec's text gets into a module only through these. */

import { isReservedWord } from "@shiftwork/tree-schema";

export interface Parameter {
  readonly name: string;
  readonly type: string;
  readonly optional?: boolean;
}

const LINE_WIDTH = 100;

/** Globals that the module's types, or the helpers that compilers add to it, must still see. */
const NEEDED_GLOBALS =
  /^(Exclude|Function|Iterable|JSON|NoInfer|NonNullable|Object|Omit|Partial|Promise|Reflect|Symbol|Weak(Map|Set))$/;

/**
 * The name by which a module refers to its own export `name`. It gets a `$` if it would hide a
 * global that is needed. No name that comes from a spec has a `$`, so this cannot clash.
 */
export function localName(name: string): string {
  return NEEDED_GLOBALS.test(name) ? `${name}$` : name;
}

/** Plain data as source, which is safe even inside an HTML `script` element or on a terminal. */
export function literal(data: unknown): string {
  const spell = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(data).replace(/<(?=\/|!--)|[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, spell);
}

export function propertyKey(name: string): string {
  return /^[A-Za-z_]\w*$/.test(name) ? name : literal(name);
}

/** A key in an object literal, where a plain `__proto__` would set the prototype. */
export function valueKey(name: string): string {
  return name === "__proto__" ? `[${literal(name)}]` : propertyKey(name);
}

export function union(members: Iterable<string>): string {
  return [...new Set(members)].join(" | ") || "never";
}

/** Lines between brackets, one level further in. */
export function block(open: string, lines: readonly string[], close: string): string {
  const indented = lines.map((line) => `  ${line.replaceAll("\n", "\n  ")}\n`);
  return lines.length === 0 ? open + close : `${open}\n${indented.join("")}${close}`;
}

/** Items between brackets: on one line if they fit. */
export function listed(open: string, items: readonly string[], close: string): string {
  const line = open + items.join(", ") + close;
  const lines = items.map((item) => `${item},`);
  return line.length <= LINE_WIDTH && !line.includes("\n") ? line : block(open, lines, close);
}

/** `head` and a union: one member a line if they do not fit on one. */
export function unionAfter(head: string, members: readonly string[]): string {
  const line = `${head} ${union(members)};`;
  if (line.length <= LINE_WIDTH || members.length === 0) return line;
  return `${head}${members.map((member) => `\n  | ${member}`).join("")};`;
}

export function docComment(text: string): string {
  const lines = text.replaceAll("*/", "*\\/").split("\n");
  if (lines.length === 1) return `/** ${lines[0]} */`;
  return ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"].join("\n");
}

export function typed({ name, type, optional }: Parameter): string {
  return `${name}${optional ? "?" : ""}: ${type}`;
}

/** Names that parameters can have, for fields whose properties are `properties`. */
export function parameterNames(properties: readonly string[]): string[] {
  return properties.map((name) => (isReservedWord(name) ? `$${name}` : name));
}
