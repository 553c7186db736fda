/**
 * The table format: what the table builder writes and the runtime reads. Tables are plain data
 * that survive `JSON.stringify`. Users store them, so a change here needs a new `FORMAT_VERSION`,
 * a migration and a fixture.
 *
 * Vocabulary:
 * - A **rule** is a named pattern of the lexer. A **token** is one match of a rule.
 * - A **terminal** is what the parser sees of a token. Terminal 0 is the end of input.
 * - A **symbol** is a terminal, or a non-terminal numbered from `terminals.length` on.
 * - An **alternative** is a right-hand side as the author wrote it. It has a handler or a node class.
 * - A **production** is a plain BNF rule, after operators and inlined rules have been expanded. Its
 *   **recipe** says how to get back to the values of the alternatives.
 */

/** Format 2 only adds optional properties, so tables of format 1 are read as they are. */
export const FORMAT_VERSION = 2;

/** The terminal that stands for the end of input. */
export const END_TERMINAL = 0;

/** Lists of non-negative integers in a string; see `packing.ts`. */
export type Packed = string;

/** The names in a grammar. Generated modules narrow each to a union of literals. */
export interface Names {
  readonly rule: string;
  readonly terminal: string;
  readonly start: string;
  readonly version: string;
}

/** A compiled spec. Treat its content as opaque, apart from `lexer`, which tokenizers take. */
export interface Tables<N extends Names = Names> {
  readonly format: number;
  /** Of all the other properties; see `integrity.ts`. */
  readonly checksum: number;
  readonly lexer: LexerTable<N["rule"]>;
  readonly terminals: readonly TerminalEntry<N["terminal"]>[];
  readonly nonTerminals: readonly NonTerminalEntry[];
  readonly alternatives: readonly AlternativeEntry[];
  readonly productions: readonly ProductionEntry[];
  /** The first is the default. A spec that has only lexer rules has none. */
  readonly starts: readonly { readonly name: N["start"]; readonly state: number }[];
  /** The first is the default. `rowOfState` is one list: each state's index into `rows`. */
  readonly versions: readonly { readonly name: N["version"]; readonly rowOfState: Packed }[];
  /** Tatoo's `error` terminal, if a production uses it. */
  readonly errorTerminal?: number;
  /** Sets of symbols, each as the gaps between its members. */
  readonly symbolSets: Packed;
  /**
   * The distinct rows. A row is a `RowKind` followed by pairs of a symbol set and the action on its
   * members. Every lookahead is listed, so a row tells exactly which terminals a state can act on.
   */
  readonly rows: Packed;
  /** One list: for each symbol, the state that `USUAL_SHIFT` leads to. */
  readonly usualTargets: Packed;
  /**
   * For each row, its choices: triples of a symbol set, a `Condition` and one action on the set's
   * members. A terminal has a choice if it has several actions, under `glr`, or if an action depends
   * on a line end. The row itself gives it `ACCEPT_CODE`, at which the parser's loop stops.
   */
  readonly choices?: Packed;
  /** Under `prefer`, one list: for each production, how many preferred alternatives it stands for. */
  readonly preferences?: Packed;
  /** Under `within`, for each state, the blanks and comments that are not skipped there. */
  readonly inactiveBlanks?: Packed;
  /** What the `editor` directives say, in their order. */
  readonly editor?: readonly EditorHint[];
}

/** Kinds of row. A default reduction is the only action of its row, and is made without lookahead. */
export const PLAIN_ROW = 0;
export const DEFAULT_REDUCTION_ROW = 1;
/** The row of a state that has no kernel item in the version. */
export const FOREIGN_ROW = 2;
export type RowKind = typeof PLAIN_ROW | typeof DEFAULT_REDUCTION_ROW | typeof FOREIGN_ROW;

/** Actions in a row. A goto is a shift of a non-terminal. */
export const ACCEPT_CODE = 0;
export const USUAL_SHIFT = 1;
export const shiftCode = (state: number): number => 2 + 2 * state;
export const reduceCode = (production: number): number => 3 + 2 * production;

