/**
 * Compiles tables to WebAssembly while a program runs.
 *
 * An `image.ts` holds the tables in a WebAssembly memory, in the form that `memory-map.ts` defines. The
 * first function that is compiled is an `interpreter.ts` of that form, which takes a `profile.ts`. The
 * second is the same with `hot-states.ts` in front. Both are made of the steps in the files `*-code.ts`,
 * which are written in `instructions.ts`, laid out by `dispatch.ts` and turned into bytes by `encode.ts`.
 *
 * The code takes only plain tokens that the parser accepts, and leaves all else untouched. So whatever
 * is rare has one implementation, in the engine. `compiled-path.ts` goes back and forth between the two.
 *
 * Two smaller functions stand alone: the lexer in `compiled-scan.ts`, and in `compiled-writer.ts` the loop
 * that writes a syntax tree's records.
 */

import type { Wasm } from "../kernel/kernel.ts";
import { compilerWith } from "./compiler.ts";

/**
 * For the option `wasm`: compiles a grammar's tables to WebAssembly once it has parsed enough to pay
 * for that. On Node this is the default.
 */
export const wasm: Wasm = /* @__PURE__ */ compilerWith({
  units: 5_000_000,
  unitsByState: 4000,
  samples: 32_768,
  weighsCosts: true,
});
