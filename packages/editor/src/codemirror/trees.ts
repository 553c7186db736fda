/**
 * Elements as Lezer's trees, on which CodeMirror highlights and matches brackets. A tree's children
 * are made when they are first read, so those that are never on the screen cost nothing.
 */

import { type defineLanguageFacet, languageDataProp } from "@codemirror/language";
import { NodeProp, NodeType, Tree } from "@lezer/common";
import { styleTags, type Tag, tags } from "@lezer/highlight";
import type { TokenStyle } from "@shiftwork/runtime";
import { elementsIn, type SyntaxElement } from "../elements.ts";
import type { Presentation } from "../presentation.ts";

/** CodeMirror recurses on a tree's depth, so a node this deep holds only its tokens. */
const DEEPEST = 400;

const NONE: readonly never[] = [];

type LanguageData = ReturnType<typeof defineLanguageFacet>;

export function tagOf(style: TokenStyle, isDeclared = false): Tag {
  const { variableName, propertyName, definition } = tags;
  const tag: Tag = {
    keyword: tags.keyword,
    constant: tags.atom,
    string: tags.string,
    regexp: tags.regexp,
    number: tags.number,
    comment: tags.comment,
    name: variableName,
    function: tags.function(variableName),
    class: tags.className,
    type: tags.typeName,
    property: propertyName,
    parameter: definition(variableName),
    operator: tags.operator,
    bracket: tags.bracket,
    punctuation: tags.punctuation,
    plain: tags.content,
  }[style];
  return isDeclared ? definition(tag) : tag;
}

export class TreeMaker {
  readonly #variants = new Map<string, Variant>();
  #nextId = 4;
  readonly #error = NodeType.define({ id: 1, name: "⚠", error: true });
  /** It needs a name, since the highlighter would look into a nameless node that is off the screen. */
  readonly #stretch = NodeType.define({ id: 3, name: "…" });

  constructor(
    private readonly presentation: Presentation,
    private readonly languageData: LanguageData,
  ) {}

  treeOf(element: SyntaxElement, depth = 0): Tree {
    const type = element.isMissing ? this.#error : this.#typeOf(element);
    const { start, end } = element;
    if (element.style) return new Tree(type, NONE, NONE, end - start);
    return new LazyTree(type, element, depth, this);
  }

  /** The tree of a text that could not be parsed at all. */
  failure(length: number): Tree {
    const props: Props = [[languageDataProp, this.languageData]];
    const top = NodeType.define({ id: 2, name: "⚠", top: true, error: true, props });
    return new Tree(top, [], [], length);
  }

  #typeOf(element: SyntaxElement): NodeType {
    const { type, name, parent, style, declaration } = element;
    if (type === "stretch") return this.#stretch;
    const use = !parent ? "top" : declaration ? "declaration" : type;
    const known = this.#variants.get(name);
    for (let each = known; each; each = each.next)
      if (each.style === style && each.use === use) return each.nodeType;
    const nodeType = this.#define(element);
    this.#variants.set(name, { use, style, nodeType, next: known });
    return nodeType;
  }

  #define({ type, name, parent, style, declaration, token }: SyntaxElement): NodeType {
    const props: Props = parent ? [] : [[languageDataProp, this.languageData]];
    if (style) props.push(highlighting(tagOf(style, declaration !== undefined)));
    const openers = [...this.presentation.tokens.values()].filter(
      ({ closedBy }) => token && closedBy === name,
    );
    if (token?.closedBy) props.push([NodeProp.closedBy, [token.closedBy]]);
    if (openers.length > 0) props.push([NodeProp.openedBy, openers.map((each) => each.name)]);
    const id = this.#nextId++;
    return NodeType.define({ id, name, top: !parent, skipped: type === "comment", props });
  }
}

/** A list of the types of one name: a token has one for each way in which it is shown. */
interface Variant {
  readonly use: SyntaxElement["type"] | "top" | "declaration";
  readonly style: TokenStyle | undefined;
  readonly nodeType: NodeType;
  readonly next: Variant | undefined;
}

type TypeSpec = Parameters<typeof NodeType.define>[0];
type Props = NonNullable<TypeSpec["props"]>[number][];

/** `styleTags` reads a name as a selector, which a terminal's need not be, so another stands in. */
function highlighting(tag: Tag): Props[number] {
  return () => styleTags({ token: tag })(NodeType.define({ id: 0, name: "token" }));
}

class LazyTree extends Tree {
  readonly #element: SyntaxElement;
  readonly #depth: number;
  readonly #maker: TreeMaker;
  #children: Tree[] | undefined = undefined;
  #positions: number[] | undefined = undefined;

  constructor(type: NodeType, element: SyntaxElement, depth: number, maker: TreeMaker) {
    super(type, NONE, NONE, element.end - element.start);
    this.#element = element;
    this.#depth = depth;
    this.#maker = maker;
  }

  #open(): this {
    const element = this.#element;
    const depth = this.#depth;
    const parts =
      depth < DEEPEST ? element.children : [...elementsIn(element)].filter(({ style }) => style);
    this.#children = parts.map((part) => this.#maker.treeOf(part, depth + 1));
    this.#positions = parts.map((part) => part.start - element.start);
    return this;
  }

  // The setters drop the empty lists that Tree's constructor assigns.
  static {
    Object.defineProperties(LazyTree.prototype, {
      children: {
        get(this: LazyTree) {
          return this.#children ?? this.#open().#children;
        },
        set() {},
      },
      positions: {
        get(this: LazyTree) {
          return this.#positions ?? this.#open().#positions;
        },
        set() {},
      },
    });
  }
}
