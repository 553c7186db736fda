import type { BufferOf, TokenSource } from "../buffers/attach.ts";
import type { LexerBuffer } from "../buffers/lexer-buffer.ts";
import type { LexerTable } from "../tables/format.ts";
import { Puller } from "./puller.ts";
import type { NameIn, PreparedRules, Rules, Selection } from "./selection.ts";
import type { TokenizerOptions } from "./token-reader.ts";

/** Lexes on demand, with the rules given at each call: the lexer of a hand-written parser. */
export class Tokenizer<
  Rule extends string = string,
  Buffer extends LexerBuffer = LexerBuffer,
> extends Puller<Rule, Buffer> {
  /** `blanks` are consumed before each match, without comparing lengths with the rules asked for. */
  static createTokenizer<Rule extends string, Source extends TokenSource>(
    table: LexerTable<Rule>,
    source: Source,
    blanks: Rules<NoInfer<Rule>> = [],
    options: TokenizerOptions = {},
  ): Tokenizer<Rule, BufferOf<Source>> {
    return new Tokenizer<Rule, BufferOf<Source>>(table, source, blanks ?? [], options);
  }

  /** Looks rules up once, so that `hasNext` and `next` need not. */
  prepare<const Asked extends readonly Rules<Rule>[]>(
    ...rules: Asked
  ): PreparedRules<NameIn<Asked>> {
    return this.reader.selector.select(rules) as Selection<NameIn<Asked>>;
  }

  /**
   * Whether one of the rules matches here. It discards the previous text, consumes only blanks, and
   * may be repeated with other rules. Throws a `ParseError` at malformed UTF-8 or a token too long.
   */
  hasNext(...rules: Rules<Rule>[]): boolean {
    const reader = this.reader;
    return reader.look(reader.selector.select(rules)) >= 0;
  }

  /** Consumes the match of the last `hasNext`, which must have succeeded, and returns its rule. */
  getNext(): Rule {
    return this.reader.selector.names[this.reader.take()] as Rule;
  }

  /** Consumes a match of one of the rules, or else throws a `ParseError` and consumes only blanks. */
  next<const Asked extends readonly Rules<Rule>[]>(...rules: Asked): NameIn<Asked> {
    const reader = this.reader;
    const selection = reader.selector.select(rules);
    const status = reader.advance(selection);
    if (status < 0) throw reader.errorFor(selection, status);
    return reader.selector.names[status] as NameIn<Asked>;
  }

  /** Whether nothing is left but blanks, which it consumes. False while a newline or dedent is due. */
  eof(): boolean {
    return this.reader.isAtEnd() === true;
  }
}
