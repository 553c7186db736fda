import {
  type ChangedText,
  type Input,
  type Names,
  type ParseError,
  type SlicedParse,
  SyntaxDocument,
  type Tables,
  type TextEdit,
} from "@shiftwork/runtime";
import type { NodeFactory } from "../building/node-factory.ts";
import {
  grammarOf,
  setComments,
  type TreeEvaluator,
  type TreeOptions,
  treeEvaluator,
} from "../building/parse-tree.ts";
import { countWhile } from "../nodes/binary-search.ts";
import type { Comment, Node } from "../nodes/node.ts";
import { isBelow, stored } from "../nodes/storage.ts";
import { ChildFinder } from "./children.ts";
import { RecordCursor, type SyntaxCursor } from "./cursor.ts";
import { Outlines } from "./outlines.ts";
import { TreeSource } from "./source.ts";

/** What a tree and all its edits have in common. */
interface Grammar {
  readonly outlines: Outlines;
  readonly evaluator: () => TreeEvaluator;
  readonly keepsComments: boolean;
}

/** The types of what a tree gives. A generated module has narrower ones. */
interface TreeTypes {
  readonly root: Node;
  readonly node: Node;
  readonly cursor: SyntaxCursor;
}

/**
 * Parses an input to a tree that keeps all of its text, and can be edited. Given a generated module's
 * factory, it uses that module's classes.
 */
export function parseSyntax<N extends Names>(
  source: Tables<N> | NodeFactory,
  input: Input,
  options: TreeOptions<NoInfer<N>> = {},
): SyntaxTree<N> {
  const { tables } = grammarOf(source);
  const outlines = Outlines.of(tables);
  const { recover, comments } = options;
  const grammar = {
    outlines,
    evaluator: () => treeEvaluator(source, { recover }),
    keepsComments: Boolean(comments),
  };
  return new SyntaxTree(grammar, SyntaxDocument.parse(tables, input, options, outlines.isRenaming));
}

/**
 * A text with its tokens, comments and nodes. It is immutable. Offsets are in the input's own units,
 * and one outside the text is a `RangeError`.
 */
export class SyntaxTree<N extends Names = Names, Types extends TreeTypes = TreeTypes> {
  readonly #grammar: Grammar;
  readonly #document: SyntaxDocument;
  #source: TreeSource | undefined = undefined;

  /** Only `parseSyntax` and `edit` make these trees. */
  constructor(...unavailable: never);
  /** @internal */
  constructor(grammar: Grammar, document: SyntaxDocument);
  constructor(grammar: Grammar, document: SyntaxDocument) {
    this.#grammar = grammar;
    this.#document = document;
  }

  /** The length of the text. */
  get length(): number {
    return this.#document.length;
  }

  /** The errors that `recover` repaired, in order. */
  get errors(): readonly ParseError[] {
    return this.#document.errors;
  }

  /**
   * The nodes that `parseTree` would give, made on first use. Changing them does not change this
   * tree's text.
   */
  get root(): Types["root"] {
    return this.#nodes().nodes[0].node;
  }

  /** The text, all of it by default. Bytes are decoded as UTF-8. */
  slice(start = 0, end: number = this.length): string {
    return this.#document.slice(start, end);
  }

  /** Both count from 1, and columns are in UTF-16 units. */
  locate(offset: number): { line: number; column: number } {
    const { line, column } = this.#document.locate(offset);
    return { line, column };
  }

  /** The innermost node whose text holds the unit at `offset`, or else the root. */
  nodeAt(offset: number): Types["node"] {
    this.#document.checkOffset(offset);
    const { nodes } = this.#nodes();
    const root = stored(nodes[0].node);
    let source = nodes[Math.max(0, countWhile(nodes, ({ start }) => start <= offset) - 1)];
    // The program may have taken a node out of the tree since it was made.
    while (source.parent && (source.end <= offset || !isBelow(stored(source.node), root))) {
      source = source.parent;
    }
    return source.node;
  }

  /** The terminals that can follow the tokens that end at or before `offset`, as repaired. */
  expectedAt(offset: number): N["terminal"][] {
    return this.#document.expectedAt(offset);
  }

  /** A cursor at the root. */
  cursor(): Types["cursor"] {
    return new RecordCursor(this.#document, this.#grammar.outlines);
  }

  /**
   * The tree of the edited text, just as a fresh parse with the same options gives it. The edits'
   * offsets are in this tree's text, and they must not overlap. This tree stays usable.
   */
  edit(edits: Iterable<TextEdit>): SyntaxTree<N, Types> {
    return new SyntaxTree(this.#grammar, this.#document.edit(edits));
  }

  /** @internal For an editor, which reads only a part of each tree. */
  childFinder(): ChildFinder {
    return new ChildFinder(this.#document, this.#grammar.outlines);
  }

  /** @internal An edit that is made in slices, for an editor. */
  *revise(text: ChangedText): SlicedParse<SyntaxTree<N, Types>> {
    return new SyntaxTree(this.#grammar, yield* this.#document.revise(text));
  }

  #nodes(): TreeSource {
    if (this.#source) return this.#source;
    const { outlines, evaluator, keepsComments } = this.#grammar;
    const root = stored(this.#document.evaluate(evaluator()) as Node);
    if (keepsComments) setComments(root, this.#comments());
    this.#source = new TreeSource(this.#document, outlines, root);
    return this.#source;
  }

  #comments(): Comment[] {
    const { rules } = this.#grammar.outlines.tables.lexer;
    const comments: Comment[] = [];
    const reader = this.#document.commentReader();
    for (let offset = 0; reader.seek(offset) < this.length; offset = reader.end) {
      const { rule, start, end } = reader;
      comments.push({ rule: rules[rule].name, text: this.slice(start, end), start, end });
    }
    return comments;
  }
}
