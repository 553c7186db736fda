import { describe, expect, it } from "vitest";
import { Client, range } from "../support/lsp.ts";
import { cli, Project, shipped } from "../support/project.ts";

const BASE = `// 😀 sums
directives:
  literals
  editor(type, Sum.left)
priorities:
  sum = 1 left '+'
tokens:
  $digit = /[0-9]/
  number = /{digit}+\\p{L}[{digit}]/
  plus   = '+'
productions:
  expr = left:expr '+' right:expr [sum] { Sum } | number | list<expr> ;
  list<x> = '[' x/','* ']' ;
`.replaceAll("\n", "\r\n");
const MORE = "directives: literals\nproductions: expr += '-' number { Negative } ;\n";

const user = new Project({ "base.ebnf": BASE, "more.ebnf": MORE });
const start = (...operands: string[]) => Client.start(user, [cli, "lsp", ...operands]);
const labels = (items) => items.map(({ label }) => label);

async function withBase() {
  const client = await start();
  await client.open("base.ebnf");
  return client;
}

it("reports faults as they are typed, and mends a misspelling", async () => {
  const client = await start();
  await client.open("a.ebnf", "directives: literals\r\nproductions:\r\n  list = '😀' lits | ;");
  const diagnostics = await client.diagnostics("a.ebnf");
  expect(diagnostics).toMatchObject([{ code: "undefined-name", range: range(2, 14, 2, 18) }]);
  const [action] = await client.request("codeAction", "a.ebnf", {
    range: range(2, 15),
    context: { diagnostics },
  });
  await client.apply(action.edit);
  expect(client.texts.get("a.ebnf").getText()).toContain("'😀' list |");
  expect(await client.diagnostics("a.ebnf")).toEqual([]);
});

it("shows a conflict's example, and offers the checked advice", async () => {
  const client = await start();
  await client.open(
    "a.ebnf",
    "directives: literals\nproductions:\n  e = e '+' e  { Sum }\n    | 'n' ;\n",
  );
  const diagnostics = await client.diagnostics("a.ebnf");
  expect(diagnostics[0].message).toMatch(/shift\/reduce conflict.*\nnote: .*n \+ n.*\nhelp: /s);
  const actions = await client.request("codeAction", "a.ebnf", {
    range: diagnostics[0].range,
    context: { diagnostics },
  });
  expect(actions.map(({ title }) => /left|right/.exec(title)?.[0])).toEqual(["left", "right"]);
  await client.apply(actions[0].edit);
  expect(await client.diagnostics("a.ebnf")).toEqual([]);
});

it("highlights", async () => {
  const client = await withBase();
  expect((await client.colours("base.ebnf")).join(" ")).toBe(
    "// 😀 sums:comment directives:keyword literals:keyword editor:keyword type:keyword Sum:class left:property " +
      "priorities:keyword sum:variable! =:operator 1:number left:keyword '+':string " +
      "tokens:keyword $digit:macro =:operator /[0-9]/:regexp " +
      "number:enumMember! =:operator /{:regexp digit:macro }+\\p{L}[{digit}]/:regexp " +
      "plus:enumMember! =:operator '+':string productions:keyword " +
      "expr:function! =:operator left:property! expr:function '+':string right:property! expr:function " +
      "sum:variable Sum:class! |:operator number:enumMember |:operator list:function expr:function " +
      "list:function! x:parameter! =:operator '[':string x:parameter /:operator ',':string *:operator ']':string",
  );
});

it.each([
  ["num|ber ", range(8, 2, 8, 8)],
  ["[s|um]", range(5, 2, 5, 5)],
  ["' |x/", range(12, 7, 12, 8)],
  ["{dig|it}", range(7, 3, 7, 8)],
  ["expr '|+'", range(9, 11, 9, 14)],
  ["Sum.l|eft", range(11, 9, 11, 13)],
])("finds the definition of %s", async (marked, defined) => {
  const client = await withBase();
  expect(await client.requestAt("definition", "base.ebnf", marked)).toEqual([
    { uri: client.uri("base.ebnf"), range: defined },
  ]);
});

it("shows a rule's FIRST set", async () => {
  const client = await withBase();
  const hover = async (marked: string) =>
    (await client.requestAt("hover", "base.ebnf", marked))?.contents.value;
  expect(await hover("e|xpr =")).toBe("FIRST(expr) = { number '[' }");
  expect(await hover("li|st<x>")).toBe("FIRST(list) = { '[' }");
  expect(await hover("{ S|um }")).toBeUndefined();
});

it("completes names and directives", async () => {
  const client = await withBase();
  const offered = async (marked: string) =>
    labels(await client.requestAt("completion", "base.ebnf", marked));
  expect(await offered("  lit|erals")).toEqual(
    expect.arrayContaining(["keywords", "editor", "tokens:"]),
  );
  expect(await offered("editor(|")).toContain("nofold");
  expect(await offered("'[' |x")).toEqual(["x", "number", "plus", "expr", "list"]);
  expect(await offered("[|sum]")).toEqual(["sum"]);
  expect(await offered("/{|digit")).toEqual(["digit"]);
  expect(await offered("// |😀")).toEqual([]);
});

