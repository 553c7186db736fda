/**
 * Lists of integers as a string that needs no escapes in JSON or JavaScript. A number is written
 * in base 32, most significant digit first; its last digit comes from another run of characters
 * than the others. A space ends each list.
 */

import type { Packed } from "./format.ts";

const END_OF_LIST = 0x20;
const LEADING_DIGITS = 0x3c;
const LAST_DIGITS = 0x5d;
const BASE = 32;

export function pack(lists: Iterable<Iterable<number>>): Packed {
  let packed = "";
  for (const list of lists) {
    for (const value of list) {
      let digits = String.fromCharCode(LAST_DIGITS + (value % BASE));
      for (let rest = Math.floor(value / BASE); rest > 0; rest = Math.floor(rest / BASE)) {
        digits = String.fromCharCode(LEADING_DIGITS + (rest % BASE)) + digits;
      }
      packed += digits;
    }
    packed += String.fromCharCode(END_OF_LIST);
  }
  return packed;
}

export function unpack(packed: Packed): number[][] {
  const lists: number[][] = [];
  let list: number[] = [];
  let leading = 0;
  for (let index = 0; index < packed.length; index++) {
    const code = packed.charCodeAt(index);
    if (code >= LAST_DIGITS) {
      list.push(leading + code - LAST_DIGITS);
      leading = 0;
    } else if (code === END_OF_LIST) {
      lists.push(list);
      list = [];
    } else {
      leading = (leading + code - LEADING_DIGITS) * BASE;
    }
  }
  return lists;
}
