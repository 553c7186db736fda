/**
 * fast-xml-parser lets much ill-formed XML through, even with its validator: a second root, text
 * after the root, `<` in a value, unknown entities, control characters. So the markup is checked
 * here first, which is a small job for a format that has no DOCTYPE and no text content.
 */

import { codePointName, quote } from "@shiftwork/runtime";
import { NON_CHARACTER } from "./format.ts";
import type { Refuse } from "./xml-error.ts";

const BLANKS = /[ \t\r\n]*/y;
const START_TAG = /<([A-Za-z_:][\w:.-]*)/y;
const ATTRIBUTE = /[ \t\r\n]+([A-Za-z_:][\w:.-]*)[ \t\r\n]*=[ \t\r\n]*(?:"[^"<]*"|'[^'<]*')/y;
const TAG_END = /[ \t\r\n]*(\/?)>/y;
const END_TAG = /<\/([\w:.-]+)[ \t\r\n]*>/y;
const INSTRUCTION = /<\?([A-Za-z_:][\w:.-]*)(?=[ \t\r\n]|\?>)/y;
const DECLARATION =
  /^<\?xml\s+version\s*=\s*(["'])1\.\d+\1(\s+encoding\s*=\s*(["'])[A-Za-z][\w.-]*\3)?(\s+standalone\s*=\s*(["'])(yes|no)\5)?\s*\?>$/;
const REFERENCE = /&(?:(?:amp|lt|gt|quot|apos|#\d+|#x[\dA-Fa-f]+);)?/g;
const ENTITIES: Readonly<Record<string, string>> = {
  "&amp;": "&",
  "&lt;": "<",
  "&gt;": ">",
  "&quot;": '"',
  "&apos;": "'",
};

export interface Markup {
  /** The tags alone: the library would misread a quote in a processing instruction. */
  readonly tags: string;
  /** The offset of each start tag, in order. */
  readonly offsets: readonly number[];
}

/** The value of an attribute that has been checked, as any conforming parser reads it. */
export function attributeValue(written: string): string {
  return written.replace(/\r\n|[\t\n\r]/g, " ").replace(REFERENCE, (each) => referent(each) ?? "");
}

function referent(reference: string): string | undefined {
  if (reference[1] !== "#") return ENTITIES[reference];
  const codePoint = Number(`0${reference.slice(2, -1)}`);
  const character = codePoint > 0x10ffff ? "\0" : String.fromCodePoint(codePoint);
  return NON_CHARACTER.test(character) ? undefined : character;
}

export class MarkupChecker {
  readonly #text: string;
  readonly #refuse: Refuse;
  readonly #open: string[] = [];
  readonly #offsets: number[] = [];
  #position = 0;
  #tags = "";
  /** Where the markup begins that is not yet in `#tags`. */
  #uncopied = 0;

  constructor(text: string, refuse: Refuse) {
    this.#text = text;
    this.#refuse = refuse;
  }

  check(): Markup {
    const text = this.#text;
    const stray = NON_CHARACTER.exec(text);
    if (stray) this.#refuse(stray.index, `XML cannot hold ${codePointName(stray[0])}`);
    for (this.#match(BLANKS); this.#position < text.length; this.#match(BLANKS)) this.#piece();
    const unclosed = this.#open.at(-1);
    if (unclosed) this.#refuse(text.length, `the XML ends before ${quote(`</${unclosed}>`)}`);
    if (this.#offsets.length === 0) this.#refuse(text.length, "the XML has no element");
    return { tags: this.#tags + text.slice(this.#uncopied), offsets: this.#offsets };
  }

  #piece(): void {
    const text = this.#text;
    const start = this.#position;
    if (text[start] !== "<" || text.startsWith("<![CDATA[", start)) {
      this.#refuse(start, "text is not allowed here: values are written as attributes");
    }
    if (text[start + 1] === "/") this.#endTag(start);
    else if (text[start + 1] === "?") this.#instruction(start);
    else if (text.startsWith("<!--", start)) this.#comment(start);
    else if (text.startsWith("<!DOCTYPE", start)) this.#refuse(start, "a DOCTYPE is not allowed");
    else this.#startTag(start);
  }

  #startTag(start: number): void {
    const [, name] = this.#match(START_TAG) ?? this.#malformed(start, "tag");
    if (this.#open.length === 0 && this.#offsets.length > 0) {
      this.#refuse(start, "the XML has a second root element");
    }
    const names = new Set<string>();
    for (let found = this.#match(ATTRIBUTE); found; found = this.#match(ATTRIBUTE)) {
      const [written, attribute] = found;
      if (names.has(attribute)) {
        this.#refuse(
          found.index + written.indexOf(attribute),
          `${quote(attribute)} is given twice`,
        );
      }
      names.add(attribute);
      if (written.includes("&")) this.#references(written, found.index);
    }
    const [, slash] = this.#match(TAG_END) ?? this.#malformed(this.#position, "attribute");
    this.#offsets.push(start);
    if (!slash) this.#open.push(name);
  }

  #references(written: string, offset: number): void {
    for (const { 0: reference, index } of written.matchAll(REFERENCE)) {
      if (referent(reference) !== undefined) continue;
      const reason =
        reference === "&"
          ? "`&` begins no reference that XML has; write `&amp;`"
          : `${quote(reference)} is no character that XML can hold`;
      this.#refuse(offset + index, reason);
    }
  }

  #endTag(start: number): void {
    const [tag, name] = this.#match(END_TAG) ?? this.#malformed(start, "end tag");
    const open = this.#open.pop();
    if (open === undefined) this.#refuse(start, `${quote(tag)} closes nothing`);
    if (open !== name) this.#refuse(start, `expected ${quote(`</${open}>`)}, not ${quote(tag)}`);
  }

  #comment(start: number): void {
    const dashes = this.#text.indexOf("--", start + "<!--".length);
    if (dashes < 0) this.#refuse(start, "the XML ends inside this comment");
    if (this.#text[dashes + 2] !== ">") this.#refuse(dashes, "a comment cannot hold `--`");
    this.#leaveOut(start, dashes + "-->".length);
  }

  #instruction(start: number): void {
    const [, target] = this.#match(INSTRUCTION) ?? this.#malformed(start, "instruction");
    const close = this.#text.indexOf("?>", this.#position);
    if (close < 0) this.#refuse(start, "the XML ends inside this instruction");
    const end = close + "?>".length;
    if (target.toLowerCase() === "xml") {
      if (start > 0) this.#refuse(start, "the XML declaration must come first");
      if (!DECLARATION.test(this.#text.slice(0, end))) this.#malformed(0, "XML declaration");
    }
    this.#leaveOut(start, end);
  }

  #leaveOut(start: number, end: number): void {
    this.#tags += this.#text.slice(this.#uncopied, start);
    this.#uncopied = end;
    this.#position = end;
  }

  #malformed(offset: number, what: string): never {
    this.#position = offset;
    this.#match(BLANKS);
    const isCut = !this.#text.includes(">", offset);
    this.#refuse(this.#position, isCut ? "the XML ends inside a tag" : `malformed ${what}`);
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#position;
    const found = pattern.exec(this.#text);
    if (found) this.#position = pattern.lastIndex;
    return found;
  }
}
