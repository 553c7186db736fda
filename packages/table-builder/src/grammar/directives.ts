/** The directives there are, and the arguments that each takes. */

import { listOf, quote } from "@shiftwork/runtime";
import type { Reporter } from "../diagnostics/reporter.ts";
import { didYouMean } from "../diagnostics/suggest.ts";
import type { Directive, SpecFile, Word } from "../syntax/spec.ts";

/**
 * For each directive, an example, and a pattern over its arguments: `n` for a name, `q` for quoted
 * text and `0` for a number.
 */
export const SIGNATURES = {
  literals: ["literals", /^$/],
  autoalias: ["autoalias", /^$/],
  autotoken: ["autotoken", /^$/],
  autorule: ["autorule", /^$/],
  undirected: ["undirected", /^$/],
  keywords: ["keywords(name)", /^[nq]+$/],
  reserved: ["reserved('if' 'else')", /^[nq]+$/],
  caseless: ["caseless('select' 'from')", /^[nq]*$/],
  indentation: ["indentation(newline, indent, dedent)", /^nnn$/],
  brackets: ["brackets('(' ')' '[' ']')", /^(?:[nq]{2})+$/],
  tabsize: ["tabsize(8)", /^0$/],
  verbatim: ["verbatim(text)", /^[nq]+$/],
  drop: ["drop(token)", /^[nq]+$/],
  inline: ["inline(rule)", /^n+$/],
  reclassify: ["reclassify(name, typeName)", /^[nq]{2,}$/],
  expect: ["expect(1, 0)", /^0{0,2}$/],
  glr: ["glr(type, expr)", /^n*$/],
  prefer: ["prefer(Id)", /^n+$/],
  shared: ["shared(Id)", /^n*$/],
  within: ["within(rule, blank, comment)", /^n+$/],
  bytes: ["bytes", /^$/],
  forbid: ["forbid(token, 'message')", /^[nq]q$/],
  editor: ["editor(string, token, Node.field)", /^n[nq]+$/],
} as const;

export type DirectiveName = keyof typeof SIGNATURES;

const ONCE_ONLY: readonly string[] = ["indentation", "tabsize"];

/** The directives that say how their own file is read. The others hold for the whole spec. */
export type Style = Readonly<Record<"literals" | "autoalias" | "autotoken" | "autorule", boolean>>;

/** A well-formed directive, with the style of its file. */
export interface DirectiveUse extends Directive {
  readonly style: Style;
}

export function styleOf(file: SpecFile): Style {
  const has = (name: DirectiveName): boolean => file.directives.some((d) => d.name.text === name);
  return {
    literals: has("literals"),
    autoalias: has("autoalias"),
    autotoken: has("autotoken"),
    autorule: has("autorule"),
  };
}

/** The well-formed directives of a spec. The others have been reported. */
export class Directives {
  private readonly uses: DirectiveUse[] = [];

  constructor(files: readonly SpecFile[], reporter: Reporter) {
    for (const file of files) {
      const style = styleOf(file);
      for (const directive of file.directives) {
        if (this.check(directive, reporter)) this.uses.push({ ...directive, style });
      }
    }
  }

  all(name: DirectiveName): DirectiveUse[] {
    return this.uses.filter((use) => use.name.text === name);
  }

  last(name: DirectiveName): DirectiveUse | undefined {
    return this.all(name).at(-1);
  }

  /** The arguments of all uses of a directive. */
  argumentsOf(name: DirectiveName): [Word, Style][] {
    return this.all(name).flatMap((use) =>
      use.arguments.map((word): [Word, Style] => [word, use.style]),
    );
  }

  private check({ name, arguments: words }: Directive, reporter: Reporter): boolean {
    if (!Object.hasOwn(SIGNATURES, name.text)) {
      const known = Object.keys(SIGNATURES);
      const help = didYouMean(name.text, known) ?? `the directives are ${listOf(known, "and")}`;
      const message = `there is no directive ${quote(name.text)}`;
      reporter.error("unknown-directive", name.span, message, { help });
      return false;
    }
    const [example, form] = SIGNATURES[name.text as DirectiveName];
    if (!form.test(words.map(kindOfArgument).join(""))) {
      const message = `these are not the arguments that ${quote(name.text)} takes`;
      reporter.error("bad-directive", name.span, message, { help: `write it like \`${example}\`` });
      return false;
    }
    if (ONCE_ONLY.includes(name.text) && this.last(name.text as DirectiveName)) {
      reporter.error("bad-directive", name.span, `${quote(name.text)} is given twice`);
      return false;
    }
    return true;
  }
}

function kindOfArgument({ text, quoted }: Word): string {
  if (quoted) return "q";
  return /^\d+$/.test(text) ? "0" : "n";
}
