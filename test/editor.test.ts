/** The account of a grammar that both kinds of editor share. */

import { readdirSync, readFileSync } from "node:fs";
import {
  completionsAt,
  elementsIn,
  fixFor,
  foldsOf,
  type OutlineSymbol,
  type SyntaxElement,
  symbolsOf,
} from "@shiftwork/editor";
import { buildSpec, DEFAULT_LIMITS, printSpec, Reporter } from "@shiftwork/table-builder";
import fc from "fast-check";
import { compile, parseSyntax, type Tables } from "shiftwork";
import { describe, expect, it } from "vitest";
import { commentTokens, pairedMarks } from "../packages/editor/src/token-styles.ts";
import { lua, pascal, pascalSpec, rootOf, styled } from "./support/editor.ts";
import { shippedTables } from "./support/specs.ts";
import { recordsOf } from "./support/syntax.ts";

const [python, json, sql, template] = ["python", "json", "sql", "template"].map(shippedTables);
const plain = pascal();
const scripts = lua();

const outline = (symbols: OutlineSymbol[]): string =>
  symbols
    .map(({ name, children }) => name.text + (children.length ? `(${outline(children)})` : ""))
    .join(" ");
const symbols = (tables: Tables, text: string) => outline(symbolsOf(rootOf(tables, text)));
const folds = (tables: Tables, text: string) =>
  [...elementsIn(rootOf(tables, text))]
    .flatMap(foldsOf)
    .map(({ start, end }) => text.slice(start, end))
    .filter((hidden) => hidden.includes("\n"));

describe("styles", () => {
  it("come from the patterns, where the names of tokens say nothing", () => {
    expect(styled(plain, "procedure p(a) begin x := f(1); print 'a'; end -- c")).toBe(
      "procedure:keyword p:function! a:parameter begin:keyword x:name :=:operator f:function " +
        "1:number print:keyword 'a':string end:keyword -- c:comment",
    );
    expect(styled(plain, "var a, b: t;")).toBe("var:keyword a:name! b:name! t:type");
  });

  it("follow a name's place through the nodes that wrap it", () => {
    expect(styled(python, "class A(B):\n  def f(x: int): a.b.c(None, match)\n")).toBe(
      "class:keyword A:class! B:name def:keyword f:function! x:parameter int:type a:name " +
        "b:property c:function None:constant match:name",
    );
  });

  it("tell a key from a computed one", () => {
    expect(styled(json, '{"a": "b"}')).toBe('"a":property! "b":string');
    expect(styled(python, '{"a": b, c: 1}\n')).toBe('"a":string b:name c:name 1:number');
  });

  it("leave prose plain", () => {
    expect(styled(template, `Dear \${a + 1}`)).toBe("Dear :plain a:name +:operator 1:number");
  });

  it("show a keyword as a name where it is used as one", () => {
    const tables = compile(`directives: literals keywords(w)
      tokens: w = /[a-z]+/  blanks: s = / /  productions: e = 'get' what:(w | 'get') { Get } ;`);
    expect(styled(tables, "get get")).toBe("get:keyword get:name");
  });

  it("are the same in a list that is too long to be made at once", () => {
    const text = `{${'"a": 1,'.repeat(3000)} "a": 1}`;
    expect(styled(json, text)).toBe(Array(3001).fill('"a":property! 1:number').join(" "));
  });

  it("are found in tables of format 1", () => {
    const read = (name: string) => readFileSync(`test/fixtures/format-1/${name}`, "utf8");
    const stored = styled(JSON.parse(read("tables.json")), read("input.txt"));
    expect(stored).toBe(styled(compile(read("spec.ebnf")), read("input.txt")));
    expect(stored).toMatch(/:keyword.*:name|:name.*:keyword/);
  });

  it("need no recursion, however deep the tree", () => {
    const text = `${'{"a":'.repeat(6000)}1${"}".repeat(6000)}`;
    expect(symbols(json, text).match(/"a"/g)).toHaveLength(6000);
  });
});

