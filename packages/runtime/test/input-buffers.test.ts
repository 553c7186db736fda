import fc from "fast-check";
import {
  DEDENT,
  DefaultInputBuffer,
  EOI,
  INDENT,
  IndentDedentInputBuffer,
  MutableInputBuffer,
} from "shiftwork";
import { describe, expect, it } from "vitest";

function textOf(buffer) {
  let text = "";
  while (buffer.charAt(text.length) !== EOI) text += buffer.charAt(text.length);
  return text.replaceAll(INDENT, "»").replaceAll(DEDENT, "«");
}

const mapOf = (buffer) =>
  Array.from(`${textOf(buffer)}.`, (_, index) => buffer.getOriginalIndex(index)).join(" ");

const indented = (text: string, strict = true, skipEmptyLines = true) =>
  new IndentDedentInputBuffer(text, 4, "#", strict, skipEmptyLines);

describe("DefaultInputBuffer", () => {
  const buffer = new DefaultInputBuffer("ab\r\nc\rd\n");

  it("has EOI all around the text, where nothing tests true", () => {
    expect([-1, 0, 8, 1e9].map((index) => buffer.charAt(index))).toEqual([EOI, "a", EOI, EOI]);
    expect([buffer.test(0, "ab"), buffer.test(-1, "a"), buffer.test(7, `\n${EOI}`)]).toEqual([
      true,
      false,
      false,
    ]);
  });

  it("clamps what it extracts", () => {
    const ranges = [
      [-5, 2],
      [6, 99],
      [2, 1],
      [0, -1],
      [50, 60],
    ];
    expect(ranges.map(([from, to]) => buffer.extract(from, to))).toEqual(["ab", "d\n", "", "", ""]);
  });

  it("ends a line at LF, CRLF and CR", () => {
    expect(buffer.getLineCount()).toBe(4);
    expect([1, 2, 3, 4].map((line) => buffer.extractLine(line))).toEqual(["ab", "c", "d", ""]);
    const places = [-1, 2, 4, 6, 8].map((index) =>
      Object.values(buffer.getPosition(index)).join(":"),
    );
    expect(places).toEqual(["1:1", "1:3", "2:1", "3:1", "4:1"]);
    for (const line of [0, 5]) expect(() => buffer.extractLine(line)).toThrow(RangeError);
  });
});

describe("IndentDedentInputBuffer", () => {
  const commented = "a\n  b # x\n\n\tc\nd";
  const uneven = "a\n    b\n  c\n  d\n";

  it.each([
    [indented(commented), "a\n»b \n»c\n««d", "0 1 4 4 5 6 12 12 13 14 14 14 15"],
    [indented(commented, true, false), "a\n»b \n\n»c\n««d", "0 1 4 4 5 6 10 12 12 13 14 14 14 15"],
    [indented(uneven, false), "a\n»b\nc\nd\n«", "0 1 6 6 7 10 11 14 15 16 17"],
    [indented("a\n  b"), "a\n»b\n«", "0 1 4 4 5 5 6"],
    [indented("  a\n  b\nc\n"), "a\nb\nc\n", "2 3 6 7 8 9 10"],
    [indented("  a\nb\n  c"), "a\nb\n»c\n«", "2 3 4 5 8 8 9 9 10"],
    [indented("a\r\n b\r\n\r\n c"), "a\r\n»b\r\nc\n«", "0 1 2 4 4 5 6 10 11 11 12"],
    [indented("a\n b#"), "a\n»b\n«", "0 1 3 3 4 5 6"],
    [indented("\ufeffa"), "a", "1 2"],
    [indented(" # only"), "", "7"],
  ])("converts case %#", (buffer, text, map) => {
    expect([textOf(buffer), mapOf(buffer)]).toEqual([text, map]);
  });

  it("answers from the original", () => {
    const buffer = indented(commented);
    expect(buffer.extract(3, 8)).toBe("b # x\n\n\tc");
    expect(buffer.getPosition(2)).toEqual({ line: 2, column: 3 });
    expect([buffer.extractLine(2), buffer.getLineCount()]).toEqual(["  b # x", 5]);
    expect([buffer.test(2, `${INDENT}b`), buffer.getOriginalIndex(-3)]).toEqual([true, 0]);
  });

  it("refuses a line between two levels, and bad arguments", () => {
    expect(() => indented(uneven)).toThrow(
      expect.objectContaining({ kind: "indentation", line: 3, column: 3 }),
    );
    expect(() => new IndentDedentInputBuffer("", 0)).toThrow(RangeError);
    expect(() => new IndentDedentInputBuffer("", 4, "#\n")).toThrow(RangeError);
  });

  it("always balances its markers", () => {
    const texts = fc.string({
      unit: fc.constantFrom(" ", " ", "\t", "a", "#", "\n", "\r"),
      maxLength: 40,
    });
    fc.assert(
      fc.property(texts, (text) => {
        let markers = textOf(indented(text, false)).replace(/[^»«]/g, "");
        while (markers.includes("»«")) markers = markers.replace("»«", "");
        expect(markers).toBe("");
      }),
    );
  });
});

describe("MutableInputBuffer", () => {
  it("maps an insertion to the next real character", () => {
    const buffer = new MutableInputBuffer(new DefaultInputBuffer("abc"));
    buffer.insertChar(1, "X");
    buffer.insertChar(1, "Y");
    expect([textOf(buffer), mapOf(buffer)]).toEqual(["aYXbc", "0 1 1 1 2 3"]);
    expect([buffer.extract(0, 4), buffer.extract(1, 3)]).toEqual(["ab", ""]);
    expect([buffer.test(0, "aYXb"), buffer.test(0, "ab"), buffer.test(5, EOI)]).toEqual([
      true,
      false,
      false,
    ]);
    buffer.replaceInsertedChar(2, "Z");
    expect([buffer.undoCharInsertion(1), textOf(buffer)]).toEqual(["Y", "aZbc"]);
    expect(() => buffer.undoCharInsertion(0)).toThrow(RangeError);
    expect(() => buffer.replaceInsertedChar(2, "x")).toThrow(RangeError);
    expect(() => buffer.insertChar(5, "x")).toThrow(RangeError);
    expect(() => buffer.insertChar(0, "xy")).toThrow(RangeError);
  });

  it("agrees with splicing an array", () => {
    fc.assert(
      fc.property(
        fc.array(fc.tuple(fc.nat(), fc.boolean()), { maxLength: 80, size: "max" }),
        (edits) => {
          const buffer = new MutableInputBuffer("....");
          const model = [..."...."];
          edits.forEach(([seed, undoes], step) => {
            const index = seed % (model.length + 1);
            if (undoes && (model[index] ?? ".") !== ".") {
              expect(buffer.undoCharInsertion(index)).toBe(model.splice(index, 1)[0]);
            } else {
              model.splice(index, 0, String.fromCharCode(0x100 + step));
              buffer.insertChar(index, model[index]);
            }
          });
          expect(textOf(buffer)).toBe(model.join(""));
          expect(buffer.extract(0, model.length)).toBe("....");
        },
      ),
    );
  });

  it("takes a great many insertions at the front", () => {
    const buffer = new MutableInputBuffer("a");
    for (let count = 0; count < 200_000; count++) buffer.insertChar(0, "x");
    expect([buffer.charAt(200_000), buffer.getOriginalIndex(200_001)]).toEqual(["a", 1]);
  });
});
