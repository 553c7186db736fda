/** A machine's memory, with the rows of a parser in it too. */

import { COMMENT, DEAD, isSkipped, SKIPPED, transitionsOf } from "../lexer/automaton.ts";
import {
  ACCEPT,
  type ActionTable,
  ERROR,
  flipReduction,
  LEXER_LINE_START,
  LEXER_START,
  NO_TERMINAL,
} from "../lr/action-table.ts";
import { Choices, type ImpliedTerminal, isGeneral } from "../lr/choices.ts";
import { END_TERMINAL } from "../tables/format.ts";
import type { LexerState, LrState, RuleId, SymbolId, TerminalId } from "../tables/ids.ts";
import { SPACE, WIDE } from "../text/code-points.ts";
import { Image } from "./image.ts";
import { LINE_IS_EMPTY, type LineTerminals, ONE_BRACKET, ONE_LEVEL } from "./line-code.ts";
import * as map from "./memory-map.ts";

/** Room for the records of conditions. Any further ones share an empty record, and so are left. */
const MOST_CONDITIONS = 4096;

/** By production, whether an observer needs to see it. Undefined if there is no observer. */
export type Logged = readonly boolean[] | undefined;

/** Whether a cell has room for the offset of each record, and for the length of each production. */
function fitsInCells({ tables: { productions } }: ActionTable): boolean {
  const size = map.RECORD_SIZE * (productions.length + MOST_CONDITIONS + 1);
  const fits = ([, length]: (typeof productions)[number]): boolean =>
    map.SLOT * (length - 1) <= map.FREED_MASK;
  return size < 2 ** (31 - map.RECORD_SHIFT) && productions.every(fits);
}

export class ParserImage extends Image {
  // What the code must allow for.
  readonly logs: boolean;
  readonly isAnchored: boolean;
  readonly isGeneral: boolean;
  /** The implied token, if there is just one, and no indentation. The engine supplies any others. */
  readonly implied: ImpliedTerminal | undefined;
  readonly hasEmptyProductions: boolean;
  readonly lines: LineTerminals | undefined;

  /** The address of a cell for each terminal: what it adds to `lines`, or 1 if it implies a token. */
  readonly byTerminal = map.TABLES;
  /** The addresses of the records, and of the parser's rows. */
  readonly records: number;
  readonly #rows: number;
  readonly #rowSize: number;
  readonly #choices: Choices;
  readonly #conditions = new Map<string, number>();

  constructor(
    readonly table: ActionTable,
    private readonly logged: Logged,
  ) {
    const { terminals, nonTerminals, productions, lexer } = table.tables;
    if (!fitsInCells(table)) throw new RangeError("the grammar is too large to be compiled");
    const records = map.TABLES + map.WORD * terminals.length;
    const rows = records + map.RECORD_SIZE * (productions.length + MOST_CONDITIONS + 1);
    const rowSize = map.CELLS + map.WORD * (terminals.length + nonTerminals.length);
    const end = rows + rowSize * table.entrySymbols.length;
    super(table.automaton, end + (-end & 63));
    this.records = records;
    this.#rows = rows;
    this.#rowSize = rowSize;
    this.#choices = Choices.of(table);
    this.logs = logged !== undefined;
    this.isAnchored = lexer.start !== lexer.lineStart;
    this.isGeneral = isGeneral(table.tables);
    const [implied, another] = this.#choices.implied;
    this.implied = another || lexer.indentation ? undefined : implied;
    for (const terminal of this.implied?.before ?? [])
      this.words[this.byTerminal / map.WORD + terminal] = 1;
    this.hasEmptyProductions = productions.some(([, length]) => length === 0);
    productions.forEach(([nonTerminal], production) => {
      const size = logged?.[production] ? map.EVENT_SIZE : 0;
      const record = [
        this.offsetOf(terminals.length + nonTerminal),
        flipReduction(production),
        size,
      ];
      this.words.set(record, (records + map.RECORD_SIZE * production) / map.WORD);
    });
    this.lines = this.#fillLineChanges();
  }

  rowOf(state: LrState): number {
    return this.#rows + this.#rowSize * this.table.numberOf(state);
  }

