import {
  compile,
  evaluate,
  ParseError,
  Parser,
  parseSyntax,
  parseTree,
  recognize,
} from "shiftwork";
import { toXML } from "shiftwork/xml";
import { describe, expect, it, vi } from "vitest";
import { cut, errorOf, shippedTables, utf8 } from "../../../test/support/specs.ts";
import { nodesOf, recordsOf } from "../../../test/support/syntax.ts";
import { Recorder } from "../../runtime/src/syntax/recorder.ts";

const json = shippedTables("json");
const python = shippedTables("python");
const tables = compile(String.raw`
  directives: literals keywords(name) inline(modifiers)
  priorities: sum = 1 left '+'
  tokens: name = /\p{L}+/ number = /\d+/
  blanks: space = /\s+/
  comments: line = /--.*/ block = nested('/*', '*/')
  productions:
    block = statements:statement* { Block } ;
    statement = modifiers names:name/','+ '=' value:expr ';' { Assign } | 'do' body:block 'end' { Do } ;
    modifiers = 'local'? ;
    expr = left:expr '+' right:expr { Add } | text:number { Num } | '(' expr ')'
         | callee:name '(' args:expr/','* ')' { Call } ;`);

describe("the cursor", () => {
  it("shows nodes, tokens and comments in the order of the text, with their fields", () => {
    expect(recordsOf(parseSyntax(tables, "-- a\nlocal x, y = (1) + /* b */ 2; -- c"))).toEqual([
      "0 node Block 5 34",
      "1 comment line 0 4",
      "1 node Assign 5 34 statements",
      "2 token local 5 10 modifiers",
      "2 token name 11 12 names",
      "2 token , 12 13",
      "2 token name 14 15 names",
      "2 token = 16 17",
      "2 node Add 18 33 value",
      "3 token ( 18 19",
      "3 node Num 19 20 left",
      "4 token number 19 20 text",
      "3 token ) 20 21",
      "3 token + 22 23",
      "3 comment block 24 31",
      "3 node Num 32 33 right",
      "4 token number 32 33 text",
      "2 token ; 33 34",
      "1 comment line 35 39",
    ]);
  });

  it("has the tokens of the listener, and the ranges of the nodes", () => {
    const text =
      "class A:\n  # c\n  def f(a, *b): return [x for x in (a, b,)]\n\nwith a as b: pass\n";
    const shifted = [];
    const listener = { shift: (name, text) => shifted.push([name, text]) };
    const nodes = nodesOf(parseTree(python, text, { listener })).map((node) => [
      node.kind,
      node.getRange(),
    ]);
    const seen = { token: [], node: [], comment: [] };
    const cursor = parseSyntax(python, text).cursor();
    do {
      const { type, name, start, end } = cursor;
      seen[type].push([name, type === "node" ? { start, end } : cursor.text]);
    } while (cursor.next());
    expect(seen).toEqual({ token: shifted, node: nodes, comment: [["comment", "# c"]] });
  });

  it("stays where it is when a move fails", () => {
    const cursor = parseSyntax(json, "[[1]]").cursor();
    expect([cursor.parent(), cursor.nextSibling(), cursor.start]).toEqual([false, false, 0]);
    while (cursor.next());
    expect([cursor.firstChild(), cursor.nextSibling(), cursor.name, cursor.start]).toEqual([
      false,
      false,
      "]",
      4,
    ]);
    expect([cursor.parent(), cursor.name, cursor.firstChild(), cursor.text]).toEqual([
      true,
      "JsonArray",
      true,
      "[",
    ]);
  });

  it("puts brackets around the root into it, and inserted tokens after the one before", () => {
    expect(
      recordsOf(parseSyntax(shippedTables("calc"), "(1  ", { recover: true })).slice(1),
    ).toEqual(["1 token ( 0 1", "1 token number 1 2 value", "1 token ) 2 2"]);
  });

  it("shows the nodes that wrap the items of a list of options, and none that no field keeps", () => {
    const rows = compile(`directives: literals tokens: n = /\\d/
      productions: row = cells:list<n?> { Row }; list<x> = x/mark+; mark = ',' { Comma };`);
    const tree = parseSyntax(rows, "1,");
    expect(recordsOf(tree).map((record) => record.replace(/ \d+ \d+/, ""))).toEqual([
      "0 node Row",
      "1 node list_n_optional cells",
      "2 node list_n_optional_nList_item nList",
      "3 token n value",
      "2 token ,",
      "2 node list_n_optional_nList_item nList",
    ]);
    expect(tree.nodeAt(0)).toBe(tree.root.cells.nList.get(0));
  });

  it("goes through lists that are too long to be listed at once", () => {
    const names = Array.from({ length: 25_000 }, (_, index) => (index % 7 ? "a" : "b /* c */"));
    const text = `do ${"x = 1; -- y\n".repeat(20_000)} end ${names} = f(${"1,".repeat(25_000)}2);`;
    const tokens = [];
    const listener = {
      shift: (_, text) => tokens.push(text),
      comment: (_, text) => tokens.push(text),
    };
    const nodes = nodesOf(parseTree(tables, text, { listener }));
    const tree = parseSyntax(tables, text);
    const seen = { nodes: [], tokens: [] };
    const cursor = tree.cursor();
    do {
      if (cursor.type === "node") seen.nodes.push(`${cursor.name} ${cursor.start} ${cursor.end}`);
      else seen.tokens.push(cursor.text);
    } while (cursor.next());
    const ranges = nodes.map((node) => `${node.kind} ${Object.values(node.getRange()).join(" ")}`);
    expect(seen).toEqual({ nodes: ranges, tokens });
    const last = tree.root.statements.at(-1);
    expect(last.getFieldRange("names", 24_999).end).toBe(text.lastIndexOf(" = "));
  });

  it.each([
    ["nested brackets", json, `${"[".repeat(20_000)}${"]".repeat(20_000)}`, 60_000],
    ["a sum", shippedTables("calc"), `1${"+1".repeat(20_000)}`, 80_002],
  ])("walks %s at any depth, before and after an edit", (_, tables, text, count) => {
    const tree = parseSyntax(tables, text).edit([{ start: 20_000, end: 20_000, text: " " }]);
    let seen = 1;
    for (const cursor = tree.cursor(); cursor.next(); ) seen++;
    expect(seen).toBe(count);
    expect(tree.root.getRange()).toEqual({ start: 0, end: text.length + 1 });
  });
});

