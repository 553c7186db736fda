/** `%glr-parser` and `%dprec`, against the parser that Bison writes. */

import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { evaluate, ParseError } from "@shiftwork/runtime";
import { describe, expect, it, onTestFinished } from "vitest";
import { tablesOf } from "./format-support.ts";
import { textsUpTo } from "./lr-support.ts";

/** Each rule is its head, its symbols of one letter, and its options. The first head is the start. */
type Rules = [head: string, body: string, options?: string][];

const GRAMMARS: [string, Rules, string?][] = [
  [
    "a later rule has the higher precedence",
    [
      ["S", "Ec", "%dprec 1"],
      ["S", "Dc", "%dprec 2"],
      ["E", "a"],
      ["E", "Eb"],
      ["D", "ab"],
      ["D", "b"],
    ],
  ],
  [
    "operators are ranked by `%dprec`",
    [
      ["S", "SaS", "%dprec 2"],
      ["S", "SbS", "%dprec 1"],
      ["S", "c"],
    ],
  ],
  [
    "a dangling `else` goes to the outer `if`",
    [
      ["S", "aS", "%dprec 1"],
      ["S", "aSbS", "%dprec 2"],
      ["S", "c"],
    ],
  ],
  [
    "empty rules compete",
    [
      ["S", "bNS", "%dprec 1"],
      ["S", "bSN", "%dprec 3"],
      ["S", "c"],
      ["N", ""],
      ["N", "a"],
    ],
  ],
  [
    "priorities settle a conflict first",
    [
      ["S", "SaS"],
      ["S", "Xb"],
      ["S", "Ybb"],
      ["S", "c"],
      ["X", "b"],
      ["Y", "b"],
    ],
    "%right 'a'",
  ],
];

const symbolsOf = (body: string) =>
  body.replace(/./g, (s) => (/[a-z]/.test(s) ? ` '${s}'` : ` ${s}`));

function yaccOf(rules: Rules, declarations: string) {
  const lines = rules.map(([head, body, options = ""]) => {
    const values = [...body].map((_, at) => `, $${at + 1}`).join("");
    const format = `${head}(${"%s".repeat(body.length)})`;
    return `${head}:${symbolsOf(body) || " %empty"} ${options} { asprintf(&$$, "${format}"${values}); };`;
  });
  return `%{
    #define _GNU_SOURCE
    #include <stdio.h>
    #include <string.h>
    static const char *input, *outcome;
    int yylex(void);
    void yyerror(const char *message) { outcome = strstr(message, "ambig") ? "ambiguous" : "error"; }
    %}
    %glr-parser
    %define api.value.type {char *}
    ${declarations}
    %%
    all: S { outcome = $1; };
    ${lines.join("\n")}
    %%
    int yylex(void) { yylval = strndup(input, 1); return *input ? *input++ : 0; }
    int main(int count, char **texts) {
      for (int at = 1; at < count; at++) { input = texts[at]; yyparse(); puts(outcome); }
    }`;
}

const isThere = (tool: string) => spawnSync(tool, ["--version"]).status === 0;

describe.skipIf(!isThere("bison") || !isThere("gcc"))(
  "a GLR grammar (skipped without bison and gcc)",
  () => {
    it.each(GRAMMARS)("has Bison's trees where %s", (_, rules, declarations = "") => {
      const cwd = mkdtempSync(join(tmpdir(), "shiftwork-"));
      onTestFinished(() => rmSync(cwd, { recursive: true }));
      const text = yaccOf(rules, declarations);
      writeFileSync(join(cwd, "g.y"), text);
      expect(spawnSync("sh", ["-c", "bison -Wnone g.y && gcc -w g.tab.c"], { cwd }).status).toBe(0);
      const inputs = textsUpTo(6);
      const theirs = spawnSync("./a.out", inputs, {
        cwd,
        encoding: "utf8",
        timeout: 20_000,
      }).stdout.split("\n");

      const tables = tablesOf({ "g.y": text });
      const ours = (input: string) => {
        const stack: string[] = [];
        const listener = {
          shift: (_, token) => stack.push(token),
          reduce(name) {
            const index = tables.alternatives.findIndex((each) => each.name === name);
            const [head, length] = tables.productions[index];
            const parts = stack.splice(stack.length - length).join("");
            stack.push(`${tables.nonTerminals[head].name}(${parts})`);
          },
        };
        try {
          evaluate(tables, input, {}, { listener });
          return stack[0].slice("all(".length, -1);
        } catch (error) {
          if (error instanceof ParseError) return "error";
          throw error;
        }
      };
      for (const [index, input] of inputs.entries()) {
        // Bison gives up at an ambiguity that `%dprec` leaves open, even if an error follows.
        if (theirs[index] !== "ambiguous") expect(ours(input), input).toBe(theirs[index]);
      }
      expect(theirs.filter((tree) => tree.startsWith("S(")).length).toBeGreaterThan(3);
    });
  },
);
