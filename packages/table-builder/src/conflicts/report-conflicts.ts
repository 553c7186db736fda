import { productionText, symbolName } from "../analysis/wording.ts";
import type { Reporter } from "../diagnostics/reporter.ts";
import type { Construction } from "../lr/construct.ts";
import { countConflicts } from "../lr/settle.ts";

export function reportConflicts({ grammar, conflicts }: Construction, reporter: Reporter): void {
  const expected = grammar.expectedConflicts;
  const { shiftReduce, reduceReduce } = countConflicts(conflicts);
  if (
    expected?.counts?.shiftReduce === shiftReduce &&
    expected.counts.reduceReduce === reduceReduce
  )
    return;
  for (const { terminal, actions } of conflicts) {
    const message = `conflict on ${symbolName(grammar, terminal)} after ${productionText(grammar, actions[1])}`;
    const { span } = grammar.productions[actions[1]];
    if (expected && !expected.counts) reporter.warning("conflict", span, message);
    else reporter.error("conflict", span, message);
  }
}
