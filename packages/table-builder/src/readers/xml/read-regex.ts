/** A regular expression written as elements. Each function gives `undefined` after a fault. */

import { quote } from "@shiftwork/runtime";
import type { Reporter } from "../../diagnostics/reporter.ts";
import { didYouMean } from "../../diagnostics/suggest.ts";
import { ANY, complement, range, unionOf } from "../../patterns/code-point-set.ts";
import type { CodePointSet, PatternContext, Regex } from "../../patterns/pattern.ts";
import { PatternText, type Stretch } from "../../patterns/pattern-text.ts";
import { anyOf, choice, literal, sequence } from "../../patterns/regex.ts";
import { joinSurrogates, withAstral } from "../../patterns/surrogates.ts";
import type { Word } from "../../syntax/spec.ts";
import { BOOLEAN, type Element, isTrue, NAME, type Schema, TEXT, tag } from "./schema.ts";

const COUNT = { form: /^\d{1,15}$/, description: "a count" };
const MEMBERS: Schema = {
  letter: { required: { value: TEXT } },
  interval: { required: { from: TEXT, to: TEXT } },
};
const ESCAPES: Readonly<Record<string, string>> = { b: "\b", t: "\t", n: "\n", f: "\f", r: "\r" };

export function regexSchema(): Schema {
  const children = regexSchema;
  return {
    ...MEMBERS,
    any: {},
    string: { required: { value: TEXT }, optional: { "ignore-case": BOOLEAN } },
    macro: { required: { name: NAME } },
    set: { optional: { negate: BOOLEAN }, children: () => MEMBERS },
    cat: { children },
    or: { children },
    star: { children },
    plus: { children },
    optional: { children },
    range: { required: { from: COUNT, to: COUNT }, children },
    "at-least": { required: { from: COUNT }, children },
    times: { required: { value: COUNT }, children },
  };
}

/** The one expression inside `parent`. */
export function readOperand(parent: Element, context: PatternContext): Regex | undefined {
  const parts = readChildren(parent, context.reporter, (child) => readRegex(child, context));
  if (parent.children.length < 2) return parts?.[0];
  const message = `${tag(parent.name)} takes one expression`;
  context.reporter.error("bad-element", parent.children[1].name.span, message, {
    help: "put several in a `<cat>` or an `<or>`",
  });
  return undefined;
}

function readChildren<Part>(
  parent: Element,
  reporter: Reporter,
  read: (child: Element) => Part | undefined,
): Part[] | undefined {
  if (parent.children.length === 0 && parent.isWhole) {
    reporter.error("bad-element", parent.name.span, `${tag(parent.name)} holds no expression`);
    return undefined;
  }
  const parts = parent.children.map(read);
  return parent.isWhole && parts.every((part) => part !== undefined) ? parts : undefined;
}

function readRegex(element: Element, context: PatternContext): Regex | undefined {
  const { reporter, macros } = context;
  const { attributes } = element;
  switch (element.name.text) {
    case "any":
    case "letter":
    case "interval":
    case "set": {
      const set = readSet(element, reporter);
      return set && anyOf(set);
    }
    case "string": {
      const text = readEscapes(attributes.value, reporter);
      return text === undefined ? text : literal(text, isTrue(attributes["ignore-case"]));
    }
    case "macro": {
      const { text, span } = attributes.name;
      if (!macros.has(text)) {
        reporter.error("undefined-name", span, `undefined macro ${quote(text)}`, {
          help: didYouMean(text, macros.keys()) ?? "a macro must be defined before its use",
        });
      }
      return macros.get(text);
    }
    case "cat":
    case "or": {
      const parts = readChildren(element, reporter, (child) => readRegex(child, context));
      const regex =
        parts && (element.name.text === "cat" ? sequence(joinSurrogates(parts)) : choice(parts));
      return regex && checkAt(element, context, (source, at) => source.bounded(regex, at));
    }
    default:
      return readRepeat(element, context);
  }
}

function readRepeat(element: Element, context: PatternContext): Regex | undefined {
  const { from, to, value } = element.attributes;
  const { text: kind } = element.name;
  const body = readOperand(element, context);
  const min = Number((from ?? value)?.text ?? (kind === "plus" ? 1 : 0));
  // As in `{n,m}`, a maximum below the minimum means exactly the minimum.
  const max = Math.max(min, Number((to ?? value)?.text ?? (kind === "optional" ? 1 : Infinity)));
  return body && checkAt(element, context, (source, at) => source.repeat(body, min, max, at));
}

/** Runs a check that all pattern syntaxes share, with its faults placed at the element's name. */
export function checkAt<Result>(
  { name }: Element,
  context: PatternContext,
  check: (source: PatternText, at: Stretch) => Result,
): Result | undefined {
  const source = new PatternText(name.text, name.span, context);
  return source.read(() => check(source, { start: 0, end: name.text.length }));
}

function readSet(element: Element, reporter: Reporter): CodePointSet | undefined {
  const { value, from = value, to = value, negate } = element.attributes;
  if (element.name.text === "any") return ANY;
  if (element.name.text === "set") {
    const members = readChildren(element, reporter, (child) => readSet(child, reporter));
    const set = members && withAstral(unionOf(members));
    return set && isTrue(negate) ? complement(set) : set;
  }
  const first = readCharacter(from, reporter);
  const last = to === from ? first : readCharacter(to, reporter);
  if (first === undefined || last === undefined) return undefined;
  if (first <= last) return withAstral(range(first, last));
  const message = `the interval from ${quote(from.text)} to ${quote(to.text)} is reversed`;
  reporter.error("bad-pattern", from.span, message);
  return undefined;
}

function readCharacter(value: Word, reporter: Reporter): number | undefined {
  const text = readEscapes(value, reporter);
  if (text === undefined) return undefined;
  if ([...text].length === 1) return text.codePointAt(0);
  reporter.error("bad-pattern", value.span, `expected one character, found ${quote(value.text)}`);
  return undefined;
}

function readEscapes({ text, span }: Word, reporter: Reporter): string | undefined {
  const errorsBefore = reporter.errorCount;
  const result = text.replace(/\\(u[\da-fA-F]{4}|.?)/gs, (written, body: string) => {
    if (body.length > 1) return String.fromCharCode(Number.parseInt(body.slice(1), 16));
    if (/["'\\]/.test(body)) return body;
    if (body in ESCAPES) return ESCAPES[body];
    reporter.error("bad-pattern", span, `unknown escape ${quote(written)}`, {
      help: "write a backslash as `\\\\`",
    });
    return written;
  });
  return reporter.errorCount === errorsBefore ? result : undefined;
}
