import { fileURLToPath } from "node:url";
import { buildSync, transformSync } from "esbuild";
import * as ast from "shiftwork/ast";
import * as generated from "shiftwork/generated";
import * as runtime from "shiftwork/runtime";

export const TEMPLATE = `\`\${x}\``;

export const HOSTILE_SPEC = String.raw`
directives: literals
tokens:
  constructor = /[a-z]+/
  __proto__: int = /\d+/
blanks: space = /\s+/
attributes: note: String  name: int  kind: Thing
productions:
  Node = class:constructor __proto__:toString name:constructor parent:Object* kind:'*/'? { Node }
       | '</script>' this:('"' | '\\' | '${TEMPLATE}') ast:constructor { constructor }
       | 'a' { Object } | 'b' { Array } | 'c' { Iterable } | 'd' { Evaluator } | 'e' { class }
       | 'f' { Class } | 'g' { toString } | 'h' { tables } | 'i' { Omit } | 'j' { Partial } ;
  toString = __proto__ { __proto__ } | '!' Names ;
  Object = '[' Object? ']' ;
  Names = ('<' constructor)+ '>' ;`;

/** Its class and its non-terminal have the names of a module's types for syntax trees. */
export const CLASHING_SPEC = `directives: literals
productions: syntax_cursor = 'a' { SyntaxTree } | 'b' { parseSyntax } ;`;

/** Runs a generated module against the sources, and gives its exports. */
export function loadModule(source: string, loader: "ts" | "js" = "js") {
  const { code } = transformSync(source, { loader, format: "cjs" });
  const module = { exports: {} };
  const entries = { ast, generated, runtime };
  new Function("module", "require", code)(module, (name) => entries[name.split("/")[1]]);
  return module.exports;
}

/** The minified browser bundle of some of a generated module's exports, and the files in it. */
export function bundleOf(source: string, ...names: string[]) {
  const root = fileURLToPath(new URL("../../", import.meta.url));
  const specifier = `data:text/javascript;base64,${Buffer.from(source).toString("base64")}`;
  const { outputFiles, metafile } = buildSync({
    stdin: { contents: `export { ${names} } from "${specifier}";`, resolveDir: root },
    absWorkingDir: root,
    alias: Object.fromEntries(
      ["ast", "generated", "runtime"].map((name) => [`shiftwork/${name}`, `./entries/${name}.ts`]),
    ),
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    metafile: true,
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
  const files = inputs.filter(([, input]) => input.bytesInOutput > 0).map(([file]) => file);
  return { code: outputFiles[0].text, files };
}
