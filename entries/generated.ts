// What only generated modules use. They outlive the version that wrote them, so these names stay.
export { definitionOf, generatedFactory } from "@shiftwork/ast";
export { evaluateLean, type LeanParseOptions } from "@shiftwork/runtime";
