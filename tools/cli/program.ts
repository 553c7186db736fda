/** The commands and their flags. A command's code is loaded only when it runs. */

import { Command, Option } from "commander";
import { shown } from "../files/controls.ts";
import { addSpecFlags, count, INPUT_LIMITS } from "./options.ts";
import { packageFile } from "./package-file.ts";

const EPILOGUE = `
A spec is an .ebnf file, Tatoo XML (.xlex, .xpars, .xtls), Yacc (.y) or Grammatica
(.grammar). A file named - is standard input, or with -o standard output.

Exit codes: 0 success, 1 a faulty spec or input, 2 bad usage or an I/O error.`;

export function program(): Command {
  const root = new Command("shiftwork")
    .description("Builds lexers and LR parsers from a spec, and runs them.")
    .enablePositionalOptions()
    .configureOutput({ outputError: (text, write) => write(text.replace(/[^\n]+/g, shown)) })
    .showHelpAfterError("(add --help for usage)")
    .addHelpText("after", examples("init", "parse calc.ebnf calc.txt", "help build") + EPILOGUE)
    .exitOverride();
  const specCommand = (name: string, description: string, ...uses: string[]): Command =>
    root
      .command(name)
      .description(description)
      .argument("<spec>", "the spec file")
      .addHelpText("after", examples(...uses.map((use) => `${name} ${use}`)));

  for (const define of [build, check, tokens, parse, print, report, convert]) define(specCommand);
  root
    .command("init")
    .description("write a starter spec, a sample and a script; never overwrites")
    .argument("[folder]", "where to write them", ".")
    .addHelpText("after", examples("init", "init my-language"))
    .action(async (folder) => (await import("./commands/init.ts")).init(folder));
  lsp(root);
  addVersion(root);
  return root;
}

/**
 * Refuses `--version` with a command, where its exit code 0 would look like that command's success.
 */
function addVersion(root: Command): void {
  const refuse = (command: Command): void =>
    command.error(
      "error: `--version` takes no command; `parse --grammar-version` picks a version of the grammar",
    );
  root.on("option:version", () => {
    const command = root.commands.find((each) => process.argv.includes(each.name(), 2));
    if (command) refuse(command);
  });
  root.version(JSON.parse(packageFile("package.json")).version);
  for (const command of root.commands) {
    command.addOption(new Option("-V, --version [name]").hideHelp());
    command.on("option:version", () => refuse(command));
  }
}

type SpecCommand = (name: string, description: string, ...uses: string[]) => Command;

function examples(...uses: string[]): string {
  return `\nExamples:\n${uses.map((use) => `  shiftwork ${use}\n`).join("")}`;
}

function build(command: SpecCommand): void {
  addSpecFlags(
    command(
      "build",
      "write the spec's typed module: tables, parser and node classes",
      "calc.ebnf -o src/calc.ts --watch",
      "calc.ebnf -o lib/calc.js --standalone",
      "calc.ebnf -o src/calc.ts --check",
    )
      .requiredOption("-o, --output <file>", "a .ts file, or a .js file that gets a .d.ts too")
      .addOption(new Option("--watch", "build again whenever the spec changes").conflicts("check"))
      .option("--check", "write nothing; exit with 1 if the output is stale")
      .option("--standalone", "embed the runtime, so that the module imports nothing")
      .option("--first-sets", "also export the rules that each non-terminal can begin with"),
  ).action(async (spec, flags) => (await import("./commands/build.ts")).build(spec, flags));
}

function check(command: SpecCommand): void {
  addSpecFlags(
    command(
      "check",
      "report the spec's errors, conflicts and warnings",
      "calc.ebnf",
      "grammar.y --with tokens.ebnf --algorithm lr1 --json",
      "json.ebnf --ll 2",
    )
      .option("--json", "print the counts and diagnostics as JSON")
      .option("--ll <k>", "also name the choices that k tokens of lookahead cannot make", count),
  ).action(async (spec, flags) => (await import("./commands/check.ts")).check(spec, flags));
}

