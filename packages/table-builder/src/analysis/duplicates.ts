/** Alternatives that a rule has twice. */

import { plural, type Reporter } from "../diagnostics/reporter.ts";
import type { Span } from "../diagnostics/source.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { inVersion } from "../grammar/versions.ts";
import { code, productionText, spellingOf } from "./wording.ts";

/** More duplicates are only counted, since each is looked for among all the conflicts. */
const MOST_REPORTED = 50;

/**
 * Reports each duplicate. It is an error if it causes one of the `fatal` conflicts, each
 * given as its two actions. Otherwise a priority or `expect` has chosen one of the two.
 */
export function checkDuplicates(
  grammar: Grammar,
  fatal: readonly (readonly number[])[],
  reporter: Reporter,
): void {
  const spanOf = (production: number): Span => grammar.productions[production].span;
  // The conflict may be between helpers, as in `x* | x*`, whose spans lie in the alternatives.
  const isIn = (outer: number, inner: number): boolean =>
    inner >= 0 &&
    spanOf(outer).source === spanOf(inner).source &&
    spanOf(outer).start <= spanOf(inner).start &&
    spanOf(inner).end <= spanOf(outer).end;
  const pairs = [...duplicates(grammar)];
  for (const [index, pair] of pairs.slice(0, MOST_REPORTED).entries()) {
    const left = index === MOST_REPORTED - 1 ? pairs.length - MOST_REPORTED : 0;
    const [first, second] = pair;
    const message = `the alternative ${code(productionText(grammar, second))} is there twice`;
    const details = {
      related: [{ span: spanOf(first), message: "it is first given here" }],
      notes: left > 0 ? [`${plural(left, "further duplicate")} not shown`] : [],
      help: "remove one of them",
    };
    const isFatal = fatal.some((reduced) =>
      pair.every((each) => reduced.some((p) => isIn(each, p))),
    );
    if (isFatal) reporter.error("duplicate-alternative", spanOf(second), message, details);
    else reporter.warning("duplicate-alternative", spanOf(second), message, details);
  }
}

function* duplicates(grammar: Grammar): Generator<[first: number, second: number]> {
  const versions = grammar.versions.map((_, version) => inVersion(grammar, version));
  const seen = new Map<string, number[]>();
  for (const [index, { nonTerminal, symbols, sameLine, span }] of grammar.productions.entries()) {
    const key = `${nonTerminal} ${symbols.map((symbol) => spellingOf(grammar, symbol))} ${sameLine}`;
    const alike = seen.get(key) ?? [];
    const twin = alike.find((other) => versions.some((has) => has(other) && has(index)));
    if (twin === undefined) seen.set(key, [...alike, index]);
    // Two copies that inlining made of one alternative are an ambiguity, and get a conflict.
    else if (grammar.productions[twin].span !== span) yield [twin, index];
  }
}