describe.each([
  ["a string", String, 0],
  ["bytes", utf8, 1],
])("on %s", (_, encode, extra) => {
  const text = "é = 1;\r\n  local a, bc = f(2,\n 3); -- x\n";
  const tree = parseSyntax(tables, encode(text), { comments: true });
  const second = tree.root.statements.get(1);

  it("the root is `parseTree`'s, and the text is kept", () => {
    expect(toXML(tree.root)).toBe(toXML(parseTree(tables, encode(text), { comments: true })));
    expect([tree.slice(), tree.slice(0, 1 + extra), tree.errors]).toEqual([text, "é", []]);
  });

  it("nodes and fields have places", () => {
    expect(second.getLocation()).toEqual({
      start: { line: 2, column: 3 },
      end: { line: 3, column: 5 },
    });
    const textOf = ({ start, end }) => tree.slice(start, end);
    const ranges = [["names", 1], ["names"], ["value"], ["modifiers"]].map((path) =>
      second.getFieldRange(...path),
    );
    expect(ranges.map(textOf)).toEqual(["bc", "a, bc", "f(2,\n 3)", "local"]);
    expect(tree.locate(ranges[0].start)).toEqual({ line: 2, column: 12 });
    expect(tree.root.statements.get(0).getFieldRange("modifiers")).toBeUndefined();
    expect(() => second.getFieldRange("name")).toThrow(RangeError);
    expect(() => second.getFieldRange("names", 2)).toThrow(RangeError);
    expect(second.clone().getLocation()).toEqual(second.getLocation());
    expect(parseTree(tables, text).getLocation()).toBeUndefined();
  });

  it("`nodeAt` gives the innermost node", () => {
    const at = (piece) => tree.nodeAt(text.indexOf(piece) + extra);
    expect([at("bc"), at("3"), at(",\n"), at("\r"), at("x")]).toEqual([
      second,
      second.value.args.get(1),
      second.value,
      tree.root,
      tree.root,
    ]);
    expect(at("3")).toBe(second.value.args.get(1));
  });

  it("an edit takes a string", () => {
    expect(
      tree.edit([{ start: 0, end: 1 + extra, text: "üx" }]).root.statements.get(0).names,
    ).toEqual(["üx"]);
  });
});

