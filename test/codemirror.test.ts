/** The CodeMirror language, on editor states. `built/codemirror.test.ts` has it in a browser. */

import { CompletionContext } from "@codemirror/autocomplete";
import { indentSelection, insertNewlineAndIndent, toggleComment } from "@codemirror/commands";
import {
  ensureSyntaxTree,
  foldable,
  indentOnInput,
  matchBrackets,
  syntaxTree,
} from "@codemirror/language";
import { EditorState, type StateCommand } from "@codemirror/state";
import { type Tree, TreeFragment } from "@lezer/common";
import { classHighlighter, highlightTree } from "@lezer/highlight";
import fc from "fast-check";
import { parseSyntax } from "shiftwork";
import { language } from "shiftwork/codemirror";
import { describe, expect, it } from "vitest";
import { lua, pascal } from "./support/editor.ts";
import { shipped } from "./support/project.ts";
import { shippedTables } from "./support/specs.ts";

const pythonTables = shippedTables("python");
const python = language(pythonTables);
const json = language(shippedTables("json"));
const blocks = language(pascal());
const sample = shipped("samples/python.py");

/** A state that is parsed to its end, with the caret at the `|`. */
function stateOf(support, marked: string) {
  const state = EditorState.create({
    doc: marked.replace("|", ""),
    selection: { anchor: Math.max(0, marked.indexOf("|")) },
    extensions: [support, indentOnInput()],
  });
  ensureSyntaxTree(state, state.doc.length, 1e6);
  return state.update().state;
}

function after(command: StateCommand, state: EditorState) {
  let next = state;
  command({ state, dispatch: (transaction) => (next = transaction.state) });
  const { head } = next.selection.main;
  return `${next.sliceDoc(0, head)}|${next.sliceDoc(head)}`;
}

function nodesIn(tree: Tree) {
  const nodes: string[] = [];
  tree.iterate({ enter: ({ name, from, to }) => void nodes.push(`${name} ${from} ${to}`) });
  return nodes.filter((node) => !node.startsWith("…"));
}

function nodesOfFreshParse(text: string) {
  const nodes = [`Module 0 ${text.length}`];
  const cursor = parseSyntax(pythonTables, text, { recover: true }).cursor();
  while (cursor.next()) {
    const { type, name, start, end } = cursor;
    const isMissing = type === "token" && start === end && !/^(newline|indent|dedent)$/.test(name);
    nodes.push(`${isMissing ? "⚠" : name} ${start} ${end}`);
  }
  return nodes;
}

/** An input that counts the units that are read. */
function counting(text: string) {
  const input = {
    length: text.length,
    lineChunks: false,
    units: 0,
    chunk: (from: number) => input.read(from, text.length),
    read(from: number, to: number) {
      input.units += to - from;
      return text.slice(from, to);
    },
  };
  return input;
}

function parseTo(text: string, fragments: readonly TreeFragment[], stop?: number) {
  const input = counting(text);
  const parse = python.language.parser.startParse(input, fragments);
  if (stop !== undefined) parse.stopAt(stop);
  let mostInAStep = 0;
  for (;;) {
    const before = input.units;
    const tree = parse.advance();
    mostInAStep = Math.max(mostInAStep, input.units - before);
    if (tree) return { tree, units: input.units, mostInAStep };
  }
}

const inserted = (fragments: readonly TreeFragment[], at: number, length: number, deleted = 0) =>
  TreeFragment.applyChanges(fragments, [
    { fromA: at, toA: at + deleted, fromB: at, toB: at + length },
  ]);

it("highlights", () => {
  const text = "def f(x): return x.y / 1 # c";
  const spans: string[] = [];
  highlightTree(syntaxTree(stateOf(python, text)), classHighlighter, (from, to, classes) =>
    spans.push(`${text.slice(from, to)} ${classes.replaceAll("tok-", "")}`),
  );
  expect(spans).toEqual([
    "def keyword",
    "f variableName definition",
    "( punctuation",
    "x variableName definition",
    ") punctuation",
    ": punctuation",
    "return keyword",
    "x variableName",
    ". punctuation",
    "y propertyName",
    "/ operator",
    "1 number",
    "# c comment",
  ]);
});

it("has the nodes, tokens and comments of the syntax tree", () => {
  const text = sample.repeat(12);
  expect(nodesIn(python.language.parser.parse(text))).toEqual(nodesOfFreshParse(text));
});

it("shows a token that recovery made up as an error node", () => {
  expect(json.language.parser.parse("[1").toString()).toBe('JsonArray("[",JsonNumber(number),⚠)');
});

