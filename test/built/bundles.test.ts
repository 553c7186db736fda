import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { beforeAll, describe, expect, it } from "vitest";
import { describeInChromium, serve } from "../support/browser.ts";
import { Project, shipped } from "../support/project.ts";

const user = new Project({ "json.ebnf": shipped("json.ebnf") }).linked();

beforeAll(() => user.shiftwork("build json.ebnf -o json.js"));

async function bundle(contents: string, minify = true) {
  const stdin = { contents, resolveDir: user.folder };
  const result = await build({ stdin, bundle: true, minify, format: "esm", write: false });
  return result.outputFiles[0].text;
}

describe("a bundle of the JSON module's `evaluate`", () => {
  const only = (name: string) => `export { ${name} } from "./json.js";`;

  it("holds no recovery, tree, tokenizer or XML code", async () => {
    const everything = await bundle(
      `${only("parse")} export * from "shiftwork/runtime"; export { toXML } from "shiftwork/xml";`,
      false,
    );
    const lean = await bundle(only("evaluate"), false);
    for (const sign of [
      "maxErrors",
      "FlatNode",
      "TreeSchema",
      "createTokenizer",
      "<?xml version",
    ]) {
      expect(everything, sign).toContain(sign);
      expect(lean.includes(sign), sign).toBe(false);
    }
  });

  // This keeps it from growing. docs/performance.md says what it holds.
  it("stays under 17 KB, minified and gzipped", async () => {
    expect(gzipSync(await bundle(only("evaluate")), { level: 9 }).length).toBeLessThan(17_000);
  });
});

it("the build repeats the body of a node's constructor, and a minifier keeps the copies", async () => {
  const copies = (await bundle('export { parse } from "./json.js";')).match(/this\.\$parent=null/g);
  expect(copies).toHaveLength(32);
});

it("a bundle holds `print` only if it uses it", async () => {
  const holdsPrint = async (name: string) =>
    /PrintError|distancesTo|lineBreaksIn/.test(
      await bundle(
        `export { parse } from "./json.js"; export { ${name} } from "shiftwork/ast";`,
        false,
      ),
    );
  expect([await holdsPrint("walk"), await holdsPrint("print")]).toEqual([false, true]);
});

/** The modules that a program loads, those of the package by their paths in `dist/`. */
async function loadedBy(program: string) {
  user.write({
    "loaded.txt": "",
    "spy.js": `import { appendFileSync } from "node:fs";
      export function load(url, context, next) {
        appendFileSync("loaded.txt", url + "\\n");
        return next(url, context);
      }`,
    "main.js": `import { register } from "node:module";
      register("./spy.js", import.meta.url);
      ${program}`,
  });
  await user.execute("main.js");
  return user
    .read("loaded.txt")
    .trim()
    .split("\n")
    .map((url) => url.split("/dist/").pop());
}

it("importing the runtime loads no builder and no other package", async () => {
  expect(await loadedBy('await import("shiftwork/runtime");')).toEqual([
    "runtime.js",
    "chunks/runtime.js",
    "wasm.js",
  ]);
});

it("only those who use an editor load its code", async () => {
  const ofEditors = async (program: string) =>
    (await loadedBy(program)).filter((path) =>
      /^chunks\/(editor|protocol|lsp)|codemirror/.test(path),
    );
  const check = `process.argv.push("check", "json.ebnf"); await import("./node_modules/shiftwork/dist/cli.js");`;
  expect(await ofEditors(`await import("shiftwork"); ${check}`)).toEqual([]);
  expect((await ofEditors('await import("shiftwork/lsp");')).sort()).toEqual([
    "chunks/editor.js",
    "chunks/protocol.js",
  ]);
});

describeInChromium("a page with a strict content security policy", (browser) => {
  it("parses the body of a fetch, and compiles a spec", async () => {
    const script = await bundle(`
      import { compile, parseTree } from "shiftwork";
      import { treeEvaluator } from "shiftwork/ast";
      import { parseStream } from "shiftwork/runtime";
      import { tables } from "./json.js";
      const { body } = await fetch("/data");
      const streamed = await parseStream(tables, body, { evaluator: treeEvaluator(tables) });
      const compiled = parseTree(compile(${JSON.stringify(shipped("json.ebnf"))}), "[true]");
      document.body.textContent = streamed + " " + compiled;`);
    const origin = await serve(({ url }, response) => {
      const policy = "default-src 'none'; script-src 'self'; connect-src 'self'";
      response.setHeader("Content-Security-Policy", policy);
      response.setHeader("Content-Type", url === "/main.js" ? "text/javascript" : "text/html");
      if (url === "/main.js") response.end(script);
      else if (url !== "/data") response.end('<script type="module" src="/main.js"></script>');
      else {
        // The body is cut inside a character.
        const data = Buffer.from('["é"]');
        response.write(data.subarray(0, 3), () => response.end(data.subarray(3)));
      }
    });
    const page = await browser().newPage();
    const failure = new Promise((_, reject) => page.on("pageerror", reject));
    await page.goto(origin);
    await Promise.race([failure, page.getByText("JsonArray").waitFor()]);
    expect(await page.textContent("body")).toBe(
      'JsonArray(items: [JsonString(text: "\\"é\\"")]) JsonArray(items: [True()])',
    );
  });
});
