import { plural } from "../diagnostics/plural.ts";
import type { Reporter } from "../diagnostics/reporter.ts";
import type { ConflictCounts } from "../grammar/grammar.ts";
import type { Construction } from "../lr/construct.ts";
import { countConflicts } from "../lr/settle.ts";
import { explainConflicts } from "./explain.ts";

/** More groups are only counted, since fixing the first ones usually settles many of the rest. */
const MOST_GROUPS = 50;

/** Reports a table's conflicts, one diagnostic for each group, unless just these are expected. */
export function reportConflicts(built: Construction, reporter: Reporter): void {
  const expected = built.grammar.expectedConflicts;
  if (expected?.counts) {
    const [wanted, found] = [expected.counts, countConflicts(built.conflicts)].map(countsText);
    if (wanted === found) return;
    reporter.error("conflict-count", expected.span, `expected ${wanted}, but there are ${found}`, {
      help: "settle the conflicts that are new, or change the expected counts",
    });
  }
  if (built.conflicts.length === 0) return;

  const areWarnings = expected && !expected.counts;
  let groups = 0;
  let left = built.conflicts.length;
  for (const { span, message, conflicts, related, notes, help } of explainConflicts(built)) {
    left -= conflicts.length;
    const isLast = ++groups === MOST_GROUPS && left > 0;
    const details = {
      related,
      notes: isLast ? [...notes, `${plural(left, "further conflict")} not shown`] : notes,
      help,
    };
    if (areWarnings) reporter.warning("conflict", span, message, details);
    else reporter.error("conflict", span, message, details);
    if (isLast) return;
  }
}

function countsText({ shiftReduce, reduceReduce }: ConflictCounts): string {
  return `${shiftReduce} shift/reduce and ${reduceReduce} reduce/reduce conflicts`;
}