it("highlights a text that is nested deeper than CodeMirror can recurse", () => {
  const text = `${"[".repeat(20_000)}1${"]".repeat(20_000)}`;
  const spans: string[] = [];
  highlightTree(json.language.parser.parse(text), classHighlighter, (_, __, classes) =>
    spans.push(classes),
  );
  expect([spans.length, spans.indexOf("tok-number")]).toEqual([40_001, 20_000]);
});

it("gives an error node for a text that exceeds a limit", () => {
  const { parser } = language(shippedTables("json"), { maxDepth: 10 }).language;
  expect(parser.parse("[".repeat(50)).type.isError).toBe(true);
});

it("parses ranges of another language's text", () => {
  const ranges = [
    { from: 3, to: 6 },
    { from: 9, to: 11 },
  ];
  expect(nodesIn(json.language.parser.parse("<a>[1,<b>2]</a>", [], ranges))).toContain(
    "number 6 7",
  );
});

describe("after an edit, the parser", () => {
  const text = sample.repeat(100);
  const whole = TreeFragment.addTree(parseTo(text, []).tree);

  it("reads only the text near it", () => {
    const at = text.indexOf("digits", 50_000);
    const edited = `${text.slice(0, at)}x${text.slice(at)}`;
    expect(parseTo(edited, inserted(whole, at, 1)).units).toBeLessThan(15_000);
  });

  it("cuts a long list at the same places as a fresh parse does", () => {
    const edited = `#${" ".repeat(700)}\n${text}`;
    const { tree } = parseTo(edited, inserted(whole, 0, 702));
    expect(tree.topNode.getChild("…")?.getChildren("…").length).toBeGreaterThan(1);
    expect(String(tree) === String(parseTo(edited, []).tree)).toBe(true);
  });

  it("reads no further than it is asked to, also from a partial tree", () => {
    const first = parseTo(text, [], 20_000);
    const fragments = inserted(TreeFragment.addTree(first.tree, [], true), 300, 1);
    const second = parseTo(`${text.slice(0, 300)} ${text.slice(300)}`, fragments, 20_001);
    expect(first.units).toBeLessThan(text.length / 2);
    expect(second.units).toBeLessThan(30_000);
    expect(second.tree.length).toBeGreaterThan(20_000);
    expect(second.tree.length).toBeLessThan(25_000);
  });

  it("goes in slices if all the rest is read differently", () => {
    const plain = 'x = 1\n"""\ny = 2\n"""\n'.repeat(10_000);
    const fragments = inserted(TreeFragment.addTree(parseTo(plain, []).tree), 0, 3);
    const { units, mostInAStep } = parseTo(`"""${plain}`, fragments);
    expect(units).toBeGreaterThan(plain.length);
    expect(mostInAStep).toBeLessThan(plain.length / 2);
  });

  it("pauses after each error, since a repair takes long", () => {
    const faulty = `x = 1 1${" ".repeat(40)}\n`.repeat(20);
    const parse = python.language.parser.startParse(faulty);
    let pauses = 0;
    while (!parse.advance()) pauses++;
    expect(pauses).toBeGreaterThanOrEqual(19);
  });

  it("gives the tree of a fresh parse, wherever it was stopped on the way", () => {
    const step = fc.record({
      at: fc.nat(),
      deleted: fc.constantFrom(0, 0, 1, 40, 3000),
      typed: fc.constantFrom("", "x", "(", ")", '"""', "\n", "\n  ", "#", ":"),
      stop: fc.option(fc.nat(9000), { nil: undefined }),
    });
    const check = (steps) => {
      let now = sample.repeat(7);
      let fragments: readonly TreeFragment[] = [];
      for (const { at, deleted, typed, stop } of steps) {
        const { tree } = parseTo(now, fragments, stop);
        const start = at % (now.length + 1);
        const end = Math.min(now.length, start + deleted);
        const all = TreeFragment.addTree(tree, fragments, stop !== undefined);
        fragments = inserted(all, start, typed.length, end - start);
        now = now.slice(0, start) + typed + now.slice(end);
      }
      expect(nodesIn(parseTo(now, fragments).tree)).toEqual(nodesOfFreshParse(now));
    };
    const numRuns = 20 * Number(process.env.EFFORT ?? 1);
    fc.assert(fc.property(fc.array(step, { minLength: 1, maxLength: 4 }), check), { numRuns });
  });
});

it("matches brackets, but not one in a string", () => {
  const state = stateOf(python, 'f(a, ")", [b])');
  expect(matchBrackets(state, 1, 1)?.end).toEqual({ from: 13, to: 14 });
  expect(matchBrackets(state, 13, -1)?.end).toEqual({ from: 10, to: 11 });
  expect(matchBrackets(stateOf(json, "[[1]"), 0, 1)?.matched).toBe(false);
});

