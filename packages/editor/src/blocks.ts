/** A **block** is what folds, and what is indented one step further than the line that opens it. */

import { elementsIn, type SyntaxElement } from "./elements.ts";

export interface Block {
  readonly kind: "brackets" | "keywords" | "indented" | "node" | "token";
  /** The text that a fold hides. A `node` and a `token` keep their first line, which this includes. */
  readonly start: number;
  readonly end: number;
  /** The token at `end` that closes it, which stays in sight. Recovery may have made it up. */
  readonly closer?: SyntaxElement;
}

/** A long node is asked again for each line on the screen. */
const MANY_CHILDREN = 50;
const ofLongNodes = /* @__PURE__ */ new WeakMap<SyntaxElement, readonly Block[]>();

/** The blocks that an element's own tokens delimit, by their starts. */
export function blocksOf(element: SyntaxElement): readonly Block[] {
  if (element.children.length < MANY_CHILDREN) return findBlocks(element);
  const blocks = ofLongNodes.get(element) ?? findBlocks(element);
  ofLongNodes.set(element, blocks);
  return blocks;
}

function findBlocks(element: SyntaxElement): Block[] {
  const { type, name, style, start, children, origin } = element;
  if (style === "comment" || style === "string")
    return [{ kind: "token", start, end: textEnd(element) }];
  const blocks: Block[] = [];
  const open: number[] = [];
  children.forEach((child, index) => {
    const { token } = child;
    if (!token) return;
    const opener = children[open.at(-1) ?? -1];
    if (opener?.token?.closedBy === token.name) {
      blocks.push({ kind: "brackets", start: opener.end, end: child.start, closer: child });
      open.pop();
    } else if (opener?.token?.layout === "indent" && token.layout === "dedent") {
      const head = children
        .slice(0, open.pop())
        .findLast((each) => each.token?.layout === "newline");
      blocks.push({ kind: "indented", start: (head ?? opener).start, end: textEnd(child) });
    } else if (token.closedBy || token.layout === "indent") open.push(index);
  });
  if (type !== "node") return blocks;
  const enclosed = keywordBlock(children);
  if (enclosed) blocks.push(enclosed);
  const isCovered =
    enclosed && enclosed.start === children[0].end && enclosed.closer === children.at(-1);
  if (!isCovered && origin.presentation.folds.get(name))
    blocks.push({ kind: "node", start, end: textEnd(element) });
  return blocks.sort((a, b) => a.start - b.start);
}

const isKeyword = ({ style, field }: SyntaxElement): boolean => style === "keyword" && !field;

/**
 * What lies between a node's first and last child, if both are keywords. Or else what a word such as
 * `end` closes: from the first keyword, as in `repeat … until x`, or from a bracket, as in `(x) … end`.
 */
function keywordBlock(children: readonly SyntaxElement[]): Block | undefined {
  const last = children.length - 1;
  const index =
    last > 0 && isKeyword(children[0]) && isKeyword(children[last])
      ? last
      : children.findLastIndex((child) => isKeyword(child) && child.token?.bounds === "closes");
  if (index <= 0) return undefined;
  const [before, closer] = [children.slice(0, index), children[index]];
  const opener = before.find(isKeyword) ?? before.findLast(({ style }) => style === "bracket");
  return opener && { kind: "keywords", start: opener.end, end: closer.start, closer };
}

/** An element's end, without the line end that it may finish with. */
export function textEnd({ origin, end }: SyntaxElement): number {
  const tail = origin.tree.slice(Math.max(0, end - 2), end);
  return end - tail.length + tail.replace(/\r?\n?$/, "").length;
}

/** The folds of an element. Each may still lie within one line. */
export function foldsOf(element: SyntaxElement): Block[] {
  const isRefused = !element.style && element.origin.presentation.folds.get(element.name) === false;
  return isRefused ? [] : blocksOf(element).filter(({ start, end }) => start < end);
}

/** Of the folds that start on a line and go beyond it, the one that starts last. */
export function foldAt(root: SyntaxElement, lineStart: number, lineEnd: number): Block | undefined {
  let found: Block | undefined;
  for (const element of elementsIn(root, lineEnd, lineEnd)) {
    for (const fold of foldsOf(element)) {
      const isOnLine = lineStart <= fold.start && fold.start <= lineEnd && fold.end > lineEnd;
      if (isOnLine && fold.start >= (found?.start ?? 0)) found = fold;
    }
  }
  return found;
}
