/**
 * Changes to the characters of a string, a comment or another delimited token that make it match.
 * They are read off the DFA, so they need no knowledge of a grammar's quotes or escapes.
 */

import { DEAD, GOES_ON, INTERIOR, type LexerAutomaton, type RuleSet } from "../lexer/automaton.ts";
import type { Lexer } from "../lexer/lexer.ts";
import type { Index, LexerState, RuleId } from "../tables/ids.ts";
import { isLineEnd, SPACE } from "../text/code-points.ts";
import { INCOMPLETE } from "../text/window.ts";

/** Thrown through a policy when it looks past the input that has arrived. It is run again later. */
export class InputNeeded extends Error {}

/** Puts `text` in place of the units from `start` to `end`. One of the two is empty. */
export interface CharacterEdit {
  readonly start: Index;
  readonly end: Index;
  readonly text: string;
}

/** Text from the editor's `start` to `end` that matches each of `rules` once it is edited. */
export interface EditedToken {
  readonly end: Index;
  readonly rules: readonly RuleId[];
  readonly edits: readonly CharacterEdit[];
}

/** The DFA's state before the character at `index`. */
interface Point {
  readonly index: Index;
  readonly state: LexerState;
}

const MOST_DELETED = 64;
const MOST_CLOSINGS = 512;
const LONGEST_DELIMITER = 8;

const LETTER = 0x61;
const PUNCTUATION = "\"'`!#$%&()*+,-./:;<=>?@[\\]^{|}~";
/** What a closing delimiter may be made of, the most likely first. */
const CLOSING_CHARACTERS = /* @__PURE__ */ PUNCTUATION.concat(" \n");

/** Proposes edits to the token that begins at one index. */
export class TokenEditor {
  /** The units read so far, for the caller's budget. */
  unitsRead = 0;
  private readonly automaton: LexerAutomaton;
  private readonly startState: LexerState;
  /** Where the DFA goes on the text as it stands, from its first character on. */
  private readonly trail: Point[];

  /** It reads at most `longest` units. Unless `isProvisional`, it may throw `InputNeeded`. */
  constructor(
    private readonly lexer: Lexer,
    rules: RuleSet,
    readonly start: Index,
    private readonly longest: number,
    private readonly isProvisional: boolean,
  ) {
    this.automaton = lexer.automaton;
    this.startState = lexer.startState(rules, start);
    this.trail = this.follow({ index: start, state: this.startState }).slice(1);
  }

  /** Whether the text begins a delimited token and does not finish it. */
  get isBroken(): boolean {
    const last = this.trail.at(-1);
    return last !== undefined && !this.matches(last.state) && !!this.lastInterior(this.trail);
  }

  /**
   * The token without the characters that cannot stand in it. Each is the one by which the DFA last
   * left the token's interior: the backslash of a bad escape, or else the offending character itself.
   */
  withoutBadCharacters(): EditedToken | undefined {
    const edits: CharacterEdit[] = [];
    for (let { trail } = this; trail.length > 0 && edits.length < MOST_DELETED; ) {
      const { index, state } = trail[trail.length - 1];
      if (this.matches(state))
        return edits.length > 0 ? this.edited(index, state, edits) : undefined;
      const exit = this.lastInterior(trail);
      if (!exit || this.read(index) < 0) break;
      this.read(exit.index);
      const end = exit.index + this.lexer.window.width;
      edits.push({ start: exit.index, end, text: "" });
      trail = this.follow({ index: end, state: exit.state });
    }
    return undefined;
  }

