import { ParseError, type ParseOptions, recognize, type Tables } from "@shiftwork/runtime";
import { buildSpec } from "../src/compile.ts";

/** Spec files by name, in the order in which they are read. */
export type Files = Record<string, string>;

export const sourcesOf = (files: Files) =>
  Object.entries(files).map(([name, text]) => ({ name, text }));

export const build = (files: Files, options?: Parameters<typeof buildSpec>[1]) =>
  buildSpec(sourcesOf(files), options);

export function tablesOf(files: Files): Tables {
  const { tables, diagnostics } = build(files);
  if (!tables) throw new Error(diagnostics.map(({ message }) => message).join("\n"));
  return tables;
}

/** Each diagnostic of a severity as `line:column code`. */
export function faultsOf(files: Files, severity = "error") {
  return build(files)
    .diagnostics.filter((diagnostic) => diagnostic.severity === severity)
    .map(({ line, column, code }) => `${line}:${column} ${code}`);
}

export function accepts(tables: Tables, input: string | Uint8Array, options?: ParseOptions) {
  try {
    return recognize(tables, input, options);
  } catch (error) {
    if (error instanceof ParseError) return false;
    throw error;
  }
}

/** The grammar's productions as `lhs: symbol symbol`, in order. */
export function productionsOf(files: Files) {
  const { grammar, diagnostics } = build(files);
  if (!grammar) throw new Error(diagnostics.map(({ message }) => message).join("\n"));
  const names = [...grammar.terminals, ...grammar.nonTerminals].map(({ name }) => name);
  return grammar.productions.map(({ nonTerminal, symbols, priority }) =>
    [
      `${grammar.nonTerminals[nonTerminal].name}:`,
      ...symbols.map((symbol) => names[symbol]),
      ...(priority ? [`[${priority.level} ${priority.associativity}]`] : []),
    ].join(" "),
  );
}

/** The same text as other systems save it. */
export const SAVED_FORMS: [string, (text: string) => string][] = [
  ["a byte order mark", (text) => `\ufeff${text}`],
  ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["CR", (text) => text.replaceAll("\n", "\r")],
];
