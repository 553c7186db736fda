import { visible } from "@shiftwork/runtime";
import type { Diagnostic, Place } from "./reporter.ts";

/** Colours a piece of a diagnostic. */
export type Paint = (role: Diagnostic["severity"] | "heading" | "hint", text: string) => string;

const shown = (text: string): string => visible(text, "controls");

/** A diagnostic as the lines that a person reads. Only `paint` puts control characters in them. */
export function renderDiagnostic(diagnostic: Diagnostic, paint: Paint = (_, text) => text): string {
  const { severity, code, message, related, notes, help } = diagnostic;
  const where = ({ file, line, column }: Place): string => `${shown(file)}:${line}:${column}`;
  const marked = ({ excerpt }: Place, role: "hint" | Diagnostic["severity"]): string =>
    excerpt.replace(/\^+$/, (carets) => paint(role, carets));
  const remark = (kind: string, text: string): string =>
    `  ${paint("hint", `${kind}:`)} ${text.split("\n").map(shown).join("\n        ")}`;
  return [
    `${where(diagnostic)}: ${paint(severity, severity)}: ${paint("heading", shown(message))} [${code}]`,
    marked(diagnostic, severity),
    ...related.map(
      (other) => `  ${where(other)}: ${shown(other.message)}\n${marked(other, "hint")}`,
    ),
    ...notes.map((note) => remark("note", note)),
    ...(help ? [remark("help", help)] : []),
  ].join("\n");
}
