/** Compiled code against the tables. The tests that parse also run on it, in the project `wasm`. */

import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { compile, evaluate, Parser, parseSyntax, recognize, Scanner, SpecError } from "shiftwork";
import { afterEach, describe, expect, it, vi } from "vitest";
import { START } from "../packages/runtime/src/kernel/kernel.ts";
import { CompiledKernel } from "../packages/runtime/src/wasm/compiled-kernel.ts";
import { compilerWith } from "../packages/runtime/src/wasm/compiler.ts";
import { runs, toEbnf, toys } from "../packages/table-builder/test/lr-support.ts";
import { observe } from "./support/cuts.ts";
import { wasm as eager } from "./support/eager-wasm.ts";
import { mutantsOf } from "./support/mutants.ts";
import { cut, shippedTables, utf8 } from "./support/specs.ts";
import { described, outcomeOf, recordsOf } from "./support/syntax.ts";

/** It never has enough samples, so the interpreter serves every state. */
const interpreted = compilerWith({
  units: 0,
  unitsByState: 0,
  samples: Infinity,
  weighsCosts: false,
});

afterEach(() => void vi.restoreAllMocks());

/** What each kind of observer sees of an input, since each has a machine of its own. */
function outcomes(tables, input, wasm, recover = false) {
  const errors = [];
  const options = { wasm, recover, onError: (error) => errors.push(described(error)) };
  const pushed = (given) => {
    const parser = new Parser(tables, { ...given, wasm, evaluator: {} });
    for (const chunk of cut(input, [61, 300])) parser.push(chunk);
    return parser.end();
  };
  return [
    outcomeOf(() => recognize(tables, input, options)),
    outcomeOf(() => evaluate(tables, input, {}, options)),
    outcomeOf(() => recordsOf(parseSyntax(tables, input, options))),
    observe(pushed, recover),
    errors,
  ];
}

function expectAlike(tables, input, recover = false) {
  const wanted = outcomes(tables, input, false, recover);
  expect(outcomes(tables, input, eager, recover)).toEqual(wanted);
}

/** The share of an input's units that compiled code takes, once its rows are filled. */
function shareCompiled(tables, input) {
  for (let round = 0; round < 3; round++) recognize(tables, input, { wasm: eager });
  const { run } = CompiledKernel.prototype;
  let taken = 0;
  vi.spyOn(CompiledKernel.prototype, "run").mockImplementation(function (memory, window) {
    const start = memory.registers[START];
    const exit = run.call(this, memory, window);
    taken += memory.registers[START] - start;
    return exit;
  });
  recognize(tables, input, { wasm: eager });
  return taken / input.length;
}

function compiledOrNone(spec) {
  try {
    return compile(spec);
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
  }
}

const samples = new URL("../specs/samples/", import.meta.url);

describe.each(readdirSync(samples))("on the sample %s and its mutants", (file) => {
  const text = readFileSync(new URL(file, samples), "utf8");
  const [name] = file.split(".");

  it.each([
    ["hot states", eager],
    ["the interpreter", interpreted],
  ])("%s and the tables agree on every event and error", (_, wasm) => {
    const tables = shippedTables(name);
    const check = (input, recover) => {
      expect(outcomes(tables, input, wasm, recover)).toEqual(
        outcomes(tables, input, false, recover),
      );
    };
    check(utf8(text), false);
    fc.assert(
      fc.property(mutantsOf(text), fc.boolean(), (mutant, recover) => check(utf8(mutant), recover)),
      runs(6),
    );
  });
});

it("agrees with the tables on random grammars", () => {
  const texts = fc.array(fc.string({ unit: fc.constantFrom(..."aabbc"), maxLength: 9 }), {
    minLength: 12,
  });
  fc.assert(
    fc.property(
      toys({ priorities: true }),
      fc.constantFrom("expect", "glr"),
      texts,
      (toy, mode, all) => {
        const tables = compiledOrNone(toEbnf(toy, mode));
        for (const text of tables ? all : []) expectAlike(tables, text);
      },
    ),
    runs(40),
  );
});

