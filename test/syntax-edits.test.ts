/** An edited syntax tree is what a fresh parse gives, and that is what `parseTree` gives. */

import { readFileSync } from "node:fs";
import fc from "fast-check";
import { compile, parseSyntax, parseTree, SpecError } from "shiftwork";
import { describe, expect, it, vi } from "vitest";
import { shippedTables, utf8 } from "./support/specs.ts";
import { described, nodesOf, outcomeOf, recordsOf } from "./support/syntax.ts";

// With segments of a few characters, short texts meet every case at their boundaries.
const segment = vi.hoisted(() => ({ length: 2048 }));
vi.mock("../packages/runtime/src/syntax/segment.ts", async (original) => ({
  ...(await original()),
  get SEGMENT_LENGTH() {
    return segment.length;
  },
}));

const EFFORT = Number(process.env.EFFORT ?? 1);

const observed = (tree) => ({
  text: tree.slice(),
  records: recordsOf(tree),
  errors: tree.errors.map(described),
});

function expectFresh(tables, input, options, { tree, error }) {
  const errors = [];
  const onError = (each) => errors.push(described(each));
  const plain = outcomeOf(() => parseTree(tables, input, { ...options, onError }));
  expect(error).toEqual(plain.error);
  if (!tree) return;
  const { length } = segment;
  segment.length = 2 ** 20;
  const fresh = parseSyntax(tables, input, options);
  segment.length = length;
  expect(observed(tree)).toEqual({ ...observed(fresh), errors });
  expect(tree.root.toJSON({ ranges: true })).toEqual(plain.tree.toJSON({ ranges: true }));
  const shown = recordsOf(tree).flatMap(
    (record) => /^\d+ node (.*)/.exec(record)?.[1].split(" ", 1) ?? [],
  );
  expect(shown).toEqual(nodesOf(plain.tree).map(({ kind }) => kind));
  for (const offset of [input.length >> 2, input.length >> 1, input.length]) {
    expect(tree.expectedAt(offset)).toEqual(fresh.expectedAt(offset));
    expect(tree.locate(offset)).toEqual(fresh.locate(offset));
  }
}

const spliced = (input, { start, end, text }) =>
  typeof input === "string"
    ? input.slice(0, start) + text + input.slice(end)
    : Uint8Array.of(...input.subarray(0, start), ...text, ...input.subarray(end));

/** Each step makes one or two edits, or undoes the last step. */
const chains = (pieces) =>
  fc.record({
    length: fc.constantFrom(1, 4, 16, 64),
    isBytes: fc.boolean(),
    options: fc.constantFrom(
      { recover: true },
      { recover: true, comments: true },
      { recover: true, maxErrors: 3 },
      {},
    ),
    steps: fc.array(
      fc.array(
        fc.noBias(
          fc.tuple(
            fc.nat(),
            fc.constantFrom(0, 0, 1, 1, 2, 20),
            fc.constantFrom("", "", ...pieces),
          ),
        ),
        { maxLength: 2 },
      ),
      { minLength: 3, maxLength: 6 },
    ),
  });

function checkChain(tables, text, { length, isBytes, options, steps }) {
  segment.length = length;
  const encode = isBytes ? utf8 : String;
  let input = encode(text);
  let { tree } = outcomeOf(() => parseSyntax(tables, input, options));
  const undoings = [];
  for (const step of tree ? steps : []) {
    const starts = step.map(([at]) => at % (input.length + 1)).sort((a, b) => a - b);
    const edits =
      step.length === 0
        ? (undoings.pop() ?? [])
        : starts.map((start, index) => ({
            start,
            end: Math.min(start + step[index][1], starts[index + 1] ?? input.length),
            text: encode(step[index][2]),
          }));
    const edited = edits.reduceRight(spliced, input);
    const before = observed(tree);
    const outcome = outcomeOf(() => tree.edit(edits));
    expectFresh(tables, edited, options, outcome);
    expect(observed(tree)).toEqual(before);
    if (!outcome.tree) continue;
    let growth = 0;
    const undoing = edits.map(({ start, end, text }) => {
      const undo = {
        start: start + growth,
        end: start + growth + text.length,
        text: input.slice(start, end),
      };
      growth += text.length - (end - start);
      return undo;
    });
    if (step.length > 0) undoings.push(undoing);
    [input, tree] = [edited, outcome.tree];
  }
}

