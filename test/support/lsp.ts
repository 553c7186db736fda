import { spawn } from "node:child_process";
import { pathToFileURL } from "node:url";
import { onTestFinished } from "vitest";
import { createProtocolConnection } from "vscode-languageserver-protocol/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Project } from "./project.ts";

/** Drives a server that runs as `node ...operands` in a project, until the test ends. */
export class Client {
  readonly child;
  readonly connection;
  readonly texts = new Map<string, TextDocument>();
  /** The notifications that no test has taken yet. */
  private readonly inbox: { method: string; params }[] = [];
  private wake = () => {};
  capabilities;

  static async start(
    project: Project,
    operands: string[],
    initializationOptions?: object,
    abilities = {},
  ) {
    const client = new Client(project, operands);
    const { capabilities } = await client.connection.sendRequest("initialize", {
      processId: null,
      rootUri: pathToFileURL(project.folder).href,
      capabilities: abilities,
      initializationOptions,
    });
    client.capabilities = capabilities;
    await client.connection.sendNotification("initialized", {});
    return client;
  }

  private constructor(
    private readonly project: Project,
    operands: string[],
  ) {
    this.child = spawn(process.execPath, operands, { cwd: project.folder, stdio: "pipe" });
    this.child.stderr.resume();
    this.connection = createProtocolConnection(this.child.stdout, this.child.stdin);
    this.connection.onNotification((method, params) => {
      this.inbox.push({ method, params });
      this.wake();
    });
    this.connection.listen();
    onTestFinished(() => {
      this.connection.dispose();
      this.child.stdin.end();
    });
  }

  uri = (file: string) => pathToFileURL(this.project.path(file)).href;

  /** Waits for a notification, and takes it. */
  async next(method: string, fits = (_params) => true) {
    for (;;) {
      const index = this.inbox.findIndex((each) => each.method === method && fits(each.params));
      if (index >= 0) return this.inbox.splice(index, 1)[0].params;
      await new Promise<void>((resolve) => (this.wake = resolve));
    }
  }

  /** Those of the file's present version. */
  async diagnostics(file: string) {
    const fits = ({ uri, version }) =>
      uri === this.uri(file) && version === this.texts.get(file)?.version;
    return (await this.next("textDocument/publishDiagnostics", fits)).diagnostics;
  }

  has = (method: string) => this.inbox.some((each) => each.method === method);

  async open(file: string, text = this.project.read(file)) {
    const textDocument = { uri: this.uri(file), languageId: "", version: 1, text };
    this.texts.set(file, TextDocument.create(textDocument.uri, "", 1, text));
    await this.connection.sendNotification("textDocument/didOpen", { textDocument });
  }

  async close(file: string) {
    this.texts.delete(file);
    const textDocument = { uri: this.uri(file) };
    await this.connection.sendNotification("textDocument/didClose", { textDocument });
  }

  async change(file: string, ...contentChanges) {
    const text = this.texts.get(file);
    TextDocument.update(text, contentChanges, text.version + 1);
    const textDocument = { uri: text.uri, version: text.version };
    await this.connection.sendNotification("textDocument/didChange", {
      textDocument,
      contentChanges,
    });
  }

  /** Makes the edits of a quick fix or a rename, in the files that are open. */
  async apply({ changes }) {
    for (const [file, text] of this.texts) {
      const edits = changes[text.uri];
      if (edits) await this.change(file, { text: TextDocument.applyEdits(text, edits) });
    }
  }

  request(method: string, file: string, params: object = {}) {
    const textDocument = { uri: this.uri(file) };
    return this.connection.sendRequest(`textDocument/${method}`, { textDocument, ...params });
  }

  /** A request at the `|` in a piece of the file's text. */
  requestAt(method: string, file: string, marked: string, params: object = {}) {
    const text = this.texts.get(file);
    const start = text.getText().indexOf(marked.replace("|", ""));
    if (start < 0) throw new Error(`${file} has no ${marked}`);
    const position = text.positionAt(start + marked.indexOf("|"));
    return this.request(method, file, { position, ...params });
  }

  /** Each semantic token as `text:type`, with a `!` for a declaration. */
  async colours(file: string, range?: object) {
    const { data } = await this.request(`semanticTokens/${range ? "range" : "full"}`, file, {
      range,
    });
    const { tokenTypes } = this.capabilities.semanticTokensProvider.legend;
    const lines = this.texts
      .get(file)
      .getText()
      .split(/\r\n?|\n/);
    const tokens: string[] = [];
    for (let at = 0, line = 0, column = 0; at < data.length; at += 5) {
      line += data[at];
      column = data[at + 1] + (data[at] === 0 ? column : 0);
      const text = lines[line].slice(column, column + data[at + 2]);
      tokens.push(`${text}:${tokenTypes[data[at + 3]]}${data[at + 4] ? "!" : ""}`);
    }
    return tokens;
  }
}

export const range = (
  line: number,
  character: number,
  endLine = line,
  endCharacter = character,
) => ({
  start: { line, character },
  end: { line: endLine, character: endCharacter },
});
