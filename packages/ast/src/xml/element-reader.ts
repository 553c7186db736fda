/**
 * Reads XML text as a sequence of start and end tags, and refuses what is not well-formed. It keeps
 * only the names of the open elements, so a document costs no memory beyond its text.
 *
 * The format has no DOCTYPE and no text content, which makes this a small job. A general parser
 * would still need all these checks beside it, to refuse those and to give each fault its place.
 */

import { codePointName, quote } from "@shiftwork/runtime";
import { NON_CHARACTER } from "./format.ts";
import type { Refuse } from "./xml-error.ts";

const BLANKS = /[ \t\r\n]*/y;
const START_TAG = /<([A-Za-z_:][\w:.-]*)/y;
const ATTRIBUTE = /[ \t\r\n]+([A-Za-z_:][\w:.-]*)[ \t\r\n]*=[ \t\r\n]*("[^"<]*"|'[^'<]*')/y;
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

/** A start tag. */
export interface Element {
  readonly name: string;
  readonly offset: number;
  readonly attributes: Map<string, string>;
}

/** Gets the tags in document order. An empty element is opened and then closed. */
export interface ElementHandler {
  open(element: Element): void;
  close(): void;
}

/** Gives `handler` the tags of `text`. If the text is ill-formed, that error beats the handler's. */
export function readElements(text: string, handler: ElementHandler, refuse: Refuse): void {
  new ElementReader(text, handler, refuse).read();
}

/** The value of an attribute that has been checked, as any conforming parser reads it. */
function attributeValue(written: string): string {
  if (!/[&\t\n\r]/.test(written)) return written;
  return written.replace(/\r\n|[\t\n\r]/g, " ").replace(REFERENCE, (each) => referent(each) ?? "");
}

function referent(reference: string): string | undefined {
  if (reference[1] !== "#") return ENTITIES[reference];
  const codePoint = Number(`0${reference.slice(2, -1)}`);
  const character = codePoint > 0x10ffff ? "\0" : String.fromCodePoint(codePoint);
  return NON_CHARACTER.test(character) ? undefined : character;
}

class ElementReader {
  readonly #text: string;
  readonly #refuse: Refuse;
  readonly #open: string[] = [];
  #handler: ElementHandler | undefined;
  /** What the handler threw. It gets no more tags, and the rest of the text is only checked. */
  #handlerError: unknown;
  #hasRoot = false;
  #position = 0;

  constructor(text: string, handler: ElementHandler, refuse: Refuse) {
    this.#text = text;
    this.#handler = handler;
    this.#refuse = refuse;
  }

  read(): void {
    const text = this.#text;
    const stray = NON_CHARACTER.exec(text);
    if (stray) this.#refuse(stray.index, `XML cannot hold ${codePointName(stray[0])}`);
    for (this.#match(BLANKS); this.#position < text.length; this.#match(BLANKS)) this.#piece();
    const unclosed = this.#open.at(-1);
    if (unclosed) this.#refuse(text.length, `the XML ends before ${quote(`</${unclosed}>`)}`);
    if (!this.#hasRoot) this.#refuse(text.length, "the XML has no element");
    if (!this.#handler) throw this.#handlerError;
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
    if (this.#open.length === 0 && this.#hasRoot) {
      this.#refuse(start, "the XML has a second root element");
    }
    const attributes = new Map<string, string>();
    for (let found = this.#match(ATTRIBUTE); found; found = this.#match(ATTRIBUTE)) {
      const [written, attribute, quoted] = found;
      if (attributes.has(attribute)) {
        this.#refuse(
          found.index + written.indexOf(attribute),
          `${quote(attribute)} is given twice`,
        );
      }
      if (written.includes("&")) this.#references(written, found.index);
      attributes.set(attribute, attributeValue(quoted.slice(1, -1)));
    }
    const [, slash] = this.#match(TAG_END) ?? this.#malformed(this.#position, "attribute");
    this.#hasRoot = true;
    this.#emit({ name, offset: start, attributes });
    if (slash) this.#emit();
    else this.#open.push(name);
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
    this.#emit();
  }

  #comment(start: number): void {
    const dashes = this.#text.indexOf("--", start + "<!--".length);
    if (dashes < 0) this.#refuse(start, "the XML ends inside this comment");
    if (this.#text[dashes + 2] !== ">") this.#refuse(dashes, "a comment cannot hold `--`");
    this.#position = dashes + "-->".length;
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
    this.#position = end;
  }

  /** Opens `element`, or without one closes the innermost. */
  #emit(element?: Element): void {
    try {
      if (element) this.#handler?.open(element);
      else this.#handler?.close();
    } catch (error) {
      this.#handler = undefined;
      this.#handlerError = error;
    }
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
