/** What `#wasm` is outside Node, so that no page compiles code, and no bundle grows, unless it asks to. */

import type { Wasm } from "../kernel/kernel.ts";

export const wasm: Wasm | undefined = undefined;