it("folds what starts on a line", () => {
  const state = stateOf(python, 'if a:\n  f([\n  ])\n"""a\nb"""\nc\n');
  const folds = [1, 2, 3, 4, 6].map((number) => {
    const { from, to } = state.doc.line(number);
    const fold = foldable(state, from, to);
    return fold && state.sliceDoc(fold.from, fold.to);
  });
  expect(folds).toEqual(["\n  f([\n  ])", "\n  ", null, '\nb"""', null]);
});

it.each([
  [python, "def f():|", "def f():\n  |"],
  [python, "if a:\n  if b: # c|\nd\n", "if a:\n  if b: # c\n    |\nd\n"],
  [python, "if a:\n  b|\nc\n", "if a:\n  b\n  |\nc\n"],
  [python, "if f(a,\n     b):|", "if f(a,\n     b):\n  |"],
  [python, "x = f(a,\n      b)|", "x = f(a,\n      b)\n|"],
  [python, "x = f(a,|", "x = f(a,\n      |"],
  [python, "x = [|\ny = 1\nz = 2\n", "x = [\n  |\ny = 1\nz = 2\n"],
  [python, "x = {a:|}", "x = {a:\n    |}"],
  [json, "[|", "[\n  |"],
  [json, '{\n  "a": [|]\n}', '{\n  "a": [\n    |\n  ]\n}'],
  [json, "[\n  1,|\n]", "[\n  1,\n  |\n]"],
  [blocks, "procedure p()\nbegin|", "procedure p()\nbegin\n  |"],
  [blocks, "procedure p() begin\n  x := 1;|end", "procedure p() begin\n  x := 1;\n|end"],
])("indents a new line (%#)", (support, before, expected) => {
  expect(after(insertNewlineAndIndent, stateOf(support, before))).toBe(expected);
});

it("indents a closer as it is typed", () => {
  const typed = (state: EditorState, text: string) =>
    state.update(state.replaceSelection(text), { userEvent: "input.type" }).state.sliceDoc();
  expect(typed(stateOf(json, "[\n  1\n  |"), "]")).toBe("[\n  1\n]");
  expect(typed(stateOf(blocks, "procedure p() begin\n  x := 1;\n  en|"), "d")).toMatch(/\nend$/);
});

it.each([
  "function a.b(c)\n  f(k, function(a)\n    g()\n  end)\nend",
  "repeat\n  f()\nuntil a",
  "if a then\n  f()\nelseif b then\n  g()\nelse\n  h()\nend",
  "if a then\n  endpoint()\n  end_of()\n  elsewhere()\nend",
  "case\n  when a\n  else b\nend",
])("indents %j as it is typed, and all at once", (text) => {
  const support = language(lua());
  const flat = text.replace(/^ +/gm, "");
  let state = stateOf(support, "");
  for (const key of flat) {
    if (key === "\n") insertNewlineAndIndent({ state, dispatch: (next) => (state = next.state) });
    else ({ state } = state.update(state.replaceSelection(key), { userEvent: "input.type" }));
    ensureSyntaxTree(state, state.doc.length, 1e6);
    ({ state } = state.update());
  }
  expect(state.sliceDoc()).toBe(text);
  const selected = stateOf(support, flat).update({ selection: { anchor: 0, head: flat.length } });
  expect(after(indentSelection, selected.state)).toBe(`${text}|`);
});

it("pairs only the grammar's own brackets and quotes", () => {
  expect(stateOf(json, "").languageDataAt("closeBrackets", 0)).toEqual([
    { brackets: ["[", "{", '"'] },
  ]);
});

it("indents a whole text, but leaves indentation that has a meaning", () => {
  const indented = (support, text: string) =>
    after(
      indentSelection,
      stateOf(support, text).update({ selection: { anchor: 0, head: text.length } }).state,
    );
  expect(indented(json, "[\n[\n1\n    ]\n]")).toBe("[\n  [\n    1\n  ]\n]|");
  expect(indented(python, "if a:\n      b\nc")).toBe("if a:\n      b\nc|");
});

it("toggles comments", () => {
  expect(after(toggleComment, stateOf(python, "a|"))).toBe("# a|");
  expect(after(toggleComment, stateOf(blocks, "-- a|"))).toBe("a|");
});

it("completes keywords as they are typed, and punctuation on request", () => {
  const offered = (marked: string, explicit: boolean) => {
    const state = stateOf(json, marked);
    const { head } = state.selection.main;
    const [source] = state.languageDataAt("autocomplete", head);
    const result = source(new CompletionContext(state, head, explicit));
    return result && [result.from, ...result.options.map(({ label }) => label)];
  };
  expect(offered("[t|]", false)).toEqual([1, "true", "false", "null"]);
  expect(offered("[1 |", false)).toBeNull();
  expect(offered("[1 |", true)).toEqual([3, ",", "]"]);
});
