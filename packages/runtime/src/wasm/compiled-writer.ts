/** Has compiled code write the records of a syntax tree, which saves up to a fifth of `parseSyntax`. */

import { EVENT } from "../kernel/kernel.ts";
import { flipReduction } from "../lr/action-table.ts";
import type { OpenRecords, RecordWriter, TableWriter } from "../syntax/record-writer.ts";
import { RECORD } from "../syntax/segment.ts";
import { instantiate, moduleOf } from "./encode.ts";
import { MOST_EVENTS, PAGE, WORD } from "./memory-map.ts";
import { DeferredMachine, type Policy } from "./policy.ts";
import * as map from "./record-code.ts";

/** Fewer events do not pay for being copied in and out. */
const FEWEST_EVENTS = 32;

/** As a parser's machine does, it holds nothing of a parse from one run to the next. */
class RecordMachine implements RecordWriter {
  readonly #words: Int32Array;
  readonly #code: () => void;

  constructor({ terminalCount, lengths }: TableWriter) {
    const size = map.REDUCTIONS + map.ENTRY * lengths.length;
    const memory = new WebAssembly.Memory({ initial: Math.ceil(size / PAGE) });
    this.#words = new Int32Array(memory.buffer);
    lengths.forEach((length, production) => {
      const address = size - map.ENTRY * (production + 1);
      this.#words.set([terminalCount + production, length], address / WORD);
    });
    const lowestCode = flipReduction(lengths.length - 1);
    this.#code = instantiate(moduleOf(map.recordCode(lowestCode)), { memory });
  }

  write(open: OpenRecords, log: Int32Array, from: number, to: number, base: number): number {
    const words = this.#words;
    const { firsts, count } = open;
    words.set(log.subarray(from, to), map.EVENTS / WORD);
    words[map.EVENTS_END / WORD] = map.EVENTS + WORD * (to - from);
    words[map.BASE / WORD] = base;
    words[map.COUNT / WORD] = count;
    words[map.TOP / WORD] = open.top;
    words[map.LOWEST_SLOT / WORD] = open.lowestSlot;
    words[map.TEXT_END / WORD] = open.textEnd;
    for (let slot = open.lowestSlot; slot <= open.top; slot++) words[inRing(slot)] = firsts[slot];

    this.#code();

    open.count = words[map.COUNT / WORD];
    open.top = words[map.TOP / WORD];
    open.lowestSlot = words[map.LOWEST_SLOT / WORD];
    open.textEnd = words[map.TEXT_END / WORD];
    for (let slot = open.lowestSlot; slot <= open.top; slot++) firsts[slot] = words[inRing(slot)];
    const records = map.RECORDS / WORD;
    open.cells.set(
      words.subarray(records, records + RECORD * (open.count - count)),
      RECORD * count,
    );
    const commentsEnd = words[map.COMMENTS_END / WORD] >> 2;
    for (let at = map.COMMENTS / WORD; at < commentsEnd; at++) open.comments.push(words[at]);
    return from + ((words[map.EVENTS_END / WORD] - map.EVENTS) >> 2);
  }
}

function inRing(slot: number): number {
  return map.FIRSTS / WORD + (slot & (map.RING - 1));
}

const byWriter = /* @__PURE__ */ new WeakMap<TableWriter, DeferredMachine<RecordMachine>>();

export class CompiledWriter implements RecordWriter {
  readonly #deferred: DeferredMachine<RecordMachine>;

  constructor(
    private readonly usual: TableWriter,
    private readonly policy: Policy,
  ) {
    this.#deferred = byWriter.get(usual) ?? new DeferredMachine(() => new RecordMachine(usual));
    byWriter.set(usual, this.#deferred);
  }

  write(open: OpenRecords, log: Int32Array, from: number, to: number, base: number): number {
    const { usual, policy } = this;
    // Compiled code saves about as much on a cell of the log as on a unit of text.
    const machine = this.#deferred.after(to - from, policy);
    const pays = to - from >= EVENT * (policy.weighsCosts ? FEWEST_EVENTS : 1);
    const fits = to - from <= EVENT * MOST_EVENTS && open.top - open.lowestSlot < map.RING / 2;
    return ((pays && fits && machine) || usual).write(open, log, from, to, base);
  }
}
