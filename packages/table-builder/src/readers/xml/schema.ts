/** What Tatoo's DTDs allow, checked in one place so that the readers can trust their elements. */

import { listOf, quote } from "@shiftwork/runtime";
import type { Reporter } from "../../diagnostics/reporter.ts";
import { didYouMean } from "../../diagnostics/suggest.ts";
import type { Word } from "../../syntax/spec.ts";
import type { XmlElement } from "./xml-elements.ts";

/** An element that has its required attributes, each of the right form. */
export interface Element {
  readonly name: Word;
  /** An optional attribute may be absent. */
  readonly attributes: Readonly<Record<string, Word>>;
  readonly children: readonly Element[];
  /** False if a faulty child was left out, whose absence is then no further fault. */
  readonly isWhole: boolean;
}

/** The elements that may stand in one place, by name. */
export type Schema = Readonly<Record<string, ElementType>>;

interface ElementType {
  readonly required?: Readonly<Record<string, ValueType>>;
  readonly optional?: Readonly<Record<string, ValueType>>;
  /** A function, so that a schema can hold itself. */
  readonly children?: () => Schema;
}

export interface ValueType {
  readonly form: RegExp;
  readonly description: string;
}

export const TEXT: ValueType = { form: /^/, description: "text" };
export const NAME: ValueType = {
  form: /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u,
  description: "an identifier",
};
export const BOOLEAN: ValueType = { form: /^(true|false)$/, description: "`true` or `false`" };

export function oneOf(...words: string[]): ValueType {
  return { form: new RegExp(`^(${words.join("|")})$`), description: listOf(words.map(quote)) };
}

export function tag(name: Word): string {
  return quote(`<${name.text}>`);
}

/** The value of a boolean attribute. */
export function isTrue(attribute: Word | undefined, fallback = false): boolean {
  return attribute ? attribute.text === "true" : fallback;
}

/** Reports whatever the schema does not allow, and leaves out the elements that cannot be used. */
export function conform(element: XmlElement, schema: Schema, reporter: Reporter): Element[] {
  const { name } = element;
  if (!Object.hasOwn(schema, name.text)) {
    const allowed = Object.keys(schema).map((known) => quote(`<${known}>`));
    const help =
      didYouMean(name.text, Object.keys(schema)) ?? `expected ${listOf(allowed) || "none"}`;
    reporter.error("unknown-element", name.span, `unexpected element ${tag(name)}`, { help });
    return [];
  }
  const type = schema[name.text];
  const attributes = conformAttributes(element, type, reporter);
  const inner = type.children?.() ?? {};
  const children = element.children.flatMap((child) => conform(child, inner, reporter));
  const isWhole = children.length === element.children.length;
  return attributes ? [{ name, attributes, children, isWhole }] : [];
}

function conformAttributes(
  element: XmlElement,
  { required = {}, optional = {} }: ElementType,
  reporter: Reporter,
): Record<string, Word> | undefined {
  const types = new Map(Object.entries({ ...required, ...optional }));
  const values: Record<string, Word> = {};
  for (const { name, value } of element.attributes) {
    const type = types.get(name.text);
    if (!type) {
      const message = `${tag(element.name)} has no attribute ${quote(name.text)}`;
      const known = [...types.keys()];
      const help =
        didYouMean(name.text, known) ?? `it takes ${listOf(known.map(quote), "and") || "none"}`;
      reporter.error("unknown-attribute", name.span, message, { help });
    } else if (type.form.test(value.text)) {
      values[name.text] = value;
    } else {
      const message = `${quote(name.text)} must be ${type.description}, not ${quote(value.text)}`;
      reporter.error("bad-attribute", value.span, message);
    }
  }
  const unusable = Object.keys(required).filter((key) => !values[key]);
  for (const key of unusable) {
    if (element.attributes.some(({ name }) => name.text === key)) continue;
    const message = `${tag(element.name)} needs the attribute ${quote(key)}`;
    reporter.error("bad-attribute", element.name.span, message);
  }
  return unusable.length === 0 ? values : undefined;
}

export function childrenNamed(parent: Element, name: string): Element[] {
  return parent.children.filter((child) => child.name.text === name);
}

/** The child that has one of `names`. A second such child is reported. */
export function optionalChild(
  parent: Element,
  names: readonly string[],
  reporter: Reporter,
): Element | undefined {
  const [first, ...others] = parent.children.filter(({ name }) => names.includes(name.text));
  for (const { name } of others) {
    const message = `${tag(parent.name)} cannot have ${tag(name)} after ${tag(first.name)}`;
    reporter.error("bad-element", name.span, message);
  }
  return first;
}

export function requiredChild(
  parent: Element,
  name: string,
  reporter: Reporter,
): Element | undefined {
  const child = optionalChild(parent, [name], reporter);
  if (!child && parent.isWhole) {
    reporter.error("bad-element", parent.name.span, `${tag(parent.name)} needs a \`<${name}>\``);
  }
  return child;
}
