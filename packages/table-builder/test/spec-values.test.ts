import { evaluate, type HandlerContext, ParseError, Parser, recognize } from "@shiftwork/runtime";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { buildSpec, compile } from "../src/compile.ts";
import { errorsOf, grammarOf, parse, spec } from "./spec-support.ts";

const args = (...values: unknown[]) => values;

function accepts(text: string, ...inputs: string[]) {
  const tables = compile(text);
  return inputs.map((input) => {
    try {
      recognize(tables, input);
      return true;
    } catch (error) {
      if (error instanceof ParseError) return false;
      throw error;
    }
  });
}

describe("kept symbols", () => {
  it.each([
    ["'let' name '=' number", "let a = 1", ["a", "1"]],
    ["word:'let' name", "let a", ["let", "a"]],
    ["'-'? number name?", "1", [false, "1", null]],
    ["'-'? number name?", "- 1 a", [true, "1", "a"]],
    ["name* number/','+", "1, 2", [[], ["1", "2"]]],
    ["name/number*", "a 1 b", [["a", "b"]]],
    ["'!'*", "!!", [["!", "!"]]],
    ["('+' | '-') op:('*' | '/')", "-*", ["-", "*"]],
    ["('not' 'in' | 'in') (name | '*')", "not in *", [["not", "in"], "*"]],
    ["('not' 'in') ('is' 'not')?", "not in is not", [true]],
    ["(name ':' number)* ('=' name)?", "a:1 = c", [[["a", "1"]], "c"]],
    ["name{2} number/','{1,3}", "a b 1,2", [[..."ab"], [..."12"]]],
  ])("of %s", (items, input, values) => {
    expect(parse(spec(`s = ${items} { S } ;`), input, { S: args })).toEqual(values);
  });

  it("keeps a typed token and drops a dropped one, unless it is labelled", () => {
    const text = spec("s = 'x' number number? name n:number ;", "drop(number)", "types: 'x': X");
    expect(parse(text, "x 1 2 a 3")).toEqual(["x", "a", "3"]);
  });

  it("lends the label in a group to its field", () => {
    const { alternatives } = grammarOf(spec("s = first:name (',' rest:name)* ;"));
    expect(alternatives.at(-1)?.fields.map(({ label }) => label)).toEqual(["first", "rest"]);
  });

  it("repeats exactly as often as a count says", () => {
    const counts = fc.tuple(fc.nat(3), fc.option(fc.integer({ min: 2, max: 4 })), fc.boolean());
    fc.assert(
      fc.property(counts, ([min, extra, separated]) => {
        const max = extra === null ? Infinity : min + extra - 1;
        const operator = `${separated ? "/','" : ""}{${min},${max === Infinity ? "" : max}}`;
        const lengths = [0, 1, 2, 3, 4, 5, 6, 7];
        const inputs = lengths.map((n) => [..."a".repeat(n)].join(separated ? "," : " "));
        const verdicts = accepts(spec(`s = name${operator} ;`), ...inputs);
        expect(verdicts).toEqual(lengths.map((n) => n >= min && n <= max));
      }),
      { numRuns: 30 },
    );
  });
});

describe("rules with parameters", () => {
  it("gives each instance its own ids and kept symbols", () => {
    const text = spec("s = pair<name, number> pair<name, '!'> ; pair<k, v> = k ':' v { Pair } ;");
    const handlers = { Pair_name_number: args, Pair_name_bang: args };
    expect(parse(text, "a:1 b:!", handlers)).toEqual([["a", "1"], ["b"]]);
  });

  it("nests, recurses, and takes any expression", () => {
    const text = spec(`s = tree<round<number/','*>> ;
      tree<leaf> = leaf | '[' tree<leaf>* ']' ;  round<x> = '(' x ')' ;`);
    expect(parse(text, "[(1,2) [()]]")).toEqual([["1", "2"], [[]]]);
  });
});

