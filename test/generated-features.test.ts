import { compileModule } from "shiftwork/table-builder";
import { expect, it } from "vitest";

it.each([
  ["", 'tokens: a = /a/ b = /\\d+(\\.\\d+)?|"[^"]*"/', []],
  ["", "tokens: a = /a/ b = /a*b/", ["backingUp"]],
  ["", "tokens: a = /a(?=b)/ b = /b/", ["backingUp", "trailingContext"]],
  ["", "tokens: a = /a/ b = nested('(', ')')", ["nesting"]],
  ["", "versions: old new: old tokens: a = /a/ b = /b/", ["versions"]],
  ["", "tokens: a = /a/ b = delimited('(', ')')", ["delimited"]],
  ["bytes", "tokens: a = /a/ b = /b/", ["bytes"]],
  ["", "tokens: a = /a/ b = implied(end)", ["choices"]],
  ["indentation(newline, indent, dedent)", "tokens: a = /a/ b = /b/", ["indentation"]],
])("a module's `evaluate` names only the features of %j %j", (directives, tokens, features) => {
  const spec = `directives: literals ${directives} ${tokens} productions: s = (a | b)*;`;
  const [, list] = /evaluateWith\(\[(.*?)\]/.exec(compileModule(spec, { language: "js" }));
  expect(list.match(/(?<=generated\.)\w+/g) ?? []).toEqual(features);
});
