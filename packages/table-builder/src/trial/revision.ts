/**
 * A revision is a spec with some edits made to its syntax. Each edit also writes the step that tells
 * the author how to make it, so the advice that is printed is the advice that was tried.
 */

import { visible } from "@shiftwork/runtime";
import { code } from "../analysis/wording.ts";
import { type Source, type Span, textOf } from "../diagnostics/source.ts";
import type { DirectiveName } from "../grammar/directives.ts";
import { operatorText } from "../patterns/operators.ts";
import { formatOf } from "../syntax/formats.ts";
import type { Definition, Expression, Sequence, SpecFile, Word } from "../syntax/spec.ts";

export class Revision {
  constructor(
    private readonly edited: readonly SpecFile[],
    private readonly instructions: readonly string[] = [],
    /** Kept apart, so that all the arguments of a directive make one step. */
    private readonly directives: ReadonlyMap<DirectiveName, readonly string[]> = new Map(),
  ) {}

  get files(): readonly SpecFile[] {
    const { edited } = this;
    const last = edited[edited.length - 1];
    const word = (text: string): Word => newWord(last.source, text);
    const added = [...this.directives].map(([name, words]) => ({
      name: word(name),
      arguments: words.map(word),
    }));
    return edited.with(-1, { ...last, directives: [...last.directives, ...added] });
  }

  /** What the author must do, in order. */
  get steps(): string[] {
    const hasEbnf = this.edited.some(({ source }) => formatOf(source) === "ebnf");
    const directives = [...this.directives].map(([name, words]) => {
      const text = code(`${name}(${words.join(" ")})`);
      return `add the directive ${text}${hasEbnf ? "" : IN_FURTHER_FILE}`;
    });
    return [...this.instructions, ...directives];
  }

  withDirective(name: DirectiveName, word: string): Revision {
    const words = new Set(this.directives.get(name)).add(word);
    const directives = new Map(this.directives).set(name, [...words]);
    return new Revision(this.edited, this.instructions, directives);
  }

  /** Edits one file, or each of them if there is no `source`. */
  with(
    source: Source | undefined,
    edit: (file: SpecFile) => SpecFile,
    ...steps: string[]
  ): Revision {
    const files = this.edited.map((file) => (source && file.source !== source ? file : edit(file)));
    return new Revision(files, [...this.instructions, ...steps], this.directives);
  }

  /** Every alternative, those of groups included, with the definition that it stands in. */
  alternatives(): { sequence: Sequence; definition: Definition }[] {
    return this.edited.flatMap(({ definitions }) =>
      definitions.flatMap((definition) => {
        const inGroups = expressionsIn(definition.alternatives).flatMap((expression) =>
          expression.kind === "group" ? expression.alternatives : [],
        );
        return [...definition.alternatives, ...inGroups].map((sequence) => ({
          sequence,
          definition,
        }));
      }),
    );
  }

  expressions(): Expression[] {
    const definitions = this.edited.flatMap((file) => file.definitions);
    return expressionsIn(definitions.flatMap(({ alternatives }) => alternatives));
  }
}

/** Ends a step that the file's own format cannot express. */
export const IN_FURTHER_FILE = " in a further `.ebnf` file (`--with`)";

/** The expressions of some alternatives, at every depth. */
export function expressionsIn(sequences: readonly Sequence[]): Expression[] {
  const itemsOf = (list: readonly Sequence[]): Expression[] =>
    list.flatMap(({ items }) => items.map(({ expression }) => expression));
  const found = itemsOf(sequences);
  for (const expression of found) {
    if (expression.kind === "group")
      for (const each of itemsOf(expression.alternatives)) found.push(each);
    else if (expression.kind === "reference") found.push(...expression.arguments);
    else found.push(expression.element, ...(expression.separator ? [expression.separator] : []));
  }
  return found;
}

interface Rewriter {
  sequence?(sequence: Sequence): readonly Sequence[];
  /** The replacement for an expression, or `undefined` to keep it and rewrite its parts. */
  expression?(expression: Expression): Expression | undefined;
}

/** A copy of a file with alternatives or expressions replaced. Spans stay the same objects. */
export function rewrite(file: SpecFile, rewriter: Rewriter): SpecFile {
  const inSequences = (sequences: readonly Sequence[]): Sequence[] =>
    sequences.flatMap((sequence) => {
      const items = sequence.items.map((item) => ({
        ...item,
        expression: inside(item.expression),
      }));
      return rewriter.sequence?.({ ...sequence, items }) ?? { ...sequence, items };
    });
  const inside = (old: Expression): Expression => {
    const replaced = rewriter.expression?.(old);
    if (replaced) return replaced;
    if (old.kind === "group") return { ...old, alternatives: inSequences(old.alternatives) };
    if (old.kind === "reference") return { ...old, arguments: old.arguments.map(inside) };
    return {
      ...old,
      element: inside(old.element),
      separator: old.separator && inside(old.separator),
    };
  };
  const definitions = file.definitions.map((definition) => ({
    ...definition,
    alternatives: inSequences(definition.alternatives),
  }));
  return { ...file, definitions };
}

/** A word that is not yet in a file. Its span holds the text that the author would write there. */
export function newWord({ name }: Source, text: string, written = text): Word {
  return { text, span: { source: { name, text: written }, start: 0, end: written.length } };
}

export const textAt = (span: Span): string => visible(textOf(span));

/** In Yacc, an action in the middle of a rule is read as a reference to an empty rule. */
export const isAction = ({ source, start }: Span): boolean =>
  formatOf(source) === "yacc" && /[{%]/.test(source.text[start]);

/** The items of an alternative, on one line, without its priority and its id. */
export function itemsText({ items, span }: Sequence): string {
  const isYacc = formatOf(span.source) === "yacc";
  const texts = items.map(({ label, expression }) => {
    const text = expressionText(expression);
    if (!label) return text;
    return isYacc ? `${text}[${label.text}]` : `${label.text}:${text}`;
  });
  return texts.join(" ");
}

export function expressionText(expression: Expression): string {
  if (expression.kind === "reference") {
    const { name, arguments: actuals } = expression;
    if (isAction(name.span)) return "{…}";
    const list = actuals.length > 0 ? `<${actuals.map(expressionText).join(", ")}>` : "";
    return textAt(name.span) + list;
  }
  if (expression.kind === "group")
    return `(${expression.alternatives.map(sequenceText).join(" | ")})`;
  const { element, separator } = expression;
  const operands = separator ? [element, separator] : [element];
  return operands.map(expressionText).join("/") + operatorText(expression, separator !== undefined);
}

/** An alternative of an `.ebnf` file. */
export function sequenceText(sequence: Sequence): string {
  const { priority, id, version } = sequence;
  const parts = [
    itemsText(sequence),
    priority && `[${priority.text}]`,
    id && `{ ${id.text}${version ? `:${version.text}` : ""} }`,
  ];
  return parts.filter(Boolean).join(" ");
}
