/** Which texts the lexer reads as which terminals, and texts for the tokens that a tree does not keep. */

import {
  type ActionTable,
  Choices,
  type Count,
  closingText,
  DEAD,
  isSkipped,
  type RuleSet,
  type Stack,
  unpack,
} from "@shiftwork/runtime";

/** A token without a text is worth any detour, but one from the original input can still be used. */
const NO_TEXT_COST = 1000;

/** A token that is written out is safer than one that a line end implies. */
const IMPLIED_COST = 2;

/** The characters to make texts of, the plainest first. */
const PLAIN = " \nabcdefghijklmnopqrstuvwxyz0123456789";

export class Spelling {
  /** The terminals of `indentation`, or -1. */
  readonly newline: number;
  readonly indent: number;
  readonly dedent: number;
  /** Whether the spec has no blank or comment to put between two tokens. */
  readonly #isDense: boolean;
  /** A token's text may then be several matches, which only a parse can check. */
  readonly #keepsText: boolean;
  readonly #hasOpenings: boolean;
  readonly #counts = new Map<number, Count>();
  readonly #competitors = new Map<number, RuleSet>();
  readonly #texts = new Map<number, string | undefined>();
  /** 1 for a terminal that opens a bracket, and -1 for one that closes it. */
  readonly #brackets = new Map<number, number>();
  #comments: RuleSet | undefined = undefined;
  #separators: string[] | undefined = undefined;

  constructor(private readonly table: ActionTable) {
    const { rules, indentation } = table.tables.lexer;
    const terminalOf = (rule = -1): number => rules[rule]?.terminal ?? -1;
    this.newline = terminalOf(indentation?.newline);
    this.indent = terminalOf(indentation?.indent);
    this.dedent = terminalOf(indentation?.dedent);
    for (const rule of indentation?.openers ?? []) this.#brackets.set(terminalOf(rule), 1);
    for (const rule of indentation?.closers ?? []) this.#brackets.set(terminalOf(rule), -1);
    this.#isDense = !rules.some(isSkipped);
    this.#keepsText = rules.some((rule) => rule.keepsText);
    this.#hasOpenings = rules.some(({ nesting, delimited }) => nesting || delimited);
    for (const { counted, terminal = -1 } of rules)
      if (counted) this.#counts.set(terminal, counted);
  }

  /** What it costs to add the terminal to a text. Layout is free. */
  costOf(terminal: number): number {
    if ([this.newline, this.indent, this.dedent].includes(terminal)) return 0;
    const { text, sample, implied } = this.table.tables.terminals[terminal];
    if (implied) return IMPLIED_COST;
    return (text ?? sample) === undefined && !this.countOf(terminal) ? NO_TEXT_COST : 1;
  }