describe("inlined rules", () => {
  it.each(["'@' | ", "'@'?", "('@' | '#')?", "'@'*"])("remove the conflict of x = %s", (body) => {
    const productions = `s = x name '!' | name '?' ; x = ${body} ;`;
    expect(errorsOf(spec(productions))).not.toEqual([]);
    expect(accepts(spec(productions, "inline(x)"), "a!", "@a!", "a?", "@a?")).toEqual([
      true,
      true,
      true,
      false,
    ]);
  });

  it("keep their handlers and their ranges", () => {
    const text = spec(
      "s = name outer name ; outer = '<' inner '>' { Outer } ; inner = '-'? number { Inner } ;",
      "inline(outer inner)",
    );
    function ranged(this: HandlerContext, ...values: unknown[]) {
      return [this.start, this.end, ...values];
    }
    const value = parse(text, "a<-12>b", { Outer: ranged, Inner: ranged });
    expect(value).toEqual(["a", [1, 6, [2, 5, true, "12"]], "b"]);
  });

  it.each([
    ["s = x y x y x ;", "- 1 + 2 -"],
    ["s = '!' x x ;", "! + -"],
    ["s = y/x+ ;", "1 + 2 - 3"],
    ["s = name z ; z = x y x ;", "a + 1 -"],
  ])("have their handlers called in order where they are not kept: %s", (start, input) => {
    const productions = `${start} x = '+' { Plus } | '-' { Minus } ; y = number { Y } ;`;
    const run = (directives: string) => {
      const calls: string[] = [];
      const noting = (name: string) =>
        function (this: HandlerContext) {
          return calls.push(`${name} ${this.start}-${this.end}`);
        };
      const handlers = { Plus: noting("Plus"), Minus: noting("Minus"), Y: noting("Y") };
      return { value: parse(spec(productions, directives), input, handlers), calls };
    };
    const plain = run("drop(x)");
    expect(plain.calls).toContainEqual(expect.stringContaining("Minus"));
    expect(run(`drop(x) inline(x y ${start.includes("z") ? "z" : ""})`)).toEqual(plain);
  });

  it("separate the items that a parser gives out", () => {
    const tables = compile(spec("s = y/x+ ; x = ',' { Comma } ; y = number ;", "inline(x)"));
    const events: unknown[] = [];
    const evaluator = { productions: { Comma: () => events.push(",") } };
    const parser = new Parser(tables, { evaluator, items: "y", onItem: (y) => events.push(y) });
    parser.push("1,2,3");
    expect(parser.end()).toEqual([]);
    expect(events).toEqual(["1", ",", "2", ",", "3"]);
  });

  it("bring their terminals' priorities, and their own", () => {
    const priorities = "priorities: sum = 1 left '+' product = 2 left '*' power = 3 right";
    const productions = "e = e op e | number ; op = o:'+' | o:'*' | o:'*' o2:'!' [power] ;";
    const text = spec(productions, "inline(op)", priorities);
    expect(parse(text, "1+2*3+4")).toEqual([["1", "+", ["2", "*", "3"]], "+", "4"]);
  });

  it("stay within their versions", () => {
    const productions = "s = x { S:v1 } | '!' ; x = name | number { N:v2 } | '?' { Q:other } ;";
    const tables = compile(spec(productions, "inline(x)", "versions: v1 v2:v1 other"));
    expect(evaluate(tables, "1", {}, { version: "v2" })).toBe("1");
    expect(() => recognize(tables, "1", { version: "v1" })).toThrow(ParseError);
    expect(() => recognize(tables, "?", { version: "other" })).toThrow(ParseError);
  });

  it("never change a value", () => {
    const pieces = [
      ["number", "1"],
      ["'-'?", "-"],
      ["'+'?", ""],
      ["name/','*", "a,b"],
      ["(name '=' number | '!')", "a=2"],
      ["('#' number)?", "#3"],
      ["number{2,3}", "4 5"],
    ];
    const body = fc.array(fc.constantFrom(...pieces), { maxLength: 2 });
    fc.assert(
      fc.property(body, body, (outer, inner) => {
        const [x, y] = [outer, inner].map((items) =>
          items.map(([item]) => `${item} ';'`).join(" "),
        );
        const [xs, ys] = [outer, inner].map((items) =>
          items.map(([, text]) => `${text};`).join(""),
        );
        const productions = `s = x '.' y* ; x = ${x} y { X } ; y = '(' ${y} ')' { Y } ;`;
        const input = `${xs}(${ys}).(${ys})`;
        const handlers = { X: args, Y: args };
        const plain = parse(spec(productions), input, handlers);
        expect(parse(spec(productions, "inline(x y)"), input, handlers)).toEqual(plain);
      }),
      { numRuns: 30 },
    );
  });
});

