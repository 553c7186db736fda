import fc from "fast-check";
import { compile, evaluate, Parser, parseSyntax, parseTree, recognize, SpecError } from "shiftwork";
import { describe, expect, it } from "vitest";
import { findAmbiguities } from "../packages/runtime/src/index.ts";
import {
  derives,
  isTerminal,
  runs,
  textsUpTo,
  toEbnf,
  toys,
} from "../packages/table-builder/test/lr-support.ts";
import { pushedAndWhole } from "./support/cuts.ts";
import { errorOf } from "./support/specs.ts";
import { described, outcomeOf, recordsOf } from "./support/syntax.ts";

/** The tables of a random grammar, or undefined if it has a cycle or derives nothing. */
function generalTables(toy, preferred = [], algorithm = "lalr") {
  const prefer = preferred.length > 0 ? `prefer(${preferred.map((rule) => `P${rule}`)})` : "";
  try {
    return compile(toEbnf(toy, `glr ${prefer}`), { algorithm });
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    expect(error.diagnostics.map(({ code }) => code).join()).not.toMatch(/conflict/);
    return undefined;
  }
}

/** Every derivation of a text, by trying every split. The grammar must have no cycle. */
function derivationsOf({ rules }, text) {
  const known = new Map();
  const nullable = (symbol) => !isTerminal(symbol) && derives({ rules }, "", symbol);
  const ofSymbol = (symbol, from, to) => {
    if (isTerminal(symbol)) return to === from + 1 && text[from] === symbol ? [{ to }] : [];
    const key = `${symbol} ${from} ${to}`;
    if (!known.has(key)) {
      known.set(key, []);
      const trees = rules.flatMap(({ head, body }, rule) =>
        head === symbol ? ofBody(body, from, to).map((parts) => ({ rule, parts, to })) : [],
      );
      known.set(key, trees);
    }
    return known.get(key);
  };
  const ofBody = ([first, ...rest], from, to) => {
    if (!first) return from === to ? [[]] : [];
    const lists = [];
    for (let middle = from; middle <= to; middle++) {
      if ((middle === from && !nullable(first)) || (middle === to && !rest.every(nullable)))
        continue;
      for (const tail of ofBody(rest, middle, to)) {
        for (const tree of ofSymbol(first, from, middle)) lists.push([tree, ...tail]);
      }
    }
    return lists;
  };
  return ofSymbol("S", 0, text.length);
}

/** The manual's order, as a list of numbers in which the first difference decides. */
function keyOf(tree, preferred) {
  if (!tree.parts) return [];
  const weight = reductionsOf(tree).filter((rule) => preferred.includes(rule)).length;
  const inner = tree.parts.flatMap((part) => keyOf(part, preferred));
  return [-weight, tree.rule, ...tree.parts.map(({ to }) => -to), ...inner];
}

const reductionsOf = (tree) => (tree.parts ? [...tree.parts.flatMap(reductionsOf), tree.rule] : []);

