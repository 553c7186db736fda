import { DefaultInputBuffer, describeLocation, excerpt, type Location } from "@shiftwork/runtime";

/** XML that is not well-formed, or that describes no tree. The message gives place and cause. */
export class XmlError extends Error implements Location {
  override readonly name = "XmlError";
  /** In UTF-16 units of the decoded text; in bytes if the fault is that they cannot be decoded. */
  readonly offset: number;
  /** From 1. */
  readonly line: number;
  /** From 1, in UTF-16 units. */
  readonly column: number;
  /** The cause alone, without the place or the quoted line. */
  readonly reason: string;
  /** The XML's name, if the option `file` gave one. */
  readonly file: string | undefined;

  constructor(reason: string, at: Location, file?: string, quoted?: string) {
    const place = file ? `${file}:${at.line}:${at.column}` : describeLocation(at);
    super(`${place}: ${reason}${quoted ? `\n${quoted}` : ""}`);
    this.offset = at.offset;
    this.line = at.line;
    this.column = at.column;
    this.reason = reason;
    this.file = file;
  }
}

/** Throws an `XmlError` for a place in the text. */
export type Refuse = (offset: number, reason: string) => never;

export function refusing(text: string, file: string | undefined): Refuse {
  return (offset, reason) => {
    const before = text.slice(0, offset);
    const at = { offset, ...new DefaultInputBuffer(before).getPosition(offset) };
    throw new XmlError(reason, at, file, excerpt(at.line, before, "", text.slice(offset)));
  };
}
