import type { Location } from "../text/line-counter.ts";
import { detached } from "../text/string-store.ts";
import type { TextWindow } from "../text/window.ts";
import { excerpt, visible } from "./quoting.ts";

/**
 * - `syntax`: a token, or the end of input, that cannot come here.
 * - `lexical`: text that is no token, or that the spec forbids.
 * - `indentation`: a line that goes back to no enclosing level.
 * - `encoding`: bytes that are not UTF-8.
 * - `limit`: a token too long or a nesting too deep.
 */
export type ParseErrorKind = "syntax" | "lexical" | "indentation" | "encoding" | "limit";

/** One step that recovery took. */
export interface Repair {
  /** `pop` gives up a symbol that was already parsed. */
  readonly action: "insert" | "delete" | "pop";
  /** What was inserted, or the text that was deleted, or the symbol that was given up. */
  readonly what: string;
  readonly offset: number;
}

/** A place that a note refers to. That of an open bracket also has its slot on the parser's stack. */
export interface Place extends Location {
  readonly slot?: number;
}

/** A sentence in parts. Its places are kept apart, so that an edit of the text can move them. */
export type Note = readonly (string | Place)[];

/** What is wrong at some place in a window, which `start` and `end` index. */
export interface Fault {
  readonly kind: ParseErrorKind;
  readonly start: number;
  readonly end: number;
  readonly found: string;
  readonly reason: string;
  readonly expected?: readonly string[];
  readonly notes?: readonly Note[];
  readonly repairs?: readonly Repair[];
  /** The repairs in words, to follow the reason. */
  readonly repaired?: string;
}

/** A fault in the input. The message gives the place and the cause, and quotes the line. */
export class ParseError extends Error implements Location {
  override readonly name = "ParseError";
  /** What sort of fault it is. */
  readonly kind: ParseErrorKind;
  /** In the input's own units: UTF-16 units for a string, bytes for bytes. */
  readonly offset: number;
  /** From 1. */
  readonly line: number;
  /** From 1, in UTF-16 units. */
  readonly column: number;
  /** The offset after what was found. */
  readonly endOffset: number;
  /** The terminal that stood there, "end of input", or the character that starts no token. */
  readonly found: string;
  /** Exactly the terminals that could have stood there. */
  readonly expected: readonly string[];
  /** The cause alone, without the place or the quoted line. */
  readonly reason: string;
  /** What recovery did about it. */
  readonly repairs: readonly Repair[];
  /** The input's name, if the option `file` gave one. */
  readonly file: string | undefined;

  /** Only the runtime makes these errors. */
  constructor(...unavailable: never);
  /** @internal */
  constructor(fault: Fault, at: Location, quoted: string, file?: string);
  constructor(fault: Fault, at: Location, quoted: string, file?: string) {
    const place = file ? `${file}:${at.line}:${at.column}` : describeLocation(at);
    const reason = reasonAt(fault, at);
    const notes = (fault.notes ?? [])
      .flatMap((note) => ["\n  note: ", ...note])
      .map((part) => (typeof part === "string" ? part : describeLocation(part)))
      .join("");
    const heading = visible(`${place}: ${reason}`, "controls");
    super(detached(`${heading}\n${quoted}${notes}`));
    // Until V8 has put the stack into words, it holds each frame's `this`, and so the input.
    this.stack &&= detached(this.stack);
    this.kind = fault.kind;
    this.offset = at.offset;
    this.line = at.line;
    this.column = at.column;
    this.endOffset = at.offset + fault.end - fault.start;
    this.found = fault.found;
    this.expected = fault.expected ?? [];
    this.reason = detached(reason);
    this.repairs = fault.repairs ?? [];
    this.file = file;
  }
}

/** The whole reason, with the parts that depend on where the fault is. */
function reasonAt({ kind, found, reason, repaired = "" }: Fault, { offset }: Location): string {
  const where = kind === "encoding" && found ? ` at offset ${offset}` : "";
  // UTF-16 begins with a byte order mark or, in most texts, has a zero in its first character.
  const advice =
    offset < 2 && ["0xFE", "0xFF", "\0"].includes(found)
      ? '; if the bytes are UTF-16, decode them first, as with `new TextDecoder("utf-16le")`'
      : "";
  return reason + where + repaired + advice;
}

export function parseErrorAt(window: TextWindow, fault: Fault, file?: string): ParseError {
  const at = window.locate(fault.start);
  return new ParseError(
    fault,
    at,
    excerpt(at.line, ...window.around(fault.start, fault.end)),
    file,
  );
}

export function describeLocation({ line, column }: Location): string {
  return `line ${line}, column ${column}`;
}

export function malformedAt(window: TextWindow, start: number): Fault {
  window.codePointAt(start);
  const found = `0x${window.units[start].toString(16).toUpperCase()}`;
  const reason = `malformed UTF-8: byte ${found}`;
  return { kind: "encoding", start, end: start + window.width, found, reason };
}
