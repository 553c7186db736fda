import fc from "fast-check";
import { buildSpec, type CompileOptions } from "../src/compile.ts";
import { renderDiagnostic } from "../src/diagnostics/render.ts";

/** `EFFORT=20 pnpm test` tries twenty times as many random grammars. */
export const runs = (count: number) => ({ numRuns: count * Number(process.env.EFFORT ?? 1) });

const TERMINALS = ["a", "b", "c"];
export const isTerminal = (symbol: string) => TERMINALS.includes(symbol);

/** Terminals are small letters and non-terminals capitals. The start is `S`. */
export interface Toy {
  rules: { head: string; body: string[]; level?: number }[];
  /** The associativity of each level, from the loosest. */
  levels: string[];
  /** The level of each terminal. */
  ranks: (number | undefined)[];
}

export function toys({ priorities = false, most = 3 } = {}): fc.Arbitrary<Toy> {
  const level = priorities
    ? fc.option(fc.nat(2), { nil: undefined, freq: 4 })
    : fc.constant(undefined);
  const associativity = fc.constantFrom("left", "right", "nonassoc", "none");
  return fc.constantFrom("SA", "SAB", "SABC", "SABCD").chain((heads) => {
    const symbol = fc.constantFrom(...TERMINALS, ...heads, ...TERMINALS);
    const alternative = fc.record({ body: fc.array(symbol, { maxLength: 4 }), level });
    const alternatives = fc.array(alternative, { minLength: 1, maxLength: most });
    return fc.record({
      rules: fc
        .tuple(...[...heads].map(() => alternatives))
        .map((lists) => lists.flatMap((list, i) => list.map((a) => ({ ...a, head: heads[i] })))),
      levels: priorities ? fc.tuple(associativity, associativity, associativity) : fc.constant([]),
      ranks: fc.tuple(level, level, level),
    });
  });
}

const spell = (body: string[]) => body.map((s) => (isTerminal(s) ? `'${s}'` : s)).join(" ");

/** In Tatoo's style, where no priority is guessed. Production `i` is named `Pi`. */
export function toEbnf({ rules, levels, ranks }: Toy, directives = "") {
  const mark = (level?: number) => (level === undefined ? "" : `[p${level}]`);
  return [
    `directives: ${directives}`,
    "priorities:",
    ...levels.map((associativity, level) => `p${level} = ${level + 1} ${associativity}`),
    "tokens:",
    ...TERMINALS.map((terminal, i) => `${terminal} = '${terminal}' ${mark(ranks[i])}`),
    "productions:",
    ...rules.map(({ head, body, level }, i) => {
      const sign = rules[i - 1]?.head === head ? "+=" : "=";
      return `${head} ${sign} ${spell(body)} ${mark(level)} { P${i} } ;`;
    }),
  ].join("\n");
}

export function toYacc({ rules, levels, ranks }: Toy) {
  return [
    ...levels.map((associativity, level) => {
      const members = spell(TERMINALS.filter((_, i) => ranks[i] === level));
      return `%${associativity.replace(/^none$/, "precedence")} L${level} ${members}`;
    }),
    "%%",
    ...rules.map(
      ({ head, body, level }) =>
        `${head}: ${spell(body)} ${level === undefined ? "" : `%prec L${level}`} ;`,
    ),
  ].join("\n");
}

/** Every text over the terminals, up to a length. */
export function textsUpTo(length: number) {
  const texts = [""];
  for (const text of texts) if (text.length < length) texts.push(...TERMINALS.map((t) => text + t));
  return texts;
}

/** Earley's recogniser, with each column closed by plain iteration. */
export function derives({ rules }: Pick<Toy, "rules">, text: string, start = "S") {
  const columns = Array.from({ length: text.length + 1 }, () => new Map<string, number[]>());
  const add = (column: number, ...entry: number[]) => columns[column].set(`${entry}`, entry);
  const predict = (column: number, symbol: string) => {
    for (const [rule, { head }] of rules.entries())
      if (head === symbol) add(column, rule, 0, column);
  };
  predict(0, start);
  for (const [at, column] of columns.entries()) {
    for (let size = 0; size < column.size; ) {
      size = column.size;
      for (const [rule, dot, origin] of column.values()) {
        const { head, body } = rules[rule];
        if (dot === body.length) {
          for (const [r, d, o] of columns[origin].values()) {
            if (rules[r].body[d] === head) add(at, r, d + 1, o);
          }
        } else if (body[dot] === text[at]) add(at + 1, rule, dot + 1, origin);
        else predict(at, body[dot]);
      }
    }
  }
  return [...columns[text.length].values()].some(
    ([rule, dot, origin]) =>
      origin === 0 && rules[rule].head === start && dot === rules[rule].body.length,
  );
}

/** A spec in the new style around some productions, which begin on line 4. */
export const specOf = (productions: string, directives = "", priorities = "") =>
  [
    `directives: literals ${directives} priorities: ${priorities}`,
    "tokens: number = /\\d+/ name = /[a-z]+/ blanks: space = / +/",
    "productions:",
    productions,
  ].join("\n");

/** The diagnostics that are not about unused tokens. */
export const diagnosticsOf = (spec: Parameters<typeof buildSpec>[0], options?: CompileOptions) =>
  buildSpec(spec, options).diagnostics.filter(({ code }) => !code.includes("token"));

export const codesOf = (...args: Parameters<typeof diagnosticsOf>) =>
  diagnosticsOf(...args).map(({ code }) => code);

export const rendered = (...args: Parameters<typeof diagnosticsOf>) =>
  diagnosticsOf(...args)
    .map((diagnostic) => renderDiagnostic(diagnostic))
    .join("\n\n");
