import { createHash } from "node:crypto";
import { once } from "node:events";
import { Agent, request } from "node:http";
import { type AddressInfo, createServer } from "node:net";
import fc from "fast-check";
import { Parser } from "shiftwork";
import { describe, expect, it } from "vitest";
import { outline } from "./support/outline.ts";
import { cut, shippedSpec, shippedTables } from "./support/specs.ts";

describe("the spec of HTTP with bodies", () => {
  const { parse, errorIn, sample, warnings } = shippedSpec("http-bodies", "txt");
  const post = (rest) => `POST / HTTP/1.1\n${rest}`.replaceAll("\n", "\r\n");
  const CHUNKED = "Transfer-Encoding: chunked\n\n";

  it("builds without a warning, and parses its sample", () => {
    expect(warnings).toEqual([]);
    expect(Array.from(parse(sample).requests, ({ body }) => body?.getName())).toEqual([
      "WholeBody",
      "ChunkedBody",
      undefined,
    ]);
  });

  it("reads extensions and trailers", () => {
    const [{ body }] = parse(post(`${CHUNKED}01 ; a = "\\";";b\n\x07\n00;c=d\nE: f\n\n`)).requests;
    expect(outline(body)).toBe(
      'ChunkedBody(Chunk(01 7 Extension(a "\\";") Extension(b)) LastChunk(00 Extension(c d)) Header(E f))',
    );
  });

  it.each([
    ["cOnTeNt-LeNgTh:\t01 \nA: 5\n\nx", "ContentLength"],
    ["TRANSFER-ENCODING: gzip , chunked-not,Chunked\n\n0\n\n", "TransferEncoding"],
    ["Content-Length-Range: 5\nX-Content-Length: 5\nChunked: 1\n\n", undefined],
  ])("finds what frames %j", (rest, kind) => {
    const [{ framing }] = parse(post(rest)).requests;
    expect(framing?.getName()).toBe(kind);
  });

  it.each([
    ["Content-Length: 1\ncontent-length: 1\n\nx", 3],
    [`Content-Length: 5\n${CHUNKED}0\n\n`, 3],
    ["Transfer-Encoding: chunked\nContent-Length: 5\n\n0\n\n", 3],
    [`${CHUNKED}0\nContent-Length: 1\n\n`, 5],
    ["Content-Length: -1\n\n", 2],
    ["Content-Length: 1, 1\n\nx", 2],
    ["Content-Length : 1\n\nx", 2],
    ["Content-Length: 2\n\nx", 4],
    ["Transfer-Encoding: gzip\n\n", 2],
    ["Transfer-Encoding: chunked, chunked\n\n0\n\n", 2],
    [`${CHUNKED}1\nab\n0\n\n`, 5],
    [`${CHUNKED}0x1\na\n0\n\n`, 4],
    [`${CHUNKED}1\na\n`, 6],
  ])("rejects %j in line %i", (rest, line) => {
    expect(errorIn(post(rest))?.line).toBe(line);
  });
});

describe("the requests of Node's client", () => {
  const tables = shippedTables("http-bodies");
  const EVERY_BYTE = Buffer.from([...Array(256).keys()]);

  const productions = {
    RequestLine: (method) => method,
    Header: (name, value) => [name, value],
    WholeBody: (content) => ({ parts: [Buffer.from(content)], trailers: [] }),
    Chunk: (_size, _extensions, data) => Buffer.from(data),
    ChunkedBody: (parts, _last, trailers) => ({ parts, trailers }),
  };

  /**
   * Sends the messages over one connection, a PUT by length and a POST in chunks, and gives what the
   * server has parsed. It answers from a handler, so a request must be complete with its last byte.
   */
  async function exchange(messages, lengths, options = {}) {
    const seen = [];
    let connections = 0;
    const server = createServer((socket) => {
      connections++;
      const Request = (method, headers, _framing, later, body) => {
        const { Note } = Object.fromEntries([...headers, ...(later ?? [])]);
        seen.push({ method, note: Note, ...body });
        socket.write("HTTP/1.1 204 No Content\r\n\r\n");
      };
      const evaluator = { productions: { ...productions, Request } };
      const parser = new Parser(tables, { ...options, evaluator });
      socket.on("data", (data) => {
        for (const chunk of cut(data, lengths)) parser.push(chunk);
      });
    }).listen(0, "127.0.0.1");
    await once(server, "listening");
    const { port } = server.address() as AddressInfo;
    const agent = new Agent({ keepAlive: true, maxSockets: 1 });
    try {
      for (const { method, note, parts = [], trailers = [] } of messages) {
        const sent = request({ host: "127.0.0.1", port, agent, method });
        if (method === "PUT") sent.setHeader("Content-Length", parts[0].length);
        if (method === "POST") sent.setHeader("Transfer-Encoding", "chunked");
        sent.setHeader("Note", note).addTrailers(trailers);
        for (const part of parts) sent.write(part);
        const [response] = await once(sent.end(), "response");
        await once(response.resume(), "end");
      }
    } finally {
      agent.destroy();
      await once(server.close(), "close");
    }
    expect(connections).toBe(1);
    return seen;
  }

  it("come through with any body, wherever they are cut", async () => {
    const lookalike = Buffer.from("\r\n0\r\n\r\nGET / HTTP/1.1\r\n\r\n");
    const part = fc.oneof(
      fc.constantFrom(EVERY_BYTE, lookalike),
      fc.uint8Array({ minLength: 1 }).map((bytes) => Buffer.from(bytes)),
    );
    const note = fc.constantFrom("7", "caf\xe9 au lait");
    const message = fc.oneof(
      fc.record({ method: fc.constant("GET"), note }),
      fc.record({
        method: fc.constant("PUT"),
        note,
        parts: fc.tuple(fc.oneof(part, fc.constant(Buffer.alloc(0)))),
        trailers: fc.constant([]),
      }),
      fc.record({
        method: fc.constant("POST"),
        note,
        parts: fc.array(part, { maxLength: 3 }),
        trailers: fc.constantFrom([], [["Digest", "a=b"]]),
      }),
    );
    await fc.assert(
      fc.asyncProperty(
        fc.array(message, { minLength: 2, maxLength: 5 }),
        fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 }),
        async (messages, lengths) => {
          expect(await exchange(messages, lengths)).toEqual(messages);
        },
      ),
      { numRuns: 25 },
    );
  });

  it.each([
    ["PUT", "content"],
    ["POST", "data"],
  ])("hand the body of a %s to `onPiece` as it arrives", async (method, terminal) => {
    const body = Buffer.alloc(2 ** 22, EVERY_BYTE);
    const hash = createHash("sha256");
    const ends = [];
    let longest = 0;
    const onPiece = (piece, name, isLast) => {
      hash.update(piece);
      longest = Math.max(longest, piece.length);
      if (isLast) ends.push(name);
    };
    const messages = [
      { method, note: "large", parts: [body] },
      { method: "GET", note: "next" },
    ];
    const seen = await exchange(messages, [1, 30000], { onPiece });
    expect(seen.map(({ note }) => note)).toEqual(["large", "next"]);
    expect(hash.digest("hex")).toBe(createHash("sha256").update(body).digest("hex"));
    expect(ends).toEqual([terminal]);
    expect(longest).toBeLessThanOrEqual(30000);
  });
});