it("`nodeAt` gives no node that has been taken out of the root", () => {
  const tree = parseSyntax(json, "[[1], 2]");
  tree.root.items.remove(0);
  expect(tree.nodeAt(2)).toBe(tree.root);
});

it("bytes that are changed afterwards do not change the tree", () => {
  const bytes = utf8("[1]");
  const tree = parseSyntax(json, bytes);
  bytes.fill(0x20);
  expect(tree.slice()).toBe("[1]");
});

describe("each comment has one owner", () => {
  const owners = (tree) =>
    nodesOf(tree.root).flatMap((node) => {
      const { start, end } = node.getRange();
      const own = `${node.kind} ${tree.slice(start, end).split(/\s/)[0]}`.trim();
      return [
        ...node.getLeadingComments().map(({ text }) => `${text} leads ${own}`),
        ...node.getTrailingComments().map(({ text }) => `${text} trails ${own}`),
      ];
    });

  it("which is the statement that it stands above or after", () => {
    const text =
      "--1\na = f(1, --2\n /*3*/ 2); --4\n--5\ndo --6\n --7\n b = g(/*8*/); --9\n --10\nend\n--11";
    expect(owners(parseSyntax(tables, text))).toEqual([
      "--1 leads Assign a",
      "--4 trails Assign a",
      "--2 trails Num 1",
      "/*3*/ leads Num 2",
      "--5 leads Do do",
      "--11 trails Do do",
      "--6 leads Assign b",
      "--7 leads Assign b",
      "--9 trails Assign b",
      "--10 trails Assign b",
      "/*8*/ trails Call g(/*8*/)",
    ]);
    expect(owners(parseSyntax(tables, "-- alone"))).toEqual(["-- alone leads Block"]);
  });

  it("in a block that is more than a list, and never across a keyword", () => {
    const lua = compile(String.raw`
      directives: literals keywords(name) reserved('if' 'then' 'else' 'end' 'return' 'function')
      tokens: name = /[a-z]+/  blanks: space = /\s+/  comments: line = /--\d/
      productions:
        chunk = block { Chunk } ;
        block = statement* last? { Block } ;
        last = 'return' value:expr { Return } ;
        statement = target:name '=' expr { Set } | 'if' expr 'then' block ('else' block)? 'end' { If }
                  | 'function' name/','+ block 'end' { Function } ;
        expr = name { Name } ;`);
    const text =
      "--1\nif a then --2\n b = c --3\n return d --4\nelse\n --5\nend\nfunction e, --6\n f\n --7\n return g end";
    expect(owners(parseSyntax(lua, text)).sort()).toEqual([
      "--1 leads If if",
      "--2 leads Set b",
      "--3 trails Set b",
      "--4 trails Return return",
      "--5 trails If if",
      "--6 trails Function function",
      "--7 leads Return return",
    ]);
  });

  it("around a root that is an expression", () => {
    const tree = parseSyntax(
      compile(`directives: literals tokens: n = /\\d/ comments: c = /#/
      productions: sum = term '+' term { Sum }; term = n { Num };`),
      "#1+2#",
    );
    expect(owners(tree)).toEqual(["# leads Sum 1+2", "# trails Sum 1+2"]);
  });

  it("under indentation too", () => {
    expect(owners(parseSyntax(python, "#1\nif a:\n  #2\n  b = 1  #3\n#4\nc = 2\n"))).toEqual([
      "#1 leads If if",
      "#2 leads Assign b",
      "#3 trails Assign b",
      "#4 leads Assign c",
    ]);
  });
});

describe("`expectedAt`", () => {
  it("is what a parser expects there, also after an error", () => {
    const text = '{"a": [1 2, true], "b": ';
    const tree = parseSyntax(json, text, { recover: true });
    const expected = (piece) => tree.expectedAt(text.indexOf(piece)).join(" ");
    expect(["2", "ue", "]", '"b"', ": ["].map(expected)).toEqual([
      ", ]",
      "string number { [ true false null",
      ", ]",
      "string",
      ":",
    ]);
    expect(tree.expectedAt(text.length)).toEqual(tree.errors[1].expected);
  });

  it("has a statement at the start of an indented line, and a line end after it", () => {
    const tree = parseSyntax(python, "if a:\n  b");
    expect(tree.expectedAt(8)).toContain("return");
    expect(tree.expectedAt(9)).toEqual(expect.arrayContaining(["=", "newline"]));
  });

  it("follows a hook that changes the version", () => {
    const versioned = compile(`directives: literals versions: old new:old
      productions: file = item* ; item = 'a' | '+' | 'b' { B:new } ;`);
    const onToken = ({ text }, parser) => void (text === "+" && parser.setVersion("new"));
    const tree = parseSyntax(versioned, "aa+ab", { onToken });
    expect([1, 4].map((offset) => tree.expectedAt(offset).includes("b"))).toEqual([false, true]);
  });
});

