import { FORMAT_VERSION } from "./format.ts";

/** Refuses what this runtime would misread. */
export function checkFormat(table: { readonly format: number }): void {
  const format: unknown = table?.format;
  if (format === FORMAT_VERSION) return;
  throw new TypeError(
    typeof format === "number"
      ? `these tables have format ${format}, but this runtime reads format ${FORMAT_VERSION}: ` +
          "upgrade shiftwork, or build them again from their spec"
      : "expected tables from `compile` or from a generated module",
  );
}
