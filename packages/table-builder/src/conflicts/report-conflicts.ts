import { code } from "../analysis/wording.ts";
import { plural, type Reporter } from "../diagnostics/reporter.ts";
import type { ConflictCounts, ExpectedConflicts } from "../grammar/grammar.ts";
import type { Construction } from "../lr/construct.ts";
import { type Conflict, countConflicts } from "../lr/settle.ts";
import { formatOf } from "../syntax/formats.ts";
import type { Original } from "../trial/trial-build.ts";
import { explainConflicts } from "./explain.ts";

/** More groups are only counted, since fixing the first ones usually settles many of the rest. */
const MOST_GROUPS = 50;

/** The conflicts that are errors: all of them, unless `expect` allows them. */
export function fatalConflicts({ grammar, conflicts }: Construction): readonly Conflict[] {
  const expected = grammar.expectedConflicts;
  return expected && isMet(expected, countConflicts(conflicts)) ? [] : conflicts;
}

function isMet({ counts, lenient }: ExpectedConflicts, found: ConflictCounts): boolean {
  if (!counts) return true;
  if (counts.shiftReduce !== found.shiftReduce) return false;
  return counts.reduceReduce === found.reduceReduce || (!!lenient && found.reduceReduce === 0);
}

/** Reports a table's conflicts, one diagnostic for each group, unless just these are expected. */
export function reportConflicts(built: Original, reporter: Reporter): void {
  const expected = built.grammar.expectedConflicts;
  if (expected?.counts) {
    const counts = countConflicts(built.conflicts);
    const [wanted, found] = [expected.counts, counts].map(countsText);
    if (isMet(expected, counts)) return;
    const { shiftReduce, reduceReduce } = counts;
    const forms =
      formatOf(expected.span.source) === "yacc"
        ? [
            `%expect ${shiftReduce}`,
            ...(reduceReduce + expected.counts.reduceReduce > 0
              ? [`%expect-rr ${reduceReduce}`]
              : []),
          ]
        : [`expect(${shiftReduce}, ${reduceReduce})`];
    const update = `write ${forms.map(code).join(" and ")}`;
    const areNew =
      shiftReduce > expected.counts.shiftReduce || reduceReduce > expected.counts.reduceReduce;
    reporter.error("conflict-count", expected.span, `expected ${wanted}, but there are ${found}`, {
      help: areNew
        ? `settle the conflicts that are new, or ${update} to shift, or reduce the earlier production, at each`
        : update,
    });
  }
  if (built.conflicts.length === 0) return;

  const areWarnings = expected && !expected.counts;
  let groups = 0;
  let left = built.conflicts.length;
  for (const { span, message, conflicts, related, notes, help, fixes } of explainConflicts(built)) {
    left -= conflicts.length;
    const isLast = ++groups === MOST_GROUPS && left > 0;
    const details = {
      related,
      notes: isLast ? [...notes, `${plural(left, "further conflict")} not shown`] : notes,
      help,
      fixes,
    };
    if (areWarnings) reporter.warning("conflict", span, message, details);
    else reporter.error("conflict", span, message, details);
    if (isLast) return;
  }
}

function countsText({ shiftReduce, reduceReduce }: ConflictCounts): string {
  return `${shiftReduce} shift/reduce and ${reduceReduce} reduce/reduce conflicts`;
}
