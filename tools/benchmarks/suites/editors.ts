/** What a keystroke costs in 2 MB of Python: in CodeMirror, beside its own mode, and through the server. */

import { spawn } from "node:child_process";
import { python } from "@codemirror/lang-python";
import { defaultHighlightStyle, ensureSyntaxTree, syntaxTree } from "@codemirror/language";
import { EditorState } from "@codemirror/state";
import { highlightTree } from "@lezer/highlight";
import { language } from "shiftwork/codemirror";
import { createProtocolConnection } from "vscode-languageserver-protocol/node";
import { CLI, shippedTables, specPath } from "../files.ts";
import { joinedPython, prepareInput } from "../inputs.ts";
import { inOwnProcess, median, millisecondsOf, ROUNDS } from "../measure.ts";
import { figure, printHeader, printRow } from "../table.ts";
import { keystrokesIn } from "./syntax.ts";

const MODES = ["shiftwork", "@codemirror/lang-python"] as const;
/** The lines on the screen, with the caret in their middle. */
const LINES = 60;
const WARM_UP_MILLISECONDS = 4000;

export async function editors(): Promise<void> {
  await prepareInput("python");
  printHeader("keystroke to highlighted text, median", ...MODES, "times as good");
  for (const [title, typed] of [
    ["a letter", "x"],
    ["an unclosed bracket", "("],
  ]) {
    const rounds = Array.from({ length: ROUNDS }, () =>
      MODES.map((mode) => inOwnProcess([], "keystrokeMilliseconds", mode, typed)),
    );
    const [own, peer] = MODES.map((_, index) => Math.min(...rounds.map((round) => round[index])));
    printRow(title, figure(own, " ms"), figure(peer, " ms"), figure(peer / own));
  }
  printHeader('after `"""` at the top', ...MODES);
  const pauses = MODES.map((mode) => inOwnProcess([], "longestPause", mode));
  printRow("the longest pause, in slices of 20 ms", ...pauses.map((each) => figure(each, " ms")));

  printHeader("change to published diagnostics", "median", "95th percentile");
  const times = (await diagnosticsMilliseconds()).sort((a, b) => a - b);
  const tail = times[Math.floor(0.95 * times.length)];
  printRow("`(` typed, and deleted again", figure(median(times), " ms"), figure(tail, " ms"));
}

async function parsedState(mode: (typeof MODES)[number]): Promise<EditorState> {
  const extensions = mode === "shiftwork" ? language(await shippedTables("python")) : python();
  const state = EditorState.create({ doc: joinedPython(), extensions });
  ensureSyntaxTree(state, state.doc.length, Number.POSITIVE_INFINITY);
  return state.update().state;
}

/** Types into a state, and highlights the screen around that place. The drawing is left out. */
function type(before: EditorState, offset: number, insert: string): EditorState {
  const { state } = before.update({ changes: { from: offset, insert } });
  const { doc } = state;
  const line = doc.lineAt(offset).number;
  const { from } = doc.line(Math.max(1, line - LINES / 2));
  const { to } = doc.line(Math.min(doc.lines, line + LINES / 2));
  const tree = ensureSyntaxTree(state, to, Number.POSITIVE_INFINITY) ?? syntaxTree(state);
  let spans = 0;
  highlightTree(tree, defaultHighlightStyle, () => spans++, from, to);
  if (spans === 0) throw new Error(`nothing is highlighted around line ${line}`);
  return state;
}

export async function keystrokeMilliseconds(
  mode: (typeof MODES)[number],
  typed: string,
): Promise<number> {
  const state = await parsedState(mode);
  const keystrokes = await keystrokesIn(state.doc.toString(), typed);
  const round = (): number[] =>
    keystrokes.map(({ offset }) => millisecondsOf(() => type(state, offset, typed)));
  for (const start = performance.now(); performance.now() - start < WARM_UP_MILLISECONDS; ) round();
  return median(round());
}

/** The keystroke itself, and each slice that it takes to parse all the text again. */
export async function longestPause(mode: (typeof MODES)[number]): Promise<number> {
  let state = await parsedState(mode);
  let longest = millisecondsOf(() => {
    ({ state } = state.update({ changes: { from: 0, insert: '"""' } }));
  });
  for (let isDone = false; !isDone; ) {
    const slice = millisecondsOf(() => {
      isDone = ensureSyntaxTree(state, state.doc.length, 20) !== null;
    });
    longest = Math.max(longest, slice);
  }
  return longest;
}

async function diagnosticsMilliseconds(): Promise<number[]> {
  const text = joinedPython();
  const server = spawn(process.execPath, [CLI, "lsp", specPath("python")]);
  const connection = createProtocolConnection(server.stdout, server.stdin);
  connection.listen();
  const published = (method: string, params: object): Promise<unknown> =>
    new Promise((resolve) => {
      connection.onNotification("textDocument/publishDiagnostics", resolve);
      void connection.sendNotification(`textDocument/${method}`, params);
    });
  await connection.sendRequest("initialize", { processId: null, rootUri: null, capabilities: {} });
  const uri = "untitled:modules.py";
  await published("didOpen", { textDocument: { uri, languageId: "python", version: 0, text } });
  const times: number[] = [];
  for (const { row: line, column: character } of await keystrokesIn(text, "(")) {
    const [start, end] = [0, 1].map((step) => ({ line, character: character + step }));
    for (const change of [
      { range: { start, end: start }, text: "(" },
      { range: { start, end }, text: "" },
    ]) {
      const textDocument = { uri, version: times.length + 1 };
      const before = performance.now();
      await published("didChange", { textDocument, contentChanges: [change] });
      times.push(performance.now() - before);
    }
  }
  connection.dispose();
  server.stdin.end();
  return times;
}
