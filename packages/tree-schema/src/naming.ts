/** How the names in a spec become the names of fields, classes and methods. */

const SIGNS = "!\"#$%&'()*+,-./:;<=>?@[\\]^`{|}~";
const SIGN_NAMES =
  "bang quote hash dollar percent amp apostrophe lparen rparen star plus comma minus dot slash " +
  "colon semicolon lt eq gt question at lbracket backslash rbracket caret backquote lbrace bar " +
  "rbrace tilde";

/** Members that no field's property can hide. A new one here would rename users' fields. */
const NODE_MEMBERS =
  "kind getName getParent getRange getInsertions getComments nodeList attributeList attributeMap " +
  "children accept equals hashCode clone toJSON toString toLocaleString valueOf constructor " +
  "hasOwnProperty isPrototypeOf propertyIsEnumerable __proto__ __defineGetter__ __defineSetter__ " +
  "__lookupGetter__ __lookupSetter__";

/** Members that nodes got after specs could use their names. A field of such a name hides the member. */
const HIDEABLE_MEMBERS =
  "replaceWith getLocation getFieldRange getLeadingComments getTrailingComments";

const RESERVED_WORDS =
  "arguments await break case catch class const continue debugger default delete do else enum " +
  "eval export extends false finally for function if implements import in instanceof interface " +
  "let new null package private protected public return static super switch this throw true try " +
  "typeof var void while with yield";

/** Whether no variable of a module can have this name. */
export function isReservedWord(name: string): boolean {
  return RESERVED_WORDS.split(" ").includes(name);
}

/** Whether a field's property hides a member that other nodes have. */
export function hidesMember(property: string): boolean {
  return HIDEABLE_MEMBERS.split(" ").includes(property);
}

/** Hands out names that differ from each other and from those taken at the start. */
export class UniqueNames {
  /** For each name in use, the last number that was put after it. */
  readonly #used = new Map<string, number>();

  constructor(taken: Iterable<string>) {
    for (const name of taken) this.#used.set(name, 1);
  }

  /** The first of the candidates that is free, or else the last with `_2`, `_3` and so on. */
  claim(...candidates: readonly string[]): string {
    const used = this.#used;
    const wanted =
      candidates.find((candidate) => !used.has(candidate)) ?? candidates[candidates.length - 1];
    let name = wanted;
    for (let count = used.get(wanted) ?? 1; used.has(name); ) {
      name = `${wanted}_${++count}`;
      used.set(wanted, count);
    }
    used.set(name, 1);
    return name;
  }
}

/** A terminal's name as part of an identifier: `+=` gives `plus_eq`. */
export function spell(name: string): string {
  if (/^\w+$/.test(name)) return name;
  const parts = name.replace(/^'(.+)'$/s, "$1").match(/\w+|\W/gu) ?? [];
  return parts.map((part) => (/\w/.test(part) ? part : spellSign(part))).join("_");
}

function spellSign(sign: string): string {
  return SIGN_NAMES.split(" ")[SIGNS.indexOf(sign)] ?? `u${sign.codePointAt(0)?.toString(16)}`;
}

/** Any name as a plain identifier. */
export function identifierFrom(name: string): string {
  return spell(name).replace(/^(?=\d|$)/, "_");
}

/** `if_statement` as `IfStatement`. No reserved word begins with a capital. */
export function pascalCase(name: string): string {
  if (/^[A-Z][^\W_]*$/.test(name)) return name;
  const joined = identifierFrom(name).replace(/(?:^_*|_+)(.?)/g, (_, first) => first.toUpperCase());
  return /^[A-Z]/.test(joined) ? joined : `N${joined}`;
}

/** The property of each field: its name, with `_` added if nodes already have such a member. */
export function propertyNames(fieldNames: readonly string[]): string[] {
  const isFree = (name: string): boolean =>
    /^[A-Za-z_]\w*$/.test(name) && !` ${NODE_MEMBERS} `.includes(` ${name} `);
  if (fieldNames.every(isFree)) return [...fieldNames];
  const names = new UniqueNames(fieldNames);
  return fieldNames.map((name) => (isFree(name) ? name : names.claim(`${identifierFrom(name)}_`)));
}