/** When an action of a choice may be taken, by what lies between the last token and the next. */
export const ALWAYS = 0;
export const ON_SAME_LINE = 1;
export const AFTER_LINE_END = 2;
export type Condition = typeof ALWAYS | typeof ON_SAME_LINE | typeof AFTER_LINE_END;

/** The lexer's part of the tables: one minimal DFA for all rules, over classes of code points. */
export interface LexerTable<Rule extends string = string> {
  readonly format: number;
  /** Of all the other properties; see `integrity.ts`. */
  readonly checksum: number;
  /** Of two equally long matches, the earlier rule's wins. */
  readonly rules: readonly RuleEntry<Rule>[];
  /** Two lists, over the ranges that partition the code points: their lengths, and their classes. */
  readonly classes: Packed;
  /** For each state, pairs of a number of classes and their target. State 0 is dead. */
  readonly transitions: Packed;
  /** For each state, the rules that match there, ascending. Rule 0 also marks a `follow`'s match. */
  readonly accepts: Packed;
  /** For each state, the rules that match there or further on, ascending. */
  readonly reachable: Packed;
  /** The start states within a line and at its beginning; they differ if a rule has `^`. */
  readonly start: number;
  readonly lineStart: number;
  readonly indentation?: Indentation;
  /** Each byte of the input is one character, as in Latin-1. */
  readonly bytes?: boolean;
}

/**
 * What a match means: a `token` goes to the parser, a `comment` to the listener, a `blank` nowhere,
 * and a `fault` is an error in the input.
 */
export type RuleKind = "token" | "blank" | "comment" | "fault";

/** What a rule is apart from its pattern. The grammar model uses the same record. */
export interface RuleTraits<Rule extends string = string> {
  readonly name: Rule;
  readonly kind: RuleKind;
  /** What a token rule yields. */
  readonly terminal?: number;
  /** The parser activates the rule where one of these terminals can come; if absent, everywhere. */
  readonly activeWith?: readonly number[];
  /**
   * Rules that compete whenever this one is active, only to keep it from matching: the reserved
   * words of a name, and the whole-word guard of a keyword.
   */
  readonly rivals?: readonly number[];
  /** A helper that repeats a visible rule's name: a whole-word guard, or a joined line end. */
  readonly hidden?: boolean;
  /** No blank or comment is skipped where this rule is active. */
  readonly verbatim?: boolean;
  /** The text stays, as the beginning of the next match's text. */
  readonly keepsText?: boolean;
  /** The pattern matches only `open`; the match then runs to the `close` that balances it. */
  readonly nesting?: { readonly open: string; readonly close: string };
  /** The pattern matches only the opening, which beats every rule that is not delimited. */
  readonly delimited?: Delimiters;
  /** The rule has no pattern. It takes as many units as the last token of the rule `size` says. */
  readonly counted?: Count;
  /** What a fault rule says. */
  readonly message?: string;
}

export interface Delimiters {
  /** The parts of the closing text. A number stands for what that group of the opening matched. */
  readonly close: readonly (string | number)[];
  /** If `close` names a group: a `RegExp` that matches a whole opening, and has those groups. */
  readonly groups?: { readonly source: string; readonly flags: string };
  /** The character after this text closes nothing. If it is the closing text, that is doubled. */
  readonly escape?: string;
}

export interface Count {
  /** A token rule. */
  readonly size: number;
  /** From 2 to 36 for digits. With 256, each unit is a digit, the most significant first. */
  readonly radix: number;
}

export interface RuleEntry<Rule extends string = string> extends RuleTraits<Rule> {
  /** Trailing context: the DFA state from which what follows must match, or must not. */
  readonly follow?: { readonly start: number; readonly negated: boolean };
}

/** The rules that make up significant indentation. */
export interface Indentation {
  /** Matches a line end. */
  readonly newline: number;
  /** These three have no pattern. `joined` is the blank for a line end that ends no logical line. */
  readonly joined: number;
  readonly indent: number;
  readonly dedent: number;
  /** Rules that open and close brackets, inside which lines are joined. */
  readonly openers: readonly number[];
  readonly closers: readonly number[];
  readonly tabSize: number;
}

