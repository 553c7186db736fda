/**
 * A syntax tree as an editor sees it: nodes, and tokens with their styles. A node's children are
 * made when they are first asked for, so a keystroke costs only what is on the screen.
 */

import { countWhile, type NodeEntry, type RecordCursor, type SyntaxTree } from "@shiftwork/ast";
import type { Tables, TokenStyle } from "@shiftwork/runtime";
import { Presentation, type Role, type TokenKind } from "./presentation.ts";

/** A node of less text has all its descendants made at once, which takes one cursor in all. */
const SMALL = 1024;

const NO_CHILDREN: readonly SyntaxElement[] = [];
const CALLED: Role = { style: "function" };
const MEMBER: Role = { style: "property" };

/** A role, with the node that gave it. */
interface Assignment {
  readonly role: Role;
  readonly node: SyntaxElement;
}

export interface Origin {
  readonly tree: SyntaxTree;
  readonly presentation: Presentation;
}

/** A node, a token or a comment. */
export class SyntaxElement {
  readonly type: RecordCursor["type"];
  readonly name: string;
  readonly start: number;
  readonly end: number;
  readonly field: string | undefined;
  /** Undefined for a node and for a comment. */
  readonly token: TokenKind | undefined;
  /** Undefined for a node. */
  style: TokenStyle | undefined = undefined;
  /** For the name of a symbol: the node that declares it. */
  declaration: SyntaxElement | undefined = undefined;
  /** The roles of its place, from the outermost node to its parent. */
  #roles: readonly Assignment[] | undefined = undefined;
  /** Until the children are made: where a cursor finds them. */
  #entry: NodeEntry | undefined = undefined;
  #children = NO_CHILDREN;

  static rootOf(tables: Tables, tree: SyntaxTree): SyntaxElement {
    const cursor = tree.cursorAt();
    const origin = { tree, presentation: Presentation.of(tables) };
    const root = new SyntaxElement(origin, undefined, cursor);
    root.#entry = cursor.entry;
    return root;
  }

  private constructor(
    readonly origin: Origin,
    readonly parent: SyntaxElement | undefined,
    cursor: RecordCursor,
  ) {
    const { tokens, statedStyles } = origin.presentation;
    this.type = cursor.type;
    this.name = cursor.name;
    // The root also holds the comments and the blanks around it.
    this.start = parent ? cursor.start : 0;
    this.end = parent ? cursor.end : origin.tree.length;
    this.field = cursor.field;
    this.token = this.type === "token" ? tokens.get(this.name) : undefined;
    this.style =
      this.type === "comment" ? (statedStyles.get(this.name) ?? "comment") : this.token?.style;
  }

  get text(): string {
    return this.origin.tree.slice(this.start, this.end);
  }

  /** A token that recovery made up. Dedents and implied tokens have no text by their nature. */
  get isMissing(): boolean {
    const { token } = this;
    return token !== undefined && this.start === this.end && !token.layout && !token.implied;
  }

