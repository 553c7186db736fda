import type { Source } from "../diagnostics/source.ts";

export type SpecFormat = "ebnf" | "xml" | "yacc" | "grammatica";

/** The format that a file's extension stands for. An unknown extension means `.ebnf`. */
export function formatOf({ name }: Source): SpecFormat {
  if (/\.(xlex|xpars|xtls|xml)$/i.test(name)) return "xml";
  if (/\.(y|yy|ypp|yacc)$/i.test(name)) return "yacc";
  return /\.grammar$/i.test(name) ? "grammatica" : "ebnf";
}
