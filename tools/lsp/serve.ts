import { parseSyntax, type SyntaxTree } from "@shiftwork/ast";
import { Presentation } from "@shiftwork/editor";
import type { Names, ParseOptions, Tables } from "@shiftwork/runtime";
import { type Language, LanguageServer, type Problem } from "./language-server.ts";

/** How a language server parses and checks its texts. It always recovers from errors. */
export interface ServerOptions<N extends Names = Names, Tree = SyntaxTree<N>>
  extends Omit<ParseOptions<N>, "recover" | "file" | "listener" | "onError"> {
  /** Finds the application's own problems, after each change. The tree may have errors, repaired. */
  check?(tree: Tree, uri: string): Iterable<Problem>;
}

/**
 * Runs a language server on standard input and output, until its client ends the process. Given a
 * generated module in place of tables, `check` gets that module's typed tree.
 */
export function serve<N extends Names, Tree = SyntaxTree<N>>(
  source: Tables<N> | { readonly tables: Tables<N>; parseSyntax(input: string): Tree },
  options: ServerOptions<NoInfer<N>, NoInfer<Tree>> = {},
): void {
  new LanguageServer(languageOf(source as Tables | Module, options as ServerOptions));
}

interface Module {
  readonly tables: Tables;
  parseSyntax(input: string, options: ParseOptions): SyntaxTree;
}

/** @internal Throws at once for tables or options that no text could be parsed with. */
export function languageOf(source: Tables | Module, { check, ...rest }: ServerOptions): Language {
  const options = { ...rest, recover: true };
  const module = (source as Module | undefined)?.parseSyntax ? (source as Module) : undefined;
  const tables = module?.tables ?? (source as Tables);
  const parse = (text: string): SyntaxTree =>
    module?.parseSyntax(text, options) ?? parseSyntax(tables, text, options);
  Presentation.of(tables);
  parse("");
  return { tables, parse, check };
}
