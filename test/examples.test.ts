import { once } from "node:events";
import { connect } from "node:net";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { createHttpServer } from "../examples/http-server.ts";
import { calculate } from "../examples/ll-calculator.ts";
import { shippedSpec } from "./support/specs.ts";

describe("the LL calculator", () => {
  it.each([
    ["1 + 2 * 3", 7],
    ["8 - 2 - 1", 5],
    [" (1.5 + 0.5) / -4 ", -0.5],
    ["-2 ^ 3 ^ 2", -512],
  ])("works out %s", (text, value) => {
    expect(calculate(text)).toBe(value);
  });

  it.each([
    ["1 +", "line 1, column 4: unexpected end of input; expected `number`, `open` or `minus`"],
    ["(1", "expected `close`"],
    ["1 2", "line 1, column 3: unexpected number `2`"],
  ])("refuses %s", (text, message) => {
    expect(() => calculate(text)).toThrow(message);
  });
});

describe("the HTTP server", () => {
  const server = createHttpServer(({ target, headers }) => `<${target} ${headers.get("host")}>`);
  beforeAll(() => once(server.listen(0, "127.0.0.1"), "listening"));
  afterAll(() => void server.close());

  function client() {
    const socket = connect(server.address().port, "127.0.0.1").setNoDelay().setEncoding("utf8");
    const chunks = socket[Symbol.asyncIterator]();
    let received = "";
    const receive = async (text: string) => {
      while (!received.includes(text)) {
        const { done, value } = await chunks.next();
        if (done) throw new Error(`closed after ${JSON.stringify(received)}`);
        received += value;
      }
      return received;
    };
    return { socket, receive };
  }

  it("has a spec that builds without a warning, and parses its sample", () => {
    const { warnings, sample, errorIn } = shippedSpec("http", "txt");
    expect([warnings, errorIn(sample)]).toEqual([[], undefined]);
  });

  it("answers pipelined requests in order, each without one more byte", async () => {
    const { socket, receive } = client();
    socket.write("GET /a HTTP/1.1\r\nHost: x \r\n\r\nGET /b HTTP/1.1\r\nHOST:y\r\n\r\nGET /");
    expect((await receive("</b y>")).match(/<.*?>/g)).toEqual(["</a x>", "</b y>"]);
    for (const character of "c HTTP/1.1\r\nHost:\r\n\r\n") {
      await new Promise((resolve) => socket.write(character, resolve));
    }
    expect(await receive("</c >")).not.toContain("400");
    socket.destroy();
  });

  it.each([
    ["GET /b HTTP/x\r\n\r\n", "line 3, column 8"],
    ["PUT /b HTTP/1.1\r\nContent-Length: 1\r\n\r\nx", "no body"],
  ])("answers what comes before %j, and then refuses it", async (request, reason) => {
    const { socket, receive } = client();
    socket.write(`GET /a HTTP/1.1\r\n\r\n${request}`);
    expect(await receive(reason)).toMatch(/200 OK.*400 Bad Request/s);
    socket.destroy();
  });
});
