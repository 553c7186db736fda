/**
 * The lexer's DFA, specialised for the sets of rules that are asked for.
 *
 * The tables hold one DFA for all rules. Masking its result would not do: an inactive rule such as
 * `[^ ]+` would make the lexer read on. So a state here is a state of that DFA together with the
 * active rules that can still match from it, and is dead as soon as there are none. One character
 * into a token few rules are left, so the sets share nearly all their states, and a set costs
 * nothing until a parse or a `hasNext` first needs it.
 *
 * A state is the index of its row in `rows`, which saves a multiplication for each character. A
 * transition to a state that leads nowhere is negated, so punctuation ends without a further look.
 *
 * A token is **plain** if it ends just where the DFA stops, and its rule has no delimiters, no kept text,
 * no size to remember, and no trailing context that the next character leaves open. Most are, and the
 * fast path takes only those. It reads the outcome from a row's header, or asks `plainRuleOf`.
 */

import type { LexerTable, RuleEntry } from "../tables/format.ts";
import type { Index, LexerState, RuleId } from "../tables/ids.ts";
import { checkTables } from "../tables/integrity.ts";
import { unpack } from "../tables/packing.ts";
import { WIDE } from "../text/code-points.ts";
import type { TextWindow } from "../text/window.ts";
import { CharacterClasses } from "./character-classes.ts";
import { NO_MATCH, UNDECIDED } from "./status.ts";

export const DEAD = 0;

/** The cells before a row's transitions. */
const HEADER = 6;
/** The rule that wins if the token ends here, or `NO_RULE` or `CONDITIONAL`. */
export const WINNER = -1;
/**
 * For the kernel: a plain token's terminal, `SKIPPED` for a plain blank, the negated code in the log
 * of a plain comment, or `NOT_PLAIN`.
 */
export const OUTCOME = -2;
/** 1 if the state has a transition. */
export const GOES_ON = -3;
/** 1 if the state loops on everything but ASCII, as it does inside most strings and comments. */
export const LOOPS_ON_WIDE = -4;
/** 1 if the state loops on a letter or a digit and matches nothing: a delimiter is still to come. */
export const INTERIOR = -5;
/** The winner if it is plain, or else `UNDECIDED`. */
const PLAIN_RULE = -6;

/** The state that matches nothing and leads nowhere. It starts an empty set of rules. */
export const EMPTY_STATE: LexerState = HEADER;

const ALPHANUMERIC_SAMPLES = [0x30, 0x41, 0x61];

export const NO_RULE = -1;
/** The winner depends on trailing context. */
export const CONDITIONAL = -2;

export const SKIPPED = -1;
/** In the log, a comment's code is this plus its rule. It is above every terminal. */
export const COMMENT = 2 ** 24;
/** No match, or one that takes more than a shift. No rule yields terminal 0, so the value is free. */
export const NOT_PLAIN = 0;

type HotTraits = Pick<
  RuleEntry,
  "name" | "kind" | "terminal" | "follow" | "nesting" | "delimited" | "keepsText"
> & { readonly isSize: boolean };

/** Active rules, ready for matching. */
export interface RuleSet {
  /** The start states within a line and at its beginning. */
  readonly start: LexerState;
  readonly lineStart: LexerState;
  /** A counted rule always matches. So if one is active, no other is. */
  readonly counted?: RuleId;
}

/** What a state stands for. */
export interface StateRules {
  /** The active rules that match here, best first. */
  readonly matching: readonly RuleId[];
  /** The active rules that match here or further on. */
  readonly live: readonly RuleId[];
}

export function isSkipped({ kind }: Pick<RuleEntry, "kind">): boolean {
  return kind === "blank" || kind === "comment";
}

const automata = /* @__PURE__ */ new WeakMap<LexerTable, LexerAutomaton>();

export class LexerAutomaton {
  /** The traits that are read for each token. The others are in `table`. */
  readonly rules: readonly HotTraits[];
  readonly countedRules: readonly RuleId[];
  /** Replaced when it grows, which only `specialise` makes it do. */
  rows: Int32Array;
  /** The state in which `stepWide` ended. */
  wideTarget: LexerState = DEAD;
  /** Set by `TrailingContext`: the winner of a conditional state, if the next unit decides it. */
  winnerBefore: ((state: LexerState, unit: number) => RuleId) | undefined;
  readonly #classes: CharacterClasses;
  readonly #width: number;
  readonly #transitions: number[][];
  readonly accepts: number[][];
  readonly #reachable: number[][];
  readonly states: StateRules[] = [{ matching: [], live: [] }];
  readonly #stateByKey = new Map<string, number>();
  #everything: RuleSet | undefined = undefined;

