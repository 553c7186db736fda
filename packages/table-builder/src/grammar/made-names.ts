/** The names and keys that lowering makes out of other names. */

import type { LoweredItem, LoweredSequence, Operand } from "./kept.ts";

/** Rules with parameters can nest their arguments' names without end. */
const LONGEST_DESCRIPTION = 100;

/** Bounds a name or a description that is made of others. */
export function shorten(text: string, ellipsis = ""): string {
  return text.length > LONGEST_DESCRIPTION ? text.slice(0, LONGEST_DESCRIPTION) + ellipsis : text;
}

/** Equal for two alternatives of groups if one can stand for the other. */
export function identityOf({ sequence, items }: LoweredSequence, suffix: string): string {
  const symbols = items.map(({ label = "", operand }) => `${label}:${operand.symbol}`);
  return [
    symbols.join(" "),
    sequence.priority?.text,
    sequence.id && sequence.id.text + suffix,
  ].join();
}

/** Tatoo's name for a production without an id. */
export function nameBySymbols(rule: string, items: readonly LoweredItem[]): string {
  return items.reduce((name, { operand }) => `${name}_${operand.name}`, `${rule}_`);
}

/** What follows the name of a rule with parameters, and each id in it, in one instance. */
export function suffixOf(actuals: readonly Operand[]): string {
  return shorten(actuals.map(({ name }) => `_${name}`).join(""));
}
