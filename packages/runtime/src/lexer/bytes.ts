import { codePointName } from "../errors/quoting.ts";
import { readAsLatin1, type TextWindow } from "../text/window.ts";
import type { LexerAutomaton } from "./automaton.ts";

/** Sets a window up for the directive `bytes`, and for the values of counted tokens. */
export function applyBytes(window: TextWindow, { table, countedRules }: LexerAutomaton): void {
  const { bytes } = table;
  if (bytes) readAsLatin1(window);
  const isString = window.encoding === "utf-16";
  if (countedRules.length === 0 || (isString && !bytes)) return;
  const counted = countedRules.map((rule) => table.rules[rule].terminal);
  const bytesOf: TextWindow["bytesOf"] = (terminal, from, to) => {
    if (!counted.includes(terminal)) return undefined;
    // A token that was made up has no end.
    const end = Math.max(from, to);
    return isString ? encodeLatin1(window.slice(from, end)) : window.units.slice(from, end);
  };
  window.bytesOf = bytesOf;
}

/** For a string that is given under `bytes`. */
export function encodeLatin1(text: string): Uint8Array {
  const [wide] = /[^\0-\xff]/u.exec(text) ?? [];
  if (wide) throw new RangeError(`under \`bytes\`, no byte stands for ${codePointName(wide)}`);
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}
