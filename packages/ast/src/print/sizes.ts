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
      const text = [...spellingsOf(length, count, size.text)].find((each) =>
        spelling.isMatchOf(count.size, each),
      );
      if (text === undefined) {
        const reason = `no ${quote(tables.terminals[size.terminal].name)} can say the length of its ${quote(`${token.field}`)}, which is ${length}`;
        throw new PrintError(token.owner.node as Stored, reason);
      }
      size.text = text;
    } else if (!token.isKept && typeof said === "number") {
      token.text = token.text.slice(0, said).padEnd(said);
    } else {
      const reason = `the size ${quote(size.text)} is not the length of its ${quote(`${token.field}`)}, which is ${length}`;
      throw new PrintError(token.owner.node as Stored, reason);
    }
  }
}

/** A size's pattern may ask for capitals or for a fixed width. The shortest spellings come first. */
function* spellingsOf(size: number, { radix }: Count, model: string): Generator<string> {
  const digits = radix === BINARY ? binaryDigitsOf(size) : size.toString(radix);
  for (let width = digits.length; width <= Math.max(digits.length, model.length); width++) {
    const text = digits.padStart(width, radix === BINARY ? "\0" : "0");
    if (radix === BINARY) yield text;
    else yield* /[A-Z]/.test(model) ? [text.toUpperCase(), text] : [text, text.toUpperCase()];
  }
}

function binaryDigitsOf(size: number): string {
  let digits = "";
  for (let rest = size; rest > 0 || digits === ""; rest = Math.floor(rest / BINARY)) {
    digits = String.fromCharCode(rest % BINARY) + digits;
  }
  return digits;
}
