import type { Word } from "../../syntax/spec.ts";
import type { Cursor } from "./cursor.ts";

/** Tatoo takes the longest match, so `int[p]` is a type. */
export const JAVA_TYPE = /[A-Za-z_](?:[\w.<>[\]?]| extends | super )*/y;

const SIMPLE_TYPE = /[A-Za-z_][\w.]*|-?\d+|'[\w .+*-]*'|"[\w .+*-]*"/y;
const INSIDE_BRACKETS = /=>|[\w.,:;?|&-]+|'[\w .+*-]*'|"[\w .+*-]*"/y;
const OPENER = /[<([{]/y;
const CLOSERS: Readonly<Record<string, string>> = { "<": ">", "(": ")", "[": "]", "{": "}" };

/** Reads `: TYPE`, if it is there: a TypeScript type under `literals`, otherwise a Java type. */
export function readTypeAnnotation(cursor: Cursor): Word | undefined {
  if (!cursor.take(":")) return undefined;
  if (!cursor.literals) return cursor.expect(JAVA_TYPE, "a type");
  const start = cursor.offset;
  do {
    cursor.take(/readonly /y);
    const isSimple = cursor.take(SIMPLE_TYPE) !== undefined;
    if (!isSimple || cursor.peek("<")) skipBrackets(cursor);
    while (cursor.take("[]"));
  } while (cursor.take(/[|&]/y));
  const written = cursor.source.text.slice(start, cursor.previousEnd);
  return { text: written.replace(/(?:\s|\/\/.*)+/g, " "), span: cursor.span(start) };
}

function skipBrackets(cursor: Cursor): void {
  const awaited = [CLOSERS[cursor.expect(OPENER, "a type").text]];
  while (awaited.length > 0) {
    const opener = cursor.take(OPENER);
    if (opener) awaited.push(CLOSERS[opener.text]);
    else if (!cursor.take(INSIDE_BRACKETS)) {
      const closer = awaited.pop() ?? "";
      cursor.expect(closer, `\`${closer}\` in this type`);
    }
  }
}
