import { encodeLatin1 } from "../lexer/bytes.ts";
import type { Offset } from "../tables/ids.ts";
import { encodingOf, type Input } from "../text/window.ts";
import { lastAtMost } from "./segment.ts";

/** Puts `text` in place of what stands from `start` to `end`, which are in the input's own units. */
export interface TextEdit {
  readonly start: number;
  readonly end: number;
  /** For a tree of bytes it may be bytes too; a string is then written in the tree's encoding. */
  readonly text: string | Uint8Array;
}

/** A text that need not be in one piece. */
export interface PiecedText {
  readonly length: number;
  units(from: Offset, to: Offset): Input;
}

/** A new text, with where it differs from an old one. */
export interface ChangedText extends PiecedText {
  /** The stretches of the old text that were replaced, in order. */
  readonly edits: readonly Pick<TextEdit, "start" | "end">[];
  /** How much longer the text has become through the edits up to and including one. */
  growthAfter(index: number): number;
}

/** A text with edits, read through to the old one, so that making it copies nothing. */
export class EditedText implements ChangedText {
  readonly length: number;
  /** In the order of the text, with none that changes nothing. */
  readonly edits: readonly TextEdit[];
  /** Where each edit's text starts in this one. */
  readonly #starts: Offset[] = [];
  readonly #old: PiecedText;

  constructor(old: PiecedText, edits: Iterable<TextEdit>, isLatin1: boolean) {
    if (typeof edits?.[Symbol.iterator] !== "function") {
      throw new TypeError("expected a list of edits, each `{ start, end, text }`");
    }
    const isBytes = typeof old.units(0, 0) !== "string";
    const sorted = Array.from(edits, (edit) => checked(edit, old.length, isBytes, isLatin1));
    sorted.sort((a, b) => a.start - b.start || a.end - b.end);
    sorted.forEach(({ start, end }, index) => {
      const before = sorted[index - 1];
      if (!before || before.end <= start) return;
      throw new RangeError(
        `the edits of ${before.start} to ${before.end} and ${start} to ${end} overlap`,
      );
    });
    this.edits = sorted.filter(({ start, end, text }) => start < end || text.length > 0);
    let growth = 0;
    for (const { start, end, text } of this.edits) {
      this.#starts.push(start + growth);
      growth += text.length - (end - start);
    }
    this.length = old.length + growth;
    this.#old = old;
  }

  growthAfter(index: number): number {
    const edit = this.edits[index];
    return edit ? this.#starts[index] + edit.text.length - edit.end : 0;
  }

  units(from: Offset, to: Offset): Input {
    const starts = this.#starts;
    const parts = [this.#old.units(0, 0)];
    let index = from < starts[0] ? -1 : lastAtMost(starts, starts.length, from);
    for (let offset = from; offset < Math.min(to, this.length); index++) {
      const text = this.edits[index]?.text ?? "";
      const textEnd = (starts[index] ?? 0) + text.length;
      if (offset < textEnd) parts.push(partOf(text, offset - starts[index], to - starts[index]));
      offset = Math.max(offset, textEnd);
      const next = Math.min(to, starts[index + 1] ?? this.length);
      const growth = this.growthAfter(index);
      if (offset < next) parts.push(this.#old.units(offset - growth, next - growth));
      offset = Math.max(offset, next);
    }
    return joined(parts);
  }
}

function checked(edit: TextEdit, length: number, isBytes: boolean, isLatin1: boolean): TextEdit {
  const { start, end, text } = edit ?? {};
  if (start === undefined || end === undefined)
    throw new TypeError("an edit is `{ start, end, text }`");
  checkRange("an edit", start, end, length);
  if (typeof text === "string")
    return { start, end, text: isBytes ? encoded(text, isLatin1) : text };
  if (isBytes && text && encodingOf(text) === "utf-8")
    return { start, end, text: new Uint8Array(text) };
  throw new TypeError(
    `the \`text\` of an edit must be a string${isBytes ? " or a Uint8Array" : ""}`,
  );
}

function encoded(text: string, isLatin1: boolean): Uint8Array {
  return isLatin1 ? encodeLatin1(text) : new TextEncoder().encode(text);
}

export function checkRange(subject: string, start: number, end: number, length: number): void {
  if (
    Number.isInteger(start) &&
    Number.isInteger(end) &&
    0 <= start &&
    start <= end &&
    end <= length
  )
    return;
  const range = Object.is(start, end) ? `at ${start}` : `from ${start} to ${end}`;
  throw new RangeError(
    `${subject} ${range} is not within the text, which runs from 0 to ${length}`,
  );
}

export function partOf(text: Input, from: number, to: number): Input {
  return typeof text === "string" ? text.slice(from, to) : text.subarray(from, to);
}

/** The parts must be all strings or all bytes, and at least one. */
export function joined(parts: readonly Input[]): Input {
  if (parts.length === 1) return parts[0];
  if (typeof parts[0] === "string") return parts.join("");
  const bytes = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const part of parts) {
    bytes.set(part as Uint8Array, offset);
    offset += part.length;
  }
  return bytes;
}
