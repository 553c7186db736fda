import type { Location } from "../text/line-counter.ts";
import type { TextWindow } from "../text/window.ts";
import type { HandlerContext, Insertion } from "./evaluator.ts";
import type { PendingInsertions } from "./insertions.ts";

/** The start of a symbol that has no text. Its end is that of the symbol before it. */
export const EMPTY = -1;

const NO_INSERTIONS: readonly Insertion[] = /* @__PURE__ */ Object.freeze([]);

/** The stretch of input under each slot of the value stack. Handlers see it as `this`. */
export class Ranges implements HandlerContext {
  readonly starts: number[] = [EMPTY];
  readonly ends: number[] = [0];
  /** The slots that the running handler covers; `to` is exclusive. */
  #from = 0;
  #to = 0;
  readonly #insertions: PendingInsertions | undefined;
  readonly #window: TextWindow;

  constructor(window: TextWindow, insertions: PendingInsertions | undefined) {
    this.#insertions = insertions;
    this.#window = window;
  }

  get start(): number {
    const start = this.#firstStart(this.#from, this.#to);
    return start === EMPTY ? this.end : start;
  }

  get end(): number {
    return this.ends[this.#to - 1];
  }

  get line(): number {
    return this.#locate().line;
  }

  get column(): number {
    return this.#locate().column;
  }

  takeInsertions(): readonly Insertion[] {
    return this.#insertions?.take(this.#from, this.#to) ?? NO_INSERTIONS;
  }

  select(from: number, to: number): this {
    this.#from = from;
    this.#to = to;
    return this;
  }

  set(slot: number, start: number, end: number): void {
    this.starts[slot] = start;
    this.ends[slot] = end;
  }

  /** Makes one symbol of the `count` symbols from `slot` on. */
  merge(slot: number, count: number): void {
    this.set(slot, this.#firstStart(slot, slot + count), this.ends[slot + count - 1]);
    this.#insertions?.merge(slot);
  }

  #locate(): Location {
    return this.#window.locate(this.start - this.#window.base);
  }

  #firstStart(from: number, to: number): number {
    for (let slot = from; slot < to; slot++) {
      if (this.starts[slot] !== EMPTY) return this.starts[slot];
    }
    return EMPTY;
  }
}
