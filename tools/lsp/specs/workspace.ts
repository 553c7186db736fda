/** The files of specs, open or on the disk. A file is a spec of its own, unless it is listed with others. */

import { readFileSync, watchFile } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { decodeText } from "@shiftwork/encodings";
import type { Source, Span, SpecFix } from "@shiftwork/table-builder";
import {
  ErrorCodes,
  type InitializeParams,
  type Location,
  ResponseError,
  type TextDocuments,
  type WorkspaceEdit,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { FileError } from "../../files/file-error.ts";
import { rangeIn } from "../connection.ts";

/** A file goes by its path if it has one here, since clients differ in how they spell a URI. */
export function fileOf(uri: string): string {
  try {
    return fileURLToPath(uri);
  } catch {
    return uri;
  }
}

/** In milliseconds. */
const POLLING = 250;

export class Workspace {
  /** The specs of several files. */
  readonly #lists: (readonly string[])[] = [];
  readonly #texts = new WeakMap<Source, TextDocument>();

  /** `onChange` is told of a change on the disk to a closed file, while another of its spec is open. */
  constructor(
    private readonly documents: TextDocuments<TextDocument>,
    private readonly onChange: (uri: string) => void,
  ) {}

  addSpec(paths: readonly string[], folder: string): void {
    const files = paths.map((path) => resolve(folder, path));
    this.#lists.push(files);
    for (const file of files) {
      watchFile(file, { interval: POLLING, persistent: false }, () => {
        const isInUse = !this.openAs(file) && files.some((other) => this.openAs(other));
        if (isInUse) this.onChange(this.uriOf(file));
      });
    }
  }

  /** Reads the option `specs`: lists of paths, from the root of the workspace. */
  configure({ initializationOptions, workspaceFolders, rootUri }: InitializeParams): void {
    const specs: unknown = initializationOptions?.specs ?? [];
    const isList = (list: unknown): list is string[] =>
      Array.isArray(list) && list.every((path) => typeof path === "string");
    if (!Array.isArray(specs) || !specs.every(isList)) {
      const example = '[["base.ebnf", "more.ebnf"]]';
      throw new ResponseError(
        ErrorCodes.InvalidParams,
        `write the option \`specs\` like ${example}`,
      );
    }
    for (const paths of specs)
      this.addSpec(paths, fileOf(workspaceFolders?.[0]?.uri ?? rootUri ?? ""));
  }

  filesWith(file: string): readonly string[] {
    return this.#lists.find((list) => list.includes(file)) ?? [file];
  }

  openAs(file: string): TextDocument | undefined {
    return this.documents.all().find(({ uri }) => fileOf(uri) === file);
  }

  uriOf(file: string): string {
    return this.openAs(file)?.uri ?? pathToFileURL(file).href;
  }

  sourcesOf(files: readonly string[]): Source[] {
    return files.map((name) => {
      try {
        return { name, text: this.openAs(name)?.getText() ?? decodeText(readFileSync(name)) };
      } catch (error) {
        throw new FileError("read", name, error);
      }
    });
  }

  locate(span: Span): Location {
    const { source } = span;
    const text = this.#texts.get(source) ?? TextDocument.create("", "", 0, source.text);
    this.#texts.set(source, text);
    return { uri: this.uriOf(source.name), range: rangeIn(text, span) };
  }

  edit(edits: SpecFix["edits"]): WorkspaceEdit {
    const changes: NonNullable<WorkspaceEdit["changes"]> = {};
    for (const { span, text } of edits) {
      const { uri, range } = this.locate(span);
      changes[uri] ??= [];
      changes[uri].push({ range, newText: text });
    }
    return { changes };
  }
}
