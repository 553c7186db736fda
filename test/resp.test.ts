import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import fc from "fast-check";
import { Parser } from "shiftwork";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { cut, errorOf, shippedSpec, shippedTables } from "./support/specs.ts";

const tables = shippedTables("resp");
const latin1 = (text) => Buffer.from(text, "latin1");

const pairs = (items) => items.flatMap((key, at) => (at % 2 ? [] : [[key, items[at + 1]]]));
const toMap = (items) => new Map(pairs(items));

/** A parser that gives each whole value to `onValue`. It does the nesting that the spec leaves open. */
function valueParser(onValue) {
  const open = [];
  const add = (value) => {
    if (open.length === 0) return onValue(value);
    open.at(-1).items.push(value);
    closeIfFull();
  };
  const closeIfFull = () => {
    const { count, items, make } = open.at(-1);
    if (items.length < count) return;
    open.pop();
    add(make(items));
  };
  const header = (width, make) => (count) => {
    open.push({ count: width * Number(count), items: [], make });
    closeIfFull();
  };
  const bytes = (_, content) => Buffer.from(content).toString("latin1");
  const productions = {
    SimpleString: (text) => add({ status: text }),
    SimpleError: (text) => add({ error: text }),
    Integer: (text) => add(BigInt(text)),
    BigNumber: (text) => add(BigInt(text)),
    Double: (text) => add(Number(text.replace("inf", "Infinity"))),
    Bool: (text) => add(text === "t"),
    BulkString: (...frame) => add(bytes(...frame)),
    VerbatimString: (...frame) => add({ verbatim: bytes(...frame) }),
    Null: () => add(null),
    NullString: () => add(null),
    NullArray: () => add(null),
    ArrayHeader: header(1, (items) => items),
    SetHeader: header(1, (items) => new Set(items)),
    PushHeader: header(1, (items) => ({ push: items })),
    MapHeader: header(2, toMap),
    // The value that the attributes describe is taken as one more element.
    AttributeHeader: (count) =>
      header(1, (items) => ({ value: items.pop(), attributes: toMap(items) }))(2 * count + 1),
  };
  return new Parser(tables, { evaluator: { productions } });
}

function valuesIn(input, lengths) {
  const values = [];
  const parser = valueParser((value) => values.push(value));
  for (const chunk of cut(input, lengths)) parser.push(chunk);
  parser.end();
  return values;
}

describe("the RESP spec", () => {
  const { parse, sample, warnings } = shippedSpec("resp", "txt");
  const kindsIn = (text) => Array.from(parse(text).frames, (frame) => frame.getName());

  it("builds without a warning, and parses its sample", () => {
    expect(warnings).toEqual([]);
    expect(kindsIn(sample)).toHaveLength(21);
  });

  it("reads the frames that Redis does not send", () => {
    expect(kindsIn("!2\r\n\r\n\r\n$?\r\n;1\r\n0\r\n;0\r\n%?\r\n+\r\n.\r\n").join(" ")).toBe(
      "BulkError StreamedHeader StringPart StringEnd StreamedHeader SimpleString AggregateEnd",
    );
  });

  it.each([
    ["$2\r\nabc\r\n", 6],
    ["$-2\r\n", 1],
    ["*1.5\r\n", 2],
    [":\r\n", 1],
    ["#x\r\n", 1],
    ["+a\n", 2],
  ])("rejects %j at offset %i", (text, offset) => {
    expect(errorOf(() => valuesIn(latin1(text), [1])).offset).toBe(offset);
  });
});

const hasRedis = !spawnSync("redis-server", ["--version"]).error;