describe.each([
  ["c", "c"],
  ["calc", "txt"],
  ["http", "txt"],
  ["http-bodies", "txt"],
  ["json", "json"],
  ["python", "py"],
  ["resp", "txt"],
  ["sql", "sql"],
  ["template", "txt"],
])("%s", (name, extension) => {
  it("is as a fresh parse after each of a chain of edits", () => {
    const tables = shippedTables(name);
    const sample = readFileSync(
      new URL(`../specs/samples/${name}.${extension}`, import.meta.url),
      "utf8",
    );
    const pieces = [
      ...new Set(sample.match(/\w+|\s+|./g)),
      '"',
      '"""',
      "\r",
      "\n",
      "(",
      "é",
      "😀",
      "\\",
    ];
    fc.assert(
      fc.property(chains(pieces), (chain) => checkChain(tables, sample, chain)),
      { numRuns: (name === "python" ? 6 : 12) * EFFORT },
    );
  });
});

it("is so under error productions, nesting, trailing context and line starts", () => {
  const tables = compile(String.raw`
    directives: literals keywords(name) inline(sign)
    tokens: label = /[a-z]+(?=\s*:)/  name = /[a-z]+/  heading = /^=.*/  text = /"[^"\n]*"/  long = /"""[^"]*"""/
    blanks: space = /\s+/
    comments: note = nested('/*', '*/')  remark = /#.*/
    error: error
    productions:
      file = parts:part* ;
      part = heading { Heading } | label ':' cells:(value?)/','+ ';' { Row } | '{' part* '}' { Block } | error ';' { Broken } ;
      value = sign name { Name } | text | long | '(' value ')' ;
      sign = '-'? ;`);
  const text =
    '= a\r\nb : c, , -d; /* x /* y */ */ {\n e: ("f"), """g\nh"""; # i\n{ j: ((k)); } }\n= l\n';
  const pieces = [...'{}();:,-="#\n\r a', "/*", "*/", '"""', "x: y;"];
  fc.assert(
    fc.property(chains(pieces), (chain) => checkChain(tables, text, chain)),
    { numRuns: 40 * EFFORT },
  );
});

it("is so on random grammars", () => {
  const atom = fc.constantFrom(
    "a",
    "b",
    "w",
    "'('",
    "')'",
    "';'",
    "x",
    "y",
    "(a x)",
    "('(' y ')')",
  );
  const item = fc
    .tuple(atom, fc.constantFrom("", "", "", "?", "*", "+", "/','*"))
    .map((parts) => parts.join(""));
  const body = (first) =>
    fc.array(item, { maxLength: 3 }).map((items) => [first, ...items].join(" "));
  const spec = fc
    .tuple(
      body("'<'"),
      body("'['"),
      body("b"),
      body("'!'"),
      fc.constantFrom("", "inline(x)", "inline(y)"),
      fc.constantFrom("", "{ Id }"),
    )
    .map(
      ([first, second, third, fourth, directive, id]) => `directives: literals ${directive}
        tokens: a = /a+/ b = /b|bb+c/ w = /[a-c]+!/ blanks: space = /\\s+/ comments: note = /#.*/
        productions: s = (x | y)* ; x = ${first} '>' ${id} | ${second} ']'; y = ${third} '.' | ${fourth} '.' { Bang };`,
    );
  const pieces = [..."<>[]ab!.(),; \n#c", "<>", "[]", "b.", "!."];
  const text = fc
    .array(fc.constantFrom(...pieces), { minLength: 10, maxLength: 30 })
    .map((parts) => parts.join(""));
  fc.assert(
    fc.property(spec, text, chains(pieces), (spec, text, chain) => {
      let tables: ReturnType<typeof compile>;
      try {
        tables = compile(spec);
      } catch (error) {
        if (!(error instanceof SpecError) || !/conflict|inline/.test(error.message)) throw error;
        fc.pre(false);
      }
      checkChain(tables, text, { ...chain, options: { ...chain.options, recover: true } });
    }),
    { numRuns: 30 * EFFORT },
  );
});
