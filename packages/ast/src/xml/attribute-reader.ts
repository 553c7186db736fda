import { encodeLatin1, quote } from "@shiftwork/runtime";
import type { ValueType } from "@shiftwork/tree-schema";
import type { AttributeSlot, Scalar } from "../nodes/storage.ts";
import type { Element } from "./element-reader.ts";
import { BYTES_MARK, splitList, unescapeValue } from "./format.ts";
import type { Refuse } from "./xml-error.ts";

const NUMBER = /^(?:NaN|[-+]?(?:Infinity|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?))$/;

/** Takes the attributes off one element, so that those that are left are known to be unknown. */
export class AttributeReader {
  readonly #element: Element;
  readonly #refuse: Refuse;

  constructor(element: Element, refuse: Refuse) {
    this.#element = element;
    this.#refuse = refuse;
  }

  has(name: string): boolean {
    return this.#element.attributes.has(name);
  }

  text(name: string): string {
    return unescapeValue(this.#take(name));
  }

  /** False if the attribute is absent. */
  flag(name: string): boolean {
    return this.has(name) && this.#scalar(name, "boolean", this.text(name)) === true;
  }

  offset(name: string): number {
    const text = this.#take(name);
    return /^\d{1,15}$/.test(text) ? Number(text) : this.#wrong(name, "an offset", text);
  }

  /** What a node stores in `slot`. */
  value(name: string, { optional, list, token, type, bytes }: AttributeSlot): unknown {
    if (optional && !this.has(name)) return null;
    const read = (escaped: string): Scalar | Uint8Array => {
      if (bytes === "always" || (bytes && escaped.startsWith(BYTES_MARK))) {
        return this.#bytes(name, unescapeValue(escaped.replace(BYTES_MARK, "")));
      }
      return token ? unescapeValue(escaped) : this.#scalar(name, type, unescapeValue(escaped));
    };
    return list ? splitList(this.#take(name)).map(read) : read(this.#take(name));
  }

  /** A namespace declaration may be left over from a document that the tree was embedded in. */
  finish(): void {
    for (const name of this.#element.attributes.keys()) {
      if (!/^xmlns(:|$)/.test(name)) this.#fail(`has no attribute ${quote(name)}`);
    }
  }

  #scalar(name: string, type: ValueType, text: string): Scalar {
    if (type === "string") return text;
    if (type === "number")
      return NUMBER.test(text) ? Number(text) : this.#wrong(name, "a number", text);
    if (text !== "true" && text !== "false") this.#wrong(name, "`true` or `false`", text);
    return text === "true";
  }

  #bytes(name: string, text: string): Uint8Array {
    return /[^\0-\xff]/.test(text) ? this.#wrong(name, "bytes", text) : encodeLatin1(text);
  }

  #take(name: string): string {
    const { attributes } = this.#element;
    const text = attributes.get(name);
    attributes.delete(name);
    return text ?? this.#fail(`lacks the attribute ${quote(name)}`);
  }

  #wrong(name: string, wanted: string, text: string): never {
    this.#fail(`needs ${wanted} as ${quote(name)}, not ${quote(text)}`);
  }

  #fail(complaint: string): never {
    this.#refuse(this.#element.offset, `${quote(this.#element.name)} ${complaint}`);
  }
}
