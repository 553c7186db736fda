/** The `editor` directives, which correct what an editor would infer from the tables. */

import { type EditorHint, listOf, quote, TOKEN_STYLES, type TokenStyle } from "@shiftwork/runtime";
import type { NodeKind } from "@shiftwork/tree-schema";
import { didYouMean } from "../diagnostics/suggest.ts";
import type { Word } from "../syntax/spec.ts";
import type { Style } from "./directives.ts";
import { type Grammar, schemaOf } from "./grammar.ts";
import type { Scope } from "./scope.ts";

export const EDITOR_ROLES = [...TOKEN_STYLES, "fold", "nofold", "symbol", "nosymbol"] as const;

/** Nodes and fields have their names only in a sound grammar, so a faulty one gets no hints. */
export function withEditorHints(scope: Scope, grammar: Grammar): Grammar {
  const { directives, reporter } = scope;
  const uses = directives.all("editor");
  if (uses.length === 0 || reporter.errorCount > 0) return grammar;
  const { kinds } = schemaOf(grammar);

  const editor = uses.flatMap(({ arguments: [first, ...subjects], style }) => {
    const role = EDITOR_ROLES.find((known) => known === first.text);
    if (role) return subjects.flatMap((subject) => hintFor(role, subject, style) ?? []);
    const help =
      didYouMean(first.text, EDITOR_ROLES) ?? `the roles are ${listOf([...EDITOR_ROLES], "and")}`;
    return refuse(first, `an editor has no role ${quote(first.text)}`, help) ?? [];
  });
  return { ...grammar, editor };

  function hintFor(role: EditorHint["role"], word: Word, style: Style): EditorHint | undefined {
    const [node, field] = word.quoted ? [] : word.text.split(".");
    if (role === "fold" || role === "nofold") {
      if (node && !field) return kindOf(word, node) && { role, node };
      return refuse(word, `only a node can fold`, `write it like \`editor(${role}, Node)\``);
    }
    if (field) {
      const names = kindOf(word, node)?.fields.map(({ name }) => name);
      if (!names || names.includes(field)) return names && { role, node, field };
      const message = `${quote(node)} has no field ${quote(field)}`;
      return refuse(word, message, didYouMean(field, names));
    }
    if (role !== "symbol" && role !== "nosymbol") return tokenHint(role, word, style);
    const help = `write it like \`editor(${role}, Node.field)\``;
    return refuse(word, "a symbol is given by the field that holds its name", help);
  }

  function tokenHint(role: TokenStyle, word: Word, style: Style): EditorHint | undefined {
    const isComment = !word.quoted && scope.ruleNames.get(word.text)?.kind === "comment";
    const token = isComment ? word.text : scope.asTerminal(word, scope.resolve(word, style))?.name;
    return token === undefined ? undefined : { role, token };
  }

  function kindOf(word: Word, name: string): NodeKind | undefined {
    if (kinds.has(name)) return kinds.get(name);
    return refuse(word, `there is no node ${quote(name)}`, didYouMean(name, [...kinds.keys()]));
  }

  function refuse({ span }: Word, message: string, help: string | undefined): undefined {
    reporter.error("bad-directive", span, message, { help });
  }
}
