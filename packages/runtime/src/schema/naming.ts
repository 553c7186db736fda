/** How the names in a spec become the names of fields, classes and methods. */

const PUNCTUATION = "!\"#%&'()*+,-./:;<=>?@[\\]^`{|}~$";
const PUNCTUATION_NAMES =
  "bang quote hash percent ampersand apostrophe open close star plus comma minus dot slash colon " +
  "semicolon less equal greater question at openBracket backslash closeBracket caret backquote " +
  "openBrace bar closeBrace tilde dollar";

/** What every node has, so that a field cannot be a property of that name. */
const NODE_MEMBERS =
  "kind getName getParent getRange getInsertions getComments nodeList attributeList attributeMap " +
  "children accept equals hashCode clone toJSON toString toLocaleString valueOf constructor " +
  "hasOwnProperty isPrototypeOf propertyIsEnumerable __proto__ __defineGetter__ __defineSetter__ " +
  "__lookupGetter__ __lookupSetter__";

/** Hands out names, none of them twice. */
export class NameSpace {
  readonly #taken: Set<string>;
  readonly #lastSuffix = new Map<string, number>();

  constructor(taken: Iterable<string> = []) {
    this.#taken = new Set(taken);
  }

  /** The first of the wishes that is free, or else the last with a number. */
  claim(...wishes: readonly string[]): string {
    const stem = wishes[wishes.length - 1];
    let name = wishes.find((wish) => !this.#taken.has(wish));
    while (name === undefined || this.#taken.has(name)) {
      const suffix = (this.#lastSuffix.get(stem) ?? 1) + 1;
      this.#lastSuffix.set(stem, suffix);
      name = `${stem}${suffix}`;
    }
    this.#taken.add(name);
    return name;
  }
}

/** `text` if it is a plain identifier; else its words, with punctuation spelt out if it has none. */
export function identifierFrom(text: string): string {
  if (/^[A-Za-z_]\w*$/.test(text)) return text;
  const spell = (mark: string): string => PUNCTUATION_NAMES.split(" ")[PUNCTUATION.indexOf(mark)];
  const words = text.match(/[^\W_]+/g) ?? [...text].map(spell).filter(Boolean);
  return (words.join("_") || "token").replace(/^\d/, "_$&");
}

/** `if_statement` as `IfStatement`. No reserved word begins with a capital. */
export function pascalCase(name: string): string {
  const joined = identifierFrom(name).replace(/(?:^_*|_+)(.?)/g, (_, first) => first.toUpperCase());
  return /^[A-Z]/.test(joined) ? joined : `N${joined}`;
}

/** The property of each field: its name, with `_` added if nodes already have such a member. */
export function propertyNames(fieldNames: readonly string[]): string[] {
  const isFree = (name: string): boolean =>
    /^[A-Za-z_]\w*$/.test(name) && !` ${NODE_MEMBERS} `.includes(` ${name} `);
  if (fieldNames.every(isFree)) return [...fieldNames];
  const names = new NameSpace(fieldNames);
  return fieldNames.map((name) => (isFree(name) ? name : names.claim(`${identifierFrom(name)}_`)));
}
