/** Fills the gaps between the tokens: with indentation where a line begins, and else as is usual. */

import type { Stack } from "@shiftwork/runtime";
import type { Grammar } from "./grammar.ts";
import type { Span, Token } from "./outline.ts";
import { CLOSER, isMark, OPENER, spacingOf, type Wish } from "./spacing.ts";

/** A token that has a text, or the end of input, and the gap before it. */
export interface Word {
  readonly token: Token | undefined;
  /** The parser's stack when the lexer comes to the token. */
  readonly stack: Stack;
  gap: string;
  /** If it begins a logical line under `indentation`, how far that is indented. */
  readonly indentation: string | undefined;
}

const INDENTATION_UNIT = "    ";

/** Lines in braces are indented no further, or the text of a deep tree would grow as its square. */
const DEEPEST_INDENTATION = 128;

/** `span` is what is to be printed. The other tokens are only there so that it can be parsed. */
export function layOut(
  grammar: Grammar,
  tokens: readonly Token[],
  span: Span,
  initial: Stack,
): Word[] {
  const { spelling } = grammar;
  const hasLines = spelling.newline >= 0;
  const wishes = spacingOf(tokens.slice(span.from, span.to), !hasLines);
  const levels = [""];
  /** For each open bracket, the indentation of the line that it is on. */
  const brackets: string[] = [];
  const words: Word[] = [];
  let stack = initial;
  let beginsLine = hasLines;
  let line = "";
  for (const token of tokens) {
    const { terminal, text, from } = token;
    const level = levels[levels.length - 1];
    if (terminal === spelling.indent) {
      levels.push(level + (spelling.isBlank(stack, " ") ? INDENTATION_UNIT : "\t"));
    } else if (terminal === spelling.dedent && levels.length > 1) {
      levels.pop();
    } else if (text !== "") {
      const isInside = from >= span.from && from < span.to;
      const closed = isInside && isMark(token, CLOSER) ? brackets.pop() : undefined;
      const inner = closed ?? (brackets.length > 0 ? brackets.at(-1) + INDENTATION_UNIT : "");
      const wish = wishes[from - span.from] ?? "";
      const gap = beginsLine ? level : allowed(grammar, stack, wish, inner);
      if (gap.startsWith("\n")) line = gap.slice(1);
      if (isInside && isMark(token, OPENER)) brackets.push(line);
      words.push({ token, stack, gap, indentation: beginsLine ? level : undefined });
      beginsLine = terminal === spelling.newline;
    }
    stack = stack.feed(terminal) as Stack;
  }
  const endsLine = words.some(({ gap }) => gap.startsWith("\n"));
  const gap = endsLine && spelling.isBlank(stack, "\n") ? "\n" : "";
  words.push({ token: undefined, stack, gap, indentation: beginsLine ? "" : undefined });
  return words;
}

/** As much of a wish as the lexer skips there. */
function allowed({ spelling }: Grammar, stack: Stack, wish: Wish, indentation: string): string {
  if (wish === "") return "";
  const allowsSpace = spelling.isBlank(stack, " ");
  if (wish === " " || !spelling.isBlank(stack, "\n")) return allowsSpace ? " " : "";
  return allowsSpace ? `\n${indentation.slice(0, DEEPEST_INDENTATION)}` : "\n";
}

export function textOf(words: readonly Word[]): string {
  return words.map(({ gap, token }) => gap + (token?.text ?? "")).join("");
}

/** The text of a span alone, moved to the margin. */
export function textWithin(words: readonly Word[], { from, to }: Span): string {
  const first = words.findIndex(({ token }) => token && token.from >= from);
  const margin = words.findLast((word, at) => at <= first && word.indentation !== undefined);
  const inner = words.filter(({ token }) => token && token.from >= from && token.from < to);
  return textOf(
    inner.map((word, index) => {
      const beginsLine = word.indentation !== undefined;
      const gap =
        index === 0 ? "" : reindented(word.gap, margin?.indentation ?? "", "", beginsLine);
      return { ...word, gap };
    }),
  );
}

/** A gap in which each line that begins with `old` begins with `fresh`. Empty lines stay empty. */
export function reindented(gap: string, old: string, fresh: string, beginsLine: boolean): string {
  if (old === fresh) return gap;
  const lines = gap.split(/(?<=\n|\r(?!\n))/);
  if (/[\r\n]$/.test(gap)) lines.push("");
  const move = (line: string, index: number): string => {
    const stays = (index === 0 && !beginsLine) || !line.startsWith(old) || /^[\r\n]/.test(line);
    return stays ? line : fresh + line.slice(old.length);
  };
  return lines.map(move).join("");
}
