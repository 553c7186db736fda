/** Time and memory stay within what the manual says. These tests count steps and bytes, not seconds. */

import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import {
  compile,
  evaluate,
  Parser,
  recognize,
  recoveryPolicy,
  Scanner,
  Tokenizer,
} from "shiftwork";
import { afterEach, describe, expect, it } from "vitest";
import { LexerAutomaton } from "../packages/runtime/src/lexer/automaton.ts";
import { ActionTable } from "../packages/runtime/src/lr/action-table.ts";
import { LineCounter } from "../packages/runtime/src/text/line-counter.ts";
import { TextWindow } from "../packages/runtime/src/text/window.ts";
import { cut, errorOf, shippedTables, utf8 } from "./support/specs.ts";

const json = shippedTables("json");
const recoveryByDeleting = recoveryPolicy((error) => error.delete());

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

/** The megabytes that the result of `action` keeps alive. */
function megabytesKept(action) {
  const used = () => {
    collectGarbage();
    collectGarbage();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return (heapUsed + arrayBuffers) / 1e6;
  };
  const before = used();
  const kept = action();
  const after = used();
  expect(kept).toBeDefined();
  return after - before;
}

const restorers = [];
afterEach(() => {
  for (const restore of restorers.splice(0)) restore();
});

/** Adds up `weigh` over the calls of a method. Unlike a spy, it does not keep the arguments. */
function tally(prototype, name, weigh = () => 1) {
  const method = prototype[name];
  const counter = { sum: 0 };
  prototype[name] = function (...values) {
    const result = method.apply(this, values);
    counter.sum += weigh(values, result);
    return result;
  };
  restorers.push(() => Object.assign(prototype, { [name]: method }));
  return counter;
}

function pushAll(tables, chunks, options = {}) {
  const parser = new Parser(tables, options);
  for (const chunk of chunks) parser.push(chunk);
  return parser;
}

describe("the lexer reads each unit a bounded number of times", () => {
  const SIZE = 5000;
  function readsByUnit(action) {
    const steps = tally(LexerAutomaton.prototype, "step");
    const runs = tally(
      LexerAutomaton.prototype,
      "matchPlain",
      ([, , start, , { end }]) => end - start,
    );
    action();
    expect(steps.sum).toBeGreaterThan(SIZE / 2);
    return (steps.sum + runs.sum) / SIZE;
  }

  it.each([
    ["longest match backs up", "x = /a/ y = /a*b/"],
    ["trailing context reaches the end", "x = /a(?!a*b)/ y = /b/"],
  ])("where %s", (_, tokens) => {
    const tables = compile(`directives: literals tokens: ${tokens} productions: s = (x | y)*;`);
    const input = "a".repeat(SIZE);
    expect(readsByUnit(() => recognize(tables, input))).toBeLessThan(60);
    expect(readsByUnit(() => pushAll(tables, cut(input, [7])).end())).toBeLessThan(60);
    expect(readsByUnit(() => [...Scanner.createScanner(tables.lexer, input)])).toBeLessThan(60);
  });

  it("where a longer token cannot come", () => {
    const tables = compile(`directives: literals tokens: word = /[a-z]+/ letter = /[a-z]/
      productions: s = 'A' x word | 'B' (x letter)*; x = letter | letter '!';`);
    expect(readsByUnit(() => recognize(tables, `B${"a".repeat(SIZE)}`))).toBeLessThan(10);
  });

  it("where a token comes in many chunks", () => {
    const chunks = cut(`"${"a".repeat(SIZE)}"`, [3]);
    expect(readsByUnit(() => pushAll(json, chunks).end())).toBeLessThan(5);
  });
});

it("a token that cannot come does not unwind a right-recursive list each time", () => {
  const tables =
    compile(`directives: literals tokens: word = /[a-z]+/ hex = /[a-f]+/ blanks: space = / /
    productions: s = 'A' list word | 'B' list ';'; list = hex list | hex;`);
  let lookups = 0;
  const table = ActionTable.of(tables);
  table.productions = new Proxy(table.productions, {
    get(productions, key) {
      lookups++;
      return productions[key];
    },
  });
  const [short, long] = [2000, 6000].map((count) => {
    lookups = 0;
    expect(recognize(tables, `B ${"ab ".repeat(count)};`)).toBe(true);
    return lookups / count;
  });
  expect(long).toBeLessThan(1.5 * short);
});

