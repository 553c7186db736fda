/**
 * The steps of the parser, as code. Each takes its operands as constants or as variables, so the same
 * steps make up both the loop that reads the tables and the code of a hot state.
 *
 * A token is taken whole or not at all. The state on top is in a variable, or is implied by the place
 * in the code, so a reduction writes nothing to the stack. Only an empty production must, and it notes
 * the old value on a trail. To leave is then to go back to the last shift.
 */

import { CARRIAGE_RETURN, LINE_FEED, WIDE } from "../text/code-points.ts";
import {
  add,
  and,
  block,
  type Code,
  eq,
  ge,
  gt,
  increase,
  isZero,
  jump,
  jumpIf,
  Label,
  le,
  load,
  loadByte,
  loop,
  lt,
  type Operand,
  or,
  set,
  shr,
  store,
  sub,
  tee,
  when,
} from "./instructions.ts";
import { matchToken, startRow } from "./lexer-code.ts";
import { beginLine, endLine, shiftInLine } from "./line-code.ts";
import * as map from "./memory-map.ts";
import type { ParserImage } from "./parser-image.ts";
import { variables } from "./variables.ts";

const { position, start, first, row, cell, terminal, state, top, log, trail } = variables;
const { savedTop, savedLog, lines, width, temporary, other } = variables;

export class ParserCode {
  /** Where the code goes when it cannot take the next token. */
  readonly leave = new Label();

  constructor(readonly image: ParserImage) {}

  prologue(): Code {
    return [
      set(position, load(map.POSITION)),
      set(start, position),
      set(savedTop, tee(top, load(map.TOP_SLOT))),
      set(savedLog, tee(log, map.LOG)),
      set(state, load(top)),
      set(trail, map.TRAIL),
      this.image.lines ? [set(lines, load(map.LINES)), set(width, load(map.WIDTH))] : [],
    ];
  }

  /** Puts the stack and the log back as they were after the last shift. */
  rollBack(): Code {
    return [
      loop((undo) =>
        when(gt(trail, map.TRAIL), [
          increase(trail, -map.SLOT),
          store(load(trail), 0, load(trail, map.WORD)),
          jump(undo),
        ]),
      ),
      set(state, load(tee(top, savedTop))),
      set(log, savedLog),
    ];
  }

  epilogue(): Code {
    return [
      store(map.STOPPED_AT, 0, start),
      store(map.STOPPED_SLOT, 0, top),
      store(map.STOPPED_LOG, 0, log),
      store(map.PARSER_ROW, 0, state),
      store(map.LEXER_ROW, 0, row),
      this.rollBack(),
      store(map.TOP_SLOT, 0, top),
      store(map.LOG_END, 0, log),
    ];
  }

  /** Skips blanks and comments, and matches the lookahead. `first` is the lexer's start in `state`. */
  nextToken(): Code {
    const { image, leave } = this;
    const code = and(cell, map.CODE_MASK);
    return block((end) =>
      loop((again) => [
        image.isAnchored
          ? set(first, startRow(load(state, map.LEXER_START), load(state, map.LEXER_LINE_START)))
          : [],
        matchToken(),
        when(isZero(and(cell, map.IS_SKIPPED)), [
          set(terminal, code),
          image.lines ? beginLine(image.lines, leave) : [],
          jump(end),
        ]),
        jumpIf(eq(code, map.WORD * map.BLANK), again),
        image.lines
          ? when(eq(code, map.WORD * map.LINE_END), [endLine(image.lines, again), jump(end)])
          : [],
        this.logSkipped(shr(code, 2)),
        jump(again),
      ]),
    );
  }

  /** `code` is the lookahead's terminal. */
  shift(from: Operand, target: Operand, code: Operand): Code {
    const { image, leave } = this;
    const isKnown = typeof code === "number";
    const lineChange = isKnown ? image.lineChangeOf(code) : load(terminal, image.byTerminal);
    const mayOpen = !isKnown || image.table.tables.terminals[code].closer !== undefined;
    return [
      jumpIf(ge(top, load(map.LAST_SLOT)), leave),
      this.#checkLog(),
      image.lines ? shiftInLine(lineChange, leave) : [],
      store(top, 0, from),
      store(tee(savedTop, tee(top, add(top, map.SLOT))), 0, target),
      mayOpen ? store(top, map.WORD, add(start, load(map.BIAS))) : [],
      this.#logMatch(code),
      image.logs ? set(savedLog, log) : [],
      image.hasEmptyProductions || image.implied ? set(trail, map.TRAIL) : [],
      image.isGeneral ? this.#noteEnd() : [],
    ];
  }

  /** The first half of a reduction by an empty production, in the state `from`. */
  pushEmpty(from: Operand): Code {
    return [
      jumpIf(or(ge(top, load(map.LAST_SLOT)), ge(trail, map.TRAIL_END)), this.leave),
      store(trail, 0, top),
      store(trail, map.WORD, load(top)),
      increase(trail, map.SLOT),
      store(top, 0, from),
      increase(top, map.SLOT),
    ];
  }

  /** The first half of any other. Only the top of the stack is in this memory. */
  pop(size: Operand): Code {
    if (size === 0) return [];
    const lowered = sub(top, size);
    return jumpIf(le(tee(top, lowered), map.STACK), this.leave);
  }

  /** Logs a comment or an implied token, which only an observer needs. */
  logSkipped(code: Operand): Code {
    return this.image.logs ? [this.#checkLog(), this.#logMatch(code)] : [];
  }

  logReduction(code: Operand, size: Operand): Code {
    if (!this.image.logs || size === 0) return [];
    return [this.#checkLog(), store(log, 0, code), increase(log, size)];
  }

  /** The row after a reduction, given the offset of its goto. */
  goto(offset: Operand): Code {
    const below = load(top, -map.SLOT);
    return typeof offset === "number" ? load(below, offset) : load(add(below, offset));
  }

  /** Whether a line end lies before the lookahead. It leaves if that is not plain to see. */
  isAfterLineEnd(): Code {
    const unit = other;
    return [
      jumpIf(isZero(tee(temporary, load(map.LAST_END))), this.leave),
      block((found) =>
        loop((next) => [
          jumpIf(ge(temporary, start), found),
          jumpIf(ge(tee(unit, loadByte(temporary)), WIDE), this.leave),
          jumpIf(or(eq(unit, LINE_FEED), eq(unit, CARRIAGE_RETURN)), found),
          increase(temporary, 1),
          jump(next),
        ]),
      ),
      lt(temporary, start),
    ];
  }

  #noteEnd(): Code {
    const note = store(map.LAST_END, 0, position);
    return this.image.lines ? when(gt(position, start), note) : note;
  }

  #checkLog(): Code {
    return this.image.logs ? jumpIf(gt(log, load(map.LAST_EVENT)), this.leave) : [];
  }

  /** Without an observer, only the last shift is kept, and with addresses in place of indices. */
  #logMatch(code: Operand): Code {
    if (!this.image.logs) {
      return [
        store(map.LOG, map.WORD, start),
        store(map.LOG, 2 * map.WORD, position),
        store(map.LOG, 0, code),
      ];
    }
    return [
      store(log, 0, code),
      store(log, map.WORD, add(start, load(map.BIAS))),
      store(log, 2 * map.WORD, add(position, load(map.BIAS))),
      increase(log, map.EVENT_SIZE),
    ];
  }
}
