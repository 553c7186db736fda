import { describe, expect, it } from "vitest";
import { Project, shipped } from "../support/project.ts";

const NUMBER = '<Num sw-field="left" value="1"/>';

describe("shiftwork print", () => {
  const user = new Project({
    "calc.ebnf": shipped("calc.ebnf"),
    "json.ebnf": shipped("json.ebnf"),
    "modes.ebnf": `directives: literals versions: old new: old starts: round square
      productions: round = '(' x ')' ; square = '[' x ']' ; x = 'a' { A } | 'b' { B:new } ;`,
    "words.ebnf": "directives: literals tokens: word = /[a-z]+/",
  }).linked();

  it("gives back the text of what `parse` wrote", async () => {
    const { stdout: xml } = await user.shiftwork("parse calc.ebnf - --format xml", "(1+2)*((3))");
    expect(await user.shiftwork("print calc.ebnf -", xml)).toEqual({
      code: 0,
      stdout: "(1 + 2) * 3",
      stderr: "",
    });
  });

  it("reads UTF-16, and writes UTF-8", async () => {
    const xml = Buffer.from('\ufeff<JsonString text="&quot;é&quot;"/>', "utf16le");
    expect((await user.shiftwork("print json.ebnf -", xml)).stdout).toBe('"é"');
  });

  it("takes a start and a version", async () => {
    expect((await user.shiftwork("print modes.ebnf - --start square", "<B/>")).stdout).toBe("[b]");
    const tooOld = await user.shiftwork("print modes.ebnf - --grammar-version old", "<B/>");
    expect(tooOld).toMatchObject({ code: 1, stderr: expect.stringContaining("no text gives B()") });
    const unknown = await user.shiftwork("print modes.ebnf - --start oval", "<B/>");
    expect(unknown).toMatchObject({ code: 2, stderr: expect.stringMatching(/^error: .*`oval`/) });
  });

  it("shows the element of a node that it cannot print, and leaves the output alone", async () => {
    const call =
      '<Call sw-field="right" callee="f">\n<Num value="2"/>\n  <Num value="x"/>\n</Call>';
    user.write({ "bad.xml": `<Add>\n${call}\n${NUMBER}\n</Add>`, "out.txt": "old" });
    expect(await user.shiftwork("print calc.ebnf bad.xml -o out.txt")).toEqual({
      code: 1,
      stdout: "",
      stderr: `bad.xml:4:3: error: cannot print \`Num\`: \`x\` is no token that can be its \`value\`
 4 |   <Num value="x"/>
   |   ^

`,
    });
    expect(user.read("out.txt")).toBe("old");
  });

  it.each([
    ["calc.ebnf -", `<Add>\n${NUMBER}`, 1, /^<stdin>:2:\d+: error: /],
    ["calc.ebnf -", "<Other/>", 1, /^<stdin>:1:1: error: unknown element `Other`/],
    ["calc.ebnf -", Buffer.of(0x3c, 0xe9, 0x3e), 1, /^<stdin>:1:2: error: malformed UTF-8/],
    ["calc.ebnf - --max-length 3", NUMBER, 1, /raise `--max-length`/],
    ["words.ebnf -", NUMBER, 1, /has no productions/],
    ["calc.ebnf absent.xml", "", 2, /absent\.xml/],
    ["calc.ebnf - -o calc.ebnf", NUMBER, 2, /calc\.ebnf/],
  ])("refuses %s with %s", async (operands, stdin, code, message) => {
    const result = await user.shiftwork(`print ${operands}`, stdin);
    expect(result).toMatchObject({ code, stdout: "", stderr: expect.stringMatching(message) });
    expect(result.stderr).not.toMatch(/^\s+at /m);
  });

  it("writes the file that `-o` names", async () => {
    await user.shiftwork("print calc.ebnf - -o made/one.txt", NUMBER);
    expect(user.read("made/one.txt")).toBe("1");
  });
});

it("prints the nodes of a standalone module, which has its own copy of the runtime", async () => {
  const user = new Project({
    "calc.ebnf": shipped("calc.ebnf"),
    "main.js": `import { print } from "shiftwork/ast";
      import { ast, parse } from "./calc.js";
      console.log(print(parse("(1+2)*3")), ast.print(parse("-(4)")));`,
  }).linked();
  await user.shiftwork("build calc.ebnf -o calc.js --standalone");
  expect(await user.execute("main.js")).toBe("(1 + 2) * 3 -4\n");
});
