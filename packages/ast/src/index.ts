export { Definitions, definitionOf } from "./building/definitions.ts";
export { generatedFactory, type NodeFactory, nodeFactory } from "./building/node-factory.ts";
export {
  parseTree,
  type TreeEvaluator,
  type TreeOptions,
  treeEvaluator,
} from "./building/parse-tree.ts";
export type { AttributeList, AttributeMap } from "./nodes/attributes.ts";
export { countWhile } from "./nodes/binary-search.ts";
export { fromJSON } from "./nodes/from-json.ts";
export {
  type Comment,
  CompositeNode,
  FlatNode,
  Node,
  type NodeVisitor,
  type SourceLocation,
  type SourceRange,
} from "./nodes/node.ts";
export type { NodeList } from "./nodes/node-list.ts";
export {
  type AttributeValue,
  type FieldDefinition,
  LIST_NAME,
  type NodeClass,
  type NodeDefinition,
} from "./nodes/storage.ts";
export type { NodeJSON } from "./nodes/to-json.ts";
export { type NodeWalker, walk } from "./nodes/walk.ts";
export { type PrintOptions, print } from "./print/print.ts";
export { PrintError } from "./print/print-error.ts";
export type { Child, ChildFinder } from "./syntax/children.ts";
export type { SyntaxCursor } from "./syntax/cursor.ts";
export { parseSyntax, SyntaxTree } from "./syntax/syntax-tree.ts";
export { type CompiledNode, TupleCompiler, type TupleOptions } from "./tuples/tuple-compiler.ts";
