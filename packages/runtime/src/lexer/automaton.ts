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
 */

import type { LexerTable, RuleEntry } from "../tables/format.ts";
import { checkTables } from "../tables/integrity.ts";
import { unpack } from "../tables/packing.ts";
import { WIDE } from "../text/code-points.ts";
import type { TextWindow } from "../text/window.ts";
import { CharacterClasses } from "./character-classes.ts";

export const DEAD = 0;

/** The cells before a row's transitions. */
const HEADER = 5;
/** The rule that wins if the token ends here, or `NO_RULE` or `CONDITIONAL`. */
export const WINNER = -1;
/** For the parser's loop: the winner's terminal, or `SKIPPED`, or `NOT_PLAIN`. */
export const OUTCOME = -2;
/** 1 if the state has a transition. */
export const GOES_ON = -3;
/** 1 if the state loops on everything but ASCII, as it does inside most strings and comments. */
const LOOPS_ON_WIDE = -4;
/** 1 if the state loops on a letter or a digit and matches nothing: a delimiter is still to come. */
export const INTERIOR = -5;

const ALPHANUMERIC_SAMPLES = [0x30, 0x41, 0x61];

export const NO_RULE = -1;
/** The winner depends on trailing context. */
export const CONDITIONAL = -2;

export const SKIPPED = -1;
/** No match, or one that takes more than a shift. No rule yields terminal 0, so the value is free. */
export const NOT_PLAIN = 0;

/** Active rules, ready for matching. */
export interface RuleSet {
  /** The start states within a line and at its beginning. */
  readonly start: number;
  readonly lineStart: number;
}

/** What a state stands for. */
export interface StateRules {
  /** The active rules that match here, best first. */
  readonly matching: readonly number[];
  /** The active rules that match here or further on. */
  readonly live: readonly number[];
}

const automata = /* @__PURE__ */ new WeakMap<LexerTable, LexerAutomaton>();

