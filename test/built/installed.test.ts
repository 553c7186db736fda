import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { publint } from "publint";
import { beforeAll, describe, expect, it } from "vitest";
import { describeInChromium, serve } from "../support/browser.ts";
import { BYTES_GIVE, USE_BYTES } from "../support/bytes.ts";
import { Project, root, shipped } from "../support/project.ts";

const MINUTES = 60_000;
const QUIET = ["--no-audit", "--no-fund", "--prefer-offline"];

const { exports, peerDependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
/** Those that need no optional peer. */
const entries = Object.keys(exports)
  .filter((path) => !path.endsWith(".json") && path !== "./codemirror")
  .map((path) => path.replace(".", "shiftwork"));

/** The main job, through every entry point. `load` is `import` or `require`. */
const job = (load: string) => `(async () => {
  const load = async (name) => ${load}("shiftwork" + name);
  for (const name of ${JSON.stringify(entries)}) {
    if (Object.keys(await ${load}(name)).length === 0) throw new Error(name + " is empty");
  }
  const [all, builder, runtime, ast, xml, plugin] = await Promise.all(
    ["", "/table-builder", "/runtime", "/ast", "/xml", "/plugin"].map(load),
  );
  const tables = builder.compile(${JSON.stringify(shipped("calc.ebnf"))});
  const tree = ast.parseTree(tables, "1 + 2");
  console.log(
    runtime.evaluate(tables, "1 + 2", { tokens: { number: Number }, productions: { Add: (a, b) => a + b } }),
    xml.fromXML(xml.toXML(tree), ast.nodeFactory(tables)).equals(tree),
    all.ParseError === runtime.ParseError && tree instanceof all.Node,
    plugin.default.rollup().name,
  );
})();`;

const JEST_TESTS = `
  const { compile, nodeFactory, Node, ParseError, parseTree } = require("shiftwork");
  const tables = compile(${JSON.stringify(shipped("json.ebnf"))});
  const text = '["é😀", 1]';

  test("parses a string, with one set of classes", () => {
    const tree = require("shiftwork/ast").parseTree(tables, text);
    expect(tree).toBeInstanceOf(Node);
    expect(tree.items.get(0).text).toBe('"é😀"');
    expect(() => require("shiftwork/runtime").recognize(tables, "[")).toThrow(ParseError);
    const { fromXML, toXML } = require("shiftwork/xml");
    expect(fromXML(toXML(tree), nodeFactory(tables)).equals(tree)).toBe(true);
  });

  test.each([
    ["a Buffer", Buffer.from],
    ["a Uint8Array", (text) => Uint8Array.from(Buffer.from(text))],
  ])("reads %s as it reads a string", async (_, bytesOf) => {
    const useBytes = ${USE_BYTES};
    expect(await useBytes(require("shiftwork"), bytesOf)).toEqual(${JSON.stringify(BYTES_GIVE)});
  });

  test.each(${JSON.stringify(entries)})("loads %s", (name) => {
    expect(Object.keys(require(name))).not.toEqual([]);
  });`;

const packed = new Project();
const tarball = packed.path("shiftwork.tgz");

beforeAll(async () => {
  const [{ filename }] = JSON.parse(await packed.output("npm", "pack", "--json", root));
  cpSync(packed.path(filename), tarball);
});

/** A repository of the working tree's files, which has no `dist/`. */
async function repositoryUrl() {
  const repository = new Project();
  const listing = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  const files = execFileSync("git", listing, { cwd: root, encoding: "utf8" }).split("\0");
  for (const file of files.filter((name) => name && existsSync(join(root, name)))) {
    cpSync(join(root, file), repository.path(file));
  }
  const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.com"];
  await repository.output("git", "init", "--quiet");
  await repository.output("git", "add", ".");
  await repository.output("git", ...identity, "commit", "--quiet", "--no-gpg-sign", "-m", "Copy");
  return `git+${pathToFileURL(repository.folder)}`;
}

describe.each([
  ["its tarball", async () => tarball],
  ["a git URL", repositoryUrl],
])("the package, installed from %s", (_, source) => {
  const user = new Project({ "job.mjs": job("import"), "job.cjs": job("require") });

  beforeAll(
    async () => void (await user.output("npm", "install", ...QUIET, await source())),
    10 * MINUTES,
  );

  it("has a command that works", async () => {
    const shiftwork = (operands: string) =>
      user.output(user.path("node_modules/.bin/shiftwork"), ...operands.split(" "));
    await shiftwork("init");
    expect(await user.execute("calc.mjs")).toMatch(/\n6\n$/);
    expect(await shiftwork("parse calc.ebnf calc.txt")).toMatch(/^Subtract\n/);
    expect(await shiftwork("report calc.ebnf -o -")).toMatch(/^<!doctype html>/i);
    await shiftwork("build calc.ebnf -o plain.js");
    await shiftwork("build calc.ebnf -o alone.js --standalone");
    user.write({
      "use.js": `import * as plain from "./plain.js"; import * as alone from "./alone.js";
        console.log(plain.parse("1 + 2").kind, alone.parse("-1").kind);`,
    });
    expect(await user.execute("use.js")).toBe("Add Negate\n");
  });

  it.each(["job.mjs", "job.cjs"])("has entry points that work in %s", async (file) => {
    expect(await user.execute(file)).toBe("3 true true shiftwork\n");
  });

  it("has declarations that check", async () => {
    // unplugin's own declarations import every bundler that it supports.
    const checked = entries.filter((entry) => entry !== "shiftwork/plugin");
    const lines = checked.map((entry, index) => `export * as entry${index} from "${entry}";`);
    user.write({ "types.ts": lines.join("\n") });
    expect(await user.typeErrors(["types.ts"], { types: ["node"] })).toBe("");
  });
});

it("the package works with CodeMirror's packages, which it does not install itself", async () => {
  const use = (load: string) => `(async () => {
    const { compile } = await ${load}("shiftwork");
    const { language } = await ${load}("shiftwork/codemirror");
    const { EditorState } = await ${load}("@codemirror/state");
    const { syntaxTree } = await ${load}("@codemirror/language");
    const extensions = language(compile(${JSON.stringify(shipped("calc.ebnf"))}));
    console.log(String(syntaxTree(EditorState.create({ doc: "1", extensions }))));
  })();`;
  const user = new Project({ "use.mjs": use("import"), "use.cjs": use("require") });
  await user.output("npm", "install", ...QUIET, tarball);
  expect(user.has("node_modules/@codemirror")).toBe(false);
  await user.output("npm", "install", ...QUIET, ...Object.keys(peerDependencies));
  expect(await user.execute("use.mjs")).toBe("Num(number)\n");
  expect(await user.execute("use.cjs")).toBe("Num(number)\n");
});

describe("the package, in a CommonJS project", () => {
  const SAME = `const same = (a, b) => Object.keys(a).length > 0 && Object.keys(a).every((key) => key === "__esModule" || a[key] === b[key]);`;
  const user = new Project({
    "package.json": "{}",
    "use.test.js": JEST_TESTS,
  });

  beforeAll(
    async () => void (await user.output("npm", "install", ...QUIET, tarball)),
    10 * MINUTES,
  );

  it.each(["node", "jsdom"])("works in Jest with no configuration, under %s", async (name) => {
    const { code, stderr } = await user.run(join(root, "node_modules/.bin/jest"), [
      `--env=${name}`,
    ]);
    expect(code, stderr).toBe(0);
    expect(stderr).toMatch(/Tests: +\d+ passed/);
  });

  it("has the same classes by `import` and by `require`", async () => {
    user.write({
      "same.js": `${SAME}
        Promise.all(${JSON.stringify(entries)}.map(async (name) => same(require(name), await import(name))))
          .then((results) => console.log(results.join()));`,
    });
    expect(await user.execute("same.js")).toBe(`${entries.map(() => true)}\n`);
  });

  it("is in a bundle once, however it is loaded", async () => {
    const contents = `import { ParseError } from "shiftwork/runtime";
      console.log(ParseError === require("shiftwork/runtime").ParseError);`;
    const stdin = { contents, resolveDir: user.folder };
    await build({ stdin, bundle: true, outfile: user.path("bundle.js") });
    expect(await user.execute("bundle.js")).toBe("true\n");
  });

  describeInChromium("in a browser", (browser) => {
    it.each([
      "new SharedArrayBuffer(length)",
      "new SharedArrayBuffer(length, { maxByteLength: 2 * length })",
      "new ArrayBuffer(length, { maxByteLength: 2 * length })",
    ])("reads bytes on a `%s`", async (buffer) => {
      const contents = `import * as shiftwork from "shiftwork";
        globalThis.run = () => (${USE_BYTES})(shiftwork, (text) => {
          const source = new TextEncoder().encode(text);
          const { length } = source;
          const bytes = new Uint8Array(${buffer});
          bytes.set(source);
          return bytes;
        });`;
      const stdin = { contents, resolveDir: user.folder };
      const { outputFiles } = await build({ stdin, bundle: true, write: false });
      // Only an isolated page has `SharedArrayBuffer`.
      const origin = await serve((_, response) => {
        response.setHeader("Cross-Origin-Opener-Policy", "same-origin");
        response.setHeader("Cross-Origin-Embedder-Policy", "require-corp");
        response.setHeader("Content-Type", "text/html").end();
      });
      const page = await browser().newPage();
      await page.goto(origin);
      await page.addScriptTag({ content: outputFiles[0].text });
      expect(await page.evaluate("run()")).toEqual(BYTES_GIVE);
    });
  });

  it.each(["CommonJS", "Node16", "NodeNext"])("has types under `module: %s`", async (module) => {
    user.write({
      "use.ts": `import { compile } from "shiftwork";
        import { type Node, parseTree } from "shiftwork/ast";
        export const tree: Node = parseTree(compile(""), "");
        // @ts-expect-error
        parseTree(1);`,
    });
    expect(await user.typeErrors(["use.ts"], { module })).toBe("");
  });
});

describe("the tarball", () => {
  it("passes publint", async () => {
    const pack = { tarball: new Uint8Array(readFileSync(tarball)).buffer };
    expect((await publint({ pack, level: "warning" })).messages).toEqual([]);
  });

  it("passes are-the-types-wrong", async () => {
    const attw = join(root, "node_modules/.bin/attw");
    const flags = ["--no-definitely-typed"];
    const { code, stdout } = await packed.run(attw, [tarball, ...flags]);
    expect(code, stdout).toBe(0);
  });
});