it("errors in whole bytes do not each count lines from the beginning", () => {
  const input = utf8(`[${`${"1,\n".repeat(10_000)}2 3,`.repeat(50)}4]`);
  const counted = tally(LineCounter.prototype, "passAll", ([, from, to]) => to - from);
  const lines = [];
  recognize(json, input, { recover: true, onError: ({ line }) => lines.push(line) });
  expect(lines).toEqual(Array.from({ length: 50 }, (_, index) => 10_000 * (index + 1) + 1));
  expect(counted.sum).toBeLessThan(2 * input.length);
});

it.each(["é", "\ufffd", "漢字漢字"])(
  "bytes with %s are decoded about once, whoever asks",
  (text) => {
    const items = Array.from({ length: 5000 }, (_, index) => `"${index % 50 ? "a" : text}"`);
    const input = utf8(`[${items}]`);
    const decoded = tally(TextDecoder.prototype, "decode", ([bytes]) => bytes.length);
    const options = { onToken() {}, listener: { shift() {} } };
    expect(evaluate(json, input, {}, options)).toEqual(items);
    expect(decoded.sum).toBeLessThan(1.5 * input.length);
  },
);

it("past maxErrors, the rest of a pushed input is neither read nor held", () => {
  const taken = tally(TextWindow.prototype, "append", ([chunk]) => chunk.length);
  const chunks = ["[1 2, 3", ...Array(1000).fill(", 4".repeat(1000))];
  expect(pushAll(json, chunks, { recover: true, maxErrors: 1, evaluator: {} }).end()).toEqual([
    "1",
  ]);
  expect(taken.sum).toBeLessThan(10_000);
});

describe.each([
  ["strings", String],
  ["bytes", utf8],
])("a stream of %s", (_, encode) => {
  const id = (index) => `"${String(index).padStart(36, "0")}"`;
  function* records(count) {
    yield encode("[");
    for (let index = 0; index < count; index++)
      yield encode(`[${id(index)}, "${"x".repeat(2000)}"],`);
  }

  it.each([false, true])("is forgotten as it is parsed, with recover: %s", (recover) => {
    expect(megabytesKept(() => pushAll(json, records(10_000), { recover }))).toBeLessThan(2);
  });

  it("is not held by the texts that a program keeps", () => {
    const kept = megabytesKept(() => {
      const ids = [];
      pushAll(json, records(10_000), { items: "value", onItem: ([first]) => ids.push(first) });
      expect(ids.at(-1)).toBe(id(9999));
      return ids;
    });
    expect(kept).toBeLessThan(2);
  });

  it("is not held by an error, nor is a whole input", () => {
    const input = () => encode(`[${id(1)} ${id(2)}, "${"x".repeat(10e6)}"]`);
    const kept = megabytesKept(() => {
      const errors = [errorOf(() => recognize(json, input()))];
      const options = { recover: recoveryByDeleting, onError: (error) => errors.push(error) };
      recognize(json, input(), options);
      pushAll(json, [input()], options).end();
      return errors;
    });
    expect(kept).toBeLessThan(2);
  });
});

it("any number of different rule lists takes bounded memory, and gives the right matches", () => {
  const words = Array.from({ length: 18 }, (_, index) => `w${String.fromCharCode(97 + index)}`);
  const { lexer } = compile(`directives: literals
    tokens: ${words.map((word) => `${word} = '${word}'`).join(" ")} blanks: space = / /`);
  const tokenizer = Tokenizer.createTokenizer(lexer, "wa ".repeat(40_000), ["space"]);
  const prepared = tokenizer.prepare("wa");
  const kept = megabytesKept(() => {
    for (let bits = 1; bits < 40_000; bits++) {
      const matches = tokenizer.hasNext(words.filter((_, index) => bits & (1 << index)));
      if (matches !== (bits % 2 === 1)) throw new Error(`wrong answer for list ${bits}`);
      tokenizer.next(prepared);
    }
    return tokenizer;
  });
  expect(kept).toBeLessThan(25);
});
