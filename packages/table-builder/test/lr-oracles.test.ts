import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { afterAll, assert, describe, expect, it } from "vitest";
import { describeCorpus } from "../../../test/support/corpus.ts";
import { augment, type Bnf, withoutUseless } from "../src/analysis/bnf.ts";
import { ALGORITHMS, buildSpec } from "../src/compile.ts";
import { type Diagnostic, Reporter } from "../src/diagnostics/reporter.ts";
import { buildGrammar } from "../src/grammar/build-grammar.ts";
import { DEFAULT_LIMITS } from "../src/limits.ts";
import { type Construction, construct } from "../src/lr/construct.ts";
import { REFUSE, resolve, SHIFT } from "../src/lr/resolve.ts";
import { readSpec } from "../src/readers/read-spec.ts";
import { accepts } from "./format-support.ts";
import { derives, runs, textsUpTo, toEbnf, toYacc, toys } from "./lr-support.ts";

const TEXTS = textsUpTo(4);

/** A random grammar may be passed over for a fault that such grammars have, but for no other. */
const FAULTS_OF_FORM = ["cyclic-grammar", "unproductive-start"];

const errorsBesides = (diagnostics: readonly Diagnostic[], codes: string[]) =>
  diagnostics.filter(({ severity, code }) => severity === "error" && !codes.includes(code));

describe("against Earley's recogniser", () => {
  it.each(ALGORITHMS)("%s accepts just the grammar's language", (algorithm) => {
    const property = fc.property(toys(), (toy) => {
      const { tables, diagnostics } = buildSpec(toEbnf(toy), { algorithm });
      expect(
        errorsBesides(diagnostics, [...FAULTS_OF_FORM, "conflict", "duplicate-alternative"]),
      ).toEqual([]);
      fc.pre(diagnostics.every(({ severity }) => severity !== "error"));
      assert(tables);
      const expected = TEXTS.filter((text) => derives(toy, text));
      expect(TEXTS.filter((text) => accepts(tables, text))).toEqual(expected);
    });
    fc.assert(property, runs(40));
  });

  it("ends, and accepts nothing foreign, however conflicts are settled", () => {
    const property = fc.property(toys({ priorities: true }), (toy) => {
      const { tables, diagnostics } = buildSpec(toEbnf(toy, "expect"));
      expect(errorsBesides(diagnostics, [...FAULTS_OF_FORM, "endless-reduction"])).toEqual([]);
      fc.pre(diagnostics.every(({ severity }) => severity !== "error"));
      assert(tables);
      expect(TEXTS.filter((text) => accepts(tables, text) && !derives(toy, text))).toEqual([]);
    });
    fc.assert(property, runs(60));
  });
});

/** Knuth's item sets, with each item as a production, a dot and one lookahead. */
function canonicalClosure({ productions, productionsOf, terminalCount }: Bnf) {
  const EMPTY = -1;
  const first = productionsOf.map((_, symbol) => new Set(symbol < terminalCount ? [symbol] : []));
  const firstOf = ([symbol, ...rest]: readonly number[]): number[] =>
    symbol === undefined
      ? [EMPTY]
      : [...first[symbol]].flatMap((t) => (t === EMPTY ? firstOf(rest) : t));
  for (let size = 0; size < first.flatMap((set) => [...set]).length; ) {
    size = first.flatMap((set) => [...set]).length;
    for (const { head, symbols } of productionsOf.flat().map((p) => productions[p])) {
      for (const terminal of firstOf(symbols)) first[head].add(terminal);
    }
  }
  return (kernel: number[][]) => {
    const items = new Map(kernel.map((item) => [`${item}`, item]));
    for (const [p, dot, next] of items.values()) {
      const [symbol, ...rest] = productions[p].symbols.slice(dot);
      for (const t of new Set(firstOf([...rest, next]))) {
        for (const q of productionsOf[symbol] ?? []) items.set(`${[q, 0, t]}`, [q, 0, t]);
      }
    }
    return [...items.values()];
  };
}