describe("`edit`", () => {
  const tree = parseSyntax(json, "[1, 2]");

  it.each([
    [[{ start: 5, end: 7, text: "" }]],
    [[{ start: -1, end: 0, text: "" }]],
    [[{ start: 2, end: 1, text: "" }]],
    [[{ start: Number.NaN, end: 1, text: "" }]],
    [
      [
        { start: 1, end: 3, text: "" },
        { start: 2, end: 2, text: "" },
      ],
    ],
  ])("refuses %j", (edits) => {
    expect(() => tree.edit(edits)).toThrow(RangeError);
  });

  it("takes edits in any order, and insertions at one place in the order given", () => {
    const edits = [
      [4, 5, "3"],
      [1, 1, "7"],
      [1, 1, "8"],
    ].map(([start, end, text]) => ({ start, end, text }));
    expect(tree.edit(edits).slice()).toBe("[781, 3]");
    expect(() => tree.edit(edits[0])).toThrow(TypeError);
    expect(() => tree.edit([{ start: 0, end: 0 }])).toThrow(TypeError);
  });

  it("throws the first error without `recover`, with its place in the whole text", () => {
    const text = `{"a": [\n${"1,\n".repeat(3000)}2]}`;
    const end = text.length;
    const error = errorOf(() =>
      parseSyntax(json, text, { file: "f" }).edit([{ start: end - 2, end, text: "" }]),
    );
    expect(error).toBeInstanceOf(ParseError);
    expect(error.message).toBe(
      errorOf(() => recognize(json, text.slice(0, -2), { file: "f" })).message,
    );
  });

  it("parses everything again for a hook", () => {
    const onToken = vi.fn();
    const long = parseSyntax(json, `[${"1,".repeat(3000)}1]`, { onToken });
    const count = onToken.mock.calls.length;
    long.edit([{ start: 1, end: 2, text: "2" }]);
    expect(onToken.mock.calls.length).toBe(2 * count);
  });

  it.each([
    ["a letter", "x"],
    ["an unclosed bracket", "("],
  ])("parses little again for %s, however long the text and its lists are", (_, text) => {
    const source = `class A:\n${"  def f(a):\n    return a + 1\n".repeat(3000)}`;
    const long = parseSyntax(python, source, { recover: true });
    const start = source.indexOf("a + 1", source.length / 2);
    const close = vi.spyOn(Recorder.prototype, "close");
    const edited = long.edit([{ start, end: start, text }]);
    expect(close.mock.calls.length).toBeGreaterThan(0);
    expect(close.mock.calls.length).toBeLessThan(5);
    expect(edited.errors).toHaveLength(text === "(" ? 1 : 0);
    close.mockRestore();
  });
});

describe("a handler's line and column", () => {
  const text = `\n [${'{"é":\r\n [1, [], "😀"]},'.repeat(2000)}\n\n${" ".repeat(2000)}[]]`;
  const tree = parseSyntax(json, text);
  const expected = nodesOf(tree.root)
    .filter(({ kind }) => kind === "JsonArray")
    .map((node) => node.getLocation().start);

  function stream(input, options) {
    const parser = new Parser(json, options);
    for (const chunk of cut(input, [700])) parser.push(chunk);
    parser.end();
  }

  it.each([
    ["a whole string", (evaluator) => evaluate(json, text, evaluator)],
    ["a stream", (evaluator) => stream(utf8(text), { evaluator })],
    ["a stream of items", (evaluator) => stream(text, { evaluator, items: "value", onItem() {} })],
  ])("are those of its start, on %s", (_, parse) => {
    const seen = [];
    function JsonArray() {
      seen.push({ line: this.line, column: this.column });
    }
    parse({ productions: { JsonArray } });
    expect(seen.sort((a, b) => a.line - b.line || a.column - b.column)).toEqual(expected);
  });
});
