import { execFile } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const cli = join(root, "dist/cli.js");

export const shipped = (path: string) => fs.readFileSync(join(root, "specs", path), "utf8");

type Files = Record<string, string | Uint8Array>;

const folders: string[] = [];

afterAll(() => {
  for (const folder of folders.splice(0)) fs.rmSync(folder, { recursive: true, force: true });
});

/** A user's folder outside the checkout. Its name has a space and an accent, as theirs may. */
export class Project {
  readonly folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "shiftwork été ")));

  constructor(files: Files = {}) {
    folders.push(this.folder);
    this.write({ "package.json": '{ "type": "module" }', ...files });
  }

  /** Makes the built package importable, without the wait of an install, and any `others`. */
  linked(...others: string[]): this {
    fs.mkdirSync(this.path("node_modules"));
    fs.symlinkSync(root, this.path("node_modules/shiftwork"), "junction");
    for (const name of others.map((other) => join("node_modules", other))) {
      fs.symlinkSync(fs.realpathSync(join(root, name)), this.path(name), "junction");
    }
    return this;
  }

  path(file: string) {
    return join(this.folder, file);
  }

  read(file: string) {
    return fs.readFileSync(this.path(file), "utf8");
  }

  has(file: string) {
    return fs.existsSync(this.path(file));
  }

  write(files: Files) {
    for (const [file, content] of Object.entries(files)) {
      fs.mkdirSync(dirname(this.path(file)), { recursive: true });
      fs.writeFileSync(this.path(file), content);
    }
  }

  run(command: string, operands: readonly string[], stdin: string | Uint8Array = "") {
    // What a package manager tells its scripts must not reach another package manager.
    const inherited = Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(lifecycle|package|command|execpath|config_user_agent)|NODE_PATH)/.test(name),
    );
    const options = { cwd: this.folder, env: Object.fromEntries(inherited), maxBuffer: 2 ** 28 };
    return new Promise<{ code: unknown; stdout: string; stderr: string }>((resolve) => {
      const child = execFile(command, operands, options, (error, stdout, stderr) =>
        resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
      );
      child.stdin?.on("error", () => {}).end(stdin);
    });
  }

  /** The standard output of a command that must succeed. */
  async output(command: string, ...operands: string[]) {
    const { code, stdout, stderr } = await this.run(command, operands);
    if (code !== 0)
      throw new Error(`${command} ${operands.join(" ")}: ${code}\n${stdout}${stderr}`);
    return stdout;
  }

  /** Runs the command with the blank-separated `operands`. */
  shiftwork(operands: string, stdin?: string | Uint8Array) {
    return this.run(process.execPath, [cli, ...operands.split(" ").filter(Boolean)], stdin);
  }

  /** Runs a shell script in which `shiftwork` is the built command, and `npx` has our own tools. */
  shell(script: string) {
    const prelude = `cli=$1 bin=$2; shiftwork() { node "$cli" "$@"; }; npx() { "$bin/$1" "\${@:2}"; }`;
    const bin = join(root, "node_modules/.bin");
    return this.run("bash", ["-c", `${prelude}\n${script}`, "bash", cli, bin]);
  }

  /** Runs a JavaScript or TypeScript module that must succeed. */
  execute(file: string) {
    const tsx = join(root, "node_modules/tsx/dist/loader.mjs");
    return this.output(process.execPath, ...(file.endsWith(".ts") ? ["--import", tsx] : []), file);
  }

  /** What `tsc --strict` has to say about the files. */
  async typeErrors(files: readonly string[], options: object = {}) {
    const compilerOptions = {
      strict: true,
      noEmit: true,
      target: "ES2022",
      module: "NodeNext",
      allowImportingTsExtensions: true,
      skipDefaultLibCheck: true,
      types: [],
      typeRoots: [join(root, "node_modules/@types")],
      ...options,
    };
    this.write({ "check.json": JSON.stringify({ compilerOptions, files }) });
    const tsc = join(root, "node_modules/typescript/bin/tsc");
    const { stdout, stderr } = await this.run(process.execPath, [tsc, "-p", "check.json"]);
    return stdout + stderr;
  }
}
