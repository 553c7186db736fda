/** The part of a module that every spec has: its names and tables, and FIRST sets on request. */

import { END_TERMINAL, type Tables } from "@shiftwork/runtime";
import { firstSets } from "../analysis/first-sets.ts";
import type { Grammar } from "../grammar/grammar.ts";
import type { ModuleWriter } from "./module-writer.ts";
import { block, listed, literal, propertyKey, unionAfter, valueKey } from "./source-text.ts";

export function writeTables(writer: ModuleWriter, tables: Tables): void {
  const member = (name: string, entries: readonly { readonly name: string }[]): string =>
    unionAfter(`readonly ${name}:`, [...new Set(entries.map((entry) => literal(entry.name)))]);
  const members = [
    member("rule", tables.lexer.rules),
    member("terminal", tables.terminals),
    member("start", tables.starts),
    member("version", tables.versions),
  ];
  writer.type("The names in the grammar.", block("export interface Names {", members, "}"));
  const doc = "The compiled spec, for the runtime's functions. Tokenizers take `tables.lexer`.";
  // As JSON the tables load sooner than as an object literal, and cost the type checker nothing.
  const text = jsonOf(tables).replace(/[\\`]|\$(?=\{)/g, "\\$&");
  writer.constant(
    doc,
    "tables",
    "runtime.Tables<Names>",
    `/* @__PURE__ */ JSON.parse(\`${text}\`)`,
  );
}

/**
 * One property or entry a line, so that a change to the spec makes a diff that can be read. The lines
 * are not indented, since no minifier removes blanks from a string.
 */
function jsonOf(data: unknown): string {
  if (typeof data !== "object" || data === null) return literal(data);
  if (Array.isArray(data)) return `[\n${data.map(literal).join(",\n")}]`;
  const present = Object.entries(data).filter(([, value]) => value !== undefined);
  return `{\n${present.map(([key, value]) => `"${key}":${jsonOf(value)}`).join(",\n")}}`;
}

export function writeFirstSets(writer: ModuleWriter, grammar: Grammar): void {
  const entries = firstSets(grammar).flatMap((terminals, index) => {
    const { name, helper, inlined } = grammar.nonTerminals[index];
    if (helper || inlined) return [];
    const first = new Set(terminals);
    const rules = grammar.rules.filter(
      (rule) => !rule.hidden && first.has(rule.terminal ?? END_TERMINAL),
    );
    return [{ name, rules: rules.map((rule) => literal(rule.name)) }];
  });
  const members = entries.map(
    ({ name }) => `readonly ${propertyKey(name)}: readonly Names["rule"][];`,
  );
  const values = entries.map(({ name, rules }) => listed(`${valueKey(name)}: [`, rules, "],"));
  const doc = "The rules that each non-terminal can begin with, for `Tokenizer.hasNext`.";
  writer.constant(doc, "firstSets", block("{", members, "}"), block("{", values, "}"));
}
