import { Control } from "../engine/control.ts";
import type { LeanParseOptions } from "../engine/options.ts";
import { Evaluation, insertionsFor } from "../evaluation/evaluation.ts";
import type { Evaluator } from "../evaluation/evaluator.ts";
import { withListener } from "../evaluation/listener-observer.ts";
import type { Names, Tables } from "../tables/format.ts";
import { windowAlong } from "../text/sliding.ts";
import { type Input, TextWindow } from "../text/window.ts";
import { ALL_FEATURES, createEngine, type Feature } from "./assembly.ts";

/** `evaluate` without the default recovery, so that a bundle holds only a policy that it names. */
export function evaluateLean<N extends Names>(
  tables: Tables<N>,
  input: Input,
  evaluator: Evaluator | undefined,
  options: LeanParseOptions<NoInfer<N>> = {},
): unknown {
  return evaluateIn(windowAlong(input), ALL_FEATURES, tables, evaluator, options);
}

/** `evaluateLean` with only the features that the grammar uses. */
export function evaluateWith<N extends Names>(
  features: readonly Feature[],
  tables: Tables<N>,
  input: Input,
  evaluator: Evaluator | undefined,
  options: LeanParseOptions<NoInfer<N>> = {},
): unknown {
  return evaluateIn(TextWindow.along(input), features, tables, evaluator, options);
}

function evaluateIn(
  window: TextWindow,
  features: readonly Feature[],
  tables: Tables,
  evaluator: Evaluator | undefined,
  options: LeanParseOptions,
): unknown {
  if ((options.recover as unknown) === true) {
    throw new TypeError('pass `recover: repair` here, with `repair` from "shiftwork/runtime"');
  }
  window.countsLater = true;
  const evaluation =
    evaluator && new Evaluation(tables, evaluator, window, insertionsFor(tables, options));
  const observer = withListener(tables, window, options.listener, evaluation);
  const engine = createEngine(tables, window, options, observer, features);
  const control = new Control(engine);
  try {
    for (engine.run(); !window.ended && !engine.isAccepted; engine.run()) {
      engine.release();
      window.extend();
    }
  } finally {
    control.isClosed = true;
  }
  engine.driver.dispose();
  return evaluation?.topValue;
}
