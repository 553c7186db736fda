import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import { outline } from "./support/outline.ts";
import { shippedSpec } from "./support/specs.ts";

const { parse, errorIn, sample, warnings } = shippedSpec("python", "py");

const python = (...parameters: string[]) =>
  spawnSync("python3", parameters, { encoding: "utf8", maxBuffer: 2 ** 29 }).stdout;
const hasPython = python("--version")?.startsWith("Python 3.11.") ?? false;

function countDefinitions(text: string) {
  const nodes = [parse(text)];
  for (const node of nodes) for (const child of node.nodeList()) if (child) nodes.push(child);
  const count = (name: string) => nodes.filter((node) => node.getName() === name).length;
  return { functions: count("FunctionDef"), classes: count("ClassDef") };
}

const sound = [
  "",
  "# only a comment",
  "if a:\n\tb\n\tif c:\n\t\td\ne",
  "if a:\n  b\n\n # comment\n  c\n   ",
  "x = (1 +\n2) + \\\n3",
  "match = case = _ = 1\nmatch(a)\nmatch[a]: int\nmatch * b\nprint(match, case)",
  "match = {a:\n  1}",
  "match (a,  # ) why:\n  ')'):  # so\n  case [case, *_] | -1 + 2j as match if match: case = 1",
  "match -a:\n  case A.B(1, b=2,) | {'k': _, **r}: pass\n  case 1, *a: pass",
  "with (a as b, c,): pass\nwith (a, b as c): pass\nwith (a, b) as c, (d).e: pass",
  "try: a\nexcept* E as e: b\nelse: c\nfinally: d",
  "def f(a, b=1, /, c=2, *d: *T, e, f=3, **g,) -> h: pass",
  "lambda *, a=1: (yield)",
  "f(a, *b, c, d=1, *e, **f, g=2)",
  "for a.b, (c, *d), e[0] in *f, g: pass",
  "a[b:=1], a[::, ..., *c], a[1:2,]",
  "1if a else 0x_f or 1_0.e-1j",
  `a = rb'\\'' B"""x"y""" ; b = f'{a}' '''\n''';`,
  "from ...a.b import (c as d,)\nfrom .import *",
  "é = 名前",
];

const broken = [
  ...["def f(:\n  pass", "if a\n  b", "class:\n  pass", "a +", "a = = 1", "a b", "(a", "a)", "(a]"],
  ...["if a:\nb", "  a", "a\n  b", "if a:\n    b\n  c", "else:\n  a", "try:\n  a\nb", "@a\nb = 1"],
  ...["if = 1", "a.class", "def None(): pass", "print 'a'", "a <> b", "a ? b", "import a.*"],
  ...[
    "1 = a",
    "f() = a",
    "a + b = c",
    "a, b += 1",
    "for 1 in a: b",
    "for a + b in c: d",
    "del f()",
  ],
  ...[
    "a + not b",
    "a or lambda: b",
    "a if b",
    "a := 1",
    "(*a)",
    "[*a for a in b]",
    "a[]",
    "(a as b)",
  ],
  ...["f(a=1, b)", "f(a for a in b, c)", "f(,)", "f(a.b=1)", "{a: 1, b}", "from a import b,"],
  ...["def f(a=1, b): c", "def f(**a, b): c", "def f(*): a", "def f(/): a", "lambda a: int: b"],
  ...["012", "1__0", "0x", "'a", "'a\nb'", '"""a"', "b'é'", "b'a' 'b'", "a \\ b", "a;;"],
  ...["match a:\n  b", "match a:\n  case b + c: d", "case a:\n  b", "for a inb: c"],
  "try: a\nexcept A: b\nexcept* B: c",
  "await await a",
];

