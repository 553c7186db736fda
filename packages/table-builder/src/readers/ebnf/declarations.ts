/** Entries of the sections that hold neither rules nor productions. */

import { didYouMean, nearestName } from "../../diagnostics/suggest.ts";
import type { PriorityDeclaration, TypeDeclaration, Word } from "../../syntax/spec.ts";
import { type Cursor, NAME, NUMBER } from "./cursor.ts";
import type { Draft, Unfinished } from "./draft.ts";
import { atQuote, readQuotedTerminal, readText } from "./quoted.ts";
import { JAVA_TYPE, readTypeAnnotation } from "./type-annotation.ts";

const ASSOCIATIVITIES = ["left", "right", "nonassoc", "none"] as const;

/** A name that begins neither an entry nor a section. */
const LISTED_NAME = /[A-Za-z_]\w*\b(?!\s*[=:\d])/y;

/** A number, a name or `Node.field`, which begins neither a section nor another directive. */
const ARGUMENT = /\w+(?:\.\w+)?\b(?!\s*[:(])/y;

export function readDirective(cursor: Cursor, { file }: Draft): void {
  const { text, span } = cursor.expect(NAME, "a directive");
  const name = { text: text.toLowerCase(), span };
  const words: Word[] = [];
  if (cursor.take("(")) {
    while (!cursor.take(")")) {
      if (atQuote(cursor)) words.push(readText(cursor));
      else words.push(cursor.take(ARGUMENT) ?? cursor.expected("an argument or `)`"));
      cursor.take(",");
    }
  }
  cursor.take(",");
  file.directives.push({ name, arguments: words });
  // A misspelt `literals` is reported later. Here it counts as `literals`, or else every line of
  // the file would draw an error.
  const isMisspelt = nearestName(name.text, ["literals"]) !== undefined;
  if (isMisspelt) file.directives.push({ name: { text: "literals", span }, arguments: [] });
  cursor.literals ||= isMisspelt || name.text === "literals";
}

export function readImport(cursor: Cursor, { file }: Draft): void {
  const type = cursor.expect(JAVA_TYPE, "a type to import");
  if (type.text.includes(".")) file.imports.push(type);
  else cursor.report(type.span, "an import needs a qualified name, such as `java.util.List`");
}

export function readPriority(cursor: Cursor, { file }: Draft): void {
  const name = cursor.expect(NAME, "a priority's name");
  const priority: Unfinished<PriorityDeclaration> = {
    name,
    level: 0,
    associativity: "none",
    terminals: [],
  };
  file.priorities.push(priority);
  cursor.expect("=", "`=`");
  priority.level = Number(cursor.expect(NUMBER, "the priority's level, a number").text);
  const word = cursor.peek(NAME) ?? "";
  priority.associativity =
    ASSOCIATIVITIES.find((known) => known === word) ??
    cursor.expected("`left`, `right`, `nonassoc` or `none`", didYouMean(word, ASSOCIATIVITIES));
  cursor.take(NAME);
  for (;;) {
    const terminal = atQuote(cursor) ? readQuotedTerminal(cursor) : cursor.take(LISTED_NAME);
    if (!terminal) return;
    priority.terminals.push(terminal);
    cursor.take(",");
  }
}

/** Reads `[priority]`, if it is there. */
export function readPriorityUse(cursor: Cursor): Word | undefined {
  if (!cursor.take("[")) return undefined;
  const help = "square brackets name a priority; an optional part is written `(...)?`";
  const name = cursor.expect(NAME, "a priority's name", help);
  cursor.expect("]", "`]`", help);
  return name;
}

export function readBranch(cursor: Cursor, { file }: Draft): void {
  const name = cursor.expect(NAME, "a branch's name");
  file.branches.push({ name, type: readTypeAnnotation(cursor), priority: readPriorityUse(cursor) });
}

export function readErrorTerminal(cursor: Cursor, { file }: Draft): void {
  const name = cursor.expect(NAME, "the error terminal's name");
  if (file.errorTerminal) cursor.report(name.span, "there can be only one error terminal");
  else file.errorTerminal = name;
}

export function readVersion(cursor: Cursor, { file }: Draft): void {
  const name = cursor.expect(NAME, "a version's name");
  const parent = cursor.take(":") && cursor.expect(NAME, "the parent version's name");
  file.versions.push({ name, parent });
}

export function readType(cursor: Cursor, { file }: Draft): void {
  const symbol = atQuote(cursor) ? readQuotedTerminal(cursor) : cursor.expect(NAME, "a symbol");
  file.types.push(typed(cursor, symbol));
}

export function readAttribute(cursor: Cursor, { file }: Draft): void {
  file.attributes.push(typed(cursor, cursor.expect(NAME, "an attribute's name")));
}

export function readStart(cursor: Cursor, { file }: Draft): void {
  file.starts.push(cursor.expect(NAME, "a non-terminal's name"));
  cursor.take(",");
}

function typed(cursor: Cursor, symbol: Word): TypeDeclaration {
  return { symbol, type: readTypeAnnotation(cursor) ?? cursor.expected("`:` and a type") };
}
