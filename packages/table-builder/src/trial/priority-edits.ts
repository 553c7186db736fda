/** Edits to a spec's priorities. Each is described in the notation of the file that it changes. */

import { visible } from "@shiftwork/runtime";
import { code } from "../analysis/wording.ts";
import type { Source, Span } from "../diagnostics/source.ts";
import type { Priority } from "../grammar/grammar.ts";
import { formatOf } from "../syntax/formats.ts";
import type { Associativity, PriorityDeclaration, SpecFile, Word } from "../syntax/spec.ts";
import { IN_FURTHER_FILE, itemsText, newWord, type Revision, rewrite, textAt } from "./revision.ts";

export type Level = Pick<Priority, "name" | "level" | "associativity">;

/** Declares a new priority in `source`, with the terminals that have it. */
export function declareLevel(
  revision: Revision,
  source: Source,
  { name, level, associativity }: Level,
  terminals: readonly Word[],
): Revision {
  const format = formatOf(source);
  let written = [name, "=", level, associativity, ...terminals.map(wordText)].join(" ");
  let steps = [`add the priority ${code(written)}${inFile(revision, source)}`];
  if (format === "xml") {
    const element = `<priority id="${name}" priority="${level}" associativity="${associativity}"/>`;
    steps = [`add ${code(element)}`, ...terminals.map((word) => xmlStep(name, "terminal", word))];
  } else if (format === "yacc") {
    // Only a token has a precedence, so a level without terminals gets a token of its own.
    written =
      terminals.length > 0
        ? `%${associativity} ${terminals.map(wordText).join(" ")}`
        : `%precedence ${name.toUpperCase()}`;
    steps = [`declare ${code(written)}${yaccPosition(revision, source, level)}`];
  }
  const added = { name: newWord(source, name, written), level, associativity, terminals };
  return revision.with(
    source,
    (file) => ({ ...file, priorities: [...file.priorities, added] }),
    ...steps,
  );
}

/** Gives a declared priority to more terminals. */
export function listTerminals(
  revision: Revision,
  priority: Priority,
  added: readonly Word[],
): Revision {
  const { name, span } = priority;
  const steps =
    formatOf(span.source) === "xml"
      ? added.map((word) => xmlStep(name, "terminal", word))
      : [`list ${code(added.map(wordText).join(" "))} on ${levelName(priority)}`];
  const edit = editLevel(name, (old) => ({ ...old, terminals: [...old.terminals, ...added] }));
  return revision.with(span.source, edit, ...steps);
}

export function setAssociativity(
  revision: Revision,
  priority: Priority,
  associativity: Associativity,
): Revision {
  const { name, span } = priority;
  const format = formatOf(span.source);
  const attribute = `associativity="${associativity}"`;
  const text = format === "xml" ? attribute : `${format === "yacc" ? "%" : ""}${associativity}`;
  const edit = editLevel(name, (old) => ({ ...old, associativity }));
  return revision.with(span.source, edit, `make ${levelName(priority)} ${code(text)}`);
}

/** Writes a priority on the alternative at `span`, if there is one and its format allows that. */
export function markAlternative(
  revision: Revision,
  span: Span,
  name: string,
): Revision | undefined {
  const format = formatOf(span.source);
  const found = revision.alternatives().find(({ sequence }) => sequence.span === span);
  if (!found || format === "grammatica") return undefined;
  const { sequence, definition } = found;
  if (sequence.priority) return revision;
  const mark = code(format === "yacc" ? yaccMark(revision, name) : `[${name}]`);
  const place =
    sequence.items.length > 0 ? `after ${code(itemsText(sequence))}` : "to the empty alternative";
  const step =
    format === "xml" && sequence.id
      ? xmlStep(name, "production", sequence.id)
      : `in ${code(definition.name.text)}, add ${mark} ${place}`;
  const priority = newWord(span.source, name);
  const edit = (file: SpecFile): SpecFile =>
    rewrite(file, { sequence: (old) => [old.span === span ? { ...old, priority } : old] });
  return revision.with(span.source, edit, step);
}

/** What gives a Yacc rule the priority called `name`. */
export function yaccMark({ files }: Revision, name: string): string {
  const declared = files.flatMap((file) => file.priorities).find((each) => each.name.text === name);
  return `%prec ${declared ? yaccDeclaration(declared.name.span).token : name}`;
}

/**
 * Names a priority in a sentence. Yacc's have no names, so the start of the declaration is shown.
 */
function levelName({ name, span }: Pick<Priority, "name" | "span">): string {
  if (formatOf(span.source) !== "yacc") return `the priority ${code(name)}`;
  const { directive, token } = yaccDeclaration(span);
  return code(`${directive} ${token}`);
}

const YACC_DECLARATION =
  /^(%\w+)(?:\s|<[^>]*>|\/\*[\s\S]*?\*\/|\/\/.*)*('(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|[\w.-]+)/;

function yaccDeclaration({ source, start }: Span): { directive: string; token: string } {
  const [, directive = "", token = ""] = source.text.slice(start).match(YACC_DECLARATION) ?? [];
  return { directive, token: visible(token) };
}

/** Yacc's levels are the order of their declarations. */
function yaccPosition({ files }: Revision, source: Source, level: number): string {
  const others = files
    .flatMap((file) => (file.source === source ? file.priorities : []))
    .sort((a, b) => a.level - b.level);
  const looser = others.findLast((other) => other.level < level);
  const name = (looser ?? others.at(0))?.name;
  if (!name) return "";
  return ` ${looser ? "after" : "before"} ${levelName({ name: name.text, span: name.span })}`;
}

function inFile({ files }: Revision, source: Source): string {
  if (formatOf(source) === "grammatica") return `${IN_FURTHER_FILE} that has \`literals\``;
  return files.length > 1 ? ` in ${visible(source.name)}` : "";
}

function editLevel(name: string, edit: (old: PriorityDeclaration) => PriorityDeclaration) {
  return (file: SpecFile): SpecFile => ({
    ...file,
    priorities: file.priorities.map((old) => (old.name.text === name ? edit(old) : old)),
  });
}

const wordText = ({ span }: Word): string => textAt(span);

const xmlStep = (priority: string, element: string, id: Word): string =>
  `set ${code(`priority="${priority}"`)} on the ${element} ${code(id.text)}`;
