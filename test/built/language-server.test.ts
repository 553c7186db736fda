import { once } from "node:events";
import { describe, expect, it } from "vitest";
import { pascalSpec } from "../support/editor.ts";
import { Client, range } from "../support/lsp.ts";
import { cli, Project, shipped } from "../support/project.ts";

const user = new Project({
  "python.ebnf": shipped("python.ebnf"),
  "json.ebnf": shipped("json.ebnf"),
  "pascal.ebnf": pascalSpec(),
}).linked();
const start = (...operands: string[]) => Client.start(user, [cli, "lsp", ...operands]);

describe("`shiftwork lsp SPEC`", () => {
  it("follows edits, after an emoji and with CRLF, and offers the repair", async () => {
    const client = await start("json.ebnf", "--stdio");
    expect(client.capabilities.textDocumentSync.change).toBe(2);
    await client.open("a", '[\r\n"😀", 1,\r\n2]');
    expect(await client.diagnostics("a")).toEqual([]);
    await client.change(
      "a",
      { range: range(1, 4, 1, 5), text: "" },
      { range: range(1, 5), text: "3" },
    );
    const diagnostics = await client.diagnostics("a");
    expect(diagnostics).toMatchObject([{ range: range(1, 5, 1, 7), severity: 1 }]);
    const actions = await client.request("codeAction", "a", {
      range: range(1, 6),
      context: { diagnostics },
    });
    expect(actions).toMatchObject([{ title: "Insert `,`", kind: "quickfix", diagnostics }]);
    await client.apply(actions[0].edit);
    expect(await client.diagnostics("a")).toEqual([]);
    await client.change("a", { text: "[" });
    expect(await client.diagnostics("a")).toHaveLength(1);
    await client.close("a");
    expect(await client.diagnostics("a")).toEqual([]);
  });

  it("answers for highlighting, folds, symbols, selections and completion", async () => {
    const client = await start("python.ebnf");
    await client.open(
      "a",
      'class A:\r\n  """😀\r\n  b"""\r\n  def f(x): return [\r\n    x.y,\r\n  ]\r\nwh',
    );
    expect((await client.colours("a")).join(" ")).toBe(
      'class:keyword A:class! """😀:string   b""":string def:keyword f:function! x:parameter ' +
        "return:keyword x:variable y:property wh:variable",
    );
    expect(await client.colours("a", range(4, 0, 5, 0))).toEqual(["x:variable", "y:property"]);
    const folds = await client.request("foldingRange", "a");
    expect(folds.map(({ startLine, endLine }) => [startLine, endLine])).toEqual([
      [0, 5],
      [1, 2],
      [3, 4],
    ]);
    expect(await client.request("documentSymbol", "a")).toEqual([
      {
        name: "A",
        kind: 5,
        range: range(0, 0, 5, 3),
        selectionRange: range(0, 6, 0, 7),
        children: [
          {
            name: "f",
            kind: 12,
            range: range(3, 2, 5, 3),
            selectionRange: range(3, 6, 3, 7),
            children: [],
          },
        ],
      },
    ]);
    const [selection] = await client.request("selectionRange", "a", {
      positions: [range(4, 6).start],
    });
    const selected: string[] = [];
    for (let each = selection; each; each = each.parent)
      selected.push(client.texts.get("a").getText(each.range));
    expect(selected.slice(0, 3)).toEqual(["y", "x.y", "[\r\n    x.y,\r\n  ]"]);
    expect(selected.at(-1)).toBe(client.texts.get("a").getText());
    expect(await client.requestAt("completion", "a", "wh|")).toContainEqual({
      label: "while",
      kind: 14,
      textEdit: { range: range(6, 0, 6, 2), newText: "while" },
    });
  });

  it("answers for a text that is nested very deeply", async () => {
    const client = await start("json.ebnf");
    await client.open("a", `${'{"a":'.repeat(20_000)}1${"}".repeat(20_000)}`);
    expect(await client.request("documentSymbol", "a")).toMatchObject([{ name: "a" }]);
    expect(
      await client.request("selectionRange", "a", { positions: [range(0, 100_000).start] }),
    ).toHaveLength(1);
  });

  it("reports a limit, and goes on when the text is within it again", async () => {
    const client = await start("json.ebnf", "--max-depth", "9");
    await client.open("a", "[".repeat(20));
    expect(await client.diagnostics("a")).toMatchObject([
      { message: expect.stringMatching(/maxDepth/) },
    ]);
    await client.change("a", { range: range(0, 1, 0, 20), text: "]" });
    expect(await client.diagnostics("a")).toEqual([]);
  });

  it("tells of a spec that does not build, and takes it up once it does", async () => {
    user.write({ "late.ebnf": "productions: a = b ;" });
    const client = await start("late.ebnf");
    const failure = /the spec does not build: late.ebnf:1:18: .*`b`/;
    expect((await client.next("window/showMessage")).message).toMatch(failure);
    await client.open("a", "[1]");
    expect((await client.diagnostics("a"))[0].message).toMatch(failure);
    await expect(client.request("foldingRange", "a")).rejects.toThrow(failure);
    user.write({ "late.ebnf": shipped("json.ebnf") });
    expect(await client.diagnostics("a")).toEqual([]);
    expect(await client.colours("a")).toEqual(["1:number"]);
  });

  it("has the client ask for colours again when the spec has changed", async () => {
    user.write({ "changing.ebnf": shipped("json.ebnf") });
    const abilities = { workspace: { semanticTokens: { refreshSupport: true } } };
    const client = await Client.start(user, [cli, "lsp", "changing.ebnf"], undefined, abilities);
    await new Promise((resolve) => {
      client.connection.onRequest("workspace/semanticTokens/refresh", () => resolve(null));
      user.write({ "changing.ebnf": pascalSpec() });
    });
  });

  it.each([
    [["absent.ebnf"], /absent\.ebnf/],
    [["json.ebnf", "--start", "nothing"], /nothing/],
  ])("tells what is wrong with %j", async (operands, message) => {
    const client = await start(...operands);
    expect((await client.next("window/showMessage")).message).toMatch(message);
  });
});

