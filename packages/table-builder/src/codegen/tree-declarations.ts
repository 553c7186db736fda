/** The part of a module that is about trees: classes, unions, visitor, walker and parsing. */

import { quote } from "@shiftwork/runtime";
import {
  compositeField,
  type Form,
  hidesMember,
  MODULE_TYPE_NAMES,
  type NodeField,
  type NodeKind,
  pascalCase,
  propertyNames,
  type TreeSchema,
  UniqueNames,
} from "@shiftwork/tree-schema";
import type { Grammar } from "../grammar/grammar.ts";
import type { ModuleWriter } from "./module-writer.ts";
import {
  block,
  listed,
  literal,
  localName,
  parameterNames,
  propertyKey,
  union,
  unionAfter,
  valueKey,
} from "./source-text.ts";
import { writeSyntaxTypes } from "./syntax-declarations.ts";
import { RELATIVE_TYPES } from "./type-helpers.ts";
import { annotatedType, BYTES_TYPES } from "./value-types.ts";

/** A list is read as a live view, but can be given as an array. */
interface FieldTypes {
  readonly read: string;
  readonly written: string;
}

const classOf = (kind: NodeKind): string => localName(kind.className);

function propertyMembers(property: string, { read, written }: FieldTypes): string[] {
  const setter = `set ${property}(value: ${written});`;
  if (!hidesMember(property)) {
    return read === written ? [`${property}: ${read};`] : [`get ${property}(): ${read};`, setter];
  }
  // The class must still be assignable to `Node`, so the field's type has to include the method's.
  return [
    "/** @ts-ignore: this field hides a method. */",
    `get ${property}(): (${read}) & ast.Node[${literal(property)}];`,
    setter,
  ];
}

export class TreeDeclarations {
  readonly #writer: ModuleWriter;
  readonly #grammar: Grammar;
  readonly #schema: TreeSchema;
  readonly #kinds: readonly NodeKind[];
  /** The exported type of each non-terminal that the author named. */
  readonly #typeNames = new Map<number, string>();
  readonly #exportedNames: UniqueNames;

  constructor(writer: ModuleWriter, grammar: Grammar, schema: TreeSchema) {
    this.#writer = writer;
    this.#grammar = grammar;
    this.#schema = schema;
    this.#kinds = [...schema.kinds.values()];
    const classNames = this.#kinds.map((kind) => kind.className);
    this.#exportedNames = new UniqueNames([...MODULE_TYPE_NAMES, ...classNames]);
  }

