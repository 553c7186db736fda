/**
 * Bundles `page/` for the browser. This runs only from source: in the package, `prebuilt-assets.ts`
 * has replaced the module with its result.
 */

import { fileURLToPath } from "node:url";
import { build } from "esbuild";

/** Both can stand in their HTML elements as they are. */
export interface Assets {
  readonly script: string;
  readonly style: string;
}

const NOTICE = "/* Includes CodeMirror and Lezer: © Marijn Haverbeke and others, MIT licence. */";

let assets: Promise<Assets> | undefined;

/** The files that have gone into the assets, for the notices of their licences. */
export const bundledFiles = new Set<string>();

export function loadAssets(): Promise<Assets> {
  assets ??= Promise.all([bundle("page/main.ts"), bundle("page/styles/index.css")]).then(
    ([script, style]) => ({ script, style }),
  );
  return assets;
}

async function bundle(entry: string): Promise<string> {
  const { outputFiles, metafile } = await build({
    entryPoints: [fileURLToPath(new URL(entry, import.meta.url))],
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    banner: { js: NOTICE },
    target: ["es2022", "chrome123", "firefox120", "safari17.5"],
    mainFields: ["module", "main"],
    // The page only writes XML as text, so the modules that import these are dropped.
    external: ["xmlbuilder2", "fast-xml-parser"],
  });
  for (const { inputs } of Object.values(metafile.outputs))
    for (const file of Object.keys(inputs)) bundledFiles.add(file);
  return outputFiles[0].text.replace(CONTROL, hexEscape);
}

/** The minifier leaves these raw in literals, and `report -o -` would send them to a terminal. */
const CONTROL = /(?![\t\n])\p{Cc}/gu;

function hexEscape(control: string): string {
  return `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`;
}
