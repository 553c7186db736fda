import { attach, type TokenSource } from "../buffers/attach.ts";
import type { LexerBuffer } from "../buffers/lexer-buffer.ts";
import type { LexerTable } from "../tables/format.ts";
import type { Rules } from "./selection.ts";
import { type Token, type TokenizerOptions, TokenReader } from "./token-reader.ts";

/** What a `Tokenizer` and a `Scanner` have in common. */
export abstract class Puller<Rule extends string, Buffer extends LexerBuffer> {
  /** @internal */
  protected reader: TokenReader;
  #buffer: LexerBuffer;

  protected constructor(
    table: LexerTable<Rule>,
    source: TokenSource,
    blanks: Rules<Rule> | undefined,
    options: TokenizerOptions,
  ) {
    const { marks, buffer } = attach(source);
    this.reader = new TokenReader(table, marks, blanks, options);
    this.#buffer = buffer;
  }

  /** The token that was just consumed, with its text and place. */
  getToken(): Token<Rule> {
    return this.reader.token() as Token<Rule>;
  }

  /** Starts on another input, with the same settings. */
  reset(source: TokenSource): void {
    const { marks, buffer } = attach(source);
    this.reader = this.reader.on(marks);
    this.#buffer = buffer;
  }

  /** Holds the text of the token that was just consumed. */
  getBuffer(): Buffer {
    return this.#buffer as Buffer;
  }

  /** The table that this was created with. */
  getLexerTable(): LexerTable<Rule> {
    return this.reader.table as LexerTable<Rule>;
  }
}
