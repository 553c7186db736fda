/** The loop of `syntax/record-writer.ts` as code, and the layout of the memory on which it runs. */

import { MADE_UP } from "../engine/observer.ts";
import { COMMENT } from "../lexer/automaton.ts";
import { RENAMING } from "../syntax/record-writer.ts";
import {
  add,
  and,
  block,
  type Code,
  eq,
  gt,
  increase,
  jumpIf,
  type Label,
  type Local,
  load,
  local,
  loop,
  lt,
  type Operand,
  or,
  select,
  set,
  shl,
  store,
  sub,
  tee,
  when,
} from "./instructions.ts";
import { EVENT_SIZE, MOST_EVENTS, WORD } from "./memory-map.ts";

// Registers. The first four are those of `OpenRecords`, in and out.

export const COUNT = 0;
export const TOP = WORD;
export const LOWEST_SLOT = 2 * WORD;
export const TEXT_END = 3 * WORD;
export const BASE = 4 * WORD;
/** In: the address after the last event. Out: that of the first event that was left. */
export const EVENTS_END = 5 * WORD;
/** Out: the address after the last comment. */
export const COMMENTS_END = 6 * WORD;

// Arrays.

export const EVENTS = 64;
export const RECORDS = EVENTS + EVENT_SIZE * MOST_EVENTS;
export const COMMENTS = RECORDS + EVENT_SIZE * MOST_EVENTS;
/** A ring, by slot. Each event adds a slot at most, so half of it may be in use at the start. */
export const FIRSTS = COMMENTS + EVENT_SIZE * MOST_EVENTS;
export const RING = 2 * MOST_EVENTS;
/** For each production, from the last to the first: the code of its records, and its length. */
export const REDUCTIONS = FIRSTS + WORD * RING;
export const ENTRY = 2 * WORD;

/** `lowestCode` is that of the last production's reduction. */
export function recordCode(lowestCode: number): Code {
  const [event, record, comment, count, top, lowestSlot, textEnd, base, code, length, start, end] =
    Array.from({ length: 12 }, (_, index) => local(index));
  const registers = [
    [COUNT, count],
    [TOP, top],
    [LOWEST_SLOT, lowestSlot],
    [TEXT_END, textEnd],
  ] as const;
  const append = (list: Local, ...cells: Operand[]): Code => [
    cells.map((cell, index) => store(list, WORD * index, cell)),
    increase(list, EVENT_SIZE),
  ];
  const inRing = shl(and(top, RING - 1), 2);
  const push = [
    increase(top, 1),
    store(inRing, FIRSTS, count),
    when(lt(top, lowestSlot), set(lowestSlot, top)),
  ];
  const shift = [
    set(textEnd, select(gt(end, start), end, textEnd)),
    push,
    append(record, code, start, end),
    increase(count, 1),
  ];
  const pop = [
    set(top, sub(add(top, 1), length)),
    when(
      lt(top, lowestSlot),
      set(start, or(shl(top, 1), 1)),
      set(start, shl(sub(count, load(inRing, FIRSTS)), 1)),
    ),
  ];
  const entry = add(shl(code, 3), REDUCTIONS - ENTRY * lowestCode);
  const reduce = when(gt(tee(length, load(entry, WORD)), RENAMING), [
    when(length, pop, [push, set(start, 0)]),
    append(record, load(entry), start, textEnd),
    increase(count, 1),
  ]);
  const match = (leave: Label): Code => [
    jumpIf(eq(tee(end, load(event, 2 * WORD)), MADE_UP), leave),
    increase(end, base),
    set(start, add(base, load(event, WORD))),
    when(lt(code, COMMENT), shift, append(comment, sub(code, COMMENT), start, end)),
  ];
  return [
    registers.map(([address, variable]) => set(variable, load(address))),
    set(base, load(BASE)),
    set(event, EVENTS),
    set(record, RECORDS),
    set(comment, COMMENTS),
    block((leave) =>
      loop((next) => [
        when(lt(tee(code, load(event)), 0), reduce, match(leave)),
        jumpIf(lt(tee(event, add(event, EVENT_SIZE)), load(EVENTS_END)), next),
      ]),
    ),
    registers.map(([address, variable]) => store(address, 0, variable)),
    store(EVENTS_END, 0, event),
    store(COMMENTS_END, 0, comment),
  ];
}
