/**
 * The grammar model: lexer rules and plain BNF, with every name resolved to a number. Nothing from
 * here on knows which format the spec had. The runtime's `tables/format.ts` defines the vocabulary.
 */

import type {
  AlternativeEntry,
  EditorHint,
  Indentation,
  NonTerminalEntry,
  Recipe,
  RuleTraits,
  TerminalEntry,
} from "@shiftwork/runtime";
import { TreeSchema } from "@shiftwork/tree-schema";
import type { Span } from "../diagnostics/source.ts";
import type { Pattern } from "../patterns/pattern.ts";
import type { Associativity } from "../syntax/spec.ts";

export interface Grammar {
  /** In the order in which they win ties. */
  readonly rules: readonly Rule[];
  readonly indentation?: Indentation;
  /** The first is the end of input, named "end of input". */
  readonly terminals: readonly Terminal[];
  readonly errorTerminal?: number;
  /** Non-terminal `n` is symbol `terminals.length + n`. */
  readonly nonTerminals: readonly NonTerminal[];
  readonly alternatives: readonly Alternative[];
  /** In the order written, useless ones included. There is no root production. */
  readonly productions: readonly Production[];
  /** Indices into `nonTerminals`, the default first. Empty if the spec has only lexer rules. */
  readonly starts: readonly number[];
  /** At least one, the default first. */
  readonly versions: readonly Version[];
  readonly priorities: readonly Priority[];
  /** If present, conflicts are settled by Bison's rules and not by Tatoo's. */
  readonly expectedConflicts?: ExpectedConflicts;
  /** The rules among which `glr` leaves conflicts to the parser. */
  readonly general?: ReadonlySet<string> | "all";
  /** Under `within`, the parts of the grammar that have blanks of their own, the outermost first. */
  readonly regions?: readonly Region[];
  /** Each byte of the input is one character. */
  readonly bytes?: boolean;
  readonly editor?: readonly EditorHint[];
  /** Tatoo's extra fields on tree nodes. */
  readonly attributes: readonly { readonly name: string; readonly type: string }[];
  /** If conflicts made the builder unfold some helpers, the grammar as it was lowered. */
  readonly unfoldedFrom?: Grammar;
}

export interface Rule extends RuleTraits {
  /** Absent for the rules that indentation supplies. */
  readonly pattern?: Pattern;
  readonly span: Span;
}

export interface Region {
  /** The rule that `within` names, and where it does. The outermost region has neither. */
  readonly rule?: string;
  readonly span?: Span;
  /** The blanks and comments that are not skipped in it. */
  readonly inactive: readonly number[];
}

export interface Terminal extends TerminalEntry {
  /** A `sameLine` mark. Alternatives have it in their bodies, but no production has it as a symbol. */
  readonly isMark?: boolean;
  readonly priority?: Priority;
  readonly span: Span;
}

export interface NonTerminal extends NonTerminalEntry {
  /** Its productions were copied into those that use it, so it has none and no production names it. */
  readonly inlined?: boolean;
  /** For a helper or an instance of a rule with parameters, how to write it: `expr/','*`. */
  readonly written?: string;
  /** An index into `regions`, and for a copy that was made for that region, its original. */
  readonly region?: number;
  readonly copyOf?: number;
  readonly span: Span;
}

export interface Alternative extends AlternativeEntry {
  /** The right-hand side before expansion, for diagrams and LL analysis. */
  readonly body: readonly Term[];
  /** Set by `prefer`. */
  readonly isPreferred?: boolean;
  /** Under `shared`: the id that it was written with. Its productions call the alternative of that name. */
  readonly sharedId?: string;
  readonly span: Span;
}

/** Part of an alternative. A group is the symbol of its helper non-terminal. */
export type Term = { readonly span: Span } & (
  | { readonly kind: "symbol"; readonly symbol: number }
  | {
      readonly kind: "repetition";
      readonly element: Term;
      readonly separator?: Term;
      readonly min: number;
      readonly max: number;
    }
);

export interface Production {
  /** An index into `nonTerminals`. */
  readonly nonTerminal: number;
  readonly symbols: readonly number[];
  readonly recipe: Recipe;
  readonly priority?: Priority;
  /** The positions whose first token must be on the line of the token before. */
  readonly sameLine?: readonly number[];
  /** The rule in which it was written, and those that were inlined in it. */
  readonly rules?: readonly string[];
  /** It belongs to this version and its descendants; if absent, to all. */
  readonly version?: number;
  /** The alternative or operator that it comes from. */
  readonly span: Span;
}

export interface Priority {
  readonly name: string;
  /** Larger binds tighter. */
  readonly level: number;
  readonly associativity: Associativity;
  readonly span: Span;
}

export interface Version {
  readonly name: string;
  readonly parent?: number;
}

export interface ExpectedConflicts {
  /** Other counts are an error. Without counts, each conflict is a warning. */
  readonly counts?: ConflictCounts;
  /** No reduce/reduce conflict is as good as their count, which Bison ignores without GLR. */
  readonly lenient?: boolean;
  readonly span: Span;
}

export interface ConflictCounts {
  readonly shiftReduce: number;
  readonly reduceReduce: number;
}

/** The kinds of node that the grammar's trees will have. */
export function schemaOf(grammar: Grammar): TreeSchema {
  const { terminals, nonTerminals, alternatives, rules, starts } = grammar;
  return new TreeSchema({
    terminals,
    nonTerminals,
    alternatives,
    lexer: { rules },
    starts: starts.map((start) => ({ name: nonTerminals[start].name, state: 0 })),
  });
}
