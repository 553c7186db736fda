/**
 * The server for `.ebnf` files. Requests are answered from a `SpecIndex`, and diagnostics come from
 * the `Builder` when it is done.
 */

import type { CompileOptions } from "@shiftwork/table-builder";
import {
  type CodeAction,
  type CodeActionParams,
  type Diagnostic,
  DiagnosticSeverity,
  type Location,
  LSPErrorCodes,
  ResponseError,
  type SemanticTokens,
  type SemanticTokensRangeParams,
  SymbolKind,
  type TextDocumentPositionParams,
  TextDocuments,
  type WorkspaceEdit,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import {
  COMMON_CAPABILITIES,
  connect,
  offsetIn,
  offsetsIn,
  opened,
  rangeIn,
  semanticTokens,
  touches,
} from "../connection.ts";
import { synchronize } from "../sync.ts";
import { Builder, type Finding } from "./builder.ts";
import { completionsAt } from "./completion.ts";
import type { Occurrence } from "./names.ts";
import { SpecIndex } from "./spec-index.ts";
import { fileOf, Workspace } from "./workspace.ts";

export class SpecServer {
  readonly #connection = connect();
  readonly #documents = new TextDocuments(TextDocument);
  readonly #workspace = new Workspace(this.#documents, (uri) => this.#refresh(uri));
  readonly #builder: Builder;
  /** By a spec's key, for its present text. */
  readonly #indexes = new Map<string, SpecIndex>();
  readonly #findings = new Map<string, readonly Finding[]>();

  constructor(
    listed: readonly string[],
    private readonly options: CompileOptions,
  ) {
    const connection = this.#connection;
    this.#builder = new Builder(options, (key, result) => this.#publish(JSON.parse(key), result));
    this.#workspace.addSpec(listed, "");
    connection.onInitialize((params) => {
      this.#workspace.configure(params);
      const capabilities = {
        ...COMMON_CAPABILITIES,
        definitionProvider: true,
        referencesProvider: true,
        renameProvider: true,
        hoverProvider: true,
      };
      return { serverInfo: { name: "shiftwork" }, capabilities };
    });
    this.#documents.onDidChangeContent(({ document }) => this.#refresh(document.uri));
    this.#documents.onDidClose(({ document: { uri } }) => {
      void connection.sendDiagnostics({ uri, diagnostics: [] });
      this.#refresh(uri);
    });
    this.#answerRequests();
    synchronize(connection, this.#documents);
    connection.listen();
  }

  #answerRequests(): void {
    const connection = this.#connection;
    const locations = (list: readonly Occurrence[]): Location[] =>
      list.map(({ span }) => this.#workspace.locate(span));
    connection.onDefinition((params) =>
      locations(this.#nameAt(params).all.filter(({ defines }) => defines)),
    );
    connection.onReferences((params) => {
      const { all } = this.#nameAt(params);
      return locations(all.filter(({ defines }) => !defines || params.context?.includeDeclaration));
    });
    connection.onRenameRequest((params) => this.#rename(params, params.newName));
    connection.onHover((params) => {
      const { index, name } = this.#nameAt(params);
      const value = name && index.describe(name);
      if (!value) return null;
      return {
        contents: { kind: "plaintext", value },
        range: this.#workspace.locate(name.span).range,
      };
    });
    connection.onCompletion((params) => {
      const { index, file, text } = this.#about(params);
      return completionsAt(index, file, offsetIn(text, params.position));
    });
    connection.onDocumentSymbol((params) => {
      const { index, file, text } = this.#about(params);
      return index.in(file).flatMap(({ namespace, name, span, defines }) => {
        if (namespace !== "symbol" || !defines) return [];
        const range = rangeIn(text, span);
        const kind = defines === "rule" ? SymbolKind.Function : SymbolKind.EnumMember;
        return { name, kind, range, selectionRange: range };
      });
    });
    connection.onCodeAction((params) => this.#quickFixes(params));
    connection.languages.semanticTokens.on((params) => this.#colours(params));
    connection.languages.semanticTokens.onRange((params) => this.#colours(params, params.range));
  }

  #refresh(uri: string): void {
    const files = this.#workspace.filesWith(fileOf(uri));
    const key = JSON.stringify(files);
    this.#indexes.delete(key);
    this.#findings.delete(key);
    this.#builder.cancel(key);
    try {
      if (files.some((file) => this.#workspace.openAs(file)))
        this.#builder.request(key, this.#workspace.sourcesOf(files));
      else if (files.length > 1) this.#publish(files, []);
    } catch (error) {
      this.#publish(files, error as Error);
    }
  }

  /** The files that are not open get their diagnostics too, as long as one of the spec's is. */
  #publish(files: readonly string[], result: readonly Finding[] | Error): void {
    const isOpen = files.some((file) => this.#workspace.openAs(file));
    if (!isOpen && files.length === 1) return;
    if (isOpen && !(result instanceof Error)) this.#findings.set(JSON.stringify(files), result);
    for (const file of files) {
      const start = { line: 0, character: 0 };
      const diagnostics =
        result instanceof Error
          ? [
              {
                range: { start, end: start },
                severity: DiagnosticSeverity.Error,
                message: `the spec was not built: ${result.message}`,
              },
            ]
          : result
              .filter(({ span }) => span.source.name === file)
              .map((each) => this.#diagnostic(each));
      void this.#connection.sendDiagnostics({
        uri: this.#workspace.uriOf(file),
        version: this.#workspace.openAs(file)?.version,
        diagnostics: isOpen ? diagnostics : [],
      });
    }
  }

  #diagnostic({ severity, code, message, notes, help, span, related }: Finding): Diagnostic {
    return {
      range: this.#workspace.locate(span).range,
      severity: severity === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
      source: "shiftwork",
      code,
      message: [
        message,
        ...notes.map((note) => `note: ${note}`),
        ...(help ? [`help: ${help}`] : []),
      ].join("\n"),
      relatedInformation: related.map((other) => ({
        location: this.#workspace.locate(other.span),
        message: other.message,
      })),
    };
  }

  #about(params: Pick<TextDocumentPositionParams, "textDocument">): {
    index: SpecIndex;
    file: string;
    text: TextDocument;
  } {
    const text = opened(this.#documents, params);
    const file = fileOf(text.uri);
    const files = this.#workspace.filesWith(file);
    const key = JSON.stringify(files);
    // A file that is not open may have changed on the disk.
    const sources = this.#workspace.sourcesOf(files);
    let index = this.#indexes.get(key);
    if (!index?.sources.every((source, at) => source.text === sources[at].text))
      index = new SpecIndex(sources, this.options);
    this.#indexes.set(key, index);
    return { index, file, text };
  }

  #nameAt(params: TextDocumentPositionParams): {
    index: SpecIndex;
    name?: Occurrence;
    all: Occurrence[];
  } {
    const { index, file, text } = this.#about(params);
    const name = index.at(file, offsetIn(text, params.position));
    return { index, name, all: name ? index.namesakesOf(name) : [] };
  }

  #rename(params: TextDocumentPositionParams, text: string): WorkspaceEdit {
    const { index, name, all } = this.#nameAt(params);
    const refuse = (reason: string): never => {
      throw new ResponseError(LSPErrorCodes.RequestFailed, reason);
    };
    if (!name || name.namespace === "literal") return refuse("there is no name here");
    if (!/^[A-Za-z_]\w*$/.test(text ?? "")) refuse("a name is ASCII letters, digits and `_`");
    if (index.isPartial) refuse("the spec has syntax errors, which may hide uses of this name");
    // A parameter hides the symbol of its name, so neither may take the other's.
    const isRival = ({ namespace, name: other }: Occurrence): boolean =>
      other === text && [namespace, name.namespace].sort().join() === "parameter,symbol";
    const isTaken =
      index.namesakesOf({ ...name, name: text }).length > 0 || index.occurrences.some(isRival);
    if (isTaken && text !== name.name) refuse(`the name \`${text}\` is taken`);
    return this.#workspace.edit(all.map(({ span }) => ({ span, text })));
  }

  /** There are none while a build is under way, since those of the last are for another text. */
  #quickFixes(params: CodeActionParams): CodeAction[] {
    const text = opened(this.#documents, params);
    const file = fileOf(text.uri);
    const asked = offsetsIn(text, params.range);
    return (this.#findings.get(JSON.stringify(this.#workspace.filesWith(file))) ?? [])
      .filter(({ span }) => span.source.name === file && touches(span, asked))
      .flatMap((finding) =>
        finding.fixes.map(({ title, edits }) => ({
          title,
          kind: "quickfix",
          diagnostics: [this.#diagnostic(finding)],
          edit: this.#workspace.edit(edits),
        })),
      );
  }

  #colours(
    params: Pick<TextDocumentPositionParams, "textDocument">,
    range?: SemanticTokensRangeParams["range"],
  ): SemanticTokens {
    const { index, file, text } = this.#about(params);
    const asked = offsetsIn(text, range);
    return semanticTokens(
      text,
      [...index.coloursOf(file)].filter((each) => touches(each, asked)),
    );
  }
}