describe("elements", () => {
  const SAMPLES = readdirSync("specs/samples");
  const fromCursor = (tables: Tables, text: string) =>
    recordsOf(parseSyntax(tables, text, { recover: true })).slice(1);
  function fromElements(root: SyntaxElement) {
    const depths = new Map([[root, 0]]);
    return [...elementsIn(root)].slice(1).flatMap((element) => {
      const { type, name, start, end, field = "", parent } = element;
      const depth = depths.get(parent) + (type === "stretch" ? 0 : 1);
      depths.set(element, depth);
      return type === "stretch" ? [] : `${depth} ${type} ${name} ${start} ${end} ${field}`.trim();
    });
  }

  it.each(["python", "json", "sql", "template", "javascript"])(
    "are the cursor's, in damaged %s",
    (name) => {
      const tables = shippedTables(name);
      const sample = readFileSync(
        `specs/samples/${SAMPLES.find((file) => file.startsWith(`${name}.`))}`,
        "utf8",
      );
      const check = (at: number, deleted: number) => {
        const text = sample.slice(0, at) + sample.slice(at + deleted);
        expect(fromElements(rootOf(tables, text))).toEqual(fromCursor(tables, text));
      };
      fc.assert(fc.property(fc.nat(sample.length), fc.nat(30), check), { numRuns: 15 });
    },
  );

  const wrapped = compile(
    "directives: literals productions: s = '(' rows:('a'? ',')* ')' | '[' s ']' ;",
  );

  it.each([
    ["statements", python, `# a\n${"if a:\n  b # c\n\n# d\nx = [1]\n".repeat(1500)}`],
    ["lists in lists", json, `[[${"1,".repeat(5000)}1],${"[],".repeat(5000)}[${"1,".repeat(5000)}`],
    ["wrapped items", wrapped, `[(${"a,,".repeat(4000)})]`],
  ])("are the cursor's, in a long text of %s", (_, tables, text) => {
    const root = rootOf(tables, text);
    expect(fromElements(root)).toEqual(fromCursor(tables, text));
    const widest = Math.max(
      ...[...elementsIn(root)].filter(({ style }) => !style).map(({ children }) => children.length),
    );
    expect(widest).toBeLessThan(4000);
  });
});

it("finds the marks of comments", () => {
  expect(commentTokens(plain)).toEqual({ line: "--", block: { open: "(*", close: "*)" } });
  expect(commentTokens(sql)).toEqual({ line: "--", block: { open: "/*", close: "*/" } });
  expect(commentTokens(python)).toEqual({ line: "#" });
  expect(commentTokens(json)).toEqual({});
  expect(commentTokens(scripts)).toEqual({ block: { open: "--[[", close: "]]" } });
});

it("finds the brackets and quotes that come in pairs", () => {
  expect(pairedMarks(json).join(" ")).toBe('[ { "');
  expect(pairedMarks(python).join(" ")).toBe(`( [ { ' ''' " """`);
  expect(pairedMarks(scripts).join(" ")).toBe("( '");
});

it("reads Lua, with its dotted names and the blocks that no keyword opens", () => {
  expect(styled(scripts, "local a function a.b(c) f(true) end")).toBe(
    "local:keyword a:name! function:keyword a:name b:function! c:parameter f:function " +
      "true:constant end:keyword",
  );
  expect(folds(scripts, "function f()\n g()\nend repeat\n h()\nuntil a")).toEqual([
    "\n g()\n",
    "\n h()\n",
  ]);
});

it("reads C, with its digraphs, line markers and declarators", () => {
  const c = shippedTables("c");
  const text = "struct s <%\n struct s *next; %>;\nint f(int x) {\n return x; }";
  expect(commentTokens(c)).toEqual({ line: "//", block: { open: "/*", close: "*/" } });
  expect(folds(c, text)).toEqual(["\n struct s *next; ", "\n return x; "]);
  expect(symbols(c, text)).toBe("s(next) f");
});

it("nests symbols", () => {
  expect(symbols(python, "class A:\n  def f(): pass\n  def g(): h()\ndef i(): pass\n")).toBe(
    "A(f g) i",
  );
  expect(symbols(plain, "var a, b: t; procedure p() begin end")).toBe("a b p");
  expect(symbols(python, "def (): pass\n")).toBe("");
});

it("folds brackets, indentation, keywords that enclose, and long comments", () => {
  expect(folds(python, "if a:\r\n  f(\r\n  )\r\nelse: # c\r\n  b\r\n\r\nc\r\n")).toEqual([
    "\r\n  f(\r\n  )",
    "\r\n  b",
    "\r\n  ",
  ]);
  expect(folds(plain, "(* a\nb *) procedure p() begin\n x := 1;\nend")).toEqual([
    "(* a\nb *)",
    "\n x := 1;\n",
  ]);
});

