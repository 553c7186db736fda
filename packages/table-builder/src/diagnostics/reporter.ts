import { CONTEXT_WIDTH, DefaultInputBuffer, excerpt } from "@shiftwork/runtime";
import type { Limits } from "../limits.ts";
import type { Source, Span } from "./source.ts";

/** A place in a spec. Lines and columns count from 1. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** The source line, and a line that marks the place in it. */
  readonly excerpt: string;
}

/** An error or a warning about a spec. */
export interface Diagnostic extends Place {
  readonly severity: "error" | "warning";
  /** Stable, and the heading of an entry in the manual's list of diagnostics. */
  readonly code: string;
  readonly message: string;
  /** Other places that take part. */
  readonly related: readonly (Place & { readonly message: string })[];
  /** Explanations; each may have several lines. */
  readonly notes: readonly string[];
  /** What would fix it. */
  readonly help?: string;
}

export interface Details {
  readonly related?: readonly { readonly span: Span; readonly message: string }[];
  readonly notes?: readonly string[];
  readonly help?: string;
  /** The edits that follow the help. They are worked out only for an editor. */
  readonly fixes?: () => readonly SpecFix[];
}

export interface SpecFix {
  readonly title: string;
  readonly edits: readonly { readonly span: Span; readonly text: string }[];
}

/** What each diagnostic was made from. It is kept apart, since diagnostics are printed as JSON. */
export const ORIGINS = /* @__PURE__ */ new WeakMap<Diagnostic, Details & { readonly span: Span }>();

/** Collects the diagnostics of one build, so that each stage can go on after a fault. */
export class Reporter {
  readonly diagnostics: Diagnostic[] = [];
  errorCount = 0;
  private readonly lines = new Map<Source, DefaultInputBuffer>();

  constructor(readonly limits: Limits) {}

  error(code: string, span: Span, message: string, details?: Details): void {
    this.errorCount++;
    this.add("error", code, span, message, details);
  }

  warning(code: string, span: Span, message: string, details?: Details): void {
    this.add("warning", code, span, message, details);
  }

  private add(
    severity: Diagnostic["severity"],
    code: string,
    span: Span,
    message: string,
    details: Details = {},
  ): void {
    const { related = [], notes = [], help } = details;
    const diagnostic = {
      severity,
      code,
      message,
      ...this.place(span),
      related: related.map((other) => ({ message: other.message, ...this.place(other.span) })),
      notes,
      help,
    };
    this.diagnostics.push(diagnostic);
    ORIGINS.set(diagnostic, { ...details, span });
  }

  private place({ source, start, end }: Span): Place {
    const { name, text } = source;
    const lines = this.lines.get(source) ?? new DefaultInputBuffer(text);
    this.lines.set(source, lines);
    const { line, column } = lines.getPosition(start);
    const after = text.slice(end, end + CONTEXT_WIDTH + 1);
    return {
      file: name,
      line,
      column,
      excerpt: excerpt(line, text.slice(0, start), text.slice(start, end), after),
    };
  }
}

/** A count for a message: "1 token", "2 tokens". */
export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
