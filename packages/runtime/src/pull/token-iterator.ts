import type { Token } from "./token-reader.ts";

/** What all iterators inherit from, which on newer platforms gives them `map` and its kin. */
const Iterator = /* @__PURE__ */ (() => {
  function Base(): void {}
  Base.prototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  return Base as unknown as new () => object;
})();

/** Acts as a generator would. A real one cannot be inlined in a loop, and takes twice the time. */
export class TokenIterator<Rule extends string>
  extends Iterator
  implements Generator<Token<Rule>, undefined>
{
  #isOpen = true;

  constructor(private readonly source: { nextToken(): Token<Rule> | undefined }) {
    super();
  }

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<Token<Rule>, undefined> {
    const wasOpen = this.#isOpen;
    // An error closes it too.
    this.#isOpen = false;
    const value = wasOpen ? this.source.nextToken() : undefined;
    this.#isOpen = value !== undefined;
    return { done: value === undefined, value } as IteratorResult<Token<Rule>, undefined>;
  }

  return(value: undefined): IteratorResult<Token<Rule>, undefined> {
    this.#isOpen = false;
    return { done: true, value };
  }

  throw(error: unknown): never {
    this.#isOpen = false;
    throw error;
  }
}
