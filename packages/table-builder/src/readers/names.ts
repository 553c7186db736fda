/** Makes names that `.ebnf` can spell, and that clash with no other. */
export class Names {
  private readonly taken: Set<string>;
  /** For each stem, the suffix to try next. */
  private readonly suffixes = new Map<string, number>();

  constructor(taken: Iterable<string>) {
    this.taken = new Set(taken);
  }

  /** `name` if it can be spelt, and else a new one like it. */
  spell(name: string): string {
    return toIdentifier(name) === name ? name : this.fresh(name);
  }

  /** A name like `wanted` that is not taken. It is taken from now on. */
  fresh(wanted: string): string {
    const stem = toIdentifier(wanted);
    let suffix = this.suffixes.get(stem) ?? 2;
    let name = stem;
    while (this.taken.has(name)) name = `${stem}_${suffix++}`;
    this.suffixes.set(stem, suffix);
    this.taken.add(name);
    return name;
  }
}

export function toIdentifier(name: string): string {
  return name.replace(/\W/gu, "_").replace(/^(?=\d|$)/, "_");
}
