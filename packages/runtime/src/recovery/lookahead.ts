import { IllegalStateError } from "../errors/illegal-state.ts";
import { afterSkipping, Readings, rowRulesOf } from "../glr/readings.ts";
import { DEAD, isSkipped, type RuleSet } from "../lexer/automaton.ts";
import type { IndentState } from "../lexer/indent-state.ts";
import type { Lexer } from "../lexer/lexer.ts";
import { AT_END, BAD_SIZE, MALFORMED, NEEDS_INPUT, NO_MATCH, TOO_LONG } from "../lexer/status.ts";
import type { Stack } from "../lr/stack.ts";
import type { Index, RuleId, TerminalId } from "../tables/ids.ts";
import { isLineEnd } from "../text/code-points.ts";
import { INCOMPLETE, type TextWindow } from "../text/window.ts";
import { type CharacterEdit, InputNeeded, TokenEditor } from "./token-edits.ts";

/** A token after an error, or a stretch of text that is none. */
export class TokenAhead {
  readonly terminal: TerminalId | undefined;
  readonly indentationAfter: IndentState | undefined;

  constructor(
    lexer: Lexer,
    /** The rule, or a status. */
    readonly rule: RuleId,
    readonly start: Index,
    readonly end: Index,
    /** Before the token. */
    readonly indentation: IndentState | undefined,
    /** For a broken token, the changes to its characters that make it a match of `rule`. */
    readonly edits?: readonly CharacterEdit[],
  ) {
    this.terminal = lexer.terminalOf(rule);
    this.indentationAfter = rule >= 0 ? indentation?.afterToken(rule, start === end) : indentation;
  }
}

/** A token that has been matched at some position, and those that were matched there before it. */
class Known {
  readonly count: number;

  constructor(
    readonly key: number,
    readonly before: IndentState | undefined,
    readonly token: TokenAhead,
    readonly earlier: Known | undefined,
  ) {
    this.count = 1 + (earlier?.count ?? 0);
  }
}

const LONGEST_JUNK_TOKEN = 1024;
const MOST_POSITIONS_KEPT = 256;
const MOST_TOKENS_KEPT = 32;

/**
 * The tokens after an error. What stands at a position depends on the rules that are active, so
 * they form no list; but a search asks for the same few again and again.
 */
export class TokensAhead {
  private readonly known = new Map<number, Known>();

  /** Where the error is. Trials count from here, so that a repair is the same anywhere in a text. */
  readonly origin: Index;
  /** The work that all trials at this error have done, for the budget. */
  steps = 0;
  /** Set when the choice has been made, since the parse then moves on. */
  isClosed = false;

  /** If `isProvisional`, the input so far ends in a token whose rule is `NEEDS_INPUT`. */
  constructor(
    readonly lexer: Lexer,
    readonly isProvisional: boolean,
  ) {
    this.origin = lexer.start;
  }

  checkOpen(): void {
    if (this.isClosed) throw new IllegalStateError("a trial is valid only while its policy runs");
  }

  /** The token at `position`, after any blanks, as `Engine.match` would give it. Moves the lexer. */
  at(stack: Stack, position: Index, before: IndentState | undefined): TokenAhead {
    const direct = this.directlyAt(stack, position, before);
    if (!(stack instanceof Readings)) return direct;
    const canCome = ({ terminal, start }: TokenAhead): boolean =>
      terminal !== undefined &&
      afterSkipping(stack, this.lexer.window, position, start).accepts(terminal);
    if (direct.rule === NEEDS_INPUT || canCome(direct)) return direct;
    const others = stack.afterImplied().map((after) => this.directlyAt(after, position, before));
    return others.find(canCome) ?? direct;
  }

  /** The same, with no implied token before it. All readings get the same one. */
  private directlyAt(stack: Stack, position: Index, before: IndentState | undefined): TokenAhead {
    const merged = rowRulesOf(stack);
    if (!merged.isUnsafe) {
      const token = this.cached([merged], position, before);
      if (merged.isExact || !this.mayMatchOtherwise(stack, merged, token)) return token;
    }
    return this.cached([stack.exactRules(), merged], position, before);
  }

  /**
   * The next token, if the rules of the state's row find one without a doubt. It need not be the one
   * that `at` gives, unless the stack accepts it. This is quicker, for a single run over many tokens.
   */
  likelyAt(stack: Stack, position: Index, before: IndentState | undefined): TokenAhead | undefined {
    const { lexer } = this;
    const merged = rowRulesOf(stack);
    if (merged.isUnsafe) return undefined;
    lexer.start = position;
    lexer.indentation = before;
    for (let rule = lexer.match(merged); rule >= 0; rule = lexer.match(merged)) {
      if (!isSkipped(lexer.automaton.rules[rule])) {
        return new TokenAhead(lexer, rule, lexer.start, lexer.end, lexer.indentation);
      }
      lexer.consume(rule);
    }
    return undefined;
  }

