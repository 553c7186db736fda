import type { RuleSet } from "../lexer/automaton.ts";
import type { Layout } from "../lexer/layout.ts";
import { isSkipped, type Lexer } from "../lexer/lexer.ts";
import { MALFORMED, NEEDS_INPUT, NO_MATCH, TOO_LONG } from "../lexer/status.ts";
import { INCOMPLETE, type TextWindow } from "../text/window.ts";
import { copyLayout } from "./layout-edits.ts";

/** Thrown through a policy when it looks past the input that has arrived. It is run again later. */
export class InputNeeded extends Error {}

/** A token after an error, or a stretch of text that is none. */
export interface TokenAhead {
  /** The rule, or a status. */
  readonly rule: number;
  readonly terminal: number | undefined;
  readonly start: number;
  readonly end: number;
  /** Before the token, and after it. Neither is ever changed. */
  readonly layout: Layout | undefined;
  readonly layoutAfter: Layout | undefined;
}

const MOST_POSITIONS_KEPT = 256;
const MOST_TOKENS_KEPT = 32;

/**
 * The tokens after an error. What stands at a position depends on the rules that are active, so
 * they form no list; but a search asks for the same few again and again.
 */
export class TokensAhead {
  private readonly known = new Map<
    number,
    { state: number; before?: Layout; token: TokenAhead }[]
  >();

  constructor(private readonly lexer: Lexer) {}

  /** The token at `position`, after any blanks. Moves the lexer. */
  at(active: RuleSet, position: number, before: Layout | undefined): TokenAhead {
    const here = this.known.get(position) ?? [];
    const state = active.lineStart;
    const known = here.find((entry) => entry.state === state && entry.before === before);
    if (known) return known.token;
    const token = lookAhead(this.lexer, active, position, before);
    if (this.known.size > MOST_POSITIONS_KEPT) this.known.clear();
    this.known.set(position, [{ state, before, token }, ...here.slice(0, MOST_TOKENS_KEPT)]);
    return token;
  }
}

function lookAhead(
  lexer: Lexer,
  active: RuleSet,
  position: number,
  before: Layout | undefined,
): TokenAhead {
  const { rules } = lexer.automaton;
  lexer.start = position;
  lexer.layout = copyLayout(before);
  let rule = matchAny(lexer, active);
  for (; rule >= 0 && isSkipped(rules[rule]); rule = matchAny(lexer, active)) lexer.consume(rule);
  const { start, layout } = lexer;
  const end =
    rule === NO_MATCH || rule === TOO_LONG ? endOfJunk(lexer, active) : endOf(lexer, rule);
  const terminal = lexer.terminalOf(rule);
  const layoutAfter = copyLayout(layout);
  if (rule >= 0) layoutAfter?.consumeToken(rule, start === end);
  return { rule, terminal, start, end, layout, layoutAfter };
}

function matchAny(lexer: Lexer, active: RuleSet): number {
  let rule = lexer.match(active);
  if (rule === NO_MATCH) {
    rule = lexer.match(lexer.automaton.namingRules());
    // A blank that is not active is not skipped either.
    if (rule >= 0 && isSkipped(lexer.automaton.rules[rule])) return NO_MATCH;
  }
  if (rule === NEEDS_INPUT) throw new InputNeeded();
  return rule;
}

function endOf({ end, window }: Lexer, rule: number): number {
  return rule === MALFORMED ? afterCharacter(window, end) : end;
}

/** A run of characters that start no token is one mistake. */
function endOfJunk(lexer: Lexer, active: RuleSet): number {
  lexer.layout = undefined;
  do lexer.start = afterCharacter(lexer.window, lexer.start);
  while (matchAny(lexer, active) === NO_MATCH);
  return lexer.start;
}

function afterCharacter(window: TextWindow, index: number): number {
  if (window.codePointAt(index) === INCOMPLETE) throw new InputNeeded();
  return index + window.width;
}
