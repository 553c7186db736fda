/** Puts into words why the lexer could not give a token that was asked for. */

import { shortListOf } from "../errors/names.ts";
import { type Fault, malformedAt, type Note } from "../errors/parse-error.ts";
import { listOf, quote } from "../errors/quoting.ts";
import type { Index, LexerState, RuleId } from "../tables/ids.ts";
import { isLineEnd } from "../text/code-points.ts";
import { INCOMPLETE, INVALID, type TextWindow } from "../text/window.ts";
import { DEAD, GOES_ON, INTERIOR, isSkipped, type RuleSet } from "./automaton.ts";
import type { Lexer } from "./lexer.ts";
import type { Complaint } from "./scan.ts";
import { AT_END, MALFORMED, NEEDS_INPUT, TOO_LONG, UNDECIDED } from "./status.ts";

export const END_OF_INPUT = "end of input";

/** How far a failed token is followed to tell where it went wrong. */
const LONGEST_EXPLAINED = 2 ** 18;

/** The parser speaks of terminals, and a tokenizer of rules. */
export interface Vocabulary {
  nameOf(rule: RuleId): string;
  /** How to show a match of `rule` in a sentence. */
  show(rule: RuleId, text: string): string;
}

/** A token that began well, and the character or the end of input at which it went wrong. */
interface Unfinished {
  readonly start: Index;
  readonly obstacle: Index;
  /** The rules that it could have been, for a sentence. */
  readonly names: string;
  /** Whether it went wrong inside quotes or a comment, and so was hardly meant as anything else. */
  readonly isDelimited: boolean;
  readonly hasInterior: boolean;
  readonly cause: Note;
}

/**
 * What stands at the lexer's position, even if only an inactive rule matches it; of those, the
 * rules in `likely` are tried first. Undefined if it takes more input to tell, so that the answer
 * does not depend on where the input is cut.
 */
export function findFault(
  lexer: Lexer,
  active: RuleSet,
  words: Vocabulary,
  likely = active,
): Fault | undefined {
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
  }
  if (result < UNDECIDED) return fault(...(lexer.longest.complaint as Complaint));
  const unfinished = findUnfinished(lexer, active, result < 0, words);
  if (result < 0) result = lexer.matchFirst([likely, automaton.allRules()]);
  if (result === NEEDS_INPUT || unfinished === undefined) return undefined;
  const { kind, message = "this text is not allowed" } = automaton.table.rules[result] ?? {};
  if (unfinished?.isDelimited && (result < 0 || lexer.end <= unfinished.obstacle)) {
    return brokenToken(lexer, unfinished, kind === "fault" ? message : undefined);
  }
  const notes = unfinished ? [noteOn(window, unfinished, start)] : [];
  if (kind === "fault") return fault("lexical", words.nameOf(result), message);
  if (result >= 0) {
    const shown = words.show(result, window.around(start, lexer.end)[1]);
    return { ...fault("syntax", words.nameOf(result), `unexpected ${shown}`), notes };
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
  return { ...fault, expected: fault.expected ?? expected, reason };
}

/** Points to the character that cannot stand in a token, or to the token if it is not closed. */
function brokenToken(
  { window, start: position }: Lexer,
  token: Unfinished,
  unclosedReason?: string,
): Fault {
  const { obstacle, names } = token;
  const codePoint = obstacle < window.limit ? window.codePointAt(obstacle) : -1;
  const isUnclosed = codePoint < 0 || isLineEnd(codePoint);
  const start = isUnclosed ? token.start : obstacle;
  const found = String.fromCodePoint(window.codePointAt(start));
  const end = start + window.width;
  const reason = isUnclosed
    ? (unclosedReason ?? `this ${names} is not closed`)
    : `${quote(found)} cannot stand here in this ${names}`;
  // What could have stood in the place of a token that has been shifted is no longer known.
  const expected = token.start < position ? [] : undefined;
  return {
    kind: "lexical",
    start,
    end,
    found,
    reason,
    expected,
    notes: [noteOn(window, token, start)],
  };
}

/** For an error that is placed at `index`. */
function noteOn(window: TextWindow, { start, names, cause }: Unfinished, index: Index): Note {
  const subject = start === index ? ["this"] : ["the text from ", window.locate(start)];
  return [...subject, ` looks like ${names}, but `, ...cause];
}

/**
 * The token that went wrong at or after the lexer's position, or null. It may have begun with the
 * match before, as `"""` begins with `""`. Undefined if it takes more input to tell.
 */
function findUnfinished(
  lexer: Lexer,
  active: RuleSet,
  isUnmatched: boolean,
  words: Vocabulary,
): Unfinished | null | undefined {
  const { window, start, consumedOverrun: before } = lexer;
  if (before?.end === window.base + start && before.start >= window.base) {
    const token = follow(lexer, before.state, before.start - window.base, words);
    if (token === undefined || (token?.hasInterior && token.obstacle > start)) return token;
  }
  const mayBeginHere = isUnmatched || (lexer.overrun && lexer.end > start);
  return mayBeginHere ? follow(lexer, lexer.startState(active, start), start, words) : null;
}

function follow(
  { window, automaton }: Lexer,
  state: LexerState,
  start: Index,
  words: Vocabulary,
): Unfinished | null | undefined {
  let index = start;
  let opening: string | undefined;
  let cause: Note | undefined;
  while (!cause && index - start < LONGEST_EXPLAINED && automaton.rows[state + GOES_ON]) {
    if (automaton.rows[state + INTERIOR] === 1) opening ??= window.slice(start, index);
    const isAtEnd = index === window.limit && window.ended;
    const codePoint = index < window.limit ? window.codePointAt(index) : INCOMPLETE;
    if (codePoint === INCOMPLETE && !isAtEnd) return undefined;
    const next = codePoint < 0 ? DEAD : automaton.step(state, codePoint);
    if (next !== DEAD) {
      state = next;
      index += window.width;
    } else if (isAtEnd) {
      cause = ["the input ends inside it"];
    } else {
      const character = quote(codePoint < 0 ? "\ufffd" : String.fromCodePoint(codePoint));
      cause = [`${character} at `, window.locate(index), " cannot go on with it"];
    }
  }
  const { live, matching } = automaton.rulesOf(state);
  const shown = new Set(live.map((rule) => words.show(rule, "")));
  if (index === start || matching.length > 0 || shown.size > 3) return null;
  const names = listOf([...shown]);
  const isComment = live.every((rule) => isSkipped(automaton.rules[rule]));
  return {
    start,
    obstacle: index,
    names,
    isDelimited: !!cause && !!opening && (isComment || /["'`]/.test(opening)),
    hasInterior: opening !== undefined,
    cause: cause ?? ["it is not finished"],
  };
}
