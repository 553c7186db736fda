/**
 * Finds the nodes and tokens in some records.
 *
 * Records follow their children, so they can only be read from the last to the first. Each node or
 * token becomes an **entry**, which is put at the front of a list. Productions that make no node, such
 * as those of lists and brackets, are opened on the way.
 *
 * A shallow list has a node's children. A deep one has all its descendants, each before its own, so
 * that it visits them in the order of the text.
 *
 * In a shallow list, the items of a long repetition are one entry, a **stretch**. Its own list has
 * shorter stretches, and in the end items. A repetition's records are those of a shorter one, then an
 * item's, then a reduction. So it can be cut after any reduction of the same helper that begins where
 * the whole does. (A first item that began with such a repetition would have one too, but then the
 * grammar is ambiguous at every item.)
 */

import type { RecordReader } from "@shiftwork/runtime";
import { INHERITED, NO_FIELD, type Outline, type Outlines } from "./outlines.ts";

/** Fields that are no index: that of the root, and the same while the root's children are listed. */
export const ROOT = -3;
const AROUND_ROOT = -4;

/** In place of a start. It is after any text and any comment. */
export const NO_TEXT = 2 ** 30 + 2;

/** A long stretch is cut into at most so many. */
const PIECES = 4;

/** A node or a stretch: its outline, its field, and the first and the last record of its symbols. */
export interface Run {
  readonly outline: Outline;
  readonly field: number;
  readonly first: number;
  readonly last: number;
}

/**
 * Entries form a pool, so a walk allocates only until that is large enough. As objects they are written
 * twice as fast as cells of a typed array, each of which V8 checks.
 */
export class Entry implements Run {
  type: "node" | "stretch" | "token" | "comment" = "comment";
  name = "";
  field = ROOT;
  /** Without text, `end` is that of the token before. A stretch has no start either. */
  start = NO_TEXT;
  end = 0;
  first = 0;
  last = 0;
  depth = -1;
  parent: Entry = this;
  /** What comes next in the text, or the fence if that is not listed. */
  next: Entry = this;
  /** For a node or a stretch: what comes after all that it holds. */
  after: Entry = this;
  /** The next in the pool. */
  spare: Entry | undefined = undefined;

  constructor(public outline: Outline) {}
}

export function runOf({ outline, field, first, last }: Entry): Run {
  return { outline, field, first, last };
}

/** A run that waits while one of its parts is opened. Frames form a pool too. */
class Frame {
  /** The next part to take, and the field that it inherits. */
  part: Outline | undefined = undefined;
  field = 0;
  /** Whether the opened part is a node. */
  isNode = false;
  readonly below: Frame;
  above: Frame | undefined = undefined;

  constructor(below?: Frame) {
    this.below = below ?? this;
  }
}

/** To list what an entry holds takes over the entries before it in the text, but for its ancestors. */
export class Listing {
  /** Ends each list. */
  readonly fence: Entry;
  readonly #bottom = new Frame();
  /** Any one symbol. */
  readonly #symbol: Outline;

  /** A repetition of more records than `long` is a stretch. */
  constructor(
    private readonly records: RecordReader,
    private readonly outlines: Outlines,
    private readonly long: number,
  ) {
    this.#symbol = outlines.symbol;
    this.fence = new Entry(this.#symbol);
  }

  root(): Entry {
    const { fence } = this;
    let entry = this.#list(fence, this.#symbol, ROOT, 0, this.records.count - 1, false);
    while (entry.type !== "node") entry = following(entry);
    return this.startAt(runOf(entry));
  }

  /** The entry of a node or a stretch, with no parent. */
  startAt({ outline, field, first, last }: Run): Entry {
    const { fence } = this;
    if (outline === this.#symbol) return this.#stretch(fence, field, first, last, fence, fence);
    return this.#unlisted(this.#node(fence, outline, field, last, fence, fence), first);
  }

  /** Each of these three gives the first entry of its list. */
  listNode(node: Entry, isDeep: boolean): Entry {
    const { outline, first, last } = node;
    const field = this.#fieldInside(outline, node.field);
    return this.#list(node, outline.lastPart, field, first, last, isDeep);
  }

  /** The root also holds the brackets around it. */
  listAroundRoot(root: Entry): Entry {
    return this.#list(root, this.#symbol, AROUND_ROOT, 0, this.records.count - 1, false);
  }

  /** This list goes on with what comes after the stretch. */
  listStretch(stretch: Entry): Entry {
    const { field, first, last, parent } = stretch;
    const cuts = last - first > this.long ? this.#cutsOf(first, last) : [];
    if (cuts.length === 0) return this.#list(stretch, this.#symbol, field, first, last, false);
    let piece = stretch;
    for (let end = last, after = stretch.after; end >= first; after = piece) {
      const cut = cuts.pop() ?? first - 1;
      piece = this.#stretch(piece, field, cut + 1, end, parent, after);
      end = cut;
    }
    return piece;
  }

  /** The last record of each piece but the last. */
  #cutsOf(first: number, last: number): number[] {
    const { records } = this;
    const { productions, terminals } = this.outlines.tables;
    const helperOf = (code: number): number | undefined =>
      code < terminals.length ? undefined : productions[code - terminals.length][0];
    const helper = helperOf(records.read(last));
    const cuts: number[] = [];
    for (let count = 1; count < PIECES; count++) {
      const near = first + Math.floor((count * (last - first)) / PIECES);
      const cut = records.prefixOf(last, near, (code) => helperOf(code) === helper);
      if (cut > (cuts.at(-1) ?? first - 1)) cuts.push(cut);
    }
    return cuts;
  }

  /** The parts of a node name their own fields. Those of a wrapped item go to the wrapper's only one. */
  #fieldInside(outline: Outline, field: number): number {
    const { outlines } = this;
    return outline.kind ? ROOT : outlines.firstFieldOf(outlines.kindOf(outline, field));
  }