  /** Whether the token is refused, and a rule that begins alike is not. */
  private mayMatchOtherwise(stack: Stack, merged: RuleSet, token: TokenAhead): boolean {
    const { terminal, start, end } = token;
    const { automaton, window } = this.lexer;
    if (token.rule === NEEDS_INPUT) return true;
    if (start === end || stack.table.cells[stack.state + (terminal ?? 0)] > 0) return false;
    const first = window.codePointAt(start);
    const state = first < 0 ? DEAD : automaton.step(this.lexer.startState(merged, start), first);
    const others = state === DEAD ? [] : automaton.rulesOf(state).live;
    const canCome = (rule: RuleId): boolean => {
      const other = automaton.rules[rule].terminal;
      return rule !== token.rule && (other === undefined || stack.accepts(other));
    };
    return others.some(canCome) && (terminal === undefined || !stack.accepts(terminal));
  }

  private cached(sets: RuleSet[], position: Index, before: IndentState | undefined): TokenAhead {
    // A counted token depends on the sizes, which the key does not hold.
    if (sets[0].counted !== undefined) return this.lookAhead(sets, position, before);
    const here = this.known.get(position);
    const key = sets.reduce((sum, { lineStart }) => sum * 2 ** 26 + lineStart, 0);
    for (let known = here; known; known = known.earlier) {
      if (known.key === key && known.before === before) return known.token;
    }
    const token = this.lookAhead(sets, position, before);
    if (this.known.size > MOST_POSITIONS_KEPT) this.known.clear();
    const earlier = here && here.count < MOST_TOKENS_KEPT ? here : undefined;
    this.known.set(position, new Known(key, before, token, earlier));
    return token;
  }

  private lookAhead(sets: RuleSet[], position: Index, before: IndentState | undefined): TokenAhead {
    const { lexer } = this;
    const { rules } = lexer.automaton;
    lexer.start = position;
    lexer.indentation = before;
    try {
      let rule = matchAny(lexer, sets);
      for (; rule >= 0 && isSkipped(rules[rule]); rule = matchAny(lexer, sets)) lexer.consume(rule);
      const { start, indentation } = lexer;
      if (rule === BAD_SIZE) return withoutSize(lexer);
      const isJunk = rule === NO_MATCH || rule === TOO_LONG;
      const end = isJunk ? endOfJunk(lexer, sets) : endOf(lexer, rule);
      return new TokenAhead(lexer, rule, start, end, indentation);
    } catch (error) {
      if (!(error instanceof InputNeeded && this.isProvisional)) throw error;
      return new TokenAhead(lexer, NEEDS_INPUT, position, position, before);
    }
  }
}

/** A match of the first set, or else the text that the others, or any rule, would name. */
function matchAny(lexer: Lexer, [active, ...others]: RuleSet[]): number {
  let rule = lexer.match(active);
  if (rule === NO_MATCH) {
    rule = lexer.matchFirst([...others, lexer.automaton.allRules()]);
    // A blank that is not active is not skipped either.
    if (rule >= 0 && isSkipped(lexer.automaton.rules[rule])) return NO_MATCH;
  }
  if (rule === NEEDS_INPUT) throw new InputNeeded();
  return rule;
}

/** A counted token that has no size is no token. Each unit there can be deleted on its own. */
function withoutSize(lexer: Lexer): TokenAhead {
  const { window, start, indentation } = lexer;
  if (start < window.limit) {
    return new TokenAhead(lexer, BAD_SIZE, start, afterCharacter(window, start), indentation);
  }
  if (!window.ended) throw new InputNeeded();
  return new TokenAhead(lexer, AT_END, start, start, indentation);
}

function endOf({ end, window }: Lexer, rule: RuleId): number {
  return rule === MALFORMED ? afterCharacter(window, end) : end;
}

/** A string with a bad escape is one mistake, and so is a run of characters that start no token. */
function endOfJunk(lexer: Lexer, sets: RuleSet[]): number {
  const { automaton, start, window } = lexer;
  const editor = new TokenEditor(lexer, automaton.allRules(), start, LONGEST_JUNK_TOKEN, false);
  const whole = editor.isBroken ? editor.withoutBadCharacters() : undefined;
  if (whole?.edits.every((edit) => !isLineEnd(window.units[edit.start]))) return whole.end;
  lexer.indentation = undefined;
  do lexer.start = afterCharacter(lexer.window, lexer.start);
  while (matchAny(lexer, sets) === NO_MATCH);
  return lexer.start;
}

function afterCharacter(window: TextWindow, index: Index): number {
  if (window.codePointAt(index) === INCOMPLETE) throw new InputNeeded();
  return index + window.width;
}
