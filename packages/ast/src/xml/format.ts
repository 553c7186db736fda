/**
 * The XML format. An element is a node and an attribute is one of its attributes; what the format
 * itself has to say begins with `sw-`. There is no text content, so reformatting changes nothing.
 * Users store such files: a change here needs a new `XML_FORMAT`.
 */

import { decodeLatin1 } from "@shiftwork/runtime";
import { scalarText } from "../nodes/attributes.ts";
import { isBytes, LIST_NAME, type Scalar } from "../nodes/storage.ts";

export const XML_FORMAT = "1";

/** On the root element. */
export const FORMAT_ATTRIBUTE = "sw-format";
/** On a flat node's child: the field that it stands in. */
export const FIELD_ATTRIBUTE = "sw-field";
export const START_ATTRIBUTE = "sw-start";
export const END_ATTRIBUTE = "sw-end";
/** `true` on a node in which a token of fixed text has another. Without it, that is a mistake. */
export const OTHER_TEXT_ATTRIBUTE = "sw-other-text";
export const LIST_ELEMENT = "sw-list";
export const INSERTION_ELEMENT = "sw-inserted";
export const COMMENT_ELEMENT = "sw-comment";

/** The characters that XML cannot hold, even as references. */
export const NON_CHARACTER = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

const NAME_TO_ESCAPE = /^(?:[^A-Za-z_]|s(?=w-)|x(?=mlns$))|[^\w.-]|_(?=x[\dA-F]{4})/g;
const ESCAPE = /\\u\{([\dA-Fa-f]{0,4})\}/g;

/**
 * Besides non-characters: the controls that tools confuse with windows-1252, a backslash that would
 * read as an escape, and an `&` that xmlbuilder2 would take for a reference and so write as it is.
 */
const VALUE_TO_ESCAPE = /* @__PURE__ */ (() =>
  new RegExp(`${NON_CHARACTER.source}|[\\x7f-\\x9f]|\\\\(?=u\\{)|&(?=[A-Za-z]+;|#\\d+;)`, "gu"))();

/** A quick test that spares most values the replacement. */
const MAY_NEED_ESCAPE = /[^\x20-\x25\x27-\x5b\x5d-\x7e\xa0-\ud7ff\ue000-\ufffd]/;

const hexadecimal = (unit: string): string =>
  unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
const fromHexadecimal = (_: string, digits: string): string =>
  digits === "" ? "" : String.fromCharCode(Number.parseInt(digits, 16));
const escapeUnit = (unit: string): string => `\\u{${hexadecimal(unit)}}`;

/** What cannot stand in an XML name becomes `_xHHHH_`, as in SQL/XML. */
export function xmlName(name: string): string {
  return name.replace(NAME_TO_ESCAPE, (unit) => `_x${hexadecimal(unit)}_`);
}

export function nameFromXml(name: string): string {
  return name.replace(/_x([\dA-F]{4})_/g, fromHexadecimal);
}

export function elementName(nodeName: string): string {
  return nodeName === LIST_NAME ? LIST_ELEMENT : xmlName(nodeName);
}

/** Any string as characters that XML can hold: the others become `\u{HHHH}`. */
export function escapeValue(text: string): string {
  return MAY_NEED_ESCAPE.test(text) ? text.replace(VALUE_TO_ESCAPE, escapeUnit) : text;
}

export function unescapeValue(text: string): string {
  return text.replace(ESCAPE, fromHexadecimal);
}

/** A counted token's bytes follow this, as Latin-1. No escaped text begins with it. */
export const BYTES_MARK = "\\u{bytes}";

/** The value of a token or a flag, as characters that XML can hold. */
export function escapeScalar(value: Scalar | Uint8Array): string {
  if (isBytes(value)) return BYTES_MARK + escapeValue(decodeLatin1(value, 0, value.length));
  return typeof value === "string" ? escapeValue(value) : scalarText(value);
}

/** Items with blanks between them, as in XML Schema's lists. An empty item is `\u{}`. */
export function escapeList(items: readonly (Scalar | Uint8Array)[]): string {
  return items
    .map((item) => escapeScalar(item).replace(/[ \t\n\r]/g, escapeUnit) || "\\u{}")
    .join(" ");
}

/** The items of a list, still escaped. */
export function splitList(text: string): string[] {
  return text.match(/[^ \t\n\r]+/g) ?? [];
}
