/**
 * The interpreter's code for a grammar that has one implied token.
 *
 * When a token is refused, the code goes back to the last shift and takes the implied token first. That
 * shift can be taken back, like an empty reduction, so the two tokens are taken together or not at all.
 */

import type { ImpliedTerminal } from "../lr/choices.ts";
import {
  add,
  and,
  type Code,
  eq,
  gt,
  isZero,
  jump,
  jumpIf,
  type Label,
  load,
  loadByte,
  ne,
  or,
  set,
  shl,
  tee,
  when,
} from "./instructions.ts";
import * as map from "./memory-map.ts";
import type { ParserCode } from "./parser-code.ts";
import { variables } from "./variables.ts";

/** The values of `implying`, which is 0 otherwise. */
const IS_DUE = 1;
export const IS_LOOKAHEAD = 2;
const IS_SHIFTED = 3;

const { position, start, first, cell, terminal, state, implying, temporary } = variables;

/** After a refusal: begins the token again, at `enter`. */
export function retryImplied(steps: ParserCode, enter: Label): Code {
  return [
    jumpIf(or(implying, isZero(load(state, map.PARSER_ROW_IS_FILLED))), steps.leave),
    jumpIf(isZero(tee(position, load(map.LAST_END))), steps.leave),
    steps.rollBack(),
    set(implying, IS_DUE),
    jump(enter),
  ];
}

/** After the lexer. The first byte must show that no other rule could match and be accepted. */
export function supplyImplied(steps: ParserCode, implied: ImpliedTerminal): Code {
  const firstCell = tee(temporary, load(add(first, shl(loadByte(start), 2))));
  const hasOneRule = and(loadByte(and(temporary, ~map.LOOPS), map.HAS_ONE_RULE), ne(terminal, 0));
  const hasNoRival = or(eq(temporary, map.TOKEN_ENDS), and(temporary, map.HAS_NO_RIVAL));
  return when(eq(implying, IS_DUE), [
    when(
      gt(firstCell, 0),
      jumpIf(isZero(hasOneRule), steps.leave),
      jumpIf(isZero(hasNoRival), steps.leave),
    ),
    set(terminal, map.WORD * implied.terminal),
    set(position, start),
    set(implying, IS_LOOKAHEAD),
  ]);
}

/** Before the shift in `cell`: makes that of the implied token, or checks that this one may follow it. */
export function shiftImplied(steps: ParserCode, implied: ImpliedTerminal, enter: Label): Code {
  const needsLineEnd = implied.afterLineEnd ? isZero(steps.isAfterLineEnd()) : 1;
  return when(implying, [
    when(eq(implying, IS_LOOKAHEAD), [
      steps.pushEmpty(state),
      steps.logSkipped(implied.terminal),
      set(state, cell),
      set(implying, IS_SHIFTED),
      jump(enter),
    ]),
    when(isZero(load(terminal, steps.image.byTerminal)), jumpIf(needsLineEnd, steps.leave)),
    set(implying, 0),
  ]);
}
