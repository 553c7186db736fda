import { closingText } from "@shiftwork/runtime";
import { shortestText } from "../patterns/regex.ts";
import type { Grammar } from "./grammar.ts";

/** A short text for a terminal that has a pattern. An opening gets the text that closes it. */
export function sampleOf({ rules }: Grammar, terminal: number): string | undefined {
  const { pattern, nesting, delimited } = rules.find((rule) => rule.terminal === terminal) ?? {};
  const text = pattern && shortestText(pattern.regex);
  if (text === undefined) return undefined;
  return text + (delimited ? closingText(delimited, text) : (nesting?.close ?? ""));
}
