/**
 * Says what would settle a group of conflicts. Steps are only advised if a trial build shows that they
 * settle the whole group, add no conflict, and leave the group's witnesses in the language. Where the
 * spec does not say which tree is meant, the help offers two choices and shows the trees of each.
 */

import { UniqueNames } from "@shiftwork/tree-schema";
import { headOf, spellingOf, symbolName } from "../analysis/wording.ts";
import type { Choices } from "../lr/choices.ts";
import { SHIFT } from "../lr/resolve.ts";
import type { Conflict } from "../lr/settle.ts";
import type { Revision } from "../trial/revision.ts";
import { extractRule } from "../trial/rule-edits.ts";
import { type Original, type Trial, TrialBuilder } from "../trial/trial-build.ts";
import { applyRanking, carriersOf, stopsRepetition } from "./apply-ranking.ts";
import { type Choice, choicesText, differences, stepsText } from "./choices.ts";
import type { Example } from "./example.ts";
import type { Examples } from "./examples.ts";
import type { ConflictGroup } from "./groups.ts";
import { findInlining, inlineSymbol, MOST_ROUNDS } from "./inlining.ts";
import { Operators, type PrecedenceClass, reductionClasses } from "./operators.ts";
import { proposeRankings, type Ranking, withOtherAssociativity } from "./rankings.ts";
import { parseWitness, type Witness, Witnesses } from "./witnesses.ts";

export class Adviser {
  private readonly trials: TrialBuilder;
  private readonly witnesses: Witnesses;
  /** Names for new priorities. No two helps use the same name, so that both can be followed. */
  private readonly names: UniqueNames;
  /** The revisions that the latest advice describes. */
  advised: Revision[] = [];

  constructor(
    private readonly original: Original,
    examples: Examples,
  ) {
    this.trials = new TrialBuilder(original);
    this.witnesses = new Witnesses(original, examples);
    const { priorities, terminals, nonTerminals } = original.grammar;
    // In Yacc, a level's name in capitals becomes a token.
    const symbols = [...terminals, ...nonTerminals].filter(({ name }) => !/[a-z]/.test(name));
    const taken = [...priorities, ...symbols].flatMap(({ name }) => [name, name.toLowerCase()]);
    this.names = new UniqueNames(taken);
  }

  advise({ conflicts, sufficientAlgorithm }: ConflictGroup, example: Example | undefined): string {
    this.advised = [];
    if (sufficientAlgorithm) {
      return `build with \`--algorithm ${sufficientAlgorithm}\`, which has no conflict here`;
    }
    if (this.trials.isExhausted) {
      return "settle the earlier conflicts first, since the search for fixes stopped before this one";
    }
    const isAmbiguous = example?.kind === "ambiguous";
    const checked = isAmbiguous ? this.chooseTree(conflicts, example) : this.decideLater(conflicts);
    if (checked) return checked;
    const rewrite = isAmbiguous ? this.removeAmbiguity(conflicts[0]) : this.rewrite(conflicts[0]);
    const general = this.followAll(conflicts, isAmbiguous);
    return general ? `${general}\nor ${rewrite}` : rewrite;
  }

  private offer(lead: string, choice: Choice): string {
    this.advised.push(choice.trial.revision);
    return stepsText(lead, choice);
  }

  /** The directive `glr` for the fewest rules. It loses no input, so it needs no witnesses. */
  private followAll(conflicts: readonly Conflict[], isAmbiguous: boolean): string | undefined {
    const { grammar, choices } = this.original;
    if (grammar.expectedConflicts) return undefined;
    const named = new Set(typeof grammar.general === "object" ? grammar.general : []);
    let { revision } = this.trials.unchanged;
    // A cell may have more actions than its conflicts show, so a trial may find more rules.
    let trial: Trial | undefined = this.trials.unchanged;
    for (let round = 0, open = conflicts; trial && round < MOST_ROUNDS; round++) {
      const inTrial: Choices = round === 0 ? choices : trial.choices;
      const needs = open.flatMap(({ state, terminal, actions }) =>
        inTrial.rulesIn(state, terminal, actions),
      );
      const count = named.size;
      for (const rules of needs.sort((a, b) => a.length - b.length)) {
        if (rules.length === 0 || rules.some((rule) => named.has(rule))) continue;
        named.add(rules[0]);
        revision = revision.withDirective("glr", rules[0]);
      }
      trial = named.size > count ? this.trials.build(revision, conflicts) : undefined;
      open = trial ? this.trials.unsettled(trial, conflicts) : open;
      if (!trial || open.length > 0) continue;
      const tie = isAmbiguous
        ? ", and keep the alternative written first, or one that `prefer` names"
        : "";
      return this.offer(`let the parser follow both readings${tie}`, { trial, alsoSettled: [] });
    }
    return undefined;
  }

  /** Edits that leave every tree as it is, for a conflict that more lookahead would settle. */
  private decideLater(conflicts: readonly Conflict[]): string | undefined {
    const { grammar } = this.original;
    const [first, second] = conflicts[0].actions.map((action) =>
      action === SHIFT ? action : headOf(grammar, action),
    );
    if (
      first !== SHIFT &&
      first !== second &&
      spellingOf(grammar, first) === spellingOf(grammar, second)
    ) {
      const { span } = grammar.productions[conflicts[0].actions[0]];
      const extracted = extractRule(this.trials.unchanged.revision, span, "part", false);
      const shared = this.check(
        extracted && this.trials.build(extracted.revision, conflicts),
        conflicts,
      );
      if (shared)
        return this.offer(
          `each ${symbolName(grammar, first)} is a rule of its own, so use one for all`,
          shared,
        );
    }
    const inlined = this.check(findInlining(this.trials, conflicts), conflicts);
    return inlined && this.offer("let the parser decide later", inlined);
  }

