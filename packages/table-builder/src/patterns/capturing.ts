import type { Span } from "../diagnostics/source.ts";
import { strictFormOf } from "./javascript-pattern.ts";
import type { PatternContext, Regex } from "./pattern.ts";
import { PatternText } from "./pattern-text.ts";
import { printPattern } from "./print-pattern.ts";
import { piecesOf } from "./rewriting.ts";

/**
 * A `RegExp` that matches all of what a sound pattern matches, and has the groups that were written in
 * it. Those of its macros do not count.
 */
export function capturingSource(
  { text, flags, span }: { text: string; flags: string; span: Span },
  context: PatternContext,
): { source: string; flags: string; count: number } | undefined {
  const { text: strict, macros } = strictFormOf(new PatternText(text, span, context));
  const expanded = strict.replace(/\./g, (dot, offset: number) => {
    const macro = context.macros.get(macros.get(offset) ?? "");
    return macro ? withoutGroups(macro) : dot;
  });
  const result = { source: `^(?:${expanded})$`, flags: `${flags.replace("u", "")}u` };
  try {
    const count = (new RegExp(`${result.source}|`, result.flags).exec("")?.length ?? 1) - 1;
    if (!/\(\?[-is]+:/.test(strict)) return { ...result, count };
  } catch {
    // The platform lacks some syntax of the pattern, which is reported below.
  }
  const message = "not every platform can find the groups of this opening";
  const help =
    "write it without `(?i:...)`, and with properties that older versions of Unicode have";
  context.reporter.error("unsupported-pattern", span, message, { help });
  return undefined;
}

function withoutGroups(regex: Regex): string {
  const printed = printPattern({ regex }, { mayIgnoreCase: false }).slice(1, -1);
  const pieces = piecesOf(printed, /\\?./gsu);
  return `(?:${pieces.map(({ text, inClass }) => (text === "(" && !inClass ? "(?:" : text)).join("")})`;
}
