import type { Reporter } from "../diagnostics/reporter.ts";
import type { Source } from "../diagnostics/source.ts";
import { formatOf } from "../syntax/formats.ts";
import type { SpecFile } from "../syntax/spec.ts";
import { readEbnf } from "./ebnf/read-ebnf.ts";
import { readGrammatica } from "./grammatica/read-grammatica.ts";
import { readXmlSpec } from "./xml/read-xml-spec.ts";
import { readYacc } from "./yacc/read-yacc.ts";

const READERS = { ebnf: readEbnf, xml: readXmlSpec, yacc: readYacc, grammatica: readGrammatica };

/** Reads each file of a spec with the reader that its extension picks. */
export function readSpec(sources: readonly Source[], reporter: Reporter): SpecFile[] {
  return sources.map((source) => READERS[formatOf(source)](source, reporter));
}
