import {
  LocationTracker,
  ParseError,
  ReadableByteChannelWrapper,
  ReaderBuffer,
  StringWrapper,
  UTF8Wrapper,
} from "shiftwork";
import { describe, expect, it, vi } from "vitest";
import { channelOf, OwnBuffer } from "../../../test/support/buffers.ts";
import { cut, utf8 } from "../../../test/support/specs.ts";

function take(buffer, count: number) {
  let text = "";
  while (count-- > 0 && (buffer.hasRemaining() || buffer.read())) {
    text += String.fromCodePoint(buffer.next());
  }
  return text;
}

function placeOf(buffer) {
  const provider = buffer.getLocationProvider();
  return `${provider.getLineNumber()}:${provider.getColumnNumber()}`;
}

describe.each([
  ["StringWrapper", (text) => new StringWrapper(text)],
  ["UTF8Wrapper on bytes", (text) => UTF8Wrapper.wrap(utf8(text))],
  ["UTF8Wrapper on a channel", (text) => UTF8Wrapper.wrap(channelOf(text), { capacity: 1 })],
  ["a user's buffer with a LocationTracker", (text) => new OwnBuffer(text)],
])("the marks of %s", (_, open) => {
  it("pile up text until it is discarded", () => {
    const buffer = open("é😀cde");
    expect(take(buffer, 3)).toBe("é😀c");
    buffer.unwind(2);
    expect([`${buffer}`, buffer.lastChar()]).toEqual(["é😀", 0x1f600]);
    expect(take(buffer, 2)).toBe("cd");
    buffer.reset();
    expect(take(buffer, 1)).toBe("c");
    buffer.unwind(1);
    expect(`${buffer}`).toBe("é😀c");
    buffer.restart();
    expect([`${buffer}`, buffer.lastChar(), take(buffer, 1)]).toEqual(["", -1, "é"]);
    buffer.unwind(1);
    buffer.discard();
    buffer.restart();
    expect([buffer.lastChar(), take(buffer, 9), buffer.read()]).toEqual([0xe9, "😀cde", false]);
  });

  it("know line starts and places, through several unwinds", () => {
    const buffer = open("a\r\nb\r😀c");
    const seen = [];
    for (const counts of [[1, 1], [1], [1, 1], [1], [1]]) {
      seen.push(`${placeOf(buffer)} ${buffer.previousWasNewLine()}`);
      for (const count of counts) {
        take(buffer, 3);
        buffer.unwind(count);
      }
      buffer.discard();
    }
    expect(seen).toEqual(["1:1 true", "2:1 true", "2:1 true", "3:1 true", "3:3 false"]);
  });
});

describe("the built-in buffers", () => {
  it("skip a byte order mark", () => {
    for (const buffer of [new StringWrapper("\ufeffa"), UTF8Wrapper.wrap(channelOf("\ufeffa"))]) {
      expect([take(buffer, 2), placeOf(buffer), buffer.previousWasNewLine()]).toEqual([
        "a",
        "1:1",
        true,
      ]);
    }
    expect(UTF8Wrapper.wrap(channelOf("\ufeff")).read()).toBe(false);
  });

  it.each([3, -1, 0.5])("refuse to unwind by %d", (count) => {
    expect(() => new StringWrapper("ab").unwind(count)).toThrow(RangeError);
  });

  it("read one character a byte, and show them without a copy", () => {
    const channel = channelOf(Uint8Array.of(0xc3, 0xa9, 0x80), [3]);
    const buffer = new ReadableByteChannelWrapper(channel);
    expect(take(buffer, 9)).toBe("\xc3\xa9\x80");
    buffer.unwind(2);
    expect([buffer.toString(), buffer.toString("utf-8")]).toEqual(["Ã©", "é"]);
    buffer.discard();
    buffer.unwind(1);
    expect([buffer.toString("latin1"), buffer.toString("windows-1252")]).toEqual(["\x80", "€"]);
    buffer.view()[0] = 0x41;
    expect(buffer.toString()).toBe("A");
    expect(buffer.getReadableByteChannel()).toBe(channel);
  });

  it("restart on another channel, with the tracker at line 1", () => {
    const tracker = new LocationTracker();
    const buffer = new ReadableByteChannelWrapper(channelOf("a\nbc", [9]), { tracker });
    buffer.unwind(3);
    buffer.discard();
    expect([tracker.getLineNumber(), tracker.getColumnNumber(), tracker.getOffset()]).toEqual([
      2, 2, 3,
    ]);
    const other = channelOf("xy");
    buffer.restart(other);
    expect([take(buffer, 9), placeOf(buffer)]).toEqual(["xy", "1:1"]);
    expect(buffer.getReadableByteChannel()).toBe(other);
  });

  it("keep to `chunkSize`, and slide rather than grow", () => {
    const inner = channelOf("x".repeat(100_000), [1e6]);
    const sizes = { read: 0, room: 0 };
    const read = (into) => {
      sizes.read = Math.max(sizes.read, into.length);
      sizes.room = Math.max(sizes.room, into.buffer.byteLength);
      return inner.read(into);
    };
    const buffer = UTF8Wrapper.wrap({ read }, { capacity: 1024, chunkSize: 100 });
    for (; buffer.next() >= 0; buffer.discard()) buffer.unwind(1);
    expect([sizes, placeOf(buffer)]).toEqual([{ read: 100, room: 1024 }, "1:100001"]);
  });

  it.each([[[0x61, 0xff]], [[0x61, 0xe2, 0x82]], [[0x61, 0xed, 0xa0, 0x80]], [[0x61, 0xc0, 0x80]]])(
    "refuse the malformed UTF-8 %j",
    (bytes) => {
      const buffer = UTF8Wrapper.wrap(channelOf(Uint8Array.from(bytes)));
      expect(() => take(buffer, 9)).toThrow(
        expect.objectContaining({ kind: "encoding", offset: 1 }),
      );
    },
  );

  it("refuse a faulty channel or option", () => {
    expect(() => UTF8Wrapper.wrap({ read: () => 0 }).read()).toThrow("-1 at the end");
    expect(() => UTF8Wrapper.wrap({ read: async () => 1 }).read()).toThrow(TypeError);
    expect(() => UTF8Wrapper.wrap("text")).toThrow(TypeError);
    expect(() => UTF8Wrapper.wrap(channelOf(""), { chunkSize: 0 })).toThrow("`chunkSize`");
  });
});

