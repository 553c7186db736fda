import { type Build, checkLL, plural } from "@shiftwork/table-builder";
import { escapeControls, shown } from "../../files/controls.ts";
import { loadSpec } from "../../files/load-spec.ts";
import { nameOf } from "../../files/read.ts";
import { EXIT, raiseExitCode } from "../exit.ts";
import { sayDiagnostics } from "../messages.ts";
import type { SpecFlags } from "../options.ts";
import { print } from "../output.ts";
import { specPaths } from "../spec.ts";

interface CheckFlags extends SpecFlags {
  readonly json?: boolean;
  readonly ll?: number;
}

export async function check(spec: string, flags: CheckFlags): Promise<void> {
  const built = await loadSpec(specPaths(spec, flags), flags, (grammar, reporter) => {
    if (flags.ll && grammar.starts.length > 0) checkLL(grammar, flags.ll, reporter);
  });
  if (!built.ok) raiseExitCode(EXIT.fault);
  if (flags.json) return print(`${escapeControls(JSON.stringify(asData(built), null, 2))}\n`);
  sayDiagnostics(built.diagnostics);
  await print(`${shown(nameOf(spec))}: ${summarise(built)}\n`);
}

function asData({ ok, parser, diagnostics }: Build): object {
  const { states = 0, productions = 0, conflicts } = parser?.counts ?? {};
  const { shiftReduce = 0, reduceReduce = 0 } = conflicts ?? {};
  return {
    ok,
    states,
    productions,
    conflicts: { shiftReduce, reduceReduce },
    diagnostics: diagnostics.map(({ severity, code, message, file, line, column }) => ({
      severity,
      code,
      message,
      file,
      line,
      column,
    })),
  };
}

function summarise({ ok, parser, diagnostics }: Build): string {
  const errors = diagnostics.filter(({ severity }) => severity === "error").length;
  const counts = {
    error: errors,
    warning: diagnostics.length - errors,
    state: parser?.counts.states,
    production: parser?.counts.productions,
    "shift/reduce conflict": parser?.counts.conflicts.shiftReduce,
    "reduce/reduce conflict": parser?.counts.conflicts.reduceReduce,
  };
  const parts = Object.entries(counts)
    .filter(([, count]) => count)
    .map(([noun, count = 0]) => plural(count, noun));
  return (ok ? ["ok", ...parts] : parts).join(", ");
}