describe("rename", () => {
  it.each([
    ["{dig|it}", /digit(?! *}\])/g],
    ["{ S|um }", /Sum/g],
    ["|left:", /(?<=\.)left|left(?=:)/g],
    ["<|x>", /\bx\b/g],
  ])("changes each use of %s, and nothing else", async (marked, uses) => {
    const client = await withBase();
    await client.apply(await client.requestAt("rename", "base.ebnf", marked, { newName: "fresh" }));
    expect(client.texts.get("base.ebnf").getText()).toBe(BASE.replace(uses, "fresh"));
    expect(await client.diagnostics("base.ebnf")).toEqual([]);
  });

  it("changes a terminal within the quotes of Tatoo's style", async () => {
    const client = await start();
    await client.open("a.ebnf", "tokens: id = '[a-z]+'\nproductions: s = 'id' ;");
    await client.apply(await client.requestAt("rename", "a.ebnf", "'i|d'", { newName: "word" }));
    expect(client.texts.get("a.ebnf").getText()).toBe(
      "tokens: word = '[a-z]+'\nproductions: s = 'word' ;",
    );
  });

  it("is refused where it would change the spec's meaning", async () => {
    const client = await withBase();
    const rename = (newName: string) =>
      client.requestAt("rename", "base.ebnf", "e|xpr =", { newName });
    await expect(rename("number")).rejects.toThrow(/taken/);
    await expect(rename("x")).rejects.toThrow(/taken/);
    await expect(rename("a b")).rejects.toThrow(/letters/);
    await client.change("base.ebnf", { text: `${BASE} more = ) expr ;` });
    await expect(rename("fresh")).rejects.toThrow(/syntax errors/);
  });
});

it.each([
  ["flags", () => start("--with", "base.ebnf", "--with", "more.ebnf")],
  ["options", () => Client.start(user, [cli, "lsp"], { specs: [["base.ebnf", "more.ebnf"]] })],
])("takes several files as one spec, by its %s", async (_, started) => {
  const client = await started();
  await client.open("more.ebnf");
  expect(await client.diagnostics("more.ebnf")).toEqual([]);
  expect(await client.diagnostics("base.ebnf")).toEqual([]);
  const context = { includeDeclaration: true };
  const references = await client.requestAt("references", "more.ebnf", "n|umber", { context });
  expect(references.map(({ uri }) => uri)).toEqual(
    ["base.ebnf", "base.ebnf", "more.ebnf"].map(client.uri),
  );
  await client.open("base.ebnf", BASE.replaceAll("number", "digits"));
  expect(await client.diagnostics("more.ebnf")).toMatchObject([{ code: "undefined-name" }]);
});

it("answers while a slow build runs, and gives it up for a newer text", async () => {
  const client = await start();
  // Without its `glr`, this grammar has many conflicts to explain.
  await client.open("a.ebnf", shipped("javascript.ebnf").replace(/^ {2}glr\(.*/gm, ""));
  expect(await client.requestAt("definition", "a.ebnf", "= (hashb|ang")).toHaveLength(1);
  expect(client.has("textDocument/publishDiagnostics")).toBe(false);
  await client.change("a.ebnf", { text: shipped("json.ebnf") });
  expect(await client.diagnostics("a.ebnf")).toEqual([]);
  expect(client.has("textDocument/publishDiagnostics")).toBe(false);
});

it("puts a slow build off for that of another spec", async () => {
  const client = await start();
  await client.open("a.ebnf", shipped("javascript.ebnf").replace(/^ {2}glr\(.*/gm, ""));
  await client.open("b.ebnf", shipped("json.ebnf"));
  expect(await client.diagnostics("b.ebnf")).toEqual([]);
  expect(client.has("textDocument/publishDiagnostics")).toBe(false);
});

it("gives the diagnostics of each of many specs that are opened at once", async () => {
  const client = await start();
  const files = ["python", "json", "sql", "calc"].map((name) => `${name}.ebnf`);
  for (const file of files) await client.open(file, shipped(file));
  for (const file of files) expect(await client.diagnostics(file)).toEqual([]);
});

it("follows a closed file of the spec on the disk", async () => {
  user.write({ "closed.ebnf": BASE });
  const client = await start("--with", "closed.ebnf", "--with", "more.ebnf");
  await client.open("more.ebnf");
  expect(await client.diagnostics("more.ebnf")).toEqual([]);
  user.write({ "closed.ebnf": BASE.replaceAll("number", "digits") });
  expect(await client.diagnostics("more.ebnf")).toMatchObject([{ code: "undefined-name" }]);
});
