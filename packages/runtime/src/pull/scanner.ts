import { wasm } from "#wasm";
import type { BufferOf, TokenSource } from "../buffers/attach.ts";
import type { LexerBuffer } from "../buffers/lexer-buffer.ts";
import { AT_END } from "../lexer/status.ts";
import type { LexerTable, RuleKind } from "../tables/format.ts";
import type { ScanFactory } from "../wasm/compiled-scan.ts";
import { Puller } from "./puller.ts";
import { ReadAhead } from "./read-ahead.ts";
import type { Selection } from "./selection.ts";
import { TokenIterator } from "./token-iterator.ts";
import type { Token, TokenizerOptions } from "./token-reader.ts";

/** Tells a scanner, before each token, which rules are active. */
export type RuleActivator<Rule extends string = string> =
  { activeRules(): Iterable<Rule> } | (() => Iterable<Rule>);

/**
 * Iterates over the rules that match, blanks and comments included. Text that no active rule
 * matches is a `ParseError`.
 */
export class Scanner<Rule extends string = string, Buffer extends LexerBuffer = LexerBuffer>
  extends Puller<Rule, Buffer>
  implements IterableIterator<Rule>
{
  readonly #active: Selection | (() => Iterable<Rule>);
  readonly #ahead: ReadAhead;

  /** Without an activator, all rules are active. */
  static createScanner<Rule extends string, Source extends TokenSource>(
    table: LexerTable<Rule>,
    source: Source,
    activator?: RuleActivator<NoInfer<Rule>>,
    options: TokenizerOptions = {},
  ): Scanner<Rule, BufferOf<Source>> {
    return new Scanner(table, source, activator, options);
  }

  private constructor(
    table: LexerTable<Rule>,
    source: TokenSource,
    activator: RuleActivator<Rule> | undefined,
    options: TokenizerOptions,
  ) {
    super(table, source, undefined, options);
    const compiler = options.wasm === false ? undefined : (options.wasm?.scanFor ?? wasm?.scanFor);
    this.#ahead = new ReadAhead(compiler as ScanFactory | undefined);
    if (!activator) this.#active = this.reader.selector.selectAll();
    else if (typeof activator === "function") this.#active = activator;
    else if (typeof activator.activeRules === "function")
      this.#active = () => activator.activeRules();
    else throw new TypeError("an activator is a function, or an object with `activeRules()`");
  }

  /** The scanner itself, so a second loop goes on where the first stopped. */
  [Symbol.iterator](): this {
    return this;
  }

  /** Consumes the next token, and gives its rule. */
  next(): IteratorResult<Rule, undefined> {
    const value = this.#advance();
    // One literal for both outcomes lets the engine do without the object in a `for` loop.
    return { done: value === undefined, value } as IteratorResult<Rule, undefined>;
  }

  /** The remaining tokens, each with its text and place. */
  tokens(): Generator<Token<Rule>, undefined> {
    return new TokenIterator(this);
  }

  /** @internal */
  nextToken(): Token<Rule> | undefined {
    // This is `#advance` without the lookup of a name, which saves a twentieth.
    const { reader } = this;
    const rule = this.#ahead.take(reader.marks);
    if (rule >= 0) reader.taken = rule;
    else if (this.#match() === undefined) return undefined;
    return reader.token() as Token<Rule>;
  }

  /** What the current token is to a parser. A line end that indentation joins is a blank. */
  getKind(): RuleKind | undefined {
    return this.reader.table.rules[this.reader.taken]?.kind;
  }

  #advance(): Rule | undefined {
    const { reader } = this;
    const rule = this.#ahead.take(reader.marks);
    if (rule < 0) return this.#match();
    reader.taken = rule;
    return reader.selector.names[rule] as Rule;
  }

  #match(): Rule | undefined {
    const { reader } = this;
    const active = this.#active;
    const selection = typeof active === "function" ? reader.selector.select([active()]) : active;
    const status = reader.advance(selection);
    if (status >= 0 && selection === active) reader.readAhead(this.#ahead, selection);
    if (status >= 0) return reader.selector.names[status] as Rule;
    if (status === AT_END) return undefined;
    throw reader.errorFor(selection, status, selection === active ? [] : selection.names);
  }
}
