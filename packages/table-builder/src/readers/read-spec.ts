import type { Reporter } from "../diagnostics/reporter.ts";
import type { Source } from "../diagnostics/source.ts";
import type { SpecFile } from "../syntax/spec.ts";
import { readEbnf } from "./ebnf/read-ebnf.ts";
import { readGrammatica } from "./grammatica/read-grammatica.ts";
import { readXmlSpec } from "./xml/read-xml-spec.ts";
import { readYacc } from "./yacc/read-yacc.ts";

/** Reads each file of a spec with the reader that its extension picks. */
export function readSpec(sources: readonly Source[], reporter: Reporter): SpecFile[] {
  return sources.map((source) => {
    if (/\.(xlex|xpars|xtls|xml)$/i.test(source.name)) return readXmlSpec(source, reporter);
    if (/\.(y|yy|ypp|yacc)$/i.test(source.name)) return readYacc(source, reporter);
    if (/\.grammar$/i.test(source.name)) return readGrammatica(source, reporter);
    return readEbnf(source, reporter);
  });
}
