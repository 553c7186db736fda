/** The types of a module's syntax trees and their cursors. */

import type { TreeSchema, UniqueNames } from "@shiftwork/tree-schema";
import type { Grammar } from "../grammar/grammar.ts";
import type { ModuleWriter } from "./module-writer.ts";
import { block, literal, unionAfter } from "./source-text.ts";

/**
 * Writes the two types, and returns the name of the tree's. `names` must already have all of the
 * spec's own types, which keep their names. `start` is the type parameter that picks a root.
 */
export function writeSyntaxTypes(
  writer: ModuleWriter,
  grammar: Grammar,
  schema: TreeSchema,
  names: UniqueNames,
  start: string,
): string {
  const [tree, cursor] = ["SyntaxTree", "SyntaxCursor"].map((name) =>
    names.claim(name, `$${name}`),
  );
  const writeNames = (type: string, entries: readonly { readonly name: string }[]): void => {
    const members = new Set(entries.map(({ name }) => literal(name)));
    writer.type(undefined, unionAfter(`type ${type} =`, [...members]));
  };
  writeNames(
    "$FieldName",
    [...schema.kinds.values()].flatMap((kind) => kind.fields),
  );
  writeNames(
    "$CommentName",
    grammar.rules.filter((rule) => rule.kind === "comment"),
  );
  const field = "readonly field: $FieldName | undefined";
  const places = [
    `| { readonly type: "node"; readonly name: AnyNode["kind"]; ${field} }`,
    `| { readonly type: "token"; readonly name: Names["terminal"]; ${field} }`,
    '| { readonly type: "comment"; readonly name: $CommentName; readonly field: undefined }',
  ];
  writer.type(
    "A place in a syntax tree. Its `name` narrows on its `type`.",
    block(`export type ${cursor} = ast.SyntaxCursor & (`, places, ");"),
  );
  const types = ["Names,", `{ root: $Roots[$Start]; node: AnyNode; cursor: ${cursor} }`];
  writer.type(
    "What `parseSyntax` gives for a start.",
    block(`export type ${tree}<${start}> = ast.SyntaxTree<`, types, ">;"),
  );
  return tree;
}
