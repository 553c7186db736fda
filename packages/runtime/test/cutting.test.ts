import fc from "fast-check";
import {
  AsyncTokenizer,
  compile,
  DefaultInputBuffer,
  MutableInputBuffer,
  ParseError,
  ReaderBuffer,
  StringWrapper,
  Tokenizer,
  UTF8Wrapper,
} from "shiftwork";
import { expect, it } from "vitest";
import { channelOf, OwnBuffer } from "../../../test/support/buffers.ts";
import { cut } from "../../../test/support/specs.ts";

const RULES = [
  { name: "heading", body: "#+", atLineStart: true },
  { name: "callee", body: "[aé]+", follow: " *\\(" },
  { name: "run", body: "a+b" },
  { name: "letter", body: "[abé\\uffff]" },
  { name: "smiles", body: "😀+" },
  { name: "group", body: "\\([^()]*\\)" },
  { name: "mark", body: "[(#]" },
  { name: "eol", body: "\\r\\n|\\r|\\n" },
  { name: "space", body: " +" },
];
const NAMES = RULES.map(({ name }) => name);

const { lexer } = compile(
  `tokens:\n${RULES.map(
    ({ name, body, atLineStart, follow }) =>
      `${name} = /${atLineStart ? "^" : ""}(${body})${follow ? `(?=${follow})` : ""}/`,
  ).join("\n")}`,
);

/** Tries every length and rule with RegExp. `turns` go round, and name each token's active rules. */
function oracle(text: string, turns: string[][], offsetOf: (index: number) => number) {
  const first = text.startsWith("\ufeff") ? 1 : 0;
  const whole = RULES.map(({ body }) => RegExp(`^(${body})$`, "u"));
  const results = [];
  for (let start = first; start < text.length; ) {
    const lines = text.slice(first, start).split(/\r\n|\r|\n/);
    const place = { offset: offsetOf(start), line: lines.length, column: lines.at(-1).length + 1 };
    const active = turns[results.length % turns.length];
    let [rule, end] = [undefined, text.length + 1];
    while (!rule && --end > start) {
      rule = RULES.find(
        ({ name, atLineStart, follow }, index) =>
          active.includes(name) &&
          (!atLineStart || place.column === 1) &&
          whole[index].test(text.slice(start, end)) &&
          (!follow || RegExp(`^${follow}`).test(text.slice(end))),
      );
    }
    if (!rule) return [...results, place];
    results.push({ rule: rule.name, text: text.slice(start, end), ...place });
    start = end;
  }
  return results;
}

async function pull(tokenizer, turns: string[][]) {
  const results = [];
  try {
    while (!(await tokenizer.eof())) {
      await tokenizer.hasNext("group");
      await tokenizer.next(turns[results.length % turns.length]);
      results.push(tokenizer.getToken());
    }
    return { results };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const { offset, line, column, reason, found } = error;
    return { results: [...results, { offset, line, column }], reason, found };
  }
}

async function check(text: string, turns: string[][], sizes: number[]) {
  const bytes = new TextEncoder().encode(text);
  const pulled = (source) => pull(Tokenizer.createTokenizer(lexer, source), turns);
  const streamed = (input) => pull(AsyncTokenizer.createTokenizer(lexer, cut(input, sizes)), turns);
  const whole = await pulled(new StringWrapper(text));
  expect(whole.results).toEqual(oracle(text, turns, (index) => index));
  for (const source of [
    new OwnBuffer(text),
    new OwnBuffer(text, true),
    new ReaderBuffer(cut(text, sizes)),
    new ReaderBuffer(channelOf(bytes, sizes)),
    new DefaultInputBuffer(text),
    new MutableInputBuffer(text),
  ]) {
    expect(await pulled(source), source.constructor.name).toEqual(whole);
  }
  expect(await streamed(text)).toEqual(whole);

  const results = oracle(text, turns, (index) => Buffer.byteLength(text.slice(0, index)));
  const channel = UTF8Wrapper.wrap(channelOf(bytes, sizes), { capacity: sizes[0] });
  for (const outcome of [pulled(UTF8Wrapper.wrap(bytes)), pulled(channel), streamed(bytes)]) {
    expect(await outcome).toEqual({ ...whole, results });
  }
}

const cuts = fc.array(fc.integer({ min: 1, max: 5 }), { minLength: 1 });
const PIECES = [..."aabé😀(# \r\n\uffff", "\r\n", "(é)", "a".repeat(40)];

it("gives the oracle's tokens, places and errors from every buffer, however it is cut", async () => {
  const texts = fc
    .tuple(fc.constantFrom("", "\ufeff"), fc.string({ unit: fc.constantFrom(...PIECES, "?") }))
    .map((parts) => parts.join(""));
  const turns = fc.array(fc.subarray(NAMES, { minLength: NAMES.length - 2 }), { minLength: 1 });
  await fc.assert(fc.asyncProperty(texts, turns, cuts, check), { numRuns: 150 });
});

it("does so too while the window slides", async () => {
  const texts = fc.string({ unit: fc.constantFrom(...PIECES), minLength: 200, maxLength: 210 });
  await fc.assert(fc.asyncProperty(texts, fc.constant([NAMES]), cuts, check), { numRuns: 1 });
});
