import { spawn } from "node:child_process";
import * as fs from "node:fs";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { cli, Project } from "../support/project.ts";

const specWith = (id: string) => `directives: literals\nproductions: s = 'a' { ${id} };\n`;

describe.skipIf(process.platform === "win32").each([
  ["convert", "out.ebnf"],
  ["build", "out.ts"],
  ["report", "out.html"],
])("the output of %s", (name, out) => {
  const command = `shiftwork ${name} s.ebnf -o`;
  async function after(script: string) {
    const user = new Project({ "s.ebnf": specWith("Fresh") });
    const result = await user.shell(`set -e\n${script}`);
    expect(result).toMatchObject({ code: 0, stderr: "" });
    return Object.assign(user, { stdout: result.stdout });
  }

  it("goes on where an open descriptor stands", async () => {
    const user = await after(`echo old > log; ln -s /dev/stdout ${out}
      ${command} /dev/stdout >> log
      ${command} /dev/stderr 2>> log
      ${command} /dev/fd/3 3>> log
      { echo before; ${command} ${out}; echo after; } > shared
      ${command} /dev/stdout`);
    expect(user.stdout).toContain("Fresh");
    expect(user.read("log")).toBe(`old\n${user.stdout.repeat(3)}`);
    expect(user.read("shared")).toBe(`before\n${user.stdout}after\n`);
  });

  it("keeps its mode under any umask, and its owner", async () => {
    const user = await after(`echo old > ${out}; chmod 664 ${out}
      chown 12:34 ${out} 2>/dev/null || true; ls -n ${out}
      umask 077; ${command} ${out}`);
    const { mode, uid, gid } = fs.statSync(user.path(out));
    expect(user.read(out)).toContain("Fresh");
    expect(mode & 0o777).toBe(0o664);
    expect([uid, gid]).toEqual(user.stdout.split(/ +/).slice(2, 4).map(Number));
  });

  it("is written through links, even dangling ones, and under all of its names", async () => {
    const user = await after(`mkdir -p deep/er; ln -s deep/er via
      ln -s ../next via/${out}; ln -s made/real deep/next
      ${command} via/${out}
      ln -s absent gone; ${command} gone/${out}
      echo old > ${out}; ln ${out} twin; ${command} ${out}`);
    for (const link of [`deep/er/${out}`, "deep/next", "gone"]) {
      expect(fs.lstatSync(user.path(link)).isSymbolicLink(), link).toBe(true);
    }
    for (const file of ["deep/made/real", `absent/${out}`, "twin"]) {
      expect(user.read(file), file).toContain("Fresh");
    }
  });
});

it("a loop of links is refused and left alone", async () => {
  const user = new Project({ "s.ebnf": specWith("A") });
  const { code, stderr } = await user.shell("ln -s a b; ln -s b a; shiftwork convert s.ebnf -o a");
  expect([code, stderr]).toEqual([2, expect.stringContaining("too many symbolic links")]);
  expect(fs.readlinkSync(user.path("a"))).toBe("b");
});

describe("build --watch", () => {
  /** Starts in the folder `cwd`, and gives a way to wait for a class or a message. */
  async function watching(user: Project, spec: string, cwd = ".") {
    const operands = [cli, "build", spec, "-o", user.path("out.ts"), "--watch"];
    const child = spawn(process.execPath, operands, { cwd: user.path(cwd) });
    onTestFinished(() => void child.kill());
    let log = "";
    child.stderr.on("data", (data) => {
      log += data;
    });
    const shows = (text: string) =>
      vi.waitFor(() => expect(log + user.read("out.ts")).toContain(text), 60_000);
    await shows("class First");
    return shows;
  }

  it.each([
    ["the spec's folder", "a/b", ".", "a/b/s.ebnf"],
    ["a folder above it", "a", ".", "a/b/s.ebnf"],
    ["the working folder", "a", "a/b", "s.ebnf"],
  ])("resumes after %s is removed and made again", async (_, folder, cwd, spec) => {
    const user = new Project({ "a/b/s.ebnf": specWith("First") });
    const shows = await watching(user, spec, cwd);
    fs.rmSync(user.path(folder), { recursive: true });
    await shows("no such file");
    for (const id of ["Second", "Third"]) {
      user.write({ "a/b/s.ebnf": specWith(id) });
      await shows(`class ${id}`);
    }
  });

  it("follows a link that is given another target", async () => {
    const user = new Project({ "a/s.ebnf": specWith("First"), "b/s.ebnf": specWith("Second") });
    fs.symlinkSync("a", user.path("now"));
    const shows = await watching(user, "now/s.ebnf");
    await user.output("ln", "-sfn", "b", "now");
    await shows("class Second");
    user.write({ "b/s.ebnf": specWith("Third") });
    await shows("class Third");
  });
});
