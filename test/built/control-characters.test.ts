import { compile } from "shiftwork";
import { expect, it } from "vitest";
import { Project } from "../support/project.ts";

const CONTROLS = "\x1b[2J\x07\x7f\x9b";
const RAW = /(?![\t\n])\p{Cc}/u;
const FILE = `a${CONTROLS}\rb`;

const user = new Project({
  "any.ebnf": `directives: literals forbid('!', 'no \\u{1b}[2J\\u{9b}\\nnever ⚠️')
    tokens: word = /[^ !]+/
    blanks: space = / /
    productions: s = first:word rest:(word | '!' | '\\u{9b}')* { S };`,
  "faulty.xlex": `<lexer><rule id="a\x9b"><main><\x1bx/></main></rule></lexer>`,
  "named.xlex": `<lexer><rule id="a\x9b"><main><string value="b\x9b"/></main></rule><x\x9b/></lexer>`,
  "literal.y": "%%\ns : '\\033' \"\\233\x9b\" | t ;\nt : '\\033' \"\\233\x9b\" ;\n",
  "fine.y": "%%\ns : '\\033' \"x\x9b\" ;\n",
  [`${FILE}.ebnf`]: "productions: s = t;",
  [`${FILE}.txt`]: `x${CONTROLS} y${CONTROLS} \x9b`,
  [`${FILE}.bad`]: "x !",
});

const COMMANDS = [
  ...["tree", "json", "xml", "trace"].map((format) => [
    `parse any.ebnf @.txt --format ${format}`,
    0,
  ]),
  ["parse any.ebnf @.txt @.bad", 1],
  ["parse any.ebnf @.txt --format ts", 0],
  ["parse any.ebnf @.txt --start @", 2],
  ["parse any.ebnf @.absent", 2],
  ["tokens any.ebnf @.txt", 0],
  ["check @.ebnf", 1],
  ["check @.ebnf --json", 1],
  ["check faulty.xlex", 1],
  ["check named.xlex", 1],
  ["check literal.y", 0],
  ["convert fine.y -o -", 0],
  ["build any.ebnf -o -", 0],
  ["build any.ebnf -o @.ts --check", 1],
  ["report any.ebnf -o - --input @.txt --title @", 0],
  ["init @", 0],
  ["check any.ebnf --@", 2],
  ["check any.ebnf --algorithm @", 2],
  ["@", 2],
];

it.each(COMMANDS)(
  "`%s`, with controls for @, prints only their escapes",
  async (operands, exit) => {
    const { code, stdout, stderr } = await user.shiftwork(operands.replaceAll("@", FILE));
    expect(code, stderr).toBe(exit);
    expect(stdout + stderr).not.toMatch(RAW);
    expect(stdout + stderr).toMatch(/(U\+00|\\u\{?0*)[19]b/i);
  },
);

it("escapes keep the values in JSON", async () => {
  const { stdout } = await user.shiftwork("parse any.ebnf - --format json", `x${CONTROLS}\u202e`);
  expect(stdout).not.toContain("\u202e");
  expect(JSON.parse(stdout).first).toBe(`x${CONTROLS}\u202e`);
});

it("a spec's own message stays on its line, above the excerpt, with its emoji whole", async () => {
  expect((await user.shiftwork("parse any.ebnf -", "x !")).stderr).toBe(
    "<stdin>:1:3: error: no <U+001B>[2J<U+009B><U+000A>never ⚠️\n 1 | x !\n   |   ^\n\n",
  );
});

it("a SpecError's message has none either", () => {
  expect(() => compile([{ name: FILE, text: "productions: s = t;" }])).toThrow(
    "a<U+001B>[2J<U+0007><U+007F><U+009B><U+000D>b:1:18: error",
  );
});
