/**
 * Keeps a server's documents in step with the client's. The library would make a faulty change in part,
 * and then answer for a text that the client does not have. Here such a change closes the document.
 */

import {
  type Connection,
  type DidCloseTextDocumentParams,
  MessageType,
  type Position,
  ShowMessageNotification,
  type TextDocumentContentChangeEvent,
  type TextDocuments,
} from "vscode-languageserver/node";

export function isPosition(position: Position | undefined): boolean {
  return Number.isInteger(position?.line) && Number.isInteger(position?.character);
}

/** The change without what a server does not need, or undefined if it is malformed. */
function wellFormed(change: unknown): TextDocumentContentChangeEvent | undefined {
  const { range, text } = Object(change);
  if (typeof text !== "string") return undefined;
  if (range === undefined || range === null) return { text };
  return isPosition(range.start) && isPosition(range.end) ? { range, text } : undefined;
}

export function showError(connection: Connection, message: string): void {
  const params = { type: MessageType.Error, message } as const;
  void connection.sendNotification(ShowMessageNotification.type, params);
}

export function synchronize<Document extends { uri: string }>(
  connection: Connection,
  documents: TextDocuments<Document>,
): void {
  let close: (params: DidCloseTextDocumentParams) => void = () => {};
  const refuse = (method: string, uri: unknown): void => {
    const isNamed = typeof uri === "string";
    const outcome = isNamed ? `, so ${uri} must be opened again` : "";
    showError(connection, `the client sent a malformed \`${method}\`${outcome}`);
    if (isNamed) close({ textDocument: { uri } });
  };
  documents.listen({
    ...connection,
    onDidCloseTextDocument(handler) {
      close = handler;
      return connection.onDidCloseTextDocument(handler);
    },
    onDidOpenTextDocument: (handler) =>
      connection.onDidOpenTextDocument((params) => {
        const { uri, text } = Object(params?.textDocument);
        if (typeof uri === "string" && typeof text === "string") handler(params);
        else refuse("didOpen", uri);
      }),
    onDidChangeTextDocument: (handler) =>
      connection.onDidChangeTextDocument((params) => {
        const { uri, version } = Object(params?.textDocument);
        const given: unknown = params?.contentChanges;
        const changes = Array.isArray(given) ? given.map(wellFormed) : [undefined];
        if (typeof version === "number" && changes.every((change) => change !== undefined))
          handler({ ...params, contentChanges: changes });
        else refuse("didChange", uri);
      }),
  });
}
