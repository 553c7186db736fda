import { dirname, isAbsolute, resolve } from "node:path";
import { type Diagnostic, generateModule, renderDiagnostic } from "@shiftwork/table-builder";
import {
  createUnplugin,
  type UnpluginInstance,
  type UnpluginMessage,
  type UnpluginOptions,
} from "unplugin";
import { type LoadOptions, loadSpec } from "../files/load-spec.ts";
import { replaceFile } from "../files/write.ts";

/** The options of the bundler plugin. It takes `compile`'s algorithm and limits too. */
export interface PluginOptions extends LoadOptions {
  /** Which imported files are specs. The default is `.ebnf`, `.y`, `.grammar` and `.xlex` files. */
  readonly include?: RegExp;
  /** Given a spec's path, its further files in order, relative to its folder. */
  readonly with?: (spec: string) => readonly string[] | undefined;
  /** Whether to write `calc.ebnf.d.ts` beside `calc.ebnf`. The default is true. */
  readonly declarations?: boolean;
  /** Also export `firstSets`: the rules that each non-terminal can begin with. */
  readonly firstSets?: boolean;
}

const SPEC_FILES = /\.(ebnf|y|grammar|xlex)$/i;

function hooks(options: PluginOptions = {}): UnpluginOptions {
  const { include = SPEC_FILES, declarations = true, firstSets } = options;
  return {
    name: "shiftwork",
    enforce: "pre",
    esbuild: { loader: "js" },
    loadInclude: (id) => isAbsolute(id) && id.search(include) >= 0,
    // `load` rather than `transform`, since a bundler would read the file as UTF-8.
    async load(id) {
      const further = options.with?.(id) ?? [];
      const paths = [id, ...further.map((path) => resolve(dirname(id), path))];
      for (const path of paths) this.addWatchFile(path);
      const build = await loadSpec(paths, options);
      const errors = build.diagnostics.filter(({ severity }) => severity === "error");
      if (errors.length > 0) {
        // In Rollup and Vite this throws. esbuild drops the error unless some code comes back.
        this.error(messageOf(errors));
        return "export {};";
      }
      for (const warning of build.diagnostics) this.warn(messageOf([warning]));
      if (declarations) {
        replaceFile(`${id}.d.ts`, generateModule(build, { language: "d.ts", firstSets }));
      }
      return { code: generateModule(build, { language: "js", firstSets }), map: null };
    },
  };
}

/** Placed at the first of the diagnostics. Bundlers count columns from 0. */
function messageOf(diagnostics: readonly Diagnostic[]): UnpluginMessage {
  const [{ file, line, column }] = diagnostics;
  const message = diagnostics.map((diagnostic) => renderDiagnostic(diagnostic)).join("\n\n");
  return { message, id: file, loc: { file, line, column: column - 1 } };
}

/**
 * Lets a program import a spec as its generated module. Add `shiftwork.vite()`, `shiftwork.rollup()`
 * or `shiftwork.esbuild()` to the bundler's plugins.
 */
export const shiftwork: UnpluginInstance<PluginOptions | undefined, false> =
  /* @__PURE__ */ createUnplugin(hooks);
