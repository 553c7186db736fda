import { renderDiagnostic } from "@shiftwork/table-builder";
import { loadSpec } from "../../files/load-spec.ts";
import { type Language, LanguageServer } from "../../lsp/language-server.ts";
import { languageOf, type ServerOptions } from "../../lsp/serve.ts";
import { answerBuilds } from "../../lsp/specs/builder.ts";
import { SpecServer } from "../../lsp/specs/spec-server.ts";
import type { SpecFlags } from "../options.ts";
import { specPaths } from "../spec.ts";
import { runOnChange } from "../watch.ts";

interface LspFlags extends SpecFlags, Omit<ServerOptions, "version"> {
  readonly grammarVersion?: string;
  readonly builder?: boolean;
}

export function lsp(spec: string | undefined, flags: LspFlags): void {
  if ([spec, ...(flags.with ?? [])].includes("-"))
    throw new Error("a language server needs standard input (`-`) for its client");
  if (flags.builder) answerBuilds();
  else if (spec === undefined) new SpecServer(flags.with ?? [], flags);
  else serveLanguage(specPaths(spec, flags), flags);
}

/** The spec is built again whenever it changes, so a server that began with a faulty one recovers. */
function serveLanguage(paths: readonly string[], flags: LspFlags): void {
  let server: LanguageServer | undefined;
  const rebuild = async (): Promise<void> => {
    const language = await load(paths, flags).catch((error: Error) => error);
    if (server) server.setLanguage(language);
    else server = new LanguageServer(language);
  };
  try {
    runOnChange(paths, rebuild);
  } catch {
    // A file is missing, which the client is told.
    void rebuild();
  }
}

async function load(paths: readonly string[], flags: LspFlags): Promise<Language> {
  const { tables, diagnostics } = await loadSpec(paths, flags);
  const {
    start,
    grammarVersion: version,
    maxTokenLength,
    maxDepth,
    maxReadings,
    maxErrors,
  } = flags;
  if (tables)
    return languageOf(tables, { start, version, maxTokenLength, maxDepth, maxReadings, maxErrors });
  const [first] = diagnostics.filter(({ severity }) => severity === "error");
  throw new Error(`the spec does not build: ${renderDiagnostic(first).split("\n")[0]}`);
}
