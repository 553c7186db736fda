import type { Names, Tables } from "../tables/format.ts";
import { type Input, TextWindow } from "../text/window.ts";
import { Engine } from "./engine.ts";
import type { Evaluator } from "./evaluator.ts";
import type { LeanParseOptions } from "./options.ts";

/** `evaluate` without the default recovery, so that a bundle holds only a policy that it names. */
export function evaluateLean<N extends Names>(
  tables: Tables<N>,
  input: Input,
  evaluator: Evaluator | undefined,
  options: LeanParseOptions<NoInfer<N>> = {},
): unknown {
  if ((options.recover as unknown) === true) {
    throw new TypeError('pass `recover: repair` here, with `repair` from "shiftwork/runtime"');
  }
  const window = TextWindow.along(input);
  const engine = new Engine(tables, window, evaluator, options);
  try {
    for (engine.run(); !window.ended && !engine.isAccepted; engine.run()) {
      engine.release();
      window.extend();
    }
  } finally {
    engine.control.isClosed = true;
  }
  engine.driver.dispose();
  return engine.evaluation?.topValue;
}
