/**
 * Grammatica's patterns, rewritten into JavaScript's syntax. Grammatica gives a simple pattern to
 * an automaton of its own and any other to `java.util.regex`; the two read classes differently.
 */

import { quote } from "@shiftwork/runtime";
import type { Reporter } from "../diagnostics/reporter.ts";
import type { Span } from "../diagnostics/source.ts";
import { codePointOf } from "./code-point-set.ts";
import { foreignEscapeHelp, POSIX_CLASSES } from "./foreign-escapes.ts";
import type { Pattern, Regex } from "./pattern.ts";
import { PatternText } from "./pattern-text.ts";
import { matchesText, shortestText } from "./regex.ts";
import { isLooseBracket, type Piece, piecesOf, Rewriting } from "./rewriting.ts";
import { readStrictPattern } from "./strict-pattern.ts";
import { bracedEscape } from "./unicode.ts";

// `\<` and `\>` lose their backslash before the pattern is read, even in `\\<`.
const PIECE =
  /\\\\[<>]|\\0[0-3][0-7]{0,2}|\\x\p{AHex}{2}|\\u\p{AHex}{4}|\\[pP]\{[\w=]*\}|\\.|\{\d+(?:,\d*)?\}|\[\^|&&|./gsu;

/** The members of the classes that differ from JavaScript's. Java's named classes are ASCII. */
const MEMBERS: ReadonlyMap<string, string | undefined> = new Map([
  ["\\s", "\\t-\\r "],
  ["\\S", "\\0-\\x08\\x0e-\\x1f!-\\u{10ffff}"],
  ..."Alpha Alnum Digit XDigit Lower Upper Punct Blank Space"
    .split(" ")
    .map((name) => [`\\p{${name}}`, POSIX_CLASSES.get(name.toLowerCase())] as const),
]);

/**
 * Reads the text between `<<` and `>>` as it stands, with its `\<` and `\>`. `span` covers it;
 * `undefined` means a reported fault.
 */
export function readGrammaticaPattern(
  text: string,
  caseless: boolean,
  span: Span,
  reporter: Reporter,
): Pattern | undefined {
  const source = new PatternText(text, span, { reporter, macros: new Map() });
  return source.read(() => {
    const pieces = piecesOf(text, PIECE);
    const isJava = pieces.some((piece, index) => needsJava(piece, pieces[index - 1]));
    const mode = { ignoreCase: caseless, dotAll: false, byUnit: true };
    const pattern = readStrictPattern(source, rewrite(source, pieces, isJava), mode);
    if (isJava && dependsOnOrder(pattern.regex)) {
      const message = "Grammatica takes the first alternative that fits here; we take the longest";
      source.warn("pattern-differs", { start: 0, end: text.length }, message);
    }
    return pattern;
  });
}

function needsJava({ text, inClass }: Piece, before?: Piece): boolean {
  if (inClass) return /^\\[dswp]/i.test(text);
  return /^([{^$]|\\[pP])/.test(text) || (text === "?" && before?.text === "(");
}

function rewrite(source: PatternText, pieces: readonly Piece[], isJava: boolean): Rewriting {
  const rewriting = new Rewriting();
  pieces.forEach((piece, index) => {
    // In Java's engine `^` holds at the start of every token.
    if (index === 0 && piece.text === "^") return;
    const [before, after] = [pieces[index - 1], pieces[index + 1]];
    refuseJavaOnly(source, piece, before, isJava);
    const isLiteral =
      piece.text === "-" ? piece.inClass && !isRange(before, after) : isLooseBracket(piece, before);
    rewriting.add(isLiteral ? `\\${piece.text}` : translate(piece), piece);
  });
  return rewriting;

  function isRange(first: Piece, last?: Piece): boolean {
    if (!first.inClass || !last?.inClass) return false;
    if ([first, last].some(({ text }) => /^\\[dswp]/i.test(text))) return false;
    if (isJava || !/^\\[^<>]/.test(first.text)) return true;
    const message =
      "Grammatica reads this as three characters, since an escape cannot begin a range";
    source.warn("pattern-differs", { start: first.start, end: last.end }, `${message}; so do we`);
    return false;
  }
}

function refuseJavaOnly(
  source: PatternText,
  piece: Piece,
  before: Piece | undefined,
  isJava: boolean,
): void {
  const { text, inClass } = piece;
  const isSetOperation = isJava && inClass && /^(\[|&&)/.test(text);
  const isPossessive = !inClass && text === "+" && /^([*+?]|\{.+)$/.test(before?.text ?? "");
  if (!isSetOperation && !isPossessive && !/^\\[^0-9bBdDsSwWpPaefnrtxu\W_]/.test(text)) return;
  const name = isPossessive ? "possessive quantifier" : quote(text);
  // Java's `\v` is any vertical space, and not the one character.
  const known = text === "\\v" ? undefined : foreignEscapeHelp(text.slice(1), inClass);
  const help = isPossessive
    ? "leave out the `+`"
    : (known ?? "list the characters that it stands for");
  source.fail("unsupported-pattern", piece, `Java's ${name} is not supported`, help);
}

function translate({ text, inClass }: Piece): string {
  const members = MEMBERS.get(text);
  if (members) return inClass ? members : `[${members}]`;
  if (text === "." && !inClass) return "[^\\n\\r\\x85\\u2028\\u2029]";
  if (/^\\\\?[<>]/.test(text)) return bracedEscape(codePointOf(text.slice(-1)));
  if (text === "\\a" || text === "\\e") return bracedEscape(text === "\\a" ? 0x07 : 0x1b);
  if (text.startsWith("\\0")) return bracedEscape(Number.parseInt(text.slice(1), 8));
  return /^\\[^A-Za-z]/.test(text) ? bracedEscape(codePointOf(text.slice(1))) : text;
}

/** Whether a final alternative is seen to match the beginning of the next, as in `a|ab`. */
function dependsOnOrder(regex: Regex): boolean {
  if (regex.kind === "set") return false;
  if (regex.kind === "repeat") return dependsOnOrder(regex.body);
  if (regex.kind === "sequence") return regex.parts.slice(-1).some(dependsOnOrder);
  return regex.parts.slice(1).some((later, index) => {
    const earlier = regex.parts[index];
    const [short = "", long = ""] = [shortestText(earlier), shortestText(later)];
    return long.startsWith(short) && !matchesText(earlier, long);
  });
}
