export {
  type Algorithm,
  type CompileOptions,
  compile,
  compilePattern,
  type Diagnostic,
  firstK,
  followK,
  type Limits,
  LookAheadSet,
  type Source,
  type Spec,
  SpecError,
} from "@shiftwork/table-builder";
