/**
 * Puts the runtime into a generated module, in place of its imports. The code and its declarations
 * were bundled with the package, so no bundler is needed here.
 */

import type { ModuleOptions } from "@shiftwork/table-builder";
import { packageFile } from "./package-file.ts";

const IMPORT = /^import \* as \w+ from "shiftwork\/\w+";\n/gm;
const NAMESPACES = ["ast", "generated", "runtime"];

/** The global name that the bundle was built with. */
const BUNDLE = "$shiftwork";

export function embedRuntime(module: string, language: ModuleOptions["language"]): string {
  const [header, ...body] = module.replace(IMPORT, "").split("\n");
  const notice = packageFile("LICENSE").trim();
  const code = `/*! The Shiftwork runtime.\n\n${notice}\n*/\n${bundled("iife.js").trim()}`;
  const types = `declare namespace ${BUNDLE} {\n${bundled("d.ts").replace(/^declare /gm, "")}\n}`;
  const aliases = NAMESPACES.map((name) => `import ${name} = ${BUNDLE}.${name};`);
  const prelude = {
    js: [code, `const { ${NAMESPACES.join(", ")} } = ${BUNDLE};`],
    "d.ts": [types, ...aliases],
    // The minified code is not checked. Its name is declared first, so importers get exact types.
    ts: ["// @ts-nocheck", types, code, ...aliases],
  };
  return [header, ...prelude[language ?? "ts"], "export { ast, runtime };", ...body].join("\n");
}

function bundled(extension: string): string {
  return packageFile(`dist/standalone/embedded.${extension}`);
}