describe.each([[["json.ebnf"]], [[]]])("the server `lsp %s`", (operands) => {
  it("answers what is malformed with an error, and lives on", async () => {
    const client = await start(...operands);
    let output = "";
    client.child.stdout.on("data", (data) => (output += data));
    for (const body of ["{ no json", "null", '{"id":"x"}'])
      client.child.stdin.write(`Content-Length: ${body.length}\r\n\r\n${body}`);
    await client.connection.sendNotification("textDocument/didOpen", {});
    await client.connection.sendNotification("textDocument/didChange", { contentChanges: 1 });
    await expect(
      client.request("completion", "a", { position: range(0, 0).start }),
    ).rejects.toThrow(/is not open/);
    await expect(client.connection.sendRequest("textDocument/documentSymbol", {})).rejects.toThrow(
      /names no document/,
    );
    await expect(client.request("nothing", "a")).rejects.toMatchObject({ code: -32601 });
    await client.open("a", "");
    await expect(client.request("completion", "a")).rejects.toMatchObject({ code: -32602 });
    expect(await client.request("documentSymbol", "a")).toEqual([]);
    expect(output.match(/-32700|-32600/g)).toEqual(["-32700", "-32600", "-32600"]);
  });

  it("finds the next message after a faulty header or length", async () => {
    const client = await start(...operands);
    let output = "";
    client.child.stdout.on("data", (data) => (output += data));
    for (const junk of ["Content-Length: x\r\n\r\n{}", "hello\n", "Content-Length: 1\r\n\r\n{}"]) {
      output = "";
      client.child.stdin.write(junk);
      await expect(client.request("nothing", "a")).rejects.toMatchObject({ code: -32601 });
      expect(output).toContain("-32700");
    }
  });

  it.each([
    { range: range(0, 0) },
    { range: { start: { line: 0 } }, text: "x" },
    { text: 5 },
    null,
  ])("gives up a document after the change %j, until it is opened again", async (change) => {
    const client = await start(...operands);
    await client.open("a", "");
    await client.connection.sendNotification("textDocument/didChange", {
      textDocument: { uri: client.uri("a"), version: 2 },
      contentChanges: [{ range: range(0, 0), text: "?" }, change],
    });
    expect((await client.next("window/showMessage")).message).toMatch(/malformed `didChange`/);
    await expect(client.request("documentSymbol", "a")).rejects.toThrow(/is not open/);
    await client.open("a", "");
    expect(await client.request("documentSymbol", "a")).toEqual([]);
  });

  it("takes a null range for the whole text, and a URI that is no path", async () => {
    const client = await start(...operands);
    const uri = "file:///a%2Fb.ebnf";
    const notify = (method: string, params: object) =>
      client.connection.sendNotification(`textDocument/${method}`, params);
    await notify("didOpen", { textDocument: { uri, languageId: "", version: 1, text: "" } });
    const contentChanges = [{ range: null, text: "\n?" }];
    await notify("didChange", { textDocument: { uri, version: 2 }, contentChanges });
    const published = await client.next("textDocument/publishDiagnostics", (p) => p.version === 2);
    expect(published.diagnostics[0].range).toEqual(range(1, 0, 1, 1));
  });

  it.each([
    [0, true],
    [1, false],
  ])("exits with %d if a shutdown is %s", async (code, shutsDown) => {
    const { connection, child } = await start(...operands);
    if (shutsDown) await connection.sendRequest("shutdown");
    await connection.sendNotification("exit");
    expect((await once(child, "exit"))[0]).toBe(code);
  });

  it("ends with its input", async () => {
    const client = await start(...operands);
    await client.open("a", "");
    await client.diagnostics("a");
    client.child.stdin.end();
    expect((await once(client.child, "close"))[0]).toBe(1);
  });
});

