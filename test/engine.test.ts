import fc from "fast-check";
import {
  compile,
  evaluate,
  IllegalStateError,
  Parser,
  recognize,
  Scanner,
  StringWrapper,
} from "shiftwork";
import { describe, expect, it } from "vitest";
import { errorOf, shippedTables, utf8 } from "./support/specs.ts";

const json = shippedTables("json");
const calc = shippedTables("calc");

describe("evaluate", () => {
  it("calls handlers with the kept values", () => {
    const value = evaluate(calc, "2 * (3 + 4) - max(1, 2 ^ 3)", {
      tokens: { number: Number },
      productions: {
        Add: (a, b) => a + b,
        Subtract: (a, b) => a - b,
        Multiply: (a, b) => a * b,
        Power: (a, b) => a ** b,
        Call: (name, args) => Math[name](...args),
      },
    });
    expect(value).toBe(6);
  });

  it("gives texts, lone values and arrays where there is no handler", () => {
    expect(evaluate(calc, "(1) + f(2, 3)", {})).toEqual(["1", ["f", ["2", "3"]]]);
  });

  it("tells a handler its range, in the input's own units", () => {
    function range() {
      return [this.start, this.end];
    }
    const evaluator = { productions: { JsonArray: range } };
    expect(evaluate(json, '{"é": [ 1 ] }', evaluator)).toEqual([['"é"', [6, 11]]]);
    expect(evaluate(json, utf8('{"é": [ 1 ] }'), evaluator)).toEqual([['"é"', [7, 12]]]);
  });

  it("gives an inlined alternative its own range", () => {
    const tables = compile(`directives: literals inline(pair)
      productions: s = 'a' pair 'd'; pair = 'b' 'c' { Pair };`);
    const productions = {
      Pair() {
        return [this.start, this.end];
      },
    };
    expect(evaluate(tables, "abcd", { productions })).toEqual([1, 3]);
  });

  it("takes handlers from a class, but none from Object.prototype", () => {
    const tables = compile(`directives: literals tokens: constructor = /\\d/
      productions: s = constructor { toString } | 'x' { Named };`);
    class Productions {
      Named() {
        return "named";
      }
    }
    const evaluator = { tokens: {}, productions: new Productions() };
    expect(evaluate(tables, "1", evaluator)).toBe("1");
    expect(evaluate(tables, "x", evaluator)).toBe("named");
  });

  it("refuses names that the spec does not have", () => {
    expect(() => evaluate(calc, "1", { productions: { Ad: () => 0 } })).toThrow(/production `Ad`/);
    expect(() => recognize(calc, "1", { start: "sum" })).toThrow(/no start `sum`.*`expr`/);
    expect(() => recognize(calc, "1", { version: "v2" })).toThrow(/no version `v2`/);
    expect(() => recognize(calc, 1)).toThrow(TypeError);
  });

  it("refuses handlers that would never be called", () => {
    for (const evaluator of [{ Add: () => 0 }, { token: {}, productions: {} }, () => 0]) {
      expect(() => evaluate(calc, "1", evaluator)).toThrow(/under `tokens` and `productions`/);
    }
    expect(() => evaluate(calc, "1", { productions: { Add: 3 } })).toThrow(/not a function/);
    expect(() => new Parser(calc, { tokens: {} })).toThrow(/option `evaluator`/);
  });

  it("may be called from one of its own handlers", () => {
    const string = (text) => evaluate(calc, JSON.parse(text), {});
    expect(evaluate(json, '["1+2", "3"]', { tokens: { string } })).toEqual([["1", "2"], "3"]);
  });

  it("nests and recurses on the right without a call stack", () => {
    const depth = 200_000;
    const productions = { JsonArray: (items) => (items[0] ?? 0) + 1, Power: (_, n) => n + 1 };
    const nested = "[".repeat(depth) + "]".repeat(depth);
    expect(evaluate(json, nested, { productions: { JsonArray: productions.JsonArray } })).toBe(
      depth,
    );
    const evaluator = { tokens: { number: Number }, productions: { Power: productions.Power } };
    expect(evaluate(calc, `${"1^".repeat(depth)}0`, evaluator)).toBe(depth);
    expect(errorOf(() => recognize(calc, `${"1^".repeat(depth)}0)`)).expected).toContain("^");
  });
});