  write(): void {
    this.#writeUnions();
    this.#writer.type(undefined, RELATIVE_TYPES);
    for (const kind of this.#kinds) this.#writeClass(kind);
    this.#writeVisitors();
    this.#writeParse();
  }

  #writeUnions(): void {
    const aliases: { name: string; symbol: string; form: Form }[] = [];
    this.#grammar.nonTerminals.forEach(({ name: symbol, helper }, nonTerminal) => {
      if (helper) return;
      const form = this.#schema.forms.of({ kind: "nonTerminal", nonTerminal });
      const [only, second] = this.#schema.kindsIn(form);
      const preferred = pascalCase(symbol);
      const isClass = only?.className === preferred && !second && !form.list && !form.optional;
      const name = isClass ? preferred : this.#exportedNames.claim(preferred, `Any${preferred}`);
      this.#typeNames.set(nonTerminal, name);
      if (!isClass) aliases.push({ name, symbol, form });
    });
    for (const { name, symbol, form } of aliases) {
      const isUnion = form.content.kind === "node" && !form.list && !form.optional;
      const members = isUnion
        ? [...this.#schema.kindsIn(form)].map(classOf)
        : [this.#types(form).read];
      const doc = `What ${quote(symbol)} is in a tree.`;
      this.#writer.exportedType(doc, name, (head) => unionAfter(`${head} =`, members));
    }
    const all = unionAfter("export type AnyNode =", this.#kinds.map(classOf));
    this.#writer.type("Any node of this grammar. Its `kind` tells which.", all);
  }

  #writeClass(kind: NodeKind): void {
    const properties = propertyNames(kind.fields.map((field) => field.name));
    const types = kind.fields.map((field) => this.#types(field));
    const fields = types.flatMap((each, index) => propertyMembers(properties[index], each));
    const items = compositeField(kind);
    const declaration = {
      name: kind.className,
      base: items ? "ast.CompositeNode" : "ast.FlatNode",
      typeArgument: items && this.#itemType(items),
      parameters: parameterNames(properties).map((name, at) => ({ name, type: types[at].written })),
      definition: `generated.definitionOf(tables, ${literal(kind.name)})`,
    };
    this.#writer.class(`The node ${quote(kind.name)}.`, declaration, [
      `readonly kind: ${literal(kind.name)};`,
      ...fields,
      ...this.#extraProperties(kind),
      "accept: $Accept;",
      "children(): $Child[];",
      "getParent(): $Parent | null;",
      ...this.#fieldRange(kind, properties),
    ]);
  }

  /** `getFieldRange` takes a field's name or its property, unless a property hides the method. */
  #fieldRange(kind: NodeKind, properties: readonly string[]): string[] {
    const taken = [...properties, ...this.#grammar.attributes.map(({ name }) => name)];
    if (taken.includes("getFieldRange")) return [];
    const field = union([...kind.fields.map(({ name }) => name), ...properties].map(literal));
    const parameters = [`field: ${field}`, "index?: number"];
    return [listed("getFieldRange(", parameters, "): ast.SourceRange | undefined;")];
  }

  /** Tatoo's `attributes`: plain properties, for the application to fill. */
  #extraProperties(kind: NodeKind): string[] {
    const taken = propertyNames(kind.fields.map((field) => field.name));
    const names = new UniqueNames(taken);
    return this.#grammar.attributes.flatMap(({ name, type }) => {
      const [preferred] = propertyNames([name]);
      const property = names.claim(preferred, `${preferred}_`);
      const read = annotatedType(type) ?? "unknown";
      return hidesMember(property)
        ? propertyMembers(property, { read, written: `${read} | undefined` })
        : [`${property}?: ${read};`];
    });
  }

  #types(field: Omit<NodeField, "name">): FieldTypes {
    const item = this.#itemType(field);
    const or = field.optional ? " | null" : "";
    if (field.list && field.content.kind === "node") {
      return { read: `ast.NodeList<${item}>${or}`, written: `Iterable<${item}>${or}` };
    }
    const array = item.includes("|") ? `readonly (${item})[]` : `readonly ${item}[]`;
    const type = (field.list ? array : item) + or;
    return { read: type, written: type };
  }

  #itemType(field: Omit<NodeField, "name">): string {
    const { content } = field;
    if (content.kind === "flag") return "boolean";
    if (content.kind === "text") {
      if (content.bytes) return BYTES_TYPES[content.bytes];
      return content.texts ? union(content.texts.map(literal)) : content.type;
    }
    if (field.itemKind) return classOf(field.itemKind);
    return union(content.nonTerminals.flatMap((nonTerminal) => this.#nodeTypes(nonTerminal)));
  }

  /** A group has no type of its own, so its alternatives are spelt out. */
  #nodeTypes(nonTerminal: number): string[] {
    const name = this.#typeNames.get(nonTerminal);
    if (name !== undefined) return [localName(name)];
    const { forms, kindOf } = this.#schema;
    return forms.alternatives[nonTerminal].map((alternative) => {
      const kind = kindOf.get(alternative);
      return kind ? classOf(kind) : this.#itemType(forms.of(alternative.fields[0].shape));
    });
  }

  #writeVisitors(): void {
    const writer = this.#writer;
    const visits = this.#kinds.map(
      (kind) =>
        `visit${kind.className}: (node: ${classOf(kind)}, parameter: $Parameter) => $Result;`,
    );
    writer.type(
      "A method for every kind of node, for `node.accept(visitor, parameter)`.",
      block("export type Visitor<$Result = void, $Parameter = void> = {", visits, "};"),
    );
    const accept = [
      "<$Result>(visitor: Visitor<$Result>): $Result;",
      "<$Result, $Parameter>(visitor: Visitor<$Result, $Parameter>, parameter: $Parameter): $Result;",
    ];
    writer.type(undefined, block("interface $Accept {", accept, "}"));
    const steps = this.#kinds.flatMap((kind) =>
      ["enter", "leave"].map(
        (step) => `${step}${kind.className}?: (node: ${classOf(kind)}) => unknown;`,
      ),
    );
    writer.type(
      "What to do before and after nodes. Returning `false` on entering skips the children.",
      block("export interface Walker extends ast.NodeWalker<AnyNode> {", steps, "}"),
    );
    const parameters = [
      { name: "root", type: "AnyNode" },
      { name: "walker", type: "Walker" },
    ];
    const doc = "Goes through a tree depth first, at any depth.";
    writer.function(doc, "walk", [{ parameters, result: "void" }], { name: "ast.walk", fixed: [] });
  }

  #writeParse(): void {
    const { starts, nonTerminals } = this.#grammar;
    const writer = this.#writer;
    const classes = this.#kinds.map((kind) => `${valueKey(kind.name)}: ${classOf(kind)},`);
    writer.constant(
      "This module's classes by name, for `fromXML` and `treeEvaluator`.",
      "nodeFactory",
      "ast.NodeFactory<AnyNode>",
      block("/* @__PURE__ */ generated.generatedFactory(tables, {", classes, "})"),
    );
    const roots = starts.map((start) => {
      const type = this.#types(this.#schema.forms.of({ kind: "nonTerminal", nonTerminal: start }));
      return `${propertyKey(nonTerminals[start].name)}: ${type.read};`;
    });
    writer.type(undefined, block("interface $Roots {", roots, "}"));
    const start = `$Start extends Names["start"] = ${literal(nonTerminals[starts[0]].name)}`;
    const signature = {
      typeParameters: [start],
      parameters: [
        { name: "input", type: "runtime.Input" },
        {
          name: "options",
          type: "ast.TreeOptions<Names> & { readonly start?: $Start }",
          optional: true,
        },
      ],
      result: "$Roots[$Start]",
    };
    const callee = { name: "ast.parseTree", fixed: ["nodeFactory"] };
    writer.function(
      "Parses an input to a tree, or throws a `ParseError`.",
      "parse",
      [signature],
      callee,
    );
    const tree = writeSyntaxTypes(writer, this.#grammar, this.#schema, this.#exportedNames, start);
    writer.function(
      "Parses an input to a tree that keeps all of its text, and can be edited.",
      "parseSyntax",
      [{ ...signature, result: `${tree}<$Start>` }],
      { ...callee, name: "ast.parseSyntax" },
    );
  }
}
