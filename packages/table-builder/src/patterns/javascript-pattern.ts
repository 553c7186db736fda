/**
 * JavaScript's patterns, always by code point. The `u` flag is strict about things that people
 * rightly write without it, and knows no macros, so the text is first put into its strict form.
 */

import { listOf, quote } from "@shiftwork/runtime";
import type { Span } from "../diagnostics/source.ts";
import { codePointOf } from "./code-point-set.ts";
import { foreignEscapeHelp, POSIX_CLASSES } from "./foreign-escapes.ts";
import type { Pattern, PatternContext } from "./pattern.ts";
import { PatternText } from "./pattern-text.ts";
import { isLooseBracket, type Piece, piecesOf, Rewriting } from "./rewriting.ts";
import { readStrictPattern } from "./strict-pattern.ts";
import { bracedEscape } from "./unicode.ts";

const PIECE = /\\[pPu]\{[\w=]*\}|\\.|\{(?:[A-Za-z_]\w*|[\d, ]*\d[\d, ]*)\}|./gsu;
const CLASS_ESCAPE = /^\\[dswp]/i;

const FLAG_HELP: Readonly<Record<string, string>> = {
  g: "leave it out: the lexer finds every match",
  y: "leave it out: a match always begins where the last one ended",
  m: "leave it out: `^` and `$` always refer to lines",
  d: "leave it out: every token has its position",
  v: "leave it out, and list the members of the class",
};

/** Reads a pattern in JavaScript's syntax. `span` covers `text`; `undefined` means a reported fault. */
export function readJavaScriptPattern(
  text: string,
  flags: string,
  span: Span,
  context: PatternContext,
): Pattern | undefined {
  const flagsAreSound = checkFlags(flags, span, context);
  const source = new PatternText(text, span, context);
  const mode = { ignoreCase: flags.includes("i"), dotAll: flags.includes("s") };
  const pattern = source.read(() => readStrictPattern(source, strictFormOf(source), mode));
  if (pattern) warnOfPosixClass(source);
  return flagsAreSound ? pattern : undefined;
}

function checkFlags(flags: string, span: Span, { reporter }: PatternContext): boolean {
  const { source, end } = span;
  const index = flags.search(/[^isu]|([isu]).*\1/);
  if (index < 0) return true;
  const flag = flags[index];
  const start = end + 1 + index;
  const at = source.text[start] === flag ? { source, start, end: start + 1 } : span;
  if ("isu".includes(flag)) {
    reporter.error("bad-pattern", at, `the flag ${quote(flag)} is given twice`);
  } else {
    const help = FLAG_HELP[flag] ?? `the flags are ${listOf([..."isu"].map(quote), "and")}`;
    reporter.error("unsupported-pattern", at, `the flag ${quote(flag)} is not supported`, { help });
  }
  return false;
}

/** JavaScript reads `[[:digit:]]` as one of the characters `[:digt`, and then a `]`. */
function warnOfPosixClass(source: PatternText): void {
  for (const { text, start, inClass } of piecesOf(source.text, PIECE)) {
    const written = text === "[" && /^\[:(\w+):\]/.exec(source.text.slice(start));
    const members = written && POSIX_CLASSES.get(written[1]);
    if (!members) continue;
    const at = { start, end: start + written[0].length };
    const message = `${quote(written[0])} lists its own letters, since JavaScript has no POSIX classes`;
    source.warn("suspect-pattern", at, message, `write \`${inClass ? members : `[${members}]`}\``);
    return;
  }
}

export function strictFormOf(source: PatternText): Rewriting {
  const rewriting = new Rewriting();
  const pieces = piecesOf(source.text, PIECE);
  pieces.forEach((piece, index) => {
    if (!piece.inClass && /^\{[A-Za-z_]/.test(piece.text)) {
      rewriting.macros.set(rewriting.text.length, piece.text.slice(1, -1));
      rewriting.add(".", piece);
    } else {
      const isLiteral = isLooseLiteral(piece, pieces[index - 1], pieces[index + 1]);
      const text = isLiteral ? bracedEscape(codePointOf(piece.text)) : strictForm(piece, source);
      rewriting.add(text, piece);
    }
  });
  return rewriting;
}

/** A bracket or hyphen that can only mean itself, as in `\${`, `a]` and `[\w-.]`. */
function isLooseLiteral(piece: Piece, before?: Piece, after?: Piece): boolean {
  const { text, inClass } = piece;
  if (inClass) {
    return text === "-" && [before, after].some((other) => CLASS_ESCAPE.test(other?.text ?? ""));
  }
  return isLooseBracket(piece, before) || (text === "{" && !/\d/.test(after?.text ?? ""));
}

function strictForm(piece: Piece, source: PatternText): string {
  const { text } = piece;
  if (!piece.inClass && /^\{(?!\d+(,\d*)?\})/.test(text)) {
    const help = "write `{n}`, `{n,}` or `{n,m}` without blanks, or `\\{` to match a brace";
    source.fail("bad-pattern", piece, "this count is malformed", help);
  }
  if (/^\\[1-9]/.test(text) && (piece.inClass || !source.text.includes("("))) {
    const message = "this is an octal escape, or a back-reference to no group";
    source.fail("bad-pattern", piece, message, "write a character's number as `\\x0a` or `\\u{a}`");
  }
  if (/^\\[^A-Za-z\d]/.test(text)) return bracedEscape(codePointOf(text.slice(1)));
  if (/^\\[^bBcdDfknpPrsStuvwWx\d]/.test(text)) {
    const help =
      foreignEscapeHelp(text[1], piece.inClass) ?? "leave out the backslash to match the letter";
    source.fail("bad-pattern", piece, `${quote(text)} is not an escape in JavaScript`, help);
  }
  return text;
}
