import { UniqueNames } from "@shiftwork/tree-schema";

/** Makes names that `.ebnf` can spell, and that clash with no other. */
export class SpellableNames extends UniqueNames {
  /** `name` if it can be spelt, and else a new one like it. */
  spell(name: string): string {
    return toIdentifier(name) === name ? name : this.fresh(name);
  }

  /** A name like `wanted` that is not taken. It is taken from now on. */
  fresh(wanted: string): string {
    return this.claim(toIdentifier(wanted));
  }
}

export function toIdentifier(name: string): string {
  return name.replace(/\W/gu, "_").replace(/^(?=\d|$)/, "_");
}
