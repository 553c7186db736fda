import { fileURLToPath } from "node:url";
import { brotliCompressSync } from "node:zlib";
import type { Rolldown } from "tsdown";
import { loadAssets } from "./assets.ts";

/** A plugin for the package's build, so that users need no bundler to write a report. */
export function prebuiltAssets(): Rolldown.Plugin {
  const module = fileURLToPath(new URL("assets.ts", import.meta.url));
  return {
    name: "prebuilt-report-assets",
    async load(id) {
      if (id !== module) return undefined;
      // The page is minified anyway, and packed it takes a third of the room in the package.
      const source = brotliCompressSync(JSON.stringify(await loadAssets()));
      this.emitFile({ type: "asset", fileName: "chunks/report-assets.br", source });
      return `import { readFileSync } from "node:fs";
        import { brotliDecompressSync } from "node:zlib";
        const PACKED = new URL("report-assets.br", import.meta.url);
        export const loadAssets = async () =>
          JSON.parse(brotliDecompressSync(readFileSync(PACKED)).toString());`;
    },
  };
}
