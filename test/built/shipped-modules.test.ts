import { readdirSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { compile, parseTree } from "shiftwork";
import { describe, expect, it } from "vitest";
import plugin from "../../dist/plugin.js";
import { Project, root, shipped } from "../support/project.ts";

const specs = readdirSync(join(root, "specs")).filter((file) => file.endsWith(".ebnf"));
const samples = readdirSync(join(root, "specs/samples"));

const BUILDS = {
  "./plain-ts.ts": "",
  "./plain-js.js": "",
  "./alone-ts.ts": "--standalone",
  "./alone-js.js": "--standalone",
};

describe.each(specs)("the shipped %s", (spec) => {
  it("parses its sample as .ts and .js, plain and standalone, and through the plugin", async () => {
    const stem = spec.replace(/ebnf$/, "");
    const sample = shipped(`samples/${samples.find((file) => file.startsWith(stem))}`);
    const modules = [...Object.keys(BUILDS), "./bundled.js"];
    const user = new Project({
      [spec]: shipped(spec),
      "use.ts": `const sample = ${JSON.stringify(sample)};
        const trees = [];
        for (const name of ${JSON.stringify(modules)}) {
          const { parse } = await import(name);
          trees.push(parse(sample), parse(Buffer.from(sample)));
        }
        console.log(JSON.stringify(trees));`,
    }).linked();
    for (const [name, flags] of Object.entries(BUILDS)) {
      const result = await user.shiftwork(`build ${spec} -o ${name} ${flags}`);
      expect(result).toEqual({ code: 0, stdout: "", stderr: "" });
    }
    await build({
      entryPoints: [user.path(spec)],
      outfile: user.path("bundled.js"),
      bundle: true,
      format: "esm",
      plugins: [plugin.esbuild()],
    });
    const tree = parseTree(compile(shipped(spec)), sample).toJSON();
    expect(JSON.parse(await user.execute("use.ts"))).toEqual(modules.flatMap(() => [tree, tree]));
  });
});

it("gives typed syntax trees as .ts and .js, plain and standalone, and through the plugin", async () => {
  const use = (module: string) => `import { Call, parseSyntax } from "${module}";
    const tree = parseSyntax("1 +\\n f(2", { recover: true }).edit([{ start: 0, end: 1, text: "42" }]);
    const node = tree.nodeAt(6);
    const cursor = tree.cursor();
    const names: string[] = [];
    do if (cursor.type === "token" && cursor.field === "value") names.push(cursor.text);
    while (cursor.next());
    // @ts-expect-error
    if (cursor.type === "node" && cursor.name === "number") names.pop();
    // @ts-expect-error
    if (tree.root.kind === "Sum" || tree.expectedAt(0).includes("nmber")) names.pop();
    if (node.kind === "Call")
      console.log(node instanceof Call, node.getLocation()?.start.line, node.getFieldRange("args", 0)?.start, ...names);`;
  const user = new Project({
    "calc.ebnf": shipped("calc.ebnf"),
    "plugin.ts": use("./calc.ebnf"),
  }).linked();
  const uses = Object.keys(BUILDS).map((_, index) => `use${index}.ts`);
  for (const [index, [name, flags]] of Object.entries(BUILDS).entries()) {
    await user.shiftwork(`build calc.ebnf -o ${name} ${flags}`);
    user.write({ [uses[index]]: use(name) });
  }
  await build({
    entryPoints: [user.path("plugin.ts")],
    outfile: user.path("bundled.js"),
    bundle: true,
    format: "esm",
    plugins: [plugin.esbuild()],
  });
  for (const file of [...uses, "bundled.js"])
    expect(await user.execute(file)).toBe("true 2 8 42 2\n");
  expect(await user.typeErrors([...uses, "plugin.ts"], { module: "Preserve" })).toBe("");
});
