import { type Insertion, quote } from "@shiftwork/runtime";
import {
  type AttributeList,
  AttributeListView,
  type AttributeMap,
  AttributeMapView,
} from "./attributes.ts";
import { commentsOf } from "./comments.ts";
import { cloneTree } from "./copying.ts";
import { equalTrees, hashTree } from "./equality.ts";
import { initialize } from "./fields.ts";
import { ChildList, type NodeList } from "./node-list.ts";
import { fieldRangeOf, locationOf } from "./places.ts";
import { treeToString } from "./rendering.ts";
import { replaceNode } from "./replacing.ts";
import {
  descriptorOf,
  isNode,
  LIST_NAME,
  NOWHERE,
  type NodeDefinition,
  type Stored,
  stored,
} from "./storage.ts";
import { type NodeJSON, treeToJSON } from "./to-json.ts";

/** A stretch of the input, in the input's own units. */
export interface SourceRange {
  readonly start: number;
  /** The offset after the last character. */
  readonly end: number;
}

/** A stretch of the input by lines and columns, which count from 1. Columns are in UTF-16 units. */
export interface SourceLocation {
  readonly start: { readonly line: number; readonly column: number };
  /** The place after the last character. */
  readonly end: { readonly line: number; readonly column: number };
}

/** A match of a rule in the spec's `comments` section. */
export interface Comment extends SourceRange {
  readonly rule: string;
  readonly text: string;
}

/** A method `visitSum` for nodes of the class `Sum`, and so on; `visit` takes all the others. */
export interface NodeVisitor<Result, Parameter = void> {
  visit?(node: Node, parameter: Parameter): Result;
  [method: `visit${string}`]: ((node: never, parameter: Parameter) => Result) | undefined;
}

/** A node of a syntax tree. To write a class by hand, extend `FlatNode` or `CompositeNode`. */
export abstract class Node {
  /** The same as `getName()`. In a generated module it is a literal type, to `switch` on. */
  declare readonly kind: string;

  /** Takes the fields in the order in which `define` lists them, and checks them. */
  constructor(...fields: unknown[]) {
    initialize(stored(this), new.target, fields);
  }

  /**
   * Says what fields the class's nodes have; each becomes a property whose setter checks its value.
   * It is called once, when first needed, so it can name classes that are declared later.
   */
  static define(): NodeDefinition {
    return {};
  }

  /** The id of the production, or the name that `define` gave. */
  getName(): string {
    return this.kind;
  }

  /** `null` for a root. */
  getParent(): Node | null {
    return stored(this).$parent;
  }

  /** Where the node was in the input. A node that was made by hand has no range. */
  getRange(): SourceRange | undefined {
    const { $start: start, $end: end } = stored(this);
    return start === NOWHERE ? undefined : { start, end };
  }

  /** The same as `getRange`, in lines and columns. Only the nodes of a `SyntaxTree` have one. */
  getLocation(): SourceLocation | undefined {
    return locationOf(stored(this));
  }

  /**
   * On a node of a `SyntaxTree`: where a field was in the input, or the item at `index` of a list.
   * Undefined if the field was absent or an empty list.
   */
  getFieldRange(field: string, index?: number): SourceRange | undefined {
    return fieldRangeOf(stored(this), field, index);
  }

  /**
   * On a node of a `SyntaxTree`: the comments before it that are its own. Each comment has one
   * owner.
   */
  getLeadingComments(): readonly Comment[] {
    return stored(this).$origin?.comments("leading") ?? [];
  }

  /** Its own comments after it, and those inside it that none of its children owns. */
  getTrailingComments(): readonly Comment[] {
    return stored(this).$origin?.comments("trailing") ?? [];
  }

  /** The tokens that error recovery made up for this node, not counting its descendants'. */
  getInsertions(): readonly Insertion[] {
    return stored(this).$insertions?.slice() ?? [];
  }

  /** With the option `comments`: the root has all comments, any other node those in its range. */
  getComments(): readonly Comment[] {
    return commentsOf(stored(this));
  }