describe.skipIf(!hasRedis)("the replies of redis-server, if it is on PATH", () => {
  let server: ChildProcess;
  let port: number;

  beforeAll(async () => {
    const probe = createServer().listen(0, "127.0.0.1");
    await once(probe, "listening");
    port = (probe.address() as AddressInfo).port;
    await once(probe.close(), "close");
    // `-` reads the configuration from standard input.
    server = spawn("redis-server", ["-"], { cwd: tmpdir() });
    server.stdin.end(
      `bind 127.0.0.1\nport ${port}\nsave ""\nappendonly no\nenable-debug-command local\n`,
    );
    await new Promise((resolve, reject) => {
      let log = "";
      server.stdout.on("data", (data) => {
        log += data;
        if (log.includes("Ready to accept connections")) resolve(log);
      });
      server.on("exit", () => reject(new Error(`redis-server ended:\n${log}`)));
    });
  });

  afterAll(async () => {
    if (server.kill()) await once(server, "exit");
  });

  const encode = (words) =>
    latin1(`*${words.length}\r\n${words.map((word) => `$${word.length}\r\n${word}\r\n`).join("")}`);

  /** The replies to commands. The connection stays open until the last of them has been parsed. */
  async function ask(commands, lengths = [1]) {
    const values = [];
    const parser = valueParser((value) => values.push(value));
    const socket = connect(port, "127.0.0.1");
    socket.write(Buffer.concat(commands.map(encode)));
    for await (const data of socket) {
      for (const chunk of cut(data, lengths)) parser.push(chunk);
      if (values.length >= commands.length) break;
    }
    parser.end();
    return values;
  }
  const lines = (...commands) => commands.map((command) => command.split(" "));

  const OK = { status: "OK" };
  const EVERY_BYTE = String.fromCharCode(...Array(256).keys());

  it.each([
    ["every byte", EVERY_BYTE, [1]],
    ["frames", "\r\n$3\r\nabc\r\n*-1\r\n", [1]],
    ["nothing", "", [1]],
    ["a megabyte", EVERY_BYTE.repeat(4096), [1, 4093, 70000]],
  ])("give back a value that holds %s", async (_, value, lengths) => {
    const commands = [
      ["SET", EVERY_BYTE, value],
      ["GET", EVERY_BYTE],
      ["STRLEN", EVERY_BYTE],
    ];
    expect(await ask(commands, lengths)).toEqual([OK, value, BigInt(value.length)]);
  });

  it("give back any list of values, wherever they are cut", async () => {
    const value = fc.string({ unit: fc.constantFrom(..."\r\n$*-01\0\x80\xc3\xff") });
    const lengths = fc.array(fc.integer({ min: 1, max: 20 }), { minLength: 1 });
    await fc.assert(
      fc.asyncProperty(fc.array(value, { minLength: 1 }), lengths, async (values, lengths) => {
        const commands = [...lines("DEL l"), ["RPUSH", "l", ...values], ...lines("LRANGE l 0 -1")];
        expect((await ask(commands, lengths)).slice(1)).toEqual([BigInt(values.length), values]);
        expect(valuesIn(Buffer.concat(commands.map(encode)), lengths)).toEqual(commands);
      }),
      { numRuns: 40 },
    );
  });

  it("have every type of RESP2", async () => {
    const commands = lines(
      "GET none",
      "BLPOP none 0.01",
      "LRANGE none 0 -1",
      "DECRBY low 9223372036854775807",
      "EVAL return{1,{{},{'a'}},2} 0",
      "GET",
    );
    expect(await ask(commands)).toEqual([
      null,
      null,
      [],
      -9223372036854775807n,
      [1n, [[], ["a"]], 2n],
      { error: expect.stringMatching(/^ERR wrong number of arguments/) },
    ]);
  });

  it.each([
    ["DEBUG PROTOCOL null", null],
    ["DEBUG PROTOCOL true", true],
    ["DEBUG PROTOCOL false", false],
    ["DEBUG PROTOCOL bignum", 1234567999999999999999999999999999999n],
    ["DEBUG PROTOCOL set", new Set([0n, 1n, 2n])],
    ["DEBUG PROTOCOL map", toMap([0n, false, 1n, true, 2n, false])],
    ["DEBUG PROTOCOL verbatim", { verbatim: "txt:This is a verbatim\nstring" }],
    [
      "DEBUG PROTOCOL attrib",
      {
        attributes: toMap(["key-popularity", ["key:123", 90n]]),
        value: "Some real reply following the attribute",
      },
    ],
    ["ZINCRBY z -1.5e300 a", -1.5e300],
    ["ZINCRBY z -inf b", -Infinity],
    ["SUBSCRIBE news", { push: ["subscribe", "news", 1n] }],
  ])("answer %s in RESP3", async (command, expected) => {
    const [hello, reply] = await ask(lines("HELLO 3", command));
    expect([hello.get("proto"), reply]).toEqual([3n, expected]);
  });
});
