/**
 * Changes gaps until the lexer reads the tokens that are meant. `- -a` may need a blank lest it be
 * `--a`, a rule with `^` needs a line end before it, and trailing context may allow no blank at all.
 * The real lexer is the judge, with the rules that the parser would activate.
 */

import { isSkipped, LEXER_FEATURES, Lexer, TextWindow } from "@shiftwork/runtime";
import type { Grammar } from "./grammar.ts";
import { textOf, type Word } from "./layout.ts";

/** A change is tried on a short text, with so many words of what follows. */
const WORDS_AHEAD = 8;

/** A change may spoil what lies further off than that, so the whole text is read again. */
const MOST_ROUNDS = 4;

/** Returns the first word that is still misread, if there is one. */
export function separate(grammar: Grammar, words: readonly Word[]): Word | undefined {
  for (let round = 1; ; round++) {
    const misread = misreadIn(grammar, words, words.length);
    const mended = round < MOST_ROUNDS ? misread.filter((at) => mend(grammar, words, at)) : [];
    if (mended.length === 0) return words[misread[0]];
  }
}

/** Tries other gaps on both sides of a word. Returns whether it found some that work. */
function mend(grammar: Grammar, words: readonly Word[], index: number): boolean {
  const first = Math.max(0, index - 1);
  const near = words.slice(first, index + WORDS_AHEAD).map((word) => ({ ...word }));
  const at = index - first;
  const isLast = at + 1 === near.length;
  // The word before may need more context than it gets here, and then cannot be judged.
  const [excused] = misreadIn(grammar, near, at);
  for (const before of variantsOf(grammar, words[index])) {
    for (const after of isLast ? [before] : variantsOf(grammar, words[index + 1])) {
      near[at].gap = before;
      if (!isLast) near[at + 1].gap = after;
      if (misreadIn(grammar, near, at + 1).some((each) => each !== excused)) continue;
      if (!isLast && !isSkippedWhole(grammar, near, at + 1)) continue;
      words[index].gap = before;
      if (!isLast) words[index + 1].gap = after;
      return true;
    }
  }
  return false;
}

function variantsOf({ spelling }: Grammar, { gap, indentation }: Word): Set<string> {
  const atMargin = withCommentsAtMargin(gap);
  if (indentation !== undefined) return new Set([gap, atMargin]);
  const isPlain = gap.trim() === "";
  const added = spelling.separators.flatMap((separator) =>
    isPlain ? [separator] : [separator + gap, gap + separator],
  );
  return new Set([gap, isPlain ? "" : gap, ...added, atMargin, withCommentsAtMargin(`\n${gap}`)]);
}

/** A comment whose rule has `^` cannot be indented with its node. */
function withCommentsAtMargin(gap: string): string {
  return gap.replace(/^[ \t]+(?=\S)/gm, "");
}

/** The indices of the words, among the first `count`, whose gap or token is not read as meant. */
function misreadIn(grammar: Grammar, words: readonly Word[], count: number): number[] {
  const lexer = lexerOn(grammar, words);
  const misread: number[] = [];
  for (let index = 0, start = 0; index < count; index++) {
    const word = words[index];
    const tokenStart = start + word.gap.length;
    const end = tokenStart + (word.token?.text.length ?? 0);
    // A counted token takes whatever follows.
    if (word.token && grammar.spelling.countOf(word.token.terminal) && word.gap === "") {
      start = end;
      continue;
    }
    if (!skips(lexer, word, start) || !reads(lexer, word, end)) misread.push(index);
    start = end;
  }
  return misread;
}

function isSkippedWhole(grammar: Grammar, words: readonly Word[], index: number): boolean {
  return skips(lexerOn(grammar, words), words[index], textOf(words.slice(0, index)).length);
}

/** The layout is right by construction, so the lexer runs without it. */
function lexerOn({ table }: Grammar, words: readonly Word[]): Lexer {
  const features = { ...LEXER_FEATURES, indentation: undefined };
  return new Lexer(table.automaton, TextWindow.of(textOf(words)), Infinity, features);
}

function skips(lexer: Lexer, { gap, stack }: Word, start: number): boolean {
  const { rules, table } = lexer.automaton;
  const end = start + gap.length;
  for (lexer.start = start; lexer.start < end; lexer.start = lexer.end) {
    const rule = lexer.match(stack.exactRules());
    if (rule < 0 || !(isSkipped(rules[rule]) || rule === table.indentation?.newline)) return false;
  }
  return lexer.start === end;
}

function reads(lexer: Lexer, { token, stack }: Word, end: number): boolean {
  if (!token) return true;
  const { rules } = lexer.automaton;
  for (; lexer.start < end; lexer.start = lexer.end) {
    const rule = lexer.match(stack.exactRules());
    if (rule < 0) return false;
    if (lexer.terminalOf(rule) === token.terminal) return lexer.end === end;
    if (!rules[rule].keepsText) return false;
  }
  return false;
}
