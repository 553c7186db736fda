import { existsSync } from "node:fs";
import { generateModule, type ModuleOptions } from "@shiftwork/table-builder";
import { shown } from "../../files/controls.ts";
import { FileError } from "../../files/file-error.ts";
import { loadSpec } from "../../files/load-spec.ts";
import { holds, protectInputs } from "../../files/write.ts";
import { EXIT, fail } from "../exit.ts";
import { sayDiagnostics } from "../messages.ts";
import type { OutputFlags } from "../options.ts";
import { outputDescriptor, writeOutput } from "../output.ts";
import { specPaths } from "../spec.ts";
import { embedRuntime } from "../standalone.ts";
import { say } from "../terminal.ts";
import { runOnChange } from "../watch.ts";

interface BuildFlags extends OutputFlags {
  readonly watch?: boolean;
  readonly check?: boolean;
  readonly standalone?: boolean;
  readonly firstSets?: boolean;
}

interface Target {
  readonly path: string;
  readonly language: ModuleOptions["language"];
}

export async function build(spec: string, flags: BuildFlags): Promise<void> {
  const paths = specPaths(spec, flags);
  const isStream = outputDescriptor(flags.output) !== undefined;
  const targets = targetsOf(flags.output, isStream);
  if (flags.check && isStream) throw new Error("`--check` needs a file to compare");
  for (const { path } of targets) protectInputs(path, paths);
  if (!flags.watch) return void (await buildOnce(paths, targets, flags));
  runOnChange(paths, async () => {
    const isBuilt = await buildOnce(paths, targets, flags);
    say(`${isBuilt ? "built" : "did not build"} ${shown(flags.output)}; watching for changes`);
  });
}

function targetsOf(path: string, isStream: boolean): Target[] {
  if (/\.d\.m?ts$/.test(path)) return [{ path, language: "d.ts" }];
  if (!/\.m?js$/.test(path)) {
    if (isStream || /\.m?ts$/.test(path)) return [{ path, language: "ts" }];
    throw new FileError("write", path, "a module's name ends in .ts, .mts, .js, .mjs or .d.ts");
  }
  return [
    { path, language: "js" },
    { path: path.replace(/\.(m?)js$/, ".d.$1ts"), language: "d.ts" },
  ];
}

async function buildOnce(
  paths: readonly string[],
  targets: readonly Target[],
  flags: BuildFlags,
): Promise<boolean> {
  const built = await loadSpec(paths, flags);
  sayDiagnostics(built.diagnostics);
  if (!built.ok) return false;
  const files = targets.map(({ path, language }) => {
    const module = generateModule(built, { language, firstSets: flags.firstSets });
    return { path, text: flags.standalone ? embedRuntime(module, language) : module };
  });
  for (const { path, text } of files) {
    if (!flags.check) await writeOutput(path, text);
    else if (!holds(path, text)) {
      const state = existsSync(path) ? "stale" : "missing";
      fail(`\`${path}\` is ${state}; run the same command without \`--check\``, EXIT.fault);
    }
  }
  return true;
}
