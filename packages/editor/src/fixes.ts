/** Turns what recovery did at an error into an edit of the text. */

import type { SyntaxTree } from "@shiftwork/ast";
import { listOf, type ParseError, quote, type Tables, type TextEdit } from "@shiftwork/runtime";
import { Presentation } from "./presentation.ts";

export interface Fix {
  readonly title: string;
  /** In the order of the text, and apart from each other. */
  readonly edits: readonly (TextEdit & { readonly text: string })[];
}

/** The first of `fixesFor` after which the text has fewer errors. That takes a parse. */
export function fixFor(tables: Tables, tree: SyntaxTree, error: ParseError): Fix | undefined {
  return fixesFor(tables, tree, error).find(
    ({ edits }) => tree.edit(edits).errors.length < tree.errors.length,
  );
}

/** The repair without blanks around what it inserts, and with; or nothing if no text stands for it. */
export function fixesFor(tables: Tables, tree: SyntaxTree, error: ParseError): Fix[] {
  const { tokens } = Presentation.of(tables);
  const steps = error.repairs.map(({ action, what, offset }) => {
    if (action === "delete") return { start: offset, end: offset + what.length, text: "" };
    const token = tokens.get(what);
    const written = token?.layout === "newline" ? "\n" : (token?.text ?? token?.sample);
    // What mends a broken token is given as text.
    const text = token ? (written ?? "") : what;
    return action === "insert" ? { start: offset, end: offset, text } : undefined;
  });
  if (steps.includes(undefined)) return [];
  const changes = steps.flatMap((step) =>
    step && (step.text || step.start < step.end) ? step : [],
  );
  const told = (verb: string, texts: readonly string[]): string[] =>
    texts.some(Boolean) ? [`${verb} ${listOf(texts.filter(Boolean).map(shown), "and")}`] : [];
  const title = [
    ...told(
      "delete",
      changes.map(({ start, end }) => tree.slice(start, end)),
    ),
    ...told(
      "insert",
      changes.map(({ text }) => text),
    ),
  ].join(", and ");
  return (changes.length > 0 ? ["", " "] : []).map((blank) => ({
    title: title[0].toUpperCase() + title.slice(1),
    edits: joined(tree, changes, blank),
  }));
}

const shown = (text: string): string => (/^[\r\n]+$/.test(text) ? "a line end" : quote(text));

/** Makes one edit of those that touch. Words are kept apart by a space, and all else by `blank`. */
function joined(tree: SyntaxTree, changes: Fix["edits"], blank: string): Fix["edits"] {
  const runs: { start: number; end: number; texts: string[] }[] = [];
  for (const { start, end, text } of changes.toSorted((a, b) => a.start - b.start)) {
    const last = runs.at(-1);
    if (last && last.end >= start) last.end = Math.max(last.end, end);
    else runs.push({ start, end, texts: [] });
    if (text) runs[runs.length - 1].texts.push(text);
  }
  return runs.map(({ start, end, texts }) => {
    const before = tree.slice(Math.max(0, start - 1), start);
    const after = tree.slice(end, Math.min(end + 1, tree.length));
    const whole = [before, ...texts, after].reduce((left, right) => {
      const pair = left.slice(-1) + right.slice(0, 1);
      return left + (/^\w\w$/.test(pair) ? " " : /^\S\S$/.test(pair) ? blank : "") + right;
    });
    return { start, end, text: whole.slice(before.length, whole.length - after.length) };
  });
}
