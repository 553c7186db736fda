/**
 * Runs the examples of the README and the manual against the built package, each page in a folder
 * of its own and from top to bottom. A fenced block is one of:
 *
 * - any language with `file=NAME`: written to the folder.
 * - `ts` without `file=`: run as a module. A `text output` block right after it is what it prints.
 * - `console`: lines of shell that begin with `$ `, each followed by all that it prints.
 * - `ebnf`: a whole spec, which must build, or give the diagnostic that `error=CODE` or
 *   `warning=CODE` names. With `with=NAME` it is a further file of the spec in the file NAME.
 *   A file of another language is a spec too if it names a diagnostic.
 * - `diff` with `of=NAME`: changes to that file, with a line `@@` between two of them.
 * - `sh` and `text`: not run.
 *
 * Every `ts` block is type-checked, and every relative link must lead to a file and its heading.
 */

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { compile, type Diagnostic, SpecError } from "shiftwork";
import { describe, expect, it } from "vitest";
import { Project, root } from "./support/project.ts";

interface Block {
  readonly language: string;
  readonly flags: Record<string, string | undefined>;
  readonly text: string;
  readonly line: number;
}

const FENCE = /^( *)(`{3,}|~{3,})(.*)\n([\s\S]*?)^ *\2 *$/gm;

function blocksOf(page: string): Block[] {
  return Array.from(page.matchAll(FENCE), ({ 1: indent, 3: info, 4: text, index }) => {
    const [language, ...flags] = info.trim().split(/\s+/);
    return {
      language,
      flags: Object.fromEntries(flags.map((flag) => [...flag.split("="), ""])),
      text: text.replace(new RegExp(`^${indent}`, "gm"), ""),
      line: page.slice(0, index).split("\n").length,
    };
  });
}

const isOutput = (block?: Block) => block?.language === "text" && "output" in block.flags;
const isProgram = (block?: Block) => block?.language === "ts" && !block.flags.file;
const fileOf = (block: Block) => block.flags.file ?? `line-${block.line}.${block.language}`;

function checkSpec(block: Block, project: Project) {
  const earlier = block.flags.with?.split(",") ?? [];
  const files = [...earlier, fileOf(block)].map((name) => ({ name, text: project.read(name) }));
  const code = block.flags.error ?? block.flags.warning;
  const diagnostics: Diagnostic[] = [];
  try {
    compile(files, { onWarning: (warning) => diagnostics.push(warning) });
  } catch (error) {
    if (!(error instanceof SpecError && block.flags.error)) throw error;
    diagnostics.push(...error.diagnostics);
  }
  const wanted = `${block.flags.error ? "error" : "warning"} ${code}`;
  if (code) expect(diagnostics.map((each) => `${each.severity} ${each.code}`)).toContain(wanted);
}

async function checkConsole({ text }: Block, project: Project) {
  expect(text).toMatch(/^\$ /);
  for (const exchange of text.split(/^\$ /m).slice(1)) {
    const [command, ...lines] = exchange.split("\n");
    const { stdout } = await project.shell(
      `{ ${command.replaceAll("npx shiftwork", "shiftwork")}\n} 2>&1`,
    );
    expect(stdout.trimEnd(), command).toBe(lines.join("\n").trimEnd());
  }
}

function applyDiff({ text, flags: { of: file = "" } }: Block, project: Project) {
  for (const hunk of text.split(/^@@\n/m)) {
    const without = (lines: RegExp) => hunk.replace(lines, "").replace(/^./gm, "");
    const [before, after] = [without(/^\+.*\n/gm), without(/^-.*\n/gm)];
    const parts = project.read(file).split(before);
    expect(parts.length - 1, `places in ${file} that read:\n${before}`).toBe(1);
    project.write({ [file]: parts.join(after) });
  }
}

async function checkBlock(blocks: Block[], index: number, project: Project) {
  const block = blocks[index];
  const { language, flags, text } = block;
  project.write({ [fileOf(block)]: text });
  if (language === "ebnf" || flags.error || flags.warning) checkSpec(block, project);
  else if (language === "diff") applyDiff(block, project);
  else if (language === "console") await checkConsole(block, project);
  else if (isProgram(block)) {
    const printed = await project.execute(fileOf(block));
    if (isOutput(blocks[index + 1])) expect(printed).toBe(blocks[index + 1].text);
  } else if (isOutput(block)) expect(isProgram(blocks[index - 1]), "follows a program").toBe(true);
  else if (!flags.file) expect(["sh", "text"], "a block that is not run").toContain(language);
}

function leadsSomewhere(link: string, from: string) {
  const [path, anchor] = link.split("#");
  const file = path ? join(root, dirname(from), path) : join(root, from);
  if (!anchor || !existsSync(file)) return existsSync(file);
  const headings =
    readFileSync(file, "utf8")
      .toLowerCase()
      .match(/(?<=^#+ ).*/gm) ?? [];
  return headings.some((text) => text.replace(/[^\w -]/g, "").replaceAll(" ", "-") === anchor);
}

const pages = [
  ...readdirSync(root),
  ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`),
];

for (const name of pages.filter((page) => page.endsWith(".md"))) {
  const page = readFileSync(join(root, name), "utf8");
  const blocks = blocksOf(page);

  describe(name, () => {
    const project = new Project().linked("esbuild", "codemirror");
    // A page's blocks build on each other, so they are one test that reports every failure.
    it("has examples that work and type-check", { timeout: 300_000 }, async () => {
      const faults: string[] = [];
      for (const [index, { line }] of blocks.entries()) {
        await checkBlock(blocks, index, project).catch((error) => {
          const difference = "actual" in error ? `\nbut got:\n${error.actual}` : "";
          faults.push(`${name}:${line}: ${error.message}${difference}`);
        });
      }
      const modules = blocks.filter(({ language }) => language === "ts").map(fileOf);
      const options = { types: ["node"], skipLibCheck: true };
      if (modules.length > 0) faults.push(await project.typeErrors(modules, options));
      expect(faults.join("\n\n").trim()).toBe("");
    });

    it("links to files and headings that exist", () => {
      const prose = page.replace(FENCE, "").replace(/`[^`\n]*`/g, "");
      const links = Array.from(prose.matchAll(/\]\(([^):]+)\)/g), ([, link]) => link);
      expect(links.filter((link) => !leadsSomewhere(link, name))).toEqual([]);
    });
  });
}
