/**
 * The `.ebnf` reader: sections, each a header and a run of entries. No word is reserved and line
 * ends mean nothing, so `types :` may begin a section or a typed entry; `headerAt` decides. After a
 * syntax error the reader skips to the next entry, and keeps the name that the faulty one declared.
 */

import { listOf, quote } from "@shiftwork/runtime";
import type { Reporter } from "../../diagnostics/reporter.ts";
import type { Source } from "../../diagnostics/source.ts";
import { nearestName } from "../../diagnostics/suggest.ts";
import type { SpecFile, Word } from "../../syntax/spec.ts";
import { Cursor, NAME } from "./cursor.ts";
import * as declarations from "./declarations.ts";
import { type Draft, emptyDraft } from "./draft.ts";
import { readDefinition, skipDefinition } from "./productions.ts";
import { readRule } from "./rules.ts";

/** The reader of each section's entries, in Tatoo's order of sections. */
const ENTRY_READERS = {
  directives: declarations.readDirective,
  imports: declarations.readImport,
  priorities: declarations.readPriority,
  tokens: (cursor, draft) => readRule(cursor, draft, "token"),
  blanks: (cursor, draft) => readRule(cursor, draft, "blank"),
  comments: (cursor, draft) => readRule(cursor, draft, "comment"),
  branches: declarations.readBranch,
  error: declarations.readErrorTerminal,
  versions: declarations.readVersion,
  types: declarations.readType,
  attributes: declarations.readAttribute,
  starts: declarations.readStart,
  productions: readDefinition,
} satisfies Record<string, (cursor: Cursor, draft: Draft) => void>;

type Section = keyof typeof ENTRY_READERS;

export const SECTIONS = Object.keys(ENTRY_READERS) as Section[];
const RULE_ORDER = ["token", "blank", "comment"];

const BEFORE_COLON = /[A-Za-z_]\w*(?=(?:\s|\/\/[^\r\n]*[\r\n])*:)/y;
const ALONE_ON_LINE = /\w+[ \t]*:[ \t]*(?:\/\/|[\r\n]|$)/y;

/** Reads one `.ebnf` file, reporting every syntax error in it. */
export function readEbnf(source: Source, reporter: Reporter): SpecFile {
  const cursor = new Cursor(source, reporter, source.text.startsWith("\ufeff") ? 1 : 0);
  const draft = emptyDraft(source);
  const seen: Section[] = [];
  while (!cursor.atEnd) {
    const current = seen.at(-1);
    const next = headerAt(cursor, current);
    if (next) {
      readHeader(cursor, next, seen);
      seen.push(next);
    } else if (current) readEntry(cursor, draft, current);
    else skipToFirstSection(cursor);
  }
  draft.file.rules.sort((a, b) => RULE_ORDER.indexOf(a.kind) - RULE_ORDER.indexOf(b.kind));
  return draft.file;
}

/** The section whose header stands here, spelt rightly or not. */
function headerAt(cursor: Cursor, current: Section | undefined): Section | undefined {
  const word = cursor.peek(BEFORE_COLON);
  if (!word) return undefined;
  const isExact = Object.hasOwn(ENTRY_READERS, word);
  const found = (isExact ? word : nearestName(word, SECTIONS)) as Section | undefined;
  if (!found || !current) return found;
  if (isExact && SECTIONS.indexOf(found) > SECTIONS.indexOf(current)) return found;
  if (isExact || cursor.peek(ALONE_ON_LINE)) {
    // Tatoo would take it for an entry, but only in a file of its own style that has productions.
    const mayBeTatoo = !cursor.literals && /\bproductions\b/.test(cursor.source.text);
    if (!mayBeTatoo && current !== "productions" && (cursor.literals || !isExact)) return found;
    if (!readsAsEntry(cursor, current)) return found;
  }
  return undefined;
}

/** Whether the `word :` that stands here begins a faultless entry of `section`. */
function readsAsEntry(cursor: Cursor, section: Section): boolean {
  const ahead = cursor.fork();
  ahead.recover(() => ENTRY_READERS[section](ahead, emptyDraft(cursor.source)));
  const isWellFormed = ahead.reporter.diagnostics.every(({ code }) => code !== "syntax");
  return isWellFormed && !ahead.peek(":");
}

function readHeader(cursor: Cursor, section: Section, seen: readonly Section[]): void {
  const word = cursor.expect(NAME, "a section");
  cursor.take(":");
  const previous = seen.at(-1);
  if (word.text !== section) {
    cursor.report(
      word.span,
      `there is no section ${quote(word.text)}`,
      `did you mean \`${section}\`?`,
    );
  } else if (seen.includes(section)) {
    cursor.report(word.span, `there is already a \`${section}\` section`, "join the two");
  } else if (previous && SECTIONS.indexOf(section) < SECTIONS.indexOf(previous)) {
    checkOrder(cursor, word, previous);
  }
  const needsEntry = section === "error" || section === "starts";
  if (needsEntry && (cursor.atEnd || headerAt(cursor, section))) {
    cursor.report(word.span, `the \`${section}\` section is empty`, "name a symbol, or remove it");
  }
}

/** Reports a section that is out of Tatoo's order. Any order is allowed once `literals` is read. */
function checkOrder(cursor: Cursor, header: Word, previous: Section): void {
  if (cursor.literals) return;
  const help = `the order is ${listOf(SECTIONS, "and")}`;
  cursor.report(header.span, `\`${header.text}\` must come before \`${previous}\``, help);
}

function readEntry(cursor: Cursor, draft: Draft, section: Section): void {
  const start = cursor.offset;
  if (section !== "productions" && cursor.peek(";")) {
    cursor.recover(() => cursor.expected("an entry or a section", "only productions end with `;`"));
    cursor.take(";");
  } else if (cursor.recover(() => ENTRY_READERS[section](cursor, draft))) return;
  else if (section === "productions") skipDefinition(cursor);
  else {
    const atEntry = (): boolean => cursor.atLineStart && cursor.peek(/[\w$]/y) !== undefined;
    cursor.skipUntil(() => cursor.offset > start && (atEntry() || !!headerAt(cursor, section)));
  }
}

function skipToFirstSection(cursor: Cursor): void {
  cursor.recover(() => cursor.expected("a section, such as `tokens:` or `productions:`"));
  cursor.skipUntil(() => headerAt(cursor, undefined) !== undefined);
}
