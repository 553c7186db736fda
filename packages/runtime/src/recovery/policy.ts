import type { RecovererFactory } from "../engine/engine.ts";
import type { RecoveryPolicy } from "../engine/options.ts";
import type { InsertionTracking } from "../evaluation/evaluation.ts";
import { PendingInsertions } from "../evaluation/insertions.ts";
import { END_TERMINAL } from "../tables/format.ts";
import { mendBrokenToken, mendLostQuote } from "./broken-tokens.ts";
import { closeAtEnd, skipAhead, useErrorTerminal } from "./fallbacks.ts";
import { Recovery, type Strategy } from "./recovery.ts";
import { searchRepair } from "./search.ts";
import { Attempt, type Trial } from "./trial.ts";
import { validatedRepair } from "./validation.ts";

/**
 * The policy behind `recover: true`. It uses the grammar's `error` terminal where that can come.
 * Otherwise it makes the cheapest insertions and deletions after which parsing goes on, or skips
 * ahead if it finds none. At the end of input it closes what is open.
 */
export const repair: RecoveryPolicy = /* @__PURE__ */ policyOf(chooseRepair);

/**
 * A policy of the application's own. `choose` gets the parse at an error and returns the trial to go
 * on from, or undefined to leave the error to `repair`. It may be run again for the same error when
 * more input has arrived, so it must have no effects and catch nothing.
 */
export function recoveryPolicy(choose: (error: Trial) => Trial | undefined): RecoveryPolicy {
  return policyOf((error, budget) => {
    const chosen = choose(error);
    if (chosen instanceof Attempt) chosen.tokens.checkOpen();
    const isEdited = chosen instanceof Attempt && chosen.path(error).length > 0;
    return isEdited ? chosen : chooseRepair(error, budget);
  });
}

function policyOf(strategy: Strategy): RecoveryPolicy {
  const recoverer: RecovererFactory & InsertionTracking = {
    create: (engine) => new Recovery(engine, strategy),
    Insertions: PendingInsertions,
  };
  return { recoverer };
}

function chooseRepair(error: Attempt, budget: number): Attempt | undefined {
  const { errorTerminal } = error.engine.tables;
  const byGrammar =
    errorTerminal === undefined ? undefined : useErrorTerminal(error, errorTerminal);
  if (byGrammar) return byGrammar;
  if (error.token.terminal === END_TERMINAL)
    return closeAtEnd(error) ?? searchRepair(error, budget);
  const mended = mendBrokenToken(error, budget);
  if (mended) return mended;
  const cheapest = searchRepair(error, budget);
  const validated = cheapest && validatedRepair(error, cheapest, budget / 3);
  return mendLostQuote(error, validated, budget / 3) ?? validated ?? skipAhead(error);
}
