import type { CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import {
  defineLanguageFacet,
  ensureSyntaxTree,
  foldService,
  indentService,
  Language,
  LanguageSupport,
  syntaxTree,
} from "@codemirror/language";
import { type Diagnostic, linter } from "@codemirror/lint";
import type { EditorState } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import { parseSyntax } from "@shiftwork/ast";
import type { Names, ParseError, ParseOptions, Tables } from "@shiftwork/runtime";
import { foldAt } from "../blocks.ts";
import { completionsAt } from "../completion.ts";
import type { SyntaxElement } from "../elements.ts";
import { fixesFor } from "../fixes.ts";
import { Presentation } from "../presentation.ts";
import { commentTokens, pairedMarks } from "../token-styles.ts";
import { indentationAt } from "./indentation.ts";
import { SyntaxTreeParser } from "./parser.ts";
import { TreeMaker } from "./trees.ts";

/** How an editor parses its text. It always recovers from errors. */
export interface LanguageOptions<N extends Names = Names>
  extends Omit<ParseOptions<N>, "recover" | "file" | "listener" | "onError"> {
  /** Whether to mark syntax errors. The default is true. */
  readonly lint?: boolean;
}

/** In milliseconds: how long the linter parses before it lets the page go on. */
const SLICE = 10;

/**
 * A CodeMirror language for a grammar, with highlighting, bracket matching, folding, indentation,
 * comment toggling, completion and marks on syntax errors.
 */
export function language<N extends Names>(
  tables: Tables<N>,
  options: LanguageOptions<NoInfer<N>> = {},
): LanguageSupport {
  const presentation = Presentation.of(tables);
  const data = defineLanguageFacet({
    commentTokens: commentTokens(tables),
    closeBrackets: { brackets: pairedMarks(tables) },
    indentOnInput: closerAtLineStart(presentation),
    autocomplete: (context: CompletionContext) =>
      complete(rootIn(context.state, context.pos), context),
  });
  const empty = parseSyntax(tables, "", { ...options, recover: true });
  const parser = new SyntaxTreeParser(tables, empty, new TreeMaker(presentation, data));

  /** The state's elements, if its tree reaches a position. */
  function rootIn(state: EditorState, position: number): SyntaxElement | undefined {
    const root = parser.sources.get(syntaxTree(state))?.root;
    return root && position <= root.end ? root : undefined;
  }

  const folding = foldService.of((state, from, to) => {
    const root = rootIn(state, to);
    const fold = root && foldAt(root, from, to);
    // A block at the end of a partial tree has only been cut off there.
    if (!fold || (root.end < state.doc.length && fold.end >= root.end - 2)) return null;
    return { from: fold.closer || fold.kind === "indented" ? fold.start : to, to: fold.end };
  });
  const indentation = indentService.of((context, position) => {
    const root = rootIn(context.state, position);
    return root && indentationAt(root, context, position);
  });
  const marks = options.lint === false ? [] : linter((view) => errorMarks(parser, view));
  return new LanguageSupport(new Language(data, parser, [folding, indentation]), marks);
}

/** Matches a line on which something that can end a block has just been typed. */
function closerAtLineStart({ tokens }: Presentation): RegExp {
  const all = [...tokens.values()];
  const closers = new Set(all.map(({ closedBy }) => closedBy));
  const hasClosingWords = all.some(({ bounds }) => bounds === "closes");
  const patterns = all.flatMap(({ name, text, bounds }) => {
    if (!text) return [];
    // One more letter makes it the start of a name, whose line must go back.
    if (bounds && hasClosingWords) return `${text}\\w?`;
    return closers.has(name) ? text.replace(/\W/g, "\\$&") : [];
  });
  return new RegExp(`^\\s*(?:${patterns.join("|") || "(?!)"})$`, "i");
}

function complete(
  root: SyntaxElement | undefined,
  { pos, explicit }: CompletionContext,
): CompletionResult | null {
  if (!root) return null;
  const { start, options } = completionsAt(root, pos);
  if (options.length === 0 || (start === pos && !explicit)) return null;
  return {
    from: start,
    options: options.map(({ text, isKeyword }) => ({
      label: text,
      type: isKeyword ? "keyword" : undefined,
    })),
  };
}

/** CodeMirror parses only a little beyond the screen, so this has it go on to the end, in slices. */
async function errorMarks(parser: SyntaxTreeParser, view: EditorView): Promise<Diagnostic[]> {
  const { doc } = view.state;
  // CodeMirror drops the result for a text that has changed since.
  while (view.state.doc === doc) {
    const tree = ensureSyntaxTree(view.state, doc.length, SLICE);
    if (tree) {
      const { root, failure } = parser.sources.get(tree) ?? {};
      if (failure) return [markOf(failure)];
      return (root?.origin.tree.errors ?? []).map((error) => ({
        ...markOf(error),
        actions: root ? actionsFor(root, error, doc) : [],
      }));
    }
    await new Promise((resolve) => setTimeout(resolve));
  }
  return [];
}

export function markOf({ offset, endOffset, reason }: ParseError): Diagnostic {
  return { from: offset, to: endOffset, severity: "error", message: reason };
}

function actionsFor(
  { origin }: SyntaxElement,
  error: ParseError,
  doc: EditorState["doc"],
): Diagnostic["actions"] {
  // To check a fix may take a parse of all the text, which would hold up the page.
  const [fix] = fixesFor(origin.presentation.tables, origin.tree, error);
  if (!fix) return [];
  const changes = fix.edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text }));
  const apply = (view: EditorView): void => {
    if (view.state.doc === doc) view.dispatch({ changes });
  };
  return [{ name: fix.title, apply }];
}
