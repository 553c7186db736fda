import type { Reporter } from "../../diagnostics/reporter.ts";
import type { Source } from "../../diagnostics/source.ts";
import { emptySpecFile, type SpecFile } from "../../syntax/spec.ts";
import { lexerSchema, readLexer } from "./read-lexer.ts";
import { parserSchema, readParser } from "./read-parser.ts";
import { readTools, toolsSchema } from "./read-tools.ts";
import { conform, type Schema } from "./schema.ts";
import { readXmlElements } from "./xml-elements.ts";

const ROOTS: Schema = {
  lexer: { children: lexerSchema },
  parser: { children: parserSchema },
  tools: { children: toolsSchema },
};
const READERS = { lexer: readLexer, parser: readParser, tools: readTools };

/** Reads one of Tatoo's `.xlex`, `.xpars` and `.xtls` files. The root element tells which. */
export function readXmlSpec(source: Source, reporter: Reporter): SpecFile {
  const document = readXmlElements(source, reporter);
  const [root] = document ? conform(document, ROOTS, reporter) : [];
  if (!root) return { ...emptySpecFile(source), unreadable: true };
  const content = READERS[root.name.text as keyof typeof READERS](root, reporter);
  return { ...emptySpecFile(source), ...content };
}
