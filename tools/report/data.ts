/**
 * What the page knows of a grammar: `collect/` writes it, and `page/` draws from it on demand.
 * Whatever grows with the number of states is packed. Symbols are numbered as in the tables.
 */

import type { Packed, Tables } from "@shiftwork/runtime";
import type { Algorithm, ConflictCounts, Diagnostic } from "@shiftwork/table-builder";

/** The id of the element that holds the data as JSON. */
export const DATA_ID = "report-data";

export interface ReportData {
  readonly title: string;
  readonly files: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
  /** Its lists are empty if errors kept the spec from being read. */
  readonly grammar: GrammarData;
  readonly automaton?: AutomatonData;
  readonly conflicts: readonly ConflictData[];
  readonly playground: Runnable | { readonly obstacle: string };
}

export interface GrammarData {
  readonly symbols: readonly SymbolData[];
  readonly terminalCount: number;
  /** The lexer's rules in the order in which they win ties, then the terminals that have none. */
  readonly tokens: readonly TokenData[];
  /** One for each non-terminal, helpers included. */
  readonly rules: readonly RuleData[];
  readonly starts: readonly number[];
  readonly versions: readonly string[];
  /** For each production, its head and then its symbols. The last ones are the root's. */
  readonly productions: Packed;
  /** For each non-terminal, the terminals in the set. */
  readonly first: Packed;
  readonly follow: Packed;
}

export interface SymbolData {
  /** Unique among terminals, or among non-terminals. */
  readonly name: string;
  /** As it stands in a production, if that is not its name. */
  readonly written?: string;
  /** The only text that a terminal matches. */
  readonly text?: string;
}

export interface TokenData {
  readonly name: string;
  readonly kind: string;
  readonly terminal?: number;
  readonly pattern?: string;
  readonly priority?: string;
}

export interface RuleData {
  readonly alternatives: readonly AlternativeData[];
  readonly helper?: boolean;
  readonly inlined?: boolean;
  readonly nullable?: boolean;
}

export interface AlternativeData {
  readonly id?: string;
  readonly body: readonly TermData[];
}

/** A symbol, or a repetition. One without `max` has no bound. */
export type TermData = number | RepetitionData;

export interface RepetitionData {
  readonly element: TermData;
  readonly separator?: TermData;
  readonly min: number;
  readonly max?: number;
}

export interface AutomatonData
  extends Pick<Tables, "symbolSets" | "rows" | "usualTargets" | "choices"> {
  readonly algorithm: Algorithm;
  readonly counts: {
    readonly states: number;
    readonly productions: number;
    readonly conflicts: ConflictCounts;
  };
  /** For each version, one list: each state's index into `rows`. */
  readonly rowOfState: readonly Packed[];
  /** For each state, pairs of a production and the place of its dot. */
  readonly kernels: Packed;
  /** For each state, the one before it on its shortest path. A start state has none. */
  readonly parents: Packed;
  /** For each symbol, the symbols of its shortest text, and how to write it in an input. */
  readonly samples: Packed;
  readonly words: readonly string[];
  /** The states that priorities cut off, and the productions that take no part. */
  readonly deadStates: readonly number[];
  readonly uselessProductions: readonly number[];
  readonly clashes: readonly Clash[];
}

/** Two actions on one terminal. Each is a production to reduce, or `null` for the shift. */
export interface Clash {
  readonly state: number;
  readonly terminal: number;
  readonly actions: readonly (number | null)[];
  /** An index into `conflicts`, unless it was left unexplained. */
  readonly group?: number;
}

/** A group of conflicts with one cause. */
export interface ConflictData {
  readonly diagnostic: Diagnostic;
  readonly readings: readonly { readonly action: string; readonly tree: readonly Branch[] }[];
}

/** A node of a drawn tree. The nodes come in preorder. */
export interface Branch {
  /**
   * `focus` is the node that the conflict is about, `dot` the parser's position, and `text` input.
   */
  readonly kind: "rule" | "focus" | "text" | "empty" | "dot";
  readonly label: string;
  /** The index of its parent; -1 for the root. */
  readonly parent: number;
  /** Nodes between it and its parent have been left out. */
  readonly distant?: boolean;
}

export interface Runnable {
  readonly tables: Tables;
  readonly input: string;
  readonly caveat?: string;
}
