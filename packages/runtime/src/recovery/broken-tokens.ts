/**
 * Repairs inside strings and comments. After a bad escape or a lost quote, the tokens that the lexer
 * finds are wrong for the rest of the line, so no insertion or deletion of whole tokens helps.
 * `token-edits.ts` proposes changes to the characters, and each is judged by how far parsing goes on.
 */

import { isSkipped, type LexerAutomaton, type RuleSet } from "../lexer/automaton.ts";
import { NO_MATCH } from "../lexer/status.ts";
import type { Tables } from "../tables/format.ts";
import type { Index } from "../tables/ids.ts";
import { isLineEnd } from "../text/code-points.ts";
import { closingsOf, shortClosing } from "./fallbacks.ts";
import { TokenAhead } from "./lookahead.ts";
import { CONFIRMING_SHIFTS } from "./search.ts";
import { type CharacterEdit, type EditedToken, TokenEditor } from "./token-edits.ts";
import type { Attempt } from "./trial.ts";
import { HORIZON, MARGIN } from "./validation.ts";

/** How far a token is read, for each step of the budget. */
const UNITS_BY_STEP = 8;
/** How many of the best edits are also tried with open constructs closed after them. */
const MOST_WITH_CLOSINGS = 12;

const quoted = /* @__PURE__ */ new WeakMap<Tables, boolean[]>();

/** By terminal, whether its shortest match ends in a closing delimiter, as `""` does. */
export function quotedTerminals(tables: Tables): readonly boolean[] {
  const flags =
    quoted.get(tables) ?? tables.terminals.map(({ sample = "" }) => /\S.*[^\w\s]$/s.test(sample));
  quoted.set(tables, flags);
  return flags;
}

