/** The symbols and lexer rules of a spec as they are declared, before they are numbered. */

import type { Delimiters, RuleKind } from "@shiftwork/runtime";
import type { Span } from "../diagnostics/source.ts";
import type { Pattern, Regex } from "../patterns/pattern.ts";
import type { Definition, RuleBody, Word } from "../syntax/spec.ts";
import type { Style } from "./directives.ts";
import type { Priority } from "./grammar.ts";

interface SymbolTraits {
  name: string;
  type?: Word;
  /** Not kept unless labelled. */
  dropped?: boolean;
  readonly span: Span;
}

export interface TerminalSymbol extends SymbolTraits {
  readonly kind: "terminal";
  readonly index: number;
  /** The rules that yield it. */
  readonly rules: DeclaredRule[];
  /** A literal that was never declared: it is known only by its text. */
  readonly anonymous?: boolean;
  alias?: string;
  priority?: Priority;
  closer?: TerminalSymbol;
  /** What it is, if no rule yields it, with the style of the file that says so. */
  form?: RuleBody & { readonly kind: "implied" | "sameLine"; readonly style: Style };
}

export interface NonTerminalSymbol extends SymbolTraits {
  readonly kind: "nonTerminal";
  readonly parameterCount: number;
  readonly definitions: StyledDefinition[];
  inlined?: boolean;
}

export interface BranchSymbol extends SymbolTraits {
  readonly kind: "branch";
}

export type DeclaredSymbol = TerminalSymbol | NonTerminalSymbol | BranchSymbol;

export interface StyledDefinition extends Definition {
  readonly symbol: NonTerminalSymbol;
  readonly style: Style;
}

/** A lexer rule that bindings and directives may still change. It has no number yet. */
export interface DeclaredRule {
  name: string;
  kind: RuleKind;
  pattern?: Pattern;
  /** The only text that it matches, letter case apart if it is `caseless`. */
  readonly text?: string;
  /** Written as exact text, so it wins ties against patterns. */
  readonly isLiteral?: boolean;
  /** A later file may replace it. */
  provisional?: boolean;
  caseless?: boolean;
  terminal?: TerminalSymbol;
  activeWith?: TerminalSymbol[];
  rivals?: Set<DeclaredRule>;
  /** Text that must not follow a match. `keywords` adds it to the pattern's trailing context. */
  notBefore?: Regex;
  hidden?: boolean;
  verbatim?: boolean;
  keepsText?: boolean;
  message?: string;
  readonly nesting?: { readonly open: string; readonly close: string };
  readonly delimited?: Delimiters;
  readonly count?: { readonly size: Word; readonly radix: number };
  readonly span: Span;
}

/** The only text that a terminal matches, if there is just one. */
export function fixedText({ rules }: TerminalSymbol): string | undefined {
  return rules.every(({ text }) => text === rules[0].text) ? rules[0]?.text : undefined;
}
