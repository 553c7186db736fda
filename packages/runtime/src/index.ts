// What `entries/` publishes.
export type { BufferOf, TokenSource } from "./buffers/attach.ts";
export {
  type ChannelOptions,
  ReadableByteChannelWrapper,
  UTF8Wrapper,
} from "./buffers/byte-wrappers.ts";
export { IndentDedentInputBuffer } from "./buffers/indent-dedent-input-buffer.ts";
export { DEDENT, INDENT } from "./buffers/indentation-conversion.ts";
export {
  DefaultInputBuffer,
  EOI,
  type InputBuffer,
  type Position,
} from "./buffers/input-buffer.ts";
export type {
  ByteChannel,
  LexerBuffer,
  LocationProvider,
  TokenBuffer,
} from "./buffers/lexer-buffer.ts";
export { LocationTracker } from "./buffers/location-tracker.ts";
export { MutableInputBuffer } from "./buffers/mutable-input-buffer.ts";
export { ReaderBuffer } from "./buffers/reader-buffer.ts";
export type { ReaderSource, TextReader } from "./buffers/readers.ts";
export { StringWrapper, type TextBuffer } from "./buffers/window-buffer.ts";
export type {
  LeanParseOptions,
  Listener,
  NextToken,
  ParseOptions,
  ParserControl,
  RecoveryPolicy,
} from "./engine/options.ts";
export { IllegalStateError } from "./errors/illegal-state.ts";
// Reading files and wording messages.
export { shortListOf } from "./errors/names.ts";
export {
  describeLocation,
  malformedAt,
  ParseError,
  type ParseErrorKind,
  parseErrorAt,
  type Repair,
} from "./errors/parse-error.ts";
export { CONTEXT_WIDTH, codePointName, excerpt, listOf, quote, visible } from "./errors/quoting.ts";
export { fixedEvaluator } from "./evaluation/evaluation.ts";
export type { Evaluator, HandlerContext, Insertion } from "./evaluation/evaluator.ts";
export { eventsOn } from "./glr/events.ts";
export { feed, initialStack, takes, withLineEnd } from "./glr/readings.ts";
export type { Wasm } from "./kernel/kernel.ts";
// The automata, which printing runs backwards.
export { DEAD, isSkipped, type RuleSet } from "./lexer/automaton.ts";
export { encodeLatin1 } from "./lexer/bytes.ts";
export { closingText } from "./lexer/delimited.ts";
export { LEXER_FEATURES } from "./lexer/features.ts";
export { Lexer } from "./lexer/lexer.ts";
export { sizeIn } from "./lexer/sizes.ts";
export { ActionTable, ERROR, flipReduction } from "./lr/action-table.ts";
export { Choices } from "./lr/choices.ts";
export { type Production, readProductions } from "./lr/productions.ts";
export { Stack } from "./lr/stack.ts";
export { type Ambiguity, findAmbiguities } from "./parse/ambiguities.ts";
export {
  backingUp,
  bytes,
  choices,
  counted,
  delimited,
  indentation,
  nesting,
  trailingContext,
  versions,
} from "./parse/assembly.ts";
export { evaluateLean, evaluateWith } from "./parse/lean.ts";
export { Parser, type ParserOptions } from "./parse/parser.ts";
export { parseStream, type StreamOptions } from "./parse/stream.ts";
export { evaluate, recognize } from "./parse/whole.ts";
export { AsyncTokenizer } from "./pull/async-tokenizer.ts";
export { Matcher, type PatternTable } from "./pull/matcher.ts";
export { type RuleActivator, Scanner } from "./pull/scanner.ts";
export type { PreparedRules, Rules } from "./pull/selection.ts";
export type { Token, TokenizerOptions } from "./pull/token-reader.ts";
export { Tokenizer } from "./pull/tokenizer.ts";
export { recoveryPolicy, repair } from "./recovery/policy.ts";
export type { Trial } from "./recovery/trial.ts";
export { type SlicedParse, SyntaxDocument } from "./syntax/document.ts";
export type { ChangedText, TextEdit } from "./syntax/edited-text.ts";
export type { CommentReader, RecordReader } from "./syntax/readers.ts";
export type { LexerTable, Names, RuleKind, Tables } from "./tables/format.ts";
// The table format, which the builder writes.
export {
  ACCEPT_CODE,
  AFTER_LINE_END,
  ALWAYS,
  type AlternativeEntry,
  type Condition,
  type Count,
  DEFAULT_REDUCTION_ROW,
  type Delimiters,
  type EditorHint,
  END_TERMINAL,
  type Field,
  FOREIGN_ROW,
  type Implication,
  type Indentation,
  type NonTerminalEntry,
  ON_SAME_LINE,
  type Packed,
  PLAIN_ROW,
  type Recipe,
  type RowKind,
  type RuleEntry,
  type RuleTraits,
  reduceCode,
  type Shape,
  shiftCode,
  type TerminalEntry,
  TOKEN_STYLES,
  type TokenStyle,
  USUAL_SHIFT,
} from "./tables/format.ts";
export { checkTables, sealed, TablesError } from "./tables/integrity.ts";
export { pack, unpack } from "./tables/packing.ts";
export { decodeLatin1, decodeWith } from "./text/byte-slicer.ts";
export type { ChunkSource } from "./text/chunks.ts";
export type { Location } from "./text/line-counter.ts";
export { doubled } from "./text/units.ts";
export { decodeUtf8, INVALID, type Input, TextWindow } from "./text/window.ts";
