/**
 * Edits to a spec's rules that keep its language. Each gives `undefined` if the spec's format
 * cannot express it.
 */

import { UniqueNames } from "@shiftwork/tree-schema";
import { code } from "../analysis/wording.ts";
import type { Source, Span } from "../diagnostics/source.ts";
import { formatOf } from "../syntax/formats.ts";
import type { Definition, Expression, Item, Sequence, SpecFile } from "../syntax/spec.ts";
import { yaccMark } from "./priority-edits.ts";
import {
  expressionText,
  isAction,
  itemsText,
  newWord,
  type Revision,
  rewrite,
  sequenceText,
} from "./revision.ts";

/** More copies of one alternative than this are no use as advice. */
const MOST_COPIES = 32;

/**
 * Makes a rule of the group or operator at `span`, and uses it wherever that file has the same text.
 * With `splitsEmpty`, an `x*` becomes two alternatives, the empty one and `x+`.
 */
export function extractRule(
  revision: Revision,
  span: Span,
  wantedName: string,
  splitsEmpty: boolean,
): { revision: Revision; name: string } | undefined {
  const { source } = span;
  const expression = revision.expressions().find((each) => each.span === span);
  if (!expression || formatOf(source) !== "ebnf") return undefined;
  const name = freshName(revision, wantedName);
  const bodies = splitsEmpty ? withEmptyApart(expression) : [[expression]];
  const alternatives = bodies.map((body) => sequenceOf(body, span));
  const text = expressionText(expression);
  const rewriter = {
    expression: (old: Expression) =>
      old.kind === expression.kind && expressionText(old) === text
        ? referenceTo(source, name)
        : undefined,
  };
  const rule = `${name} = ${alternatives.map(sequenceText).join(" | ").trim()} ;`;
  const edited = revision.with(
    source,
    (file) => withRule(rewrite(file, rewriter), name, alternatives),
    `write ${code(name)} in place of each ${code(text)}`,
    `add the rule ${code(rule)}`,
  );
  return { revision: edited, name };
}

function withEmptyApart(expression: Expression): Expression[][] {
  if (expression.kind !== "repetition" || expression.min > 0) return [[expression]];
  return [[], [expression.max === 1 ? expression.element : { ...expression, min: 1 }]];
}

/** Leaves a rule with its empty alternative and a new rule for the rest, so that it can be inlined. */
export function splitOffEmpty(revision: Revision, name: string): Revision | undefined {
  const definitions = definitionsOf(revision, name);
  const all = definitions.flatMap(({ alternatives }) => alternatives);
  const empty = all.filter(({ items }) => items.length === 0);
  if (empty.length === 0 || definitions[0].parameters.length > 0) return undefined;
  const { span } = definitions[0].name;
  const { source } = span;
  if (!["ebnf", "yacc"].includes(formatOf(source))) return undefined;
  const rest = freshName(revision, `nonempty_${name}`);
  const alternatives = [...empty, sequenceOf([referenceTo(source, rest)], span)];
  const edit = (file: SpecFile): SpecFile => {
    const kept = file.definitions.flatMap((old) => {
      if (old.name.text !== name) return old;
      return old.extending ? [] : { ...old, alternatives };
    });
    const moved = all.filter(({ items }) => items.length > 0);
    return withRule({ ...file, definitions: kept }, rest, moved);
  };
  return revision.with(
    source,
    edit,
    `move the alternatives of ${code(name)} that are not empty to a new rule ${code(rest)}`,
    `give ${code(name)} the alternative ${code(rest)}`,
  );
}

/**
 * Inlines a rule that does not use itself. Yacc has no directive for that, so there it is written
 * out.
 */
export function inlineRule(revision: Revision, name: string): Revision | undefined {
  const definitions = definitionsOf(revision, name);
  if (definitions.length === 0 || isAction(definitions[0].name.span)) return undefined;
  const { source } = definitions[0].name.span;
  if (formatOf(source) !== "yacc") return revision.withDirective("inline", name);

  const bodies = definitions.flatMap(({ alternatives }) => alternatives);
  const isUse = ({ expression }: Item): boolean =>
    expression.kind === "reference" && !expression.name.quoted && expression.name.text === name;
  const text = (sequence: Sequence): string =>
    (itemsText(sequence) || "%empty") +
    (sequence.priority ? ` ${yaccMark(revision, sequence.priority.text)}` : "");
  const copiesAt = new Map<Span, Sequence[]>();
  const steps: string[] = [];
  for (const { sequence, definition } of revision.alternatives()) {
    const uses = sequence.items.filter(isUse).length;
    if (uses === 0) continue;
    if (bodies.length ** uses > MOST_COPIES || sequence.span.source.name !== source.name)
      return undefined;
    const copies = substitute(sequence, isUse, bodies);
    copiesAt.set(sequence.span, copies);
    const [before, after] = [text(sequence), copies.map(text).join(" | ")].map(code);
    steps.push(`in ${code(definition.name.text)}, replace ${before} by ${after}`);
  }
  const edit = (file: SpecFile): SpecFile => {
    const others = file.definitions.filter((definition) => definition.name.text !== name);
    return rewrite(
      { ...file, definitions: others },
      { sequence: (old) => copiesAt.get(old.span) ?? [old] },
    );
  };
  return revision.with(source, edit, ...steps, `remove the rule ${code(name)}`);
}

/** A copy of an alternative for each way to put one of `bodies` in the place of each use. */
function substitute(
  sequence: Sequence,
  isUse: (item: Item) => boolean,
  bodies: readonly Sequence[],
): Sequence[] {
  let copies: Sequence[] = [{ ...sequence, items: [] }];
  for (const item of sequence.items) {
    const parts = isUse(item) ? bodies : [{ items: [item], priority: undefined }];
    copies = copies.flatMap((copy) =>
      parts.map(({ items, priority }) => ({
        ...copy,
        items: [...copy.items, ...items],
        priority: sequence.priority ?? priority ?? copy.priority,
        span: { ...sequence.span },
      })),
    );
  }
  return copies;
}

function definitionsOf({ files }: Revision, name: string): Definition[] {
  return files.flatMap(({ definitions }) => definitions.filter((each) => each.name.text === name));
}

function freshName({ files }: Revision, wanted: string): string {
  const declared = files.flatMap(({ definitions, rules }) => [...definitions, ...rules]);
  return new UniqueNames(declared.map(({ name }) => name.text)).claim(wanted);
}

function withRule(file: SpecFile, name: string, alternatives: readonly Sequence[]): SpecFile {
  const rule = { name: newWord(file.source, name), parameters: [], extending: false, alternatives };
  return { ...file, definitions: [...file.definitions, rule] };
}

function referenceTo(source: Source, text: string): Expression {
  const name = newWord(source, text);
  return { kind: "reference", name, arguments: [], span: name.span };
}

/** An alternative is known by its span, so each new one has a span object of its own. */
function sequenceOf(expressions: readonly Expression[], span: Span): Sequence {
  return { items: expressions.map((expression) => ({ expression })), span: { ...span } };
}
