import type { Source } from "../../diagnostics/source.ts";
import type { Regex } from "../../patterns/pattern.ts";
import { emptySpecFile, type SpecFile } from "../../syntax/spec.ts";

/**
 * A mutable `T`, for use while it is being read. An entry is added to its file as soon as it has a
 * name, so that a syntax error later in it does not make the name undefined.
 */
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
