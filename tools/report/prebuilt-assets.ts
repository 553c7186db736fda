import { fileURLToPath } from "node:url";
import { brotliCompressSync } from "node:zlib";
import { loadAssets } from "./assets.ts";

interface Plugin {
  readonly name: string;
  load(id: string): Promise<string | undefined>;
}

/** A plugin for the package's build, so that users need no bundler to write a report. */
export function prebuiltAssets(): Plugin {
  const module = fileURLToPath(new URL("assets.ts", import.meta.url));
  return {
    name: "prebuilt-report-assets",
    async load(id) {
      if (id !== module) return undefined;
      // The page is minified anyway, and so packed it takes a third of the room in the package.
      const packed = brotliCompressSync(JSON.stringify(await loadAssets())).toString("base64");
      return `import { brotliDecompressSync } from "node:zlib";
        const PACKED = "${packed}";
        export const loadAssets = async () =>
          JSON.parse(brotliDecompressSync(Buffer.from(PACKED, "base64")).toString());`;
    },
  };
}
