import { decodeText, ParseError, sniffEncoding } from "@shiftwork/runtime";
import { loadSpec } from "../../files/load-spec.ts";
import { markedEncoding, nameOf, readBytes } from "../../files/read.ts";
import { protectInputs } from "../../files/write.ts";
import { renderReport } from "../../report/index.ts";
import { sayDiagnostics, sayParseError } from "../messages.ts";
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
  const input = flags.input === undefined ? undefined : await readSample(flags.input, flags);
  sayDiagnostics(built.diagnostics);
  await writeOutput(flags.output, await renderReport(built, { title: flags.title, input }));
}

async function readSample(path: string, flags: ReportFlags): Promise<string | undefined> {
  const bytes = await readBytes(path);
  const encoding = markedEncoding(bytes) ?? flags.encoding ?? sniffEncoding(bytes);
  try {
    return decodeText(bytes, encoding);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    sayParseError(error, nameOf(path), encoding);
    return undefined;
  }
}
