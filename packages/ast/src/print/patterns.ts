/**
 * Recipes, read backwards. A recipe makes a value from the values of a production's symbols. A
 * pattern takes such a value apart again, and says what each symbol must give.
 */

import type { Recipe, Tables } from "@shiftwork/runtime";
import type { NodeKind, TreeSchema } from "@shiftwork/tree-schema";
import type { Head, Subject } from "./subject.ts";

/** A recipe without the alternatives that only pass a value through. */
export type Pattern =
  | { readonly type: "symbol"; readonly position: number }
  | { readonly type: "constant"; readonly value: boolean | null }
  | { readonly type: "list" | "append" | "reverse"; readonly operands: readonly Pattern[] }
  | NodePattern;

export interface NodePattern {
  readonly type: "node";
  readonly kind: NodeKind;
  /** One for each field. */
  readonly operands: readonly Pattern[];
  /** The positions that the node takes up in the production; `to` is exclusive. */
  readonly from: number;
  readonly to: number;
}

/** What a pattern makes of a subject. */
export interface Match {
  /** By position. A symbol whose value is not kept has none. */
  readonly operands: (Subject | undefined)[];
  /** The nodes that the production builds, parents first. */
  readonly nodes: [pattern: NodePattern, node: Subject][];
}

/** The pattern of a production of `length` symbols, and the positions that only wrap a value. */
export function patternOf(
  recipe: Recipe,
  length: number,
  { alternatives }: Tables,
  { kindOf }: TreeSchema,
): { pattern: Pattern; isWrapping: boolean[] } {
  const isWrapping = new Array<boolean>(length).fill(false);
  const read = (part: Recipe): Pattern => {
    if (typeof part === "number") {
      isWrapping[part] = false;
      return { type: "symbol", position: part };
    }
    if (part === null || typeof part === "boolean") return { type: "constant", value: part };
    switch (part[0]) {
      case "pick":
        return read(part[2][part[1]]);
      case "list":
        return { type: "list", operands: part[1].map(read) };
      case "append":
        return { type: "append", operands: [read(part[1]), read(part[2])] };
      case "reverse":
        return { type: "reverse", operands: [read(part[1])] };
      case "call": {
        const [, alternative, fields, [from, to] = [0, length]] = part;
        const kind = kindOf.get(alternatives[alternative]);
        isWrapping.fill(!kind, from, to);
        const operands = fields.map(read);
        if (kind) return { type: "node", kind, operands, from, to };
        return operands.length === 1 ? operands[0] : { type: "list", operands };
      }
    }
  };
  return { pattern: read(recipe), isWrapping };
}

/** A pattern and all that are within it. */
export function subpatterns(pattern: Pattern): Pattern[] {
  const all = [pattern];
  for (const each of all) if ("operands" in each) all.push(...each.operands);
  return all;
}

/** What a pattern builds. One that passes a symbol's value through builds nothing. */
export function headOf(pattern: Pattern): Head | undefined {
  if (pattern.type === "symbol") return undefined;
  if (pattern.type === "constant") return pattern.value;
  return pattern.type === "node" ? pattern.kind : "list";
}

export function match(pattern: Pattern, subject: Subject): Match | undefined {
  const found: Match = { operands: [], nodes: [] };
  return subject.head === "anything" || bind(pattern, subject, found) ? found : undefined;
}

/** Recurses on the pattern, whose depth the spec bounds. */
function bind(pattern: Pattern, subject: Subject, found: Match): boolean {
  if (pattern.type === "symbol") {
    found.operands[pattern.position] = subject;
    return true;
  }
  if (headOf(pattern) !== subject.head) return false;
  if (pattern.type === "constant") return true;
  const { type, operands } = pattern;
  const { length } = subject;
  if (type === "node") found.nodes.push([pattern, subject]);
  if (type === "reverse") return bind(operands[0], subject.reversed, found);
  if (type === "append") {
    return (
      length > 0 &&
      bind(operands[0], subject.allButLast, found) &&
      bind(operands[1], subject.members[length - 1], found)
    );
  }
  return (
    length === operands.length &&
    operands.every((operand, index) => bind(operand, subject.members[index], found))
  );
}