describe("on random ambiguous grammars", () => {
  const texts = textsUpTo(5).filter((text) => !text.includes("c"));
  // Short productions over two terminals are ambiguous far more often.
  const dense = (body) => body.slice(0, 3).map((symbol) => (symbol === "c" ? "S" : symbol));
  const grammars = toys({ most: 4 }).map((toy) => ({
    ...toy,
    rules: toy.rules.map((rule) => ({ ...rule, body: dense(rule.body) })),
  }));

  it("the verdict is Earley's, and the tree is the preferred one among all derivations", () => {
    let ambiguous = 0;
    fc.assert(
      fc.property(
        grammars,
        fc.uniqueArray(fc.nat(5), { maxLength: 2 }),
        fc.constantFrom("slr", "lalr", "lr1"),
        (toy, numbers, algorithm) => {
          const preferred = numbers.filter((rule) => rule < toy.rules.length);
          const tables = generalTables(toy, preferred, algorithm);
          fc.pre(tables !== undefined);
          for (const text of texts) {
            const reduced = [];
            const listener = { reduce: (name) => reduced.push(Number(name.slice(1))) };
            const { error } = outcomeOf(() => recognize(tables, text, { listener }));
            expect(error === undefined, text).toBe(derives(toy, text));
            if (error) continue;
            const trees = derivationsOf(toy, text).map((tree) => [keyOf(tree, preferred), tree]);
            trees.sort(([a], [b]) => a.reduce((order, key, index) => order || key - b[index], 0));
            expect(reduced, text).toEqual(reductionsOf(trees[0][1]));
            expect([...findAmbiguities(tables, text, {}, {})].length > 0, text).toBe(
              trees.length > 1,
            );
            if (trees.length > 1) ambiguous++;
          }
        },
      ),
      runs(80),
    );
    expect(ambiguous).toBeGreaterThan(100);
  });

  it("`expected` has just the terminals after which a parse can go on", () => {
    fc.assert(
      fc.property(grammars, fc.constantFrom(...texts), (toy, text) => {
        const tables = generalTables(toy);
        fc.pre(tables !== undefined);
        const { error } = outcomeOf(() => recognize(tables, `${text}?`));
        const prefix = text.slice(0, error.offset);
        const goesOn = (next) =>
          outcomeOf(() => recognize(tables, `${prefix}${next}?`)).error.offset > prefix.length;
        const expected = [..."abc"]
          .filter(goesOn)
          .concat(derives(toy, prefix) ? ["end of input"] : []);
        expect(error.expected).toEqual(expected);
        const parser = new Parser(tables);
        parser.push(prefix);
        expect(parser.expected()).toEqual(expected);
      }),
      runs(200),
    );
  });

  it("recovery gives a sentence, wherever the input is cut", () => {
    const input = fc.string({ unit: fc.constantFrom(..."abc?"), maxLength: 9 });
    fc.assert(
      fc.property(grammars, input, (toy, text) => {
        const tables = generalTables(toy);
        fc.pre(tables !== undefined);
        const [pushed, whole] = pushedAndWhole(tables, text, [1, 2], true);
        expect(pushed).toEqual(whole);
        const shifted = [];
        recognize(tables, text, {
          recover: true,
          listener: { shift: (name) => shifted.push(name) },
        });
        expect(derives(toy, shifted.join(""))).toBe(true);
      }),
      runs(200),
    );
  });
});

const language = compile(`
  directives:
    literals keywords(name) glr prefer(Generic, Declaration)
  priorities:
    assign  = 1 right '='
    compare = 2 left '<' '>'
    shift   = 3 left '>>'
    product = 4 left '*'
    call    = 5 left '('
  tokens:
    name   = /[a-z]+/
    string = /"[^"\\n]*"/
  blanks:
    space = /\\s+/
  comments:
    note = /#.*/
  productions:
    program   = body:statement* { Program } ;
    statement = value:expr ';' { Expression }
              | type:type '*' name:name ';' { Declaration }
              | '{' body:statement* '}' { Block } ;
    type      = name:name arguments:('<' type/','+ '>')? { Type } ;
    expr      = name:name { Name }
              | text:string { Text }
              | '(' expr ')'
              | '(' parameters:parameter/','+ ')' '=>' body:expr [assign] { Arrow }
              | name:name '<' types:type/','+ '>' '(' argument:expr ')' { Generic }
              | left:expr '=' right:expr { Assign }
              | left:expr '<' right:expr { Less }
              | left:expr '>' right:expr { Greater }
              | left:expr '>>' right:expr { Shift }
              | left:expr '*' right:expr { Times } ;
    parameter = name:name initial:('=' expr)? { Parameter } ;
`);

const kindsIn = (text) =>
  String(parseTree(language, text))
    .match(/\b[A-Z]\w+/g)
    .slice(1)
    .join(" ");

