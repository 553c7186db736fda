/** `<lexer>`: macros and rules, each with its pattern in an attribute or as elements. */

import { quote } from "@shiftwork/runtime";
import { type Details, Reporter } from "../../diagnostics/reporter.ts";
import type { Span } from "../../diagnostics/source.ts";
import { ANY, LINE_ENDS } from "../../patterns/code-point-set.ts";
import type { Pattern, PatternContext, Regex } from "../../patterns/pattern.ts";
import { anyOf } from "../../patterns/regex.ts";
import { readTatooPattern } from "../../patterns/tatoo-pattern.ts";
import type { RuleDeclaration, SpecFile, Word } from "../../syntax/spec.ts";
import { checkAt, readOperand, regexSchema } from "./read-regex.ts";
import {
  BOOLEAN,
  type Element,
  isTrue,
  NAME,
  optionalChild,
  requiredChild,
  type Schema,
  TEXT,
} from "./schema.ts";
import { undecodedOffset } from "./xml-elements.ts";

/** Stands in for a faulty rule or macro, so that its uses draw no further error. */
const FAULTY: Regex = { kind: "set", set: ANY };

export function lexerSchema(): Schema {
  const regex = { children: regexSchema };
  return {
    "define-macro": { required: { name: NAME, pattern: TEXT } },
    "define-macro-xml": { required: { name: NAME }, ...regex },
    rule: { required: { id: NAME, pattern: TEXT } },
    "rule-xml": {
      required: { id: NAME },
      optional: { "beginning-of-line": BOOLEAN },
      children: () => ({ main: regex, follow: regex, "end-of-line": {} }),
    },
  };
}

export function readLexer(root: Element, reporter: Reporter): Partial<SpecFile> {
  const macros = new Map<string, Regex>();
  const context = { reporter, macros };
  const rules: RuleDeclaration[] = [];
  for (const element of root.children) {
    const { id, name, pattern: written } = element.attributes;
    if (id) {
      const read = written ? readPattern(written, context) : readRule(element, context);
      const pattern = read ?? { regex: FAULTY };
      const body = { kind: "pattern", pattern, span: (written ?? id).span } as const;
      rules.push({ kind: "unbound", name: id, body });
    } else {
      if (macros.has(name.text)) {
        const message = `the macro ${quote(name.text)} is already defined`;
        reporter.error("duplicate-name", name.span, message);
      }
      const regex = written ? readMacro(written, context) : readOperand(element, context);
      macros.set(name.text, regex ?? FAULTY);
    }
  }
  return { rules };
}

function readMacro(written: Word, context: PatternContext): Regex | undefined {
  const pattern = readPattern(written, context);
  if (pattern?.atLineStart || pattern?.follow) {
    context.reporter.error("bad-pattern", written.span, "a macro cannot have `^`, `$` or `/`");
  }
  return pattern?.regex;
}

function readPattern({ text, span }: Word, context: PatternContext): Pattern | undefined {
  const reporter = new AttributeReporter(context.reporter, span);
  return readTatooPattern(
    text,
    { ...span, end: span.start + text.length },
    { ...context, reporter },
  );
}

/** Moves places in an attribute's decoded value to where they are written. */
class AttributeReporter extends Reporter {
  constructor(
    private readonly outer: Reporter,
    private readonly value: Span,
  ) {
    super(outer.limits);
  }

  override error(code: string, span: Span, message: string, details?: Details): void {
    this.errorCount++;
    this.outer.error(code, this.written(span), message, details);
  }

  override warning(code: string, span: Span, message: string, details?: Details): void {
    this.outer.warning(code, this.written(span), message, details);
  }

  private written({ source, start, end }: Span): Span {
    const { value } = this;
    return { source, start: undecodedOffset(value, start), end: undecodedOffset(value, end) };
  }
}

function readRule(rule: Element, context: PatternContext): Pattern | undefined {
  const main = requiredChild(rule, "main", context.reporter);
  const regex = main && readOperand(main, context);
  const after = optionalChild(rule, ["follow", "end-of-line"], context.reporter);
  const follow = after && readFollow(after, context);
  const atLineStart = isTrue(rule.attributes["beginning-of-line"]);
  return regex && { regex, atLineStart, follow };
}

function readFollow(element: Element, context: PatternContext): Pattern["follow"] {
  const regex = element.name.text === "follow" ? readOperand(element, context) : anyOf(LINE_ENDS);
  return regex && checkAt(element, context, (source, at) => source.follow(regex, false, at));
}