/** Walks canonical LR(1) and a table side by side, and lists the cells in which they differ. */
function differences({ grammar, automaton, table, conflicts }: Construction) {
  const { productions, productionsOf, terminalCount } = automaton.items;
  const close = canonicalClosure(automaton.items);
  const found: string[] = [];
  let hasConflict = false;
  const pairs = new Map([["", { state: 0, kernel: [[productions.length - 1, 0, 0]] }]]);
  for (const { state, kernel } of pairs.values()) {
    const row = table.rows[0][state];
    const items = close(kernel);
    for (const symbol of productionsOf.keys()) {
      const moved = items.filter(([p, dot]) => productions[p].symbols[dot] === symbol);
      const complete = items.filter(
        ([p, dot, t]) => t === symbol && dot === productions[p].symbols.length,
      );
      const actions = [...(moved.length > 0 ? [SHIFT] : []), ...complete.map(([p]) => p)];
      if (actions.length === 0) continue;
      const { action, unresolved } = resolve(
        grammar,
        symbol,
        actions.sort((a, b) => a - b),
      );
      hasConflict ||= unresolved !== undefined;
      const target = row.shiftTargets[Array.from(row.shiftSymbols).indexOf(symbol)];
      const reduction = row.reductions.find((r) => Array.from(r.lookaheads).includes(symbol));
      const shifts = target !== undefined || (symbol === 0 && row.accepts);
      if ((shifts ? SHIFT : (reduction?.production ?? REFUSE)) !== action) {
        found.push(`${symbol < terminalCount ? "action" : "goto"} of ${state} on ${symbol}`);
      }
      if (target === undefined) continue;
      const next = moved.map(([p, dot, t]) => [p, dot + 1, t]).sort();
      pairs.set(`${target} ${next}`, { state: target, kernel: next });
    }
  }
  return hasConflict === conflicts.length > 0 ? found : [...found, "conflicts"];
}

describe("against canonical LR(1)", () => {
  it.each(["expect", ""])("lr1 takes the same actions where LALR does not (%s)", (directives) => {
    const property = fc.property(toys({ priorities: true, most: 4 }), (toy) => {
      const reporter = new Reporter(DEFAULT_LIMITS);
      const files = readSpec([{ name: "toy.ebnf", text: toEbnf(toy, directives) }], reporter);
      const grammar = buildGrammar(files, reporter);
      const useful = withoutUseless(augment(grammar));
      const [lalr, lr1] = (["lalr", "lr1"] as const).map((a) =>
        construct(grammar, useful, a, 10_000),
      );
      expect(reporter.errorCount).toBe(0);
      assert(lalr && lr1);
      fc.pre(useful.productionsOf.flat().length > 0);
      expect(differences(lr1)).toEqual([]);
      fc.pre(differences(lalr).length > 0);
    });
    fc.assert(property, runs(12));
  });
});

const hasBison = spawnSync("bison", ["--version"]).status === 0;

