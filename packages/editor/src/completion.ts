import { type SyntaxElement, tokenBefore } from "./elements.ts";

/** The keywords and the punctuation that can come. Each would replace the text from `start` on. */
export interface Completions {
  readonly start: number;
  readonly options: readonly { readonly text: string; readonly isKeyword: boolean }[];
}

/** No keyword is longer. */
const LOOK_BACK = 100;

/** What can stand at the caret, or in place of the word that is being typed there. */
export function completionsAt(root: SyntaxElement, offset: number): Completions {
  const { tree, presentation } = root.origin;
  const line = tree.slice(Math.max(0, offset - LOOK_BACK), offset);
  const word = /[\p{L}\p{N}_]*$/u.exec(line)?.[0] ?? "";
  const start = offset - word.length;
  if (isInText(root, offset, word)) return { start, options: [] };
  const isShouted = word !== word.toLowerCase();
  const options = tree.expectedAt(start).flatMap((name) => {
    const { text, caseless, style } = presentation.tokens.get(name) ?? {};
    if (!text?.trim() || (word && !/^[\p{L}_]/u.test(text))) return [];
    const isKeyword = style === "keyword" || style === "constant";
    return { text: caseless && isShouted ? text.toUpperCase() : text, isKeyword };
  });
  return { start, options };
}

/** Whether the caret is in a comment, a string or a number. */
function isInText(root: SyntaxElement, offset: number, word: string): boolean {
  const token = tokenBefore(root, offset);
  if (!token || token.end < offset || token.token?.text !== undefined) return false;
  if (token.token?.style === "name") return false;
  if (offset < token.end || word !== "") return true;
  // A comment that ends where its line does may go on.
  const next = root.origin.tree.slice(offset, Math.min(offset + 1, root.end));
  return token.type === "comment" && /^[\r\n]?$/.test(next) && !/[\r\n]/.test(token.text);
}
