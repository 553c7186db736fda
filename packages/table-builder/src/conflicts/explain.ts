/** Puts each group of conflicts into words, around one example. */

import { END_TERMINAL } from "@shiftwork/runtime";
import {
  code,
  DOT,
  headOf,
  isHelper,
  productionText,
  shortList,
  symbolName,
} from "../analysis/wording.ts";
import { type Details, plural } from "../diagnostics/reporter.ts";
import type { Span } from "../diagnostics/source.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { inVersion } from "../grammar/versions.ts";
import type { Construction } from "../lr/construct.ts";
import { SHIFT } from "../lr/resolve.ts";
import type { Conflict } from "../lr/settle.ts";
import { fixOf } from "../trial/text-edits.ts";
import type { Original } from "../trial/trial-build.ts";
import { Adviser } from "./advice.ts";
import { Bracketing } from "./bracketing.ts";
import { pathTo, walk } from "./derivation.ts";
import type { Example, Reading } from "./example.ts";
import { AMBIGUITY_STEPS, Examples } from "./examples.ts";
import { type ConflictGroup, groupConflicts } from "./groups.ts";

/** The search steps that all the groups of a grammar may spend together. */
const TOTAL_STEPS = 400_000;
const FEWEST_STEPS = 500;

/** Columns of an example on each side of its dot. */
const EXAMPLE_WIDTH = 120;

/**
 * How many tokens shorter an operator's conflict with itself counts as. It is enough for `1 + 1 +
 * 1` to be shown before `- 1 + 1`.
 */
const OWN_OPERATOR_BONUS = 1.5;

/** A group of conflicts, explained. Its first conflict is the one that `example` shows. */
export interface Explanation extends ConflictGroup, Required<Details> {
  readonly example?: Example;
  /** The example's two readings as bracketed text. */
  readonly bracketed: readonly string[];
  readonly span: Span;
  readonly message: string;
}

/** Explains a table's conflicts, expected ones too. Each group is worked out when it is asked for. */
export function* explainConflicts(built: Original): Generator<Explanation> {
  const { grammar } = built;
  const groups = groupConflicts(built);
  const examples = new Examples(built);
  const bracketing = new Bracketing(grammar);
  const adviser = new Adviser(built, examples);
  const steps = Math.max(FEWEST_STEPS, Math.min(AMBIGUITY_STEPS, TOTAL_STEPS / groups.length));
  for (const { conflicts: members, sufficientAlgorithm } of groups) {
    const conflicts = simplestFirst(grammar, members, examples);
    const group = { conflicts, sufficientAlgorithm };
    const example = examples.find(conflicts[0], { steps: sufficientAlgorithm ? 0 : steps });
    const bracketed = example ? bracketing.readings(example) : [];
    const help = adviser.advise(group, example);
    const { advised } = adviser;
    yield {
      ...group,
      example,
      bracketed,
      span:
        (example && placeOf(grammar, example.readings[1])) ??
        grammar.productions[conflicts[0].actions[1]].span,
      message: headline(grammar, conflicts),
      related: example ? otherPlace(grammar, example.readings) : [],
      notes: [
        ...(example ? [showExample(built, group, example, bracketing, bracketed)] : []),
        ...(example ? caveats(grammar, conflicts[0], example) : []),
        ...groupNotes(grammar, conflicts),
      ],
      help,
      fixes: () => advised.flatMap((revision) => fixOf(built, revision) ?? []),
    };
  }
}

/** Puts first the conflict with the shortest input. An operator against itself is simplest of all. */
function simplestFirst(
  grammar: Grammar,
  conflicts: readonly Conflict[],
  examples: Examples,
): Conflict[] {
  const length = ({ state, terminal, actions }: Conflict): number => {
    if (terminal === grammar.errorTerminal) return Infinity;
    const isOwn = grammar.productions[actions[1]].symbols[1] === terminal;
    return examples.distance(state) - (isOwn ? OWN_OPERATOR_BONUS : 0);
  };
  const simplest = conflicts.reduce((best, other) => (length(other) < length(best) ? other : best));
  return [simplest, ...conflicts.filter((conflict) => conflict !== simplest)];
}

function headline(grammar: Grammar, conflicts: readonly Conflict[]): string {
  const [{ actions, terminal }] = conflicts;
  const kind = `${actions[0] === SHIFT ? "shift" : "reduce"}/reduce conflict`;
  const count = conflicts.length === 1 ? kind : plural(conflicts.length, kind);
  return `${count}: before ${symbolName(grammar, terminal)}, the parser cannot tell ${undecidedQuestion(grammar, actions)}`;
}

function undecidedQuestion(grammar: Grammar, [first, second]: Conflict["actions"]): string {
  const isEmpty = (production: number): boolean =>
    grammar.productions[production].symbols.length === 0;
  const nameOf = (production: number): string =>
    `${isEmpty(production) ? "an empty " : ""}${symbolName(grammar, headOf(grammar, production))}`;
  if (first === SHIFT) {
    return isEmpty(second)
      ? `whether there is ${nameOf(second)}`
      : `whether ${nameOf(second)} ends`;
  }
  if (nameOf(first) !== nameOf(second))
    return `whether it has read ${nameOf(first)} or ${nameOf(second)}`;
  return `which of two ${symbolName(grammar, headOf(grammar, first))} it has read`;
}