describe.each([
  ["a string", (text) => text],
  ["pieces", (text) => cut(text, [1, 700])],
  [
    "a function",
    (text, pieces = cut(text, [3])) =>
      () =>
        pieces.shift(),
  ],
  ["a reader", (text, pieces = cut(text, [3])) => ({ read: () => pieces.shift() ?? null })],
  ["a channel", (text) => channelOf(text, [1, 2, 700])],
])("a ReaderBuffer over %s", (_, sourceOf) => {
  it("peeks and reads by unit", () => {
    const buffer = new ReaderBuffer(sourceOf("a😀\r\nb"));
    expect(buffer.length()).toBe(0);
    expect([0, 1, 2, 6].map((offset) => buffer.peek(offset))).toEqual([97, 0xd83d, 0xde00, -1]);
    expect([buffer.read(0), buffer.read(3), buffer.peek(-3)]).toEqual(["", "a😀", 97]);
    expect(() => buffer.peek(-4)).toThrow(RangeError);
    expect([buffer.position(), buffer.lineNumber(), buffer.columnNumber()]).toEqual([3, 1, 4]);
    expect([buffer.read(9), buffer.read(1), buffer.read(0)]).toEqual(["\r\nb", null, null]);
    expect([buffer.substring(1, 3), buffer.charAt(5), `${buffer}`]).toEqual([
      "😀",
      "b",
      "a😀\r\nb",
    ]);
    expect(() => buffer.charAt(6)).toThrow(RangeError);
    buffer.dispose();
    expect([buffer.length(), buffer.peek(0), buffer.read(1)]).toEqual([0, -1, null]);
    expect([buffer.lineNumber(), buffer.columnNumber()]).toEqual([2, 2]);
  });

  it("looks any distance ahead, and slides when it need not", () => {
    const text = "aé\n".repeat(20_000);
    expect(new ReaderBuffer(sourceOf(text)).peek(text.length - 2)).toBe(0xe9);
    const buffer = new ReaderBuffer(sourceOf(text));
    let [copy, longest] = ["", 0];
    for (let piece = buffer.read(7); piece !== null; piece = buffer.read(7)) {
      copy += piece;
      longest = Math.max(longest, buffer.length());
    }
    expect([copy === text, longest < 20_000, buffer.lineNumber()]).toEqual([true, true, 20_001]);
  });

  it("skips a byte order mark", () => {
    const buffer = new ReaderBuffer(sourceOf("\ufeffab"));
    expect([buffer.read(1), buffer.columnNumber()]).toEqual(["a", 2]);
  });
});

describe("a ReaderBuffer", () => {
  it("closes its reader once", () => {
    const close = vi.fn();
    const buffer = new ReaderBuffer({ read: () => null, close });
    buffer.peek(0);
    buffer.dispose();
    expect(close).toHaveBeenCalledOnce();
  });

  it("gives the text before malformed UTF-8, and then refuses it", () => {
    const buffer = new ReaderBuffer(channelOf(Uint8Array.of(0x61, 0xff), [9]));
    expect(buffer.read(1)).toBe("a");
    expect(() => buffer.read(1)).toThrow(ParseError);
  });
});
