/** What both servers share: the connection, the open documents, and the protocol's forms of places. */

import { Console } from "node:console";
import type { SourceRange } from "@shiftwork/ast";
import {
  type Connection,
  createConnection,
  ErrorCodes,
  type Range,
  ResponseError,
  type SemanticTokens,
  type ServerCapabilities,
  StreamMessageWriter,
  type TextDocumentIdentifier,
  TextDocumentSyncKind,
} from "vscode-languageserver/node";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { MessageReader } from "./message-reader.ts";
import { isPosition } from "./sync.ts";

/** The protocol's standard types, so that every theme has colours for them. */
const TOKEN_TYPES = [
  "keyword",
  "string",
  "regexp",
  "number",
  "comment",
  "variable",
  "function",
  "class",
  "type",
  "property",
  "parameter",
  "operator",
  "macro",
  "enumMember",
] as const;
export type TokenType = (typeof TOKEN_TYPES)[number];

export const COMMON_CAPABILITIES = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
  codeActionProvider: { codeActionKinds: ["quickfix"] },
  completionProvider: {},
  documentSymbolProvider: true,
  semanticTokensProvider: {
    legend: { tokenTypes: [...TOKEN_TYPES], tokenModifiers: ["declaration"] },
    full: true,
    range: true,
  },
} satisfies ServerCapabilities;

/** In milliseconds: the time to answer what came just before the end of the input. */
const GRACE = 200;

/** Connects on standard input and output. The process ends when its input does. */
export function connect(): Connection {
  // Anything else that is written to standard output would break the protocol.
  globalThis.console = new Console(process.stderr);
  const writer = new StreamMessageWriter(process.stdout);
  const reader = new MessageReader(process.stdin, (id, code, message) => {
    const response = { jsonrpc: "2.0", id, error: { code, message } };
    writer.write(response).catch(() => {});
  });
  const connection = createConnection(reader, writer);
  let exitCode = 1;
  connection.onShutdown(() => {
    exitCode = 0;
  });
  process.stdin.on("end", () => setTimeout(() => process.exit(exitCode), GRACE));
  return connection;
}

/** The document that a request is about. */
export function opened<Document>(
  documents: { get(uri: string): Document | undefined },
  params: { readonly textDocument: TextDocumentIdentifier },
): Document {
  const uri = params?.textDocument?.uri;
  const document = documents.get(uri);
  if (document) return document;
  const reason = uri === undefined ? "the request names no document" : `${uri} is not open`;
  throw new ResponseError(ErrorCodes.InvalidParams, reason);
}

export function rangeIn(text: TextDocument, { start, end }: SourceRange): Range {
  return { start: text.positionAt(start), end: text.positionAt(end) };
}

/** The offsets of a range, in order; or of all the text. */
export function offsetsIn(text: TextDocument, range: Range | undefined): SourceRange {
  if (!range) return { start: 0, end: text.getText().length };
  const [start, end] = [range.start, range.end].map((position) => offsetIn(text, position));
  return { start: Math.min(start, end), end: Math.max(start, end) };
}

export function offsetIn(text: TextDocument, position: Range["start"]): number {
  if (isPosition(position)) return text.offsetAt(position);
  throw new ResponseError(ErrorCodes.InvalidParams, "a position is a line and a character");
}

export const touches = (a: SourceRange, b: SourceRange): boolean =>
  a.start <= b.end && b.start <= a.end;

export interface Colour extends SourceRange {
  readonly type: TokenType;
  readonly isDeclaration?: boolean;
}

/** Encodes colours that are in order. Few clients take a token of several lines, so those are split. */
export function semanticTokens(text: TextDocument, colours: Iterable<Colour>): SemanticTokens {
  const data: number[] = [];
  const all = text.getText();
  let previous = { line: 0, character: 0 };
  for (const { start, end, type, isDeclaration } of colours) {
    for (const { 0: piece, index } of all.slice(start, end).matchAll(/[^\r\n]+/g)) {
      const place = text.positionAt(start + index);
      const lines = place.line - previous.line;
      const columns = place.character - (lines === 0 ? previous.character : 0);
      data.push(lines, columns, piece.length, TOKEN_TYPES.indexOf(type), isDeclaration ? 1 : 0);
      previous = place;
    }
  }
  return { data };
}
