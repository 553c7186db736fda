import { quote, type Tables } from "@shiftwork/runtime";
import { compositeField, type NodeKind } from "@shiftwork/tree-schema";
import { describeClass } from "../nodes/fields.ts";
import { CompositeNode, FlatNode, type Node } from "../nodes/node.ts";
import type { NodeClass, NodeDefinition } from "../nodes/storage.ts";
import { Definitions } from "./definitions.ts";

/** Knows the node classes of one grammar, or a set of hand-written ones, by their names. */
export interface NodeFactory<N extends Node = Node> {
  /** The grammar's tables. A factory for hand-written classes has none, and cannot parse. */
  readonly tables?: Tables;
  classOf(name: string): NodeClass<N> | undefined;
  /** Calls the constructor of the class of that name. An unknown name is a `RangeError`. */
  create(name: string, ...fields: unknown[]): N;
}

const factories = /* @__PURE__ */ new WeakMap<Tables, NodeFactory>();

/** The factory whose classes `parseTree` uses for these tables. */
export function nodeFactory(tables: Tables): NodeFactory;
/** A factory for hand-written classes. Their constructors must take their fields in order. */
export function nodeFactory<Class extends NodeClass>(
  classes: readonly Class[],
): NodeFactory<InstanceType<Class>>;
export function nodeFactory(source: Tables | readonly NodeClass[]): NodeFactory {
  if (Array.isArray(source)) return factoryFor(undefined, byName(source));
  const tables = source as Tables;
  const factory = factories.get(tables) ?? factoryFor(tables, classMaker(Definitions.of(tables)));
  factories.set(tables, factory);
  return factory;
}

/** The factory of a generated module. Nothing is worked out for a class until it is used. */
export function generatedFactory<N extends Node>(
  tables: Tables,
  classes: Readonly<Record<string, NodeClass>>,
): NodeFactory<N> {
  const named = new Map(Object.entries(classes));
  return factoryFor(tables, (name) => named.get(name) as NodeClass<N> | undefined);
}

function factoryFor<N extends Node>(
  tables: Tables | undefined,
  classOf: NodeFactory<N>["classOf"],
): NodeFactory<N> {
  const create = (name: string, ...fields: unknown[]): N => {
    const nodeClass = classOf(name);
    if (!nodeClass) throw new RangeError(`there is no node ${quote(name)}`);
    return Reflect.construct(nodeClass, fields);
  };
  return { tables, classOf, create };
}

function byName(classes: readonly NodeClass[]): NodeFactory["classOf"] {
  const named = new Map<string, NodeClass>();
  for (const nodeClass of classes) {
    const { name } = describeClass(nodeClass);
    if (named.has(name)) throw new TypeError(`two classes have the name ${quote(name)}`);
    named.set(name, nodeClass);
  }
  return (name) => named.get(name);
}

function classMaker(definitions: Definitions): NodeFactory["classOf"] {
  const classes = new Map<NodeKind, NodeClass>();
  const make = (kind: NodeKind): NodeClass => {
    const base: typeof Node = compositeField(kind) ? CompositeNode : FlatNode;
    const nodeClass = class extends base {
      static override define(): NodeDefinition {
        return definitions.define(kind);
      }
    };
    classes.set(kind, nodeClass);
    return Object.defineProperty(nodeClass, "name", { value: kind.className });
  };
  return (name) => {
    const kind = definitions.schema.kinds.get(name);
    return kind && (classes.get(kind) ?? make(kind));
  };
}
