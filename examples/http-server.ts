/** A server that answers each pipelined request as soon as its last byte arrives. */

import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, type Server, type Socket } from "node:net";
import { compile, type Evaluator, ParseError, parseStream } from "shiftwork";

export interface Request {
  readonly method: string;
  readonly target: string;
  /** By lower-case name. */
  readonly headers: ReadonlyMap<string, string>;
}

type Header = [name: string, value: string];

const tables = compile(readFileSync(new URL("../specs/http.ebnf", import.meta.url), "utf8"));

const evaluator: Evaluator = {
  productions: {
    Header: (name: string, value: string | null): Header => [
      name.toLowerCase(),
      value?.trimEnd() ?? "",
    ],
    Request: (method: string, target: string, _version: string, headers: Header[]): Request => {
      return { method, target, headers: new Map(headers) };
    },
  },
};

/** A request that parses, but that this server cannot take. */
class Refusal extends Error {}

/** `respond` gives the body of each answer. */
export function createHttpServer(respond: (request: Request) => string): Server {
  // A client may stop sending, and still wait for its answers.
  return createServer({ allowHalfOpen: true }, (socket) => void serve(socket, respond));
}

async function serve(socket: Socket, respond: (request: Request) => string): Promise<void> {
  socket.on("error", () => socket.destroy());
  try {
    // A failed parse cancels its source, and the socket must outlive that to carry the refusal.
    await parseStream(tables, socket.iterator({ destroyOnReturn: false }), {
      evaluator,
      items: "request",
      maxTokenLength: 8192,
      // While this waits, nothing more is read: a client that takes no answers cannot fill memory.
      async onItem(item) {
        const request = item as Request;
        if (hasBody(request)) throw new Refusal("a request must have no body");
        const answer = response("200 OK", respond(request), request.method !== "HEAD");
        if (!socket.write(answer)) await once(socket, "drain");
      },
    });
    socket.end();
  } catch (error) {
    const isBad = error instanceof ParseError || error instanceof Refusal;
    const answer = isBad ? response("400 Bad Request", error.message) : response("500 Error", "");
    socket.end(answer).resume();
  }
}

function hasBody({ headers }: Request): boolean {
  return headers.has("transfer-encoding") || (headers.get("content-length") ?? "0") !== "0";
}

function response(status: string, body: string, sendsBody = true): string {
  const headers = `Content-Type: text/plain; charset=utf-8\r\nContent-Length: ${Buffer.byteLength(body)}`;
  return `HTTP/1.1 ${status}\r\n${headers}\r\n\r\n${sendsBody ? body : ""}`;
}
