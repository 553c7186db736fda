export type { Wasm } from "@shiftwork/runtime";
export { wasm } from "@shiftwork/runtime/wasm";
