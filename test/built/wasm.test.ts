/** When the installed package compiles tables to WebAssembly, and what that leaves behind. */

import { build } from "esbuild";
import { beforeAll, expect, it } from "vitest";
import { describeInChromium, serve } from "../support/browser.ts";
import { Project, shipped } from "../support/project.ts";

const user = new Project({ "json.ebnf": shipped("json.ebnf") }).linked();

beforeAll(() => user.shiftwork("build json.ebnf -o json.js"));

/** Counts the memories that are made, and those that are still alive. */
const PRELUDE = `
  const memories = [];
  if (globalThis.WebAssembly) {
    WebAssembly.Memory = new Proxy(WebAssembly.Memory, {
      construct(Memory, parameters) {
        memories.push(new WeakRef(new Memory(...parameters)));
        return memories.at(-1).deref();
      },
    });
  }
  const textOf = (length) => "[" + "[1, true],".repeat(length / 10) + "0]";`;

async function run(script: string, ...flags: string[]) {
  user.write({ "main.js": PRELUDE + script });
  return JSON.parse(await user.output(process.execPath, ...flags, "main.js"));
}

it("starts by itself once a grammar has parsed enough, unless it is turned off", async () => {
  const counts = await run(`
    import { Scanner } from "shiftwork";
    import { evaluate, recognize, tables } from "./json.js";
    const counts = [];
    for (const parse of [
      () => recognize(textOf(1e6)),
      () => recognize(textOf(2e7), { wasm: false }),
      () => recognize(textOf(2e7)),
      () => evaluate(textOf(10), {}),
      () => evaluate(textOf(1e4), {}),
      () => { for (const _ of Scanner.createScanner(tables.lexer, textOf(2e7))); },
    ]) {
      parse();
      counts.push(memories.length);
    }
    console.log(counts);`);
  expect(counts).toEqual([0, 0, 1, 1, 2, 3]);
});

it("gives its memory back with the tables", async () => {
  const script = `
    import { readFileSync } from "node:fs";
    import { compile, recognize } from "shiftwork";
    let tables = compile(readFileSync("json.ebnf", "utf8"));
    const alive = async () => {
      await new Promise((resolve) => setTimeout(resolve, 100));
      gc();
      return memories.flatMap((memory) => memory.deref()?.buffer.byteLength ?? []);
    };
    recognize(tables, textOf(2e7));
    const before = await alive();
    tables = undefined;
    console.log(JSON.stringify([before, await alive()]));`;
  const [[size, ...others], after] = await run(script, "--expose-gc");
  expect(size).toBeLessThan(2 ** 20);
  expect([others, after]).toEqual([[], []]);
});

it("leaves the work to the tables where WebAssembly is missing", async () => {
  const script = `
    import { recognize } from "./json.js";
    console.log(JSON.stringify([typeof WebAssembly, recognize(textOf(2e7))]));`;
  expect(await run(script, "--no-expose-wasm")).toEqual(["undefined", true]);
});

describeInChromium("in a browser", (browser) => {
  it.each([
    ["is not even bundled unless it is asked for", "", "script-src 'self'", "0 0"],
    ["runs if it is", "{ wasm }", "script-src 'self' 'wasm-unsafe-eval'", "1 2"],
    [
      "gives way to the tables under a policy that forbids it",
      "{ wasm }",
      "script-src 'self'",
      "1 0",
    ],
  ])("WebAssembly %s", async (_, options, policy, counts) => {
    const contents = `${PRELUDE}
      import { wasm } from "shiftwork/wasm";
      import { recognize } from "./json.js";
      let instances = 0;
      WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
        construct: (Instance, parameters) => (instances++, new Instance(...parameters)),
      });
      const isAccepted = recognize(textOf(2e7), ${options});
      document.body.textContent = [isAccepted, memories.length, instances].join(" ");`;
    const stdin = { contents, resolveDir: user.folder };
    const [{ text }] = (await build({ stdin, bundle: true, format: "esm", write: false }))
      .outputFiles;
    expect(text.includes("WebAssembly.Module")).toBe(options !== "");
    const origin = await serve(({ url }, response) => {
      response.setHeader("Content-Security-Policy", policy);
      response.setHeader("Content-Type", url === "/main.js" ? "text/javascript" : "text/html");
      response.end(url === "/main.js" ? text : '<script type="module" src="/main.js"></script>');
    });
    const page = await browser().newPage();
    const failure = new Promise((_, reject) => page.on("pageerror", reject));
    await page.goto(origin);
    await Promise.race([failure, page.getByText("true").waitFor()]);
    expect(await page.textContent("body")).toBe(`true ${counts}`);
  });
});
