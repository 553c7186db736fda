/** Puts into words why the lexer could not give a token that was asked for. */

import { shortListOf } from "../errors/names.ts";
import { describeLocation, type Fault, malformedAt } from "../errors/parse-error.ts";
import { listOf, quote } from "../errors/quoting.ts";
import { INCOMPLETE, INVALID } from "../text/window.ts";
import { DEAD, GOES_ON, type RuleSet } from "./automaton.ts";
import { BAD_DEDENT_REASON } from "./levels.ts";
import type { Lexer } from "./lexer.ts";
import { AT_END, BAD_DEDENT, MALFORMED, NEEDS_INPUT, TOO_LONG, UNCLOSED } from "./status.ts";

export const END_OF_INPUT = "end of input";

/** How far a failed token is followed to tell where it went wrong. */
const LONGEST_EXPLAINED = 16_384;

/** The parser speaks of terminals, and a tokenizer of rules. */
export interface Vocabulary {
  nameOf(rule: number): string;
  /** How to show a match of `rule` in a sentence. */
  show(rule: number, text: string): string;
}

/**
 * What stands at the lexer's position, even if only an inactive rule matches it. Undefined if it
 * takes more input to tell, so that the answer does not depend on where the input is cut.
 */
export function findFault(lexer: Lexer, active: RuleSet, words: Vocabulary): Fault | undefined {
  const { window, automaton } = lexer;
  let result = lexer.match(active);
  const { start } = lexer;
  const fault = (kind: Fault["kind"], found: string, reason: string, end = lexer.end): Fault => {
    return { kind, start, end, found, reason };
  };
  const character = (): string => String.fromCodePoint(window.codePointAt(start));
  switch (result) {
    case NEEDS_INPUT:
      return undefined;
    case AT_END:
      return fault("syntax", END_OF_INPUT, `unexpected ${END_OF_INPUT}`);
    case MALFORMED:
      return malformedAt(window, lexer.end);
    case TOO_LONG: {
      const reason = `this token is longer than ${lexer.maxTokenLength} units (\`maxTokenLength\`)`;
      return fault("limit", character(), reason, start);
    }
    case BAD_DEDENT: {
      const found = words.nameOf(automaton.table.indentation?.dedent ?? 0);
      return fault("indentation", found, BAD_DEDENT_REASON);
    }
    case UNCLOSED: {
      const text = window.around(start, lexer.end)[1];
      const rule = automaton.rules.find(({ nesting }) => nesting && text.startsWith(nesting.open));
      const open = rule?.nesting?.open ?? character();
      return fault("lexical", open, `this ${quote(open)} is never closed`);
    }
  }
  const notes = result < 0 ? explainUnfinished(lexer, active, words) : [];
  if (result < 0) result = lexer.match(automaton.namingRules());
  if (result === NEEDS_INPUT || !notes) return undefined;
  if (result >= 0) {
    const { kind, message = "this text is not allowed" } = automaton.rules[result];
    const text = window.around(start, lexer.end)[1];
    if (kind === "fault") return fault("lexical", words.nameOf(result), message);
    return {
      ...fault("syntax", words.nameOf(result), `unexpected ${words.show(result, text)}`),
      notes,
    };
  }
  const codePoint = window.codePointAt(start);
  if (codePoint < 0) return codePoint === INVALID ? malformedAt(window, start) : undefined;
  const reason = `unexpected character ${quote(character())}`;
  return { ...fault("lexical", character(), reason, start + window.width), notes };
}

/** Adds what could have stood there. `shown` has the same entries as `expected`, for a sentence. */
export function expecting(fault: Fault, expected: readonly string[], shown: string[]): Fault {
  const tells = fault.reason.startsWith("unexpected ") && shown.length > 0;
  const reason = tells ? `${fault.reason}; expected ${shortListOf(shown)}` : fault.reason;
  return { ...fault, expected, reason };
}

/** Says where a token that began well went wrong. Undefined if it takes more input to tell. */
function explainUnfinished(lexer: Lexer, active: RuleSet, words: Vocabulary): string[] | undefined {
  const { window, automaton, start } = lexer;
  let state = window.isLineStart(start) ? active.lineStart : active.start;
  let index = start;
  let obstacle = "it is not finished";
  for (
    ;
    index - start < LONGEST_EXPLAINED && automaton.rows[state + GOES_ON];
    index += window.width
  ) {
    if (index === window.limit && window.ended) {
      obstacle = "the input ends inside it";
      break;
    }
    const codePoint = index < window.limit ? window.codePointAt(index) : INCOMPLETE;
    if (codePoint === INCOMPLETE) return undefined;
    const next = codePoint < 0 ? DEAD : automaton.step(state, codePoint);
    if (next === DEAD) {
      const character = quote(codePoint < 0 ? "\ufffd" : String.fromCodePoint(codePoint));
      obstacle = `${character} at ${describeLocation(window.locate(index))} cannot go on with it`;
      break;
    }
    state = next;
  }
  if (index === start) return [];
  const { live, matching } = automaton.rulesOf(state);
  const names = new Set(live.map((rule) => words.show(rule, "")));
  if (matching.length > 0 || names.size > 3) return [];
  return [`this looks like ${listOf([...names])}, but ${obstacle}`];
}
