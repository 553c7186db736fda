import type { FastPathFactory } from "../engine/engine.ts";
import type { Wasm } from "../kernel/kernel.ts";
import { CompiledPath } from "./compiled-path.ts";
import { compiledScan, type ScanFactory } from "./compiled-scan.ts";
import type { Policy } from "./policy.ts";

/** What the option `wasm` holds. */
export interface Compiler extends Wasm {
  readonly pathFor: FastPathFactory;
  readonly scanFor: ScanFactory;
}

export function compilerWith(policy: Policy): Compiler {
  return {
    pathFor: (engine, usual, observer) => new CompiledPath(engine, usual, observer, policy),
    scanFor: (selection) => compiledScan(selection, policy),
  };
}
