/** The commands, on grammars that are ambiguous or binary. */

import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { Project } from "../support/project.ts";

const user = new Project({
  "sum.ebnf": `directives: literals glr(e)
    tokens: n = /\\d/  blanks: space = /\\s/
    productions: all = (e ';')* ; e = left:e '-' right:e { Sub } | value:n { Num } ;`,
  "net.ebnf": `directives: literals bytes
    tokens: size = /\\d+/  body = counted(size)
    productions: all = frame* { All } ; frame = size ':' body { Frame } ;`,
}).linked();

describe("shiftwork parse --ambiguities", () => {
  it("prints both trees of each place that has two", async () => {
    expect(await user.shiftwork("parse sum.ebnf - --ambiguities", "1 - 2;\n3 - 4 - 5;")).toEqual({
      code: 0,
      stderr: "",
      stdout: `<stdin>:2:1: the text up to 2:10 is \`e\` in two ways
  chosen: Sub
    left: Sub
      left: Num value="3"
      right: Num value="4"
    right: Num value="5"
  other: Sub
    left: Num value="3"
    right: Sub
      left: Num value="4"
      right: Num value="5"
`,
    });
  });

  it("prints nothing if there is none, and reports errors and limits", async () => {
    const run = (input, flags = "") =>
      user.shiftwork(`parse sum.ebnf - --ambiguities${flags}`, input);
    expect(await run("1 - 2;")).toEqual({ code: 0, stdout: "", stderr: "" });
    expect(await run("1 - ;")).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("<stdin>:1:5: error"),
    });
    expect(await run(`1${"-1".repeat(9)};`, " --max-readings 3")).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("over 3 ways here (`--max-readings`)"),
    });
  });
});

describe("under `bytes`", () => {
  // As text, this would be taken for UTF-16.
  const input = Buffer.from("4:\0\xff\0\xfe", "latin1");

  it("an input is read as it is", async () => {
    expect((await user.shiftwork("parse net.ebnf -", input)).stdout).toBe(
      'All\n  frameList:\n    Frame size="4" body="\\u0000ÿ\\u0000þ"\n',
    );
    const { stdout } = await user.shiftwork("parse net.ebnf - --format json", input);
    expect(JSON.parse(stdout).frameList[0].body).toEqual({ $bytes: "\0\xff\0\xfe" });
  });

  it("`tokens` names the command that can tell where a counted token comes", async () => {
    expect(await user.shiftwork("tokens net.ebnf -", input)).toMatchObject({
      code: 2,
      stdout: "",
      stderr: expect.stringContaining("`body` comes; use `parse --format trace`"),
    });
  });

  it("`print` writes the same bytes", async () => {
    const { stdout: xml } = await user.shiftwork("parse net.ebnf - --format xml", input);
    expect((await user.shiftwork("print net.ebnf - -o out.bin", xml)).code).toBe(0);
    expect(readFileSync(user.path("out.bin"))).toEqual(input);
  });
});
