import { decodeText } from "@shiftwork/encodings";
import { ParseError } from "@shiftwork/runtime";
import {
  type Build,
  buildSpec,
  type CompileOptions,
  type Diagnostic,
  type Source,
} from "@shiftwork/table-builder";
import { markedEncoding, nameOf, readBytes } from "./read.ts";

/** How to read and build the files of a spec. */
export interface LoadOptions extends Omit<CompileOptions, "onWarning"> {
  /** For files that have no byte order mark, declare no encoding and are not UTF-8. */
  readonly encoding?: string;
}

/** Reads and builds a spec. A file that cannot be decoded is a diagnostic like any other. */
export async function loadSpec(
  paths: readonly string[],
  options: LoadOptions,
  inspect?: Parameters<typeof buildSpec>[2],
): Promise<Build> {
  const sources: Source[] = [];
  const diagnostics: Diagnostic[] = [];
  for (const path of paths) {
    const name = nameOf(path);
    try {
      sources.push({ name, text: decodeSpec(await readBytes(path), options.encoding) });
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      diagnostics.push(diagnosticOf(error, name));
    }
  }
  if (diagnostics.length > 0) return { ok: false, diagnostics, files: [] };
  return buildSpec(sources, options, inspect);
}

/**
 * `--encoding` applies to inputs too, so a spec uses it only if it cannot be decoded without it.
 */
function decodeSpec(bytes: Buffer, fallback: string | undefined): string {
  try {
    return decodeText(bytes);
  } catch (error) {
    if (fallback === undefined || markedEncoding(bytes)) throw error;
    return decodeText(bytes, fallback);
  }
}

function diagnosticOf({ reason, line, column, message }: ParseError, file: string): Diagnostic {
  return {
    severity: "error",
    code: "bad-encoding",
    message: reason,
    file,
    line,
    column,
    excerpt: message.split("\n").slice(1, 3).join("\n"),
    related: [],
    notes: [],
    help: "save the file as UTF-8, or name its encoding, as in `--encoding windows-1252`",
  };
}
