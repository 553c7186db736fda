/** The server for the texts of one language. Each open document has a `SyntaxTree` that follows its edits. */

import type { SourceRange, SyntaxTree } from "@shiftwork/ast";
import { fixFor, SyntaxElement, symbolsOf } from "@shiftwork/editor";
import type { ParseError, Tables, TextEdit } from "@shiftwork/runtime";
import {
  type CodeAction,
  type CodeActionParams,
  type Diagnostic,
  DiagnosticSeverity,
  LSPErrorCodes,
  ResponseError,
  SemanticTokensRefreshRequest,
  type TextDocumentContentChangeEvent,
  type TextDocumentIdentifier,
  TextDocuments,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import * as answers from "./answers.ts";
import {
  COMMON_CAPABILITIES,
  connect,
  offsetIn,
  offsetsIn,
  opened,
  rangeIn,
  semanticTokens,
  touches,
} from "./connection.ts";
import { showError, synchronize } from "./sync.ts";

/** What an application's check finds. The offsets are in UTF-16 units, as are those of its tree. */
export interface Problem {
  readonly start: number;
  readonly end: number;
  readonly message: string;
  /** The default is "error". */
  readonly severity?: "error" | "warning" | "information" | "hint";
}

export interface Language {
  readonly tables: Tables;
  parse(text: string): SyntaxTree;
  check?(tree: SyntaxTree, uri: string): Iterable<Problem>;
}

interface Document {
  readonly uri: string;
  readonly text: TextDocument;
  /** Or why there is none: the spec does not build, or the text exceeds a limit. */
  tree: SyntaxTree | Error;
}

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

/** A fix is checked by a parse, so a request for a long range gets only the first. */
const MOST_FIXES = 10;
/** More edits in one change, as from a replacement throughout the text, take longer than a parse. */
const MOST_EDITS = 100;

export class LanguageServer {
  readonly #connection = connect();
  readonly #documents = new TextDocuments<Document>({
    create: (uri, languageId, version, content) => ({
      uri,
      text: TextDocument.create(uri, languageId, version, content),
      tree: this.#parse(content),
    }),
    update: (document, changes, version) => this.#update(document, changes, version),
  });
  #language: Language | Error;
  #isInitialized = false;
  /** Whether the client can be told to ask for its colours again. */
  #canRefresh = false;

  constructor(language: Language | Error) {
    const connection = this.#connection;
    this.#language = language;
    connection.onInitialize((params) => {
      this.#canRefresh = params?.capabilities?.workspace?.semanticTokens?.refreshSupport === true;
      const capabilities = {
        ...COMMON_CAPABILITIES,
        foldingRangeProvider: true,
        selectionRangeProvider: true,
      };
      return { serverInfo: { name: "shiftwork" }, capabilities };
    });
    connection.onInitialized(() => {
      this.#isInitialized = true;
      this.#showFailure();
    });
    this.#documents.onDidChangeContent(({ document }) => this.#publish(document));
    this.#documents.onDidClose(({ document: { uri } }) =>
      connection.sendDiagnostics({ uri, diagnostics: [] }),
    );
    this.#answerRequests();
    synchronize(connection, this.#documents);
    connection.listen();
  }

  /** Goes on with another build of the spec. */
  setLanguage(language: Language | Error): void {
    this.#language = language;
    this.#showFailure();
    for (const document of this.#documents.all()) {
      document.tree = this.#parse(document.text.getText());
      this.#publish(document);
    }
    if (this.#isInitialized && this.#canRefresh)
      this.#connection.sendRequest(SemanticTokensRefreshRequest.type).catch(() => {});
  }

  #answerRequests(): void {
    const connection = this.#connection;
    const on =
      <Params extends { textDocument: TextDocumentIdentifier }, Result>(
        answer: (text: TextDocument, root: SyntaxElement, params: Params) => Result,
      ) =>
      (params: Params): Result => {
        const { text, tree } = opened(this.#documents, params);
        if (tree instanceof Error)
          throw new ResponseError(LSPErrorCodes.RequestFailed, tree.message);
        return answer(
          text,
          SyntaxElement.rootOf((this.#language as Language).tables, tree),
          params,
        );
      };
    const { semanticTokens: tokens } = connection.languages;
    tokens.on(on((text, root) => semanticTokens(text, answers.coloursIn(root, root))));
    tokens.onRange(
      on((text, root, { range }) =>
        semanticTokens(text, answers.coloursIn(root, offsetsIn(text, range))),
      ),
    );
    connection.onFoldingRanges(on(answers.foldingRanges));
    connection.onDocumentSymbol(
      on((text, root) => symbolsOf(root).map((each) => answers.documentSymbol(text, each))),
    );
    connection.onSelectionRanges(
      on((text, root, { positions }) =>
        positions.map((each) => answers.selectionRange(text, root, offsetIn(text, each))),
      ),
    );
    connection.onCompletion(
      on((text, root, { position }) =>
        answers.completionItems(text, root, offsetIn(text, position)),
      ),
    );
    connection.onCodeAction(on(quickFixes));
  }

  #parse(text: string): SyntaxTree | Error {
    const language = this.#language;
    return language instanceof Error ? language : attempt(() => language.parse(text));
  }

  #update(
    document: Document,
    changes: TextDocumentContentChangeEvent[],
    version: number,
  ): Document {
    const { text } = document;
    // Each change is to the result of the last, so its offsets are found just before it is made.
    const edits = changes.map((change): TextEdit => {
      const offsets = offsetsIn(text, "range" in change ? change.range : undefined);
      TextDocument.update(text, [change], version);
      return { ...offsets, text: change.text };
    });
    const { tree } = document;
    document.tree =
      tree instanceof Error || edits.length > MOST_EDITS
        ? this.#parse(text.getText())
        : attempt(() => edits.reduce((before, edit) => before.edit([edit]), tree));
    return document;
  }

  #publish({ uri, text, tree }: Document): void {
    const problems =
      tree instanceof Error
        ? [problemOf(tree)]
        : [...tree.errors.map(problemOf), ...this.#check(tree, uri)];
    const diagnostics = problems.map((problem) => diagnosticOf(text, problem));
    void this.#connection.sendDiagnostics({ uri, version: text.version, diagnostics });
  }

  /** A check that throws is a problem like any other, so that it neither hides nor ends anything. */
  #check(tree: SyntaxTree, uri: string): Problem[] {
    const language = this.#language as Language;
    const problems = attempt(() => checked(language.check?.(tree, uri) ?? []));
    if (!(problems instanceof Error)) return problems;
    console.error(problems);
    return [{ start: 0, end: 0, message: `the server's check failed: ${problems.message}` }];
  }

  #showFailure(): void {
    if (this.#isInitialized && this.#language instanceof Error)
      showError(this.#connection, this.#language.message);
  }
}

