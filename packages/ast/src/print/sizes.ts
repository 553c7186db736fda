/** The sizes of counted tokens. */

import { type Count, quote, sizeIn } from "@shiftwork/runtime";
import type { Stored } from "../nodes/storage.ts";
import type { Grammar } from "./grammar.ts";
import type { Token } from "./outline.ts";
import { PrintError } from "./print-error.ts";

/** The radix in which each character is one digit. */
const BINARY = 256;

/**
 * Makes each size that the tree does not keep say the length of its counted token. Throws if one that
 * it keeps says another.
 */
export function writeSizes({ tables, spelling }: Grammar, tokens: readonly Token[]): void {
  const { rules } = tables.lexer;
  if (!rules.some(({ counted }) => counted)) return;
  const lastOf = new Map<number | undefined, Token>();
  for (const token of tokens) {
    lastOf.set(token.terminal, token);
    const count = spelling.countOf(token.terminal);
    const size = count && lastOf.get(rules[count.size].terminal);
    if (!count || !size) continue;
    const said = sizeIn(size.text, count.radix);
    const length = token.byteLength ?? token.text.length;
    if (said === length) continue;
    if (!size.isKept) {
      size.text = spelled(length, count, size.text.length);
    } else if (!token.isKept && typeof said === "number") {
      token.text = token.text.slice(0, said).padEnd(said);
    } else {
      const reason = `the size ${quote(size.text)} is not the length of its ${quote(`${token.field}`)}, which is ${length}`;
      throw new PrintError(token.owner.node as Stored, reason);
    }
  }
}

/** A binary size has a fixed width. */
function spelled(size: number, { radix }: Count, width: number): string {
  if (radix !== BINARY) return size.toString(radix);
  const digit = (place: number): number => Math.floor(size / BINARY ** place) % BINARY;
  return String.fromCharCode(...Array.from({ length: width }, (_, at) => digit(width - 1 - at)));
}
