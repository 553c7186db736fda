/** The playground's input: CodeMirror, with the grammar's own language. */

import { autocompletion } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, foldGutter, highlightingFor, indentOnInput } from "@codemirror/language";
import { linter, setDiagnostics } from "@codemirror/lint";
import { Compartment, type Extension } from "@codemirror/state";
import { Decoration, EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import { language, markOf, tagOf } from "@shiftwork/editor/codemirror";
import type { Tables } from "@shiftwork/runtime";
import { html } from "../dom.ts";
import { type Analysis, type Choices, MOST_ERRORS, type Stretch } from "./analysis.ts";
import { exactLineEnds } from "./line-ends.ts";
import { theme } from "./theme.ts";

const POINTED = Decoration.mark({ class: "pointed" });

export class Editor {
  readonly element = html("div.editor");
  private readonly view: EditorView;
  private readonly language = new Compartment();
  private readonly pointed = new Compartment();

  /** `onUpdate` is called after a change of the text or of the caret. */
  constructor(text: string, onUpdate: (hasChanged: boolean) => void) {
    this.view = new EditorView({
      // The page's policy forbids new style elements, and in a shadow root CodeMirror needs none.
      parent: this.element.attachShadow({ mode: "open" }),
      doc: text,
      selection: { anchor: text.length },
      extensions: [
        exactLineEnds(text),
        this.language.of([]),
        this.pointed.of([]),
        theme,
        [lineNumbers(), foldGutter(), history(), bracketMatching(), indentOnInput()],
        // The icons need a font that not every system has.
        autocompletion({ selectOnOpen: false, icons: false }),
        linter(null, { delay: 100 }),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        placeholder("Type some input"),
        EditorView.contentAttributes.of({ "aria-label": "Input" }),
        EditorView.updateListener.of(({ docChanged, selectionSet }) => {
          if (docChanged || selectionSet) onUpdate(docChanged);
        }),
      ],
    });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  get caret(): number {
    return this.view.state.selection.main.from;
  }

  slice(start: number, end: number): string {
    return this.view.state.doc.sliceString(start, end);
  }

  useGrammar(tables: Tables, choices: Choices): void {
    this.set(this.language, language(tables, { ...choices, maxErrors: MOST_ERRORS }));
  }

  /** A spec of lexer rules alone has no language, so what its scan found is marked instead. */
  showScan({ tokens, errors }: Analysis): void {
    const { view } = this;
    const marks = tokens.flatMap(({ style, start, end }) => {
      const name = highlightingFor(view.state, [tagOf(style)]);
      return name && start < end ? Decoration.mark({ class: name }).range(start, end) : [];
    });
    this.set(this.language, EditorView.decorations.of(Decoration.set(marks)));
    view.dispatch(setDiagnostics(view.state, errors.map(markOf)));
  }

  highlight(stretch: Stretch | undefined): void {
    const marks =
      stretch && stretch.start < stretch.end ? POINTED.range(stretch.start, stretch.end) : [];
    this.set(this.pointed, EditorView.decorations.of(Decoration.set(marks)));
  }

  select({ start, end }: Stretch): void {
    this.view.focus();
    this.view.dispatch({ selection: { anchor: start, head: end }, scrollIntoView: true });
  }

  /** Types a word at the caret, apart from the one before it. */
  insert(word: string): void {
    const { view, caret } = this;
    const gap = /\w/.test(this.slice(caret - 1, caret)) && /^\w/.test(word) ? " " : "";
    view.focus();
    view.dispatch(view.state.replaceSelection(gap + word), { scrollIntoView: true });
  }

  private set(compartment: Compartment, extension: Extension): void {
    this.view.dispatch({ effects: compartment.reconfigure(extension) });
  }
}
