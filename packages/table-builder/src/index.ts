// What `entries/` publishes.

// What the report shows.
export { augment } from "./analysis/bnf.ts";
export { firstSets, followSets, nullableRules } from "./analysis/first-sets.ts";
export { symbolText } from "./analysis/wording.ts";
export type { Algorithm, ParserBuild } from "./build-parser.ts";
export { compileModule, generateModule, type ModuleOptions } from "./codegen/generate-module.ts";
export { type Build, buildSpec, type CompileOptions, compile, type Spec } from "./compile.ts";
export { compilePattern } from "./compile-pattern.ts";
export { Bracketing } from "./conflicts/bracketing.ts";
export { type Derivation, forkOf, leavesOf, pathTo, walk } from "./conflicts/derivation.ts";
export type { Reading } from "./conflicts/example.ts";
export { explainConflicts } from "./conflicts/explain.ts";
export { Prefixes } from "./conflicts/prefixes.ts";
export { Samples } from "./conflicts/samples.ts";
export { printSpec } from "./convert/print-spec.ts";
export { type Paint, renderDiagnostic } from "./diagnostics/render.ts";
export type { Diagnostic } from "./diagnostics/reporter.ts";
// What the language server for specs needs.
export { ORIGINS, plural, Reporter, type SpecFix } from "./diagnostics/reporter.ts";
export type { Source, Span } from "./diagnostics/source.ts";
export { SpecError } from "./diagnostics/spec-error.ts";
export { buildGrammar } from "./grammar/build-grammar.ts";
export { SIGNATURES, styleOf } from "./grammar/directives.ts";
export { EDITOR_ROLES } from "./grammar/editor-hints.ts";
export type { ConflictCounts, Grammar, Rule, Term, Terminal } from "./grammar/grammar.ts";
export type { Limits } from "./limits.ts";
export { DEFAULT_LIMITS, limitsFrom } from "./limits.ts";
export { checkLL } from "./ll/check-ll.ts";
export { firstK, followK } from "./ll/first-follow.ts";
export { LookAheadSet } from "./ll/look-ahead-set.ts";
export { dotOf } from "./lr/items.ts";
export { SHIFT } from "./lr/resolve.ts";
export { printDelimited, printPattern } from "./patterns/print-pattern.ts";
export { SECTIONS } from "./readers/ebnf/read-ebnf.ts";
export { readSpec } from "./readers/read-spec.ts";
export { formatOf } from "./syntax/formats.ts";
export type { Definition, Directive, SpecFile, Word } from "./syntax/spec.ts";
export { encodeRows } from "./tables/encode-rows.ts";
export { expressionsIn } from "./trial/revision.ts";
