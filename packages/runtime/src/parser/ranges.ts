import type { HandlerContext, Insertion } from "./evaluator.ts";

/** The start of a symbol that has no text. Its end is that of the symbol before it. */
const EMPTY = -1;

const NO_INSERTIONS: readonly Insertion[] = /* @__PURE__ */ Object.freeze([]);

/** The stretch of input under each slot of the value stack. Handlers see it as `this`. */
export class Ranges implements HandlerContext {
  private readonly starts: number[] = [EMPTY];
  private readonly ends: number[] = [0];
  /** The slots that the running handler covers; `to` is exclusive. */
  private from = 0;
  private to = 0;
  /** Insertions that no handler has taken yet, in the order of their slots. */
  private readonly insertions: { slot: number; readonly insertion: Insertion }[] = [];

  get start(): number {
    const start = this.firstStart(this.from, this.to);
    return start === EMPTY ? this.end : start;
  }

  get end(): number {
    return this.ends[this.to - 1];
  }

  takeInsertions(): readonly Insertion[] {
    const { insertions, from, to } = this;
    if (insertions.length === 0) return NO_INSERTIONS;
    const first = insertions.findLastIndex(({ slot }) => slot < from) + 1;
    const last = insertions.findLastIndex(({ slot }) => slot < to);
    if (last < first) return NO_INSERTIONS;
    return insertions.splice(first, last + 1 - first).map(({ insertion }) => insertion);
  }

  select(from: number, to: number): this {
    this.from = from;
    this.to = to;
    return this;
  }

  grow(): void {
    this.starts.push(EMPTY);
    this.ends.push(0);
  }

  set(slot: number, start: number, end: number): void {
    this.starts[slot] = start;
    this.ends[slot] = end;
  }

  /** Makes one symbol of the `count` symbols from `slot` on. */
  merge(slot: number, count: number): void {
    const { insertions } = this;
    this.set(slot, this.firstStart(slot, slot + count), this.ends[slot + count - 1]);
    for (let index = insertions.length - 1; index >= 0 && insertions[index].slot > slot; index--) {
      insertions[index].slot = slot;
    }
  }

  noteInsertion(slot: number, insertion: Insertion): void {
    this.insertions.push({ slot, insertion });
  }

  private firstStart(from: number, to: number): number {
    for (let slot = from; slot < to; slot++) {
      if (this.starts[slot] !== EMPTY) return this.starts[slot];
    }
    return EMPTY;
  }
}
