/** The definitions of a grammar's node classes, generated or not. */

import { checkTables, listOf, quote, type Tables } from "@shiftwork/runtime";
import { type NodeField, type NodeKind, TreeSchema } from "@shiftwork/tree-schema";
import {
  descriptorOf,
  type FieldDefinition,
  type NodeDefinition,
  type NodeTest,
  type Stored,
  stored,
} from "../nodes/storage.ts";

const byTables = /* @__PURE__ */ new WeakMap<Tables, Definitions>();

export class Definitions {
  readonly schema: TreeSchema;
  readonly #tables: Tables;
  readonly #kinds = new WeakMap<NodeDefinition, NodeKind>();
  /** Fields of one type share a test, so that a list node can move from one to another. */
  readonly #tests = new Map<string, NodeTest>();

  private constructor(tables: Tables) {
    checkTables(tables);
    this.#tables = tables;
    this.schema = new TreeSchema(tables);
  }

  static of(tables: Tables): Definitions {
    const definitions = byTables.get(tables) ?? new Definitions(tables);
    byTables.set(tables, definitions);
    return definitions;
  }

  define(kind: NodeKind): NodeDefinition {
    const fields = Object.fromEntries(kind.fields.map((field) => [field.name, this.#field(field)]));
    const definition = {
      name: kind.name,
      className: kind.className,
      fields,
      $tables: this.#tables,
    };
    this.#kinds.set(definition, kind);
    return definition;
  }

  #field(field: NodeField): FieldDefinition {
    const { content, list, optional } = field;
    switch (content.kind) {
      case "text":
        return {
          type: content.type,
          list,
          optional,
          values: content.texts,
          token: true,
          ...(content.bytes && { $bytes: content.bytes }),
        };
      case "flag":
        return { type: "boolean", optional };
      case "node":
        return { type: this.#test(field, content.nonTerminals), list, optional };
    }
  }

  /** The kinds are only worked out once a node is checked, which a parse never does. */
  #test(field: NodeField, nonTerminals: readonly number[]): NodeTest {
    const key = field.itemKind?.name ?? nonTerminals.join();
    let kinds: ReadonlySet<NodeKind | undefined> | undefined;
    const allKinds = (): Set<NodeKind> => this.schema.kindsIn(field);
    const symbols = nonTerminals.map((index) => this.#tables.nonTerminals[index]);
    const test = this.#tests.get(key) ?? {
      get name() {
        const isNamed = symbols.length > 0 && !symbols.some((symbol) => symbol.helper);
        return listOf((isNamed ? symbols : [...allKinds()]).map(({ name }) => name));
      },
      accepts: (node) => {
        kinds ??= allKinds();
        return kinds.has(this.#kinds.get(descriptorOf(stored(node)).definition));
      },
    };
    this.#tests.set(key, test);
    return test;
  }
}

/**
 * The tables of a node's grammar. They are in its definition, where a standalone module has them
 * too.
 */
export function tablesOf(node: Stored): Tables | undefined {
  return (descriptorOf(node).definition as { $tables?: Tables }).$tables;
}

/** What the `define` method of a generated class returns. */
export function definitionOf(tables: Tables, name: string): NodeDefinition {
  const definitions = Definitions.of(tables);
  const kind = definitions.schema.kinds.get(name);
  if (!kind) throw new RangeError(`the grammar has no node ${quote(name)}: build the module again`);
  return definitions.define(kind);
}
