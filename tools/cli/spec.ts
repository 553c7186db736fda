import type { Tables } from "@shiftwork/runtime";
import { loadSpec } from "../files/load-spec.ts";
import { sayDiagnostics } from "./messages.ts";
import type { SpecFlags } from "./options.ts";

/** The files of a spec, in order. `inputs` are the other files that the command will read. */
export function specPaths(
  spec: string,
  flags: SpecFlags,
  inputs: readonly string[] = [],
): string[] {
  const paths = [spec, ...(flags.with ?? [])];
  if ([...paths, ...inputs].filter((path) => path === "-").length > 1) {
    throw new Error("standard input (`-`) can be read only once");
  }
  return paths;
}

/** The tables for a command that runs a spec. Its warnings are left to `check` and `build`. */
export async function loadTables(
  spec: string,
  flags: SpecFlags,
  inputs: readonly string[],
): Promise<Tables | undefined> {
  const { tables, diagnostics } = await loadSpec(specPaths(spec, flags, inputs), flags);
  if (!tables) sayDiagnostics(diagnostics);
  return tables;
}
