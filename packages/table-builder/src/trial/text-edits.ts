/**
 * Turns a revision into edits of the text, by comparing its syntax with the original's. The edited
 * text is read again, and the edits count only if that gives the syntax which the trial built.
 */

import { Reporter, type SpecFix } from "../diagnostics/reporter.ts";
import { textOf } from "../diagnostics/source.ts";
import { readEbnf, SECTIONS } from "../readers/ebnf/read-ebnf.ts";
import { formatOf } from "../syntax/formats.ts";
import type { Definition, Directive, PriorityDeclaration, SpecFile } from "../syntax/spec.ts";
import { itemsText, type Revision, sequenceText } from "./revision.ts";
import type { Original } from "./trial-build.ts";

type Edit = SpecFix["edits"][number];

/** Gives nothing if the revision changes a file that is not `.ebnf`. */
export function fixOf({ files, limits }: Original, revision: Revision): SpecFix | undefined {
  const edits: Edit[] = [];
  for (const [index, revised] of revision.files.entries()) {
    const file = files[index];
    if (summaryOf(file) === summaryOf(revised)) continue;
    if (formatOf(file.source) !== "ebnf") return undefined;
    const own = new FileEditor(file).editsFor(revised);
    const text = own.reduceRight(
      (rest, { span, text }) => rest.slice(0, span.start) + text + rest.slice(span.end),
      file.source.text,
    );
    const reporter = new Reporter(limits);
    const reread = readEbnf({ name: file.source.name, text }, reporter);
    if (reporter.errorCount > 0 || summaryOf(reread) !== summaryOf(revised)) return undefined;
    edits.push(...own);
  }
  const title = revision.steps.join("; ");
  return { title: title.charAt(0).toUpperCase() + title.slice(1), edits };
}

/** All that a revision can change. */
function summaryOf({ directives, priorities, definitions }: SpecFile): string {
  return [
    ...directives.map(directiveText),
    ...priorities.map(priorityText),
    ...definitions.map(definitionText),
  ].join("\n");
}

function directiveText({ name, arguments: words }: Directive): string {
  return `${name.text}(${words.map(({ span }) => textOf(span)).join(", ")})`;
}

function priorityText({ name, level, associativity, terminals }: PriorityDeclaration): string {
  const listed = terminals.map(({ span }) => textOf(span));
  return [name.text, "=", level, associativity, ...listed].join(" ");
}

function definitionText({ name, alternatives }: Definition): string {
  return `${name.text} = ${alternatives.map(sequenceText).join(" | ").trim()} ;`;
}

class FileEditor {
  private readonly edits: Edit[] = [];
  private readonly text: string;
  private readonly lineEnd: string;

  constructor(private readonly file: SpecFile) {
    this.text = file.source.text;
    this.lineEnd = /\r\n?|\n/.exec(this.text)?.[0] ?? "\n";
  }

  /** In the order of the text. A revision only adds entries at the end of their sections. */
  editsFor({ directives, priorities, definitions }: SpecFile): Edit[] {
    const old = this.file;
    const directive = old.directives.at(-1);
    this.add(
      "directives",
      directives.slice(old.directives.length).map(directiveText),
      directive &&
        this.after((directive.arguments.at(-1) ?? directive.name).span.end, /\(?[\s,]*\)/y),
    );
    old.priorities.forEach((priority, index) => {
      const text = priorityText(priorities[index]);
      if (text !== priorityText(priority))
        this.replace(priority.name.span.start, this.endOf(priority), text);
    });
    const priority = old.priorities.at(-1);
    this.add(
      "priorities",
      priorities.slice(old.priorities.length).map(priorityText),
      priority && this.endOf(priority),
    );
    const byName = new Map(old.definitions.map((each) => [each.name, each]));
    for (const definition of definitions) {
      const original = byName.get(definition.name);
      if (original) this.editDefinition(original, definition);
    }
    const last = old.definitions.at(-1)?.alternatives.at(-1);
    this.add(
      "productions",
      definitions.filter(({ name }) => !byName.has(name)).map(definitionText),
      last && this.after(last.span.end, /(?:\s|\/\/.*)*;/y),
    );
    return this.edits.sort((a, b) => a.span.start - b.span.start);
  }

  private editDefinition({ alternatives: old }: Definition, { alternatives }: Definition): void {
    if (alternatives.some(({ span }, index) => span !== old[index]?.span)) {
      const text = alternatives.map(sequenceText).join(" | ");
      this.replace(old[0].span.start, old[old.length - 1].span.end, text);
      return;
    }
    alternatives.forEach((sequence, index) => {
      const { items, priority, span } = old[index];
      if (sequenceText(sequence) === sequenceText(old[index])) return;
      // The id stays where it is, since authors align them.
      const end = items.at(-1)?.expression.span.end ?? span.start;
      const mark = sequence.priority && !priority ? ` [${sequence.priority.text}]` : "";
      if (itemsText(sequence) === itemsText(old[index])) this.replace(end, end, mark);
      else this.replace(span.start, end, itemsText(sequence) + mark);
    });
  }

  private endOf({ name, terminals }: PriorityDeclaration): number {
    return terminals.at(-1)?.span.end ?? this.after(name.span.end, /\s*=\s*\S+\s+\w+/y);
  }

  /** Adds entries after the one that ends at `end`, or else in a new section. */
  private add(
    section: (typeof SECTIONS)[number],
    entries: string[],
    end: number | undefined,
  ): void {
    if (entries.length === 0) return;
    const { lineEnd } = this;
    const lines = entries.map((entry) => `${lineEnd}  ${entry}`).join("");
    if (end !== undefined) {
      const at = this.after(end, /,?[ \t]*(?:\/\/.*)?$/my);
      this.replace(at, at, lines);
      return;
    }
    const later = SECTIONS.slice(SECTIONS.indexOf(section) + 1).join("|");
    const headers = this.text.matchAll(new RegExp(`//.*|\\b(${later})\\s*:`, "g"));
    const at = [...headers].find(([, name]) => name)?.index ?? this.text.length;
    this.replace(at, at, `${section}:${lines}${lineEnd}${lineEnd}`);
  }

  /** The offset after a sticky pattern's match at an offset, or else that offset. */
  private after(offset: number, pattern: RegExp): number {
    pattern.lastIndex = offset;
    return pattern.test(this.text) ? pattern.lastIndex : offset;
  }

  private replace(start: number, end: number, text: string): void {
    this.edits.push({ span: { source: this.file.source, start, end }, text });
  }
}