describe("a language beyond LR(1)", () => {
  it.each([
    ["a * b;", "Declaration Type"],
    ["a * b * c;", "Expression Times Times Name Name Name"],
    ["f<t>(x);", "Expression Generic Type Name"],
    ["f<t<u>>(x);", "Expression Generic Type Type Name"],
    ["f<t<u>>x;", "Expression Less Less Name Name Shift Name Name"],
    ["(a = b);", "Expression Assign Name Name"],
    ["(a = b) => c;", "Expression Arrow Parameter Name Name"],
  ])("reads %s", (text, kinds) => {
    expect(kindsIn(text)).toBe(kinds);
  });

  it("shows handlers only the reading that won, and as soon as it has", () => {
    const seen = [];
    const parser = new Parser(language, { listener: { reduce: (name) => seen.push(name) } });
    parser.push("(a = b) ");
    expect(seen.filter((name) => /^[A-Z]/.test(name))).toEqual([]);
    parser.push("=> ");
    expect(seen.filter((name) => /^[A-Z]/.test(name))).toEqual(["Name", "Parameter"]);
  });

  it("names what any reading expects, and the bracket that is open", () => {
    const error = errorOf(() => recognize(language, "x;\n(a"));
    expect([...error.expected].sort()).toEqual([")", "*", ",", "<", "=", ">", ">>"]);
    expect(error.message).toContain("the `(` at line 2, column 1 is never closed");
  });

  it("repairs the reading that the rest of the text bears out", () => {
    const errors = [];
    const tree = parseTree(language, "(a b) => c; d;", {
      recover: true,
      onError: (e) => errors.push(e),
    });
    expect(errors.map(({ repairs }) => repairs.map(({ what }) => what))).toEqual([["="]]);
    expect(tree.equals(parseTree(language, "(a = b) => c; d;"))).toBe(true);
  });

  it("shares the stack of nested doubts", () => {
    const text = `${"(a = ".repeat(5000)}b${")".repeat(5000)};`;
    expect(recognize(language, text, { maxReadings: 20 })).toBe(true);
  });

  it("keeps the comments of a doubt, in their place", () => {
    const seen = [];
    const note = (_, text) => seen.push(text);
    recognize(language, "(a # one\n) # two\n => b;", { listener: { shift: note, comment: note } });
    expect(seen).toEqual(["(", "a", "# one", ")", "# two", "=>", "b", ";"]);
  });

  it("lets a hook reclassify and supply tokens in a doubt", () => {
    const onToken = ({ text }, parser) => {
      if (text === "b" && !parser.expected().includes("name")) parser.supply(",");
    };
    expect(
      parseTree(language, "(a b) => c;", { onToken }).equals(parseTree(language, "(a, b) => c;")),
    ).toBe(true);
  });

  const words = [
    "a",
    "f",
    "<",
    ">",
    ">>",
    "(",
    ")",
    "=",
    "=>",
    "*",
    ",",
    ";",
    "{",
    "}",
    " ",
    '"x"',
    '"',
    "#c\n",
  ];
  const phrases = ["a * b;", "f<t<u>>(x);", "(a = b) => c;", '(a = "s");', "{ a < b >> c; }", "\n"];
  const texts = fc
    .array(fc.constantFrom(...words, ...phrases, ...phrases), { maxLength: 14 })
    .map((all) => all.join(""));

  it.each([false, true])("is the same wherever it is cut, with recover: %s", (recover) => {
    fc.assert(
      fc.property(texts, fc.array(fc.constantFrom(1, 2, 5), { minLength: 1 }), (text, lengths) => {
        const [pushed, whole] = pushedAndWhole(language, text, lengths, recover);
        expect(pushed).toEqual(whole);
      }),
      runs(150),
    );
  });

  it("keeps the text of a doubt while the window slides", () => {
    const text = `${'(a = "s") => b; '.repeat(100)}(a = ${"b * ".repeat(400)}"end") => c;`;
    const [pushed, whole] = pushedAndWhole(language, text, [7], false);
    expect(pushed).toEqual(whole);
  });

  it("is after an edit what a fresh parse gives", () => {
    const options = { recover: true };
    const start = phrases.join("").repeat(120);
    const edit = fc.tuple(fc.nat(start.length), fc.nat(3), fc.constantFrom("", ...words));
    fc.assert(
      fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
        let tree = parseSyntax(language, start, options);
        for (const [at, length, text] of edits) {
          const end = Math.min(at + length, tree.slice().length);
          tree = tree.edit([{ start: Math.min(at, end), end, text }]);
        }
        const fresh = parseSyntax(language, tree.slice(), options);
        expect(recordsOf(tree)).toEqual(recordsOf(fresh));
        expect(tree.errors.map(described)).toEqual(fresh.errors.map(described));
        expect(tree.root.equals(parseTree(language, tree.slice(), options))).toBe(true);
      }),
      runs(15),
    );
  });
});

describe("an ambiguous sum", () => {
  const sums = compile(`
    directives: literals glr
    tokens: n = /\\d/
    productions: e = n { N } | a:e '-' b:e { Minus } ;
  `);
  const evaluator = { productions: { N: Number, Minus: (a, b) => a - b } };

  it("groups to the left", () => {
    expect(evaluate(sums, "9-1-2-3", evaluator)).toBe(3);
  });

  it("is refused if it has too many readings", () => {
    const error = errorOf(() =>
      recognize(sums, "1-".repeat(100) + 1, { maxReadings: 200, recover: true }),
    );
    expect([error.kind, error.reason]).toEqual([
      "limit",
      "the input can be read in over 200 ways here (`maxReadings`)",
    ]);
  });

  it("has its ambiguities listed, with both values", () => {
    expect([...findAmbiguities(sums, "9-1-2", evaluator, {})]).toEqual([
      {
        nonTerminal: "e",
        start: { offset: 0, line: 1, column: 1 },
        end: { offset: 5, line: 1, column: 6 },
        chosen: 6,
        other: 10,
      },
    ]);
  });
});
