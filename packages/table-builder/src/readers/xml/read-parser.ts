/** `<parser>`: priorities, terminals, versions and productions. */

import { quote } from "@shiftwork/runtime";
import type { Reporter } from "../../diagnostics/reporter.ts";
import type {
  Associativity,
  Definition,
  Expression,
  Reference,
  Sequence,
  SpecFile,
  Word,
} from "../../syntax/spec.ts";
import { type NamedSequence, toDefinitions } from "../definitions.ts";
import {
  BOOLEAN,
  childrenNamed,
  type Element,
  isTrue,
  NAME,
  oneOf,
  optionalChild,
  requiredChild,
  type Schema,
} from "./schema.ts";

const ASSOCIATIVITIES: Readonly<Record<string, Associativity>> = {
  left: "left",
  right: "right",
  "non-associative": "nonassoc",
  none: "none",
};

export function parserSchema(): Schema {
  const id = { id: NAME };
  const level = { form: /^[-+]?(\d+(\.\d*)?|\.\d+)([eE][-+]?\d\d?)?$/, description: "a number" };
  const symbols: Schema = {
    right: { required: id, optional: { optional: BOOLEAN } },
    list: {
      required: { ...id, element: NAME, empty: BOOLEAN },
      optional: { separator: NAME, associativity: oneOf("left", "right") },
    },
  };
  return {
    priority: {
      required: { ...id, priority: level },
      optional: { associativity: oneOf(...Object.keys(ASSOCIATIVITIES)) },
    },
    terminal: { required: id, optional: { priority: NAME } },
    branch: { required: id, optional: { priority: NAME } },
    error: { required: id },
    version: { required: id, optional: { implies: NAME } },
    start: { required: id },
    production: {
      required: id,
      optional: { priority: NAME, version: NAME },
      children: () => ({ lhs: { required: id }, rhs: { children: () => symbols } }),
    },
  };
}

export function readParser(root: Element, reporter: Reporter): Partial<SpecFile> {
  const all = (name: string): Element["attributes"][] =>
    childrenNamed(root, name).map(({ attributes }) => attributes);
  const prioritised = (name: string): { name: Word; priority?: Word }[] =>
    all(name).map(({ id, priority }) => ({ name: id, priority: unlessDefault(priority) }));

  const terminals = prioritised("terminal");
  const errorTerminal = optionalChild(root, ["error"], reporter)?.attributes.id;
  const starts = all("start").map(({ id }) => id);
  return {
    priorities: all("priority").map(({ id, priority, associativity }) => ({
      name: id,
      level: Number(priority.text),
      associativity: ASSOCIATIVITIES[associativity?.text ?? "none"],
      terminals: [],
    })),
    rules: terminals.map((terminal) => ({ kind: "token", ...terminal })),
    branches: prioritised("branch"),
    errorTerminal,
    versions: all("version").map(({ id, implies }) => ({ name: id, parent: implies })),
    starts,
    defaultStart: starts[0],
    definitions: readDefinitions(root, reporter),
  };
}

function unlessDefault(priority: Word | undefined): Word | undefined {
  return priority?.text === "default" ? undefined : priority;
}

function readDefinitions(root: Element, reporter: Reporter): Definition[] {
  const idsOf = (name: string): string[] =>
    childrenNamed(root, name).map(({ attributes }) => attributes.id.text);
  const terminals = new Set([...idsOf("terminal"), ...idsOf("error")]);
  const known = new Set([...terminals, ...idsOf("branch")]);
  const used: Word[] = [];

  function refer(name: Word): Reference {
    used.push(name);
    const quoted = terminals.has(name.text);
    return { kind: "reference", name: { ...name, quoted }, arguments: [], span: name.span };
  }

  function readSymbol({ name, attributes }: Element): Expression {
    const { id, optional, element, empty, separator, associativity } = attributes;
    const repetition = { kind: "repetition", span: id.span } as const;
    if (name.text === "right") {
      return isTrue(optional) ? { ...repetition, element: refer(id), min: 0, max: 1 } : refer(id);
    }
    known.add(id.text);
    return {
      ...repetition,
      element: refer(element),
      min: isTrue(empty) ? 0 : 1,
      max: Infinity,
      separator: separator && refer(separator),
      helperName: id,
      rightRecursive: associativity?.text === "right",
    };
  }

  const productions = childrenNamed(root, "production").flatMap((production): NamedSequence[] => {
    const { id, priority, version } = production.attributes;
    const name = requiredChild(production, "lhs", reporter)?.attributes.id;
    const symbols = requiredChild(production, "rhs", reporter)?.children ?? [];
    if (!name) return [];
    known.add(name.text);
    const sequence: Sequence = {
      items: symbols.map((symbol) => ({ expression: readSymbol(symbol) })),
      priority: unlessDefault(priority),
      guessesPriority: true,
      id,
      version,
      span: id.span,
    };
    return [{ name, sequence }];
  });

  const definitions = toDefinitions(productions);
  for (const name of used) {
    if (known.has(name.text)) continue;
    known.add(name.text);
    const message = `${quote(name.text)} is not a terminal and has no production`;
    reporter.warning("undefined-name", name.span, message);
    definitions.push({ name, parameters: [], extending: false, alternatives: [] });
  }
  return definitions;
}
