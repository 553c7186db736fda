/** Stands in for `#wasm`, so that even the shortest input meets the code of hot states. */

import { afterEach, expect } from "vitest";
import { compilerWith } from "../../packages/runtime/src/wasm/compiler.ts";

export const wasm = compilerWith({ units: 0, unitsByState: 0, samples: 24, weighsCosts: false });

// A module that is not valid would be taken for a refusal by the platform, and the tables would serve.
const invalid: unknown[] = [];
WebAssembly.Module = new Proxy(WebAssembly.Module, {
  construct(target, [bytes]) {
    try {
      return new target(bytes);
    } catch (error) {
      invalid.push(error);
      throw error;
    }
  },
});
afterEach(() => expect(invalid.splice(0)).toEqual([]));
