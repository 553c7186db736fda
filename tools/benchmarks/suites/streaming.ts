import { shippedTables } from "../files.ts";
import { documentsOf, prepareInput } from "../inputs.ts";
import { inOwnProcess, millisecondsOf } from "../measure.ts";
import { figure, printHeader, printRow } from "../table.ts";

const WAYS = ["Parser", "Parser with items", "UTF8Wrapper and Tokenizer"] as const;
type Way = (typeof WAYS)[number];

export async function streaming(): Promise<void> {
  await prepareInput("small");
  printHeader("measure", "figure");
  for (const way of WAYS) {
    const { seconds, megabytes } = inOwnProcess([], "streamGigabyte", way);
    const result = `${figure(megabytes, " MB")} resident, ${figure(1000 / seconds, " MB/s")}`;
    printRow(`1 GB through ${way}`, result);
  }
  const { seconds, megabytes } = inOwnProcess([], "streamBody");
  printRow(
    "a 1 GB body in pieces",
    `${figure(megabytes, " MB")} resident, ${figure(1000 / seconds, " MB/s")}`,
  );
  for (const way of [WAYS[0], WAYS[2]]) {
    const [short, long] = [5e6, 50e6].map((length) => inOwnProcess([], "longToken", way, length));
    const result = `${figure(long, " ms")}; 5 MB takes ${figure(short, " ms")}`;
    printRow(`a 50 MB token in 1 KB chunks, ${way}`, result);
  }
}

export async function streamGigabyte(way: Way): Promise<{ seconds: number; megabytes: number }> {
  const block = Buffer.from(`${documentsOf("small")[0]},\n`.repeat(30));
  const milliseconds = await timeOf(way, ["[", block, "0]"], 1e9);
  return { seconds: milliseconds / 1000, megabytes: process.resourceUsage().maxRSS / 1024 };
}

export async function streamBody(): Promise<{ seconds: number; megabytes: number }> {
  const { parseStream } = await import("shiftwork/runtime");
  const tables = await shippedTables("http-bodies");
  const [count, size] = [16_384, 65_536];
  function* chunks(): Generator<Uint8Array> {
    yield Buffer.from(`PUT / HTTP/1.1\r\nContent-Length: ${count * size}\r\n\r\n`);
    for (let index = 0; index < count; index++) yield Buffer.alloc(size, index);
  }
  let received = 0;
  const start = performance.now();
  await parseStream(tables, chunks(), {
    onPiece(piece) {
      received += piece.length;
    },
  });
  if (received !== count * size) throw new Error(`the body had ${received} bytes`);
  const seconds = (performance.now() - start) / 1000;
  return { seconds, megabytes: process.resourceUsage().maxRSS / 1024 };
}

export function longToken(way: Way, length: number): Promise<number> {
  return timeOf(way, ['"', Buffer.from("abé".repeat(256)), '"'], length);
}

/** Reads JSON that is a head, a block over and over until there are `length` bytes, and a tail. */
async function timeOf(
  way: Way,
  [head, block, tail]: [string, Buffer, string],
  length: number,
): Promise<number> {
  const { Parser, Tokenizer, UTF8Wrapper } = await import("shiftwork/runtime");
  const tables = await shippedTables("json");
  const chunks = [
    Buffer.from(head),
    ...Array<Buffer>(Math.ceil(length / block.length)).fill(block),
    Buffer.from(tail),
  ];
  if (way !== "UTF8Wrapper and Tokenizer") {
    const parser = new Parser(tables, way === "Parser" ? {} : { items: "value", onItem: () => {} });
    return millisecondsOf(() => {
      for (const chunk of chunks) parser.push(chunk);
      parser.end();
    });
  }
  let [next, offset] = [0, 0];
  const read = (into: Uint8Array): number => {
    if (next === chunks.length) return -1;
    const count = chunks[next].copy(into, 0, offset);
    offset = (offset + count) % chunks[next].length;
    if (offset === 0) next++;
    return count;
  };
  const tokenizer = Tokenizer.createTokenizer(tables.lexer, UTF8Wrapper.wrap({ read }), ["space"]);
  const any = tokenizer.prepare(..."{}[],:", "string", "number", "true", "false", "null");
  return millisecondsOf(() => {
    while (!tokenizer.eof()) tokenizer.next(any);
  });
}
