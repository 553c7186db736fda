import type { Source } from "../../diagnostics/source.ts";
import type { Regex } from "../../patterns/pattern.ts";
import { emptySpecFile, type SpecFile } from "../../syntax/spec.ts";

/** `T` while it is being read. An entry joins its file early, so a fault does not undefine it. */
export type Unfinished<T> = {
  -readonly [Key in keyof T]: T[Key] extends readonly (infer Element)[] ? Element[] : T[Key];
};

/** What has been read of a file so far. */
export interface Draft {
  readonly file: Unfinished<SpecFile>;
  readonly macros: Map<string, Regex>;
}

export function emptyDraft(source: Source): Draft {
  return { file: emptySpecFile(source) as Unfinished<SpecFile>, macros: new Map() };
}