/** Whether a token ends in a quote that has no letter or digit before it, as `"a, "` and `""` do. */
export function endsAfterSeparator(units: Uint8Array, start: Index, end: Index): boolean {
  const quote = units[end - 1];
  let before = end - 2;
  while (before > start && units[before] === quote) before--;
  const [last, inner] = [quote, units[before]].map((unit) => String.fromCharCode(unit));
  return /["'`]/.test(last) && (before <= start || /[\s!-/:-@[-^`{-~]/.test(inner));
}

/** The best repair if the error is at a string or comment that begins well and goes wrong. */
export function mendBrokenToken(error: Attempt, budget: number): Attempt | undefined {
  const mender = new Mender(error, budget);
  if (!mender.isBroken()) return undefined;
  return mender.best(({ move }, shifts) => {
    const edits = (move?.action === "shift" && move.token.edits) || [];
    // A string that is joined over many lines has more likely run on to some other quote.
    const lineEnds = countLineEnds(error, edits);
    return shifts > 0 ? lineEnds <= 2 : lineEnds === 0 && edits[0]?.text === "";
  });
}

/**
 * A repair that supplies a quote, if it does better than `rival`. A lost quote is seldom noticed where
 * it was lost: the string runs on to the next one, or its text is read as other tokens.
 */
export function mendLostQuote(
  error: Attempt,
  rival: Attempt | undefined,
  budget: number,
): Attempt | undefined {
  const lasts = rival?.goesOn(HORIZON);
  if (lasts && rival?.path(error).length === 1) return undefined;
  const mender = new Mender(error, budget);
  if (!rival) return mender.best((_, shifts) => shifts >= CONFIRMING_SHIFTS);
  if (lasts) return mender.best(() => false);
  const { last } = rival.progress(HORIZON);
  const passes = (attempt: Attempt): boolean => {
    let past: Attempt | undefined = attempt;
    while (past && past.position <= last.position) past = past.shift();
    return past?.goesOn(MARGIN) === true;
  };
  return mender.best(passes);
}

/** Every error asks for two of these, and a grammar has few. */
const delimitedSets = /* @__PURE__ */ new WeakMap<LexerAutomaton, Map<string, RuleSet>>();

class Mender {
  private readonly deadline: number;
  /** For the token at the error, by the rules that are active there and by all. */
  private readonly active: TokenEditor;
  private readonly any: TokenEditor;
  /** For the token before it, if that can be taken back. */
  private readonly last: { editor: TokenEditor; before: Attempt; end: number } | undefined;

  constructor(
    private readonly error: Attempt,
    private readonly budget: number,
  ) {
    const { previous, move, tokens, token, engine } = error;
    this.deadline = tokens.steps + budget;
    this.active = this.editorAt(token.start, this.delimitedRules(error));
    this.any = this.editorAt(token.start, this.delimitedRules(undefined));
    if (previous && move?.action === "shift" && !move.token.edits) {
      const { terminal = 0, start, end } = move.token;
      if (!quotedTerminals(engine.tables)[terminal]) return;
      this.last = {
        editor: this.editorAt(start, this.delimitedRules(previous)),
        before: previous,
        end,
      };
    }
  }

  isBroken(): boolean {
    const isJunk = this.error.token.terminal === undefined;
    return this.active.isBroken || (isJunk && this.any.isBroken) || !!this.last?.editor.isBroken;
  }

  /** The first repair that lasts, or else the one that gets furthest of those that `qualifies`. */
  best(qualifies: (attempt: Attempt, shifts: number) => boolean): Attempt | undefined {
    const { tokens } = this.error;
    let best: { attempt: Attempt; position: number; shifts: number } | undefined;
    try {
      for (const attempt of this.repairs(() => (best?.shifts ?? 0) < CONFIRMING_SHIFTS)) {
        if (attempt.goesOn(HORIZON)) return attempt;
        const { last, shifts } = attempt.progress(HORIZON);
        if (last.position > (best?.position ?? -1) && qualifies(attempt, shifts)) {
          best = { attempt, position: last.position, shifts };
        }
        if (tokens.steps > this.deadline) break;
      }
      return best?.attempt;
    } finally {
      const units = this.active.unitsRead + this.any.unitsRead + (this.last?.editor.unitsRead ?? 0);
      tokens.steps += Math.floor(units / UNITS_BY_STEP);
    }
  }

  /**
   * First those that keep the token, and then those that delete it. If `needsMore` after that, the
   * best of both follow with insertions that close what is open.
   */
  private *repairs(needsMore: () => boolean): Generator<Attempt> {
    const { error, active, any, last } = this;
    const finished = (): Iterable<Attempt> => this.taking(error, active, finishing(active));
    const retouched = (): Iterable<Attempt> =>
      last ? this.taking(last.before, last.editor, retouching(last.editor, last.end)) : [];
    const groups = [
      ...(last?.editor.isBroken ? [retouched, finished] : [finished, retouched]),
      () => this.taking(error, active, active.openings()),
      () => this.deleting(any.openings()),
      () => this.deleting(finishing(any)),
    ];
    const open: Attempt[] = [];
    for (const group of groups) {
      let count = 0;
      for (const attempt of group()) {
        if (count++ < MOST_WITH_CLOSINGS) open.push(attempt);
        yield attempt;
      }
    }
    if (!needsMore()) return;
    for (const attempt of open) yield* closingsOf(attempt, shortClosing(attempt));
  }

  private *taking(
    from: Attempt,
    { start }: TokenEditor,
    tokens: Iterable<EditedToken>,
  ): Generator<Attempt> {
    const { lexer } = from.engine;
    const indentation = from === this.error ? from.token.indentation : from.indentation;
    for (const token of tokens) {
      for (const rule of token.rules) {
        const { end, edits } = token;
        const isComment = isSkipped(lexer.automaton.rules[rule]);
        const attempt = isComment
          ? from.deleteToken(new TokenAhead(lexer, NO_MATCH, start, end, indentation))
          : from.shiftToken(new TokenAhead(lexer, rule, start, end, indentation, edits));
        if (!attempt) continue;
        yield attempt;
        break;
      }
    }
  }

  private *deleting(tokens: Iterable<EditedToken>): Generator<Attempt> {
    const { error } = this;
    const { start, indentation } = error.token;
    for (const { end, edits } of tokens) {
      if (countLineEnds(error, edits) > 0) continue;
      yield error.deleteToken(
        new TokenAhead(error.engine.lexer, NO_MATCH, start, end, indentation),
      );
    }
  }

  /** The rules of quoted tokens, comments and blanks: all, or those that are active at `attempt`. */
  private delimitedRules(attempt: Attempt | undefined): RuleSet {
    const { tables, lexer } = this.error.engine;
    const { automaton } = lexer;
    const isQuoted = quotedTerminals(tables);
    const chosen: number[] = [];
    automaton.rules.forEach((entry, rule) => {
      const { terminal, nesting } = entry;
      const isDelimited =
        terminal === undefined
          ? isSkipped(entry)
          : isQuoted[terminal] && (attempt?.stack.accepts(terminal) ?? true);
      if (isDelimited && !nesting) chosen.push(rule);
    });
    const known = delimitedSets.get(automaton) ?? new Map<string, RuleSet>();
    const key = chosen.join();
    const ruleSet = known.get(key) ?? automaton.ruleSet(chosen);
    delimitedSets.set(automaton, known.set(key, ruleSet));
    return ruleSet;
  }

  private editorAt(start: number, rules: RuleSet): TokenEditor {
    const { lexer, isProvisional } = this.error.tokens;
    return new TokenEditor(lexer, rules, start, UNITS_BY_STEP * this.budget, isProvisional);
  }
}

/** The ways to finish a token, if it is broken. */
function* finishing(editor: TokenEditor): Generator<EditedToken> {
  if (!editor.isBroken) return;
  const whole = editor.withoutBadCharacters();
  if (whole) yield whole;
  yield* editor.closings();
}

/** The ways to change a token that matched up to `end`. */
function* retouching(editor: TokenEditor, end: number): Generator<EditedToken> {
  yield* editor.isBroken ? finishing(editor) : editor.closings();
  yield* editor.doubling(end);
}

/** How many line ends the edits delete. */
function countLineEnds({ engine }: Attempt, edits: readonly CharacterEdit[]): number {
  return edits.filter(({ start, text }) => !text && isLineEnd(engine.window.units[start])).length;
}
