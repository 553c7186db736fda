/** Prints the faults in specs and inputs. */

import type { XmlError } from "@shiftwork/ast/xml";
import type { ParseError } from "@shiftwork/runtime";
import { type Diagnostic, renderDiagnostic } from "@shiftwork/table-builder";
import { shown } from "../files/controls.ts";
import { EXIT, raiseExitCode } from "./exit.ts";
import { flagOf } from "./options.ts";
import { paint, say } from "./terminal.ts";

/** The library's messages name the option that raises a limit. This names the flag instead. */
function withFlags(text: string): string {
  return text.replace(/`(max[A-Z]\w+)`/g, (_, option) => `\`${flagOf(option)}\``);
}

export function sayDiagnostics(diagnostics: readonly Diagnostic[]): void {
  for (const diagnostic of diagnostics) {
    const text = renderDiagnostic(diagnostic, paint);
    say(`${diagnostic.code === "limit" ? withFlags(text) : text}\n`);
    if (diagnostic.severity === "error") raiseExitCode(EXIT.fault);
  }
}

/** Reports a fault in an input that was read in `encoding`. */
export function sayParseError(error: ParseError, file: string, encoding: string): void {
  const { kind, line, column } = error;
  const lines = error.message.split("\n");
  // The reason can be the spec's own message, of any number of lines.
  const start = lines.findIndex((_, at) => /^ +\| +\^+$/.test(lines[at + 1]));
  const [source, carets, ...notes] = lines.slice(start);
  let reason = kind === "limit" ? withFlags(error.reason) : error.reason;
  reason = reason.replace(/decode them first, as with `[^`]*`$/, "give `--encoding utf-16le`");
  if (kind === "encoding") {
    if (encoding !== "utf-8") reason = `the bytes are not ${encoding}`;
    notes.push("  help: name the file's encoding, as in `--encoding windows-1252`");
  } else if (encoding !== "utf-8" && kind === "lexical") {
    notes.push(`  note: the file was read as ${encoding}; \`--encoding\` names another encoding`);
  }
  const remark = (note: string): string =>
    shown(note)
      .replace(/this is error .*/, withFlags)
      .replace(/(?<=^ {2})(note|help):/, (label) => paint("hint", label));
  sayAt(`${file}:${line}:${column}`, reason, [source, carets], notes.map(remark));
}

/** Tells of a fault in a tree's XML. */
export function sayXmlError({ line, column, reason, message }: XmlError, file: string): void {
  sayAt(`${file}:${line}:${column}`, withFlags(reason), message.split("\n").slice(1), []);
}

function sayAt(place: string, reason: string, excerpt: string[], notes: string[]): void {
  const heading = `${shown(place)}: ${paint("error", "error")}: ${paint("heading", shown(reason))}`;
  const marked = excerpt.map((line, index) =>
    index === 0 ? line : line.replace(/\^+$/, (marks) => paint("error", marks)),
  );
  say([heading, ...marked, ...notes, ""].join("\n"));
  raiseExitCode(EXIT.fault);
}
