import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { evaluate } from "@shiftwork/runtime";
import fc from "fast-check";
import { describe, expect, it, onTestFinished } from "vitest";
import { augment, withoutUseless } from "../src/analysis/bnf.ts";
import { checkCycles } from "../src/analysis/check-grammar.ts";
import { compileModule } from "../src/codegen/generate-module.ts";
import { Reporter } from "../src/diagnostics/reporter.ts";
import { buildGrammar } from "../src/grammar/build-grammar.ts";
import { DEFAULT_LIMITS } from "../src/limits.ts";
import { construct } from "../src/lr/construct.ts";
import { countConflicts } from "../src/lr/settle.ts";
import { readSpec } from "../src/readers/read-spec.ts";
import { roundTrip } from "./convert-support.ts";
import { accepts, build, faultsOf, sourcesOf, tablesOf } from "./format-support.ts";
import { runs, textsUpTo, toYacc, toys } from "./lr-support.ts";

const y = (text: string) => ({ "test.y": text });

describe("a Yacc grammar with a cycle", () => {
  const list = y('%%\nlist: %empty | list item;\nitem: "a" | %empty;');

  it("builds with a warning", () => {
    expect(faultsOf(list, "warning")).toContain("2:16 cyclic-grammar");
    const tables = tablesOf(list);
    expect(evaluate(tables, "aa", {})).toEqual([[[], []], []]);
    expect([accepts(tables, ""), accepts(tables, "ab")]).toEqual([true, false]);
  });

  it("can be converted, and gives a module", () => {
    roundTrip(list);
    expect(compileModule(sourcesOf(y("%% s: t | 'a'; t: s;")))).toContain("export");
  });

  it.each([
    ["two rules", "%start s %% b: a; s: a; a: b | 'x';", "`a = b`"],
    ["an empty item", "%start s %% item: 'a' | %empty; s: list; list: %empty | list item;", "item"],
    ["a priority", "%left 'b' %left HIGH %% s: t 'b'; t: t %prec HIGH | 'a';", "`t = t`"],
  ])("is refused where Bison's parser would loop: %s", (_, text, culprit) => {
    const errors = build(y(text)).diagnostics.filter(({ severity }) => severity === "error");
    expect(errors[0].code).toBe("endless-reduction");
    expect(errors[0].message).toContain(culprit);
  });

  it("is not refused for a loop that no parse reaches", () => {
    expect(accepts(tablesOf(y("%start s %% b: a; s: 'x' | a; a: b | 'x';")), "x")).toBe(true);
    const hidden = y("%start s %% b: a; s: 'x' | a 'y'; a: b | c; d: 'z'; c: 'z'; s: d 'y';");
    expect(accepts(tablesOf(hidden), "zy")).toBe(true);
  });
});

/** Runs the table in Bison's report, defaults included. A parse gives its number of reductions. */
function bisonParser(text: string, folder: string) {
  writeFileSync(join(folder, "g.y"), text);
  const env = { ...process.env, LC_ALL: "C", M4: "true" };
  spawnSync("bison", ["-Wnone", "--report=state", "g.y"], { cwd: folder, env });
  const report = readFileSync(join(folder, "g.output"), "utf8");
  const rules: { head: string; length: number }[] = [];
  const listing = /^Grammar$(.*?)^Terminals,/ms.exec(report)?.[1] ?? "";
  for (const [, rule, head, body] of listing.matchAll(/^ +(\d+) +(?:(\S+):|\|) (.*)$/gm)) {
    const length = /^(%empty|ε)$/.test(body) ? 0 : body.split(" ").length;
    rules[+rule] = { head: head ?? rules[+rule - 1].head, length };
  }
  const ACTION = /^ +(\S+) +(shift|go to|reduce|accept|error)\D*?(\d*)(?: \(.*)?$/gm;
  const rows = report
    .split(/^State \d+$/m)
    .slice(1)
    .map((row) => new Map([...row.matchAll(ACTION)].map(([, on, ...action]) => [on, action])));
  return (input: string) => {
    const tokens = [...[...input].map((letter) => `'${letter}'`), "$end"];
    const stack = [0];
    const row = () => rows[stack[stack.length - 1]];
    for (let reductions = 0; reductions < 1000; ) {
      const [kind = "error", number] = row().get(tokens[0]) ?? row().get("$default") ?? [];
      if (kind === "error") return "refused";
      if (kind === "accept") return reductions;
      if (kind === "shift") {
        stack.push(+number);
        tokens.shift();
        continue;
      }
      stack.length -= rules[+number].length;
      stack.push(Number(row().get(rules[+number].head)?.[1]));
      reductions++;
    }
    return "loops";
  };
}

function read(text: string) {
  const reporter = new Reporter(DEFAULT_LIMITS);
  const grammar = buildGrammar(readSpec(sourcesOf(y(text)), reporter), reporter);
  return { reporter, grammar, useful: withoutUseless(augment(grammar)) };
}

function hasCycle(text: string) {
  const { grammar, useful, reporter } = read(text);
  checkCycles(grammar, useful, reporter);
  return reporter.diagnostics.some(({ code }) => code === "cyclic-grammar");
}

function conflictsOf(text: string) {
  const { grammar, useful } = read(text);
  return countConflicts(construct(grammar, useful, "lalr", 1000)?.conflicts ?? []);
}

const hasBison = spawnSync("bison", ["--version"]).status === 0;

describe.skipIf(!hasBison)(hasBison ? "against Bison" : "skipped: bison is not on PATH", () => {
  it("a grammar with a cycle parses as Bison's table does, or that table loops", () => {
    const folder = mkdtempSync(join(tmpdir(), "shiftwork-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const outcomes = { built: 0, loops: 0, doubted: 0 };
    const property = fc.property(
      toys({ priorities: true }).map(toYacc).filter(hasCycle),
      (text) => {
        // Conflicts that are expected need no explanation, which would take most of the time.
        const { shiftReduce, reduceReduce } = conflictsOf(text);
        const { tables } = build(y(`%expect ${shiftReduce} %expect-rr ${reduceReduce} ${text}`));
        const bison = bisonParser(text, folder);
        if (!tables) {
          outcomes[textsUpTo(6).some((input) => bison(input) === "loops") ? "loops" : "doubted"]++;
          return;
        }
        outcomes.built++;
        for (const input of textsUpTo(4)) {
          let reductions = 0;
          const listener = {
            reduce: () => {
              if (++reductions > 10_000) throw new Error("the parser loops");
            },
          };
          const ours = accepts(tables, input, { listener }) ? reductions : "refused";
          // Bison has more default reductions, which can loop on an input that is wrong.
          const theirs = bison(input);
          expect(ours, `${text}\n${input}`).toBe(theirs === "loops" ? "refused" : theirs);
          if (ours === "refused")
            expect(accepts(tables, input, { listener, recover: true })).toBe(false);
        }
      },
    );
    fc.assert(property, runs(40));
    // The proof lets any terminal follow any stack, so it can refuse a loop that no input enters.
    expect(outcomes.loops).toBeGreaterThan(0);
    expect(outcomes.doubted).toBeLessThan(outcomes.built / 3);
  });
});
