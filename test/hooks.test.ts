import { compile, evaluate, IllegalStateError, ParseError, Parser, recognize } from "shiftwork";
import { expect, it } from "vitest";

it("reclassifies a token by what the handlers have seen", () => {
  const tables = compile(`
    directives: literals keywords(name) reclassify(name, type_name)
    tokens: name = /\\w+/ type_name
    blanks: space = / +/
    productions:
      file = statement* ;
      statement = 'typedef' name ';' { Typedef } | type_name '*' name ';' { Declare }
                | name '*' name ';' { Multiply } | 'new' type_name ';' { New } ;`);
  const types = new Set();
  const productions = {
    Typedef: (name) => types.add(name) && "typedef",
    Declare: () => "declare",
    Multiply: () => "multiply",
    New: (type) => `new ${type}`,
  };
  const onToken = ({ terminal, text }) =>
    terminal === "name" && types.has(text) ? "type_name" : undefined;
  const input = "T * x; typedef T;T * x; new T;";
  expect(evaluate(tables, input, { productions }, { onToken })).toEqual([
    "multiply",
    "typedef",
    "declare",
    "new T",
  ]);
  expect(() => recognize(tables, "new U;", { onToken })).toThrow(ParseError);
});

const statements = compile(`
  directives: literals
  tokens: name = /\\w+/ stop
  blanks: space = / +/
  productions: file = (name stop)* ;`);

it("supplies a token that has no pattern, before an inactive token and at the end", () => {
  const onToken = (_, parser) => {
    if (parser.expected().includes("stop")) parser.supply("stop", ".");
  };
  expect(evaluate(statements, "a b", {}, { onToken })).toEqual([
    ["a", "."],
    ["b", "."],
  ]);
});

it("supplies a token between pushes, if it can come there", () => {
  const parser = new Parser(statements, { evaluator: {} });
  parser.push("a ");
  parser.supply("stop", "!");
  expect(parser.end()).toEqual([["a", "!"]]);
  expect(() => new Parser(statements).supply("stop")).toThrow(IllegalStateError);
});

const versioned = compile(`
  directives: literals
  versions: old new:old
  productions: file = item* ; item = 'a' | '+' | '-' | '(' file ')' { Group:new } ;`);

it("changes the version during a parse", () => {
  const onToken = ({ text }, parser) => {
    if (text === "+") parser.setVersion("new");
    if (text === "-") parser.setVersion("old");
  };
  expect(recognize(versioned, "a+(a)-a", { onToken })).toBe(true);
  expect(() => recognize(versioned, "a+(a)-(a)", { onToken })).toThrow(ParseError);
  expect(() => recognize(versioned, "+(-)", { onToken })).toThrow(/lacks a construct that is open/);
});
