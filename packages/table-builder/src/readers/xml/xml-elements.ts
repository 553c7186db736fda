/**
 * XML text as elements that know their places. fast-xml-parser checks the document and finds its
 * elements. It gives no places for attributes, so those are read from each start tag.
 */

import { quote } from "@shiftwork/runtime";
import { XMLParser, XMLValidator } from "fast-xml-parser";
import type { Reporter } from "../../diagnostics/reporter.ts";
import type { Source, Span } from "../../diagnostics/source.ts";
import type { Word } from "../../syntax/spec.ts";

export interface XmlElement {
  readonly name: Word;
  readonly attributes: readonly { readonly name: Word; readonly value: Word }[];
  readonly children: readonly XmlElement[];
}

/** A node in fast-xml-parser's ordered form: one entry, for its children or for its text. */
type ParsedNode = Record<string, ParsedNode[] | string> & Record<symbol, { startIndex: number }>;

const TAG_NAME = /[^\s/>]*/y;
const ATTRIBUTE = /(\s+)([^\s=/>]+)\s*=\s*("[^"]*"|'[^']*')/y;
/** What does not stand for itself in an attribute's value. */
const ENCODED = /&[^\s&;]*;?|\r\n|[\t\r\n]/g;
const ENTITIES = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }));

/** The root element, unless the document is ill-formed or too deep. No DTD is loaded or applied. */
export function readXmlElements(source: Source, reporter: Reporter): XmlElement | undefined {
  const skipped = source.text.startsWith("\ufeff") ? 1 : 0;
  // The library counts only LF as a line end. Both replacements keep every offset.
  const text = source.text.slice(skipped).replaceAll("\r\n", " \n").replaceAll("\r", "\n");
  const spanOf = (start: number, length: number): Span => ({ source, start, end: start + length });
  const wordAt = (start: number, text: string): Word => ({
    text,
    span: spanOf(start, text.length),
  });

  const nodes = parseDocument(text, (offset, cause) =>
    reporter.error("bad-xml", spanOf(skipped + offset, 1), `ill-formed XML: ${cause}`),
  );
  if (!nodes) return undefined;
  const place = XMLParser.getMetaDataSymbol() as symbol;
  let isTooDeep = false;

  function readElements(siblings: ParsedNode[], parent: Span, depth: number): XmlElement[] {
    return siblings.flatMap((node) => {
      const [content] = Object.values(node);
      if (typeof content !== "string") {
        return readElement(skipped + node[place].startIndex + 1, content, depth) ?? [];
      }
      const stray = content.trim();
      if (stray) {
        const start = source.text.indexOf(stray.split(/\s/, 1)[0], parent.end);
        const span = start < 0 ? parent : spanOf(start, stray.length);
        reporter.error("bad-xml", span, `unexpected text ${quote(stray)} between elements`);
      }
      return [];
    });
  }

  function readElement(start: number, inner: ParsedNode[], depth: number): XmlElement | undefined {
    TAG_NAME.lastIndex = start;
    const name = wordAt(start, TAG_NAME.exec(source.text)?.[0] ?? "");
    const { maxNesting } = reporter.limits;
    if (depth > maxNesting) {
      const message = `elements are nested more than ${maxNesting} deep (option \`maxNesting\`)`;
      if (!isTooDeep) reporter.error("limit", name.span, message);
      isTooDeep = true;
      return undefined;
    }
    const attributes = [];
    ATTRIBUTE.lastIndex = name.span.end;
    for (let match = ATTRIBUTE.exec(source.text); match; match = ATTRIBUTE.exec(source.text)) {
      const [, blanks, key, quoted] = match;
      const raw = wordAt(ATTRIBUTE.lastIndex - quoted.length + 1, quoted.slice(1, -1));
      attributes.push({
        name: wordAt(match.index + blanks.length, key),
        value: decodeValue(raw, reporter),
      });
    }
    return { name, attributes, children: readElements(inner, name.span, depth + 1) };
  }

  const [root, second] = readElements(nodes, spanOf(0, 0), 1);
  if (second) reporter.error("bad-xml", second.name.span, "ill-formed XML: a second root element");
  return isTooDeep ? undefined : root;
}

function parseDocument(
  text: string,
  fail: (offset: number, cause: string) => void,
): ParsedNode[] | undefined {
  const plain = (message: string): string =>
    message.replace(/^./, (first) => first.toLowerCase()).replace(/\.$/, "");
  const verdict = XMLValidator.validate(text);
  if (verdict !== true) {
    const { msg, line, col = 1 } = verdict.err;
    const unclosed = /^Invalid '\[.*"(.*)"\]' found/.exec(msg)?.[1];
    const lineStart = text.split("\n", line - 1).reduce((sum, { length }) => sum + length + 1, 0);
    if (unclosed) fail(text.trimEnd().length, `the file ends inside ${quote(`<${unclosed}>`)}`);
    else fail(lineStart + col - 1, plain(msg));
    return undefined;
  }
  try {
    return new XMLParser({
      preserveOrder: true,
      captureMetaData: true,
      ignorePiTags: true,
      ignoreDeclaration: true,
      processEntities: false,
      parseTagValue: false,
      jPath: false,
      maxNestedTags: Infinity,
      // Without a prefix the library throws on names such as `constructor`.
      transformTagName: (name) => `_${name}`,
    }).parse(text);
  } catch (error) {
    // What the validator lets through is in the DOCTYPE, or is a comment left open.
    const { message } = error as Error;
    const offset = text.lastIndexOf(message.startsWith("Comment") ? "<!--" : "<!DOCTYPE");
    fail(Math.max(0, offset), plain(message));
    return undefined;
  }
}

function decodeValue({ text, span }: Word, reporter: Reporter): Word {
  const decoded = text.replace(ENCODED, (encoded, offset: number) => {
    const character = decode(encoded);
    if (character !== undefined) return character;
    const start = span.start + offset;
    const place = { source: span.source, start, end: start + encoded.length };
    reporter.error("bad-xml", place, `unknown entity ${quote(encoded)}`, {
      help: "write `&` as `&amp;`; entities that a DTD declares are not read",
    });
    return "\ufffd";
  });
  return { text: decoded, span };
}

function decode(encoded: string): string | undefined {
  if (!encoded.startsWith("&")) return " ";
  const [, name, number] = /^&(?:([a-z]+)|#(\d+|x[\da-fA-F]+));$/.exec(encoded) ?? [];
  if (!number) return ENTITIES.get(name);
  const code = Number(`0${number}`);
  return code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}

/** Where an offset lies in the source, if it was counted along an attribute's decoded value. */
export function undecodedOffset({ source, start, end }: Span, offset: number): number {
  let result = offset;
  for (const { 0: encoded, index } of source.text.slice(start, end).matchAll(ENCODED)) {
    if (start + index >= result) break;
    result += encoded.length - (decode(encoded)?.length ?? 1);
  }
  return result;
}
