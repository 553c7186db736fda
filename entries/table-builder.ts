export {
  type Algorithm,
  type CompileOptions,
  compile,
  type Diagnostic,
  type Limits,
  type Source,
  type Spec,
  SpecError,
} from "@shiftwork/table-builder";
export { firstK, followK, LookAheadSet } from "@shiftwork/table-builder";
