import { fileURLToPath } from "node:url";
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
      return `export const loadAssets = async () => (${JSON.stringify(await loadAssets())});`;
    },
  };
}
