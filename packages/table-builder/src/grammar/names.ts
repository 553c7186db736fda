/** Names for what the author left unnamed: helpers, instances and alternatives without an id. */

const SIGNS = "!\"#$%&'()*+,-./:;<=>?@[\\]^`{|}~";
const SIGN_NAMES =
  "bang quote hash dollar percent amp apostrophe lparen rparen star plus comma minus dot slash " +
  "colon semicolon lt eq gt question at lbracket backslash rbracket caret backquote lbrace bar " +
  "rbrace tilde";

/** Rules with parameters can nest their arguments' names without end. */
const LONGEST_DESCRIPTION = 100;

/** A terminal's name as part of an identifier: `+=` gives `plus_eq`. */
export function spell(name: string): string {
  if (/^\w+$/.test(name)) return name;
  const parts = name.replace(/^'(.+)'$/s, "$1").match(/\w+|\W/gu) ?? [];
  return parts.map((part) => (/\w/.test(part) ? part : spellSign(part))).join("_");
}

function spellSign(sign: string): string {
  return SIGN_NAMES.split(" ")[SIGNS.indexOf(sign)] ?? `u${sign.codePointAt(0)?.toString(16)}`;
}

/** Bounds a text that is made of other such texts. */
export function shorten(text: string, ellipsis = ""): string {
  return text.length > LONGEST_DESCRIPTION ? text.slice(0, LONGEST_DESCRIPTION) + ellipsis : text;
}

/** Hands out names that differ from each other and from those taken at the start. */
export class UniqueNames {
  /** For each name in use, the last number that was put after it. */
  private readonly used = new Map<string, number>();

  constructor(taken: Iterable<string>) {
    for (const name of taken) this.used.set(name, 1);
  }

  /** `wanted`, or else `wanted_2`, `wanted_3` and so on. */
  claim(wanted: string): string {
    let name = wanted;
    for (let count = this.used.get(wanted) ?? 1; this.used.has(name); ) {
      name = `${wanted}_${++count}`;
      this.used.set(wanted, count);
    }
    this.used.set(name, 1);
    return name;
  }
}
