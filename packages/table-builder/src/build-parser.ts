import { augment, withoutUseless } from "./analysis/bnf.ts";
import { checkCycles, checkUsefulness } from "./analysis/check-grammar.ts";
import { checkDuplicates } from "./analysis/duplicates.ts";
import { fatalConflicts, reportConflicts } from "./conflicts/report-conflicts.ts";
import type { Reporter } from "./diagnostics/reporter.ts";
import type { ConflictCounts, Grammar, Region } from "./grammar/grammar.ts";
import { checkCounted, checkPriorities } from "./lr/check-table.ts";
import { checkMarks } from "./lr/choices.ts";
import { type Algorithm, construct } from "./lr/construct.ts";
import { regionsOfStates } from "./lr/regions.ts";
import { countConflicts } from "./lr/settle.ts";
import { checkTermination, withoutDefaultCycles } from "./lr/termination.ts";
import { unfoldConflicts } from "./lr/unfolding.ts";
import type { SpecFile } from "./syntax/spec.ts";
import type { Original } from "./trial/trial-build.ts";

export type { Algorithm };

/** A parse table, its size, and what is needed to explain it. */
export interface ParserBuild extends Original {
  /** Under `within`, the region of each state. */
  readonly regions?: readonly Region[];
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
  const isCyclic = checkCycles(grammar, useful, reporter);
  checkMarks(grammar, useful, reporter);

  const { maxLrStates } = reporter.limits;
  const lowered = construct(
    isCyclic ? { ...grammar, general: undefined } : grammar,
    useful,
    algorithm,
    maxLrStates,
  );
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
  if (isSound()) built.choices.checkConditions(built.live, reporter);
  if (isSound()) checkCounted(built.grammar, built, reporter);
  const regions = isSound() && grammar.regions ? regionsOfStates(built, reporter) : undefined;
  if (isSound()) checkPriorities(built.grammar, built, reporter);

  const counts = {
    states: built.live.reduce((sum, live) => sum + live, 0),
    productions: built.automaton.items.productionsOf.slice(0, -1).flat().length,
    conflicts: countConflicts(built.conflicts),
  };
  return { ...built, counts, regions };
}
