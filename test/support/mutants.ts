import fc from "fast-check";

const PIECE = /%?[\w.-]+%?|\s+|./gs;
const ODD_PIECES = [
  "\0",
  "\ud800",
  "😀",
  "\u00a0",
  "\\",
  "__proto__",
  "constructor",
  "9".repeat(400),
];

/** Replaces a few runs of words and marks, mostly by others from the same file. */
export function mutantsOf(text: string) {
  const pieces = text.match(PIECE) ?? [];
  const edit = fc.record({
    at: fc.nat(pieces.length),
    removed: fc.constantFrom(0, 1, 1, 1, 2, 8, 1000),
    inserted: fc.array(fc.constantFrom(...new Set(pieces), ...ODD_PIECES), { maxLength: 1 }),
  });
  return fc.array(fc.noBias(edit), { minLength: 1, maxLength: 3 }).map((edits) => {
    const mutant = [...pieces];
    for (const { at, removed, inserted } of edits) mutant.splice(at, removed, ...inserted);
    return mutant.join("");
  });
}