  /** Priorities that give an ambiguous input one tree. */
  private chooseTree(conflicts: readonly Conflict[], example: Example): string | undefined {
    const isShiftReduce = conflicts[0].actions[0] === SHIFT;
    // By Bison's rules, priorities never choose between two reductions.
    if (!isShiftReduce && this.original.grammar.expectedConflicts) return undefined;
    const base = isShiftReduce ? this.exposeOperators(conflicts) : this.trials.unchanged;
    const open = this.trials.unsettled(base, conflicts);
    const operators = new Operators(base, open);
    if (operators.mixedSymbols().length > 0) return undefined;
    const classes = isShiftReduce ? operators.classes() : reductionClasses(base.grammar, open);
    // Levels chosen for operators must not also choose between reductions, as `a - b` and `a (-b)`.
    const isGuessing = isShiftReduce && classes.some(({ declared }) => !declared);
    const goesTooFar = ({ alsoSettled }: Choice): boolean =>
      isGuessing && alsoSettled.some(({ conflict }) => conflict.actions[0] !== SHIFT);
    const names = new Map<PrecedenceClass, string>();
    const nameOf = (each: PrecedenceClass): string => {
      const name = names.get(each) ?? this.names.claim(each.name);
      names.set(each, name);
      return name;
    };
    const tried = new Set<string>();
    const attempt = (ranking: Ranking): Choice | undefined => {
      const revision = ranking.size > 0 ? applyRanking(base, ranking, nameOf) : base.revision;
      if (!revision || tried.size === tried.add(revision.steps.join()).size) return undefined;
      const choice = this.check(
        revision === base.revision ? base : this.trials.build(revision, conflicts),
        conflicts,
      );
      return choice && !goesTooFar(choice) ? choice : undefined;
    };

    const shown = [
      ...this.witnesses.from(conflicts[0], example.readings),
      ...this.witnesses.of(conflicts),
    ];
    const choices: Choice[] = [];
    let exchanged: Choice | undefined;
    for (const ranking of proposeRankings(base.grammar, classes)) {
      const choice = choices.length < 2 ? attempt(ranking) : undefined;
      if (!choice || choices.some((other) => differences(other, choice, shown).length === 0))
        continue;
      if (choices.push(choice) === 1) exchanged = attempt(withOtherAssociativity(ranking));
    }
    if (choices.length === 0) return undefined;
    const others =
      exchanged && differences(choices[0], exchanged, shown).length > 0 ? [exchanged] : [];
    this.advised = [...choices, ...others].map(({ trial }) => trial.revision);
    return choicesText(choices, exchanged, shown);
  }

  /**
   * Edits the rules until each production in conflict can take one priority: it then has operators of
   * one level only, and is an alternative that the author can mark.
   */
  private exposeOperators(conflicts: readonly Conflict[]): Trial {
    let trial = this.trials.unchanged;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const { grammar } = trial;
      const open = this.trials.unsettled(trial, conflicts);
      let { revision } = trial;
      for (const symbol of new Set(new Operators(trial, open).mixedSymbols())) {
        revision = inlineSymbol(revision, grammar, symbol, "operator");
      }
      const unmarkable = [...new Set(open.map(({ actions }) => actions[1]))].filter(
        (p) =>
          !grammar.productions[p].priority &&
          stopsRepetition(trial, p) &&
          carriersOf(trial, p).includes(p),
      );
      for (const span of new Set(unmarkable.map((p) => grammar.productions[p].span))) {
        if (revision === trial.revision)
          revision = extractRule(revision, span, "part", true)?.revision ?? revision;
      }
      const next = revision === trial.revision ? undefined : this.trials.build(revision, conflicts);
      if (!next) break;
      trial = next;
    }
    return trial;
  }

  private check(trial: Trial | undefined, conflicts: readonly Conflict[]): Choice | undefined {
    if (!trial || this.trials.unsettled(trial, conflicts).length > 0) return undefined;
    const own = new Set(conflicts);
    const alsoSettled = this.witnesses.of(
      this.trials.settled(trial).filter((each) => !own.has(each)),
    );
    const isLost = (witness: Witness): boolean => {
      const outcome = parseWitness(trial, witness);
      return outcome === "refused" || outcome === "unfinished";
    };
    return [...this.witnesses.of(conflicts), ...alsoSettled].some(isLost)
      ? undefined
      : { trial, alsoSettled };
  }

  /** Describes a rewrite in general terms, for an ambiguity that no tried edit settles. */
  private removeAmbiguity({ actions }: Conflict): string {
    const { grammar } = this.original;
    if (actions[0] === SHIFT) {
      return "rewrite the rules so that this input has one tree, for example with a token that ends the first part; no priorities were found that settle this and keep all valid input";
    }
    const [a, b] = actions.map((action) => symbolName(grammar, headOf(grammar, action)));
    return a === b
      ? `change or remove one of the two, so that ${a} matches this text in one way only`
      : `change ${a} or ${b}, or the rules that use them, so that only one fits here`;
  }

  private rewrite({ actions }: Conflict): string {
    if (actions[0] === SHIFT) {
      return "rewrite the rules so that both readings use the same ones up to the token that tells them apart; a priority would always pick one reading, and refuse inputs that need the other";
    }
    return actions.every((action) => this.original.grammar.productions[action].symbols.length === 0)
      ? "put off the choice: make both match at least one token, and write the alternatives that use them both with and without"
      : "use one rule for both, and tell them apart in the rules around it, or after parsing";
  }
}
