/**
 * The kinds of node that a grammar's trees have. The classes made at run time and the classes in a
 * generated module both come from here, which is why their trees are equal and have the same XML.
 * Stored XML and generated modules depend on every name chosen here.
 */

import type { AlternativeEntry, Field, Shape } from "@shiftwork/runtime";
import {
  coreShape,
  type Form,
  Forms,
  isSingleNode,
  itemToWrap,
  passedShape,
  type TreeTables,
} from "./forms.ts";
import { identifierFrom, pascalCase, UniqueNames } from "./naming.ts";

export interface NodeKind {
  readonly name: string;
  /** The name of its class, which is also how the names of its visitor methods end. */
  readonly className: string;
  readonly fields: readonly NodeField[];
}

export interface NodeField extends Form {
  readonly name: string;
  /** For a list of options or of lists: the kind that wraps each item. */
  readonly itemKind?: NodeKind;
}

/** The exported types that a spec's names give way to. A new one here would rename users' classes. */
export const MODULE_TYPE_NAMES: readonly string[] = [
  "AnyNode",
  "Evaluator",
  "Names",
  "Visitor",
  "Walker",
];

export class TreeSchema {
  readonly forms: Forms;
  /** Whether the spec has the directive `bytes`. */
  readonly isLatin1: boolean;
  /** By name. */
  readonly kinds = new Map<string, NodeKind>();
  /** The kind that each alternative builds. One that passes its value through has none. */
  readonly kindOf = new Map<AlternativeEntry, NodeKind>();
  readonly #tables: TreeTables;
  readonly #kindNames: UniqueNames;
  readonly #classNames = new UniqueNames(MODULE_TYPE_NAMES);
  /** The kinds that wrap a symbol's value, by the symbol's name. */
  readonly #wrappers = new Map<string, NodeKind>();
  /** A group is named after the field that it first stands in. */
  readonly #groupNames = new Map<number, string>();

