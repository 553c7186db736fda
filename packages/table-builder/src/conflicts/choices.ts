/** Writes checked advice as text: the steps to take, and the trees that they give. */

import { code } from "../analysis/wording.ts";
import type { Conflict } from "../lr/settle.ts";
import type { Trial } from "../trial/trial-build.ts";
import { Bracketing } from "./bracketing.ts";
import { inputOf, parseWitness, type Witness } from "./witnesses.ts";

/** One way to settle a group of conflicts. */
export interface Choice {
  readonly trial: Trial;
  /** The witnesses of other groups' conflicts that it settles too. */
  readonly alsoSettled: readonly Witness[];
}

const MOST_TREES = 2;

/** An introduction followed by a choice's steps, on one line if there is just one step. */
export function stepsText(lead: string, { trial }: Choice): string {
  const { steps } = trial.revision;
  return steps.length === 1
    ? `${lead}: ${steps[0]}`
    : [`${lead}:`, ...steps.map((step) => `  ${step}`)].join("\n");
}

/**
 * @param choices One or two. The second has its levels in another order.
 * @param exchanged The first choice with the other associativity.
 * @param witnesses For each conflict, the first is an input that both of its actions fit.
 */
export function choicesText(
  choices: readonly Choice[],
  exchanged: Choice | undefined,
  witnesses: readonly Witness[],
): string {
  const [first, reordered] = choices;
  const byAssociativity = exchanged ? differences(first, exchanged, witnesses) : [];
  const second = reordered ?? (byAssociativity.length > 0 ? exchanged : undefined);
  const offer = (lead: string, choice: Choice, shown: readonly Witness[]): string => {
    const trees = [...new Set(shown.map((witness) => treeText(choice, witness)))].slice(
      0,
      MOST_TREES,
    );
    const all = new Set([
      ...trees,
      ...choice.alsoSettled.slice(0, 1).map((each) => treeText(choice, each)),
    ]);
    return stepsText(
      all.size > 0 ? `${lead} ${[...all].join(" and ")}` : `${lead} one tree`,
      choice,
    );
  };
  if (!second) {
    // A second tree is most informative if its operator is on another level than the first's.
    const { terminals } = first.trial.grammar;
    const levelOf = ({ terminal }: Witness): number | undefined =>
      terminals.find(({ name }) => name === terminal)?.priority?.level;
    return offer("to get", first, firstOfEach(firstOfEach(witnesses, conflictOf), levelOf));
  }
  const shown = firstOfEach(differences(first, second, witnesses), conflictOf);
  const lines = [
    "the spec does not say which tree is meant, so choose",
    offer("for", first, shown),
    offer("or, for", second, shown),
  ];
  if (reordered && exchanged && byAssociativity.length > 0) {
    const [before, after] = [first, exchanged].map((choice) =>
      treeText(choice, byAssociativity[0]),
    );
    lines.push(
      `the first gives ${before}; write \`right\` for \`left\`, or the reverse, to get ${after}`,
    );
  }
  return lines.join("\n");
}

/** The witnesses to which two choices give different trees, shortest first. */
export function differences(a: Choice, b: Choice, witnesses: readonly Witness[]): Witness[] {
  return witnesses
    .filter((witness) => treeText(a, witness) !== treeText(b, witness))
    .sort((one, other) => one.terminals.length - other.terminals.length);
}

const conflictOf = ({ conflict }: Witness): Conflict => conflict;

function firstOfEach(
  witnesses: readonly Witness[],
  keyOf: (witness: Witness) => unknown,
): Witness[] {
  const seen = new Set<unknown>();
  return witnesses.filter((witness) => seen.size < seen.add(keyOf(witness)).size);
}

function treeText({ trial }: Choice, witness: Witness): string {
  const bracketing = new Bracketing(trial.grammar);
  const outcome = parseWitness(trial, witness);
  if (typeof outcome === "object") return code(bracketing.tree(outcome, witness.places));
  return `an error for ${code(bracketing.input(inputOf(trial.grammar, witness)))}`;
}
