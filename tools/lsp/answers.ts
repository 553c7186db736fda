/** A tree's elements in the protocol's terms. */

import type { SourceRange } from "@shiftwork/ast";
import {
  completionsAt,
  elementsIn,
  foldsOf,
  type OutlineSymbol,
  type SyntaxElement,
} from "@shiftwork/editor";
import type { TokenStyle } from "@shiftwork/runtime";
import {
  type CompletionItem,
  CompletionItemKind,
  type DocumentSymbol,
  type FoldingRange,
  type SelectionRange,
  SymbolKind,
} from "vscode-languageserver/node";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { type Colour, rangeIn, type TokenType } from "./connection.ts";

/** A client recurses on a chain of selections, so it gets only so many of the innermost. */
const MOST_SELECTIONS = 200;

const SYMBOL_KINDS: Partial<Record<TokenStyle, SymbolKind>> = {
  function: SymbolKind.Function,
  class: SymbolKind.Class,
  type: SymbolKind.Struct,
  property: SymbolKind.Property,
  constant: SymbolKind.Constant,
};

/** The protocol has no type for punctuation. */
function typeOf(style: TokenStyle | undefined): TokenType | undefined {
  if (style === "bracket" || style === "punctuation" || style === "plain") return undefined;
  return style === "name" ? "variable" : style === "constant" ? "keyword" : style;
}

export function* coloursIn(root: SyntaxElement, range: SourceRange): Generator<Colour> {
  for (const { start, end, style, declaration } of elementsIn(root, range.start, range.end)) {
    const type = typeOf(style);
    if (type && start < range.end && end > range.start)
      yield { start, end, type, isDeclaration: declaration !== undefined };
  }
}

/** One for each line on which folds start: the longest. The line of a closing token stays in sight. */
export function foldingRanges(text: TextDocument, root: SyntaxElement): FoldingRange[] {
  const byLine = new Map<number, FoldingRange>();
  for (const element of elementsIn(root)) {
    for (const { start, end, closer } of foldsOf(element)) {
      const startLine = text.positionAt(start).line;
      const endLine = text.positionAt(end).line - (closer && !closer.isMissing ? 1 : 0);
      if (endLine <= (byLine.get(startLine)?.endLine ?? startLine)) continue;
      const kind = element.style === "comment" ? "comment" : undefined;
      byLine.set(startLine, { startLine, endLine, kind });
    }
  }
  return [...byLine.values()].sort((a, b) => a.startLine - b.startLine);
}

export function documentSymbol(text: TextDocument, symbol: OutlineSymbol): DocumentSymbol {
  const { name, style, children } = symbol;
  return {
    name: name.text.replace(/^(["'`])(.*\S.*)\1$/s, "$2"),
    kind: SYMBOL_KINDS[style] ?? SymbolKind.Variable,
    range: rangeIn(text, symbol),
    selectionRange: rangeIn(text, name),
    children: children.map((child) => documentSymbol(text, child)),
  };
}

export function selectionRange(
  text: TextDocument,
  root: SyntaxElement,
  offset: number,
): SelectionRange {
  const path = [root];
  for (let element: SyntaxElement | undefined = root; element; ) {
    const { children }: SyntaxElement = element;
    element = children.findLast(
      ({ start, end }) => start <= offset && offset <= end && start < end,
    );
    const outer = path[path.length - 1];
    if (
      element &&
      element.type !== "stretch" &&
      (element.start > outer.start || element.end < outer.end)
    )
      path.push(element);
  }
  let parent: SelectionRange | undefined;
  for (const element of path.slice(-MOST_SELECTIONS))
    parent = { range: rangeIn(text, element), parent };
  return parent as SelectionRange;
}

export function completionItems(
  text: TextDocument,
  root: SyntaxElement,
  offset: number,
): CompletionItem[] {
  const { start, options } = completionsAt(root, offset);
  const range = rangeIn(text, { start, end: offset });
  return options.map(({ text: label, isKeyword }) => ({
    label,
    kind: isKeyword ? CompletionItemKind.Keyword : CompletionItemKind.Operator,
    textEdit: { range, newText: label },
  }));
}