describe("directives about tokens", () => {
  const statement = "s = name 'as' name ;";

  it("lets a keyword be a name, and split one, by default", () => {
    expect(accepts(spec(statement), "as as as", "x asy")).toEqual([true, true]);
  });

  it("`keywords` matches whole words", () => {
    expect(accepts(spec(statement, "keywords(name)"), "as as asy", "x asy")).toEqual([true, false]);
  });

  it("`reserved` keeps words from being names, used or not", () => {
    const text = spec(statement, "keywords(name) reserved('as' 'goto')");
    expect(accepts(text, "ask as b", "as as b", "a as goto")).toEqual([true, false, false]);
  });

  it("`undirected` reserves every keyword", () => {
    expect(accepts(spec(statement, "undirected"), "a as b", "as as b")).toEqual([true, false]);
  });

  it("`caseless` holds for all literals or some", () => {
    const productions = "s = 'from' number 'to' ;";
    expect(parse(spec(productions, "caseless"), "FROM 1 To")).toBe("1");
    const some = spec(productions, "caseless('from')");
    expect(accepts(some, "From 1 to", "from 1 TO")).toEqual([true, false]);
  });

  it("`forbid` gives its message", () => {
    const text = spec("s = name '<' name ;", "forbid('<>', 'write != instead')");
    expect(() => parse(text, "a <> b")).toThrow("write != instead");
  });

  it("`reclassify` lets the hook see a name where only a type can come", () => {
    const tables = compile(`directives: literals reclassify(name, type)
      tokens: name = /[a-z]+/ type productions: s = type ;`);
    const onToken = ({ text }: { text: string }) => (text === "int" ? "type" : undefined);
    expect(evaluate(tables, "int", {}, { onToken })).toBe("int");
  });

  it("`expect` settles conflicts as Bison does, if the count is right", () => {
    const productions = "e = e '+' e | number ;";
    expect(parse(spec(productions, "expect(1, 0)"), "1+2+3")).toEqual(["1", ["2", "3"]]);
    expect(buildSpec(spec(productions, "expect(2, 0)")).ok).toBe(false);
  });

  it("`verbatim` keeps blanks and comments in a template", () => {
    const text = `directives: literals verbatim(text)
      tokens: text = /[^"{]+/ name = /[a-z]+/ blanks: space = / +/ comments: line = /\\/\\/.*/
      productions: s = '"' (text | '{' s '}')* '"' | name ;`;
    expect(parse(text, '" // { a } {" "}" // gone')).toEqual([" // ", "a", " ", [" "]]);
  });

  it("`nested` balances a comment", () => {
    const text = spec("s = name* ;", "", "comments: block = nested('/*', '*/')");
    expect(parse(text, "a /* b /* c */ d */ e")).toEqual(["a", "e"]);
  });

  it.each(["\n", "\r\n", "\r"])("`indentation` makes blocks of lines that end in %j", (end) => {
    const text = `directives: literals indentation(newline, indent, dedent)
        brackets('(' ')') tabsize(4)
      tokens: name = /[a-z]+/ blanks: space = /[ \\t]+/ comments: note = /#.*/
      productions: lines = line* ;
        line = name newline | '(' name* ')' newline | name ':' newline indent lines dedent ;`;
    const input = ["a:", "    (b", " c)", "", "  # note", "\td:", "\t\te", "f"].join(end);
    expect(parse(text, input)).toEqual([["a", [[..."bc"], ["d", ["e"]]]], "f"]);
  });
});
