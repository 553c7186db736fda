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

const ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** Exact text as a spec has it, with JavaScript's escapes. */
export function quoteText(text: string): string {
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
  const escaped = text.replace(/['"\\]|(?! )[\p{C}\p{Z}]/gu, (character) => {
    if (character === mark || character === "\\") return `\\${character}`;
    if (/['"]/.test(character)) return character;
    return ESCAPES[character] ?? `\\u{${character.codePointAt(0)?.toString(16)}}`;
  });
  return mark + escaped + mark;
}
