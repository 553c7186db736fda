// What only generated modules use. They outlive the version that wrote them, so these names stay.
export { definitionOf, generatedFactory } from "@shiftwork/ast";
export {
  backingUp,
  bytes,
  choices,
  counted,
  delimited,
  evaluateLean,
  evaluateWith,
  indentation,
  type LeanParseOptions,
  nesting,
  trailingContext,
  versions,
} from "@shiftwork/runtime";
