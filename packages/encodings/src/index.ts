/** Finds the encoding of a file, and decodes it. The runtime itself takes only strings and UTF-8. */

import {
  decodeLatin1,
  decodeWith,
  INVALID,
  malformedAt,
  type ParseError,
  parseErrorAt,
  TextWindow,
} from "@shiftwork/runtime";

const XML_DECLARATION = /^<\?xml[^>]*?\sencoding\s*=\s*["']([\w.:-]+)["']/;

/** The encoding that the first bytes of a file show: by a mark, by zeros, or by an XML declaration. */
export function sniffEncoding(head: Uint8Array): string {
  const start = decodeLatin1(head, 0, Math.min(head.length, 256));
  if (/^\xff\xfe|^(?:[^\0]\0){2}/.test(start)) return "utf-16le";
  if (/^\xfe\xff|^(?:\0[^\0]){2}/.test(start)) return "utf-16be";
  const declared = XML_DECLARATION.exec(start)?.[1].toLowerCase();
  // A declaration that can be read byte by byte is not in UTF-16, whatever it says.
  return declared === undefined || /^utf-?(8|16)/.test(declared) ? "utf-8" : declared;
}

/** A file's text, without its byte order mark. Throws a `ParseError` where it cannot be decoded. */
export function decodeText(
  bytes: Uint8Array,
  encoding = sniffEncoding(bytes),
  file?: string,
): string {
  const fault = (window: TextWindow, start: number, reason: string): ParseError =>
    parseErrorAt(window, { kind: "encoding", start, end: start, found: "", reason }, file);
  const decode = (fatal: boolean): string =>
    decodeWith(new TextDecoder(encoding, { fatal }), bytes);
  try {
    return decode(true);
  } catch (error) {
    if (error instanceof RangeError) {
      throw fault(TextWindow.of(bytes), 0, `the encoding \`${encoding}\` is not known`);
    }
  }
  if (new TextDecoder(encoding).encoding !== "utf-8") {
    const text = decode(false);
    throw fault(TextWindow.of(text), text.indexOf("\ufffd"), `the bytes are not ${encoding}`);
  }
  const window = TextWindow.of(bytes);
  let index = window.skipByteOrderMark();
  while (window.codePointAt(index) !== INVALID) index += window.width;
  throw parseErrorAt(window, malformedAt(window, index), file);
}
