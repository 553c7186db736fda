/**
 * A line is indented one step further than the line that opens the innermost block around it. The
 * block is looked for from the token before, since a line that is being typed is seldom valid yet.
 */

import type { IndentContext } from "@codemirror/language";
import { type Block, blocksOf } from "../blocks.ts";
import { type SyntaxElement, tokenBefore } from "../elements.ts";
import type { TokenKind } from "../presentation.ts";

/** The column for the line that starts, or would start, at a position; or null to leave it as it is. */
export function indentationAt(
  root: SyntaxElement,
  context: IndentContext,
  position: number,
): number | null {
  const { tree, presentation } = root.origin;
  const last = tokenBefore(root, position);
  if (!last || last.end > position) return null;
  const before = codeBefore(root, last) ?? last;
  const next = context.textAfterPos(position).trimStart();
  const baseOf = (offset: number): number => context.lineIndent(headOf(root, context, offset), -1);

  // Recovery may have deleted a bracket that is not closed yet.
  const skipped = tree.slice(last.end, position).trimEnd();
  const isOpened = [...presentation.tokens.values()].some(
    ({ text, closedBy }) => closedBy && text && skipped.endsWith(text),
  );
  if (isOpened) return baseOf(last.end + skipped.length - 1) + context.unit;

  const block = blockAfter(before);
  if (block && (block.kind === "brackets" || !presentation.tables.lexer.indentation)) {
    const { closer, start, kind } = block;
    const first = context.lineAt(start, -1);
    const rest = first.text.slice(start - first.from);
    const isClosed =
      kind === "keywords"
        ? startsWithKeywordOf(closer?.parent, next)
        : next !== "" && next.startsWith(closer?.token?.text ?? "\n");
    const lead = tokenBefore(root, start + rest.search(/\S|$/) + 1);
    // What follows a bracket on its line is a mark to align with.
    if (kind === "brackets" && rest.trim() !== "" && lead?.type !== "comment")
      return context.column(isClosed ? start - 1 : start + rest.search(/\S/), -1);
    return baseOf(kind === "node" ? start : start - 1) + (isClosed ? 0 : context.unit);
  }
  // Where indentation has a meaning, only a new line gets one.
  const isNew = context.simulatedBreak === position || next === "";
  if (!presentation.tables.lexer.indentation || !isNew) return null;
  const opens = block?.start === before.end || presentation.blockHeads.has(before.name);
  return baseOf(before.start) + (opens ? context.unit : 0);
}

function codeBefore(root: SyntaxElement, from: SyntaxElement): SyntaxElement | undefined {
  let token: SyntaxElement | undefined = from;
  while (token?.type === "comment") token = tokenBefore(root, token.start);
  return token;
}

/** The innermost block that is open after a token. */
function blockAfter({ parent, end }: SyntaxElement): Block | undefined {
  const isOpen = (block: Block): boolean =>
    block.start <= end && (block.closer ? end <= block.end : end < block.end);
  for (let node = parent; node; node = node.parent) {
    const block = blocksOf(node).findLast(isOpen);
    if (block) return block;
  }
  return undefined;
}

/** A position on the line of `offset` or, if that line begins within brackets that it closes, on theirs. */
function headOf(root: SyntaxElement, context: IndentContext, offset: number): number {
  for (;;) {
    const last = tokenBefore(root, context.state.doc.lineAt(offset).from);
    const block = last && blockAfter(last);
    if (block?.kind !== "brackets" || block.end > offset) return offset;
    offset = block.start - 1;
  }
}

/** As `else` and `end` stand level with the `if` whose words they are. */
function startsWithKeywordOf(node: SyntaxElement | undefined, line: string): boolean {
  if (!node) return false;
  const word = /^[\p{L}\p{N}_]*/u.exec(line)?.[0].toLowerCase();
  const isWord = (token: TokenKind | undefined): boolean => token?.text?.toLowerCase() === word;
  const [first, ...others] = node.children;
  const { tokens } = node.origin.presentation;
  // Such a word may have a node of its own, or none yet. That of a `case` is one of the arms.
  if ([...tokens.values()].some((token) => token.bounds === "divides" && isWord(token)))
    return first.token?.text?.toLowerCase() !== "case";
  return others.some(({ style, token }) => style === "keyword" && isWord(token));
}
