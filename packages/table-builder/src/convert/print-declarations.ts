/** The sections that hold neither rules nor productions. */

import { quoteText } from "../diagnostics/source.ts";
import { type Style, styleOf } from "../grammar/directives.ts";
import type { ConflictCounts } from "../grammar/grammar.ts";
import type { Scope } from "../grammar/scope.ts";
import type { Directive, SpecFile, Word } from "../syntax/spec.ts";
import { align, section, wrap } from "./columns.ts";
import type { Spelling } from "./spelling.ts";

/** A directive that only says how its own file is read is left out, since its effect is printed. */
export function printDirectives(
  files: readonly SpecFile[],
  scope: Scope,
  spelling: Spelling,
  { shiftReduce, reduceReduce }: ConflictCounts,
): string[] {
  function printArgument(word: Word, style: Style): string {
    // Neither a number nor `Node.field` is a name that could need another spelling.
    if (/^\d+$|^\w+\.\w+$/.test(word.text) && !word.quoted) return word.text;
    const symbol = word.quoted ? scope.resolveOrDeclare(word, style) : undefined;
    if (symbol?.kind !== "terminal") return spelling.name(word.text);
    return spelling.literals ? spelling.terminal(symbol) : spelling.name(symbol.name);
  }

  function printDirective({ name, arguments: words }: Directive, style: Style): string {
    const printed = words.map((word, index) =>
      name.text === "forbid" && index === 1 ? quoteText(word.text) : printArgument(word, style),
    );
    const list = printed.map((word, index) => word + (index < words.length - 1 ? "," : ")"));
    return words.length > 0 ? wrap(`${name.text}(`, list, "").join("\n  ") : name.text;
  }

  const directives = files.flatMap((file) => {
    const style = styleOf(file);
    return file.directives
      .filter(({ name }) => !(name.text in style) && name.text !== "expect")
      .map((directive) => printDirective(directive, style));
  });
  return section("directives", [
    ...(spelling.literals ? ["literals"] : []),
    ...new Set(directives),
    ...(scope.directives.last("expect") ? [`expect(${shiftReduce}, ${reduceReduce})`] : []),
  ]);
}

export function printPriorities(scope: Scope, spelling: Spelling): string[] {
  const priorities = scope.priorities.values();
  const heads = align(
    priorities.map(({ name, level, associativity }) => [
      spelling.name(name),
      `= ${level}`,
      associativity,
    ]),
  );
  const width = heads.reduce((widest, { length }) => Math.max(widest, length), 0);
  // The end of input gets its priority under `branches`.
  const terminals = scope.terminals.slice(1);
  const lines = priorities.flatMap((priority, index) => {
    const members = terminals.filter((terminal) => terminal.priority === priority);
    const words = members.map((terminal) => spelling.terminal(terminal));
    return words.length > 0 ? wrap(heads[index].padEnd(width), words) : heads[index];
  });
  return section("priorities", lines);
}

/** The sections that Tatoo puts between the rules and the starts. */
export function printSymbolSections(
  files: readonly SpecFile[],
  scope: Scope,
  spelling: Spelling,
): string[] {
  const name = ({ text }: Word): string => spelling.name(text);
  const branches = files
    .flatMap((file) => file.branches)
    .map((branch) => [
      name(branch.name) + (branch.type ? `: ${branch.type.text}` : ""),
      branch.priority ? `[${name(branch.priority)}]` : "",
    ]);
  const versions = files
    .flatMap((file) => file.versions)
    .map((version) => [name(version.name), version.parent ? `: ${name(version.parent)}` : ""]);
  const types = scope.terminals.flatMap((terminal) =>
    terminal.type ? [[spelling.terminal(terminal), `: ${terminal.type.text}`]] : [],
  );
  const attributes = files
    .flatMap((file) => file.attributes)
    .map(({ symbol, type }) => [symbol.text, `: ${type.text}`]);
  return [
    ...section("branches", align(branches)),
    ...section("error", scope.errorTerminal ? [spelling.name(scope.errorTerminal.name)] : []),
    ...section("versions", align(versions)),
    ...section("types", align(types)),
    ...section("attributes", align(attributes)),
  ];
}