describe("errors", () => {
  it("quote the line, and name what was found and expected", () => {
    const error = errorOf(() => recognize(json, '{\n  "a": [1 2]\n}', { file: "in.json" }));
    expect(error).toMatchObject({ offset: 12, line: 2, column: 11, found: "number" });
    expect(error.expected.toSorted()).toEqual([",", "]"]);
    expect(error.message).toBe(
      [
        "in.json:2:11: unexpected number `2`; expected `,` or `]`",
        ' 2 |   "a": [1 2]',
        "   |           ^",
        "  note: the `[` at line 2, column 8 is still open",
      ].join("\n"),
    );
  });

  it("point to the bracket that was never closed", () => {
    const { message, found } = errorOf(() => recognize(calc, "f(1,\n(2) + 3"));
    expect(found).toBe("end of input");
    expect(message).toContain("the `(` at line 1, column 2 is never closed");
  });

  it("show invisible characters by number, and say where a token went wrong", () => {
    expect(errorOf(() => recognize(json, "[1,\u00a02]")).reason).toMatch(/character U\+00A0/);
    expect(errorOf(() => recognize(json, '["ab\u001b"]')).message).toContain(
      "looks like string, but U+001B at line 1, column 5 cannot go on with it",
    );
  });

  it("come before any handler has run for the bad token", () => {
    const reduced = [];
    const listener = { reduce: (name) => reduced.push(name) };
    const error = errorOf(() => recognize(calc, "1 + 2 )", { listener }));
    expect(reduced).toEqual(["Num", "Num"]);
    expect(error.expected.toSorted()).toEqual(["*", "+", "-", "/", "^", "end of input"]);
  });

  it("count lines and columns as a split of the text does", () => {
    const piece = fc.constantFrom("\n", "\r", "\r\n", " ", "\t", '"é😀x",', '"abcdefgh",', "1,");
    fc.assert(
      fc.property(fc.boolean(), fc.array(piece, { maxLength: 40 }), (hasMark, pieces) => {
        const lines = `[${pieces.join("")}`.split(/\r\n|\r|\n/);
        const place = { line: lines.length, column: lines.at(-1).length + 1 };
        const text = `${hasMark ? "\ufeff" : ""}[${pieces.join("")}?`;
        for (const input of [text, utf8(text)]) {
          const offset = input.length - 1;
          expect(errorOf(() => recognize(json, input))).toMatchObject({ ...place, offset });
        }
      }),
    );
  });

  it("find malformed UTF-8 exactly where a strict decoder does", () => {
    const any = compile("directives: literals tokens: any = /.+/s productions: s = 'a' any?;");
    const byte = fc.constantFrom(
      0x61,
      0x80,
      0x8f,
      0x90,
      0x9f,
      0xa0,
      0xbf,
      0xc1,
      0xc2,
      0xe0,
      0xed,
      0xf0,
      0xf4,
      0xf5,
    );
    fc.assert(
      fc.property(fc.array(byte, { maxLength: 6 }), (tail) => {
        const bytes = Uint8Array.of(0x61, ...tail);
        const [valid, ...rest] = new TextDecoder().decode(bytes).split("\ufffd");
        if (rest.length === 0) expect(evaluate(any, bytes, {}) ?? "").toBe(valid.slice(1));
        else {
          const fault = { kind: "encoding", offset: utf8(valid).length };
          expect(errorOf(() => recognize(any, bytes))).toMatchObject(fault);
        }
      }),
      { numRuns: 2000 },
    );
  });
});

describe("a string too long to be taken in at once", () => {
  const items = Array.from(
    { length: 30_000 },
    (_, index) => `"😀é${"😀".repeat(index % 3)}${index}"`,
  );
  const text = `[${items.join(",\r\n")}]`;

  it("gives the same texts, wherever the pieces end", () => {
    expect(evaluate(json, text, {})).toEqual(items);
    const scanned = [...Scanner.createScanner(json.lexer, text).tokens()];
    expect(scanned.filter(({ rule }) => rule === "string").map(({ text }) => text)).toEqual(items);
    expect(scanned.at(-1)).toMatchObject({ line: items.length, offset: text.length - 1 });
  });

  it("has characters remaining up to its end", () => {
    const buffer = new StringWrapper(text);
    let read = "";
    while (buffer.hasRemaining()) read += String.fromCodePoint(buffer.next());
    expect(read).toBe(text);
  });

  it("has its errors quoted whole", () => {
    for (let blanks = 32_760; blanks < 32_770; blanks++) {
      const { message } = errorOf(() => recognize(json, `[${"\n".repeat(blanks)}1 2, 3, 4]`));
      expect(message).toContain(`${blanks + 1} | 1 2, 3, 4]`);
    }
  });
});

describe("limits", () => {
  it("refuse a stack that is too deep, and only that", () => {
    expect(recognize(calc, "((((1))))", { maxDepth: 6 })).toBe(true);
    const error = errorOf(() => recognize(calc, "((((1))))", { maxDepth: 5, recover: true }));
    expect(error).toMatchObject({ kind: "limit", reason: expect.stringContaining("maxDepth") });
  });

  it("refuse a token that is too long, and only that", () => {
    expect(recognize(json, '[1, "abc", 2]', { maxTokenLength: 5 })).toBe(true);
    const error = errorOf(() => recognize(json, '[1, "abcd", 2]', { maxTokenLength: 5 }));
    expect(error).toMatchObject({ kind: "limit", offset: 4 });
  });
});

describe("a parser that cannot go on says so", () => {
  it("after its end", () => {
    const parser = new Parser(json);
    parser.push("1");
    parser.end();
    expect(() => parser.push("2")).toThrow(/has ended/);
    expect(() => parser.end()).toThrow(IllegalStateError);
  });

  it("after a handler threw", () => {
    const cause = new Error("no");
    const number = () => {
      throw cause;
    };
    const parser = new Parser(json, { evaluator: { tokens: { number } } });
    expect(() => parser.push("[1,")).toThrow(cause);
    expect(() => parser.push("2]")).toThrow(
      expect.objectContaining({ name: "IllegalStateError", cause }),
    );
  });

  it("inside its own handler", () => {
    const parser = new Parser(json, { evaluator: { tokens: { number: () => parser.push("]") } } });
    expect(() => parser.push("[1 ")).toThrow(/is running/);
  });
});
