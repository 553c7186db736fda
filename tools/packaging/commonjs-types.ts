import type { Rolldown } from "tsdown";

const EXCUSE = "// @ts-ignore: under `module: node16`, TypeScript objects but finds the types.";

/** Gives each CommonJS entry point the types of its ES module, so that a class has one type. */
export function commonJsTypes(): Rolldown.Plugin {
  return {
    name: "commonjs-types",
    generateBundle(_, bundle) {
      for (const file of Object.values(bundle)) {
        if (file.type !== "chunk" || !file.isEntry) continue;
        const clauses = file.exports.includes("default") ? ["*", "{ default }"] : ["*"];
        const lines = clauses.map(
          (names) => `${EXCUSE}\nexport ${names} from "../${file.name}.js";\n`,
        );
        this.emitFile({ type: "asset", fileName: `${file.name}.d.cts`, source: lines.join("") });
      }
    },
  };
}