describe("compiled code", () => {
  const LINES = String.raw`
    directives: literals indentation(newline, indent, dedent) brackets('(' ')') tabsize(4)
    tokens: name = /[a-z]+/  label = /^[A-Z]+/  number = /\d+(?![a-z.])/
    blanks: space = /[ \t\f]+/  joint = /\\\n/
    comments: note = /#[^\r\n]*/  aside = /\{[^}]*\}/
    productions: all = line* ;
      line = item+ newline | item+ ':' newline indent line+ dedent ;
      item = name | label | number | '(' item* ')' ;`;
  const STATEMENTS = String.raw`
    directives: literals keywords(name)
    tokens: name = /[a-z]+/  auto = implied(newline, '}', end)  tight = sameLine()
    blanks: space = /\s+/
    comments: note = /\/\*[^*]*\*\//
    productions: all = statement* ;
      statement = e stop | 'return' (tight e)? stop | '{' all '}' ;  stop = ';' | auto ;
      e = t | e '+' t | e 'in' t ;  t = name | name tight '++' | '++' name | '(' e ')' ;`;

  it.each([
    [
      LINES,
      [
        "a",
        "B",
        "12",
        "1a",
        " ",
        "  ",
        "\t",
        "\f",
        ":\n",
        ":\n  ",
        "\n",
        "\n  ",
        "\r\n",
        "(",
        ")",
        "# é",
        "{\n}",
        "\\\n",
      ],
    ],
    [
      STATEMENTS,
      [
        "a",
        "i",
        "in",
        " ",
        "\n",
        "\u2028",
        ";",
        "{",
        "}",
        "(",
        ")",
        "+",
        "++",
        "return ",
        "/**/",
        "/*\n*/",
      ],
    ],
  ])("agrees with the tables on line ends, %#", (spec, pieces) => {
    const tables = compile(spec);
    const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 24, size: "max" });
    fc.assert(
      fc.property(texts, fc.boolean(), (all, recover) =>
        expectAlike(tables, `a ${all.join("")}  `, recover),
      ),
      runs(300),
    );
  });

  it.each([
    [
      "indentation, comments, `^` and trailing context",
      LINES,
      "A b (1\n 2): # c\n\tc {d} \\\n e\n\n",
    ],
    ["implied tokens and line-end conditions", STATEMENTS, "a++ + b\n{ return c }\nd\nb in e;"],
  ])("takes %s", (_, spec, lines) => {
    expect(shareCompiled(compile(spec), lines.repeat(200))).toBeGreaterThan(0.95);
  });

  it("takes just the UTF-8 that the platform's decoder does", () => {
    const tables = shippedTables("json");
    const strict = new TextDecoder("utf-8", { fatal: true });
    const edges = [0x41, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0, 0xc1, 0xc2, 0xdf];
    const byte = fc.constantFrom(...edges, 0xe0, 0xe1, 0xed, 0xef, 0xf0, 0xf1, 0xf4, 0xf5, 0xff);
    const tail = fc.array(fc.constantFrom(...edges.slice(2, 8)), { maxLength: 3 });
    const verdicts = new Set();
    fc.assert(
      fc.property(fc.nat(20), byte, tail, (padding, lead, rest) => {
        const input = Uint8Array.of(
          ...utf8(`[0,"${"a".repeat(padding)}`),
          lead,
          ...rest,
          ...utf8(`",${"0,".repeat(20)}0]`),
        );
        const isValid = outcomeOf(() => recognize(tables, input, { wasm: eager })).tree === true;
        let isWellFormed = true;
        try {
          strict.decode(input);
        } catch {
          isWellFormed = false;
        }
        verdicts.add(isValid);
        expect(isValid).toBe(isWellFormed);
      }),
      runs(4000),
    );
    expect(verdicts.size).toBe(2);
    expect(shareCompiled(tables, utf8(`[${'"é漢😀",'.repeat(9000)}0]`))).toBeGreaterThan(0.99);
  });

  it("agrees with the tables on tokens that begin or end at a character beyond ASCII", () => {
    const set = fc.constantFrom("a", "[^a]", "[^ab ]", "[aé]", "[^é]", "[^\\0-\\x7f]", "b");
    const part = fc.tuple(set, fc.constantFrom("", "+", "+", "*")).map((both) => both.join(""));
    const pattern = fc
      .tuple(set, fc.array(part, { maxLength: 2 }), fc.constantFrom("", "", "", "(?!é)"))
      .map(([first, rest, follow]) => `/${first}${rest.join("")}${follow}/`);
    const text = fc.string({ unit: fc.constantFrom(..."aab é漢😀"), maxLength: 12, size: "max" });
    let built = 0;
    fc.assert(
      fc.property(pattern, pattern, pattern, fc.array(text, { minLength: 6 }), (x, y, z, texts) => {
        const spec = `directives: literals tokens: x = ${x} y = ${y} z = ${z} blanks: space = / +/
          productions: all = (x | y z | z x)* ;`;
        const tables = compiledOrNone(spec);
        if (!tables) return;
        built++;
        for (const each of texts) {
          for (const input of [each, utf8(each)]) expectAlike(tables, input);
        }
      }),
      runs(60),
    );
    expect(built).toBeGreaterThan(20);
  });

  it("takes unquoted fields in any script", () => {
    const tables = compile(String.raw`directives: literals
      tokens: field = /[^,\n0-9][^,\n]*/  number = /\d+/
      productions: all = (field/','+ '\n' | number field '\n')* ;`);
    const text = "Zoë,東京,😀\n12月\n".repeat(200);
    for (const input of [text, utf8(text)]) {
      expect(shareCompiled(tables, input)).toBeGreaterThan(0.95);
      vi.restoreAllMocks();
    }
  });

  it("follows a deep stack, up to `maxDepth`", () => {
    const tables = compile("directives: literals productions: s = '(' s ')' e | 'x' s | ; e = ;");
    const text = `${"(x".repeat(400)}${")".repeat(400)}`;
    expectAlike(tables, text);
    expect(shareCompiled(tables, `${"(".repeat(9000)}${")".repeat(9000)}`)).toBeGreaterThan(0.99);
    for (const maxDepth of [1, 7, 600, 799, 800]) {
      const [wanted, found] = [false, eager].map((wasm) =>
        outcomeOf(() => recognize(tables, text, { wasm, maxDepth })),
      );
      expect(found).toEqual(wanted);
    }
  });

  it("writes the records of a deep stack, with comments and repairs", () => {
    const tables = compile(`directives: literals comments: note = /#/
      productions: s = '(' s ')' e | 'x' s | 'y' ; e = ;`);
    const depths = fc.array(fc.tuple(fc.constantFrom("(", "x", "(#", "(x"), fc.nat(1500)), {
      maxLength: 4,
    });
    fc.assert(
      fc.property(depths, fc.constantFrom("y", "", "y)"), (stretches, middle) => {
        const opening = stretches.map(([piece, count]) => piece.repeat(count)).join("");
        const text = opening + middle + ")".repeat(opening.split("(").length - 1);
        const [wanted, found] = [false, eager].map((wasm) =>
          recordsOf(parseSyntax(tables, text, { wasm, recover: true })),
        );
        expect(found).toEqual(wanted);
      }),
      runs(20),
    );
  });

  it("grows its memory only for a lexer with very many contexts", () => {
    const grow = vi.spyOn(WebAssembly.Memory.prototype, "grow");
    const python = compile(readFileSync(new URL("../python.ebnf", samples), "utf8"));
    const sample = readFileSync(new URL("python.py", samples), "utf8");
    expect(recognize(python, sample, { wasm: eager })).toBe(true);
    expect(grow).not.toHaveBeenCalled();

    // Each context has its own set of words, and so its own states for their common beginning.
    const words = [..."bcdefgh"].map((letter) => `aaaaaaaaaaaa${letter}`);
    const sets = Array.from({ length: 127 }, (_, index) =>
      words.filter((_, bit) => (index + 1) & (1 << bit)),
    );
    const keyOf = (index) => [...index.toString(2).padStart(7, "0")];
    const quoted = (texts) => texts.map((each) => `'${each}'`);
    const alternatives = sets.map(
      (set, index) => `${quoted(keyOf(index)).join(" ")} (${quoted(set).join(" | ")})`,
    );
    const tables = compile(
      `directives: literals productions: s = (${alternatives.join(" | ")})* ;`,
    );
    const text = sets.map((set, index) => keyOf(index).join("") + set.at(-1)).join("");
    expect(shareCompiled(tables, text.repeat(3))).toBeGreaterThan(0.95);
    expect(grow).toHaveBeenCalled();
    expectAlike(tables, text);
  });

  it("serves parses that interleave or nest", () => {
    const tables = shippedTables("json");
    const options = { wasm: eager, evaluator: { tokens: { number: Number } } };
    const parsers = [new Parser(tables, options), new Parser(tables, options)];
    for (const piece of ["[[0", ",1,2,3", "],[4,5", "]]"]) {
      for (const [index, parser] of parsers.entries())
        parser.push(piece.replaceAll(",", `,${index + 1}`).replace(/\d\[/, "["));
    }
    expect(parsers.map((parser) => parser.end())).toEqual([
      [
        [0, 11, 12, 13],
        [4, 15],
      ],
      [
        [0, 21, 22, 23],
        [4, 25],
      ],
    ]);
    const nesting = {
      tokens: {
        string: (text) => evaluate(tables, JSON.parse(text), nesting, { wasm: eager }),
        number: Number,
      },
    };
    const inner = Array.from({ length: 700 }, (_, index) => [index, [index]]);
    const text = JSON.stringify(inner.map((each) => JSON.stringify(each)));
    expect(evaluate(tables, text, nesting, { wasm: eager })).toEqual(inner);
  });

  it("gives each evaluator the reductions that it handles", () => {
    const names = [..."ABCDEFG"];
    const tables = compile(`directives: literals tokens: n = /\\d/ productions: s = a* ;
      ${names.map((name, at) => `${name.toLowerCase()} = ${names[at + 1]?.toLowerCase() ?? "n"} { ${name} } ;`).join(" ")}`);
    for (const name of names) {
      const productions = { [name]: (value) => name + value };
      expect(evaluate(tables, "1234", { productions }, { wasm: eager })).toEqual(
        [..."1234"].map((digit) => name + digit),
      );
    }
  });

  it.each(["sql", "template"])("gives a scanner of %s the same tokens", (name) => {
    const { lexer } = shippedTables(name);
    const text = readFileSync(
      new URL(
        readdirSync(samples).find((file) => file.startsWith(name)),
        samples,
      ),
      "utf8",
    );
    fc.assert(
      fc.property(mutantsOf(text), fc.boolean(), (mutant, isBytes) => {
        const [wanted, found] = [false, eager].map((wasm) => {
          const scanner = Scanner.createScanner(lexer, isBytes ? utf8(mutant) : mutant, undefined, {
            wasm,
          });
          const tokens = [];
          return [
            tokens,
            outcomeOf(() => {
              for (const token of scanner.tokens()) tokens.push(token);
            }),
          ];
        });
        expect(found).toEqual(wanted);
      }),
      runs(60),
    );
  });
});