describe("`serve`", () => {
  const SERVER = `import { serve } from "shiftwork/lsp";
    import * as pascal from "./pascal.js";
    serve(pascal, {
      *check(tree) {
        console.log("this must not reach the client");
        for (const item of tree.root.items) {
          if (item.kind === "Routine") throw new Error("no routines");
          if (item instanceof pascal.Unit)
            yield { ...item.getFieldRange("title"), message: item.title, severity: "hint" };
        }
      },
    });`;

  it.each(["", " --standalone"])(
    "adds an application's checks on the typed tree%s",
    async (flag) => {
      await user.shiftwork(`build pascal.ebnf -o pascal.js${flag}`);
      user.write({ "server.js": SERVER });
      const client = await Client.start(user, ["server.js"]);
      await client.open("a", "unit u = a");
      expect(await client.diagnostics("a")).toMatchObject([
        { range: range(0, 10), severity: 1 },
        { range: range(0, 5, 0, 6), severity: 4, message: "u" },
      ]);
      expect(await client.colours("a")).toContain("unit:keyword");
      await client.change("a", { text: "procedure p() begin end" });
      expect(await client.diagnostics("a")).toMatchObject([
        { message: "the server's check failed: no routines" },
      ]);
    },
  );

  it.each([
    ["async () => [{ start: 0, end: 1, message: 'm' }]", /cannot be async/],
    ["async () => { throw new Error('late') }", /cannot be async/],
    ["() => ({ start: 0, end: 1, message: 'm' })", /a list of problems/],
    ["() => [{ start: 1, end: 0, message: 'm' }]", /`start` at most `end`/],
    ["() => [{ start: 0, end: 1, message: 'm', severity: 'warn' }]", /error, warning/],
  ])("tells what is wrong with the check %s", async (check, message) => {
    await user.shiftwork("build json.ebnf -o json.js");
    user.write({
      "faulty.js": `import { serve } from "shiftwork/lsp";
        import { tables } from "./json.js";
        serve(tables, { check: ${check} });`,
    });
    const client = await Client.start(user, ["faulty.js"]);
    await client.open("a", "1");
    expect((await client.diagnostics("a"))[0].message).toMatch(message);
    expect(await client.colours("a")).toEqual(["1:number"]);
  });

  it("types the tree", async () => {
    await user.shiftwork("build pascal.ebnf -o typed.ts");
    user.write({
      "server.ts": `import { serve } from "shiftwork/lsp";
        import * as pascal from "./typed.ts";
        serve(pascal, { check: (tree) => [...tree.root.items].map(({ kind }) => ({ start: 0, end: 0, message: kind })) });
        serve(pascal.tables, { start: "program", check: (tree) => [{ start: 0, end: tree.length, message: "" }] });
        // @ts-expect-error
        serve(pascal, { check: (tree) => tree.root.nothing });
        // @ts-expect-error
        serve(pascal, { start: "nothing" });`,
    });
    expect(await user.typeErrors(["server.ts"])).toBe("");
  });
});
