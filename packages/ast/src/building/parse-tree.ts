import {
  type Evaluator,
  evaluate,
  fixedEvaluator,
  type HandlerContext,
  type Input,
  type Insertion,
  type Listener,
  type Names,
  type ParseOptions,
  type Tables,
} from "@shiftwork/runtime";
import { isSingleNode, type NodeKind } from "@shiftwork/tree-schema";
import { linkComments } from "../nodes/comments.ts";
import type { Comment, Node } from "../nodes/node.ts";
import { type Stored, stored } from "../nodes/storage.ts";
import { Definitions } from "./definitions.ts";
import { type Maker, makerFor } from "./makers.ts";
import { type NodeFactory, nodeFactory } from "./node-factory.ts";

/** The options of a parse that builds a tree. */
export interface TreeOptions<N extends Names = Names> extends ParseOptions<N> {
  /** Keeps the matches of the spec's `comments` section, for `getComments()`. */
  readonly comments?: boolean;
}

/** What `treeEvaluator` gives. */
export interface TreeEvaluator<N extends Node = Node> extends Evaluator {
  /** Has the classes of the nodes that it builds. */
  readonly factory: NodeFactory<N>;
}

type Handler = (this: HandlerContext, ...values: unknown[]) => Stored;

const plainEvaluators = /* @__PURE__ */ new WeakMap<NodeFactory, TreeEvaluator>();
const recoveringEvaluators = /* @__PURE__ */ new WeakMap<NodeFactory, TreeEvaluator>();
const fixedCopies = /* @__PURE__ */ new WeakMap<TreeEvaluator, Evaluator>();

/** Parses an input to a tree. Given a generated module's factory, it uses that module's classes. */
export function parseTree<N extends Names>(
  source: Tables<N> | NodeFactory,
  input: Input,
  options: TreeOptions<NoInfer<N>> = {},
): Node {
  const { tables } = grammarOf(source);
  const evaluator = fixed(tables, treeEvaluator(source, options));
  if (!options.comments) return evaluate(tables, input, evaluator, options) as Node;
  const comments: Comment[] = [];
  const listener = collectingListener(comments, options.listener);
  const root = stored(evaluate(tables, input, evaluator, { ...options, listener }) as Node);
  setComments(root, comments);
  return root;
}

function fixed(tables: Tables, evaluator: TreeEvaluator): Evaluator {
  const copy = fixedCopies.get(evaluator) ?? fixedEvaluator(tables, evaluator.productions);
  fixedCopies.set(evaluator, copy);
  return copy;
}

export function setComments(root: Stored, comments: Comment[]): void {
  if (comments.length === 0) return;
  root.$comments = Object.freeze(comments);
  linkComments(root);
}

/**
 * The evaluator that builds trees, for `Parser` and `parseStream`. If the parse has the option
 * `recover`, give it here too, so that nodes record the tokens that were inserted.
 */
export function treeEvaluator<N extends Node = Node>(
  source: Tables | NodeFactory<N>,
  options: Pick<ParseOptions, "recover"> = {},
): TreeEvaluator<N> {
  const { tables, factory } = grammarOf(source);
  const cache = options.recover ? recoveringEvaluators : plainEvaluators;
  const evaluator = cache.get(factory) ?? makeEvaluator(tables, factory, Boolean(options.recover));
  cache.set(factory, evaluator);
  return evaluator as TreeEvaluator<N>;
}

export function grammarOf(source: Tables | NodeFactory): { tables: Tables; factory: NodeFactory } {
  const factory = (source as NodeFactory | undefined)?.create
    ? (source as NodeFactory)
    : nodeFactory(source as Tables);
  if (!factory.tables) throw new TypeError("a factory for hand-written classes cannot parse");
  return { tables: factory.tables, factory };
}

function makeEvaluator(tables: Tables, factory: NodeFactory, recovers: boolean): TreeEvaluator {
  const { schema } = Definitions.of(tables);
  const productions: Record<string, Handler> = Object.create(null);
  const makers = new Map<NodeKind, Maker>();
  for (const alternative of schema.keptAlternatives()) {
    const kind = schema.kindOf.get(alternative);
    if (kind) {
      const make = makers.get(kind) ?? makerFor(factory, kind);
      makers.set(kind, make);
      productions[alternative.name] = recovers ? withInsertions(make) : make;
    } else if (recovers && isSingleNode(schema.forms.of(alternative.fields[0].shape))) {
      // The `)` that was inserted in `'(' expr ')'` is marked on the expression.
      productions[alternative.name] = withInsertions((node) => node as Stored);
    }
  }
  return { productions, factory };
}

/** Wraps a handler, so that its node records the tokens that recovery inserted for it. */
function withInsertions(make: Maker): Handler {
  return function (...values) {
    const node = make.apply(this, values);
    const insertions = this.takeInsertions();
    if (insertions.length === 0) return node;
    // Brackets around one node may each add to it, so its list grows in place.
    const all = (node.$insertions ?? []) as Insertion[];
    const isInOrder = insertions[0].offset >= (all.at(-1)?.offset ?? 0);
    for (const insertion of insertions) all.push(insertion);
    node.$insertions = isInOrder ? all : all.sort((left, right) => left.offset - right.offset);
    return node;
  };
}

function collectingListener(comments: Comment[], listener: Listener | undefined): Listener {
  return {
    shift: listener?.shift?.bind(listener),
    reduce: listener?.reduce?.bind(listener),
    comment(rule, text, start, end) {
      comments.push({ rule, text, start, end });
      listener?.comment?.(rule, text, start, end);
    },
  };
}
