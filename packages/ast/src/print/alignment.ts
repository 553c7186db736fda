/**
 * Matches the parts of a node with those that it had in the original text, by Heckel's method ("A
 * Technique for Isolating Differences Between Files", 1978): what occurs once on each side is the same,
 * and so are the neighbours of what is the same. It takes linear time, and follows what was moved.
 * Unlike there, a neighbour need only have the same role, so a new value takes the old one's place.
 */

import type { Stored } from "../nodes/storage.ts";
import { type NodeSource, type SourcePart, sourceOf } from "../syntax/source.ts";
import type { Grammar } from "./grammar.ts";
import type { Extent, Token } from "./outline.ts";

export type Part = Token | Extent;

/** The parts of a node, now and as it was parsed. Neither has indents and dedents. */
export interface Alignment {
  readonly parts: readonly Part[];
  readonly oldParts: readonly SourcePart[];
  readonly links: ReadonlyMap<Part, SourcePart>;
}

interface Description {
  readonly role: string;
  readonly identity: string;
}

export function align(
  grammar: Grammar,
  source: NodeSource,
  now: readonly Part[],
  old: readonly SourcePart[],
): Alignment {
  const { tables, spelling } = grammar;
  const isLayout = (name: string): boolean =>
    [spelling.indent, spelling.dedent].some(
      (terminal) => tables.terminals[terminal]?.name === name,
    );
  const nameOf = ({ terminal }: Token): string => tables.terminals[terminal].name;
  const oldParts = old.filter(({ type, name }) => type === "node" || !isLayout(name));
  const parts = now.filter((part) => "parts" in part || !isLayout(nameOf(part)));
  const before = oldParts.map(({ type, name, field, start, end, id }): Description => {
    if (field === undefined) return { role: roleOf(field, name), identity: "" };
    const identity = type === "node" ? `#${id}` : `"${source.tree.slice(start, end)}`;
    return { role: roleOf(field, name), identity };
  });
  const after = parts.map((part): Description => {
    if ("text" in part) {
      return {
        role: roleOf(part.field, nameOf(part)),
        identity: part.isKept ? `"${part.text}` : "",
      };
    }
    const own = sourceOf(part.node as Stored);
    return {
      role: roleOf(part.field, ""),
      identity: own?.tree === source.tree ? `#${own.id}` : "#",
    };
  });
  const links = new Map<Part, SourcePart>();
  pair(after, before).forEach((index, at) => {
    if (index >= 0) links.set(parts[at], oldParts[index]);
  });
  return { parts, oldParts, links };
}

/** A value is known by its field, and any other token by its terminal. */
export function roleOf(field: string | undefined, terminal: string): string {
  return field === undefined ? `'${terminal}` : `.${field}`;
}

/** For each of `after`, its index in `before`, or -1. */
function pair(after: readonly Description[], before: readonly Description[]): number[] {
  const keyOf = ({ role, identity }: Description): string => `${role} ${identity}`;
  const [newKeys, oldKeys] = [after.map(keyOf), before.map(keyOf)];
  if (newKeys.length === oldKeys.length && newKeys.every((key, at) => key === oldKeys[at])) {
    return [...newKeys.keys()];
  }
  const [inNew, inOld] = [onlyPlaces(newKeys), onlyPlaces(oldKeys)];
  const indices = newKeys.map((key, at) => (inNew.get(key) === at ? (inOld.get(key) ?? -1) : -1));
  const taken = new Set(indices);
  const link = (at: number, index: number, isStrict: boolean): void => {
    if (indices[at] >= 0 || taken.has(index) || before[index]?.role !== after[at].role) return;
    if (isStrict && oldKeys[index] !== newKeys[at]) return;
    indices[at] = index;
    taken.add(index);
  };
  for (const isStrict of [true, false]) {
    for (let at = 0; at < after.length; at++) {
      if (at === 0 || indices[at - 1] >= 0) link(at, (indices[at - 1] ?? -1) + 1, isStrict);
    }
    for (let at = after.length - 1; at >= 0; at--) {
      if (indices[at + 1] !== -1) link(at, (indices[at + 1] ?? before.length) - 1, isStrict);
    }
  }
  return indices;
}

/** The index of each key, or -1 for one that occurs more than once. */
function onlyPlaces(keys: readonly string[]): Map<string, number> {
  const places = new Map<string, number>();
  for (const [index, key] of keys.entries()) places.set(key, places.has(key) ? -1 : index);
  return places;
}
