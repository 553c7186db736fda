import { augment, withoutUseless } from "./analysis/bnf.ts";
import { checkCycles, checkUsefulness } from "./analysis/check-grammar.ts";
import { checkDuplicates } from "./analysis/duplicates.ts";
import { fatalConflicts, reportConflicts } from "./conflicts/report-conflicts.ts";
import type { Reporter } from "./diagnostics/reporter.ts";
import type { ConflictCounts, Grammar } from "./grammar/grammar.ts";
import { checkPriorities } from "./lr/check-table.ts";
import { type Algorithm, construct } from "./lr/construct.ts";
import { countConflicts } from "./lr/settle.ts";
import { checkTermination, withoutDefaultCycles } from "./lr/termination.ts";
import { unfoldConflicts } from "./lr/unfolding.ts";
import type { SpecFile } from "./syntax/spec.ts";
import type { Original } from "./trial/trial-build.ts";

export type { Algorithm };

/** A parse table, its size, and what is needed to explain it. */
export interface ParserBuild extends Original {
  /** As Bison counts: the state after the end of input is one, and useless productions are none. */
  readonly counts: {
    readonly states: number;
    readonly productions: number;
    readonly conflicts: ConflictCounts;
  };
}

/**
 * Checks a grammar and builds its table. There is a result even after a conflict or a cycle has been
 * reported, for its counts and its automaton; that table must not be run.
 */
export function buildParser(
  files: readonly SpecFile[],
  grammar: Grammar,
  algorithm: Algorithm,
  reporter: Reporter,
): ParserBuild | undefined {
  const errorsBefore = reporter.errorCount;
  const isSound = (): boolean => reporter.errorCount === errorsBefore;
  const whole = augment(grammar);
  if (!checkUsefulness(grammar, whole, reporter)) return undefined;
  const useful = withoutUseless(whole);
  checkCycles(grammar, useful, reporter);

  const { maxLrStates } = reporter.limits;
  const lowered = construct(grammar, useful, algorithm, maxLrStates);
  if (!lowered) {
    const { span } = grammar.nonTerminals[grammar.starts[0]];
    reporter.error("limit", span, `the parser needs more than ${maxLrStates} states`, {
      help: "simplify the grammar, or raise the option `maxLrStates`",
    });
    return undefined;
  }
  const unfolded = isSound() ? unfoldConflicts(lowered, reporter.limits) : lowered;
  const built = { ...withoutDefaultCycles(unfolded), files, limits: reporter.limits };
  const fatal = fatalConflicts(built).map(({ actions }) => actions);
  checkDuplicates(grammar, fatal, reporter);
  // A check is left out after an error, since it would report the same fault in other words.
  if (isSound()) reportConflicts(built, reporter);
  if (isSound()) checkTermination(built.grammar, built.automaton, built.table, reporter);
  if (isSound()) checkPriorities(built.grammar, built, reporter);

  const counts = {
    states: built.live.reduce((sum, live) => sum + live, 0),
    productions: built.automaton.items.productionsOf.slice(0, -1).flat().length,
    conflicts: countConflicts(built.conflicts),
  };
  return { ...built, counts };
}
