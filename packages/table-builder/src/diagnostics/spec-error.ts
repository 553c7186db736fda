import { renderDiagnostic } from "./render.ts";
import type { Diagnostic } from "./reporter.ts";

/** A spec that cannot be built. The message shows every error. */
export class SpecError extends Error {
  override readonly name = "SpecError";
  /** All errors and warnings, in the order of their places. */
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    super(errors.map((error) => renderDiagnostic(error)).join("\n\n"));
    this.diagnostics = diagnostics;
  }
}
