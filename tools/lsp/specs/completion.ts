/** What to offer in an `.ebnf` file. It goes by the lexemes before the caret, since the entry there is half typed. */

import { EDITOR_ROLES, SECTIONS, SIGNATURES, styleOf } from "@shiftwork/table-builder";
import { type CompletionItem, CompletionItemKind } from "vscode-languageserver/node";
import type { Lexeme } from "./lexemes.ts";
import type { Occurrence } from "./names.ts";
import { ASSOCIATIVITIES, FORMS, type SpecIndex } from "./spec-index.ts";

const keywords = (labels: readonly string[]): CompletionItem[] =>
  labels.map((label) => ({ label, kind: CompletionItemKind.Keyword }));

export function completionsAt(index: SpecIndex, file: string, offset: number): CompletionItem[] {
  const lexemes = index.lexemesIn(file).filter(({ start }) => start < offset);
  const typed = lexemes.at(-1);
  const kind = typed && typed.end >= offset ? typed.kind : undefined;
  const isEarlier = ({ span }: Occurrence): boolean =>
    span.source.name === file && span.start < offset;
  if (kind === "comment" || kind === "string") return [];
  if (kind === "regexp" || kind === "macro")
    return itemsFor(index.definitions("macro").filter(isEarlier));

  const before = lexemes.filter(
    (each) => each.kind !== "comment" && (each !== typed || kind !== "word"),
  );
  const last = before.at(-1);
  const sections = keywords(SECTIONS.map((name) => `${name}:`));
  if (!last) return sections;
  if (last.text === "[") return itemsFor(index.definitions("priority"));
  switch (last.section) {
    case "directives":
      return inArguments(index, before) ?? [...directives(), ...sections];
    case "tokens":
    case "blanks":
    case "comments":
      return last.text === "=" ? keywords(FORMS) : sections;
    case "productions":
      break;
    default:
      if (last.kind === "number") return keywords(ASSOCIATIVITIES);
      return [...itemsFor(index.definitions("symbol")), ...sections];
  }
  if (last.text === "{") return itemsFor(index.definitions("node"));
  const head = index.definitions("symbol", "rule").findLast(isEarlier)?.span.start ?? 0;
  const parameters = index
    .definitions("parameter")
    .filter((each) => isEarlier(each) && each.span.start > head);
  const hasLiterals = index.files.some(
    (each) => each.source.name === file && styleOf(each).literals,
  );
  return itemsFor([...parameters, ...index.definitions("symbol")], hasLiterals ? "" : "'");
}

function inArguments(index: SpecIndex, before: readonly Lexeme[]): CompletionItem[] | undefined {
  const open = before.findLastIndex(({ text }) => text === "(" || text === ")");
  if (before[open]?.text !== "(") return undefined;
  const directive = before[open - 1].text;
  const [nodes, symbols] = [index.definitions("node"), index.definitions("symbol")];
  if (directive !== "editor")
    return itemsFor(/^(prefer|shared)$/.test(directive) ? nodes : symbols);
  return open === before.length - 1 ? keywords(EDITOR_ROLES) : itemsFor([...nodes, ...symbols]);
}

function directives(): CompletionItem[] {
  const kind = CompletionItemKind.Keyword;
  return Object.entries(SIGNATURES).map(([label, [detail]]) => ({ label, detail, kind }));
}

/** `quote` goes around the name of a token, as Tatoo's style has it. */
function itemsFor(definitions: readonly Occurrence[], quote = ""): CompletionItem[] {
  const kinds = {
    token: CompletionItemKind.EnumMember,
    rule: CompletionItemKind.Function,
    other: CompletionItemKind.Variable,
  };
  const byName = new Map(definitions.map(({ name, defines }) => [name, defines]));
  return Array.from(byName, ([label, defines]) => ({
    label,
    kind: kinds[defines ?? "other"],
    insertText: defines === "token" ? quote + label + quote : label,
  }));
}
