/**
 * A syntax tree as an editor sees it: nodes, and tokens with their styles. A node's children are
 * made when they are first asked for, so a keystroke costs only what is on the screen.
 */

import { type Child, type ChildFinder, countWhile, type SyntaxTree } from "@shiftwork/ast";
import type { Tables, TokenStyle } from "@shiftwork/runtime";
import { Presentation, type Role, type TokenKind } from "./presentation.ts";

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
  readonly finder: ChildFinder;
}

/** A node, a token, a comment, or a stretch of a long list, which stands for some children of a node. */
export class SyntaxElement {
  readonly type: Child["type"];
  readonly name: string;
  readonly start: number;
  readonly end: number;
  readonly field: string | undefined;
  readonly token: TokenKind | undefined;
  /** Only tokens and comments have one. */
  style: TokenStyle | undefined = undefined;
  /** For the name of a symbol: the node that declares it. */
  declaration: SyntaxElement | undefined = undefined;
  /** The roles of its place, from the outermost node to its parent. */
  #roles: readonly Assignment[] | undefined = undefined;
  readonly #place: Child;
  #children: readonly SyntaxElement[] | undefined;

  static rootOf(tables: Tables, tree: SyntaxTree): SyntaxElement {
    const origin = { tree, presentation: Presentation.of(tables), finder: tree.childFinder() };
    return new SyntaxElement(origin, undefined, origin.finder.root);
  }

  private constructor(
    readonly origin: Origin,
    readonly parent: SyntaxElement | undefined,
    place: Child,
  ) {
    const { tokens, statedStyles } = origin.presentation;
    this.#place = place;
    this.#children = place.run ? undefined : NO_CHILDREN;
    this.type = place.type;
    this.name = place.name;
    this.start = place.start;
    this.end = place.end;
    this.field = place.field;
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
    if (!this.#children) {
      const { origin } = this;
      const places = origin.finder.childrenOf(this.#place);
      this.#children = places.map((place) => new SyntaxElement(origin, this, place));
      this.#assignRoles(this.#children);
    }
    return this.#children;
  }

  /**
   * A node hands all its roles on to the child that it only wraps, or to the member that it ends with:
   * in `function a.b` that is `b`. Any other last child gets only the role of being called.
   */
  #assignRoles(children: readonly SyntaxElement[]): void {
    let node: SyntaxElement = this;
    while (node.type === "stretch") node = node.parent as SyntaxElement;
    const { roles: byNode, uses, statedStyles } = this.origin.presentation;
    const ofFields = byNode.get(this.name);
    let declared: Role | undefined;
    for (let index = 0; index < children.length; index++) {
      const child = children[index];
      if (child.type === "comment" || child.type === "stretch") continue;
      const before = index > 0 ? children[index - 1] : undefined;
      const after = index + 1 < children.length ? children[index + 1] : undefined;
      // A keyword such as `let` declares all the items of a list of names.
      const isListed =
        child.field === undefined || (index > 1 && child.field === children[index - 2].field);
      if (before?.style === "keyword" || !isListed)
        declared = before?.style === "keyword" ? before.token?.declares : undefined;
      const isCalled = after?.token?.text === "(" && after.start === child.end && !after.isMissing;
      const isMember = before?.style === "punctuation" && before.token?.text?.endsWith(".");
      const ofField = child.field === undefined ? undefined : ofFields?.get(child.field);
      let roles = child.end === this.end ? this.#roles : undefined;
      if (child.start !== this.start && !isMember)
        roles = roles?.some(isCall) ? roles.filter(isCall) : undefined;
      if (ofField?.style || ofField?.isStated) roles = plus(roles, ofField, node);
      if (declared)
        roles = plus(roles, uses.has(this.name) ? { style: declared.style } : declared, node);
      if (isCalled) roles = plus(roles, CALLED, node);
      if (isMember) roles = plus(roles, MEMBER, node);
      const isName = child.style === "keyword" && ofField?.takesNames;
      if (isName && !statedStyles.has(child.name)) child.style = "name";
      if (child.token && roles) child.#take(roles);
      else child.#roles = roles;
    }
  }

  /** What the spec states comes first, then a declaration, and then the outermost role. */
  #take(all: readonly Assignment[]): void {
    const { style } = this;
    let statedStyle: TokenStyle | undefined;
    let outerStyle: TokenStyle | undefined;
    let statedSymbol: Assignment | undefined;
    let innerSymbol: Assignment | undefined;
    let declaredStyle: TokenStyle | undefined;
    const applies = ({ role }: Assignment): boolean | undefined =>
      role.isStated || style === "name" || (style === "string" && role.takesStrings);
    for (const each of all) {
      if (!applies(each)) continue;
      const { role } = each;
      outerStyle ??= role.style;
      if (role.isStated) statedStyle ??= role.style;
      if (role.isStated && role.isSymbol !== undefined) statedSymbol ??= each;
      if (role.isSymbol) innerSymbol = each;
    }
    const symbol = statedSymbol ?? innerSymbol;
    for (const each of all)
      if (each.node === symbol?.node && each.role.isSymbol && applies(each))
        declaredStyle ??= each.role.style;
    this.style = statedStyle ?? declaredStyle ?? outerStyle ?? style;
    if (symbol?.role.isSymbol && this.start < this.end) this.declaration = symbol.node;
  }
}

function plus(
  roles: readonly Assignment[] | undefined,
  role: Role,
  node: SyntaxElement,
): Assignment[] {
  return roles ? [...roles, { role, node }] : [{ role, node }];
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
    else if (child.children.length > 0) path.push({ node: child, index: lastIn(child) });
    else if (child.style && child.start < child.end && !child.token?.layout) return child;
  }
  return undefined;
}
