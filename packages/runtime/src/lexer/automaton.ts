/**
 * The lexer's DFA, specialised for the sets of rules that are asked for.
 *
 * The tables hold one DFA for all rules. Masking its result would not do: an inactive rule such as
 * `[^ ]+` would make the lexer read on. So a state here is a state of that DFA together with the
 * active rules that can still match from it, and is dead as soon as there are none. One character
 * into a token few rules are left, so the sets share nearly all their states. A row is filled
 * when `step` first comes to it. Until then it is dead and not plain, so the fast path stops there.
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
import { doubled } from "../text/units.ts";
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
/** In that cell, until the row is filled. */
const UNFILLED = -1;

/** The state that matches nothing and leads nowhere. It starts an empty set of rules. */
export const EMPTY_STATE: LexerState = HEADER;

const ALPHANUMERIC_SAMPLES = [0x30, 0x41, 0x61];

export const NO_RULE = -1;
/** The winner depends on trailing context. */
export const CONDITIONAL = -2;

export const SKIPPED = -1;
/** In the log, a comment's code is this plus its rule. It is above every terminal. */
export const COMMENT = 0x100_0000;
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

interface State extends StateRules {
  /** The state of the full DFA. */
  readonly source: number;
  /** Keeps the states of trailing contexts apart, in which rule 0 means something else. */
  readonly family: string;
}

export function isSkipped({ kind }: Pick<RuleEntry, "kind">): boolean {
  return kind === "blank" || kind === "comment";
}

const automata = /* @__PURE__ */ new WeakMap<LexerTable, LexerAutomaton>();

export class LexerAutomaton {
  /** The traits that are read for each token. The others are in `table`. */
  readonly rules: readonly HotTraits[];
  readonly countedRules: readonly RuleId[];
  /** Replaced when it grows, which only `specialise` and `step` make it do. */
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
  readonly states: State[] = [{ matching: [], live: [], source: DEAD, family: "" }];
  readonly #stateByKey = new Map<string, number>();
  #everything: RuleSet | undefined;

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
    return this.#ifPlain(rule ?? this.rows[state + PLAIN_RULE]);
  }

  /** What a plain token is to the kernel. It also stops at a line end that indentation must see. */
  outcomeOf(rule: RuleId): number {
    if (rule < 0) return NOT_PLAIN;
    const { kind, terminal = NOT_PLAIN } = this.rules[rule];
    if (kind === "blank") return SKIPPED;
    if (kind === "comment") return -(COMMENT + rule);
    return kind === "token" && rule !== this.table.indentation?.newline ? terminal : NOT_PLAIN;
  }

  /** The next state, with its row filled. */
  step(state: LexerState, codePoint: number): LexerState {
    return this.#filled(this.#targetOf(state, codePoint));
  }

  #targetOf(state: LexerState, codePoint: number): LexerState {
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
    const next = codePoint < 0 ? EMPTY_STATE : this.#targetOf(state, codePoint);
    if (next !== DEAD) this.wideTarget = next;
    return next === DEAD || codePoint < 0 ? index : index + window.width;
  }

  /** The start state in which `active` begins at a state of the full DFA. */
  specialise(source: number, active: ReadonlySet<RuleId>, family = ""): LexerState {
    return this.#filled(this.#stateFor(source, active, family, true)) || EMPTY_STATE;
  }

  /** A start state is a copy that matches nothing, since an empty match never counts. */
  #stateFor(
    source: number,
    among: ReadonlySet<RuleId>,
    family: string,
    isStart = false,
  ): LexerState {
    const isDelimited = (rule: RuleId): unknown => this.rules[rule].delimited;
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
      state = this.stateAt(this.states.length);
      this.#stateByKey.set(key, state);
      if (this.#width * this.states.push({ matching, live, source, family }) > this.rows.length) {
        this.rows = doubled(this.rows);
      }
      this.rows[state + PLAIN_RULE] = UNFILLED;
    }
    return state;
  }

  #filled(state: LexerState): LexerState {
    if (this.rows[state + PLAIN_RULE] === UNFILLED) this.#fill(state);
    return state;
  }

  #fill(state: LexerState): void {
    const { matching, live, source, family } = this.states[this.numberOf(state)];
    const among = new Set(live);
    const runs = this.#transitions[source];
    const seen = new Map<number, LexerState>();
    const targets: number[] = [];
    for (let run = 0; run < runs.length; run += 2) {
      const onto = runs[run + 1];
      const target = seen.get(onto) ?? this.#stateFor(onto, among, family);
      const onward = this.#transitions[onto];
      const isFinal = onward.length === 2 && onward[1] === DEAD;
      seen.set(onto, target);
      for (let count = runs[run]; count > 0; count--) targets.push(isFinal ? -target | 0 : target);
    }
    const row = this.#classes.classOfColumn.map((each) => targets[each]);
    const [best = NO_RULE] = matching;
    const winner = this.rules[best]?.follow ? CONDITIONAL : best;
    const { rows } = this;
    rows.set(row, state);
    rows[state + WINNER] = winner;
    rows[state + PLAIN_RULE] = this.#ifPlain(winner);
    rows[state + OUTCOME] = this.outcomeOf(this.#ifPlain(winner));
    rows[state + GOES_ON] = Number(targets.some(Boolean));
    rows[state + LOOPS_ON_WIDE] = Number(row.slice(WIDE).every((target) => target === state));
    const loops = ALPHANUMERIC_SAMPLES.some((unit) => row[unit] === state);
    rows[state + INTERIOR] = Number(loops && winner === NO_RULE);
  }

  #ifPlain(rule: RuleId): RuleId {
    const { nesting, delimited, keepsText, isSize } = this.rules[rule] ?? {};
    return rule < 0 || nesting || delimited || keepsText || isSize ? UNDECIDED : rule;
  }
}

export function transitionsOf(automaton: LexerAutomaton, state: LexerState): Int32Array {
  return automaton.rows.subarray(state, automaton.stateAt(automaton.numberOf(state) + 1) - HEADER);
}
