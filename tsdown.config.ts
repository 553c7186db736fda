import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { defineConfig, type UserConfig } from "tsdown";
import { commonJsTypes } from "./tools/packaging/commonjs-types.ts";
import { minifiedChunks } from "./tools/packaging/minified-chunks.ts";
import { thirdPartyNotices } from "./tools/packaging/notices.ts";
import { qualifiedGlobals } from "./tools/packaging/qualified-globals.ts";
import { repeatedLines } from "./tools/packaging/repeated-lines.ts";
import { prebuiltAssets } from "./tools/report/prebuilt-assets.ts";

const outDir = process.env.SHIFTWORK_DIST ?? "dist";
const common: UserConfig = {
  outDir,
  clean: false,
  fixedExtension: false,
  logLevel: "warn",
  // A user's bundler would keep some constants as variables, which take more room than their values.
  inputOptions: { optimization: { inlineConst: { mode: "all" } } },
  checks: { pluginTimings: false, legacyCjs: false },
};

const NO_WASM = "packages/runtime/src/wasm/absent.ts";

const entries = Object.fromEntries(
  readdirSync("entries").map((file) => [file.replace(/\.ts$/, ""), `entries/${file}`]),
);

/**
 * One chunk for each layer: a class is the same from every entry point, an entry point loads only
 * the layers below it, and few files load quickly. A chunk also takes what its modules import, so
 * the lowest layer comes first.
 */
const LAYERS = {
  // Bundled, since its dozens of files take longer to load than all of ours.
  "xml-parser": "node_modules/fast-xml-parser/",
  runtime: "packages/runtime/src/(?!wasm/)|entries/runtime",
  "tree-schema": "packages/tree-schema/src/",
  ast: "packages/ast/src/(?!xml/)|entries/ast",
  "xml-text": "packages/ast/src/xml/to-xml",
  editor: "packages/editor/src/(?!codemirror/)",
  // Bundled, since most of its five packages is of no use to a server.
  protocol: "node_modules/vscode-",
  "table-builder": "packages/table-builder/src/|entries/table-builder",
};

const groups = Object.entries(LAYERS).flatMap(([name, path]) => {
  const folder = `(${path.replaceAll("/", "[\\\\/]")})`;
  return [
    { name: `${name}.d`, test: new RegExp(`${folder}.*\\.d\\.ts$`) },
    { name, test: new RegExp(`${folder}.*(?<!\\.d)\\.[jt]s$`) },
  ];
});

const standalone: UserConfig = {
  ...common,
  entry: { embedded: "tools/packaging/standalone.ts" },
  outDir: join(outDir, "standalone"),
  platform: "neutral",
  plugins: [repeatedLines(), qualifiedGlobals()],
};

/**
 * For a `require` that cannot load ES modules, such as Jest's. Node's own can, and `module-sync`
 * in the exports sends it to them, as `module` does bundlers. So no program gets both copies. The
 * exception is `shiftwork/codemirror`, which must load CodeMirror in the same way as its caller.
 */
const commonJs: UserConfig = {
  ...common,
  entry: entries,
  outDir: join(outDir, "cjs"),
  format: "cjs",
  platform: "node",
  plugins: [repeatedLines(), commonJsTypes()],
  dts: false,
  alias: { "#wasm": resolve(NO_WASM) },
  minify: { compress: { keepNames: { function: true, class: true } }, mangle: { keepNames: true } },
  outputOptions: {
    exports: "named",
    chunkFileNames: "chunks/[name].cjs",
    codeSplitting: { groups },
  },
};

export default defineConfig([
  {
    ...common,
    entry: { ...entries, cli: "tools/cli/main.ts", "no-wasm": NO_WASM },
    // The user's platform decides which of the two this is, by the `imports` of package.json.
    deps: { neverBundle: ["#wasm"] },
    platform: "node",
    plugins: [
      repeatedLines(),
      prebuiltAssets(),
      thirdPartyNotices(),
      minifiedChunks({ own: ["table-builder"], foreign: ["protocol", "xml-parser"] }),
    ],
    dts: { entry: ["entries/*.ts"] },
    outputOptions: {
      chunkFileNames: "chunks/[name].js",
      codeSplitting: { groups },
      // Every start would have to read them, and they are in the declarations.
      comments: { jsdoc: false },
    },
  },
  commonJs,
  { ...standalone, format: "iife", globalName: "$shiftwork", minify: true, dts: false },
  { ...standalone, dts: { emitDtsOnly: true } },
]);