  /** Lists `part` and the parts before it, which are what `owner` holds, from `record` down to `first`. */
  #list(
    owner: Entry,
    part: Outline | undefined,
    runField: number,
    first: number,
    record: number,
    isDeep: boolean,
  ): Entry {
    const { records, outlines, long } = this;
    const { terminalNames } = outlines;
    const isOfStretch = owner.type === "stretch";
    const bottom = this.#bottom;
    let frame = bottom;
    let used = owner;
    let parent = isOfStretch ? owner.parent : owner;
    let front = isOfStretch ? owner.after : this.fence;
    /** The start of the leftmost token with text so far. */
    let start = NO_TEXT;
    for (;;) {
      if (part === undefined) {
        if (frame === bottom) return front;
        part = frame.part;
        runField = frame.field;
        if (frame.isNode) {
          parent.first = record + 1;
          parent.start = start < parent.end ? start : NO_TEXT;
          parent.next = front;
          front = parent;
          parent = parent.parent;
        }
        frame = frame.below;
        continue;
      }
      const { previous, isSymbol }: Outline = part;
      const field: number =
        runField === NO_FIELD || part.field === INHERITED ? runField : part.field;
      const outermost = record;
      if (isSymbol) {
        // The items before a stretch are another's.
        if (record < first) return front;
        const code = records.read(record--);
        if (code < terminalNames.length) {
          const hasText = records.start < records.end;
          if (hasText) start = records.start;
          used = this.#after(used);
          used.type = "token";
          used.name = terminalNames[code];
          used.field = field;
          used.start = hasText ? start : NO_TEXT;
          used.end = hasText ? records.end : records.textEnd(record);
          used.depth = parent.depth + 1;
          used.parent = parent;
          used.next = front;
          front = used;
          part = previous;
          continue;
        }
        const production = code - terminalNames.length;
        if (record - first > long && outlines.isRepetition[production]) {
          const begin = records.firstOf(outermost);
          if (record - begin > long && (!isOfStretch || begin > first)) {
            front = used = this.#stretch(used, field, begin, outermost, parent, front);
            record = begin - 1;
            part = previous;
            continue;
          }
        }
        part = outlines.ofProduction(production);
      }
      const isNode = part.kind
        ? field !== NO_FIELD && field !== AROUND_ROOT
        : part.isItem && field >= 0 && outlines.fields[field].itemKind !== undefined;
      if (isNode) {
        used = this.#node(used, part, field, record, parent, front);
        if (!isDeep) {
          if (isSymbol) record = records.firstOf(outermost) - 1;
          else for (let left = part.length; left > 0; left--) record = records.firstOf(record) - 1;
          front = this.#unlisted(used, record + 1);
          part = previous;
          continue;
        }
        used.end = isSymbol ? records.end : records.textEnd(record);
        parent = used;
      }
      // A repetition goes on in its first part, so however long it is, nothing of it waits.
      if (isNode || previous !== undefined) {
        frame.above ??= new Frame(frame);
        frame = frame.above;
        frame.part = previous;
        frame.field = runField;
        frame.isNode = isNode;
      }
      runField = isNode ? this.#fieldInside(part, field) : field;
      part = part.lastPart;
    }
  }

  #after(used: Entry): Entry {
    used.spare ??= new Entry(this.#symbol);
    return used.spare;
  }

  #node(
    used: Entry,
    outline: Outline,
    field: number,
    last: number,
    parent: Entry,
    after: Entry,
  ): Entry {
    const node = this.#after(used);
    node.type = "node";
    node.name = this.outlines.kindOf(outline, field).name;
    node.outline = outline;
    node.field = field;
    node.last = last;
    node.depth = parent.depth + 1;
    node.parent = parent;
    node.after = after;
    return node;
  }

  #unlisted(node: Entry, first: number): Entry {
    const start = this.records.textStart(first, node.last);
    node.first = first;
    node.start = start < 0 ? NO_TEXT : start;
    node.end = this.records.textEnd(node.last);
    node.next = this.fence;
    return node;
  }

  #stretch(
    used: Entry,
    field: number,
    first: number,
    last: number,
    parent: Entry,
    after: Entry,
  ): Entry {
    const stretch = this.#after(used);
    stretch.type = "stretch";
    stretch.outline = this.#symbol;
    stretch.field = field;
    stretch.start = NO_TEXT;
    stretch.first = first;
    stretch.last = last;
    stretch.parent = parent;
    stretch.after = after;
    return stretch;
  }
}

/** The next entry that is not within this one. */
export function following(entry: Entry): Entry {
  return entry.type === "token" ? entry.next : entry.after;
}

/** What has no text stands after the token before it, but not before `floor`. */
export function place(entry: Entry, floor: number): void {
  if (entry.start === NO_TEXT) entry.start = entry.end = Math.max(entry.end, floor);
}
