import { buffer } from "node:stream/consumers";
import { decodeText, sniffEncoding } from "@shiftwork/encodings";
import { ParseError, quote, type Tables } from "@shiftwork/runtime";
import { FileError } from "../files/file-error.ts";
import { markedEncoding, nameOf, readChunks } from "../files/read.ts";
import { fail } from "./exit.ts";
import { sayParseError } from "./messages.ts";
import { withProgress } from "./progress.ts";

/** Stands for bytes that cannot be decoded, so that the lexer reports them at their place. */
const NOT_UTF8 = Buffer.of(0xff);

/** What a grammar tells about how its inputs are to be read. */
interface Alphabet {
  readonly terminals: readonly { readonly text?: string }[];
  readonly bytes?: boolean;
}

/** A file to be parsed, as a stream of UTF-8 whatever its own encoding. Under `bytes` it is as it is. */
export class Input implements AsyncIterable<Uint8Array> {
  readonly name: string;
  #encoding = "utf-8";

  constructor(
    private readonly path: string,
    private readonly alphabet: Alphabet,
    private readonly givenEncoding: string | undefined,
  ) {
    this.name = nameOf(path);
  }

  static for({ terminals, lexer }: Tables, path: string, encoding: string | undefined): Input {
    return new Input(path, { terminals, bytes: lexer.bytes }, encoding);
  }

  /** Reports a fault in this input, or a failure to read it. Any other error is thrown again. */
  report(error: unknown): void {
    if (error instanceof ParseError) sayParseError(error, this.name, this.#encoding);
    else if (error instanceof FileError) fail(error);
    else throw error;
  }

  /** Reads the whole input into a string. */
  async text(): Promise<string> {
    const bytes = await buffer(this);
    return this.alphabet.bytes ? bytes.toString("latin1") : decodeText(bytes, "utf-8");
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    const chunks = withProgress(readChunks(this.path), this.path);
    if (this.alphabet.bytes) return yield* chunks;
    let transcoder: Transcoder | undefined;
    let isFirst = true;
    for await (const chunk of withWholeHead(chunks)) {
      if (isFirst) {
        this.#encoding = this.#encodingOf(chunk);
        if (this.#encoding !== "utf-8") transcoder = new Transcoder(this.#encoding);
        isFirst = false;
      }
      yield transcoder?.transcode(chunk) ?? chunk;
    }
    if (transcoder) yield transcoder.transcode();
  }

  #encodingOf(head: Buffer): string {
    const stated = markedEncoding(head) ?? this.givenEncoding;
    if (stated) return stated;
    const sniffed = sniffEncoding(head);
    // Where NUL is a token, as in the output of `find -print0`, zeros are no sign of UTF-16.
    const hasNul = this.alphabet.terminals.some(({ text }) => text?.includes("\0"));
    if (hasNul && sniffed.startsWith("utf-16")) return "utf-8";
    try {
      return new TextDecoder(sniffed).encoding;
    } catch {
      const reason = `it declares the unknown encoding ${quote(sniffed)}; give \`--encoding\``;
      throw new FileError("read", this.name, reason);
    }
  }
}

/**
 * Joins the first chunks into one that is long enough to show the encoding. It waits only while
 * more bytes could change the answer, so that typed input is not held up.
 */
async function* withWholeHead(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let head: Buffer | undefined = Buffer.alloc(0);
  for await (const chunk of chunks) {
    if (!head) yield chunk;
    else {
      head = Buffer.concat([head, chunk]);
      const start = head.toString("latin1", 0, 256);
      const isOpen = /^(.?|<\?(xm?)?|<\?xml[^>]{0,250})$/s.test(start);
      if (isOpen || (head.length < 4 && /[\0\xef]/.test(start))) continue;
      yield head;
      head = undefined;
    }
  }
  if (head) yield head;
}

class Transcoder {
  readonly #lenient: TextDecoder;
  /** Tells a U+FFFD that stands in the file from one that the lenient decoder made up. */
  #strict: TextDecoder | undefined;

  constructor(encoding: string) {
    this.#lenient = new TextDecoder(encoding);
    this.#strict = new TextDecoder(encoding, { fatal: true });
  }

  /** Without a chunk, ends the stream. */
  transcode(chunk?: Buffer): Buffer {
    const options = { stream: chunk !== undefined };
    const text = this.#lenient.decode(chunk, options);
    try {
      this.#strict?.decode(chunk, options);
    } catch {
      this.#strict = undefined;
    }
    if (this.#strict) return Buffer.from(text);
    const pieces = text.split("\ufffd").flatMap((piece) => [NOT_UTF8, Buffer.from(piece)]);
    return Buffer.concat(pieces.slice(1));
  }
}
