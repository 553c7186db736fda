import type { Definition, Sequence, Word } from "../syntax/spec.ts";

/** A production, in a format that lets those of one non-terminal lie apart. */
export interface NamedSequence {
  readonly name: Word;
  readonly sequence: Sequence;
}

/** Groups neighbours by name. The order stays, since it can settle a reduce/reduce conflict. */
export function toDefinitions(productions: readonly NamedSequence[]): Definition[] {
  const definitions: (Definition & { alternatives: Sequence[] })[] = [];
  const defined = new Set<string>();
  for (const { name, sequence } of productions) {
    const last = definitions.at(-1);
    if (last?.name.text === name.text) {
      last.alternatives.push(sequence);
      continue;
    }
    const extending = defined.has(name.text);
    definitions.push({ name, parameters: [], extending, alternatives: [sequence] });
    defined.add(name.text);
  }
  return definitions;
}