describe("the directive `editor`", () => {
  it("corrects the style of tokens, literals, comments and fields", () => {
    const tables = pascal(
      "editor(constant, digits ':=') editor(plain, dashes) editor(property, Assignment.target)",
    );
    expect(styled(tables, "procedure p() begin x := 1; end -- c")).toContain(
      "x:property :=:constant 1:constant end:keyword -- c:plain",
    );
  });

  it("adds and removes symbols", () => {
    const text = "unit u = a b; var v: t;";
    expect(symbols(plain, text)).toBe("v");
    const tables = pascal("editor(symbol, Unit.title) editor(nosymbol, Variables.wordList)");
    expect(symbols(tables, text)).toBe("u");
  });

  it("adds and removes folds", () => {
    const text = "unit u =\n a; procedure p() begin\nprint 1; end";
    expect(folds(plain, text)).toEqual(["\nprint 1; "]);
    expect(folds(pascal("editor(fold, Unit) editor(nofold, Block)"), text)).toEqual([
      "unit u =\n a;",
    ]);
  });

  it("is stored only if it is used, and survives `convert`", () => {
    expect(plain).not.toHaveProperty("editor");
    const spec = pascalSpec("editor(type, ':=' dashes Unit.title) editor(fold, Unit)");
    expect(compile(spec).editor).toHaveLength(4);
    const { files, grammar } = buildSpec(spec);
    const counts = { shiftReduce: 0, reduceReduce: 0 };
    const converted = printSpec(files, grammar, counts, new Reporter(DEFAULT_LIMITS));
    expect(compile(converted).editor).toEqual(compile(spec).editor);
  });

  it.each([
    ["editor(strng, word)", "an editor has no role `strng`", "did you mean `string`?"],
    ["editor(fold, Blok)", "there is no node `Blok`", "did you mean `Block`?"],
    ["editor(type, Unit.titel)", "`Unit` has no field `titel`", "did you mean `title`?"],
    ["editor(fold, 'end')", "only a node can fold", "write it like `editor(fold, Node)`"],
    ["editor(symbol, word)", expect.stringContaining("field"), expect.stringContaining("Node.")],
    ["editor(type, block)", "`block` is not a terminal", undefined],
  ])("refuses %s", (directive, message, help) => {
    expect(buildSpec(pascalSpec(directive)).diagnostics).toMatchObject([{ message, help }]);
  });
});

describe("completion", () => {
  const offered = (tables: Tables, marked: string) =>
    completionsAt(rootOf(tables, marked.replace("|", "")), marked.indexOf("|"))
      .options.map(({ text }) => text)
      .sort();

  it("offers what can come, also after an error", () => {
    expect(offered(json, "[1 2, 3, 4, |")).toEqual(["[", "false", "null", "true", "{"]);
    expect(offered(json, "[1 |")).toEqual([",", "]"]);
  });

  it("offers words in place of a word, in its letter case", () => {
    expect(offered(plain, "procedure p() begin pr| end")).toEqual(["begin", "end", "print"]);
    expect(offered(plain, "procedure p() BE|")).toEqual(["BEGIN"]);
  });

  it.each(["x = 'a| b'\n", "x = 1 # a |\n", "x = 12|\n"])("offers nothing in %j", (marked) => {
    expect(offered(python, marked)).toEqual([]);
  });
});

it.each([
  [json, "[1, 2", "Insert `]`", "[1, 2]"],
  [json, '{"a" 1}', "Insert `:`", expect.stringMatching(/^\{"a" ?: ?1\}$/)],
  [json, '["a]', 'Insert `"`', '["a"]'],
  [json, "[1] ?", "Delete `?`", "[1] "],
  [plain, "procedure p() begin print a; print b", "Insert `;` and `end`", expect.any(String)],
])("turns a repair into an edit that mends the text (%#)", (tables, text, title, mended) => {
  const tree = parseSyntax(tables, text, { recover: true });
  const fix = fixFor(tables, tree, tree.errors[0]);
  expect(fix?.title).toBe(title);
  const edited = tree.edit(fix?.edits ?? []);
  expect([edited.slice(), edited.errors]).toEqual([mended, []]);
});

it("refuses a spec that has no productions", () => {
  expect(() => completionsAt(rootOf(compile("tokens: a = 'a'"), "a"), 0)).toThrow(/productions/);
});