  get children(): readonly SyntaxElement[] {
    if (this.#entry) this.#expand(this.origin.tree.cursorAt(this.#entry, this.start));
    return this.#children;
  }

  #expand(cursor: RecordCursor): void {
    const { origin } = this;
    const isDeep = this.end - this.start < SMALL;
    this.#entry = undefined;
    const nodes: SyntaxElement[] = [this];
    let parent: SyntaxElement = this;
    for (let goesOn = cursor.firstChild(); goesOn; ) {
      const child: SyntaxElement = new SyntaxElement(origin, parent, cursor);
      if (parent.#children === NO_CHILDREN) parent.#children = [child];
      else (parent.#children as SyntaxElement[]).push(child);
      if (!isDeep && child.type === "node") child.#entry = cursor.entry;
      if (isDeep && cursor.firstChild()) {
        nodes.push(child);
        parent = child;
        continue;
      }
      for (goesOn = cursor.nextSibling(); !goesOn && parent !== this; ) {
        cursor.parent();
        parent = parent.parent as SyntaxElement;
        goesOn = cursor.nextSibling();
      }
    }
    for (const node of nodes) node.#assignRoles();
  }

  /**
   * A node that only wraps its child hands all its roles on. Any other hands on only that of being
   * called, to its last child: in `a.b()` that is `b`.
   */
  #assignRoles(): void {
    const children = this.#children;
    const ofFields = this.origin.presentation.roles.get(this.name);
    let declared: Role | undefined;
    for (let index = 0; index < children.length; index++) {
      const child = children[index];
      if (child.type === "comment") continue;
      const [before, after] = [children[index - 1], children[index + 1]];
      // A keyword such as `let` declares all the items of a list of names.
      const isListed = child.field === undefined || child.field === children[index - 2]?.field;
      if (before?.style === "keyword" || !isListed)
        declared = before?.style === "keyword" ? before.token?.declares : undefined;
      const isCalled = after?.token?.text === "(" && after.start === child.end && !after.isMissing;
      const isMember = before?.style === "punctuation" && before.token?.text?.endsWith(".");
      const ofField = child.field === undefined ? undefined : ofFields?.get(child.field);
      let roles = child.start === this.start ? this.#roles : this.#roles?.filter(isCall);
      if (child.end !== this.end) roles = undefined;
      for (const role of [ofField, declared, isCalled && CALLED, isMember && MEMBER])
        if (role) roles = [...(roles ?? []), { role, node: this }];
      if (child.token && roles) child.#take(roles, ofField);
      else child.#roles = roles;
    }
  }

  /** What the spec states comes first, then a declaration, and then the outermost role. */
  #take(all: readonly Assignment[], ofField: Role | undefined): void {
    const isStated = this.origin.presentation.statedStyles.has(this.name);
    if (this.style === "keyword" && ofField?.takesNames && !isStated) this.style = "name";
    const { style } = this;
    const roles = all.filter(
      ({ role }) => role.isStated || style === "name" || (style === "string" && role.takesStrings),
    );
    const symbol =
      roles.find(({ role }) => role.isStated && role.isSymbol !== undefined) ??
      roles.findLast(({ role }) => role.isSymbol);
    const styled =
      roles.find(({ role }) => role.isStated && role.style) ??
      roles.find(({ role, node }) => role.style && role.isSymbol && node === symbol?.node) ??
      roles.find(({ role }) => role.style);
    this.style = styled?.role.style ?? style;
    if (symbol?.role.isSymbol && this.start < this.end) this.declaration = symbol.node;
  }
}

const isCall = ({ role }: Assignment): boolean => role === CALLED;

/** The elements that touch a range of the text, parents first and in the order of the text. */
export function* elementsIn(
  root: SyntaxElement,
  start = 0,
  end: number = root.end,
): Generator<SyntaxElement> {
  for (const waiting = [root]; waiting.length > 0; ) {
    const element = waiting.pop() as SyntaxElement;
    yield element;
    const { children } = element;
    let index = countWhile(children, (child) => child.start <= end);
    while (index-- > 0 && children[index].end >= start) waiting.push(children[index]);
  }
}

/** The last token or comment that starts before an offset. Line ends and empty tokens do not count. */
export function tokenBefore(root: SyntaxElement, offset: number): SyntaxElement | undefined {
  const lastIn = ({ children }: SyntaxElement): number =>
    countWhile(children, ({ start }) => start < offset) - 1;
  for (const path = [{ node: root, index: lastIn(root) }]; path.length > 0; ) {
    const top = path[path.length - 1];
    const child = top.node.children[top.index--];
    if (!child) path.pop();
    else if (child.type === "node") path.push({ node: child, index: lastIn(child) });
    else if (child.start < child.end && !child.token?.layout) return child;
  }
  return undefined;
}
