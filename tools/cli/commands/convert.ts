import { limitsFrom, printSpec, Reporter } from "@shiftwork/table-builder";
import { loadSpec } from "../../files/load-spec.ts";
import { protectInputs } from "../../files/write.ts";
import { sayDiagnostics } from "../messages.ts";
import type { OutputFlags } from "../options.ts";
import { writeOutput } from "../output.ts";
import { specPaths } from "../spec.ts";

export async function convert(spec: string, flags: OutputFlags): Promise<void> {
  const paths = specPaths(spec, flags);
  protectInputs(flags.output, paths);
  const { ok, diagnostics, files, grammar, parser } = await loadSpec(paths, flags);
  sayDiagnostics(diagnostics);
  if (!ok || !grammar) return;
  const reporter = new Reporter(limitsFrom(flags));
  const conflicts = parser?.counts.conflicts ?? { shiftReduce: 0, reduceReduce: 0 };
  const text = printSpec(files, grammar, conflicts, reporter);
  sayDiagnostics(reporter.diagnostics);
  if (reporter.errorCount === 0) await writeOutput(flags.output, text);
}