function tokens(command: SpecCommand): void {
  addSpecFlags(
    command(
      "tokens",
      "print each match of the lexer's rules, blanks included",
      "calc.ebnf calc.txt",
    ).argument("<input>", "the file to read"),
    { maxTokenLength: INPUT_LIMITS.maxTokenLength },
  ).action(async (spec, input, flags) =>
    (await import("./commands/tokens.ts")).tokens(spec, input, flags),
  );
}

function parse(command: SpecCommand): void {
  const formats = ["tree", "xml", "json", "ts", "trace", "none"];
  addSpecFlags(
    command(
      "parse",
      "parse inputs, and print their trees",
      "calc.ebnf calc.txt",
      "json.ebnf - --format xml < data.json",
      "python.ebnf src/*.py --format none --recover",
    )
      .argument("<input...>", "the files to parse")
      .addOption(new Option("--format <name>", "what to print").choices(formats).default("tree"))
      .option("--start <name>", "the non-terminal to parse (default: the spec's first start)")
      .option("--grammar-version <name>", "the grammar version (default: the spec's first)")
      .option("--recover", "report every error, and print the repaired result")
      .addOption(
        new Option(
          "--ambiguities",
          "print each place that glr reads in two ways, with both trees",
        ).conflicts(["recover", "format"]),
      ),
    INPUT_LIMITS,
  ).action(async (spec, inputs, flags) =>
    (await import("./commands/parse.ts")).parse(spec, inputs, flags),
  );
}

function print(command: SpecCommand): void {
  addSpecFlags(
    command(
      "print",
      "turn a tree's XML back into source text",
      "calc.ebnf tree.xml",
      "python.ebnf - -o main.py < tree.xml",
    )
      .argument("<tree>", "the XML, as `parse --format xml` writes it")
      .option("-o, --output <file>", "the file to write", "-")
      .option("--start <name>", "the non-terminal to write (default: the first that fits)")
      .option("--grammar-version <name>", "the grammar version (default: the first that fits)"),
    { maxLength: "characters of XML" },
  ).action(async (spec, tree, flags) =>
    (await import("./commands/print.ts")).printTree(spec, tree, flags),
  );
}

function report(command: SpecCommand): void {
  addSpecFlags(
    command(
      "report",
      "write the grammar's page: diagrams, conflicts, states and a playground",
      "calc.ebnf -o calc.html --input calc.txt",
    )
      .requiredOption("-o, --output <file>", "the HTML file to write")
      .option("--input <file>", "a sample that the playground opens with")
      .option("--title <text>", "the page's title (default: the spec's name)"),
  ).action(async (spec, flags) => (await import("./commands/report.ts")).report(spec, flags));
}

function convert(command: SpecCommand): void {
  addSpecFlags(
    command(
      "convert",
      "rewrite a spec of any format as one .ebnf file",
      "grammar.y -o grammar.ebnf",
      "calc.xlex --with calc.xpars --with calc.xtls -o calc.ebnf",
    ).requiredOption("-o, --output <file>", "the .ebnf file to write"),
  ).action(async (spec, flags) => (await import("./commands/convert.ts")).convert(spec, flags));
}

function lsp(root: Command): void {
  addSpecFlags(
    root
      .command("lsp")
      .description("run a language server: for a spec's language, or else for .ebnf files")
      .argument("[spec]", "the spec file")
      .addHelpText(
        "after",
        examples("lsp calc.ebnf", "lsp", "lsp --with base.ebnf --with more.ebnf"),
      )
      .option("--start <name>", "the non-terminal to parse (default: the spec's first start)")
      .option("--grammar-version <name>", "the grammar version (default: the spec's first)")
      // Editors pass the first two. With the last, the server for specs starts its own builder.
      .addOption(new Option("--stdio").hideHelp())
      .addOption(new Option("--clientProcessId <id>").hideHelp())
      .addOption(new Option("--builder").hideHelp()),
    INPUT_LIMITS,
  ).action(async (spec, flags) => (await import("./commands/lsp.ts")).lsp(spec, flags));
}
