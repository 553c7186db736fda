/** The warning about a line end or a tab that should be a token, but is skipped with other text. */

import { quote } from "@shiftwork/runtime";
import { code } from "../analysis/wording.ts";
import type { Reporter } from "../diagnostics/reporter.ts";
import { complement, LINE_ENDS } from "../patterns/code-point-set.ts";
import type { Pattern } from "../patterns/pattern.ts";
import { printPattern } from "../patterns/print-pattern.ts";
import { anyOf, literal, matchesText, repeat, sequence, shortestText } from "../patterns/regex.ts";
import { type Competition, isSkipped } from "./competition.ts";

/** Texts that hold a match of the token and that a skipped rule may take whole, and the cure. */
interface Risk {
  readonly texts: readonly string[];
  readonly help: string;
}

export function warnIfSwallowed(competition: Competition, index: number, reporter: Reporter): void {
  const { rules } = competition.grammar;
  const { name, terminal, pattern, span } = rules[index];
  const spacing = terminal !== undefined && pattern && spacingOf(pattern);
  if (!spacing) return;
  for (const [skipped, rule] of rules.entries()) {
    if (!isSkipped(rule) || rule.activeWith || !rule.pattern || rule.pattern.follow) continue;
    const risk =
      blankRisk(rule.pattern, pattern, spacing) ??
      (rule.kind === "comment" ? commentRisk(rule.pattern, spacing) : undefined);
    const lost = risk?.texts.find((text) => {
      const tie = competition.tieOf(text);
      const winners = tie.slice(0, tie.indexOf(skipped));
      return tie.includes(skipped) && competition.isTriedWithout(skipped, winners, [terminal]);
    });
    if (!lost) continue;
    const what = spacing === "\t" ? "tab" : "line end";
    const message = `in ${JSON.stringify(lost)}, ${quote(rule.name)} swallows the ${what} that ${quote(name)} should match`;
    reporter.warning("swallowed-token", rule.span, message, {
      related: [{ span, message: `${quote(name)} is declared here` }],
      help: risk?.help,
    });
  }
}

/** The line end or tab that a token stands for. Free text may hold one, but does not stand for it. */
function spacingOf({ regex }: Pattern): string | undefined {
  const matches = (text: string): boolean => matchesText(regex, text);
  const spacing = ["\n", "\r\n", "\t"].find(matches);
  // Only a negated class reaches the last code point.
  const isFreeText = matches("a") || matches("\u{10ffff}");
  return isFreeText || (spacing === "\t" && matches(" ")) ? undefined : spacing;
}

/** A blank that takes a line end only before a space joins folded lines, and is meant to. */
function blankRisk({ regex }: Pattern, token: Pattern, spacing: string): Risk | undefined {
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

function commentRisk({ regex }: Pattern, spacing: string): Risk | undefined {
  const opener = shortestText(regex)?.trimEnd();
  if (!opener || spacing === "\t") return undefined;
  const restOfLine = repeat(anyOf(complement(LINE_ENDS)), 0, Infinity);
  const mended = printPattern({ regex: sequence([literal(opener), restOfLine]) });
  const help = `end the comment before the line end, as ${code(mended)} does`;
  return { texts: [`${opener}a${spacing}`], help };
}
