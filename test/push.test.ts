import { Readable } from "node:stream";
import fc from "fast-check";
import { compile, ParseError, Parser, parseStream } from "shiftwork";
import { describe, expect, it } from "vitest";
import { pushedAndWhole } from "./support/cuts.ts";
import { cut, shippedTables, utf8 } from "./support/specs.ts";

const json = shippedTables("json");

const blocks = compile(`
  directives:
    literals keywords(name) indentation(newline, indent, dedent) brackets('(' ')')
  tokens:
    label  = /\\p{L}+(?= *=)/
    name   = /\\p{L}+/
    string = /"[^"\\r\\n]*"/
  blanks:
    space = /[ \\t]+/
  comments:
    note = nested('/*', '*/')
  productions:
    file      = statement* ;
    statement = 'if' value ':' newline indent statement+ dedent | (label '=')? value newline ;
    value     = name | string | '(' value/','* ')' ;
`);

describe.each([false, true])(
  "with recover: %s, the cuts in the input make no difference",
  (recover) => {
    const lengths = fc.array(fc.constantFrom(1, 1, 2, 3, 7, 300), { minLength: 1 });
    const sameForAllCuts = (tables, pieces) =>
      fc.assert(
        fc.property(fc.boolean(), pieces, lengths, fc.nat(), (hasMark, pieces, lengths, spoilt) => {
          const text = (hasMark ? "\ufeff" : "") + pieces.join("");
          for (const input of [
            text,
            utf8(text),
            utf8(text).map((byte, at) => (at === spoilt % 200 ? 0xe2 : byte)),
          ]) {
            const [pushed, whole] = pushedAndWhole(tables, input, lengths, recover);
            expect(pushed).toEqual(whole);
          }
        }),
        { numRuns: recover ? 25 : 200 },
      );
    const mostly = (good, bad) =>
      fc.array(
        fc.oneof(
          { weight: 7, arbitrary: fc.constantFrom(...good) },
          { weight: 1, arbitrary: fc.constantFrom(...bad) },
        ),
        { size: "medium", maxLength: 30 },
      );

    it("to JSON", () => {
      const good = [
        "[",
        '"é😀",',
        "-1.5e3,\r\n",
        "true, ",
        `"${"long ".repeat(60)}",`,
        '{"a":[]},',
      ];
      sameForAllCuts(
        json,
        mostly(good, ["]", "}", '"', "1.", "😀", ":", "tru"]).map((pieces) => ["[", ...pieces]),
      );
    });

    it("to indentation, trailing context and nested comments", () => {
      const good = [
        "é = b\r\n",
        "if x:\n  y\n",
        "if x:\r\tif y:\r\t\tz\r",
        '(a,\r\n "😀")\n',
        "/* /* */\n*/\n",
        `${"w".repeat(300)}\n`,
      ];
      sameForAllCuts(blocks, mostly(good, ["(", ")", " ", "  a\n", "/*", "if", '"', "?"]));
    });
  },
);

describe("Parser", () => {
  it("makes the reductions that a token settles, without one more byte", () => {
    const reduced = [];
    const parser = new Parser(json, { listener: { reduce: (name) => reduced.push(name) } });
    parser.push("[[12");
    expect(reduced).toEqual([]);
    parser.push("]");
    expect(reduced).toEqual(["JsonNumber", "JsonArray"]);
    expect(parser.expected().toSorted()).toEqual([",", "]"]);
  });

  it("does not keep a chunk, and refuses one of the other kind", () => {
    const parser = new Parser(json, { evaluator: {} });
    const chunk = utf8('"ab');
    parser.push(chunk);
    chunk.fill(0x78);
    expect(() => parser.push('"')).toThrow(TypeError);
    expect(parser.end(utf8('"'))).toBe('"ab"');
  });

  it("locates a bracket that left the window long ago", () => {
    const parser = new Parser(json);
    parser.push('{"a":\n  [');
    for (let count = 0; count < 2000; count++) parser.push("[1], ");
    parser.push("2");
    expect(() => parser.end()).toThrow("the `[` at line 2, column 3 is never closed");
  });

  it("hands over the items of the outermost list as they come", () => {
    const items = [];
    const parser = new Parser(json, { items: "value", onItem: (item) => items.push(item) });
    parser.push("[[1, [2]]");
    expect(items).toEqual([["1", ["2"]]]);
    parser.push(', {"a": [3]}, 4]');
    expect(items.slice(1)).toEqual([[['"a"', ["3"]]], "4"]);
    expect(parser.end()).toEqual([]);
  });
});

describe("parseStream", () => {
  it("reads Node streams, web streams and iterables", async () => {
    const chunks = cut(utf8('["é", 1]'), [3]);
    for (const source of [Readable.from(chunks), Readable.toWeb(Readable.from(chunks)), chunks]) {
      expect(await parseStream(json, source, { evaluator: {} })).toEqual(['"é"', "1"]);
    }
  });

  it("reads no more until the items so far have been handled", async () => {
    const events = [];
    function* source() {
      for (const chunk of ["[1,2,", "3]"]) {
        events.push(chunk);
        yield chunk;
      }
    }
    const onItem = async (item) => {
      await new Promise(setImmediate);
      events.push(item);
    };
    await parseStream(json, source(), { items: "value", onItem });
    expect(events).toEqual(["[1,2,", "1", "2", "3]", "3"]);
  });

  it("is aborted while the source is silent, and cancels it", async () => {
    const source = new Readable({ read() {} });
    const controller = new AbortController();
    const parsing = parseStream(json, source, { signal: controller.signal });
    source.push("[1,");
    setImmediate(() => controller.abort(new Error("enough")));
    await expect(parsing).rejects.toThrow("enough");
    expect(source.destroyed).toBe(true);
  });

  it("cancels the source at an error, and passes on the source's own", async () => {
    let reason: unknown;
    const cancel = (error) => {
      reason = error;
    };
    const endless = new ReadableStream({ pull: (stream) => stream.enqueue("]"), cancel });
    await expect(parseStream(json, endless)).rejects.toThrow(ParseError);
    expect(reason).toBeInstanceOf(ParseError);
    const broken = new ReadableStream({ pull: (stream) => stream.error(new Error("reset")) });
    await expect(parseStream(json, broken)).rejects.toThrow("reset");
    await expect(parseStream(json, null)).rejects.toThrow(/expected a stream/);
  });
});
