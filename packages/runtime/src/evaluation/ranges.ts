import type { HandlerContext, Insertion } from "./evaluator.ts";

/** The start of a symbol that has no text. Its end is that of the symbol before it. */
const EMPTY = -1;

const NO_INSERTIONS: readonly Insertion[] = /* @__PURE__ */ Object.freeze([]);

/** The stretch of input under each slot of the value stack. Handlers see it as `this`. */
export class Ranges implements HandlerContext {
  readonly #starts: number[] = [EMPTY];
  readonly #ends: number[] = [0];
  /** The slots that the running handler covers; `to` is exclusive. */
  #from = 0;
  #to = 0;
  /** The insertions that no handler has taken yet, by ascending slot. */
  readonly #pending: { slot: number; readonly insertions: Insertion[] }[] = [];

  get start(): number {
    const start = this.#firstStart(this.#from, this.#to);
    return start === EMPTY ? this.end : start;
  }

  get end(): number {
    return this.#ends[this.#to - 1];
  }

  takeInsertions(): readonly Insertion[] {
    const pending = this.#pending;
    const from = this.#from;
    const to = this.#to;
    if (pending.length === 0) return NO_INSERTIONS;
    const first = pending.findLastIndex(({ slot }) => slot < from) + 1;
    const last = pending.findLastIndex(({ slot }) => slot < to);
    return pending.splice(first, last + 1 - first).flatMap(({ insertions }) => insertions);
  }

  select(from: number, to: number): this {
    this.#from = from;
    this.#to = to;
    return this;
  }

  grow(): void {
    this.#starts.push(EMPTY);
    this.#ends.push(0);
  }

  set(slot: number, start: number, end: number): void {
    this.#starts[slot] = start;
    this.#ends[slot] = end;
  }

  /** Makes one symbol of the `count` symbols from `slot` on. */
  merge(slot: number, count: number): void {
    this.set(slot, this.#firstStart(slot, slot + count), this.#ends[slot + count - 1]);
    if (this.#pending.length > 0) this.#mergeInsertions(slot);
  }

  noteInsertion(slot: number, insertion: Insertion): void {
    this.#pending.push({ slot, insertions: [insertion] });
  }

  #mergeInsertions(slot: number): void {
    const pending = this.#pending;
    const first = pending.findLastIndex((entry) => entry.slot < slot) + 1;
    if (first === pending.length) return;
    pending[first].slot = slot;
    for (const { insertions } of pending.splice(first + 1)) {
      for (const insertion of insertions) pending[first].insertions.push(insertion);
    }
  }

  #firstStart(from: number, to: number): number {
    for (let slot = from; slot < to; slot++) {
      if (this.#starts[slot] !== EMPTY) return this.#starts[slot];
    }
    return EMPTY;
  }
}