  /** Whether `text` can be that terminal where `state` shifts it. Its context is checked later. */
  matches(state: number, terminal: number, text: string): boolean {
    const { text: fixed, implied } = this.table.tables.terminals[terminal];
    if (text === fixed || this.#keepsText || this.countOf(terminal)) return true;
    if (implied) return text === "";
    if (text === "") return [this.newline, this.indent, this.dedent].includes(terminal);
    const { start, lineStart } = this.#competitorsIn(state);
    return [start, lineStart].some((from) => this.#gives(this.#readOut(from, text), terminal));
  }

  /** Whether a rule matches all of `text`, whatever other rules do. */
  isMatchOf(rule: number, text: string): boolean {
    const { lineStart } = this.table.automaton.ruleSet([rule]);
    return this.#matching(this.#run(lineStart, text)).includes(rule);
  }

  /** For a counted terminal, what gives its size. */
  countOf(terminal: number): Count | undefined {
    return this.#counts.get(terminal);
  }

  /** Whether `state` would shift the beginning of `text` after a line end. Nothing is implied then. */
  continues(state: number, text: string | undefined): boolean {
    if (!text) return false;
    const { table } = this;
    let current = table.rowRules(state).start;
    let longest: number | undefined;
    for (const character of text) {
      current = this.#run(current, character);
      if (current === DEAD) break;
      longest = this.#matching(current)[0] ?? longest;
    }
    const terminal = table.automaton.rules[longest ?? -1]?.terminal;
    if (terminal === undefined) return false;
    const choice = Choices.of(table).at(state, terminal);
    return (choice?.afterLineEnd ?? [table.cells[state + terminal]]).some((action) => action > 0);
  }

  /** A text for a token that the tree does not keep, if the terminal has any. */
  textOf(state: number, terminal: number): string | undefined {
    const { text, sample } = this.table.tables.terminals[terminal];
    if (text !== undefined) return text;
    if (terminal === this.indent || terminal === this.dedent || this.countOf(terminal)) return "";
    const key = state + terminal;
    if (!this.#texts.has(key)) {
      const usual = this.#keepsText ? [sample] : [" ", "\n", sample];
      this.#texts.set(
        key,
        usual.find((each) => each && this.matches(state, terminal, each)) ??
          this.#shortest(this.#competitorsIn(state), (end) => this.#gives(end, terminal)),
      );
    }
    return this.#texts.get(key);
  }

  /** Whether the lexer is sure to read on from `text` into `next`, with nothing to keep them apart. */
  runsOn(state: number, text: string, next: string): boolean {
    if (!this.#isDense || this.#keepsText || text === "") return false;
    const { automaton } = this.table;
    let current = this.#run(this.#competitorsIn(state).start, text);
    for (const character of next) {
      current = this.#run(current, character);
      if (this.#matching(current).some((rule) => !automaton.rules[rule].follow)) return true;
    }
    return false;
  }

  /** Whether all of `text` is one blank, for a parser with that stack. */
  isBlank(stack: Stack, text: string): boolean {
    const isIn = ({ start }: RuleSet): boolean =>
      this.#isSkipped(this.#matching(this.#run(start, text))[0]);
    // The exact rules take longer to find, and can only be fewer.
    const { state } = stack;
    const seemsSo = isIn(this.table.rowRules(state));
    return seemsSo && !this.table.rowRules(state).isUnsafe ? true : isIn(stack.exactRules());
  }

  /** Whether the lexer skips that comment, for a parser with that stack. */
  skipsComment(stack: Stack, comment: string): boolean {
    const { start, lineStart } = stack.exactRules();
    return [start, lineStart].some((state) =>
      this.#matching(this.#readOut(state, comment)).some((rule) => this.#isSkipped(rule)),
    );
  }

  /** Whether a comment would take in what follows it on its line. */
  endsLine(comment: string): boolean {
    const { automaton } = this.table;
    this.#comments ??= automaton.ruleSet(
      automaton.rules.flatMap(({ kind }, rule) => (kind === "comment" ? [rule] : [])),
    );
    return this.#matching(this.#run(this.#comments.lineStart, `${comment} x`)).length > 0;
  }

  /** The number of open `brackets` of `indentation`, after one more token. */
  depthAfter(depth: number, terminal: number): number {
    return Math.max(0, depth + (this.#brackets.get(terminal) ?? 0));
  }

  /** Texts that may keep two tokens apart, the plainest first. */
  get separators(): readonly string[] {
    const { automaton } = this.table;
    this.#separators ??= automaton.rules.flatMap(({ nesting, delimited }, rule) => {
      if (!this.#isSkipped(rule)) return [];
      const text = nesting
        ? nesting.open + nesting.close
        : this.#shortest(automaton.ruleSet([rule]), (end) => this.#matching(end).includes(rule));
      if (text === undefined) return [];
      const whole = delimited ? text + closingText(delimited, text) : text;
      return [whole, `${whole}\n`];
    });
    return [" ", "\n", "\t", ...this.#separators];
  }

  #isSkipped(rule: number | undefined): boolean {
    return rule !== undefined && isSkipped(this.table.automaton.rules[rule]);
  }

  /** The token rules that are active, whatever came before, when a token is shifted in `state`. */
  #competitorsIn(state: number): RuleSet {
    let ruleSet = this.#competitors.get(state);
    if (!ruleSet) {
      const { tables, automaton } = this.table;
      const isShifted = (terminal: number): boolean =>
        Choices.of(this.table)
          .actions(state, terminal)
          .some((action) => action > 0);
      const active = tables.lexer.rules.flatMap(({ kind, activeWith }, rule) =>
        kind === "token" && (activeWith?.some(isShifted) ?? true) ? [rule] : [],
      );
      ruleSet = automaton.ruleSet(active);
      this.#competitors.set(state, ruleSet);
    }
    return ruleSet;
  }

  #run(start: number, text: string): number {
    let state = start;
    for (let index = 0; index < text.length && state !== DEAD; index++) {
      const codePoint = text.codePointAt(index) as number;
      if (codePoint > 0xffff) index++;
      state = this.table.automaton.step(state, codePoint);
    }
    return state;
  }

  /** The state after `text`; or after its opening, if that is a nested or a delimited rule's. */
  #readOut(start: number, text: string): number {
    if (!this.#hasOpenings) return this.#run(start, text);
    const { rules } = this.table.automaton;
    let state = start;
    let opening = DEAD;
    for (const character of text) {
      state = this.#run(state, character);
      if (state === DEAD) break;
      const { nesting, delimited } = rules[this.#matching(state)[0]] ?? {};
      if (nesting || delimited) opening = state;
    }
    return opening !== DEAD && this.#matching(state).length === 0 ? opening : state;
  }

  #matching(state: number): readonly number[] {
    return state === DEAD ? [] : this.table.automaton.rulesOf(state).matching;
  }

  /** A rule with trailing context may yet lose, so it keeps no other from winning. */
  #gives(state: number, terminal: number): boolean {
    for (const rule of this.#matching(state)) {
      const entry = this.table.automaton.rules[rule];
      if (entry.kind === "token" && entry.terminal === terminal) return true;
      if (!entry.follow) return false;
    }
    return false;
  }

  /** Breadth first through the lexer's automaton, by one character of each range. */
  #shortest(
    { start, lineStart }: RuleSet,
    isWanted: (state: number) => boolean,
  ): string | undefined {
    const [lengths] = unpack(this.table.tables.lexer.classes);
    const alphabet = [...PLAIN];
    lengths.reduce((first, length) => {
      alphabet.push(String.fromCodePoint(first));
      return first + length;
    }, 0);
    const texts = new Map<number, string>().set(start, "").set(lineStart, "");
    for (const [state, text] of texts) {
      if (isWanted(state)) return text;
      for (const character of alphabet) {
        const target = this.#run(state, character);
        if (target !== DEAD && !texts.has(target)) texts.set(target, text + character);
      }
    }
    return undefined;
  }
}
