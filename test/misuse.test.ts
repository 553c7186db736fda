/** Calls that are wrong, or unusual, get an error or the right result, and never a silent one. */

import { runInNewContext } from "node:vm";
import {
  evaluate,
  IllegalStateError,
  Parser,
  parseStream,
  parseTree,
  recognize,
  recoveryPolicy,
  Scanner,
} from "shiftwork";
import { afterEach, describe, expect, it, vi } from "vitest";
import { errorOf, shippedTables, utf8 } from "./support/specs.ts";

const json = shippedTables("json");

describe.each(["maxDepth", "maxTokenLength", "maxErrors"])("the option %s", (name) => {
  it.each([Number.NaN, -1, "many"])("is refused as %s", (value) => {
    const refusal = expect.objectContaining({
      name: "RangeError",
      message: expect.stringContaining(name),
    });
    expect(() => recognize(json, "[1]", { [name]: value })).toThrow(refusal);
    expect(() => parseTree(json, "[1]", { [name]: value })).toThrow(refusal);
    expect(() => new Parser(json, { [name]: value })).toThrow(refusal);
  });

  it("may be infinite", () => {
    expect(recognize(json, "[1]", { [name]: Number.POSITIVE_INFINITY })).toBe(true);
  });
});

it.each([
  // biome-ignore lint/suspicious/noThenProperty: a thenable is what is tested.
  ["a thenable", (work) => ({ then: (done) => setImmediate(() => done(work())) })],
  [
    "a promise of another realm",
    runInNewContext("(work) => new Promise(later).then(work)", { later: setImmediate }),
  ],
])("waits for %s from onItem", async (_, defer) => {
  const done = [];
  await parseStream(json, ["[1,2,3]"], {
    items: "value",
    onItem: (item) => defer(() => done.push(item)),
  });
  expect(done).toEqual(["1", "2", "3"]);
});

describe("a control that is kept", () => {
  it.each([
    ["a whole parse", (options) => recognize(json, "[1]", options)],
    ["a failed one", (options) => errorOf(() => recognize(json, "[1", options))],
    ["a pushed one", (options) => new Parser(json, options).end("[1]")],
    ["a failed pushed one", (options) => errorOf(() => new Parser(json, options).push("[]]"))],
  ])("is refused after %s", (_, parse) => {
    const controls = [];
    parse({ onToken: (_, control) => void controls.push(control) });
    const [control] = controls;
    for (const use of [
      () => control.expected(),
      () => control.supply("]"),
      () => control.setVersion("v"),
    ]) {
      expect(use).toThrow(IllegalStateError);
    }
  });

  it("supplies a token from a handler, before the next one", () => {
    const controls = [];
    const onToken = (_, control) => void controls.push(control);
    const tokens = { number: () => controls[0].supply("]") ?? 1 };
    expect(evaluate(json, "[[1, 2", { tokens }, { onToken })).toEqual([[1], 1]);
  });
});

it("a trial that is kept is refused after its policy has returned", () => {
  const trials = [];
  const recover = recoveryPolicy((error) =>
    trials.push(error.delete()) > 1 ? trials[0] : undefined,
  );
  expect(() => recognize(json, "[1 2, 3, 4, 5, 6 7]", { recover })).toThrow(IllegalStateError);
  for (const move of ["shift", "delete", "pop", "expected"]) {
    expect(() => trials[0][move]()).toThrow(IllegalStateError);
  }
});

it("handlers see all that came before a limit error, wherever the input was cut", () => {
  const items = [];
  const parser = new Parser(json, {
    items: "value",
    onItem: (item) => items.push(item),
    maxDepth: 5,
  });
  expect(errorOf(() => parser.push("[1, 2, [[[[[")).kind).toBe("limit");
  expect(items).toEqual(["1", "2"]);
});

it("recovery does not give up what was parsed in order to stay under maxDepth", () => {
  expect(
    errorOf(() => evaluate(json, '[1, 2, {"a"', {}, { recover: true, maxDepth: 6 })).kind,
  ).toBe("limit");
});

it("a refused supply changes nothing", () => {
  const parser = new Parser(json, { evaluator: {} });
  parser.push("[1 ");
  expect(() => parser.supply(":")).toThrow(IllegalStateError);
  expect(() => parser.supply("comma")).toThrow(RangeError);
  expect(() => parser.setVersion("v2")).toThrow(RangeError);
  expect(parser.end(",2]")).toEqual(["1", "2"]);
});

it("an error's message spells out the control characters in a file's name", () => {
  const { message } = errorOf(() => recognize(json, "[", { file: "a\u001b[2J" }));
  expect(message).toMatch(/^a<U\+001B>\[2J:1:2/);
});

it.each([
  ["little-endian", Buffer.from("\ufeff[1]", "utf16le")],
  ["big-endian", Buffer.from("\ufeff[1]", "utf16le").swap16()],
  ["unmarked", Buffer.from("[1]", "utf16le")],
  ["unmarked big-endian", Buffer.from("[1]", "utf16le").swap16()],
])("%s UTF-16 is named as such", (_, bytes) => {
  const advice = /UTF-16, decode them first/;
  expect(() => recognize(json, bytes)).toThrow(advice);
  expect(() => [...Scanner.createScanner(json.lexer, bytes)]).toThrow(advice);
});

describe("without the platform's codecs", () => {
  afterEach(() => vi.unstubAllGlobals());

  it("strings and bytes are read as with them", () => {
    const text = `["é😀\ufffd${"long ".repeat(20)}", "x"]`;
    const inputs = [text, utf8(text), utf8(text).with(3, 0xff), utf8(text).with(6, 0x41)];
    const read = () => inputs.map((input) => evaluate(json, input, {}, { recover: true }));
    const expected = read();
    vi.stubGlobal("TextDecoder", undefined);
    vi.stubGlobal("TextEncoder", undefined);
    expect(read()).toEqual(expected);
  });
});
