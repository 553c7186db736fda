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

/** Lezer looks through a node's children one by one, so more than these are put in unnamed groups. */
const GROUP = 32;
/** CodeMirror recurses on a tree's depth, so a node this deep holds only its tokens. */
const DEEPEST = 400;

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
  /** By all that sets a type apart: a token has one for each of its styles. */
  readonly #types = new Map<string, NodeType>();
  readonly #error = NodeType.define({ id: 1, name: "⚠", error: true });

  constructor(
    private readonly presentation: Presentation,
    private readonly languageData: LanguageData,
  ) {}

  treeOf(element: SyntaxElement, depth = 0): Tree {
    const type = element.isMissing ? this.#error : this.#typeOf(element);
    const { start, end } = element;
    if (element.type !== "node") return new Tree(type, [], [], end - start);
    return new LazyTree(type, end - start, () => {
      const parts =
        depth < DEEPEST
          ? element.children
          : [...elementsIn(element)].filter((each) => each.type !== "node");
      return this.#childrenOf(parts, 0, parts.length, start, depth + 1);
    });
  }

  /** The tree of a text that could not be parsed at all. */
  failure(length: number): Tree {
    const top = this.#define("top", "⚠", { top: true, error: true });
    return new Tree(top, [], [], length);
  }

  #childrenOf(
    parts: readonly SyntaxElement[],
    from: number,
    to: number,
    origin: number,
    depth: number,
  ): Children {
    const made: Children = { children: [], positions: [] };
    let size = 1;
    while (size * GROUP < to - from) size *= GROUP;
    for (let first = from; first < to; first += size) {
      const limit = Math.min(to, first + size);
      const { start } = parts[first];
      const group = (): Children => this.#childrenOf(parts, first, limit, start, depth);
      made.positions.push(start - origin);
      made.children.push(
        size === 1
          ? this.treeOf(parts[first], depth)
          : new LazyTree(NodeType.none, parts[limit - 1].end - start, group),
      );
    }
    return made;
  }

  #typeOf({ type, name, parent, style, declaration, token }: SyntaxElement): NodeType {
    const key = `${parent ? type : "top"} ${style} ${declaration !== undefined} ${name}`;
    const known = this.#types.get(key);
    if (known) return known;
    const props: Props = style ? [highlighting(tagOf(style, declaration !== undefined))] : [];
    const openers = [...this.presentation.tokens.values()].filter(
      ({ closedBy }) => token && closedBy === name,
    );
    if (token?.closedBy) props.push([NodeProp.closedBy, [token.closedBy]]);
    if (openers.length > 0) props.push([NodeProp.openedBy, openers.map((each) => each.name)]);
    return this.#define(key, name, { top: !parent, skipped: type === "comment", props });
  }

  #define(key: string, name: string, traits: Omit<TypeSpec, "id">): NodeType {
    const props: Props = traits.top ? [[languageDataProp, this.languageData]] : [];
    const type =
      this.#types.get(key) ??
      NodeType.define({
        ...traits,
        id: this.#types.size + 2,
        name,
        props: [...props, ...(traits.props ?? [])],
      });
    this.#types.set(key, type);
    return type;
  }
}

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
    super(type, [], [], length);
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
