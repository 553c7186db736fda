/**
 * The stored form of a syntax tree: the text, cut into segments of about 2 KB, each with the shifts
 * and reductions that the parser made in it.
 *
 * A segment is immutable, and all its offsets count from its own start, so a tree that is edited
 * shares every segment that need not be parsed again. Each but the first starts just where a token
 * ends, and holds the parse state there.
 *
 * The **records** are in the order in which the parser made them, so a production follows its
 * symbols. Each has three cells:
 *
 * | record    | cell 0                       | cell 1            | cell 2                     |
 * | --------- | ---------------------------- | ----------------- | -------------------------- |
 * | token     | its terminal                 | its start         | its end                    |
 * | reduction | the terminals' count, plus   | its extent, below | the end of its last token, |
 * |           | its production               |                   | or of the one before it    |
 *
 * The **extent** says where a reduction's first record is. If that is in the same segment, it is
 * twice the distance to it. Otherwise that distance would change with an edit in between, so it is
 * twice the symbol's slot on the stack, plus one: the segment that last filled that slot knows.
 *
 * A reduction that only renames one symbol has no record.
 *
 * Offsets and the numbers of records fit in 31 bits, and `| 0` tells V8 so where they come from. One
 * that it held as a double would turn each field that it reached into a double, down to the lexer's.
 */

import type { MadeUpToken } from "../engine/observer.ts";
import type { ParseState } from "../engine/parse-state.ts";
import type { Fault, Place } from "../errors/parse-error.ts";
import type { Input } from "../text/window.ts";

/** The length at which a segment is closed. It is also about what a small edit parses again. */
export const SEGMENT_LENGTH = 2048;

export const RECORD = 3;
/** A comment has three cells too: its rule, its start and its end. */
export const COMMENT_SIZE = 3;

/** How far a stretch of text moves the line and the column. */
export interface Lines {
  readonly lineEnds: number;
  /** The columns after its last line end, or else all of them. */
  readonly tailColumns: number;
}

export const NO_LINES: Lines = { lineEnds: 0, tailColumns: 0 };

export function joinLines(first: Lines, second: Lines): Lines {
  const tailColumns = second.tailColumns + (second.lineEnds === 0 ? first.tailColumns : 0);
  return { lineEnds: first.lineEnds + second.lineEnds, tailColumns };
}

export interface Segment {
  readonly text: Input;
  /** Counted when a later place is first located. The unit before a segment never changes. */
  lines: Lines | undefined;
  /** The state at its start. The offset and the count of errors in it are those of an earlier tree. */
  readonly state: ParseState;
  /** Its parse read no text from this offset on, which may lie in a later segment. */
  readonly reach: number;
  /** 16 bits a cell, unless a number needs more. */
  readonly records: Uint16Array | Uint32Array;
  readonly comments: readonly number[];
  /** By the number of their record. */
  readonly madeUp: ReadonlyMap<number, MadeUpToken> | undefined;
  /** The faults that recovery repaired. A place with a slot stands for the bracket in that slot. */
  readonly faults: readonly Fault[];
  /** The lowest slot of the stack at which a symbol began in this segment. */
  readonly lowestSlot: number;
  /** For that slot and each above it at the segment's end, the number of its symbol's first record. */
  readonly firstRecords: readonly number[];
}

/** The first record of a symbol that began in the segment, and is in `slot` at its end. */
export function firstRecordOf({ firstRecords, lowestSlot }: Segment, slot: number): number {
  return firstRecords[slot - lowestSlot];
}

/** The start of such a symbol that is a token. */
export function tokenStartOf(segment: Segment, slot: number): number {
  return segment.records[RECORD * firstRecordOf(segment, slot) + 1];
}

/** A stored place has no line and column: they are counted when the error is asked for. */
export function placeAt(offset: number, slot?: number): Place {
  return { offset, line: 0, column: 0, slot };
}

/** The same fault at other offsets. `shift` is added to its own, and `move` gives its notes' places. */
export function movedFault(fault: Fault, shift: number, move: (place: Place) => Place): Fault {
  const { kind, found, reason, expected, repaired } = fault;
  return {
    kind,
    found,
    reason,
    expected,
    repaired,
    start: fault.start + shift,
    end: fault.end + shift,
    notes: fault.notes?.map((note) =>
      note.map((part) => (typeof part === "string" ? part : move(part))),
    ),
    repairs: fault.repairs?.map(({ action, what, offset }) => ({
      action,
      what,
      offset: offset + shift,
    })),
  };
}

/**
 * Binary search in a table of `count` rows of `width` cells: the last row whose cell in `column` is at
 * most `value`, or else 0. That column must ascend.
 */
export function lastAtMost(
  table: readonly number[],
  count: number,
  value: number,
  width = 1,
  column = 0,
): number {
  let low = 0;
  for (let high = count - 1; low < high; ) {
    const middle = (low + high + 1) >>> 1;
    if (table[width * middle + column] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