export class LexerAutomaton {
  readonly rules: readonly RuleEntry[];
  /** Replaced when it grows, which only `ruleSet` and `followStart` make it do. */
  rows: Int32Array;
  /** A start state that matches nothing. */
  readonly barren = HEADER;
  /** The state in which `run` last stopped. */
  stoppedIn = 0;
  private readonly classes: CharacterClasses;
  private readonly width: number;
  private readonly transitions: number[][];
  readonly accepts: number[][];
  private readonly reachable: number[][];
  private readonly states: StateRules[] = [{ matching: [], live: [] }];
  private readonly stateByKey = new Map<string, number>();
  private readonly followStarts: number[] = [];
  private everything: RuleSet | undefined = undefined;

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
    // Records of one shape are much quicker to read.
    this.rules = table.rules.map(
      ({ name, kind, terminal, follow, nesting, keepsText, verbatim, rivals, message }) => ({
        name,
        kind,
        terminal,
        follow,
        nesting,
        keepsText,
        verbatim,
        rivals,
        message,
      }),
    );
    this.classes = new CharacterClasses(table.classes);
    this.transitions = unpack(table.transitions);
    this.accepts = unpack(table.accepts);
    this.reachable = unpack(table.reachable);
    this.width = HEADER + this.classes.classOfColumn.length;
    this.rows = new Int32Array(64 * this.width);
    this.rows[this.barren + WINNER] = NO_RULE;
  }

  get stateCount(): number {
    return this.states.length;
  }

  /** Activates `rules` and their rivals. */
  ruleSet(rules: Iterable<number>): RuleSet {
    const active = new Set<number>();
    for (const rule of rules) {
      active.add(rule);
      for (const rival of this.rules[rule].rivals ?? []) active.add(rival);
    }
    const { start, lineStart } = this.table;
    return { start: this.specialise(start, active), lineStart: this.specialise(lineStart, active) };
  }

  /** The rules that may name what stands at an error. Verbatim text would claim nearly anything. */
  namingRules(): RuleSet {
    const { rules } = this;
    this.everything ??= this.ruleSet([...rules.keys()].filter((rule) => !rules[rule].verbatim));
    return this.everything;
  }

  /** The start state of a rule's trailing context. */
  followStart(rule: number): number {
    const source = this.rules[rule].follow?.start ?? DEAD;
    this.followStarts[rule] ??= this.specialise(source, new Set([0]), "follow");
    return this.followStarts[rule];
  }

  rulesOf(state: number): StateRules {
    return this.states[(state - HEADER) / this.width];
  }

  step(state: number, codePoint: number): number {
    const column = codePoint < WIDE ? codePoint : this.classes.wideColumn(codePoint);
    return Math.abs(this.rows[state + column]);
  }

  /**
   * Follows transitions from `index` as far as they go, but not past `limit`. Returns the index at
   * which it stopped and sets `stoppedIn`. It keeps no note of earlier matches: most tokens end
   * where the DFA stops, and `LongestMatch` starts over for the others.
   */
  run(window: TextWindow, state: number, index: number, limit: number): number {
    const { rows } = this;
    const { units } = window;
    while (index < limit) {
      let unit = units[index];
      if (unit >= WIDE) {
        const after = this.stepWide(window, state, index, limit);
        state = this.stoppedIn;
        if (after === index) break;
        index = after;
        continue;
      }
      const next = rows[state + unit];
      if (next <= DEAD) {
        if (next === DEAD) break;
        this.stoppedIn = -next;
        return index + 1;
      }
      index++;
      // While the state loops, no load waits for the one before, so the processor overlaps them.
      if (next === state) {
        for (; index < limit; index++) {
          unit = units[index];
          if (unit >= WIDE || rows[state + unit] !== state) break;
        }
      }
      state = next;
    }
    this.stoppedIn = state;
    return index;
  }

  /** `run` for a character that is not ASCII, or for a run of them that keeps the state. */
  stepWide(window: TextWindow, state: number, index: number, limit: number): number {
    this.stoppedIn = state;
    const after = this.rows[state + LOOPS_ON_WIDE] === 1 ? window.skipWide(index, limit) : index;
    if (after > index) return after;
    const codePoint = window.wideAt(index);
    const next = codePoint < 0 ? this.barren : this.step(state, codePoint);
    if (next !== DEAD) this.stoppedIn = next;
    return next === DEAD || codePoint < 0 ? index : index + window.width;
  }

  /** Adds the states that `active` reaches from a state of the full DFA, and returns the first. */
  private specialise(start: number, active: ReadonlySet<number>, family = ""): number {
    const seen = new Map<number, number>();
    const unfilled: [source: number, state: number][] = [];
    const stateFor = (source: number, isStart: boolean): number => {
      const live = this.reachable[source].filter((rule) => active.has(rule));
      if (live.length === 0) return DEAD;
      const key = `${family} ${isStart} ${source} ${live}`;
      let state = this.stateByKey.get(key);
      if (state === undefined) {
        // A start state is a copy that matches nothing, since an empty match never counts.
        const matching = isStart ? [] : this.accepts[source].filter((rule) => active.has(rule));
        state = this.addState({ matching, live });
        this.stateByKey.set(key, state);
        unfilled.push([source, state]);
      }
      return state;
    };
    const first = stateFor(start, true);
    const { classOfColumn } = this.classes;
    const targets: number[] = [];
    for (const [source, state] of unfilled) {
      const runs = this.transitions[source];
      for (let run = 0, next = 0; run < runs.length; run += 2) {
        const target = seen.get(runs[run + 1]) ?? stateFor(runs[run + 1], false);
        seen.set(runs[run + 1], target);
        if (target !== DEAD) this.rows[state + GOES_ON] = 1;
        const onward = this.transitions[runs[run + 1]];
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
    return first === DEAD ? this.barren : first;
  }

  private addState(rules: StateRules): number {
    const state = HEADER + this.width * this.states.length;
    if (this.width * this.states.push(rules) > this.rows.length) {
      const rows = new Int32Array(2 * this.rows.length);
      rows.set(this.rows);
      this.rows = rows;
    }
    const [best = NO_RULE] = rules.matching;
    const winner = best !== NO_RULE && this.rules[best].follow ? CONDITIONAL : best;
    this.rows[state + WINNER] = winner;
    this.rows[state + OUTCOME] = winner < 0 ? NOT_PLAIN : this.outcomeOf(winner);
    return state;
  }

  private outcomeOf(rule: number): number {
    const { kind, terminal = NOT_PLAIN, nesting, keepsText } = this.rules[rule];
    const layout = this.table.indentation;
    const shapesLines =
      layout && [layout.newline, ...layout.openers, ...layout.closers].includes(rule);
    if (nesting || keepsText || shapesLines) return NOT_PLAIN;
    return kind === "blank" ? SKIPPED : kind === "token" ? terminal : NOT_PLAIN;
  }
}
