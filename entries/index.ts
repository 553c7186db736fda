export * from "./ast.ts";
export * from "./runtime.ts";
export {
  type CompileOptions,
  compile,
  compilePattern,
  type Diagnostic,
  SpecError,
} from "./table-builder.ts";
