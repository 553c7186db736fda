/** `shiftwork report`: one HTML page with a grammar's data, and the script that draws it. */

import { createHash } from "node:crypto";
import { basename } from "node:path";
import type { Build } from "@shiftwork/table-builder";
import { escapeControls, shown } from "../files/controls.ts";
import { loadAssets } from "./assets.ts";
import { collectAutomaton } from "./collect/automaton.ts";
import { collectConflicts } from "./collect/conflicts.ts";
import { collectGrammar } from "./collect/grammar.ts";
import { collectPlayground } from "./collect/playground.ts";
import { DATA_ID, type ReportData } from "./data.ts";

export interface ReportOptions {
  /** The default is the name of the spec's first file. */
  readonly title?: string;
  /** What the playground starts with. The default is a shortest input. */
  readonly input?: string;
}

/** The page for a spec, which needs no other file. A faulty spec's page shows what could be built. */
export async function renderReport(build: Build, options: ReportOptions = {}): Promise<string> {
  const data = collect(build, options);
  const { script, style } = await loadAssets();
  const policy = `default-src 'none'; script-src ${hashOf(script)}; style-src ${hashOf(style)}`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}; img-src data:">
<title>${shown(data.title).replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<noscript>This page needs JavaScript. It makes no use of the network.</noscript>
<script type="application/json" id="${DATA_ID}">${inertJson(data)}</script>
<script>${script}</script>
</body>
</html>
`;
}

function collect(build: Build, { title, input }: ReportOptions): ReportData {
  const files = build.files.map(({ source }) => source.name);
  const { conflicts, clashes } = collectConflicts(build);
  const automaton = build.parser && collectAutomaton(build.parser, clashes);
  return {
    title: title ?? basename(files[0] ?? build.diagnostics[0].file),
    files,
    diagnostics: build.diagnostics,
    grammar: collectGrammar(build.grammar),
    automaton,
    conflicts,
    playground: collectPlayground(build, automaton, input),
  };
}

/** Only `</` and `<!` mean anything inside a script element. */
function inertJson(data: ReportData): string {
  return escapeControls(JSON.stringify(data)).replace(/<(?=[/!])/g, "\\u003c");
}

function hashOf(text: string): string {
  return `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
}
