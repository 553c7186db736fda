/**
 * The spacing that people would write, guessed from the look of each token and its place in its
 * node. It is only a wish: the lexer may allow no blank somewhere, or need one more.
 */

import type { Extent, Token } from "./outline.ts";

export type Wish = "" | " " | "\n";

export const OPENER = /[([{]$/;
export const CLOSER = /^[)\]}]/;
export const SEPARATOR = /^[,;]$/;
const KEYWORD = /^[\p{L}_][\p{L}\p{N}_]*$/u;
const OPERATOR = /^[^\p{L}\p{N}\s_"'`()[\]{},;]+$/u;

/** The wish for the gap before each token. */
export function spacingOf(tokens: readonly Token[], breaksLines: boolean): Wish[] {
  const breaks = breaksLines ? lineBreaksIn(tokens) : [];
  const angles = angleBracketsIn(tokens);
  const open: string[] = [];
  return tokens.map((token, index) => {
    const previous = tokens[index - 1];
    const bracket = open.at(-1);
    if (isMark(token, CLOSER)) open.pop();
    if (isMark(token, OPENER)) open.push(token.text);
    if (!previous) return "";
    if (breaks[index]) return "\n";
    if (angles.has(previous) && previous.text === "<") return "";
    if (angles.has(token)) return token.text === ">" || isOperand(previous) ? "" : " ";
    return isTight(tokens[index - 2], previous, token, bracket) ? "" : " ";
  });
}

/** Whether punctuation has that look. What a longer text begins or ends with does not count. */
export function isMark({ text, isFixed }: Token, look: RegExp): boolean {
  return (isFixed || text.length <= 2) && look.test(text);
}

/** By token: whether it begins a line. Statements do, and so do the ends of braces around them. */
function lineBreaksIn(tokens: readonly Token[]): boolean[] {
  const breaks = tokens.map(() => false);
  const open: { index: number; holdsLines: boolean }[] = [];
  let lastItem = 0;
  tokens.forEach((token, index) => {
    const previous = tokens[index - 1];
    const inner = open.at(-1);
    const inBlock = !inner || tokens[inner.index].text === "{";
    const isTopItem = token.startsItem && startsChildOfRoot(token);
    if (token.startsItem && previous && inBlock) {
      const followsPhrase = isTopItem && !inner && previous.endsItem && index - lastItem > 1;
      breaks[index] = followsPhrase || isMark(previous, /^[;}]$/);
      if (inner) inner.holdsLines ||= breaks[index];
    }
    if (isTopItem) lastItem = index;
    if (inner && isMark(token, CLOSER)) {
      open.pop();
      if (inBlock && (inner.holdsLines || previous.text === ";")) {
        breaks[inner.index + 1] = breaks[index] = true;
        if (open.length > 0) open[open.length - 1].holdsLines = true;
      }
    }
    if (isMark(token, OPENER)) open.push({ index, holdsLines: false });
  });
  return breaks;
}

function startsChildOfRoot(token: Token): boolean {
  let extent = token.owner;
  while (extent.from === token.from && extent.owner?.owner?.node) extent = extent.owner;
  return extent.from === token.from && extent.owner?.node !== undefined;
}

/** Each `<` and `>` that stand in one node as a pair. An operator that a node keeps is none. */
function angleBracketsIn(tokens: readonly Token[]): Set<Token> {
  const angles = new Set<Token>();
  const open = new Map<Extent, Token>();
  for (const token of tokens.filter(({ isKept }) => !isKept)) {
    if (token.text === "<") open.set(token.owner, token);
    const opener = token.text === ">" ? open.get(token.owner) : undefined;
    if (opener) angles.add(opener).add(token);
  }
  return angles;
}

function isTight(earlier: Token | undefined, left: Token, right: Token, bracket?: string): boolean {
  if (/\s/.test(left.text.slice(-1)) || /^\s/.test(right.text)) return true;
  if (isMark(left, OPENER) || isMark(right, CLOSER) || isMark(right, SEPARATOR)) return true;
  if (isMark(left, SEPARATOR)) return false;
  if (bracket === "(" && (namesArgument(left) || namesArgument(right))) return true;
  if (right.text === ":") {
    return !right.owner.parts.slice(0, 4).some((part) => "text" in part && part.text === "?");
  }
  if (left.text === ":") return bracket === "[" || isPrefix(earlier, left);
  if (isMark(left, /^(\.+|::|\?\.)$/) && !isOperand(left)) return !isKeyword(right);
  if (isMark(right, /^(\.|::|\?\.)$/)) return isOperand(left);
  if (isMark(right, /^[([]$/) && isOperand(left)) {
    return !right.startsItem && right.owner.from !== right.from;
  }
  const isSuffix = isMark(right, OPERATOR) && right.owner.to === right.to && !isOperand(right);
  return isPrefix(earlier, left) || (isSuffix && isOperand(left));
}

export function isKeyword(token: Token): boolean {
  return token.isFixed && KEYWORD.test(token.text);
}

/** Whether an operand may end with this token. */
function isOperand(token: Token): boolean {
  if (isMark(token, CLOSER)) return true;
  if (token.text.trim() === "" || isMark(token, SEPARATOR)) return false;
  const { from, to } = token.owner;
  return isMark(token, OPERATOR) ? to - from === 1 : to === token.to || !token.isFixed;
}

/** Whether the token is the `=` of `name=value`. */
function namesArgument(token: Token): boolean {
  const [name, sign] = token.owner.parts;
  return token.text === "=" && token === sign && "text" in name;
}

function isPrefix(earlier: Token | undefined, token: Token): boolean {
  if (!isMark(token, OPERATOR) || token.owner.to === token.to) return false;
  const beginsLine = token.startsItem && earlier?.text.trim() === "";
  return (token.owner.from === token.from || beginsLine) && !(earlier && isOperand(earlier));
}
