import {
  Bracketing,
  type Build,
  DEFAULT_LIMITS,
  explainConflicts,
  Reporter,
  SHIFT,
} from "@shiftwork/table-builder";
import type { Clash, ConflictData } from "../data.ts";
import { contrast } from "./contrast.ts";

/**
 * Explaining a group takes a search. Conflicts past this limit are still marked in their states.
 */
const MOST_GROUPS = 100;

/** All of a table's conflicts, expected ones too, and the explanations of their groups. */
export function collectConflicts(build: Build): { conflicts: ConflictData[]; clashes: Clash[] } {
  const { parser, diagnostics } = build;
  if (!parser) return { conflicts: [], clashes: [] };
  const hasError = (wanted: string): boolean =>
    diagnostics.some(({ code, severity }) => code === wanted && severity === "error");
  const severity = hasError("conflict") ? "error" : "warning";
  const reporter = new Reporter(DEFAULT_LIMITS);
  const bracketing = new Bracketing(parser.grammar);
  const conflicts: ConflictData[] = [];
  const groups = new Map<object, number>();

  // A cycle or a duplicate causes conflicts, but has been reported under its own name.
  const areExplained = hasError("cyclic-grammar") || hasError("duplicate-alternative");
  for (const explanation of areExplained ? [] : explainConflicts(parser)) {
    const { span, message, example } = explanation;
    for (const conflict of explanation.conflicts) groups.set(conflict, conflicts.length);
    reporter[severity]("conflict", span, message, explanation);
    conflicts.push({
      diagnostic: reporter.diagnostics[conflicts.length],
      readings: example ? contrast(parser.grammar, bracketing, example.readings) : [],
    });
    if (conflicts.length === MOST_GROUPS) break;
  }
  const clashes = parser.conflicts.map((conflict) => ({
    state: conflict.state,
    terminal: conflict.terminal,
    actions: conflict.actions.map((action) => (action === SHIFT ? null : action)),
    group: groups.get(conflict),
  }));
  return { conflicts, clashes };
}
