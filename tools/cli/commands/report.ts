import { ParseError } from "@shiftwork/runtime";
import { loadSpec } from "../../files/load-spec.ts";
import { protectInputs } from "../../files/write.ts";
import { renderReport } from "../../report/index.ts";
import { Input } from "../input.ts";
import { sayDiagnostics } from "../messages.ts";
import type { OutputFlags } from "../options.ts";
import { writeOutput } from "../output.ts";
import { specPaths } from "../spec.ts";

interface ReportFlags extends OutputFlags {
  readonly input?: string;
  readonly title?: string;
}

/** A faulty spec gets its page too, since that is where its conflicts are drawn. */
export async function report(spec: string, flags: ReportFlags): Promise<void> {
  const samples = flags.input === undefined ? [] : [flags.input];
  const paths = specPaths(spec, flags, samples);
  protectInputs(flags.output, [...paths, ...samples]);
  const built = await loadSpec(paths, flags);
  const alphabet = built.grammar ?? { terminals: [] };
  const [sample] = samples.map((path) => new Input(path, alphabet, flags.encoding));
  const input = sample && (await readSample(sample));
  sayDiagnostics(built.diagnostics);
  await writeOutput(flags.output, await renderReport(built, { title: flags.title, input }));
}

async function readSample(sample: Input): Promise<string | undefined> {
  try {
    return await sample.text();
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    sample.report(error);
    return undefined;
  }
}