describe("the Python spec", () => {
  it("builds without a warning, and parses its sample", () => {
    expect(warnings).toEqual([]);
    expect(countDefinitions(sample)).toEqual({ functions: 3, classes: 1 });
  });

  it.each([
    ["tabs", sample.replaceAll("    ", "\t")],
    ["CRLF", sample.replaceAll("\n", "\r\n")],
    ["CR", sample.replaceAll("\n", "\r")],
    ["no last line end", sample.trimEnd()],
  ])("gives the same tree with %s", (_, text) => {
    expect(outline(parse(text))).toBe(outline(parse(sample)));
  });

  it.each([
    ["-a ** -b * c", "BinOp(* UnaryOp(- BinOp(** Name(a) UnaryOp(- Name(b)))) Name(c))"],
    ["a - (b) - c.d", "BinOp(- BinOp(- Name(a) Name(b)) Attribute(d Name(c)))"],
    ["await a() ** 2", "BinOp(** Await(Call(Name(a))) Num(2))"],
    ["a or not b and c", "Or(Name(a) And(Not(Name(b)) Name(c)))"],
    ["1 < 2 is not 3 | 4", "Compare(Num(1) Comparison(< Num(2)) IsNot(BinOp(| Num(3) Num(4))))"],
    ["f(*a, b=1)", "Call(Name(f) Arguments(Spread(Name(a)) Keywords(Keyword(b Num(1)))))"],
    ["(a and b) and c", "And(ParenthesizedAnd(And(Name(a) Name(b))) Name(c))"],
    ["((a or b)) or c", "Or(ParenthesizedOr(Or(Name(a) Name(b))) Name(c))"],
    ["a or (b and c) and d", "Or(Name(a) And(ParenthesizedAnd(And(Name(b) Name(c))) Name(d)))"],
    ["a and (b and c) and d", "And(And(Name(a) And(Name(b) Name(c))) Name(d))"],
    ["not (a or b) or c", "Or(Not(Or(Name(a) Name(b))) Name(c))"],
    ["(a and b) or c", "Or(And(Name(a) Name(b)) Name(c))"],
    ["(a or b) and c", "And(Or(Name(a) Name(b)) Name(c))"],
    ["await (await a)", "Await(Await(Name(a)))"],
  ])("reads %s", (text, tree) => {
    expect(outline(parse(text))).toBe(`Module(Expr(${tree}))`);
  });

  it.each([
    ["(a): b", "AnnAssign(ParenthesizedName(Name(a)) Name(b))"],
    ["((a)): b", "AnnAssign(ParenthesizedName(Name(a)) Name(b))"],
    ["(a.b): c", "AnnAssign(Attribute(b Name(a)) Name(c))"],
    ["(a) = b", "Assign(Name(a) Name(b))"],
  ])("keeps a target's brackets only around an annotated name: %s", (text, tree) => {
    expect(outline(parse(text))).toBe(`Module(${tree})`);
  });

  it.each(sound)("accepts %j", (text) => {
    expect(errorIn(text)).toBeUndefined();
  });

  it.each(broken)("rejects %j", (text) => {
    expect(errorIn(text)).toBeDefined();
  });
});

describe.skipIf(!hasPython)("Python's own parser (skipped without python3 at 3.11)", () => {
  it("agrees on which of the cases above are broken", () => {
    const script = `import ast, json, sys
for text in json.loads(sys.argv[1]):
  try: ast.parse(text)
  except SyntaxError: print(json.dumps(text))`;
    const refused = python("-c", script, JSON.stringify([...sound, ...broken]))
      .trim()
      .split("\n");
    expect(refused.map((line) => JSON.parse(line))).toEqual(broken);
  });

  // `PYTHON_FILES=all` takes every file, and not only the top level and a sample of the rest.
  it("finds the same definitions in the standard library", () => {
    const script = fileURLToPath(new URL("support/python_library.py", import.meta.url));
    const files = JSON.parse(python(script, process.env.PYTHON_FILES ?? "25"));
    expect(files.length).toBeGreaterThan(100);
    for (const { name, text, ...counts } of files) {
      expect.soft(errorIn(text)?.message ?? countDefinitions(text), name).toEqual(counts);
    }
  }, 600_000);
});
