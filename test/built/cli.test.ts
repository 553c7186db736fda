import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { compile, nodeFactory, parseTree, TupleCompiler } from "shiftwork";
import { fromXML } from "shiftwork/xml";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { cli, Project, root, shipped } from "../support/project.ts";

const calc = shipped("calc.ebnf");
const json = shipped("json.ebnf");
const AMBIGUOUS = "directives: literals\nproductions:\n  e = e '+' e | 'x' ;\n";
const WORDS = "tokens:\n  word = /\\w+/\nblanks:\n  space = /\\s+/\n";

const project = (files = {}) =>
  new Project({ "calc.ebnf": calc, "json.ebnf": json, "bad.ebnf": AMBIGUOUS, ...files });

describe("usage", () => {
  it("gives its version, and help with examples", async () => {
    const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
    const user = project();
    expect(await user.shiftwork("--version")).toEqual({
      code: 0,
      stdout: `${version}\n`,
      stderr: "",
    });
    for (const command of ["build", "check", "tokens", "parse", "report", "convert", "init"]) {
      const { code, stdout } = await user.shiftwork(`${command} --help`);
      expect(code).toBe(0);
      expect(stdout).toContain(`Examples:\n  shiftwork ${command}`);
    }
  });

  it.each([
    ["", "Usage: shiftwork"],
    ["chek calc.ebnf", "Did you mean check?"],
    ["build calc.ebnf", "--output"],
    ["build calc.ebnf -o calc.txt", "ends in .ts"],
    ["build calc.ebnf -o calc.ts --watch --check", "cannot be used with"],
    ["build absent.ebnf -o calc.ts --watch", "no such file"],
    ["check calc.ebnf --algorithm ll", "slr, lalr, lr1"],
    ["check calc.ebnf --ll 0", "whole number"],
    ["check calc.ebnf --encoding klingon", "windows-1252"],
    ["check absent.ebnf", "cannot read `absent.ebnf`: no such file or directory"],
    ["check .", "it is a folder"],
    ["parse calc.ebnf .", "it is a folder"],
    ["tokens calc.ebnf absent.txt", "no such file"],
    ["parse - -", "only once"],
    ["parse calc.ebnf - --start exp", "`exp`"],
    ["parse calc.ebnf - --grammar-version two", "`two`"],
    ["parse calc.ebnf json.ebnf --version v2", "--grammar-version"],
    ["parse calc.ebnf json.ebnf --version=v2", "--grammar-version"],
    ["--version v2 parse calc.ebnf json.ebnf", "--grammar-version"],
    ["check bad.ebnf -V", "takes no command"],
    ["build bad.ebnf -o calc.ts --version", "takes no command"],
    ["convert calc.ebnf -o .", "it is a folder"],
    ["convert calc.ebnf -o calc.ebnf/inside", "not a directory"],
    ["convert calc.ebnf -o ./calc.ebnf", "one of the inputs"],
    ["report calc.ebnf --input json.ebnf -o json.ebnf", "one of the inputs"],
  ])("exits with 2 and no stack trace for `%s`", async (operands, message) => {
    const { code, stdout, stderr } = await project().shiftwork(operands);
    expect({ code, stdout }).toEqual({ code: 2, stdout: "" });
    expect(stderr).toContain(message);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});

describe("check", () => {
  it("prints JSON for a faulty spec too", async () => {
    const { code, stdout, stderr } = await project().shiftwork("check bad.ebnf --json");
    expect({ code, stderr }).toEqual({ code: 1, stderr: "" });
    expect(JSON.parse(stdout)).toEqual({
      ok: false,
      states: 6,
      productions: 2,
      conflicts: { shiftReduce: 1, reduceReduce: 0 },
      diagnostics: [
        {
          severity: "error",
          code: expect.stringContaining("conflict"),
          message: expect.any(String),
          file: "bad.ebnf",
          line: 3,
          column: expect.any(Number),
        },
      ],
    });
  });

  it("reads standard input and further files", async () => {
    const user = project({ "more.ebnf": "productions:\n  text = 'word'+ ;\n" });
    const { code, stdout } = await user.shiftwork("check - --with more.ebnf", WORDS);
    expect(code).toBe(0);
    expect(stdout).toMatch(/^<stdin>: ok, \d+ states/);
  });

  it("checks for LL(k) on request", async () => {
    const { code, stderr } = await project().shiftwork("check calc.ebnf --ll 1");
    expect(code).toBe(1);
    expect(stderr).toContain("[left-recursion]");
  });

  it("names the flag that lifts a limit", async () => {
    const user = project();
    expect((await user.shiftwork("check calc.ebnf --max-lr-states 5")).stderr).toContain(
      "`--max-lr-states`",
    );
    const deep = await user.shiftwork("parse json.ebnf - --max-depth 5", "[".repeat(99));
    expect(deep).toMatchObject({ code: 1, stderr: expect.stringContaining("`--max-depth`") });
  });
});

describe("tokens", () => {
  it("prints every match up to a fault", async () => {
    const { code, stdout, stderr } = await project().shiftwork("tokens calc.ebnf -", "a +\n1§");
    expect(stdout).toBe('name "a"\nspace " "\n+ "+"\nspace "\\n"\nnumber "1"\n');
    expect(code).toBe(1);
    expect(stderr).toMatch(/^<stdin>:2:2: error: /);
  });
});

describe("parse", () => {
  const text = "f(1, -3) * 2";
  const tables = compile(calc);
  const tree = parseTree(tables, text);
  const printed = async (format: string) =>
    (await project().shiftwork(`parse calc.ebnf - --format ${format}`, text)).stdout;

  it("prints what the library gives", async () => {
    expect(await printed("json")).toBe(`${JSON.stringify(tree, null, 2)}\n`);
    expect(fromXML(await printed("xml"), nodeFactory(tables)).equals(tree)).toBe(true);
    expect(await printed("ts")).toBe(new TupleCompiler().compile(tree, { input: text }));
    expect(await printed("none")).toBe("");
  });

  it("goes on after a faulty input, and exits with the gravest code", async () => {
    const user = project({ a: "1 +", b: "2" });
    const faulty = await user.shiftwork("parse calc.ebnf a b");
    expect(faulty).toMatchObject({ code: 1, stdout: '==> b <==\nNum value="2"\n' });
    expect(faulty.stderr).toMatch(/^a:1:4: error: /);
    expect((await user.shiftwork("parse calc.ebnf absent a b")).code).toBe(2);
  });

  it("reports every error with --recover, and still prints a tree", async () => {
    const { code, stdout, stderr } = await project().shiftwork(
      "parse json.ebnf - --recover",
      '[{"a" 1}, 2, 3, 4, 5',
    );
    expect(code).toBe(1);
    expect(stderr.match(/: error: /g)).toHaveLength(2);
    expect(stdout).toContain("(inserted `]`)");
  });

  it("says so if a spec has no productions", async () => {
    const { code, stderr } = await project({ "w.ebnf": WORDS }).shiftwork("parse w.ebnf -");
    expect(code).toBe(1);
    expect(stderr).toContain("shiftwork tokens");
  });

  it.each(["tree", "json", "xml", "ts"])(
    "prints a deep tree as %s in linear size",
    async (format) => {
      const depth = 30_000;
      const input = "[".repeat(depth) + "]".repeat(depth);
      const { code, stdout } = await project().shiftwork(
        `parse json.ebnf - --format ${format}`,
        input,
      );
      expect(code).toBe(0);
      expect(stdout.length).toBeGreaterThan(depth);
      expect(stdout.length).toBeLessThan(depth * 600);
    },
  );

  it("traces an input before it has ended", async () => {
    const operands = [cli, "parse", "json.ebnf", "-", "--format", "trace"];
    const child = spawn(process.execPath, operands, { cwd: project().folder });
    onTestFinished(() => void child.kill());
    child.stdin.write("[[");
    expect(String(await once(child.stdout, "data"))).toContain('shift [ "["\n');
    child.stdin.end("]]");
    expect(await once(child, "exit")).toEqual([0, null]);
  });

  it.each(["parse json.ebnf - --format trace", "tokens json.ebnf -"])(
    "ends an endless `%s` quietly when its reader leaves",
    async (command) => {
      const script = `(echo [; yes 1,) 2>/dev/null | shiftwork ${command} | head -n 1; exit \${PIPESTATUS[1]}`;
      const { code, stdout, stderr } = await project().shell(script);
      expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
      expect(stdout).toContain('[ "["\n');
    },
  );

  it.skipIf(!existsSync("/dev/full"))("reports a full disk", async () => {
    const { code, stderr } = await project().shell(
      "echo 1 | shiftwork parse json.ebnf - >/dev/full",
    );
    expect(code).toBe(2);
    expect(stderr).toBe("error: cannot write `<stdout>`: no space left on device\n");
  });
});

describe("build", () => {
  const USE = `const tree = parse("1 + 2");
    if (tree.kind === "Add" && tree.left.kind === "Num") console.log(tree.left.value.length);
    // @ts-expect-error
    tree.nothing;`;

  it.each(["calc.ts", "calc.js"])("writes %s, which runs and has types", async (name) => {
    const user = project({ "use.ts": `import { parse } from "./out/${name}";\n${USE}` }).linked();
    const result = await user.shiftwork(`build calc.ebnf -o out/${name} --first-sets`);
    expect(result).toEqual({ code: 0, stdout: "", stderr: "" });
    expect(user.read(`out/${name}`)).toContain("firstSets");
    expect(await user.execute("use.ts")).toBe("1\n");
    expect(await user.typeErrors(["use.ts"])).toBe("");
  });

  it.each(["calc.ts", "calc.mjs"])("writes a standalone %s, types included", async (name) => {
    const user = project({
      "use.ts": `import { parse, runtime } from "./${name}";\n${USE}
        try { parse("1 +"); } catch (error) {
          if (error instanceof runtime.ParseError) console.log(error.column);
        }
        // @ts-expect-error
        const wrong: string = tree.hashCode();`,
    });
    await user.shiftwork(`build calc.ebnf -o ${name} --standalone`);
    expect(await user.execute("use.ts")).toBe("1\n4\n");
    expect(await user.typeErrors(["use.ts"])).toBe("");
  });

  it("tells with --check whether the output is up to date, and writes nothing", async () => {
    const user = project();
    const check = async () => (await user.shiftwork("build calc.ebnf -o calc.js --check")).code;
    expect([await check(), user.has("calc.js")]).toEqual([1, false]);
    await user.shiftwork("build calc.ebnf -o calc.js");
    user.write({ "calc.js": user.read("calc.js").replaceAll("\n", "\r\n") });
    expect(await check()).toBe(0);
    user.write({ "calc.d.ts": "old" });
    expect([await check(), user.read("calc.d.ts")]).toEqual([1, "old"]);
  });

  it("keeps the old output if the spec is faulty, and an unchanged one untouched", async () => {
    const user = project();
    await user.shiftwork("build calc.ebnf -o calc.ts");
    const state = () => [readdirSync(user.folder), statSync(user.path("calc.ts")).mtimeMs];
    const before = state();
    expect((await user.shiftwork("build bad.ebnf -o calc.ts")).code).toBe(1);
    expect((await user.shiftwork("build calc.ebnf -o calc.ts")).code).toBe(0);
    expect(state()).toEqual(before);
  });

  it("does not overwrite the spec through a link", async () => {
    const user = project();
    symlinkSync("calc.ebnf", user.path("calc.ts"));
    expect((await user.shiftwork("build calc.ebnf -o calc.ts")).code).toBe(2);
    expect(user.read("calc.ebnf")).toBe(calc);
  });

  it("watches through a faulty save and a save by renaming", async () => {
    const user = project();
    const operands = [cli, "build", "calc.ebnf", "-o", "out.ts", "--watch"];
    const child = spawn(process.execPath, operands, { cwd: user.folder });
    onTestFinished(() => void child.kill());
    let log = "";
    child.stderr.on("data", (data) => {
      log += data;
    });
    const eventually = (check: () => void) => vi.waitFor(check, 60_000);
    await eventually(() => expect(user.read("out.ts")).toContain("Multiply"));
    await user.output("mv", "bad.ebnf", "calc.ebnf");
    await eventually(() => expect(log).toContain("did not build"));
    user.write({ "calc.ebnf": json });
    await eventually(() => expect(user.read("out.ts")).toContain("JsonObject"));
  });
});

describe("convert, report and init", () => {
  it("converts to a spec of the same size", async () => {
    const user = project({ "sum.y": "%left '+'\n%%\ne : e '+' e | 'x' ;\n" });
    expect((await user.shiftwork("convert sum.y -o sum.ebnf")).code).toBe(0);
    const counts = async (spec: string) => (await user.shiftwork(`check ${spec} --json`)).stdout;
    expect(await counts("sum.ebnf")).toBe(await counts("sum.y"));
  });

  it("writes a page for a spec with conflicts", async () => {
    const user = project({ sample: "x+x+x+x+x+x" });
    expect((await user.shiftwork("report bad.ebnf -o bad.html --input sample")).code).toBe(1);
    expect(user.read("bad.html")).toMatch(/^<!doctype html>/i);
    expect((await user.shiftwork("report json.ebnf -o - --input sample")).stdout).toContain(
      "x+x+x+x+x+x",
    );
  });

  it("takes a title that looks like the version's flag", async () => {
    const { stdout } = await project().shiftwork("report calc.ebnf -o - --title -V");
    expect(stdout).toContain("<title>-V</title>");
  });

  it("writes a starter that runs, and never overwrites", async () => {
    const user = new Project({ "taken/calc.mjs": "mine" }).linked();
    expect((await user.shiftwork("init fresh")).code).toBe(0);
    expect(await user.execute("fresh/calc.mjs")).toMatch(/^Subtract\(.*\n6\n$/);
    expect((await user.shiftwork("init taken")).code).toBe(2);
    expect([user.read("taken/calc.mjs"), user.has("taken/calc.ebnf")]).toEqual(["mine", false]);
  });
});

// `script` gives the command a terminal.
describe.skipIf(!existsSync("/usr/bin/script") || process.platform !== "linux")(
  "a terminal",
  () => {
    const shown = async (line: string) =>
      (
        await project().shell(
          `export CLI=$cli TERM=xterm NO_COLOR=; script -qc '${line}' /dev/null`,
        )
      ).stdout;

    it("alone gets colour, unless NO_COLOR is set", async () => {
      expect(await shown('node "$CLI" check bad.ebnf')).toContain("\x1b[1;31merror");
      expect(await shown('NO_COLOR=1 node "$CLI" check bad.ebnf')).toMatch(
        /^bad.ebnf:3:\d+: error/,
      );
      expect((await project().shiftwork("check bad.ebnf")).stderr).not.toContain("\x1b");
    });

    it("shows the progress of a long input, and clears it", async () => {
      // More than a pipe holds, so that the pause begins only once the command is reading.
      const slow = "(echo [; yes 1, | head -n 100000; sleep 1; echo 1])";
      const output = await shown(`${slow} | node "$CLI" parse json.ebnf - --format none`);
      expect(output).toContain("<stdin>: 0.3 MB");
      expect(output.endsWith("\r\x1b[K")).toBe(true);
    });
  },
);

it("keeps each match on one line, whatever its rule is called", async () => {
  const user = project({
    "lines.ebnf": "directives: literals productions: s = 'a' '\\n';",
    "in.txt": "a\n",
  });
  expect((await user.shiftwork("tokens lines.ebnf in.txt")).stdout).toBe('a "a"\n"\\n" "\\n"\n');
  expect((await user.shiftwork("parse lines.ebnf in.txt in.txt --format ts")).code).toBe(2);
});
