export * from "./compile.ts";
export * from "./diagnostics/render.ts";
export * from "./diagnostics/reporter.ts";
export * from "./diagnostics/source.ts";
export * from "./diagnostics/spec-error.ts";
export * from "./grammar/grammar.ts";
export * from "./limits.ts";
export type { Algorithm, ParserBuild } from "./lr/build-parser.ts";
export * from "./codegen/generate-module.ts";
