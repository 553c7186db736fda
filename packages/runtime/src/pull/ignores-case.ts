import { DEAD, type LexerAutomaton } from "../lexer/automaton.ts";
import { WIDE } from "../text/code-points.ts";

/**
 * Whether `rules` take some ASCII letter, and treat every ASCII text as they treat its lower case.
 * Tables keep no flags, so this walks the DFA along a text and its lower case side by side.
 */
export function ignoresCase(
  automaton: LexerAutomaton,
  start: number,
  rules: readonly number[],
): boolean {
  const has = (state: number, part: "matching" | "live"): boolean =>
    state !== DEAD && automaton.rulesOf(state)[part].some((rule) => rules.includes(rule));
  const pairs = new Map([[`${start} ${start}`, [start, start]]]);
  let takesLetter = false;
  for (const [state, lowerState] of pairs.values()) {
    if (has(state, "matching") !== has(lowerState, "matching")) return false;
    for (let character = 0; character < WIDE; character++) {
      const lower = String.fromCharCode(character).toLowerCase().charCodeAt(0);
      const pair = [automaton.step(state, character), automaton.step(lowerState, lower)];
      if (has(pair[0], "live") !== has(pair[1], "live")) return false;
      if (!has(pair[0], "live")) continue;
      takesLetter ||= lower !== character;
      pairs.set(pair.join(" "), pair);
    }
  }
  return takesLetter;
}
