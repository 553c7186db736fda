import { runInNewContext } from "node:vm";
import {
  AsyncTokenizer,
  compile,
  DefaultInputBuffer,
  EOI,
  IndentDedentInputBuffer,
  LocationTracker,
  MutableInputBuffer,
  ReadableByteChannelWrapper,
  ReaderBuffer,
  StringWrapper,
  Tokenizer,
  UTF8Wrapper,
} from "shiftwork";
import { describe, expect, it } from "vitest";
import { channelOf, OwnBuffer } from "../../../test/support/buffers.ts";

const { lexer } = compile(String.raw`tokens: name = /[a-z]+/  word = /\w+/  blanks: space = /\s+/`);
const open = (source) => Tokenizer.createTokenizer(lexer, source, "space");

describe.each([
  ["DefaultInputBuffer", new DefaultInputBuffer("ab\ncd")],
  ["IndentDedentInputBuffer", new IndentDedentInputBuffer("ab\ncd")],
  ["MutableInputBuffer", new MutableInputBuffer("ab\ncd")],
])("%s", (_, buffer) => {
  it("extracts a range, and tests an array of characters", () => {
    expect(buffer.extract({ start: 1, end: 4 })).toBe("b\nc");
    expect([buffer.test(3, ["c", "d"]), buffer.test(3, ["c", "x"])]).toEqual([true, false]);
    expect(() => buffer.test(0, [97] as never)).toThrow(TypeError);
  });

  it.each([Number.NaN, undefined, null, 0.5])("refuses the index %s", (index) => {
    for (const method of ["charAt", "getPosition", "getOriginalIndex", "extractLine"]) {
      expect(() => buffer[method](index), method).toThrow(RangeError);
    }
    expect(() => buffer.test(index, "a")).toThrow(RangeError);
  });

  it("clamps any bound that is a number, and refuses the others", () => {
    expect([buffer.extract(-Infinity, Infinity), buffer.extract(0, 5 / 2)]).toEqual([
      "ab\ncd",
      "ab",
    ]);
    expect([buffer.charAt(Infinity), buffer.test(-1, "a")]).toEqual([EOI, false]);
    expect(() => buffer.extract(Number.NaN, 2)).toThrow(RangeError);
    expect(() => buffer.extract(1, undefined)).toThrow(RangeError);
    expect(() => buffer.extract({ start: 0, end: Number.NaN })).toThrow(RangeError);
  });
});

it.each([
  ["capacity", (n) => UTF8Wrapper.wrap(channelOf("a"), { capacity: n })],
  ["increment", (n) => UTF8Wrapper.wrap(channelOf("a"), { increment: n })],
  ["chunkSize", (n) => UTF8Wrapper.wrap(channelOf("a"), { chunkSize: n })],
  ["tabStop", (n) => new IndentDedentInputBuffer("a", n)],
  ["unwind", (n) => new StringWrapper("a").unwind(n)],
  ["peek", (n) => new ReaderBuffer("a").peek(n)],
  ["read", (n) => new ReaderBuffer("a").read(n)],
  ["substring", (n) => new ReaderBuffer("a").substring(0, n)],
  ["insertChar", (n) => new MutableInputBuffer("a").insertChar(n, "b")],
  ["undoCharInsertion", (n) => new MutableInputBuffer("a").undoCharInsertion(n)],
  ["bufferUnwind", (n) => new LocationTracker().bufferUnwind(n)],
])("%s refuses NaN, a fraction and a negative number", (_, use) => {
  for (const number of [Number.NaN, 0.5, -1]) expect(() => use(number)).toThrow(RangeError);
});

it.each([
  ["UTF8Wrapper.wrap", (tracker) => UTF8Wrapper.wrap(channelOf("a\n b"), tracker)],
  ["UTF8Wrapper", (tracker) => new UTF8Wrapper(channelOf("a\n b"), tracker)],
  ["a channel wrapper", (tracker) => new ReadableByteChannelWrapper(channelOf("a\n b"), tracker)],
  ["StringWrapper", (tracker) => new StringWrapper("a\n b", tracker)],
])("%s takes a tracker, or null, as its second argument", (_, wrap) => {
  const tracker = new LocationTracker();
  const tokenizer = open(wrap(tracker));
  tokenizer.next("name");
  tokenizer.next("name");
  expect([tracker.getLineNumber(), tracker.getColumnNumber()]).toEqual([2, 2]);
  expect(open(wrap(null)).next("name")).toBe("name");
});

describe("a ReaderBuffer", () => {
  it("has `subSequence`", () => {
    const buffer = new ReaderBuffer("abcd");
    buffer.peek(3);
    expect(buffer.subSequence(1, 3)).toBe("bc");
  });

  it("does not take a generator's failure for the end of input", () => {
    function* pieces() {
      yield "a";
      throw new Error("lost");
    }
    const buffer = new ReaderBuffer(pieces());
    expect(() => buffer.peek(1)).toThrow("lost");
    expect(() => buffer.peek(1)).toThrow("lost");
  });
});

describe("a Tokenizer", () => {
  it("refuses a second blank in the place of its options", () => {
    expect(() => Tokenizer.createTokenizer(lexer, "", "space", "word" as never)).toThrow(
      "one array",
    );
  });

  it.each([DefaultInputBuffer, IndentDedentInputBuffer])("heeds `charAt` in a subclass", (Base) => {
    class Lowered extends (Base as typeof DefaultInputBuffer) {
      charAt = (index) => super.charAt(index).toLowerCase();
    }
    expect(open(new Lowered("AB")).next("name", "word")).toBe("name");
  });

  it("refuses a buffer whose `read` gives a promise, or never brings anything", () => {
    const nextWith = (read) => () => open(Object.assign(new OwnBuffer("a"), { read })).next("name");
    expect(nextWith(() => runInNewContext("Promise.resolve(false)"))).toThrow("AsyncTokenizer");
    expect(nextWith(() => true)).toThrow("must return false at the end");
  });

  it("gives each error a list of its own", () => {
    const expectedAt = (text) => {
      try {
        open(text).next("word", "name");
      } catch (error) {
        return error.expected;
      }
    };
    expectedAt("?").sort();
    expect(expectedAt("!")).toEqual(["word", "name"]);
  });
});

describe("an AsyncTokenizer", () => {
  it.each([
    ["a promise of another realm", runInNewContext("(value) => Promise.resolve(value)")],
    // biome-ignore lint/suspicious/noThenProperty: a thenable is the subject
    ["a thenable", (value) => ({ then: (resolve) => setTimeout(resolve, 0, value) })],
  ])("awaits %s", async (_, later) => {
    const steps = ["a", "b c"].values();
    const iterator = { [Symbol.asyncIterator]: () => ({ next: () => later(steps.next()) }) };
    for (const source of [iterator, ["a", "b c"].map(later)]) {
      const tokenizer = AsyncTokenizer.createTokenizer(lexer, source as never, "space");
      const texts = [];
      while (!(await tokenizer.eof())) {
        await tokenizer.next("name");
        texts.push(tokenizer.getToken().text);
      }
      expect(texts).toEqual(["ab", "c"]);
    }
  });

  it("never gives one call the match of another", async () => {
    const tokenizer = AsyncTokenizer.createTokenizer(lexer, ["a1 "], "space");
    await tokenizer.eof();
    const calls = [tokenizer.next("name"), tokenizer.next("word")];
    expect(await Promise.all(calls)).toEqual(["name", "word"]);
  });
});
