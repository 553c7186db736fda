/** The warning about a keyword that is read out of the beginning of a longer name. */

import { quote } from "@shiftwork/runtime";
import { code } from "../analysis/wording.ts";
import type { Reporter } from "../diagnostics/reporter.ts";
import type { Rule } from "../grammar/grammar.ts";
import { shortestText } from "../patterns/regex.ts";
import { formatOf } from "../syntax/formats.ts";
import { type Competition, isSkipped } from "./competition.ts";

/** In a keyword of several words, such as `not in`, it is the last that could run on. */
const LAST_WORD = /(?<!\S)[A-Za-z_\P{ASCII}]\S*(?<=[\w\P{ASCII}])$/u;
const WORD_START = /^[\w\P{ASCII}]/u;

/** The text `keyword + rest` is read as two tokens, though it ends in one match of `name`. */
interface RunOn {
  readonly name: number;
  readonly keyword: string;
  readonly rest: string;
}

/** One directive mends all the keywords of a name, so each name gets at most one warning. */
export function warnOfRunOnKeywords(competition: Competition, reporter: Reporter): void {
  const { rules } = competition.grammar;
  const finder = new RunOnFinder(competition);
  const reported = new Set<number>();
  for (const [index, { span }] of rules.entries()) {
    const runOn = finder.find(index, reported);
    if (!runOn) continue;
    const { keyword, rest } = runOn;
    reported.add(runOn.name);
    const name = rules[runOn.name];
    const token = competition.grammar.terminals[name.terminal ?? 0].name;
    const message = `a keyword can run into a name: ${quote(keyword + rest)} is read as ${quote(keyword)} and ${quote(rest)}`;
    const place = formatOf(name.span.source) === "ebnf" ? "" : " in a further `.ebnf` file";
    const blank = finder.hasBlanks ? "" : ", and a blank to part the words";
    reporter.warning("run-on-keyword", span, message, {
      related: [{ span: name.span, message: `${quote(name.name)} is declared here` }],
      help: `add the directive ${code(`keywords(${token})`)}${place}${blank}`,
    });
  }
}

class RunOnFinder {
  readonly hasBlanks: boolean;
  private readonly samples = new Map<number, string | undefined>();

  constructor(private readonly competition: Competition) {
    this.hasBlanks = competition.grammar.rules.some(isSkipped);
  }

  /** How the rule `index` runs on, if it is a keyword that none of the `reported` names matches. */
  find(index: number, reported: ReadonlySet<number>): RunOn | undefined {
    const { competition } = this;
    const { rules, terminals } = competition.grammar;
    const { terminal, pattern, activeWith, rivals } = rules[index];
    const isGuarded = pattern?.follow || rivals?.some((rival) => rules[rival].hidden);
    if (terminal === undefined || !activeWith || isGuarded) return undefined;
    const { text = "", caseless } = terminals[terminal];
    for (const keyword of caseless ? [text.toLowerCase(), text.toUpperCase()] : [text]) {
      const word = LAST_WORD.exec(keyword)?.[0] ?? "";
      const names = competition.tieOf(word).filter((rule) => this.isName(rule, word));
      if (names.length === 0 || names.some((name) => reported.has(name))) continue;
      // Most keywords that are safe stand only where a name can, which is quick to tell.
      if (word === keyword && !names.some((name) => competition.isTriedWithout(index, [name])))
        continue;
      const runOn = this.follow(index, terminal, { keyword, word, names });
      if (runOn) return runOn;
    }
    return undefined;
  }

  /** Tries a short text of each token that may come after the keyword. */
  private follow(
    index: number,
    terminal: number,
    { keyword, word, names }: { keyword: string; word: string; names: readonly number[] },
  ): RunOn | undefined {
    const { competition } = this;
    const isOwn = (name: number, next: number): boolean =>
      competition.grammar.rules[name].terminal === next;
    for (const next of competition.contexts?.candidatesAfter(terminal) ?? []) {
      const rest = this.sampleOf(next);
      if (!rest) continue;
      const whole = competition.tieOf(word + rest).filter((rule) => names.includes(rule));
      // Without blanks, tokens are meant to touch, as in `v1`.
      const name =
        whole.find((rule) => isOwn(rule, next)) ?? (this.hasBlanks ? whole[0] : undefined);
      if (name === undefined) continue;
      const longer = competition.tiesAlong(keyword + rest).slice([...keyword].length);
      if (competition.isTriedWithout(index, [...new Set(longer.flat())], [terminal, next])) {
        return { name, keyword, rest };
      }
    }
    return undefined;
  }

  /** A rule that can match across a space is for free text, and not for names. */
  private isName(rule: number, word: string): boolean {
    const { rules, terminals } = this.competition.grammar;
    const { terminal, hidden } = rules[rule];
    if (hidden || terminal === undefined || terminals[terminal].text !== undefined) return false;
    return !this.competition.tieOf(`${word} a`).includes(rule);
  }

  /**
   * A text of the terminal that could continue a word. Verbatim text is left out, since it is meant
   * to touch the token before it.
   */
  private sampleOf(terminal: number): string | undefined {
    if (!this.samples.has(terminal)) {
      const yieldsIt = (rule: Rule): boolean => rule.terminal === terminal && !rule.verbatim;
      const { pattern } = this.competition.grammar.rules.find(yieldsIt) ?? {};
      const text = pattern && !pattern.atLineStart ? shortestText(pattern.regex) : undefined;
      this.samples.set(terminal, text && WORD_START.test(text) ? text : undefined);
    }
    return this.samples.get(terminal);
  }
}
