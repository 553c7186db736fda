import { transform } from "esbuild";
import type { Rolldown } from "tsdown";

/**
 * Makes the largest chunks smaller. Our own keep their names, for stack traces. Lines stay short,
 * since Node prints the one that throws.
 */
export function minifiedChunks(chunks: { own: string[]; foreign: string[] }): Rolldown.Plugin {
  return {
    name: "minified-chunks",
    // Any earlier, the bundler would print them at length again.
    async generateBundle(_, bundle) {
      for (const file of Object.values(bundle)) {
        if (file.type !== "chunk") continue;
        const minifyIdentifiers = chunks.foreign.includes(file.name);
        if (!minifyIdentifiers && !chunks.own.includes(file.name)) continue;
        const options = { minifyIdentifiers, minifySyntax: true, minifyWhitespace: true };
        file.code = (await transform(file.code, { ...options, lineLimit: 200 })).code;
      }
    },
  };
}