  stateOf(row: number): LrState {
    return this.table.stateAt(((row - this.#rows) / this.#rowSize) | 0);
  }

  /** The offset in a row of a symbol's cell. */
  offsetOf(symbol: SymbolId): number {
    return map.CELLS + map.WORD * symbol;
  }

  wordAt(address: number): number {
    return this.words[address >> 2];
  }

  lineChangeOf(terminal: TerminalId): number {
    return this.wordAt(this.byTerminal + map.WORD * terminal);
  }

  /** Fills the row at an address. Returns false if there was nothing to do. */
  fillParserRow(row: number): boolean {
    const isEmpty = this.wordAt(row + map.PARSER_ROW_IS_FILLED) === 0;
    if (isEmpty) this.#fill(row);
    return isEmpty;
  }

  #fill(row: number): void {
    const { table } = this;
    const { cells, tables } = table;
    const state = this.stateOf(row);
    const write = (offset: number, value: number): void => {
      this.words[(row + offset) / map.WORD] = value;
    };
    const reduction = cells[state + NO_TERMINAL];
    if (reduction === ERROR) {
      table.rowRules(state);
      write(map.LEXER_START, this.lexerRowOf(cells[state + LEXER_START]));
      write(map.LEXER_LINE_START, this.lexerRowOf(cells[state + LEXER_LINE_START]));
    }
    const starts = [LEXER_START, LEXER_LINE_START].map((cell) => cells[state + cell]);
    write(map.LONE_BLANK, starts.every((start) => this.#skipsSpace(start, starts[0])) ? SPACE : -1);
    write(map.DEFAULT_REDUCTION, this.#cellOf(state, reduction));
    const symbols = tables.terminals.length + tables.nonTerminals.length;
    for (let symbol = END_TERMINAL + 1; symbol < symbols; symbol++) {
      const action = cells[state + symbol];
      if (action === ERROR) continue;
      const cell = action === ACCEPT ? this.#choiceOf(state, symbol) : this.#cellOf(state, action);
      write(this.offsetOf(symbol), cell);
    }
    write(map.PARSER_ROW_IS_FILLED, 1);
  }

  protected endingOf(rule: RuleId): number {
    const { kind, terminal = END_TERMINAL } = this.automaton.rules[rule];
    const skipped = (code: number): number => (map.WORD * code) | map.IS_SKIPPED;
    if (rule === this.automaton.table.indentation?.newline) return skipped(map.LINE_END);
    if (kind === "blank") return skipped(map.BLANK);
    if (kind === "comment") return skipped(this.logs ? COMMENT + rule : map.BLANK);
    return kind === "token" ? map.WORD * terminal : 0;
  }

  /** Whether a space from `start` is a blank whose rest, if any, is one from `after` too. */
  #skipsSpace(start: LexerState, after: LexerState): boolean {
    const { automaton } = this;
    const blank = automaton.step(start, SPACE);
    if (blank === DEAD || automaton.outcomeOf(automaton.plainRuleOf(blank)) !== SKIPPED)
      return false;
    const [own, others] = [blank, after].map((state) => transitionsOf(automaton, state));
    return own.every(
      (next, column) => next === DEAD || (next === blank && others[column] === blank),
    );
  }

  #cellOf(state: LrState, action: number): number {
    if (action === ERROR || action === ACCEPT) return 0;
    if (action > 0) return this.rowOf(this.#afterRenaming(state, action));
    const production = flipReduction(action);
    const length = this.table.productions[2 * production];
    const freed = length === 0 ? map.IS_EMPTY : map.SLOT * (length - 1);
    return this.#withRecord(production, freed);
  }

  /** A symbol that would at once be reduced on its own, unseen, leads straight to where that ends. */
  #afterRenaming(state: LrState, target: LrState): LrState {
    const { cells, productions } = this.table;
    for (;;) {
      const reduction = cells[target + NO_TERMINAL];
      const production = flipReduction(reduction);
      const isRenaming = reduction !== ERROR && productions[2 * production] === 1;
      if (!isRenaming || this.logged?.[production]) return target;
      target = cells[state + productions[2 * production + 1]];
    }
  }

  /** The code follows a choice wherever a line end, or the lack of one, leaves just one action. */
  #choiceOf(state: LrState, terminal: TerminalId): number {
    const { onSameLine = [], afterLineEnd = [] } = this.#choices.at(state, terminal) ?? {};
    const cells = [onSameLine, afterLineEnd].map((actions) =>
      actions.length === 1 ? this.#cellOf(state, actions[0]) : 0,
    );
    if (cells[0] === cells[1] && cells[0] !== 0) return cells[0];
    const index = this.#conditions.get(`${cells}`) ?? this.#conditions.size;
    const record = this.table.tables.productions.length + index;
    if (index < MOST_CONDITIONS) {
      this.#conditions.set(`${cells}`, index);
      this.words.set(cells, (this.records + map.RECORD_SIZE * record) / map.WORD);
    }
    return this.#withRecord(record, map.IS_CONDITIONAL);
  }

  #withRecord(index: number, rest: number): number {
    return map.HAS_RECORD | ((map.RECORD_SIZE * index) << map.RECORD_SHIFT) | rest;
  }

  #fillLineChanges(): LineTerminals | undefined {
    const { indentation, rules } = this.automaton.table;
    if (!indentation) return undefined;
    const { automaton } = this;
    const skipped = [...rules.keys()].filter((rule) => isSkipped(rules[rule]));
    const { start, lineStart } = automaton.ruleSet([...skipped, indentation.newline]);
    for (let unit = 0; unit < WIDE; unit++) {
      const begins =
        automaton.step(start, unit) !== DEAD || automaton.step(lineStart, unit) !== DEAD;
      this.bytes[map.BEGINS_SKIPPED + unit] = Number(begins);
    }
    this.bytes.fill(1, map.BEGINS_SKIPPED + WIDE, map.BEGINS_SKIPPED + map.SENTINEL);
    const change = (rule: RuleId, amount: number): TerminalId => {
      const { terminal = END_TERMINAL } = rules[rule];
      this.words[this.byTerminal / map.WORD + terminal] = amount;
      return terminal;
    };
    for (const rule of indentation.closers) change(rule, -ONE_BRACKET);
    for (const rule of indentation.openers) change(rule, ONE_BRACKET);
    return {
      newline: change(indentation.newline, LINE_IS_EMPTY),
      indent: change(indentation.indent, LINE_IS_EMPTY + ONE_LEVEL),
      dedent: change(indentation.dedent, LINE_IS_EMPTY - ONE_LEVEL),
      tabSize: indentation.tabSize,
    };
  }
}
