import type { FastPathFactory } from "../engine/engine.ts";
import type { Wasm } from "../kernel/kernel.ts";
import type { WriterFactory } from "../syntax/record-writer.ts";
import { CompiledPath } from "./compiled-path.ts";
import { compiledScan, type ScanFactory } from "./compiled-scan.ts";
import { CompiledWriter } from "./compiled-writer.ts";
import type { Policy } from "./policy.ts";

/** What the option `wasm` holds. */
export interface Compiler extends Wasm {
  readonly pathFor: FastPathFactory;
  readonly scanFor: ScanFactory;
  readonly writerFor: WriterFactory;
}

export function compilerWith(policy: Policy): Compiler {
  return {
    [Symbol.toStringTag]: "Wasm",
    pathFor: (engine, usual, observer) => new CompiledPath(engine, usual, observer, policy),
    scanFor: (selection) => compiledScan(selection, policy),
    writerFor: (usual) => new CompiledWriter(usual, policy),
  };
}
