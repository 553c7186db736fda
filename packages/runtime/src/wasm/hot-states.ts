/**
 * Gives the hottest states code of their own: the interpreter's steps, with the state as a constant.
 *
 * Where the interpreter would read a cell and go on with its value, this code compares the cell with
 * its likely values, and jumps. The processor predicts each such branch on its own, and runs on
 * without waiting for the load. Any other value goes to the interpreter, so a profile that is wrong
 * costs only time.
 */

import { SPACE } from "../text/code-points.ts";
import type { BasicBlock } from "./dispatch.ts";
import {
  type Code,
  eq,
  increase,
  jump,
  jumpIf,
  Label,
  load,
  loadByte,
  set,
  shr,
  when,
} from "./instructions.ts";
import type { Interpreter } from "./interpreter.ts";
import * as map from "./memory-map.ts";
import type { ParserCode } from "./parser-code.ts";
import {
  ACTION,
  AFTER_SPACE,
  FIRST_BYTE,
  GOTO_AFTER_DEFAULT,
  GOTO_ON_LOOKAHEAD,
  type Profile,
} from "./profile.ts";
import { variables } from "./variables.ts";

/**
 * The engine's optimiser takes more than linear time in the size of a function, and until it is done
 * the code is slower than the tables. So only this many blocks get code.
 */
const MOST_BLOCKS = 120;

/** A value gets a comparison if it is among the first few, and has this share of all samples. */
const MOST_GUARDS = 4;
const LEAST_SHARE = 1 / 2000;

/** A branch that goes one way this many times as often as the other is taken to be predicted. */
const PREDICTABLE = 16;

const { position, start, first, cell, terminal, state, resume, lineStart, temporary } = variables;

export class HotStates {
  /** By the address of a row: its code with no lookahead, and with one. */
  readonly entries = new Map<number, Label>();
  readonly actions = new Map<number, Label>();

  /** `lexer` returns to the action whose index is in `resume`, counted from 1. */
  constructor(
    private readonly steps: ParserCode,
    private readonly interpreter: Interpreter,
    private readonly lexer: Label,
    private readonly profile: Profile,
  ) {
    const totals = [...profile.counts].map(([key, values]) => ({
      row: key - (key % map.WORD),
      kind: key % map.WORD,
      count: [...values.values()].reduce((sum, count) => sum + count),
    }));
    const hottest = totals
      .filter(({ kind, count }) => kind !== GOTO_ON_LOOKAHEAD && this.isCommon(count))
      .filter(({ row }) => steps.image.wordAt(row + map.PARSER_ROW_IS_FILLED) === 1)
      .sort((a, b) => b.count - a.count)
      .slice(0, MOST_BLOCKS);
    for (const { row, kind } of hottest) {
      (kind === ACTION ? this.actions : this.entries).set(row, new Label());
    }
  }

  entryBlocks(): BasicBlock[] {
    return Array.from(this.entries, ([row, label]) => [label, this.enter(row)]);
  }

  actionBlocks(): BasicBlock[] {
    return Array.from(this.actions, ([row, label]) => [label, this.act(row)]);
  }

  private enter(row: number): Code {
    const { image } = this.steps;
    const reduction = image.wordAt(row + map.DEFAULT_REDUCTION);
    if (reduction !== 0) return this.reduce(row, reduction, GOTO_AFTER_DEFAULT);
    return [
      this.loneBlank(row),
      this.punctuation(row),
      set(state, row),
      set(first, image.wordAt(row + map.LEXER_START)),
      set(resume, [...this.actions.keys()].indexOf(row) + 1),
      jump(this.lexer),
    ];
  }

  /** Where a space is hard to predict, it is skipped with no branch. All that follows then waits for it. */
  private loneBlank(row: number): Code {
    if (this.steps.image.wordAt(row + map.LONE_BLANK) !== SPACE) return [];
    const counts = [0, 0];
    for (const [byte, count] of this.profile.valuesOf(row, FIRST_BYTE)) {
      counts[Number(byte >= AFTER_SPACE)] += count;
    }
    const [without, withSpace] = counts;
    const isSpace = eq(loadByte(position), SPACE);
    if (withSpace * PREDICTABLE < without) return [];
    return without * PREDICTABLE < withSpace
      ? when(isSpace, increase(position, 1))
      : increase(position, isSpace);
  }

