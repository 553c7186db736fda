/**
 * Types for the different kinds of number. At run time all are plain numbers. A plain number, such
 * as one read from a typed array, passes for any of them, but one kind does not pass for another.
 */

declare const kind: unique symbol;
export type NumberOf<Kind extends string> = number & { readonly [kind]?: Kind };

/** A state of the parser, as the index of its row in `ActionTable.cells`. */
export type LrState = NumberOf<"LrState">;
/** A state of the lexer, as the index of its row in `LexerAutomaton.rows`. */
export type LexerState = NumberOf<"LexerState">;
/** An index into `LexerTable.rules`. A match may give a negative status in its place. */
export type RuleId = NumberOf<"RuleId">;
/** An index into `Tables.terminals`. */
export type TerminalId = NumberOf<"TerminalId">;
/** A terminal, or a non-terminal numbered after the terminals. */
export type SymbolId = NumberOf<"TerminalId" | "NonTerminalId">;
/** An index into `Tables.productions`. */
export type ProductionId = NumberOf<"ProductionId">;

/** A place counted from the start of the input. */
export type Offset = NumberOf<"Offset">;
/** A place counted from the start of a `TextWindow`. It changes when the window slides. */
export type Index = NumberOf<"Index">;
