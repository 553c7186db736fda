/**
 * Entries of the section `productions`, by recursive descent:
 *
 *     definition = name ('<' name/','+ '>')? (':' type)? '+'? '=' sequence/'|'+ ';'
 *     sequence   = ((label ':')? expression)* ('[' priority ']')? ('{' id (':' version)? '}')?
 *     expression = primary (('/' primary)? ('?' | '*' | '+' | '{' count '}'))?
 *     primary    = quoted | name ('<' expression/','+ '>')? | '(' sequence/'|'+ ')'
 */

import { quote } from "@shiftwork/runtime";
import { textOf } from "../../diagnostics/source.ts";
import { type Bounds, OPERATORS, operatorText } from "../../patterns/operators.ts";
import type {
  Definition,
  Expression,
  Item,
  Repetition,
  Sequence,
  Word,
} from "../../syntax/spec.ts";
import { type Cursor, NAME } from "./cursor.ts";
import { readPriorityUse } from "./declarations.ts";
import type { Draft, Unfinished } from "./draft.ts";
import { atQuote, readQuotedTerminal } from "./quoted.ts";
import { readTypeAnnotation } from "./type-annotation.ts";

/** Enough of a definition's head to notice that the one before it lacks its `;`. */
const HEAD = /[A-Za-z_]\w*\s*(?:<[\w\s,]*>\s*)?(?::\s*[\w.<>[\]?]+\s*)?\+?=/y;
const OPERATOR = /[?*+]|\{(?=\s*[\d,])/y;
const COUNT = /\d+/y;
/** A whole `/pattern/` where an item could stand, as against the `/` before a separator. */
const PATTERN = /\/(?!['"])[^\s/]+\/[a-z]*(?=[\s;|)]|$)/y;
const PATTERN_HELP = "a pattern needs a name: declare it under `tokens:`";

export function readDefinition(cursor: Cursor, { file }: Draft): void {
  const name = cursor.expect(NAME, "a non-terminal's name");
  const definition: Unfinished<Definition> = {
    name,
    parameters: [],
    extending: false,
    alternatives: [],
  };
  const index = file.definitions.push(definition) - 1;
  const hasHead = cursor.recover(() => readHead(cursor, definition));
  if (!hasHead) {
    // It may be a stray use of a name, which must not count as a second definition.
    if (file.definitions.findIndex((other) => other.name.text === name.text) < index) {
      file.definitions.pop();
    }
    skipDefinition(cursor);
    return;
  }
  do {
    const start = cursor.offset;
    const isWhole = cursor.recover(() => {
      definition.alternatives.push(readSequence(cursor, 0));
      if (!cursor.peek(/[|;]/y)) endsWithoutSemicolon(cursor, name);
    });
    if (!isWhole) skipAlternative(cursor, start);
  } while (cursor.take("|"));
  cursor.take(";");
}

/** After a fault, skips to the next definition. */
export function skipDefinition(cursor: Cursor): void {
  cursor.skipUntil(() => atDefinitionEnd(cursor));
  cursor.take(";");
}

/**
 * After a fault in the alternative at `start`, skips to its end, or to an outermost `|` that begins
 * a line.
 */
function skipAlternative(cursor: Cursor, start: number): void {
  let depth = 0;
  const count = (place: Cursor): false => {
    if (place.peek("(")) depth++;
    if (place.peek(")")) depth--;
    return false;
  };
  const behind = cursor.fork(start);
  behind.skipUntil(() => behind.offset >= cursor.offset || count(behind));
  const atNext = (): boolean => depth <= 0 && cursor.peek("|") !== undefined && cursor.atLineStart;
  cursor.skipUntil(() => atDefinitionEnd(cursor) || atNext() || count(cursor));
}

function atDefinitionEnd(cursor: Cursor): boolean {
  return cursor.atEnd || cursor.peek(";") !== undefined || cursor.peek(HEAD) !== undefined;
}

function readHead(cursor: Cursor, definition: Unfinished<Definition>): void {
  if (cursor.take("<")) {
    do definition.parameters.push(cursor.expect(NAME, "a parameter's name"));
    while (cursor.take(","));
    cursor.expect(">", "`,` or `>`");
  }
  const arrow = cursor.take(/::?=|->|→/y);
  if (arrow) {
    cursor.report(arrow.span, `expected \`=\`, found ${quote(arrow.text)}`);
    return;
  }
  // Yacc's `name : 'a' b ;` would be read as a type, and blamed on what follows it.
  const colon = cursor.take(/:(?=[^=;{/]{0,500};)/y);
  if (colon) {
    cursor.report(colon.span, "expected `=`, found `:`");
    return;
  }
  definition.type = readTypeAnnotation(cursor);
  definition.extending = cursor.take("+") !== undefined;
  cursor.expect("=", "`=`", "a production is written `name = ... ;`");
  if (definition.extending && definition.type) {
    cursor.report(definition.type.span, "`+=` cannot give a type", "give it where `=` stands");
  }
}

function endsWithoutSemicolon(cursor: Cursor, name: Word): never {
  if (cursor.atEnd || cursor.peek(HEAD)) {
    const message = `the definition of ${quote(name.text)} does not end with \`;\``;
    cursor.fail(cursor.span(cursor.previousEnd), message);
  }
  return cursor.expected("`|` or `;`", cursor.peek("/") && PATTERN_HELP);
}

function readSequence(cursor: Cursor, depth: number): Sequence {
  const start = cursor.offset;
  const items: Item[] = [];
  while (atQuote(cursor) || cursor.peek("(") || (cursor.peek(NAME) && !cursor.peek(HEAD))) {
    const label = cursor.take(/[A-Za-z_]\w*(?=\s*:)/y);
    if (label) cursor.take(":");
    items.push({ label, expression: readExpression(cursor, depth) });
  }
  let priority = readPriorityUse(cursor);
  let id: Word | undefined;
  let version: Word | undefined;
  if (cursor.take("{")) {
    const help = "braces name an alternative; a repeated part is written `(...)*`";
    id = cursor.expect(NAME, "the alternative's id", help);
    version = cursor.take(":") && cursor.expect(NAME, "a version's name");
    cursor.expect("}", "`}`", help);
    priority ??= readPriorityUse(cursor);
  }
  return { items, priority, id, version, span: cursor.span(start) };
}

function readExpression(cursor: Cursor, depth: number): Expression {
  const start = cursor.offset;
  const element = readPrimary(cursor, depth);
  const separator = cursor.take("/") && readSeparator(cursor, depth);
  const bounds = readOperator(cursor);
  if (!bounds) return element;
  const span = cursor.span(start);
  const repetition: Repetition = { kind: "repetition", element, separator, ...bounds, span };
  refuseSecondOperator(cursor, repetition, depth);
  return repetition;
}

function readOperator(cursor: Cursor): Bounds | undefined {
  const operator = cursor.take(OPERATOR);
  return operator && (OPERATORS[operator.text] ?? readCounts(cursor, operator.span.start));
}

/** Reads the second operator of `x+?` or `x?/','+`, to say how the whole is written. */
function refuseSecondOperator(cursor: Cursor, first: Repetition, depth: number): void {
  const start = cursor.offset;
  const hasSeparator = !cursor.peek(PATTERN) && cursor.take(/\/(?=\s*['"(A-Za-z_])/y);
  const separator = hasSeparator ? readPrimary(cursor, depth) : undefined;
  const bounds = readOperator(cursor);
  if (!separator && !bounds) return;
  const help = `write \`${mergedOperators(first, separator, bounds)}\``;
  cursor.fail(cursor.span(start), "operators do not stack", help);
}

/**
 * How to write `inner` followed by a further separator, operator or both. Merely putting it in
 * parentheses would often be ambiguous, so the two operators are merged where they can be.
 */
function mergedOperators(inner: Repetition, separator?: Expression, outer?: Bounds): string {
  const withSeparator = (item: string, between: Expression | undefined, bounds: Bounds): string =>
    item + (between ? `/${textOf(between.span)}` : "") + operatorText(bounds, !!between);
  const element = textOf(inner.element.span);
  const grouped = `(${textOf(inner.span)})`;
  // In `x*/','` the one operator is on the wrong side of the separator.
  if (!outer && !inner.separator && inner.max > 1) return withSeparator(element, separator, inner);
  const { min, max } = outer ?? { min: 1, max: Infinity };
  // A list of no items could not be told from a list of one empty item.
  if (separator) return withSeparator(grouped, separator, { min: inner.min ? min : min || 1, max });

  const hasNoGap = inner.min <= 1 || (inner.max === Infinity && min > 0);
  if (!hasNoGap || (inner.separator && max > 1)) return grouped + operatorText({ min, max });
  return withSeparator(element, inner.separator, { min: inner.min * min, max: inner.max * max });
}

function readSeparator(cursor: Cursor, depth: number): Expression {
  const help = "`item/','*` is a list; choices take `|`, and patterns go under `tokens:`";
  if (!atQuote(cursor) && !cursor.peek(/[A-Za-z_(]/y)) cursor.expected("a separator", help);
  const separator = readPrimary(cursor, depth);
  if (!cursor.peek(OPERATOR) || cursor.peek("?")) {
    cursor.expected("`*`, `+` or a count after the separator", help);
  }
  return separator;
}

/** Reads the rest of `{n}`, `{n,}` or `{n,m}`. */
function readCounts(cursor: Cursor, start: number): Bounds {
  const min = Number(cursor.expect(COUNT, "the least count").text);
  const max = cursor.take(",") ? Number(cursor.take(COUNT)?.text ?? Infinity) : min;
  cursor.expect("}", "`}`");
  const span = cursor.span(start);
  const { maxRepeat } = cursor.reporter.limits;
  if (min > maxRepeat || (max > maxRepeat && max !== Infinity)) {
    cursor.exceed("maxRepeat", span, "a count may be at most");
  }
  if (max < min) cursor.fail(span, "the greatest count is below the least");
  if (max === 0) cursor.fail(span, "a count of 0 repeats nothing");
  return { min, max };
}

function readPrimary(cursor: Cursor, depth: number): Expression {
  const start = cursor.offset;
  if (cursor.peek("(")) {
    const alternatives = readBracketed(cursor, depth, "|", ")", readSequence);
    const span = cursor.span(start);
    if (alternatives.length === 1 && alternatives[0].items.length === 0) {
      cursor.report(span, "this group is empty");
    }
    return { kind: "group", alternatives, span };
  }
  const name = atQuote(cursor) ? readQuotedTerminal(cursor) : cursor.expect(NAME, "a symbol");
  const hasArguments = !name.quoted && cursor.peek("<");
  const actuals = hasArguments ? readBracketed(cursor, depth, ",", ">", readExpression) : [];
  return { kind: "reference", name, arguments: actuals, span: cursor.span(start) };
}

/** Reads from an opening bracket to its `closer`. */
function readBracketed<Part>(
  cursor: Cursor,
  depth: number,
  separator: string,
  closer: string,
  readPart: (cursor: Cursor, depth: number) => Part,
): Part[] {
  const opener = cursor.expect(/[(<]/y, "a bracket");
  if (depth >= cursor.reporter.limits.maxNesting) {
    cursor.exceed("maxNesting", opener.span, "brackets nest deeper than");
  }
  const parts: Part[] = [];
  do parts.push(readPart(cursor, depth + 1));
  while (cursor.take(separator));
  if (atDefinitionEnd(cursor)) {
    cursor.fail(opener.span, `this ${quote(opener.text)} is never closed`);
  }
  cursor.expect(closer, `\`${separator}\` or \`${closer}\``, cursor.peek("/") && PATTERN_HELP);
  return parts;
}
