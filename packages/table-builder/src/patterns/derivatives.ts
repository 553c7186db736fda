/**
 * What a regular expression can still match after some text. These are the partial derivatives of
 * Antimirov, "Partial derivatives of regular expressions and finite automaton constructions" (1996).
 */

import { codePointOf, contains } from "./code-point-set.ts";
import type { CodePointSet, Regex } from "./pattern.ts";
import { anyOf, matchesEmpty, repeat, sequence } from "./regex.ts";
import { casesOf } from "./unicode.ts";

/** One way to begin a match: a code point of `first`, after which `rest` must match. */
interface Transition {
  readonly first: CodePointSet;
  readonly rest: Regex;
}

/**
 * Trailing contexts that tell whether `text` goes on into a longer match of `regex`: it does just
 * where one of them matches. If `caseless`, `text` counts in any case.
 */
export function continuationsOf(regex: Regex, text: string, caseless = false): Regex[] {
  let derivatives = [regex];
  for (const character of text) {
    const cases = caseless ? casesOf(codePointOf(character)) : [codePointOf(character)];
    const taken = derivatives
      .flatMap(transitionsOf)
      .filter(({ first }) => cases.some((codePoint) => contains(first, codePoint)));
    derivatives = distinct(taken.map(({ rest }) => rest));
  }
  // A trailing context need not read past its shortest match.
  const continuations = derivatives
    .flatMap(transitionsOf)
    .map(({ first, rest }) => sequence([anyOf(first), ...(matchesEmpty(rest) ? [] : [rest])]));
  return distinct(continuations);
}

function transitionsOf(regex: Regex): Transition[] {
  switch (regex.kind) {
    case "set":
      return [{ first: regex.set, rest: sequence([]) }];
    case "choice":
      return regex.parts.flatMap(transitionsOf);
    case "repeat": {
      const others = repeat(regex.body, Math.max(regex.min - 1, 0), regex.max - 1);
      return followedBy(transitionsOf(regex.body), [others]);
    }
    case "sequence": {
      const { parts } = regex;
      const firstRequired = parts.findIndex((part) => !matchesEmpty(part));
      const leading = firstRequired < 0 ? parts : parts.slice(0, firstRequired + 1);
      return leading.flatMap((part, at) => followedBy(transitionsOf(part), parts.slice(at + 1)));
    }
  }
}

function followedBy(transitions: readonly Transition[], parts: readonly Regex[]): Transition[] {
  return transitions.map(({ first, rest }) => ({ first, rest: sequence([rest, ...parts]) }));
}

/** Without this, nested repeats would double the derivatives at each character. */
function distinct(regexes: readonly Regex[]): Regex[] {
  return [...new Map(regexes.map((regex) => [JSON.stringify(regex), regex])).values()];
}