  /** A token of one byte needs no lexer. */
  private punctuation(row: number): Code {
    const { steps } = this;
    const { image } = steps;
    const rows = [map.LEXER_START, map.LEXER_LINE_START].map((at) => image.wordAt(row + at));
    const flags = map.TOKEN_ENDS | map.TAKES_BYTE;
    const endingsOf = (byte: number): number[] =>
      rows.map((each) => image.wordAt(each + map.WORD * byte));
    const bytes = this.likely(row, FIRST_BYTE, (value) => {
      const [ending, anchored] = endingsOf(value % AFTER_SPACE);
      return ending === anchored && (ending & (flags | map.IS_SKIPPED)) === flags
        ? value % AFTER_SPACE
        : undefined;
    });
    const cases = bytes.map((byte) => {
      const offset = endingsOf(byte)[0] & map.CODE_MASK;
      const action = image.wordAt(row + map.CELLS + offset);
      const take =
        action > 0
          ? [
              set(state, row),
              steps.shift(row, action, offset / map.WORD),
              this.goTo(action, this.entries),
            ]
          : [set(terminal, offset), this.goTo(row, this.actions)];
      return when(eq(temporary, byte), [set(start, position), increase(position, 1), take]);
    });
    if (cases.length === 0) return [];
    const code = [set(temporary, loadByte(position)), cases];
    return image.lines ? when(eq(lineStart, 0), code) : code;
  }

  private act(row: number): Code {
    const { steps } = this;
    const { image } = steps;
    const actions = this.likely(row, ACTION, (offset) => {
      const action = image.wordAt(row + map.CELLS + offset);
      return action > 0 || (action < 0 && !(action & map.IS_CONDITIONAL)) ? action : undefined;
    });
    const take = (action: number): Code =>
      action < 0
        ? this.reduce(row, action, GOTO_ON_LOOKAHEAD)
        : [steps.shift(row, action, shr(terminal, 2)), this.goTo(action, this.entries)];
    return [
      set(cell, load(terminal, row + map.CELLS)),
      actions.map((action) => when(eq(cell, action), take(action))),
      set(state, row),
      jump(this.interpreter.act),
    ];
  }

  private reduce(row: number, action: number, kind: number): Code {
    const { steps, interpreter } = this;
    const { image } = steps;
    const record = image.records + ((action & ~map.HAS_RECORD) >> map.RECORD_SHIFT);
    const [offset, code, size] = [map.GOTO, map.EVENT_CODE, map.LOGGED_SIZE].map((at) =>
      image.wordAt(record + at),
    );
    const labels = kind === GOTO_AFTER_DEFAULT ? this.entries : this.actions;
    const targets = this.likely(row, kind, (target) => (labels.has(target) ? target : undefined));
    return [
      action & map.IS_EMPTY ? steps.pushEmpty(row) : steps.pop(action & map.FREED_MASK),
      steps.logReduction(code, size),
      set(state, steps.goto(offset)),
      targets.map((target) => jumpIf(eq(state, target), labels.get(target) as Label)),
      jump(kind === GOTO_AFTER_DEFAULT ? interpreter.enter : interpreter.act),
    ];
  }

  private goTo(row: number, labels: ReadonlyMap<number, Label>): Code {
    const label = labels.get(row);
    const { enter, act } = this.interpreter;
    return label ? jump(label) : [set(state, row), jump(labels === this.entries ? enter : act)];
  }

  /** The commonest cases. `caseOf` says which case a sample's value is, if it is worth a comparison. */
  private likely(
    row: number,
    kind: number,
    caseOf: (value: number) => number | undefined,
  ): number[] {
    const counts = new Map<number, number>();
    for (const [value, count] of this.profile.valuesOf(row, kind)) {
      const each = caseOf(value);
      if (each !== undefined) counts.set(each, (counts.get(each) ?? 0) + count);
    }
    return [...counts]
      .filter(([, count]) => this.isCommon(count))
      .sort(([, a], [, b]) => b - a)
      .slice(0, MOST_GUARDS)
      .map(([value]) => value);
  }

  private isCommon(count: number): boolean {
    return count >= LEAST_SHARE * this.profile.size;
  }
}
