/**
 * Spec syntax: what a file says, with patterns read but no name resolved. Every reader ends here,
 * and `convert` prints it. It is `.ebnf`'s syntax, plus the little that only Tatoo's XML can say.
 */

import type { Delimiters } from "@shiftwork/runtime";
import type { Source, Span } from "../diagnostics/source.ts";
import type { Pattern } from "../patterns/pattern.ts";

export interface SpecFile {
  readonly source: Source;
  /** Nothing could be read, so it is no use checking the files that follow. */
  readonly unreadable?: boolean;
  readonly directives: readonly Directive[];
  readonly imports: readonly Word[];
  readonly priorities: readonly PriorityDeclaration[];
  /** Tokens, blanks and comments, in the order in which they win ties. */
  readonly rules: readonly RuleDeclaration[];
  readonly branches: readonly BranchDeclaration[];
  readonly errorTerminal?: Word;
  readonly versions: readonly VersionDeclaration[];
  readonly types: readonly TypeDeclaration[];
  readonly attributes: readonly TypeDeclaration[];
  readonly starts: readonly Word[];
  /** The default start, in formats where it is not the start that is defined first. */
  readonly defaultStart?: Word;
  readonly definitions: readonly Definition[];
  /** From an `.xtls` file: what the rules of earlier files yield. */
  readonly bindings: readonly RuleBinding[];
}

/** A name, a number or a quoted text. `text` has no quotes, and its escapes have been read. */
export interface Word {
  readonly text: string;
  readonly quoted?: boolean;
  readonly span: Span;
}

export interface Directive {
  /** In lower case. */
  readonly name: Word;
  readonly arguments: readonly Word[];
  /** Set on the `expect` of a Yacc file: zero reduce/reduce conflicts also satisfy its count. */
  readonly lenient?: boolean;
}

export type Associativity = "left" | "right" | "nonassoc" | "none";

export interface PriorityDeclaration {
  readonly name: Word;
  readonly level: number;
  readonly associativity: Associativity;
  readonly terminals: readonly Word[];
}

export interface RuleDeclaration {
  /** An `unbound` rule, from an `.xlex` file, is a blank until a binding says otherwise. */
  readonly kind: "token" | "blank" | "comment" | "unbound";
  readonly name: Word;
  readonly alias?: Word;
  readonly type?: Word;
  /** Absent for a terminal that the lexer does not produce, or whose pattern a later file gives. */
  readonly body?: RuleBody;
  /** The body is a guess, made from a Yacc alias, which a later file may replace. */
  readonly provisional?: boolean;
  readonly priority?: Word;
}

export type RuleBody = { readonly span: Span } & (
  | { readonly kind: "pattern"; readonly pattern: Pattern }
  | { readonly kind: "literal"; readonly text: string }
  | { readonly kind: "nested"; readonly open: string; readonly close: string }
  | { readonly kind: "delimited"; readonly pattern: Pattern; readonly delimiters: Delimiters }
  | { readonly kind: "counted"; readonly size: Word; readonly radix: number }
  | { readonly kind: "implied"; readonly conditions: readonly Word[] }
  | { readonly kind: "sameLine" }
);

export interface RuleBinding {
  readonly rule: Word;
  readonly terminal?: Word;
  /** The rule is active with this terminal but yields nothing. */
  readonly partOf?: Word;
  readonly spawn: boolean;
  readonly alwaysActive: boolean;
  readonly discard: boolean;
}

/** The branch named `eof` sets the priority of the end of input. */
export interface BranchDeclaration {
  readonly name: Word;
  readonly type?: Word;
  readonly priority?: Word;
}

export interface VersionDeclaration {
  readonly name: Word;
  readonly parent?: Word;
}

export interface TypeDeclaration {
  readonly symbol: Word;
  readonly type: Word;
  /** As in an `.xtls` file, the symbol need not exist. */
  readonly lenient?: boolean;
}

export interface Definition {
  readonly name: Word;
  readonly parameters: readonly Word[];
  readonly type?: Word;
  /** `+=`: adds alternatives to an earlier definition. */
  readonly extending: boolean;
  readonly alternatives: readonly Sequence[];
}

export interface Sequence {
  readonly items: readonly Item[];
  readonly priority?: Word;
  /**
   * The priority to use if `priority` is absent. If true, it is that of the rightmost terminal that
   * has one, as in `.xpars` files, where helpers also take the alternative's `version`. If false,
   * there is none, even under `literals`.
   */
  readonly guessesPriority?: boolean;
  readonly id?: Word;
  readonly version?: Word;
  readonly span: Span;
}

export interface Item {
  readonly label?: Word;
  readonly expression: Expression;
}

export type Expression = Reference | Group | Repetition;

export interface Reference {
  readonly kind: "reference";
  readonly name: Word;
  /** For a rule with parameters. */
  readonly arguments: readonly Expression[];
  readonly span: Span;
}

export interface Group {
  readonly kind: "group";
  readonly alternatives: readonly Sequence[];
  readonly span: Span;
}

/** `?` is 0 to 1, `*` is 0 to `Infinity`, and `+` is 1 to `Infinity`. */
export interface Repetition {
  readonly kind: "repetition";
  readonly element: Expression;
  readonly min: number;
  readonly max: number;
  readonly separator?: Expression;
  /** An `.xpars` list names its helper, and may recurse on the right. */
  readonly helperName?: Word;
  readonly rightRecursive?: boolean;
  readonly span: Span;
}

/** A file that says nothing, for readers to fill. */
export function emptySpecFile(source: Source): SpecFile {
  return {
    source,
    directives: [],
    imports: [],
    priorities: [],
    rules: [],
    branches: [],
    versions: [],
    types: [],
    attributes: [],
    starts: [],
    definitions: [],
    bindings: [],
  };
}
