/** Follows a printed help as a user would: by editing the text of the spec. */

import { evaluate, ParseError } from "@shiftwork/runtime";
import { buildSpec, type CompileOptions } from "../src/compile.ts";
import { type Files, sourcesOf } from "./format-support.ts";

/** One choice of a help: the trees that it promises, and its steps. */
export interface Offer {
  trees: string[];
  steps: string[];
}

export function offersOf(help: string): Offer[] {
  const offers = help.matchAll(
    /^(?:to get|for|or, for|let the|each) ((?:`[^`]*`|[^`:])*):(?: (.+)|((?:\n {2}.+)+))$/gm,
  );
  return Array.from(offers, ([, lead, step, steps]) => ({
    trees: Array.from(lead.matchAll(/(?<!error for )`([^`]*\])`/g), ([, tree]) => tree),
    steps: step ? [step] : steps.trim().split("\n  "),
  }));
}

function replace(text: string, old: string | RegExp, by: (...found: string[]) => string) {
  const result = text.replace(old, by);
  if (result === text) throw new Error(`${old} is not in:\n${text}`);
  return result;
}

const escaped = (text: string) => text.replace(/[^\w\s]/g, "\\$&");

/** The specs here have one line for each declaration and each rule. */
const inLine = (text: string, start: string, edit: (line: string) => string) =>
  replace(text, new RegExp(`^${start}.*`, "m"), edit);

const inRule = (text: string, rule: string, edit: (line: string) => string) =>
  inLine(text, `${rule}(<\\w+>)? ?[=:](?=.*;$)`, edit);

/** Finds a whole alternative, and not a longer one that begins alike. */
const alternative = (items: string) => new RegExp(`(?<=[=:|(] ?)${escaped(items)}(?= ?[|;){])`);

const onLevel = (text: string, level: string, edit: (line: string) => string) =>
  inLine(text, level.startsWith("%") ? escaped(level) : `${level} = -?\\d`, edit);

const withSection = (text: string, section: string) =>
  text.includes(section) ? text : `${section}\n${text}`;

type Step = (text: string, ...quoted: string[]) => string;

/** How to take each step. A `_` stands for a text in backquotes. */
const STEPS: Record<string, Step> = {
  "add the directive _": (text, line) =>
    replace(
      withSection(text, "directives:"),
      /directives:( literals)?/,
      (head) => `${head} ${line}`,
    ),
  "add the priority _": (text, line) => replace(text, "priorities:", (head) => `${head}\n${line}`),
  "list _ on (?:the priority )?_": (text, terminals, level) =>
    onLevel(text, level, (line) => `${line} ${terminals}`),
  "make (?:the priority )?_ _": (text, level, word) =>
    onLevel(text, level, (line) => line.replace(/none|%precedence/, word)),
  "in _, add _ after _": (text, rule, mark, items) =>
    inRule(text, rule, (line) => replace(line, alternative(items), (found) => `${found} ${mark}`)),
  "in _, add _ to the empty alternative": (text, rule, mark) =>
    inRule(text, rule, (line) =>
      replace(line, /=(?= +[|;])|%empty/, (found) => `${found} ${mark}`),
    ),
  "write _ in place of each _": (text, name, old) =>
    replace(text, new RegExp(escaped(old), "g"), () => name),
  "add the rule _": (text, rule) => `${text}\n${rule}`,
  "remove the rule _": (text, rule) => inRule(text, rule, () => ""),
  "in _, replace _ by _": (text, rule, old, by) =>
    inRule(text, rule, (line) => replace(line, alternative(old), () => by)),
  "move the alternatives of _ that are not empty to a new rule _": (text, rule, rest) =>
    inRule(text, rule, (line) => line.replace(/( ?[=:])( %empty)? \|/, `$1$2 ;\n${rest}$1`)),
  "give _ the alternative _": (text, rule, added) =>
    inRule(text, rule, (line) => line.replace(/;$/, `| ${added} ;`)),
  "declare _": (text, line) => replace(text, "%%", () => `${line}\n%%`),
  "declare _ after _": (text, line, level) => onLevel(text, level, (old) => `${old}\n${line}`),
  "declare _ before _": (text, line, level) => onLevel(text, level, (old) => `${line}\n${old}`),
  "add _": (text, element) => replace(text, "<parser>", (root) => root + element),
  "set _ on the (terminal|production) _": (text, attribute, element, id) =>
    replace(text, `<${element} id="${id}"`, (found) => `${found} ${attribute}`),
};

/** A step goes to the file that it names, or else to the first file in which it can be taken. */
function take(files: Files, step: string): Files {
  const [, action, further, named] =
    /^(.*?)(?:( in a further .*)| in (\w+\.\w+))?$/.exec(step) ?? [];
  const all = further
    ? { ...files, "more.ebnf": files["more.ebnf"] ?? "directives: literals\npriorities:" }
    : files;
  const names = further ? ["more.ebnf"] : named ? [named] : Object.keys(files);
  const failures: unknown[] = [];
  for (const [form, edit] of Object.entries(STEPS)) {
    const quoted = new RegExp(`^${form.replaceAll("_", "`([^`]*)`")}$`).exec(action)?.slice(1);
    for (const name of quoted ? names : []) {
      try {
        return { ...all, [name]: edit(all[name], ...(quoted ?? [])) };
      } catch (error) {
        failures.push(error);
      }
    }
  }
  throw new Error(`cannot ${step}\n${failures.join("\n")}`);
}

export const takeSteps = (files: Files, { steps }: Pick<Offer, "steps">) =>
  steps.reduce(take, files);

/** The diagnostics that concern the parser. */
export const parserFaults = (files: Files, options?: CompileOptions) =>
  buildSpec(sourcesOf(files), options).diagnostics.filter(({ code }) =>
    /conflict|priority|rule|name|syntax|symbol|contradiction|duplicate|endless/.test(code),
  );

export const helpOf = (files: Files) =>
  parserFaults(files).find(({ code }) => code === "conflict")?.help ?? "";

/** Takes one choice of each help in turn until no conflict is left, and checks each tree it promised. */
export function follow(files: Files, choose: (offers: Offer[]) => Offer = ([first]) => first) {
  const promised: string[] = [];
  let current = files;
  for (let help = helpOf(current), round = 0; help; help = helpOf(current)) {
    const offers = offersOf(help);
    if (offers.length === 0 || ++round > 8) throw new Error(`cannot follow: ${help}`);
    const offer = choose(offers);
    promised.push(...offer.trees);
    current = takeSteps(current, offer);
  }
  return { files: current, promised };
}

/** Parses blank-separated tokens with the real engine, and puts the groups in parentheses. */
export function parserOf(files: Files, options?: CompileOptions) {
  const { tables, grammar, diagnostics } = buildSpec(sourcesOf(files), options);
  if (!tables || !grammar) throw new Error(diagnostics.map(({ message }) => message).join("\n"));
  const isOperator = (rule: number) => grammar.nonTerminals[rule].name === "op";
  const named = grammar.alternatives.filter(
    ({ nonTerminal }) => !grammar.nonTerminals[nonTerminal].helper && !isOperator(nonTerminal),
  );
  return (input: string) => {
    const groups = new Map<string, number[]>();
    function record(this: { start: number; end: number }) {
      const { start, end } = this;
      if (/\S \S/.test(input.slice(start, end)) && end - start < input.length)
        groups.set(`${start} ${end}`, [start, end]);
    }
    try {
      evaluate(tables, input, {
        productions: Object.fromEntries(named.map(({ name }) => [name, record])),
      });
    } catch (error) {
      if (error instanceof ParseError) return "error";
      throw error;
    }
    const marks = (side: number, at: number) =>
      "()"[side].repeat([...groups.values()].filter((group) => group[side] === at).length);
    return input.replace(/\S+/g, (token, at) => marks(0, at) + token + marks(1, at + token.length));
  };
}

/** A tree of a help, `e[e[1 + 1] * 1]`, as its input and in the form that `parserOf` gives. */
export function readTree(tree: string) {
  const open: string[][] = [[]];
  const tokens: string[] = [];
  for (const [word] of tree
    .replace(/(?<=\w)<.*?>\[/g, "[")
    .matchAll(/'[[\]]'|[^\s[\]]+\[|\]|[^\s\]]+/g)) {
    if (word.endsWith("[")) open.push([]);
    else if (word === "]") {
      const parts = open.pop() ?? [];
      open.at(-1)?.push(...(parts.length > 1 ? [`(${parts.join(" ")})`] : parts));
    } else {
      tokens.push(word.replace(/^'(.)'$/, "$1"));
      open.at(-1)?.push(tokens[tokens.length - 1]);
    }
  }
  const grouped = open[0].join(" ");
  return {
    input: tokens.join(" "),
    grouped: open[0].length === 1 ? grouped.replace(/^\((.*)\)$/, "$1") : grouped,
  };
}
