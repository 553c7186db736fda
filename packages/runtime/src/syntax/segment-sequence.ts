/**
 * An immutable sequence of segments, with running sums of their sizes. It has two levels: blocks of
 * some dozens of segments, and a list of blocks. An edit makes a new list and one or two new blocks,
 * so its cost hardly depends on the length of the text.
 */

import type { Offset } from "../tables/ids.ts";
import { joinLines, type Lines, lastAtMost, NO_LINES, RECORD, type Segment } from "./segment.ts";

/** What is summed. */
const SEGMENTS = 0;
export const UNITS = 1;
export const RECORDS = 2;
export const FAULTS = 3;
export const COMMENT_CELLS = 4;
const MEASURES = 5;

const BLOCK_LENGTH = 64;

class Block {
  /** The sums before each segment, and then those of all. */
  readonly sums: number[] = new Array(MEASURES).fill(0);
  /** The furthest reach, from the block's start, and the lowest slot of its segments. */
  reach = 0;
  lowestSlot = Number.POSITIVE_INFINITY;
  /** The lines before each segment, as far as they have been asked for. */
  readonly lines: Lines[] = [NO_LINES];

  constructor(readonly segments: readonly Segment[]) {
    const { sums } = this;
    for (const { text, records, faults, comments, reach, lowestSlot } of segments) {
      const at = sums.length - MEASURES;
      this.reach = Math.max(this.reach, sums[at + UNITS] + reach);
      this.lowestSlot = Math.min(this.lowestSlot, lowestSlot);
      sums.push(
        sums[at + SEGMENTS] + 1,
        sums[at + UNITS] + text.length,
        sums[at + RECORDS] + ((records.length / RECORD) | 0),
        sums[at + FAULTS] + faults.length,
        sums[at + COMMENT_CELLS] + comments.length,
      );
    }
  }
}

export class SegmentSequence {
  readonly count: number;
  readonly #blocks: readonly Block[];
  /** The sums before each block, and then those of all. */
  readonly #sums: number[];
  /** The lines before each block, as far as they have been asked for. */
  readonly #lines: Lines[] = [NO_LINES];

  constructor(blocks: readonly Block[]) {
    const sums = new Array<number>(MEASURES * (blocks.length + 1)).fill(0);
    for (let block = 0, at = 0; block < blocks.length; block++) {
      const inner = blocks[block].sums;
      for (let cell = inner.length - MEASURES; cell < inner.length; cell++, at++) {
        sums[at + MEASURES] = sums[at] + inner[cell];
      }
    }
    this.#blocks = blocks;
    this.#sums = sums;
    this.count = this.total(SEGMENTS);
  }

  total(measure: number): number {
    return this.#sums[MEASURES * this.#blocks.length + measure] | 0;
  }

  at(index: number): Segment {
    const block = this.#blockOf(index);
    return this.#blocks[block].segments[index - this.#sums[MEASURES * block]];
  }

  /** The sum over the segments before `index`, which may be their count. */
  before(index: number, measure: number): number {
    const block = this.#blockOf(index);
    const inner = index - this.#sums[MEASURES * block];
    const { sums } = this.#blocks[block];
    return (this.#sums[MEASURES * block + measure] + sums[MEASURES * inner + measure]) | 0;
  }

  /** The lines before a segment. `count` gives those of one, and is asked once for each. */
  linesBefore(index: number, count: (index: number) => Lines): Lines {
    const within = (block: number, inner: number): Lines => {
      const { segments, lines } = this.#blocks[block];
      for (let next = lines.length - 1; next < inner; next++) {
        const segment = segments[next];
        segment.lines ??= count(this.#sums[MEASURES * block] + next);
        lines.push(joinLines(lines[next], segment.lines));
      }
      return lines[inner];
    };
    const block = this.#blockOf(index);
    const lines = this.#lines;
    for (let next = lines.length - 1; next < block; next++) {
      lines.push(joinLines(lines[next], within(next, this.#blocks[next].segments.length)));
    }
    return joinLines(lines[block], within(block, index - this.#sums[MEASURES * block]));
  }

  /** The last segment before which the sum is at most `value`: the one that holds that item, from 0. */
  indexOf(measure: number, value: number): number {
    const block = lastAtMost(this.#sums, this.#blocks.length, value, MEASURES, measure);
    const { sums, segments } = this.#blocks[block];
    const rest = value - this.#sums[MEASURES * block + measure];
    return (
      this.#sums[MEASURES * block] + lastAtMost(sums, segments.length, rest, MEASURES, measure)
    );
  }

  /**
   * The first segment from `from` on whose parse read the unit at `offset` or a later one; or the
   * count.
   */
  firstThatRead(offset: Offset, from: number): number {
    for (let block = this.#blockOf(from); block < this.#blocks.length; block++) {
      const { segments, sums, reach } = this.#blocks[block];
      const first = this.#sums[MEASURES * block];
      const rest = offset - this.#sums[MEASURES * block + UNITS];
      for (
        let inner = Math.max(0, from - first);
        reach > rest && inner < segments.length;
        inner++
      ) {
        if (sums[MEASURES * inner + UNITS] + segments[inner].reach > rest) return first + inner;
      }
    }
    return this.count;
  }

  /** The last segment before `index` in which a symbol began at `slot` or below. The first is one. */
  lastThatFilled(slot: number, index: number): number {
    for (let block = this.#blockOf(index - 1); ; block--) {
      const { segments, lowestSlot } = this.#blocks[block];
      const first = this.#sums[MEASURES * block];
      for (
        let inner = Math.min(index - first, segments.length) - 1;
        lowestSlot <= slot && inner >= 0;
        inner--
      ) {
        if (segments[inner].lowestSlot <= slot) return first + inner;
      }
    }
  }

  /** Adds the segments from `from` up to `to` to a new sequence, sharing the blocks that are whole. */
  copyTo(builder: SequenceBuilder, from: number, to: number): void {
    for (let block = this.#blockOf(from); this.#sums[MEASURES * block] < to; block++) {
      const first = this.#sums[MEASURES * block];
      const whole = this.#blocks[block];
      if (first >= from && first + whole.segments.length <= to) builder.addBlock(whole);
      else
        for (const each of whole.segments.slice(Math.max(0, from - first), to - first))
          builder.add(each);
    }
  }

  #blockOf(index: number): number {
    return lastAtMost(this.#sums, this.#blocks.length, index, MEASURES, SEGMENTS);
  }
}

export class SequenceBuilder {
  readonly #blocks: Block[] = [];
  /** The segments after the last block. */
  #tail: Segment[] = [];

  add(segment: Segment): void {
    // Closing a block late leaves a tail that is long enough to be one too.
    if (this.#tail.push(segment) === 1.5 * BLOCK_LENGTH)
      this.#blocks.push(new Block(this.#tail.splice(0, BLOCK_LENGTH)));
  }

  addBlock(block: Block): void {
    const { length } = this.#tail;
    if (length > 0 && length < BLOCK_LENGTH / 2) {
      for (const segment of block.segments) this.add(segment);
      return;
    }
    if (length > 0) this.#blocks.push(new Block(this.#tail.splice(0)));
    this.#blocks.push(block);
  }

  removeLast(): Segment {
    if (this.#tail.length === 0) this.#tail = [...(this.#blocks.pop() as Block).segments];
    return this.#tail.pop() as Segment;
  }

  /** The sequence so far, which must not be empty. */
  build(): SegmentSequence {
    const tail = this.#tail.length > 0 ? [new Block([...this.#tail])] : [];
    return new SegmentSequence([...this.#blocks, ...tail]);
  }
}
