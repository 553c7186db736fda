/** One file of a spec. The extension of its name picks the reader. */
export interface Source {
  readonly name: string;
  readonly text: string;
}

/** A stretch of a source, in UTF-16 units. */
export interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

/** The text as it is written in the file. */
export function textOf({ source, start, end }: Span): string {
  return source.text.slice(start, end);
}
