/** The warning about a token whose pattern allows the empty text where the grammar needs a token. */

import { quote } from "@shiftwork/runtime";
import { code } from "../analysis/wording.ts";
import type { Reporter } from "../diagnostics/reporter.ts";
import { type Span, textOf } from "../diagnostics/source.ts";
import type { Term } from "../grammar/grammar.ts";
import { operatorText } from "../patterns/operators.ts";
import { matchesEmpty } from "../patterns/regex.ts";
import { formatOf } from "../syntax/formats.ts";
import type { Competition } from "./competition.ts";

const MOST_USES_SHOWN = 3;

/** A place where a token is required, and what to write there to make it optional. */
interface Use {
  readonly span: Span;
  readonly optional: string;
}

/** An empty match never counts, so `'"' body '"'` refuses `""` whatever `body` matches. */
export function warnIfNeededEmpty(
  competition: Competition,
  rule: number,
  reporter: Reporter,
): void {
  const { grammar, contexts } = competition;
  const { name, pattern, terminal, span } = grammar.rules[rule];
  if (!contexts || terminal === undefined || !pattern || !matchesEmpty(pattern.regex)) return;
  const uses = grammar.alternatives.flatMap(({ body }) =>
    body.flatMap((term) => requiredUses(term, terminal)),
  );
  const needsIt = (next: number): boolean | undefined => contexts.exists([terminal, next], [next]);
  if (uses.length === 0 || !contexts.candidatesAfter(terminal).some(needsIt)) return;

  const [first] = uses;
  const fix =
    formatOf(first.span.source) === "ebnf"
      ? `write ${code(first.optional)} for ${code(textOf(first.span))}`
      : "make it optional";
  const message = `${quote(name)} can match the empty text, but a token is never empty`;
  reporter.warning("empty-token", span, message, {
    related: uses
      .slice(0, MOST_USES_SHOWN)
      .map(({ span }) => ({ span, message: "it is used here" })),
    help: `${fix} if it may be missing; if not, make the pattern need a character`,
  });
}

function requiredUses(term: Term, terminal: number): Use[] {
  const isToken = (part?: Term): boolean => part?.kind === "symbol" && part.symbol === terminal;
  const { span } = term;
  if (term.kind === "symbol") return isToken(term) ? [{ span, optional: `${textOf(span)}?` }] : [];
  const { element, separator, min, max } = term;
  const item = textOf(element.span);
  if (!separator) {
    if (!isToken(element) || min === 0) return [];
    return [{ span, optional: item + operatorText({ min: 0, max }) }];
  }
  const between = textOf(separator.span);
  if (isToken(separator))
    return [{ span, optional: `${item}/(${between}?)${operatorText(term, true)}` }];
  // A list of no items could not be told from a list of one missing item.
  const operator = operatorText({ min: Math.max(1, min), max }, true);
  return isToken(element) ? [{ span, optional: `(${item}?)/${between}${operator}` }] : [];
}