/**
 * Where a reading's production is written. Equal helpers may be one symbol, placed at its first use,
 * so a helper that lies outside the alternative around it is shown by that alternative.
 */
function placeOf(grammar: Grammar, reading: Reading): Span | undefined {
  const { tree, node } = reading;
  const named = pathTo(tree, node).findLast(({ symbol }) => !isHelper(grammar, symbol)) ?? tree;
  const [own, around] = [node, named].map(
    ({ production }) => grammar.productions[production ?? -1]?.span,
  );
  if (!own || !around) return own;
  return own.source === around.source && own.start >= around.start && own.end <= around.end
    ? own
    : around;
}

/** Where the first reading is written, unless that is the place of the second. */
function otherPlace(grammar: Grammar, [other, main]: readonly Reading[]): Explanation["related"] {
  const { node, dot, action } = other;
  const span = placeOf(grammar, other);
  if (!span || node.production === undefined || action === "accept") return [];
  const inHelper = isHelper(grammar, node.symbol);
  const mainSpan = placeOf(grammar, main);
  if (inHelper && span.source === mainSpan?.source && span.start === mainSpan.start) return [];
  const what = inHelper
    ? symbolName(grammar, node.symbol)
    : code(productionText(grammar, node.production, action === "shift" ? dot : undefined));
  const verb = action === "shift" ? "a shift goes on with" : "the other reduction ends";
  return [{ span, message: `${verb} ${what}` }];
}

function showExample(
  built: Construction,
  { conflicts, sufficientAlgorithm }: ConflictGroup,
  { kind, readings }: Example,
  bracketing: Bracketing,
  bracketed: readonly string[],
): string {
  const { grammar } = built;
  const [{ terminal }] = conflicts;
  const next = symbolName(grammar, terminal);
  const rows: [label: string, text: string][] = readings.map(({ action }, i) => [
    action,
    bracketed[i],
  ]);
  const inputOf = ({ input, position }: Reading, length: number): string =>
    bracketing.input(input.slice(0, length), position);
  let lead: string;
  if (kind === "ambiguous") {
    lead = "the grammar is ambiguous: this input has two trees";
    rows.unshift(["input", inputOf(readings[0], Infinity)]);
  } else if (kind === "undecided") {
    lead = `one token of lookahead cannot tell these apart (a bounded search found no input with two trees)`;
    const more = terminal === END_TERMINAL ? "" : " …";
    rows.unshift(["input", inputOf(readings[0], readings[0].position + 1) + more]);
  } else if (sufficientAlgorithm === "lalr") {
    lead = `SLR reduces before ${next} wherever that can follow the rule in some input, and so confuses these`;
  } else if (built.algorithm === "lr1" || !sufficientAlgorithm) {
    lead = "these two inputs lead to one state";
  } else {
    lead = `the text before tells these apart, but ${built.algorithm.toUpperCase()} merges their two states and forgets it`;
  }
  return [lead, ...rows.map(([label, text]) => `  ${`${label}:`.padEnd(8)}${nearDot(text)}`)].join(
    "\n",
  );
}

/** Cuts a long line down to the words around its dot. */
function nearDot(text: string): string {
  const dot = text.indexOf(DOT);
  const [before, after] = [text.slice(0, dot), text.slice(dot)];
  const head =
    before.length > EXAMPLE_WIDTH ? before.slice(-EXAMPLE_WIDTH).replace(/^\S*/, "…") : before;
  const tail =
    after.length > EXAMPLE_WIDTH ? after.slice(0, EXAMPLE_WIDTH).replace(/\S*$/, "…") : after;
  return head + tail;
}

/** Why the example may not be what a parser really meets. */
function caveats(
  grammar: Grammar,
  { version }: Conflict,
  { readings, reachable }: Example,
): string[] {
  const belongs = inVersion(grammar, version);
  const foreign = new Set<number>();
  for (const { tree } of readings) {
    walk(
      tree,
      ({ production }) =>
        production !== undefined && !belongs(production) && foreign.add(production),
    );
  }
  const names = shortList(
    [...foreign].map((p) => code(productionText(grammar, p))),
    "and",
  );
  return [
    ...(reachable
      ? []
      : ["priorities turn away each input that was tried, so the conflict may never be met"]),
    ...(names
      ? [
          `versions share their lookaheads, so this counts although ${code(grammar.versions[version].name)} lacks ${names};\ngive the same version to the productions that only that one uses`,
        ]
      : []),
  ];
}

/** Notes on the group's other conflicts, and on the version that has them. */
function groupNotes(grammar: Grammar, conflicts: readonly Conflict[]): string[] {
  const [{ terminal, actions, version }] = conflicts;
  const terminals = conflicts.flatMap((other) =>
    other.terminal === terminal ? [] : symbolName(grammar, other.terminal),
  );
  const productions = [...new Set(conflicts.flatMap((other) => other.actions))]
    .filter((action) => !actions.includes(action) && !isHelper(grammar, headOf(grammar, action)))
    .map((production) => code(productionText(grammar, production)));
  const alike = [
    terminals.length > 0 && `before ${shortList(terminals, "and")}`,
    productions.length > 0 && `after ${shortList(productions, "and", 4)}`,
  ].filter(Boolean);
  const versionName = code(grammar.versions[version].name);
  return [
    ...(alike.length > 0 ? [`the same happens ${alike.join(",\nand ")}`] : []),
    ...(version > 0 ? [`the first version with this conflict is ${versionName}`] : []),
  ];
}
