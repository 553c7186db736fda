/** Where each name of a spec is defined and used. This needs only the reader, so it is always quick. */

import {
  type Definition,
  type Directive,
  expressionsIn,
  type Span,
  type SpecFile,
  styleOf,
  type Word,
} from "@shiftwork/table-builder";
import type { Lexeme } from "./lexemes.ts";

/** Two names mean the same thing if they have the same text, namespace and owner. */
export interface Occurrence {
  readonly namespace:
    | "symbol"
    | "literal"
    | "priority"
    | "version"
    | "node"
    | "parameter"
    | "label"
    | "macro";
  readonly name: string;
  /** What it is local to: a parameter's definition, a macro's file, or the node of a label. */
  readonly owner?: unknown;
  /** That of the name alone, without quotes. A literal's has its quotes. */
  readonly span: Span;
  /** For a definition: what it defines. */
  readonly defines?: "token" | "rule" | "other";
}

export const areSame = (a: Occurrence, b: Occurrence): boolean =>
  a.name === b.name && a.namespace === b.namespace && a.owner === b.owner;

export function occurrencesIn(file: SpecFile, lexemes: readonly Lexeme[]): Occurrence[] {
  const found: Occurrence[] = [];
  const { source } = file;
  const { literals } = styleOf(file);

  function add(
    namespace: Occurrence["namespace"],
    word: Word | undefined,
    traits: Pick<Occurrence, "defines" | "owner"> = {},
  ): void {
    // The readers of other formats make up names that are nowhere in the text.
    if (word?.span.source !== source) return;
    const { text: name, span, quoted } = word;
    const written = source.text.slice(span.start, span.end);
    // In Tatoo's style, a terminal's name is written in quotes.
    const isName = !quoted || (!literals && /^[A-Za-z_]\w*$/.test(name));
    const start = span.start + written.indexOf(name);
    if (!isName) found.push({ namespace: "literal", name, span, ...traits });
    else if (start >= span.start)
      found.push({ namespace, name, span: { source, start, end: start + name.length }, ...traits });
  }
  const use = (word: Word | undefined): void => add("symbol", word);

  function addDirective({ name: { text: directive }, arguments: words }: Directive): void {
    words.forEach((word, index) => {
      if (/^(expect|tabsize)$/.test(directive) || (directive === "forbid" && index > 0)) return;
      if (directive === "indentation") add("symbol", word, { defines: "token" });
      else if (directive === "prefer" || directive === "shared") add("node", word);
      else if (directive !== "editor") use(word);
      else if (index > 0) addSubject(word, /fold$/.test(words[0].text));
    });
  }

  function addSubject(word: Word, isNode: boolean): void {
    const [node, field] = word.quoted ? [] : word.text.split(".");
    const { start, end } = word.span;
    if (field) {
      add("node", { text: node, span: { source, start, end: start + node.length } });
      add(
        "label",
        { text: field, span: { source, start: end - field.length, end } },
        { owner: node },
      );
    } else add(isNode ? "node" : "symbol", word);
  }

  function addDefinition(definition: Definition): void {
    const { name, parameters, extending, alternatives } = definition;
    add("symbol", name, { defines: extending ? undefined : "rule" });
    for (const each of parameters) add("parameter", each, { defines: "other", owner: definition });
    const expressions = expressionsIn(alternatives);
    const inGroups = expressions.flatMap((each) =>
      each.kind === "group" ? each.alternatives : [],
    );
    for (const sequence of [...alternatives, ...inGroups]) {
      const { items, priority, id, version } = sequence;
      for (const { label } of items)
        add("label", label, { defines: "other", owner: id?.text ?? sequence });
      add("priority", priority);
      add("node", id, { defines: "other" });
      add("version", version);
    }
    for (const expression of expressions) {
      if (expression.kind !== "reference") continue;
      const { name: word } = expression;
      if (word.quoted || !parameters.some(({ text }) => text === word.text)) use(word);
      else add("parameter", word, { owner: definition });
    }
  }

  file.directives.forEach(addDirective);
  for (const { name, terminals } of file.priorities) {
    add("priority", name, { defines: "other" });
    terminals.forEach(use);
  }
  for (const { name, alias, body, priority } of file.rules) {
    add("symbol", name, { defines: "token" });
    add("symbol", alias, { defines: "token" });
    add("priority", priority);
    if (body?.kind === "literal")
      add("literal", { text: body.text, quoted: true, span: body.span }, { defines: "token" });
    if (body?.kind === "counted") use(body.size);
    if (body?.kind === "implied")
      body.conditions
        .filter(({ text, quoted }) => quoted || !/^(newline|end)$/.test(text))
        .forEach(use);
  }
  for (const { name, priority } of file.branches) {
    add("symbol", name, { defines: "token" });
    add("priority", priority);
  }
  add("symbol", file.errorTerminal, { defines: "token" });
  for (const { name, parent } of file.versions) {
    add("version", name, { defines: "other" });
    add("version", parent);
  }
  for (const { rule, terminal, partOf } of file.bindings) [rule, terminal, partOf].forEach(use);
  [...file.types.map(({ symbol }) => symbol), ...file.starts].forEach(use);
  file.definitions.forEach(addDefinition);
  for (const { kind, text, start, end } of lexemes) {
    const word = { text: text.replace("$", ""), span: { source, start, end } };
    if (kind === "macro")
      add("macro", word, { owner: file, defines: text[0] === "$" ? "other" : undefined });
  }
  // The reader repeats the directive `literals`, and those of other formats may repeat a name.
  const byStart = new Map(found.map((each) => [each.span.start, each]));
  return [...byStart.values()].sort((a, b) => a.span.start - b.span.start);
}
