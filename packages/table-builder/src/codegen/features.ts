import { type LexerTable, type Tables, unpack } from "@shiftwork/runtime";
import { cyclicComponents } from "../analysis/digraph.ts";

/** The source of the list of optional features that a grammar uses. A bundle leaves the others out. */
export function featuresOf({ lexer, versions, choices, terminals }: Tables): string {
  const trailingContext = lexer.rules.some(({ follow }) => follow);
  const uses = {
    backingUp: trailingContext || mayBackUpFar(lexer),
    bytes: lexer.bytes === true,
    choices: choices !== undefined || terminals.some(({ implied }) => implied),
    counted: lexer.rules.some(({ counted }) => counted),
    delimited: lexer.rules.some(({ delimited }) => delimited),
    indentation: lexer.indentation !== undefined,
    nesting: lexer.rules.some(({ nesting }) => nesting),
    trailingContext,
    versions: versions.length > 1,
  };
  const used = Object.entries(uses).filter(([, isUsed]) => isUsed);
  return `[${used.map(([name]) => `generated.${name}`).join(", ")}]`;
}

/**
 * Whether a scan that has passed a match can loop in a state in which one of its rules does not
 * match.
 */
function mayBackUpFar(lexer: LexerTable): boolean {
  const accepts = unpack(lexer.accepts);
  const reachable = unpack(lexer.reachable);
  const targets = unpack(lexer.transitions).map((runs) => runs.filter((_, index) => index % 2));
  const afterMatch = new Set([...accepts.keys()].filter((state) => accepts[state].length > 0));
  for (const state of afterMatch) for (const target of targets[state]) afterMatch.add(target);
  return cyclicComponents(targets)
    .flat()
    .some((state) => afterMatch.has(state) && reachable[state].length > accepts[state].length);
}
