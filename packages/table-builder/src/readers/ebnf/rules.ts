/** Entries of the sections `tokens`, `blanks` and `comments`. */

import { quote } from "@shiftwork/runtime";
import { type Span, textOf } from "../../diagnostics/source.ts";
import { readJavaScriptPattern } from "../../patterns/javascript-pattern.ts";
import type { Pattern } from "../../patterns/pattern.ts";
import { literal } from "../../patterns/regex.ts";
import { readTatooPattern } from "../../patterns/tatoo-pattern.ts";
import type { RuleBody, RuleDeclaration, Word } from "../../syntax/spec.ts";
import { type Cursor, NAME } from "./cursor.ts";
import { readPriorityUse } from "./declarations.ts";
import type { Draft, Unfinished } from "./draft.ts";
import { FORM, type PatternReader, readForm } from "./forms.ts";
import { atQuote, readQuotedPattern, readQuotedTerminal, readText } from "./quoted.ts";
import { readTypeAnnotation } from "./type-annotation.ts";

const PATTERN_PIECE = /[^\\/[\]\r\n]+|\\?[^\r\n]/y;
/** A class with a range of letters or digits, or one that is repeated. */
const LOOKS_LIKE_PATTERN = /\[[^[\]]*(?:[a-z]-[a-z]|[A-Z]-[A-Z]|\d-\d)[^[\]]*\]|\[[^[\]]+\][*+]/;

/** Takes the place of a faulty pattern, so that its uses draw no further errors. */
const FAULTY: Pattern = { regex: { kind: "set", set: [0xfffd, 0xffff] } };

export function readRule(cursor: Cursor, draft: Draft, kind: RuleDeclaration["kind"]): void {
  if (cursor.take("$")) {
    readMacro(cursor, draft);
    return;
  }
  const rule: Unfinished<RuleDeclaration> = { kind, name: cursor.expect(NAME, `a ${kind}'s name`) };
  draft.file.rules.push(rule);
  if (kind === "token") {
    if (cursor.take("(")) {
      rule.alias = readQuotedTerminal(cursor);
      cursor.expect(")", "`)` after the alias");
    }
    rule.type = readTypeAnnotation(cursor);
  }
  if (kind !== "token" || cursor.peek(/[='"/]/y)) {
    rule.body = { kind: "pattern", pattern: FAULTY, span: rule.name.span };
    cursor.expect("=", "`=`");
    const body = readBody(cursor, draft);
    if (kind === "token" || !/^(counted|implied|sameLine)$/.test(body.kind)) rule.body = body;
    else cursor.report(body.span, `only a token can be \`${body.kind}\``);
  }
  if (kind === "token") rule.priority = readPriorityUse(cursor);
}

function readMacro(cursor: Cursor, draft: Draft): void {
  const name = cursor.expect(NAME, "a macro's name");
  if (draft.macros.has(name.text)) {
    const message = `the macro ${quote(name.text)} is already defined`;
    cursor.reporter.error("duplicate-name", name.span, message);
  }
  let { regex } = FAULTY;
  try {
    cursor.expect("=", "`=`");
    const body = readBody(cursor, draft);
    if (body.kind === "literal") regex = literal(body.text);
    else if (body.kind === "pattern" && !body.pattern.atLineStart && !body.pattern.follow) {
      regex = body.pattern.regex;
    } else {
      const message = "a macro cannot have an anchor, trailing context or a form such as `nested`";
      const help = "put that in the rule that uses the macro";
      cursor.reporter.error("bad-pattern", body.span, message, { help });
    }
  } finally {
    draft.macros.set(name.text, regex);
  }
}

function readBody(cursor: Cursor, { macros }: Draft): RuleBody {
  const start = cursor.offset;
  const context = { reporter: cursor.reporter, macros };
  const readPattern: PatternReader = () => {
    const { text: written, span } = takeSlashed(cursor);
    const end = written.lastIndexOf("/");
    const [text, flags] = [written.slice(1, end), written.slice(end + 1)];
    const inside = cursor.span(span.start + 1, span.start + end);
    return { pattern: readJavaScriptPattern(text, flags, inside, context), text, flags, span };
  };
  if (cursor.peek(FORM)) return readForm(cursor, context, readPattern);
  if (cursor.peek("/")) {
    const { pattern = FAULTY, span } = readPattern();
    return { kind: "pattern", pattern, span };
  }
  if (!atQuote(cursor)) cursor.expected("a `/pattern/` or quoted text");
  if (cursor.literals) {
    const { text, span } = readText(cursor);
    if (LOOKS_LIKE_PATTERN.test(text)) warnOfQuotedPattern(cursor, span);
    return { kind: "literal", text, span };
  }
  const { text, span } = readQuotedPattern(cursor);
  const pattern = readTatooPattern(text, cursor.span(start + 1, span.end - 1), context);
  return { kind: "pattern", pattern: pattern ?? FAULTY, span };
}

function warnOfQuotedPattern({ reporter }: Cursor, span: Span): void {
  const message = "under `literals` this is exact text, though it looks like a pattern";
  const unquoted = textOf(span).slice(1, -1).replaceAll("\\\\", "\\");
  const help = `write \`/${unquoted.replace(/(\\.)|\//g, (_, escaped) => escaped ?? "\\/")}/\``;
  reporter.warning("suspect-pattern", span, message, { help });
}

/** Takes `/.../flags`. As in JavaScript, a slash within a class does not end it. */
function takeSlashed(cursor: Cursor): Word {
  const start = cursor.offset;
  let end = start + 1;
  for (let inClass = false; inClass || !cursor.peek("/", end); ) {
    const piece = cursor.peek(PATTERN_PIECE, end);
    if (piece === undefined) {
      cursor.advanceTo(end);
      const help = "close the pattern with `/`, and each `[` with `]`; `\\[` matches the character";
      cursor.fail(cursor.span(start), "this pattern is not closed on its line", help);
    }
    inClass = piece === "[" || (inClass && piece !== "]");
    end += piece.length;
  }
  cursor.advanceTo(end + 1 + (cursor.peek(/\w+/y, end + 1)?.length ?? 0));
  return { text: cursor.source.text.slice(start, cursor.previousEnd), span: cursor.span(start) };
}
