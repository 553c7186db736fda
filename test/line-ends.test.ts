import fc from "fast-check";
import { compile, Parser, parseSyntax, parseTree, recognize, treeEvaluator } from "shiftwork";
import { describe, expect, it } from "vitest";
import { pushedAndWhole } from "./support/cuts.ts";
import { errorOf, utf8 } from "./support/specs.ts";

const script = compile(`
  directives:
    literals keywords(name) reserved('return' 'throw') drop(semi)
  priorities:
    sum     = 1 left '+'
    prefix  = 2 right
    postfix = 3 left '++' '('
  tokens:
    name  = /[a-z]+/
    auto  = implied(newline, '}', end)
    tight = sameLine()
  blanks:
    space = /\\s+/
  comments:
    note = delimited('/*', '*/')
  productions:
    program   = body:statement* { Program } ;
    semi      = ';' | auto ;
    statement = value:expr semi { Do }
              | 'return' value:(tight expr)? semi { Return }
              | 'throw' tight value:expr semi { Throw }
              | '{' body:statement* '}' { Block } ;
    expr      = name:name { Name }
              | left:expr '+' right:expr { Add }
              | callee:expr '(' ')' { Call }
              | operand:expr tight '++' { Post }
              | '++' operand:expr [prefix] { Pre } ;
`);

describe("implied tokens and line-end conditions", () => {
  it.each([
    ["a\nb", "a; b;"],
    ["a\n+ b", "a + b;"],
    ["a\n()", "a();"],
    ["{ a } b", "{ a; } b;"],
    ["a\n++\nb", "a; ++b;"],
    ["a++\nb", "a++; b;"],
    ["a + b\n++c", "a + b; ++c;"],
    ["return\na", "return; a;"],
    ["return /* */ a", "return a;"],
    ["return /*\n*/ a", "return; a;"],
    ["return\u2028a", "return; a;"],
    ["return\ra", "return; a;"],
  ])("read %j as %j", (text, explicit) => {
    for (const input of [text, utf8(text)]) {
      expect(String(parseTree(script, input))).toBe(String(parseTree(script, explicit)));
    }
  });

  it.each(["throw\na", "throw /*\n*/ ;"])("tell that the line end in %j is at fault", (text) => {
    expect(errorOf(() => recognize(script, text)).message).toMatch(/note: no line end may come/);
    const [error] = parseSyntax(script, text, { recover: true }).errors;
    expect(error.message).toMatch(/note: no line end may come/);
  });

  it("do not blame a line end for a token that cannot come at all", () => {
    expect(errorOf(() => recognize(script, "a +\n;")).message).not.toMatch(/line end/);
  });

  it("skip a byte order mark, wherever the input is cut", () => {
    for (const input of ["\ufeffab\nc", utf8("\ufeffab\nc")]) {
      const wanted = String(parseTree(script, "ab; c;"));
      expect(String(parseTree(script, input))).toBe(wanted);
      expect(String(parseSyntax(script, input).root)).toBe(wanted);
      const parser = new Parser(script, { evaluator: treeEvaluator(script) });
      for (let index = 0; index < input.length; index++) parser.push(input.slice(index, index + 1));
      expect(String(parser.end())).toBe(wanted);
    }
  });

  it("supply nothing where no condition holds, and say exactly what can come", () => {
    expect([...errorOf(() => recognize(script, "{ a b }")).expected].sort()).toEqual([
      "(",
      "+",
      "++",
      ";",
      "}",
    ]);
    expect(errorOf(() => recognize(script, "throw\na")).expected).toEqual([]);
    const parser = new Parser(script);
    parser.push("a ");
    expect(parser.expected()).not.toContain("name");
    parser.push("\n/**/");
    expect(parser.expected()).toContain("name");
    const tree = parseSyntax(script, "a \n b");
    expect([2, 3].map((offset) => tree.expectedAt(offset).includes("name"))).toEqual([false, true]);
  });

  it("leave a node's range at its last token with text", () => {
    const [first] = parseTree(script, "a  \n b").body;
    expect(first.getRange()).toEqual({ start: 0, end: 1 });
  });

  it("repair with what could be written", () => {
    const repairs = (text) =>
      parseSyntax(script, text, { recover: true }).errors.flatMap((e) =>
        e.repairs.map(({ what }) => what),
      );
    expect(repairs("a(\nb\nc\nd")).toEqual([")"]);
    expect(repairs("{ a(")).toEqual([")", "}"]);
  });

  it("remember a line end that has left the window", () => {
    const text = `return\n${"/* c */ ".repeat(200)}a`;
    const [pushed, whole] = pushedAndWhole(script, text, [5], false);
    expect(pushed).toEqual(whole);
  });

  it.each([false, true])("are the same wherever the input is cut, with recover: %s", (recover) => {
    const pieces = fc.constantFrom(
      ..."a a + ++ ( ) ; { } return throw /**/ /* ?".split(" "),
      " ",
      "\n",
      "\n",
      "/*\n*/",
      "\u2028",
    );
    fc.assert(
      fc.property(
        fc.array(pieces, { maxLength: 16 }),
        fc.constantFrom([1], [2, 1]),
        (all, lengths) => {
          const [pushed, whole] = pushedAndWhole(script, utf8(all.join("")), lengths, recover);
          expect(pushed).toEqual(whole);
        },
      ),
      { numRuns: 200 },
    );
  });

  it.each(["expect", "glr prefer(Call)"])("hold where `%s` settles a conflict", (directive) => {
    const calls = compile(`
      directives: literals ${directive}
      tokens: name = /[a-z]+/  tight = sameLine()
      blanks: space = /\\s+/
      productions:
        all  = expr* { All } ;
        expr = name { Name } | expr tight '(' expr ')' { Call } | '(' expr ')' { Group } ;
    `);
    const kinds = (text) =>
      parseTree(calls, text)
        .children()
        .map(({ kind }) => kind);
    expect(kinds("f (x)")).toEqual(["Call"]);
    expect(kinds("f\n(x)")).toEqual(["Name", "Group"]);
  });

  it("close several constructs at one place", () => {
    const html = compile(`
      directives: literals
      tokens:
        text     = /[a-z]+/
        itemEnd  = implied('<li>', '</ul>')
        paraEnd  = implied('<p>', '<li>', '</ul>')
      productions:
        list = '<ul>' items:item* '</ul>' { List } ;
        item = '<li>' paras:para* ('</li>' | itemEnd) { Item } ;
        para = '<p>' text:text ('</p>' | paraEnd) { Para } ;
    `);
    const kinds = (text) =>
      String(parseTree(html, text))
        .match(/Item|Para/g)
        .join(" ");
    expect(kinds("<ul><li><p>a<p>b<li><p>c</ul>")).toBe("Item Para Para Item Para");
  });
});
