import { context, build as esbuild } from "esbuild";
import { rollup, watch } from "rollup";
import { createServer, build as vite } from "vite";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import plugin, { type PluginOptions } from "../../dist/plugin.js";
import { Project, shipped } from "../support/project.ts";

const calc = shipped("calc.ebnf");
const MAIN = `import { parse } from "./calc.ebnf";
export const tree = parse("1 + 2");
console.log(tree.kind);
`;
const FAULTY = calc.replace("value:number ", "value:numbre ");
const FAULT = {
  line: FAULTY.split("\n").findIndex((line) => line.includes("numbre")) + 1,
  column: 15,
};

const project = (spec: string | Buffer = calc) =>
  new Project({ "calc.ebnf": spec, "main.js": MAIN }).linked();
const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 60_000, interval: 200 });

const esbuildOptions = (user: Project, options?: PluginOptions) => ({
  entryPoints: [user.path("main.js")],
  outfile: user.path("out/main.js"),
  bundle: true,
  format: "esm" as const,
  logLevel: "silent" as const,
  plugins: [plugin.esbuild(options)],
});

const rollupOptions = (user: Project) => ({
  input: user.path("main.js"),
  external: [/^shiftwork/],
  output: { file: user.path("out/main.js") },
  plugins: [plugin.rollup()],
});

const viteOptions = (user: Project) => ({
  root: user.folder,
  logLevel: "silent" as const,
  plugins: [plugin.vite()],
});

const BUNDLERS = {
  esbuild: (user: Project) => esbuild(esbuildOptions(user)),
  async Rollup(user: Project) {
    const options = rollupOptions(user);
    await (await rollup(options)).write(options.output);
  },
  Vite: (user: Project) =>
    vite({
      ...viteOptions(user),
      build: { outDir: "out", lib: { entry: "main.js", formats: ["es"], fileName: "main" } },
    }),
};

describe.each(Object.entries(BUNDLERS))("the plugin in %s", (_, bundle) => {
  it("makes a spec a module, even one in UTF-16", async () => {
    const user = project(Buffer.from(`\ufeff${calc}`, "utf16le"));
    await bundle(user);
    expect(await user.execute("out/main.js")).toBe("Add\n");
  });

  it("fails at the place of a fault", async () => {
    const user = project(FAULTY);
    const error = await bundle(user).then(
      () => undefined,
      (failure) => failure.errors?.[0] ?? failure,
    );
    expect(error.message ?? error.text).toContain("did you mean `number`");
    expect(error.loc ?? error.location).toMatchObject({
      ...FAULT,
      file: expect.stringMatching(/calc\.ebnf$/),
    });
  });
});

describe("the plugin", () => {
  it("declares the module's types beside the spec", async () => {
    const user = project();
    await BUNDLERS.esbuild(user);
    user.write({ "use.ts": `${MAIN}// @ts-expect-error\ntree.kind === "Sum";` });
    expect(await user.typeErrors(["use.ts"], { module: "Preserve" })).toBe("");
  });

  it("takes further files", async () => {
    const [head, productions] = calc.split(/(?=^productions:)/m);
    const user = project(head);
    user.write({ "more.ebnf": `directives: literals\n${productions}` });
    await esbuild(esbuildOptions(user, { with: () => ["more.ebnf"], declarations: false }));
    expect(await user.execute("out/main.js")).toBe("Add\n");
    expect(user.has("calc.ebnf.d.ts")).toBe(false);
  });
});

describe("a change to the spec", () => {
  /** Saves until the change shows, since a watcher may start after the first build has ended. */
  async function expectRebuild(user: Project, result: () => string | Promise<string>) {
    await eventually(async () => expect(await result()).toContain("Add"));
    await vi.waitFor(
      async () => {
        user.write({ "calc.ebnf": calc.replace("{ Add }", "{ Plus }") });
        expect(await result()).toContain("Plus");
      },
      { timeout: 60_000, interval: 1000 },
    );
    expect(user.read("calc.ebnf.d.ts")).toContain("class Plus");
  }

  it("rebuilds in esbuild", async () => {
    const user = project();
    const watcher = await context(esbuildOptions(user));
    onTestFinished(() => watcher.dispose());
    await watcher.watch();
    await expectRebuild(user, () => user.read("out/main.js"));
  });

  it("rebuilds in Rollup", async () => {
    const user = project();
    const watcher = watch(rollupOptions(user));
    onTestFinished(() => watcher.close());
    await expectRebuild(user, () => user.read("out/main.js"));
  });

  it("reaches Vite's development server", async () => {
    const user = project();
    const server = await createServer({
      ...viteOptions(user),
      server: { middlewareMode: true, ws: false },
      optimizeDeps: { noDiscovery: true },
    });
    onTestFinished(() => server.close());
    await server.transformRequest("/main.js");
    await expectRebuild(
      user,
      async () => (await server.transformRequest("/calc.ebnf"))?.code ?? "",
    );
  });
});
