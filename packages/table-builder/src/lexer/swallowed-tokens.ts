/** The warning about a line end or a tab that should be a token, but is skipped with other text. */

import { quote } from "@shiftwork/runtime";
import { code } from "../analysis/wording.ts";
import type { Reporter } from "../diagnostics/reporter.ts";
import { complement, LINE_ENDS } from "../patterns/code-point-set.ts";
import type { Pattern } from "../patterns/pattern.ts";
import { printPattern } from "../patterns/print-pattern.ts";
import { anyOf, literal, matchesText, repeat, sequence, shortestText } from "../patterns/regex.ts";
import { type Competition, isSkipped } from "./competition.ts";

/** Texts that contain a match of the token and that a skipped rule may take whole, with a fix. */
interface Candidates {
  readonly texts: readonly string[];
  readonly help: string;
}

export function warnIfSwallowed(competition: Competition, index: number, reporter: Reporter): void {
  const { rules } = competition.grammar;
  const { name, terminal, pattern, span } = rules[index];
  const spacing = terminal !== undefined && pattern && spacingOf(pattern);
  if (!spacing) return;
  for (const [skipped, rule] of rules.entries()) {
    if (
      !isSkipped(rule) ||
      rule.activeWith ||
      !rule.pattern ||
      rule.pattern.follow ||
      rule.delimited
    )
      continue;
    const candidates =
      candidatesForBlank(rule.pattern, pattern, spacing) ??
      (rule.kind === "comment" ? candidatesForComment(rule.pattern, spacing) : undefined);
    const lost = candidates?.texts.find((text) => {
      const tie = competition.tieOf(text);
      const winners = tie.slice(0, tie.indexOf(skipped));
      return tie.includes(skipped) && competition.isTriedWithout(skipped, winners, [terminal]);
    });
    if (!lost) continue;
    const what = spacing === "\t" ? "tab" : "line end";
    const message = `in ${JSON.stringify(lost)}, ${quote(rule.name)} swallows the ${what} that ${quote(name)} should match`;
    reporter.warning("swallowed-token", rule.span, message, {
      related: [{ span, message: `${quote(name)} is declared here` }],
      help: candidates?.help,
    });
  }
}

/** The line end or tab that a token is meant to match. A token for free text does not count. */
function spacingOf({ regex }: Pattern): string | undefined {
  const matches = (text: string): boolean => matchesText(regex, text);
  const spacing = ["\n", "\r\n", "\t"].find(matches);
  // Only a negated class reaches the last code point.
  const isFreeText = matches("a") || matches("\u{10ffff}");
  return isFreeText || (spacing === "\t" && matches(" ")) ? undefined : spacing;
}

/**
 * A blank that matches a line end only before a space is meant to join folded lines, so it passes.
 */
function candidatesForBlank(
  { regex }: Pattern,
  token: Pattern,
  spacing: string,
): Candidates | undefined {
  if (!matchesText(regex, spacing) && !matchesText(regex, ` ${spacing}`)) return undefined;
  const before = token.atLineStart ? ["\n"] : [" ", "\t"];
  const after = token.atLineStart || token.follow ? [] : [" ", spacing];
  const texts = [...before.map((text) => text + spacing), ...after.map((text) => spacing + text)];
  const help =
    spacing === "\t"
      ? "let the blank match no tab: `/[ \\r\\n]+/`"
      : "let the blank match only spaces and tabs: `/[ \\t]+/`";
  return { texts, help };
}

function candidatesForComment({ regex }: Pattern, spacing: string): Candidates | undefined {
  const opener = shortestText(regex)?.trimEnd();
  if (!opener || spacing === "\t") return undefined;
  const restOfLine = repeat(anyOf(complement(LINE_ENDS)), 0, Infinity);
  const fixed = printPattern({ regex: sequence([literal(opener), restOfLine]) });
  const help = `end the comment before the line end, as ${code(fixed)} does`;
  return { texts: [`${opener}a${spacing}`], help };
}
