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
  readonly #types: Types = new Map();
  readonly #declared: Types = new Map();
  readonly #comments: Types = new Map();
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
    return new LazyTree(type, end - start, () => {
      const parts =
        depth < DEEPEST ? element.children : [...elementsIn(element)].filter(({ style }) => style);
      return {
        children: parts.map((part) => this.treeOf(part, depth + 1)),
        positions: parts.map((part) => part.start - start),
      };
    });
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
    const variant = parent ? (style ?? type) : "top";
    const byName = type === "comment" ? this.#comments : declaration ? this.#declared : this.#types;
    if (!byName.has(name)) byName.set(name, {});
    const variants = byName.get(name) ?? {};
    variants[variant] ??= this.#define(element);
    return variants[variant];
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

/** By name, and then by style: a token has a type for each style that it is shown in. */
type Types = Map<string, Partial<Record<string, NodeType>>>;
type TypeSpec = Parameters<typeof NodeType.define>[0];
type Props = NonNullable<TypeSpec["props"]>[number][];

/** `styleTags` reads a name as a selector, which a terminal's need not be, so another stands in. */
function highlighting(tag: Tag): Props[number] {
  return () => styleTags({ token: tag })(NodeType.define({ id: 0, name: "token" }));
}

interface Children {
  readonly children: Tree[];
  readonly positions: number[];
}

class LazyTree extends Tree {
  #content: Children | (() => Children);

  constructor(type: NodeType, length: number, make: () => Children) {
    super(type, NONE, NONE, length);
    this.#content = make;
  }

  // The setters drop the empty lists that Tree's constructor assigns.
  static {
    for (const name of ["children", "positions"] as const) {
      Object.defineProperty(LazyTree.prototype, name, {
        get(this: LazyTree) {
          if (typeof this.#content === "function") this.#content = this.#content();
          return this.#content[name];
        },
        set() {},
      });
    }
  }
}
