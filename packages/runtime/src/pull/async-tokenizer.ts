import { Marks } from "../buffers/marks.ts";
import { TextBuffer } from "../buffers/window-buffer.ts";
import { IllegalStateError } from "../errors/illegal-state.ts";
import { NEEDS_INPUT } from "../lexer/status.ts";
import type { LexerTable } from "../tables/format.ts";
import { type ChunkReader, type ChunkSource, readChunks } from "../text/chunks.ts";
import { slidingWindow } from "../text/sliding.ts";
import { adoptEncoding, type Input, type TextWindow } from "../text/window.ts";
import type { NameIn, PreparedRules, Rules, Selection } from "./selection.ts";
import { type Token, type TokenizerOptions, TokenReader } from "./token-reader.ts";

/** One input of an `AsyncTokenizer`. */
class AsyncInput {
  readonly marks = new Marks(slidingWindow("utf-8"));
  readonly buffer = new TextBuffer(this.marks);
  private readonly chunks: ChunkReader;
  private isWaiting = false;
  /** The source's error. Every later read throws it again, so that it is not taken for the end. */
  private failure: { readonly error: unknown } | undefined = undefined;

  constructor(source: ChunkSource) {
    this.chunks = readChunks(source);
  }

  /** Repeats `attempt`, with one more chunk each time, until it has an answer. */
  async until<Answer>(attempt: () => Answer | undefined): Promise<Answer> {
    if (this.isWaiting) throw new IllegalStateError("await each call before making the next");
    for (;;) {
      const answer = attempt();
      if (answer !== undefined) return answer;
      await this.load();
    }
  }

  close(): void {
    this.failure ??= { error: new IllegalStateError("the tokenizer has closed its source") };
    this.chunks.cancel();
  }

  private async load(): Promise<void> {
    this.isWaiting = true;
    try {
      const chunk = this.failure ? undefined : await this.chunks.read();
      if (!this.failure) this.marks.fill((window) => append(window, chunk));
    } catch (error) {
      this.failure ??= { error };
    }
    this.isWaiting = false;
    if (this.failure) throw this.failure.error;
  }
}

/** A rule or a status, or undefined if it takes more input to tell. */
function ifDecided(status: number): number | undefined {
  return status === NEEDS_INPUT ? undefined : status;
}

function append(window: TextWindow, chunk: Input | undefined): boolean {
  if (chunk === undefined) {
    window.ended = true;
  } else {
    adoptEncoding(window, chunk);
    window.append(chunk);
  }
  return true;
}

/**
 * A `Tokenizer` over a stream of strings or of UTF-8. It reads a chunk only when a match needs one.
 * The methods that may read return promises.
 */
export class AsyncTokenizer<Rule extends string = string> {
  #input: AsyncInput;
  #reader: TokenReader;

  /** `blanks` are consumed before each match, without comparing lengths with the rules asked for. */
  static createTokenizer<Rule extends string>(
    table: LexerTable<Rule>,
    source: ChunkSource,
    blanks: Rules<NoInfer<Rule>> = [],
    options: TokenizerOptions = {},
  ): AsyncTokenizer<Rule> {
    const input = new AsyncInput(source);
    return new AsyncTokenizer(input, new TokenReader(table, input.marks, blanks, options));
  }

  private constructor(input: AsyncInput, reader: TokenReader) {
    this.#input = input;
    this.#reader = reader;
  }

  /** Looks rules up once, so that `hasNext` and `next` need not. */
  prepare<const Asked extends readonly Rules<Rule>[]>(
    ...rules: Asked
  ): PreparedRules<NameIn<Asked>> {
    return this.#reader.selector.select(rules) as Selection<NameIn<Asked>>;
  }

  /** Whether one of the rules matches here. It discards the previous text, and consumes only blanks. */
  async hasNext(...rules: Rules<Rule>[]): Promise<boolean> {
    const reader = this.#reader;
    const selection = reader.selector.select(rules);
    return (await this.#input.until(() => ifDecided(reader.look(selection)))) >= 0;
  }

  /** Consumes the match of the last `hasNext`, which must have succeeded, and returns its rule. */
  getNext(): Rule {
    return this.#reader.selector.names[this.#reader.take()] as Rule;
  }

  /** Consumes a match of one of the rules, or else rejects with a `ParseError`. */
  async next<const Asked extends readonly Rules<Rule>[]>(...rules: Asked): Promise<NameIn<Asked>> {
    const reader = this.#reader;
    const selection = reader.selector.select(rules);
    const input = this.#input;
    // Matching and consuming are one step, so that no other call can come between them.
    const status = await input.until(() => ifDecided(reader.advance(selection)));
    if (status < 0) throw await input.until(() => reader.errorFor(selection, status));
    return reader.selector.names[status] as NameIn<Asked>;
  }

  /** Whether nothing is left but blanks, which it consumes. False while a newline or dedent is due. */
  eof(): Promise<boolean> {
    const reader = this.#reader;
    return this.#input.until(() => reader.isAtEnd());
  }

  /** The token that was just consumed, with its text and place. */
  getToken(): Token<Rule> {
    return this.#reader.token() as Token<Rule>;
  }

  /** Starts on another source. The old one is left as it is. */
  reset(source: ChunkSource): void {
    this.#input = new AsyncInput(source);
    this.#reader = this.#reader.on(this.#input.marks);
  }

  /** Cancels the source, for a program that stops before its end. */
  close(): void {
    this.#input.close();
  }

  /** Holds the text of the token that was just consumed. */
  getBuffer(): TextBuffer {
    return this.#input.buffer;
  }

  /** The table that this tokenizer was created with. */
  getLexerTable(): LexerTable<Rule> {
    return this.#reader.table as LexerTable<Rule>;
  }
}