  constructor(tables: TreeTables) {
    this.#tables = tables;
    this.isLatin1 = tables.lexer.bytes === true;
    this.forms = new Forms(tables);
    const named = tables.alternatives.filter((alternative) => alternative.named);
    this.#kindNames = new UniqueNames(named.map((alternative) => alternative.name));
    // The author's ids claim their class names first.
    for (const each of named) this.kindOf.set(each, this.#addKind(each.name, each.fields));
    tables.nonTerminals.forEach(({ name, helper }, index) => {
      if (!helper) this.#addUnnamed(index, identifierFrom(name));
    });
    // A map's iterator also meets the groups that are added on the way.
    for (const [index, name] of this.#groupNames) this.#addUnnamed(index, name);
  }

  /** All the kinds that a field can hold. */
  kindsIn({ content, itemKind }: Pick<NodeField, "content" | "itemKind">): Set<NodeKind> {
    const kinds = new Set(itemKind ? [itemKind] : []);
    const reached = new Set(content.kind === "node" ? content.nonTerminals : []);
    for (const nonTerminal of reached) {
      for (const alternative of this.forms.alternatives[nonTerminal]) {
        const kind = this.kindOf.get(alternative);
        const passed = kind ? undefined : this.forms.of(alternative.fields[0].shape).content;
        if (kind) kinds.add(kind);
        if (passed?.kind === "node") for (const next of passed.nonTerminals) reached.add(next);
      }
    }
    return kinds;
  }

  /** The alternatives whose values can end up in a tree, unlike those of a separator, say. */
  *keptAlternatives(): Generator<AlternativeEntry> {
    const reached = new Set(this.forms.starts);
    for (const nonTerminal of reached) {
      for (const alternative of this.forms.alternatives[nonTerminal]) {
        yield alternative;
        for (const field of alternative.fields) {
          const shape = coreShape(field.shape);
          if (shape.kind === "nonTerminal") reached.add(shape.nonTerminal);
        }
      }
    }
  }

  #addUnnamed(nonTerminal: number, name: string): void {
    const alternatives = this.forms.alternatives[nonTerminal];
    const mustBeNode = isSingleNode(this.forms.of({ kind: "nonTerminal", nonTerminal }));
    const { helper } = this.#tables.nonTerminals[nonTerminal];
    alternatives.forEach((alternative, index) => {
      if (alternative.named) return;
      const passed = passedShape(alternative);
      const symbol = passed && this.#symbolName(passed);
      if (passed && (!mustBeNode || isSingleNode(this.forms.of(passed)))) {
        this.#noteGroup(passed, `${name}_${this.#fieldName(alternative.fields[0])}`);
      } else if (passed && symbol !== undefined && alternatives.length > 1) {
        this.kindOf.set(alternative, this.#wrapper(symbol, passed));
      } else {
        const own = helper ? `${name}_${index + 1}` : identifierFrom(alternative.name);
        const claimed = this.#kindNames.claim(alternatives.length === 1 ? name : own);
        this.kindOf.set(alternative, this.#addKind(claimed, alternative.fields));
      }
    });
  }

  #wrapper(symbol: string, shape: Shape): NodeKind {
    const kind = this.#wrappers.get(symbol) ?? this.#addWrapper(identifierFrom(symbol), shape);
    this.#wrappers.set(symbol, kind);
    return kind;
  }

  #addWrapper(name: string, shape: Shape): NodeKind {
    const label = this.forms.of(shape).list ? "items" : "value";
    return this.#addKind(this.#kindNames.claim(name), [{ label, shape }]);
  }

  #addKind(name: string, written: readonly Field[]): NodeKind {
    const candidate = pascalCase(name);
    const fields: NodeField[] = [];
    const kind = { name, className: this.#classNames.claim(candidate, `${candidate}Node`), fields };
    this.kinds.set(name, kind);
    this.fieldNames(written).forEach((fieldName, index) => {
      fields.push(this.#field(`${name}_${fieldName}`, fieldName, written[index].shape));
    });
    return kind;
  }

  #field(path: string, name: string, shape: Shape): NodeField {
    const item = itemToWrap(shape);
    this.#noteGroup(shape, path);
    const { content, list, optional } = this.forms.of(shape);
    if (!item) return { name, content, list, optional };
    const itemKind = this.#addWrapper(`${path}_item`, item);
    return { name, content: { kind: "node", nonTerminals: [] }, list, optional, itemKind };
  }

  /** Labels as written. Other fields are named after their symbols, and numbered if need be. */
  fieldNames(fields: readonly Field[]): string[] {
    const candidates = fields.map((field) => this.#fieldName(field));
    if (new Set(candidates).size === candidates.length) return candidates;
    const names = new UniqueNames(candidates);
    return candidates.map((candidate, index) => {
      const namesakes = fields.filter((_, other) => candidates[other] === candidate);
      const keeper = namesakes.length === 1 ? namesakes[0] : namesakes.find(({ label }) => label);
      if (fields[index] === keeper) return candidate;
      return names.claim(`${candidate}${namesakes.indexOf(fields[index]) + 1}`);
    });
  }

  #fieldName({ label, shape }: Field): string {
    if (label !== undefined) return label;
    switch (shape.kind) {
      case "flag":
        return identifierFrom(shape.name);
      case "option":
        return this.#fieldName({ shape: shape.of });
      case "list":
        return `${this.#fieldName({ shape: shape.of })}List`;
    }
    const symbol = this.#symbolName(shape);
    if (symbol !== undefined) return identifierFrom(symbol);
    const group = shape.kind === "nonTerminal" ? this.forms.alternatives[shape.nonTerminal] : [];
    const isSimple = group.length === 1 && passedShape(group[0]);
    return isSimple ? this.#fieldName(group[0].fields[0]) : "group";
  }

  /** The name of a terminal, or of a non-terminal that the author named. */
  #symbolName(shape: Shape): string | undefined {
    if (shape.kind === "terminal") return this.#tables.terminals[shape.terminal].name;
    if (shape.kind !== "nonTerminal") return undefined;
    const { name, helper } = this.#tables.nonTerminals[shape.nonTerminal];
    return helper ? undefined : name;
  }

  #noteGroup(shape: Shape, name: string): void {
    const inner = coreShape(shape);
    if (inner.kind !== "nonTerminal" || this.#symbolName(inner) !== undefined) return;
    if (!this.#groupNames.has(inner.nonTerminal)) this.#groupNames.set(inner.nonTerminal, name);
  }
}

/** The field that holds all the children, if a kind has just one child field and that is a list. */
export function compositeField({ fields }: NodeKind): NodeField | undefined {
  const [first, second] = fields.filter((field) => field.content.kind === "node");
  return first?.list && !first.optional && !second ? first : undefined;
}
