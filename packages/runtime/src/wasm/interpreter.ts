/** The LR loop that reads the tables. It serves every state that has no code of its own. */

import { SPACE } from "../text/code-points.ts";
import type { BasicBlock } from "./dispatch.ts";
import { IS_LOOKAHEAD, retryImplied, shiftImplied, supplyImplied } from "./implied-code.ts";
import {
  add,
  and,
  type Code,
  eq,
  increase,
  isZero,
  jump,
  jumpIf,
  Label,
  load,
  loadByte,
  loop,
  lt,
  ne,
  select,
  set,
  shr,
  tee,
  when,
} from "./instructions.ts";
import * as map from "./memory-map.ts";
import type { ParserCode } from "./parser-code.ts";
import {
  ACTION,
  AFTER_SPACE,
  FIRST_BYTE,
  GOTO_AFTER_DEFAULT,
  GOTO_ON_LOOKAHEAD,
  sample,
} from "./profile.ts";
import { variables } from "./variables.ts";

const { position, first, cell, terminal, state, next, resume, implying, temporary, other } =
  variables;

export class Interpreter {
  /** In `state`, with no lookahead. */
  readonly enter = new Label();
  /** In `state`, with the lookahead `terminal`. */
  readonly act = new Label();

  /** With `samples`, it notes what it does for a profile. */
  constructor(
    private readonly steps: ParserCode,
    private readonly samples: boolean,
  ) {}

  /** Makes the default reductions, and runs on into the lexer. */
  enterBlock(): BasicBlock {
    const code = [
      loop((again) =>
        when(tee(cell, load(state, map.DEFAULT_REDUCTION)), [
          this.reduce(GOTO_AFTER_DEFAULT),
          jump(again),
        ]),
      ),
      this.samples
        ? sample(
            FIRST_BYTE,
            select(
              eq(loadByte(position), SPACE),
              add(loadByte(position, 1), AFTER_SPACE),
              loadByte(position),
            ),
          )
        : [],
      increase(position, eq(loadByte(position), load(state, map.LONE_BLANK))),
      set(first, load(state, map.LEXER_START)),
      set(resume, 0),
    ];
    return [this.enter, code];
  }

  /** Reduces and shifts, and then goes to the code of the new state. */
  actBlock(dispatcher: Label): BasicBlock {
    const { steps, enter } = this;
    const { implied, isGeneral } = steps.image;
    const code = [
      implied ? supplyImplied(steps, implied) : [],
      loop((again) => [
        this.samples ? sample(ACTION, terminal) : [],
        when(lt(tee(cell, load(add(state, terminal), map.CELLS)), 0), [
          isGeneral ? this.decideCondition() : [],
          when(lt(cell, 0), [this.reduce(GOTO_ON_LOOKAHEAD), jump(again)]),
        ]),
      ]),
      when(isZero(cell), implied ? retryImplied(steps, enter) : jump(steps.leave)),
      implied ? shiftImplied(steps, implied, enter) : [],
      steps.shift(state, cell, shr(terminal, 2)),
      set(next, load(tee(state, cell), map.ENTRY)),
      jump(dispatcher),
    ];
    return [this.act, code];
  }

  /** Sets `state` to the goto of the reduction in `cell`. */
  private reduce(kind: number): Code {
    const { steps } = this;
    const { records, hasEmptyProductions } = steps.image;
    const pop = steps.pop(and(cell, map.FREED_MASK));
    const record = temporary;
    return [
      hasEmptyProductions ? when(and(cell, map.IS_EMPTY), steps.pushEmpty(state), pop) : pop,
      set(record, this.record()),
      steps.logReduction(
        load(record, records + map.EVENT_CODE),
        load(record, records + map.LOGGED_SIZE),
      ),
      set(other, steps.goto(load(record, records + map.GOTO))),
      this.samples ? sample(kind, other) : [],
      set(state, other),
    ];
  }

  private decideCondition(): Code {
    const { steps } = this;
    const offset = select(other, map.AFTER_LINE_END, map.ON_SAME_LINE);
    return when(and(cell, map.IS_CONDITIONAL), [
      // An implied token stands on the line of the token before it.
      set(other, and(steps.isAfterLineEnd(), ne(implying, IS_LOOKAHEAD))),
      jumpIf(isZero(tee(cell, load(add(this.record(), offset), steps.image.records))), steps.leave),
    ]);
  }

  private record(): Code {
    return shr(and(cell, ~map.HAS_RECORD), map.RECORD_SHIFT);
  }
}