  static of(table: LexerTable): LexerAutomaton {
    let automaton = automata.get(table);
    if (!automaton) {
      checkTables(table);
      automaton = new LexerAutomaton(table);
      automata.set(table, automaton);
    }
    return automaton;
  }

  constructor(readonly table: LexerTable) {
    this.countedRules = [...table.rules.keys()].filter((rule) => table.rules[rule].counted);
    // Records of one shape are much quicker to read.
    this.rules = table.rules.map(
      ({ name, kind, terminal, follow, nesting, delimited, keepsText }, rule) => ({
        name,
        kind,
        terminal,
        follow,
        nesting,
        delimited,
        keepsText,
        isSize: this.countedRules.some((each) => table.rules[each].counted?.size === rule),
      }),
    );
    this.#classes = new CharacterClasses(table.classes);
    this.#transitions = unpack(table.transitions);
    this.accepts = unpack(table.accepts);
    this.#reachable = unpack(table.reachable);
    this.#width = HEADER + this.#classes.classOfColumn.length;
    this.rows = new Int32Array(64 * this.#width);
    this.rows[EMPTY_STATE + WINNER] = NO_RULE;
    this.rows[EMPTY_STATE + PLAIN_RULE] = UNDECIDED;
  }

  /** Activates `rules` and their rivals. */
  ruleSet(rules: Iterable<RuleId>): RuleSet {
    const active = new Set<number>();
    for (const rule of rules) {
      const { counted, rivals = [] } = this.table.rules[rule];
      if (counted) return { start: EMPTY_STATE, lineStart: EMPTY_STATE, counted: rule };
      active.add(rule);
      for (const rival of rivals) active.add(rival);
    }
    const { start, lineStart } = this.table;
    return {
      start: this.specialise(start, active),
      lineStart: this.specialise(lineStart, active),
    };
  }

  /** For naming what stands at an error. It leaves out verbatim text, which matches nearly anything. */
  allRules(): RuleSet {
    const { rules } = this.table;
    this.#everything ??= this.ruleSet([...rules.keys()].filter((rule) => !rules[rule].verbatim));
    return this.#everything;
  }

  rulesOf(state: LexerState): StateRules {
    return this.states[this.numberOf(state)];
  }

  transitionsOf(state: LexerState): Int32Array {
    return this.rows.subarray(state, state + this.#width - HEADER);
  }

  numberOf(state: LexerState): number {
    return (state - HEADER) / this.#width;
  }

  stateAt(number: number): LexerState {
    return HEADER + this.#width * number;
  }

  /** The rule of the plain token that ends in `state`, before `unit` if that is known, or `UNDECIDED`. */
  plainRuleOf(state: LexerState, unit = WIDE): RuleId {
    const isDecidable = this.rows[state + WINNER] === CONDITIONAL && unit < WIDE;
    const rule = isDecidable ? this.winnerBefore?.(state, unit) : undefined;
    return rule === undefined ? this.rows[state + PLAIN_RULE] : this.#ifPlain(rule);
  }

  /** What a plain token is to the kernel. It also stops at a line end that indentation must see. */
  outcomeOf(rule: RuleId): number {
    if (rule < 0) return NOT_PLAIN;
    const { kind, terminal = NOT_PLAIN } = this.rules[rule];
    if (kind === "blank") return SKIPPED;
    if (kind === "comment") return -(COMMENT + rule);
    return kind === "token" && rule !== this.table.indentation?.newline ? terminal : NOT_PLAIN;
  }

  step(state: LexerState, codePoint: number): LexerState {
    const column = codePoint < WIDE ? codePoint : this.#classes.wideColumn(codePoint);
    return Math.abs(this.rows[state + column]);
  }

  /**
   * The fast path: the rule of the plain token at `start`, whose end is written to `match`. Gives
   * `NO_MATCH` if no rule begins there, and `UNDECIDED` if the token is not plain or reaches `limit`.
   * It keeps no note of earlier matches, so `LongestMatch` must start over for the others.
   */
  matchPlain(
    window: TextWindow,
    startState: LexerState,
    start: Index,
    limit: Index,
    match: { end: Index },
  ): RuleId {
    const { rows } = this;
    const { units } = window;
    let state = startState;
    let end = start;
    while (end < limit) {
      let unit = units[end];
      if (unit >= WIDE) {
        const after = this.stepWide(window, state, end, limit);
        state = this.wideTarget;
        if (after === end) break;
        end = after;
        continue;
      }
      const next = rows[state + unit];
      if (next === DEAD) break;
      end++;
      if (next < DEAD) {
        state = -next;
        break;
      }
      // While the state loops, no load waits for the one before, so the processor overlaps them.
      if (next === state) {
        for (; end < limit; end++) {
          unit = units[end];
          if (unit >= WIDE || rows[state + unit] !== state) break;
        }
      }
      state = next;
    }
    match.end = end;
    if (end >= limit) return UNDECIDED;
    if (end === start && state !== EMPTY_STATE) return NO_MATCH;
    const rule = rows[state + PLAIN_RULE];
    return rule >= 0 ? rule : this.plainRuleOf(state, units[end]);
  }

  /**
   * Moves over a character that is not ASCII, or over a run of them that keeps the state, and gives
   * the index after it. One that is cut or malformed ends the fast path, undecided.
   */
  stepWide(window: TextWindow, state: LexerState, index: Index, limit: Index): Index {
    this.wideTarget = state;
    const after = this.rows[state + LOOPS_ON_WIDE] === 1 ? window.skipWide(index, limit) : index;
    if (after > index) return after;
    const codePoint = window.wideAt(index);
    const next = codePoint < 0 ? EMPTY_STATE : this.step(state, codePoint);
    if (next !== DEAD) this.wideTarget = next;
    return next === DEAD || codePoint < 0 ? index : index + window.width;
  }

  /** Adds the states that `active` reaches from a state of the full DFA, and returns the first. */
  specialise(start: number, active: ReadonlySet<number>, family = ""): number {
    const seen: LexerState[] = [];
    const unfilled: [source: number, state: number, live: RuleId[]][] = [];
    const isDelimited = (rule: RuleId): unknown => this.rules[rule].delimited;
    const stateFor = (source: number, isStart: boolean, among = active): number => {
      // A start state is a copy that matches nothing, since an empty match never counts.
      const matching = isStart ? [] : this.accepts[source].filter((rule) => among.has(rule));
      // Once an opening has matched, only delimited rules go on.
      const isOpened = matching.some(isDelimited);
      const live = this.#reachable[source].filter(
        (rule) => among.has(rule) && (!isOpened || isDelimited(rule)),
      );
      if (live.length === 0) return DEAD;
      const key = `${family} ${isStart} ${source} ${live}`;
      let state = this.#stateByKey.get(key);
      if (state === undefined) {
        state = this.#addState({ matching, live });
        this.#stateByKey.set(key, state);
        unfilled.push([source, state, live]);
      }
      return state;
    };
    const first = stateFor(start, true);
    const { classOfColumn } = this.#classes;
    const targets: number[] = [];
    for (const [source, state, live] of unfilled) {
      const isOpened = live.every(isDelimited);
      const runs = this.#transitions[source];
      for (let run = 0, next = 0; run < runs.length; run += 2) {
        const onto = runs[run + 1];
        if (!isOpened) seen[onto] ??= stateFor(onto, false);
        const target = isOpened ? stateFor(onto, false, new Set(live)) : seen[onto];
        if (target !== DEAD) this.rows[state + GOES_ON] = 1;
        const onward = this.#transitions[onto];
        const isFinal = onward.length === 2 && onward[1] === DEAD;
        for (let count = runs[run]; count > 0; count--)
          targets[next++] = isFinal ? -target | 0 : target;
      }
      const { rows } = this;
      for (let column = 0; column < classOfColumn.length; column++) {
        rows[state + column] = targets[classOfColumn[column]];
      }
      const wide = rows.subarray(state + WIDE, state + classOfColumn.length);
      rows[state + LOOPS_ON_WIDE] = Number(wide.every((target) => target === state));
      const loops = ALPHANUMERIC_SAMPLES.some((unit) => rows[state + unit] === state);
      rows[state + INTERIOR] = Number(loops && rows[state + WINNER] === NO_RULE);
    }
    return first === DEAD ? EMPTY_STATE : first;
  }

  #addState(rules: StateRules): LexerState {
    const state = this.stateAt(this.states.length);
    if (this.#width * this.states.push(rules) > this.rows.length) {
      const rows = new Int32Array(2 * this.rows.length);
      rows.set(this.rows);
      this.rows = rows;
    }
    const [best = NO_RULE] = rules.matching;
    const winner = best !== NO_RULE && this.rules[best].follow ? CONDITIONAL : best;
    this.rows[state + WINNER] = winner;
    this.rows[state + PLAIN_RULE] = this.#ifPlain(winner);
    this.rows[state + OUTCOME] = this.outcomeOf(this.#ifPlain(winner));
    return state;
  }

  #ifPlain(rule: RuleId): RuleId {
    const { nesting, delimited, keepsText, isSize } = this.rules[rule] ?? {};
    return rule < 0 || nesting || delimited || keepsText || isSize ? UNDECIDED : rule;
  }
}