function attempt<Result>(action: () => Result): Result | Error {
  try {
    return action();
  } catch (error) {
    return error instanceof Error ? error : new Error(String(error));
  }
}

/** A promise or a lone problem would pass for a list of none. */
function checked(problems: Iterable<Problem>): Problem[] {
  // A rejection that nothing handles would end the process.
  if (problems instanceof Promise) problems.catch(console.error);
  if (typeof problems[Symbol.iterator] !== "function")
    throw new TypeError("it must give a list of problems, and cannot be async");
  return Array.from(problems, (problem) => {
    const { start, end, message, severity = "error" } = problem;
    const isRange = Number.isInteger(start) && Number.isInteger(end) && start <= end;
    if (!isRange || typeof message !== "string")
      throw new TypeError("a problem is `{ start, end, message }`, with `start` at most `end`");
    if (!Object.hasOwn(SEVERITIES, severity))
      throw new TypeError(`a severity is one of ${Object.keys(SEVERITIES).join(", ")}`);
    return problem;
  });
}

/** A standalone module has a class of its own for errors, so they are known by their properties. */
function problemOf(error: Error | ParseError): Problem {
  if (!("endOffset" in error)) return { start: 0, end: 0, message: error.message };
  return { start: error.offset, end: error.endOffset, message: error.reason };
}

function diagnosticOf(text: TextDocument, problem: Problem): Diagnostic {
  const { message, severity = "error" } = problem;
  return { range: rangeIn(text, problem), message, severity: SEVERITIES[severity] };
}

function quickFixes(
  text: TextDocument,
  { origin: { tree, presentation } }: SyntaxElement,
  { range }: CodeActionParams,
): CodeAction[] {
  const asked: SourceRange = offsetsIn(text, range);
  const errors = tree.errors.filter((error) => touches(problemOf(error), asked));
  return errors.slice(0, MOST_FIXES).flatMap((error) => {
    const fix = fixFor(presentation.tables, tree, error);
    if (!fix) return [];
    const edits = fix.edits.map((edit) => ({ range: rangeIn(text, edit), newText: edit.text }));
    return {
      title: fix.title,
      kind: "quickfix",
      diagnostics: [diagnosticOf(text, problemOf(error))],
      edit: { changes: { [text.uri]: edits } },
    };
  });
}