export interface TerminalEntry<Terminal extends string = string> {
  /** Unique among terminals. A literal's name is its text, in quotes if a token has that name. */
  readonly name: Terminal;
  /** The only text it matches, if there is just one. A caseless literal has it as written. */
  readonly text?: string;
  readonly caseless?: boolean;
  /** Without `text`, one of its shortest matches. Recovery inserts it, so that handlers can read it. */
  readonly sample?: string;
  readonly alias?: string;
  /** The type annotation, as written. */
  readonly type?: string;
  /** For an opening bracket, the terminal that closes it. */
  readonly closer?: number;
  /** No rule yields it. It is supplied, with no text, before a token that would be refused. */
  readonly implied?: Implication;
}

/** Where an implied token may be supplied. One of the conditions is enough. */
export interface Implication {
  /** Before any token that follows a line end. */
  readonly afterLineEnd: boolean;
  /** Before these terminals, among which the end of input may be. */
  readonly before: readonly number[];
}

export interface NonTerminalEntry {
  readonly name: string;
  /** The type annotation, as written. */
  readonly type?: string;
  /** Made by the builder for a group or an operator, not named by the author. */
  readonly helper?: boolean;
  /** For a helper that collects a list, the symbol that it repeats. */
  readonly element?: number;
}

export interface AlternativeEntry {
  /** Unique: the id that the author gave, or else one made from the symbols. */
  readonly name: string;
  /** Whether the author gave the id. One without an id and with one field passes that through. */
  readonly named: boolean;
  /** An index into `nonTerminals`. */
  readonly nonTerminal: number;
  /** The kept symbols, in the order written. */
  readonly fields: readonly Field[];
}

export interface Field {
  readonly label?: string;
  readonly shape: Shape;
}

/**
 * What a kept symbol's value looks like. A group is a helper non-terminal with alternatives of its
 * own. A `flag` is an optional fixed text, and `name` is that terminal's or group's.
 */
export type Shape =
  | { readonly kind: "terminal"; readonly terminal: number }
  | { readonly kind: "nonTerminal"; readonly nonTerminal: number }
  | { readonly kind: "flag"; readonly name: string }
  | { readonly kind: "option" | "list"; readonly of: Shape };

export type ProductionEntry = readonly [nonTerminal: number, length: number, recipe: Recipe];

/**
 * How a production's value is made. A number is the value of the symbol at that position, and
 * `null` and booleans are themselves. `call` gives an alternative its fields. `append` and `reverse`
 * may change their list; a right-recursive list is appended to and reversed where it is used. `pick`
 * makes all its items in order and gives one: the others are inlined calls whose values are not kept.
 */
export type Recipe =
  | number
  | boolean
  | null
  | readonly [kind: "call", alternative: number, fields: readonly Recipe[], extent?: Extent]
  | readonly [kind: "list", items: readonly Recipe[]]
  | readonly [kind: "append", list: Recipe, item: Recipe]
  | readonly [kind: "reverse", list: Recipe]
  | readonly [kind: "pick", index: number, items: readonly Recipe[]];

/** The positions that an inlined alternative takes up in the production; `to` is exclusive. */
export type Extent = readonly [from: number, to: number];

/** How an editor shows a token. */
export const TOKEN_STYLES = [
  "keyword",
  "constant",
  "string",
  "regexp",
  "number",
  "comment",
  "name",
  "function",
  "class",
  "type",
  "property",
  "parameter",
  "operator",
  "bracket",
  "punctuation",
  "plain",
] as const;
export type TokenStyle = (typeof TOKEN_STYLES)[number];

/** Corrects what an editor infers about a terminal, a comment's rule, a kind of node or its field. */
export type EditorHint =
  | { readonly role: TokenStyle; readonly token: string }
  | { readonly role: "fold" | "nofold"; readonly node: string }
  | {
      readonly role: TokenStyle | "symbol" | "nosymbol";
      readonly node: string;
      readonly field: string;
    };