  /** The child slots, as a live list. An absent child is `null`. */
  nodeList(): NodeList {
    return new ChildList(stored(this)) as NodeList<Stored | null> as NodeList;
  }

  /** A new array of the children that are present, with the items of each list in its place. */
  children(): Node[] {
    const children: Node[] = [];
    for (const child of this.nodeList()) {
      if (child?.kind === LIST_NAME) for (const item of child.children()) children.push(item);
      else if (child) children.push(child);
    }
    return children;
  }

  /** The fields that are no nodes, by position. */
  attributeList(): AttributeList {
    return new AttributeListView(stored(this));
  }

  /** The fields that are no nodes, by name. */
  attributeMap(): AttributeMap {
    return new AttributeMapView(stored(this));
  }

  /** Calls the visitor's method for this kind of node, and returns what that returns. */
  accept<Result, Parameter = void>(
    visitor: NodeVisitor<Result, Parameter>,
    parameter?: Parameter,
  ): Result;
  /** A class's instance has no index signature, so its result is read off its methods. */
  accept<Visitor extends object>(visitor: Visitor, parameter?: unknown): VisitResult<Visitor>;
  accept(visitor: NodeVisitor<unknown, unknown>, parameter?: unknown): unknown {
    const name = `visit${descriptorOf(stored(this)).className}` as const;
    const method = visitor[name] ?? visitor.visit;
    if (!method) throw new TypeError(`the visitor has neither ${quote(name)} nor \`visit\``);
    return method.call(visitor, this as never, parameter);
  }

  /** Whether names, attributes and children are the same. Ranges, comments and insertions may differ. */
  equals(other: unknown): boolean {
    return isNode(other) && equalTrees(stored(this), other);
  }

  /** A 32-bit integer that is the same for equal trees. */
  hashCode(): number {
    return hashTree(stored(this));
  }

  /** A deep copy without a parent. It has the same ranges, comments and insertions. */
  clone(): this {
    return cloneTree(stored(this)) as Node as this;
  }

  /**
   * Puts `other` in this node's place. It may be a descendant, which this node then loses; or a function
   * from this node, detached, to its replacement. If anything throws, no tree has changed.
   */
  replaceWith<Self extends Node>(
    this: Self,
    other: Node | null | ((node: Self) => Node | null),
  ): void {
    replaceNode(stored(this), other, () => stored(new Placeholder()));
  }

  /**
   * The tree as plain data. With `ranges`, it has all that `fromJSON` needs to restore the tree
   * whole. A string is the key that `JSON.stringify` passes, and is ignored.
   */
  toJSON(options?: { readonly ranges?: boolean } | string): NodeJSON {
    return treeToJSON(stored(this), typeof options === "object" && Boolean(options?.ranges));
  }

  /** The tree on one line: `Sum(left: Num(value: "1"), op: "+", right: Num(value: "2"))`. */
  toString(): string {
    return treeToString(stored(this));
  }
}

type VisitResult<Visitor> = {
  [Name in keyof Visitor & `visit${string}`]: Visitor[Name] extends
    | ((...operands: never[]) => infer Result)
    | undefined
    ? Result
    : never;
}[keyof Visitor & `visit${string}`];

/** A node with a fixed number of child slots. A list in a slot is a composite node of its own. */
export abstract class FlatNode extends Node {}

/** Stands in a node's place while the function that was given to `replaceWith` runs. */
class Placeholder extends FlatNode {
  static override define(): NodeDefinition {
    return { name: "(placeholder)" };
  }
}

/** A node with any number of children: of its fields, one is a list of nodes and no other a node. */
export abstract class CompositeNode<Element extends Node = Node> extends Node {
  override nodeList(): NodeList<Element> {
    return super.nodeList() as NodeList<Element>;
  }

  /** The children. */
  [Symbol.iterator](): Iterator<Element> {
    return this.nodeList()[Symbol.iterator]();
  }
}