  /**
   * The token closed early by a delimiter, at each place in turn. Those that lack the least come
   * first; then those on earlier lines, those that take in no closing bracket or final
   * separator of the text around them, and the longer ones.
   */
  closings(): EditedToken[] {
    const { trail } = this;
    if (!this.lastInterior(trail)) return [];
    const { units } = this.lexer.window;
    const delimiters = new Map<number, Delimiter | undefined>();
    const ranked: { token: EditedToken; rank: number[] }[] = [];
    let [line, open, unopened] = [0, 0, 0];
    for (const { index, state } of trail) {
      const passed = String.fromCharCode(units[index - 1]);
      if (isLineEnd(units[index - 1])) line++;
      else if ("([{".includes(passed)) open++;
      else if (")]}".includes(passed)) open > 0 ? open-- : unopened++;
      if (!delimiters.has(state)) delimiters.set(state, this.closingDelimiter(state));
      const delimiter = delimiters.get(state);
      const isPlausible =
        line === 0 || index === trail[trail.length - 1].index || isLineEnd(units[index]);
      if (!delimiter?.text || !isPlausible) continue;
      const { text } = delimiter;
      const token = this.edited(index, delimiter.state, [{ start: index, end: index, text }]);
      ranked.push({
        token,
        rank: [text.length, line, unopened, Number(/[\s,;]/.test(passed)), -index],
      });
    }
    ranked.sort((a, b) => a.rank.reduce((order, key, at) => order || key - b.rank[at], 0));
    return ranked.slice(0, MOST_CLOSINGS).map(({ token }) => token);
  }

  /** The token with a quote put before it, for each quote that some rule begins with. */
  *openings(): Generator<EditedToken> {
    for (const text of PUNCTUATION) yield* this.inserting(text, this.start, this.startState);
  }

  /** The token with its character before `index` doubled, as `""a"""` needs. */
  *doubling(index: Index): Generator<EditedToken> {
    const point = this.trail.find((each) => each.index === index);
    const text = String.fromCharCode(this.lexer.window.units[index - 1]);
    if (point && PUNCTUATION.includes(text)) yield* this.inserting(text, index, point.state);
  }

  private *inserting(text: string, index: Index, before: LexerState): Generator<EditedToken> {
    const state = this.automaton.step(before, text.charCodeAt(0));
    if (state === DEAD) return;
    const trail = this.follow({ index, state });
    const last = trail.findLast((point) => point.index > index && this.matches(point.state));
    // A comment that ends with its line has no closing delimiter to show that it lost its opening.
    if (last && this.automaton.step(last.state, SPACE) !== last.state) {
      yield this.edited(last.index, last.state, [{ start: index, end: index, text }]);
    }
  }

  private edited(end: Index, state: LexerState, edits: readonly CharacterEdit[]): EditedToken {
    return { end, rules: this.automaton.rulesOf(state).matching, edits };
  }

  /** The shortest text that takes `state` to a match, by breadth-first search. */
  private closingDelimiter(state: LexerState): Delimiter | undefined {
    const texts = new Map([[state, ""]]);
    for (const [reached, text] of texts) {
      if (this.matches(reached)) return { state: reached, text };
      if (text.length === LONGEST_DELIMITER) break;
      for (const character of CLOSING_CHARACTERS) {
        const next = this.automaton.step(reached, character.charCodeAt(0));
        if (next !== DEAD && !texts.has(next)) texts.set(next, text + character);
      }
    }
    return undefined;
  }

  private follow(first: Point): Point[] {
    const { automaton } = this;
    const trail = [first];
    for (let { index, state } = first; automaton.rows[state + GOES_ON] === 1; ) {
      const codePoint = this.read(index);
      state = codePoint < 0 ? DEAD : automaton.step(state, codePoint);
      if (state === DEAD) break;
      index += this.lexer.window.width;
      trail.push({ index, state });
    }
    this.unitsRead += trail.length;
    return trail;
  }

  /** The code point at `index`, or a negative number where there is none to read. */
  private read(index: Index): number {
    const { window } = this.lexer;
    if (index - this.start > this.longest || (index === window.limit && window.ended)) return -1;
    const codePoint = index < window.limit ? window.codePointAt(index) : INCOMPLETE;
    if (codePoint === INCOMPLETE && !this.isProvisional) throw new InputNeeded();
    return codePoint;
  }

  private matches(state: LexerState): boolean {
    return this.automaton.rulesOf(state).matching.length > 0;
  }

  /** The last point inside the delimiters. That may be the very end of an opening one. */
  private lastInterior(trail: readonly Point[]): Point | undefined {
    const { automaton } = this;
    const isInterior = (state: LexerState): boolean =>
      state !== DEAD && automaton.rows[state + INTERIOR] === 1;
    const last = trail.at(-1);
    const opens =
      last && !this.matches(last.state) && isInterior(automaton.step(last.state, LETTER));
    return trail.findLast(({ state }) => isInterior(state)) ?? (opens ? last : undefined);
  }
}

interface Delimiter {
  readonly text: string;
  readonly state: LexerState;
}
