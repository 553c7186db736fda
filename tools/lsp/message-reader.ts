/**
 * Reads the protocol's messages. The library's reader only logs what is not a message, which leaves the
 * client waiting, and after one faulty header it never finds another. This one tells of both, and goes on.
 */

import type { Readable } from "node:stream";
import {
  AbstractMessageReader,
  type DataCallback,
  type Disposable,
  ErrorCodes,
  Message,
} from "vscode-languageserver/node";

const END_OF_HEADER = "\r\n\r\n";
const HEADER = /^(?:[\w-]+:.*\r\n)+\r\n$/;
/** It need not start a line, since the body of a faulty message may stand before it. */
const LENGTH = /content-length:[ \t]*(\d+)[ \t]*\r\n/gi;

export class MessageReader extends AbstractMessageReader {
  #chunks: Buffer[] = [];
  #size = 0;
  /** That of the next body, once its header has been read. */
  #length: number | undefined = undefined;

  constructor(
    private readonly input: Readable,
    private readonly refuse: (id: unknown, code: number, reason: string) => void,
  ) {
    super();
  }

  listen(callback: DataCallback): Disposable {
    const read = (chunk: Buffer): void => {
      this.#chunks.push(chunk);
      this.#size += chunk.length;
      if (this.#size < (this.#length ?? 0)) return;
      const rest = this.#readFrom(Buffer.concat(this.#chunks), callback);
      this.#chunks = [rest];
      this.#size = rest.length;
    };
    this.input.on("data", read);
    this.input.on("error", (error) => this.fireError(error));
    this.input.on("close", () => this.fireClose());
    return { dispose: () => this.input.off("data", read) };
  }

  /** Gives the bytes that are left. */
  #readFrom(bytes: Buffer, callback: DataCallback): Buffer {
    for (;;) {
      const length = this.#length;
      const end = length ?? bytes.indexOf(END_OF_HEADER);
      if (end < 0 || end > bytes.length) return bytes;
      const part = bytes.subarray(0, length ?? end + END_OF_HEADER.length);
      bytes = bytes.subarray(part.length);
      this.#length = length === undefined ? this.#lengthIn(part.toString("latin1")) : undefined;
      if (length !== undefined) this.#deliver(part.toString(), callback);
    }
  }

  #lengthIn(header: string): number | undefined {
    const digits = [...header.matchAll(LENGTH)].at(-1)?.[1];
    if (digits === undefined || !HEADER.test(header))
      this.refuse(null, ErrorCodes.ParseError, "a message begins with `Content-Length: NUMBER`");
    return digits === undefined ? undefined : Number(digits);
  }

  #deliver(body: string, callback: DataCallback): void {
    let message: Message;
    try {
      message = JSON.parse(body);
    } catch (error) {
      this.refuse(null, ErrorCodes.ParseError, (error as Error).message);
      return;
    }
    const kinds = [Message.isRequest, Message.isNotification, Message.isResponse];
    const { id = null } = Object(message);
    if (kinds.some((is) => is(message))) callback(message);
    else this.refuse(id, ErrorCodes.InvalidRequest, "this is no request, notification or response");
  }
}