describe.skipIf(!hasBison)(hasBison ? "against Bison" : "skipped: bison is not on PATH", () => {
  let folder: string;
  afterAll(() => folder && rmSync(folder, { recursive: true }));

  function bisonCounts(text: string, type: string) {
    folder ??= mkdtempSync(join(tmpdir(), "shiftwork-"));
    writeFileSync(join(folder, "g.y"), text);
    writeFileSync(join(folder, "g.output"), "");
    const flags = ["-Wnone", "--report=state", `-Flr.type=${type}`];
    // The report is written before M4 makes a parser, which takes most of the time.
    const env = { ...process.env, LC_ALL: "C", M4: "true" };
    spawnSync("bison", [...flags, "g.y"], { cwd: folder, env });
    const report = readFileSync(join(folder, "g.output"), "utf8");
    const sum = (pattern: RegExp) => [...report.matchAll(pattern)].reduce((n, m) => n + +m[1], 0);
    return {
      states: report.match(/^State \d+$/gm)?.length ?? 0,
      shiftReduce: sum(/(\d+) shift\/reduce/g),
      reduceReduce: sum(/(\d+) reduce\/reduce/g),
    };
  }

  function ourCounts(text: string, algorithm: "lalr" | "lr1") {
    const { parser, diagnostics } = buildSpec([{ name: "g.y", text }], { algorithm });
    // Bison too has no automaton if the start matches nothing.
    if (!parser) expect(diagnostics.map(({ code }) => code)).toContain("unproductive-start");
    const counts = parser?.counts;
    return { states: counts?.states ?? 0, shiftReduce: 0, reduceReduce: 0, ...counts?.conflicts };
  }

  const grammars = toys({ priorities: true, most: 4 }).map(toYacc);

  it("lalr has the same counts", () => {
    const property = fc.property(grammars, (text) => {
      expect(ourCounts(text, "lalr")).toEqual(bisonCounts(text, "lalr"));
    });
    fc.assert(property, runs(30));
  });

  it("lr1 is as small as IELR, and as free of conflicts", () => {
    const property = fc.property(grammars, (text) => {
      // Bison 3.8 misses splits, or stops, if a grammar has useless rules or a cycle.
      const { diagnostics } = buildSpec([{ name: "g.y", text }]);
      fc.pre(!diagnostics.some(({ code }) => /^un(used-rule|productive)|cyclic/.test(code)));
      const [ours, theirs] = [ourCounts(text, "lr1"), bisonCounts(text, "ielr")];
      expect(ours.states).toBeLessThanOrEqual(theirs.states * 1.1);
      if (theirs.shiftReduce + theirs.reduceReduce > 0) return;
      expect(ours.shiftReduce + ours.reduceReduce).toBe(0);
    });
    fc.assert(property, runs(12));
  });
});

it("lr1 takes no lookahead from a path that a priority has cut", () => {
  const text = `%left L0 'a'\n%precedence L1 'b' 'c'\n%right L2\n%%
    S: 'b' %prec L2 | 'c' B 'a' ;
    A: S 'a' S %prec L0 | %prec L2 | A 'c' 'c' %prec L2 | 'b' B %prec L2 ;
    B: 'a' 'b' S S %prec L2 | A 'b' %prec L0 | S 'c' A 'b' %prec L2 | 'a' %prec L1 ;`;
  expect(buildSpec([{ name: "g.y", text }], { algorithm: "lr1" }).parser?.conflicts).toEqual([]);
});

describeCorpus("yacc", "Bison's counts for real grammars", (corpus) => {
  it.each([
    ["lalr", "lalr"],
    ["lr1", "ielr"],
  ] as const)("%s", (algorithm, column) => {
    for (const { file, rules, [column]: recorded } of JSON.parse(corpus.text("cases.json"))) {
      const { states, ...conflicts } = recorded;
      const { parser } = buildSpec([{ name: file, text: corpus.text(file) }], { algorithm });
      expect(parser?.counts, file).toEqual({ states, productions: rules, conflicts });
    }
  });
});

describeCorpus("tatoo", "Tatoo's counts", (corpus) => {
  it("has as many states, and conflicts in as many cells", () => {
    for (const { name, spec, lalrStates, conflicts } of JSON.parse(corpus.text("cases.json"))) {
      const { parser, diagnostics } = buildSpec(
        spec.map((name: string) => ({ name, text: corpus.text(name) })),
      );
      // Tatoo has no count for a spec that it cannot read, or that is only a lexer.
      if (lalrStates === undefined) {
        expect(parser, name).toBeUndefined();
        continue;
      }
      if (name === "partial-branch") {
        expect(diagnostics.map(({ code }) => code)).toContain("unsupported-branch");
        continue;
      }
      assert(parser, `${name} has no table`);
      const cells = new Set(parser.conflicts.map(({ state, terminal }) => `${state} ${terminal}`));
      expect.soft([parser.counts.states, cells.size], name).toEqual([lalrStates, conflicts]);
    }
  });
});
