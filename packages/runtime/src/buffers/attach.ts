import { TextWindow } from "../text/window.ts";
import { InputBufferAdapter, LexerBufferAdapter } from "./adapters.ts";
import { UTF8Wrapper } from "./byte-wrappers.ts";
import { IndentDedentInputBuffer } from "./indent-dedent-input-buffer.ts";
import { DefaultInputBuffer, type InputBuffer, InputBufferSourceMap } from "./input-buffer.ts";
import type { LexerBuffer } from "./lexer-buffer.ts";
import { Marks } from "./marks.ts";
import { ReaderBuffer } from "./reader-buffer.ts";
import { StringWrapper, TextBuffer, WindowBuffer } from "./window-buffer.ts";

/** What a tokenizer or a scanner can read. */
export type TokenSource = LexerBuffer | InputBuffer | ReaderBuffer | string | Uint8Array;

/** The buffer that holds the current token: the source itself, if it is a `LexerBuffer`. */
export type BufferOf<Source extends TokenSource> = Source extends LexerBuffer
  ? Source
  : Source extends Uint8Array
    ? UTF8Wrapper
    : TextBuffer;

/** The marks that the lexer works on, and the buffer that `getBuffer()` gives for them. */
export interface Attachment {
  readonly marks: Marks;
  readonly buffer: LexerBuffer;
}

export function attach(source: TokenSource): Attachment {
  if (typeof source === "string") return attach(new StringWrapper(source));
  if (ArrayBuffer.isView(source)) return attach(UTF8Wrapper.wrap(source));
  if (source instanceof WindowBuffer) return { marks: source.marks, buffer: source };
  if (source instanceof ReaderBuffer) return attach(new TextBuffer(source.marks));
  if (typeof source === "object" && source !== null) {
    if ("unwind" in source) return { marks: new LexerBufferAdapter(source).marks, buffer: source };
    if ("getOriginalIndex" in source) return attach(new TextBuffer(marksOn(source)));
  }
  throw new TypeError(
    "expected a buffer, a string or a Uint8Array; wrap a channel in a `UTF8Wrapper`, and give a stream to an `AsyncTokenizer`",
  );
}

function marksOn(buffer: InputBuffer): Marks {
  const text = fixedTextOf(buffer);
  const marks =
    text === undefined ? new InputBufferAdapter(buffer).marks : new Marks(TextWindow.of(text));
  marks.sourceMap = new InputBufferSourceMap(buffer);
  return marks;
}

/** The text that `charAt` sees, if it cannot change and no subclass has overridden that method. */
function fixedTextOf(buffer: InputBuffer): string | undefined {
  if (
    buffer instanceof DefaultInputBuffer &&
    buffer.charAt === DefaultInputBuffer.prototype.charAt
  ) {
    return buffer.text;
  }
  const isConverted =
    buffer instanceof IndentDedentInputBuffer &&
    buffer.charAt === IndentDedentInputBuffer.prototype.charAt;
  return isConverted ? buffer.converted.text : undefined;
}
