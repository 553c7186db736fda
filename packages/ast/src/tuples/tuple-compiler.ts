import { decodeUtf8, type Input, quote } from "@shiftwork/runtime";
import { identifierFrom, isReservedWord } from "@shiftwork/tree-schema";
import { literalOf } from "../nodes/attributes.ts";
import { Cursor } from "../nodes/cursor.ts";
import type { Node } from "../nodes/node.ts";
import { joinLazily } from "../nodes/rendering.ts";
import {
  type AttributeSlot,
  descriptorOf,
  isBytes,
  type Stored,
  stored,
} from "../nodes/storage.ts";

/** TypeScript source for a type and for a value of that type. */
export interface CompiledNode {
  readonly type: string;
  readonly value: string;
}

/** The options of `TupleCompiler.compile`. */
export interface TupleOptions {
  /** The constant's name, by default `tree`. Its type has the same name, capitalised. */
  readonly name?: string;
  /** What was parsed. Without it, a leaf that keeps no token, such as `true`, gives its name. */
  readonly input?: Input;
}

/**
 * Turns a tree into TypeScript source for a constant and its labelled tuple type. A node is a tuple
 * of its fields, or of its children if it is only a list. A leaf is its matched text.
 *
 * To change that, override the methods in a subclass. They are called from the leaves up, so that
 * the children's results are ready, and a tree may be of any depth.
 */
export class TupleCompiler {
  /** The results of the call in progress. None outlives it, since the tree may then be edited. */
  #results: Map<Node, CompiledNode> | undefined;
  #input: Input | undefined;

  /** The source of a module that exports the constant and its type. */
  compile(root: Node, { name = "tree", input }: TupleOptions = {}): string {
    if (!/^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name) || isReservedWord(name)) {
      throw new RangeError(`${quote(name)} cannot be the name of a constant`);
    }
    // An overriding method may compile another tree in the middle of this one.
    const [outerResults, outerInput] = [this.#results, this.#input];
    this.#results = new Map();
    this.#input = input;
    try {
      const { type, value } = this.#resultOf(root);
      const typeName = name[0].toUpperCase() + name.slice(1);
      return `export type ${typeName} = ${type};\n\nexport const ${name}: ${typeName} = ${value};\n`;
    } finally {
      this.#results = outerResults;
      this.#input = outerInput;
    }
  }

  /** A node's type and value together. */
  compileNode(node: Node): CompiledNode {
    return this.#withResults(() => ({
      type: this.compileType(node),
      value: this.compileValue(node),
    }));
  }

  /** A node's type. */
  compileType(node: Node): string {
    return isLeaf(stored(node)) ? "string" : `[${joinLazily(this.compileChildTypes(node))}]`;
  }

  /** A node's value. */
  compileValue(node: Node): string {
    if (isLeaf(stored(node))) return JSON.stringify(this.#textOf(stored(node)));
    return `[${joinLazily(this.compileChildValues(node))}]`;
  }

  /** The types of a tuple's members, with their labels. */
  compileChildTypes(node: Node): string[] {
    const { slots, items } = descriptorOf(stored(node));
    const types = this.#members(stored(node), "type");
    if (items && slots.length === 1) return types;
    return types.map((type, index) => `${labelFor(slots[index].name)}: ${type}`);
  }

  /** The values of a tuple's members. */
  compileChildValues(node: Node): string[] {
    return this.#members(stored(node), "value");
  }

  #members(node: Stored, part: keyof CompiledNode): string[] {
    const { slots, items } = descriptorOf(node);
    const ofChild = (child: Node | null): string => (child ? this.#resultOf(child)[part] : "null");
    const ofItems = items ? (node[items.key] as Node[]).map(ofChild) : [];
    if (items && slots.length === 1) return ofItems;
    return slots.map((slot) => {
      if (slot.role === "attribute") return compileAttribute(slot, node[slot.key])[part];
      return slot === items ? `[${joinLazily(ofItems)}]` : ofChild(node[slot.key] as Node | null);
    });
  }

  #resultOf(root: Node): CompiledNode {
    return this.#withResults((results) => {
      for (const cursor = new Cursor(stored(root)); !results.has(root) && cursor.advance(); ) {
        const { node, entering } = cursor;
        if (!entering && !results.has(node)) results.set(node, this.compileNode(node));
      }
      return results.get(root) as CompiledNode;
    });
  }

  /** Runs `compute` with the results of the call in progress, or else with new ones for its duration. */
  #withResults(compute: (results: Map<Node, CompiledNode>) => CompiledNode): CompiledNode {
    const outer = this.#results;
    this.#results = outer ?? new Map();
    try {
      return compute(this.#results);
    } finally {
      this.#results = outer;
    }
  }

  #textOf(leaf: Stored): string {
    const input = this.#input;
    const range = leaf.getRange();
    if (descriptorOf(leaf).slots.length > 0) return leaf.$0 as string;
    if (input === undefined || !range) return leaf.kind;
    if (typeof input === "string") return input.slice(range.start, range.end);
    return decodeUtf8(input.subarray(range.start, range.end));
  }
}

function labelFor(field: string): string {
  return isReservedWord(field) ? `${field}_` : identifierFrom(field);
}

/** A leaf keeps nothing, or one token. */
function isLeaf(node: Stored): boolean {
  const [first, second] = descriptorOf(node).slots;
  return !first || (!second && !first.optional && typeof node.$0 === "string");
}

function compileAttribute(slot: AttributeSlot, value: unknown): CompiledNode {
  const typeOf = (item: unknown): string =>
    isBytes(item) ? "Uint8Array" : slot.token ? "string" : slot.type;
  if (value === null) return { type: "null", value: "null" };
  if (!Array.isArray(value)) return { type: typeOf(value), value: literalOf(value) };
  return {
    type: `[${value.map(typeOf).join(", ")}]`,
    value: `[${value.map(literalOf).join(", ")}]`,
  };
}
