/** What each terminal looks like on its own, and how comments are written. */

import {
  closingText,
  type LexerTable,
  type RuleEntry,
  type Tables,
  type TerminalEntry,
  type TokenStyle,
} from "@shiftwork/runtime";
import { RuleProbe } from "./rule-probe.ts";

export interface CommentTokens {
  readonly line?: string;
  readonly block?: { readonly open: string; readonly close: string };
}

/** A style, and what the words of a name must match to get it. The first that fits holds. */
export type StylesByName = readonly (readonly [TokenStyle, RegExp])[];

const TOKEN_NAMES: StylesByName = [
  ["comment", /\b(comment|remark)\b/],
  ["constant", /\b(bool|boolean)\b/],
  ["regexp", /\bregexp?\b/],
  ["type", /\btype (name|id|ident|identifier)\b/],
  ["name", /\b(name|id|ident|identifier|variable)\b/],
  ["string", /\b(string|str|chars?|quoted)\b/],
  ["number", /\b(number|num|int|integer|float|decimal|hex)\b/],
];

/** The same for a text that the pattern matches. What takes several words is prose. */
const PROBES: readonly (readonly [TokenStyle, ...string[]])[] = [
  ["plain", "a b"],
  ["name", "x", "X", "xy", "Xy", "$x", "@x", "#x", ":x"],
  ["string", '"a"', "'a'", "`a`"],
  ["number", "1", "1.5"],
];

/** The same for one of its shortest matches. */
const SAMPLES: StylesByName = [
  ["string", /["'`]$/],
  ["number", /^[-+.]?\d/],
  ["operator", /^[-+*/%<>=!&|^~]+$/],
];

const FIXED_TEXTS: StylesByName = [
  ["constant", /^(true|false|null|nil|none)$/i],
  ["keyword", /\p{L}/u],
  ["string", /^["'`]+$/],
  ["punctuation", /^(\??\.|[,;:])$/],
  ["operator", /\S/],
];

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

export function styleFor(styles: StylesByName, text: string): TokenStyle | undefined {
  return styles.find(([, pattern]) => pattern.test(text))?.[0];
}

/** `FunctionDef` and `function_def` both give "function def". */
export function wordsOf(name: string): string {
  return name
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .replace(/[^A-Za-z]+/g, " ")
    .toLowerCase();
}

/**
 * The terminals, with a text for each that has a usual spelling: an alias that its pattern matches,
 * as in `open('{') = /\{|<%/`. Brackets that are spelt so are paired too.
 */
export function speltTerminals({ terminals, lexer }: Tables): TerminalEntry[] {
  const probe = new RuleProbe(lexer);
  const texts = terminals.map(({ text, alias }, terminal) => {
    const matches = ({ terminal: yielded }: RuleEntry, rule: number): boolean =>
      yielded === terminal && probe.matches(rule, alias ?? "");
    // An alias of letters describes its token, as "identifier" does.
    return text ?? (alias && !/\w/.test(alias) && lexer.rules.some(matches) ? alias : undefined);
  });
  return terminals.map((entry, terminal) => {
    const text = texts[terminal];
    const closer = texts.indexOf(CLOSERS[text ?? ""] ?? "");
    return { ...entry, text, closer: entry.closer ?? (closer < 0 ? undefined : closer) };
  });
}

/** By terminal. The author's name for a token counts for more than the form of its text. */
export function terminalStyles(
  terminals: readonly TerminalEntry[],
  lexer: LexerTable,
): TokenStyle[] {
  const probe = new RuleProbe(lexer);
  const closers = new Set(terminals.map(({ closer }) => closer));
  return terminals.map(({ name, text, sample = "", closer }, terminal) => {
    const isBracket = closer !== undefined || closers.has(terminal);
    if (text !== undefined) {
      const style = styleFor(FIXED_TEXTS, text) ?? "plain";
      return isBracket && style !== "keyword" ? "bracket" : style;
    }
    const rule = lexer.rules.findIndex((each) => each.terminal === terminal);
    if (rule < 0) return "plain";
    const { nesting, delimited } = lexer.rules[rule];
    return (
      styleFor(TOKEN_NAMES, wordsOf(name)) ??
      (nesting || delimited ? "string" : undefined) ??
      PROBES.find(([, ...texts]) => texts.some((each) => probe.matches(rule, each)))?.[0] ??
      styleFor(SAMPLES, sample) ??
      "plain"
    );
  });
}

/** The brackets and the quotes that the grammar has, whose partners an editor can type. */
export function pairedMarks(tables: Tables): string[] {
  const probe = new RuleProbe(tables.lexer);
  const texts = new Set(speltTerminals(tables).map(({ text }) => text));
  // Prose may hold quotes too, but it does not need them.
  const encloses = (quote: string, content: string): boolean =>
    tables.lexer.rules.some(({ kind, delimited }, rule) => {
      if (delimited) return probe.matches(rule, quote) && delimited.close.join("") === quote;
      const isQuoted =
        probe.matches(rule, quote + content + quote) && !probe.matches(rule, content);
      return kind === "token" && isQuoted;
    });
  const quotes = ["'", '"', "`"].flatMap((quote) => [
    ...(texts.has(quote) || encloses(quote, "a") ? [quote] : []),
    ...(encloses(quote.repeat(3), `a${quote}a`) ? [quote.repeat(3)] : []),
  ]);
  return [...Object.keys(CLOSERS).filter((open) => texts.has(CLOSERS[open])), ...quotes];
}

/** The marks of the first line comment and of the first block comment. Signs go before words. */
export function commentTokens({ lexer }: Tables): CommentTokens {
  const probe = new RuleProbe(lexer);
  const found = lexer.rules.flatMap(({ kind, nesting, delimited }, rule): CommentTokens[] => {
    if (kind !== "comment") return [];
    if (nesting) return [{ block: nesting }];
    const text = probe.shortestMatch(rule)?.trim();
    if (!text) return [];
    if (delimited) {
      const block = { open: text, close: closingText(delimited, text) };
      return probe.matches(rule, text) ? [{ block }] : [];
    }
    if (["", "\n"].some((end) => probe.matches(rule, `${text} a b${end}`))) return [{ line: text }];
    return Array.from(text, (_, cut) => ({ open: text.slice(0, cut), close: text.slice(cut) }))
      .filter(({ open, close }) => probe.matches(rule, `${open} a b ${close}`))
      .map((block) => ({ block }));
  });
  const signs = found.filter(({ line = "" }) => !/\w/.test(line));
  return Object.assign({}, ...[...signs, ...found].reverse());
}
