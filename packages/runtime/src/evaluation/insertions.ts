import type { Tables } from "../tables/format.ts";
import type { Offset, TerminalId } from "../tables/ids.ts";
import type { Insertion } from "./evaluator.ts";

/** The tokens that recovery made up and that no handler has taken yet, by the slot of their symbol. */
export class PendingInsertions {
  /** By ascending slot. */
  readonly #pending: { slot: number; readonly insertions: Insertion[] }[] = [];

  constructor(private readonly tables: Tables) {}

  add(slot: number, terminal: TerminalId, offset: Offset): void {
    const insertion = { terminal: this.tables.terminals[terminal].name, offset };
    this.#pending.push({ slot, insertions: [insertion] });
  }

  /** Removes and returns those in the slots from `from` up to `to`. Undefined if no slot has any. */
  take(from: number, to: number): Insertion[] | undefined {
    const pending = this.#pending;
    if (pending.length === 0) return undefined;
    const first = pending.findLastIndex(({ slot }) => slot < from) + 1;
    const last = pending.findLastIndex(({ slot }) => slot < to);
    return pending.splice(first, last + 1 - first).flatMap(({ insertions }) => insertions);
  }

  /** The symbols from `slot` on have become one. */
  merge(slot: number): void {
    const pending = this.#pending;
    if (pending.length === 0) return;
    const first = pending.findLastIndex((entry) => entry.slot < slot) + 1;
    if (first === pending.length) return;
    pending[first].slot = slot;
    for (const { insertions } of pending.splice(first + 1)) {
      for (const insertion of insertions) pending[first].insertions.push(insertion);
    }
  }
}
