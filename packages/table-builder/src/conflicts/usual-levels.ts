/**
 * How operators usually bind. It only decides which choice a help offers first where the spec says
 * nothing, so that taking the first gives ordinary arithmetic.
 */

export interface UsualLevel {
  /** A name for the level. */
  readonly name: string;
  /** Larger binds tighter. */
  readonly rank: number;
  readonly associativity: "left" | "right";
}

/** From the loosest to the tightest. A level without operators is chosen by a production's form. */
const LEVELS = [
  ["loose", "right", ""],
  ["sequence", "left", ", ;"],
  ["assign", "right", "= := += -= *= /="],
  ["condition", "right", "? -> =>"],
  ["or", "left", "|| or"],
  ["and", "left", "&& and"],
  ["not", "right", ""],
  ["compare", "left", "== != <> < <= > >= eq ne lt le gt ge"],
  ["bit_or", "left", "|"],
  ["bit_and", "left", "&"],
  ["shift", "left", "<< >>"],
  ["infix", "left", ""],
  ["sum", "left", "+ - plus minus"],
  ["product", "left", "* / % times star mul slash div divide mod"],
  ["prefix", "right", ""],
  ["power", "right", "^ ** pow power"],
  ["apply", "left", ""],
  ["postfix", "left", ""],
] as const;

function levelAt(rank: number): UsualLevel {
  const [name, associativity] = LEVELS[rank];
  return { name, rank, associativity };
}

export function usualLevelNamed(name: (typeof LEVELS)[number][0]): UsualLevel {
  return levelAt(LEVELS.findIndex((level) => level[0] === name));
}

/** The usual level of an infix operator, given its text or, if it has none, its name. */
export function usualLevelOf(operator: string): UsualLevel | undefined {
  const rank = LEVELS.findIndex(([, , texts]) => texts.split(" ").includes(operator.toLowerCase()));
  return rank < 0 ? undefined : levelAt(rank);
}
