/** Follows each kind of help as it is printed, and checks the trees of the parser that results. */

import { evaluate } from "@shiftwork/runtime";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { compile } from "../src/compile.ts";
import {
  follow,
  helpOf,
  offersOf,
  parserFaults,
  parserOf,
  readTree,
  takeSteps,
} from "./conflict-support.ts";
import type { Files } from "./format-support.ts";
import { runs } from "./lr-support.ts";

const lines = (text: string) => text.replace(/ ; /g, " ;\n").replace(/, /g, "\n");

const ebnf = (rules: string, levels = "", directives = ""): Files => ({
  "g.ebnf": `directives: literals ${directives}\npriorities:\n${lines(levels)}
tokens: n = /\\d/ name = /[a-c]/\nblanks: space = / /\nproductions:\n${lines(rules)}`,
});

/** `marks` are the priorities of `+` and `*`. */
const tatoo = (rules: string, levels = "", marks = ["", ""]): Files => ({
  "g.ebnf": `priorities:\n${lines(levels)}
tokens: n = '[0-9]' plus('+') = '\\+' ${marks[0]} times('*') = '\\*' ${marks[1]} i = 'i' k = 'k'
blanks: space = ' '\nproductions:\n${lines(rules)}`,
});

const BLANKS = "directives: literals\npriorities:\nblanks: space = / /";

const yacc = (rules: string, levels = ""): Files => ({
  "g.y": `${lines(levels)}\n%%\n${lines(rules)}`,
  "blanks.ebnf": BLANKS,
});

const LEVELS = "sum = 1 left '+' '-', product = 2 left '*'";
const BARE_LEVELS = "add = 1 left, mul = 2 left";
const ARITHMETIC = ["(1 * 2) + 3", "1 + (2 * 3)", "(1 + 2) + 3", "(1 * 2) * 3"];
const NEAREST_IF = ["if a (if a 1 else 2)", "if a 1 else 2", "if a (if a 1 else 2) else 3"];

function expectTrees(files: Files, trees: string[], promised: string[] = []) {
  expect(parserFaults(files).map(({ message }) => message)).toEqual([]);
  const parse = parserOf(files);
  expect(trees.map((tree) => parse(tree.replace(/[()]/g, "")))).toEqual(trees);
  for (const { input, grouped } of promised.map(readTree)) expect(parse(input)).toBe(grouped);
}

describe("where the spec says what is meant, the help is one fix that builds on it", () => {
  it.each<[string, Files, string, string[]]>([
    [
      "operators in a rule",
      ebnf("e = e op e | n ; op = '+' | '-' | '*' ;", LEVELS),
      "`inline(op)`",
      [...ARITHMETIC, "(1 - 2) - 3"],
    ],
    [
      "operators of one level in a group",
      ebnf("e = e ('+' | '-') e | n ;", LEVELS.split(",")[0]),
      "`[sum]`",
      ["(1 - 2) - 3", "(1 - 2) + 3"],
    ],
    [
      "levels without their terminals",
      ebnf("e = e '+' e [add] | e '*' e [mul] | n ;", BARE_LEVELS),
      "list `'*'` on the priority `mul`",
      ARITHMETIC,
    ],
    [
      "juxtaposition",
      ebnf("e = e e [app] | 'x' ;", "app = 1 left"),
      "list `'x'` on the priority `app`",
      ["((x x) x) x"],
    ],
    [
      "juxtaposition beside an operator",
      ebnf("e = e e [app] | e '+' e | n | '<' e '>' ;", "sum = 1 left '+', app = 2 left"),
      "list `n '<'`",
      ["((1 2) (< 3 >)) + (4 5)"],
    ],
    [
      "juxtaposition with ranked operands",
      ebnf("e = e e | n ;", "app = 1 right n"),
      "`[app]`",
      ["1 (2 3)"],
    ],
    [
      "operators of two levels in a group",
      ebnf("e = l:e o:('+' | '*') r:e { Binary } | n ;", LEVELS),
      "`inline(operator)`",
      ARITHMETIC,
    ],
    [
      "operators two rules down",
      ebnf("e = e op e | n ; op = a | m ; a = '+' | '-' ; m = '*' ;", LEVELS),
      "`inline(op",
      ARITHMETIC,
    ],
    [
      "levels on the operators' alternatives",
      ebnf("e = e op e | n ; op = '+' [add] | '*' [mul] ;", BARE_LEVELS),
      "`inline(op)`",
      ARITHMETIC,
    ],
    [
      "an operator of two tokens",
      ebnf("e = e op e | n ; op = 'not' 'in' | '+' ;", "test = 1 left 'not', sum = 2 left '+'"),
      "`[test]`",
      ["(1 + 2) not in (3 + 4)"],
    ],
    [
      "an operator as a parameter",
      ebnf("e = infix<('+' | '-')> | e '*' e | n ; infix<o> = e o e ;", LEVELS),
      "`[sum]`",
      ARITHMETIC,
    ],
    [
      "a ternary ranked by its first terminal",
      ebnf("e = e '+' e | e '?' e ':' e | n ;", "test = 0 right '?', sum = 1 left '+'"),
      "`[test]`",
      ["1 ? 2 : (3 ? 4 : (5 + 6))"],
    ],
    [
      "a ternary ranked by its last terminal",
      ebnf("e = e '+' e | e '?' e ':' e | n ;", "test = 0 right ':', sum = 1 left '+'"),
      "list `'?'`",
      ["(1 + 2) ? 3 : (4 ? 5 : 6)"],
    ],
    [
      "a postfix operator",
      ebnf("e = e '+' e | e '!' [post] | n ;", "post = 0 left, sum = 1 left '+'"),
      "list `'!'`",
      ["(1 + 2) !"],
    ],
    [
      "prefix operators of two levels",
      ebnf(
        "e = e '+' e | sign e | n ; sign = '!' | '~' ;",
        "not = 0 right '!', sum = 1 left '+', flip = 2 right '~'",
      ),
      "`inline(sign)`",
      ["! (1 + 2)", "(~ 1) + 2"],
    ],
    ["a dangling else", ebnf("s = 'if' name s | 'if' name s 'else' s | n ;"), "'else'", NEAREST_IF],
    ["an optional else", ebnf("s = 'if' name s ('else' s)? | n ;"), "'else'", NEAREST_IF],
    [
      "an else whose `if` is ranked",
      ebnf("s = 'if' name s ('else' s)? | n ;", "short = 7 left 'if'"),
      "`else = 8 right 'else'`",
      NEAREST_IF,
    ],
    [
      "an `if` whose else is ranked",
      ebnf("s = 'if' name s | 'if' name s 'else' s | n ;", "long = 1 left 'else'"),
      "= 0 right`",
      NEAREST_IF,
    ],
    ["a final list", ebnf("s = 'f' s 'k'* | n ;"), "after `'f' s 'k'*`", ["f (f 1 k k)"]],
    [
      "Tatoo's style, with ranked terminals",
      tatoo("e = e '+' e | e '*' e | 'n' ;", BARE_LEVELS, ["[add]", "[mul]"]),
      "`[mul]`",
      ARITHMETIC,
    ],
    [
      "Tatoo's style, with ranked alternatives",
      tatoo("e = e '+' e [add] | e '*' e [mul] | 'n' ;", BARE_LEVELS),
      "list `'+'`",
      ARITHMETIC,
    ],
    [
      "Tatoo's style, with operators in a rule",
      tatoo("e = e op e | 'n' ; op = '+' | '*' ;", BARE_LEVELS, ["[add]", "[mul]"]),
      "`inline(op)`",
      ARITHMETIC,
    ],
    [
      "Tatoo's style, with an optional else",
      tatoo("s = 'i' s ('k' s)? | 'n' ;"),
      "the empty alternative",
      ["i (i 1 (k 2))"],
    ],
    [
      "Yacc, with operators in a rule",
      yacc("e: e op e | '1' | '2' | '3' ; op: '+' | '*' ;", "%left '+', %left '*'"),
      "`e '+' e | e '*' e`",
      ARITHMETIC,
    ],
    [
      "Yacc, with levels without their terminals",
      yacc("e: e '+' e %prec ADD | e '*' e %prec MUL | '1' | '2' | '3' ;", "%left ADD, %left MUL"),
      "on `%left MUL`",
      ARITHMETIC,
    ],
    [
      "Yacc, with a dangling else",
      yacc("s: 'i' s | 'i' s 'k' s | '1' ;"),
      "%prec",
      ["i (i 1 k 1)", "i 1 k 1"],
    ],
    [
      "an operator of a later file",
      {
        ...ebnf("e = e '+' e | n ;", "sum = 1 left '+', mul = 2 left"),
        "more.ebnf":
          "directives: literals\npriorities:\ntokens: times = '*'\nproductions:\ne += e times e [mul] ;",
      },
      "in more.ebnf",
      ARITHMETIC,
    ],
    [
      "Grammatica",
      {
        "g.grammar": `%header%\nGRAMMARTYPE = "LL"\n%tokens%\nI = "i"\nK = "k"\nX = "x"\nS = " " %ignore%\n%productions%\nA = "i" A ["k" A] | "x" ;`,
      },
      "a further `.ebnf` file",
      ["i (i x k x)"],
    ],
  ])("%s", (_, spec, words, trees) => {
    expect(helpOf(spec)).toContain(words);
    expect(offersOf(helpOf(spec))).toHaveLength(1);
    const { files, promised } = follow(spec);
    expect(promised).not.toEqual([]);
    expectTrees(files, trees, promised);
  });

  it("an operator that is `nonassoc`", () => {
    const spec = ebnf(
      "e = e ('<' | '>') e | e '+' e | n ;",
      "test = 1 nonassoc '<' '>', sum = 2 left '+'",
    );
    expect(helpOf(spec)).toContain("an error for `1 < 1 < 1`");
    expect(["1 < 2 + 3", "1 < 2 < 3"].map(parserOf(follow(spec).files))).toEqual([
      "1 < (2 + 3)",
      "error",
    ]);
  });

  it("keeps the value of a group that becomes a rule", () => {
    const { files } = follow(ebnf("e = e ('+' | '*') e | n ;", LEVELS));
    expect(evaluate(compile(files["g.ebnf"]), "1*2+3", {})).toEqual([["1", "*", "2"], "+", "3"]);
  });
});

describe("where the author must choose, the help shows both choices with their trees", () => {
  const production = (id: string, ...right: string[]) =>
    `<production id="${id}"><lhs id="e"/><rhs>${right.map((each) => `<right id="${each}"/>`).join("")}</rhs></production>`;
  const xml = {
    "g.xpars": `<parser><priority id="add" priority="1" associativity="left"/>
      <terminal id="n"/><terminal id="plus" priority="add"/><terminal id="star"/><start id="e"/>
      ${production("a", "e", "plus", "e")}${production("m", "e", "star", "e")}${production("k", "n")}</parser>`,
    "tokens.ebnf":
      "directives: literals\ntokens: n = /\\d/ plus = '+' star = '*'\nblanks: space = / /",
  };

  it.each<[string, Files, string[], string[]]>([
    ["one operator", ebnf("e = e '-' e | n ;"), ["(1 - 2) - 3"], ["1 - (2 - 3)"]],
    ["two operators", ebnf("e = e '*' e | e '+' e | n ;"), ARITHMETIC, ["1 * (2 + 3)"]],
    [
      "a group of operators",
      ebnf("e = e ('*' | '+' | '-') e | n ;"),
      [...ARITHMETIC, "(1 - 2) + 3"],
      ["1 * (2 + 3)"],
    ],
    [
      "levels that nothing uses yet",
      ebnf("e = e '*' e | e '+' e | n ;", BARE_LEVELS),
      ARITHMETIC,
      ["1 * (2 + 3)"],
    ],
    [
      "a level without associativity",
      ebnf("e = e '+' e [p] | n ;", "p = 1 none"),
      ["(1 + 2) + 3"],
      ["1 + (2 + 3)"],
    ],
    [
      "new operators beside ranked ones",
      ebnf("e = e '+' e | e '*' e | e '/' e | e '^' e | n ;", LEVELS),
      [...ARITHMETIC, "(1 / 2) * (3 ^ (4 ^ 5))"],
      [...ARITHMETIC, "1 / (2 + 3)"],
    ],
    [
      "a new level between two",
      ebnf("e = e '<' e | e '+' e | e '*' e | n ;", "test = 1 left '<', product = 2 left '*'"),
      [...ARITHMETIC, "1 < (2 + 3)"],
      ["(1 < 2) + 3"],
    ],
    [
      "an unranked operator in a rule",
      ebnf("e = e op e | n ; op = '+' | '*' ;", "sum = 1 left '+'"),
      ARITHMETIC,
      ["1 * (2 + 3)"],
    ],
    [
      "prefix and postfix operators",
      ebnf("e = e '-' e | '-' e | e '[' e ']' | n ;"),
      ["(- 1) - 2", "- (1 [ 2 ])"],
      ["- (1 - 2)", "(- 1) [ 2 ]"],
    ],
    [
      "a group of prefix operators",
      ebnf("e = e '-' e | e '*' e | ('-' | '!') e | n ;", LEVELS),
      ["(- 1) * 2"],
      ["- (1 - 2)"],
    ],
    [
      "a keyword before an operand",
      ebnf("e = 'fun' name e | e '+' e | n ;", "sum = 1 left '+'"),
      ["fun a (1 + 2)"],
      ["(fun a 1) + 2"],
    ],
    [
      "statements without an end",
      ebnf("s = line* ; line = e ; e = e '-' e | '-' e | n ;", "sum = 1 left '-'"),
      ["1 - 2"],
      ["1 (- 2)"],
    ],
    [
      "Yacc",
      yacc("e: e '+' e | e '*' e | '!' e | '1' | '2' | '3' ;", "%left '+'"),
      [...ARITHMETIC, "(! 1) * 2"],
      ["1 * (2 + 3)", "! (1 + 2)"],
    ],
    [
      "Yacc's %precedence",
      yacc("e: e '+' e | '1' ;", "%precedence '+'"),
      ["(1 + 1) + 1"],
      ["1 + (1 + 1)"],
    ],
  ])("%s", (_, spec, ...trees) => {
    const offers = offersOf(helpOf(spec));
    expect(offers).toHaveLength(2);
    expect(offers[0].trees).not.toEqual(offers[1].trees);
    for (const [i, offer] of offers.entries())
      expectTrees(takeSteps(spec, offer), trees[i], offer.trees);
  });

  it("Tatoo's XML", () => {
    const [first, second] = offersOf(helpOf(xml));
    expectTrees(takeSteps(xml, first), ARITHMETIC);
    expectTrees(takeSteps(xml, second), ["1 * (2 + 3)"]);
  });

  it("the other associativity", () => {
    const spec = ebnf("e = e '*' e | e '+' e | n ;");
    const [, tree] =
      /write `right` for `left`, or the reverse, to get `(.*)`/.exec(helpOf(spec)) ?? [];
    const steps = offersOf(helpOf(spec))[0].steps.map((step) => step.replace("left", "right"));
    expectTrees(takeSteps(spec, { steps }), ["1 + (2 + 3)", "(1 * 2) + 3"], [tree]);
  });

  const winners = (spec: Files, input: string) =>
    offersOf(helpOf(spec)).map((offer) => {
      const productions = { T: () => "t", X: () => "x" };
      return [
        offer.trees[0],
        evaluate(compile(takeSteps(spec, offer)["g.ebnf"]), input, { productions }),
      ];
    });

  it("two rules for one text", () => {
    expect(winners(ebnf("s = t | x ; t = name { T } ; x = name { X } ;"), "a")).toEqual([
      ["t[a]", "t"],
      ["x[a]", "x"],
    ]);
  });

  it("but not a choice that would refuse valid input", () => {
    const spec = ebnf("s = t | x | 'k' t 'z' | 'k' x ; t = name { T } ; x = name { X } ;");
    expect(winners(spec, "k a")).toEqual([["x[a]", "x"]]);
  });

  it("two lists that can take one token", () => {
    const spec = ebnf("s = name* n* name* ;");
    const tables = compile(follow(spec).files["g.ebnf"]);
    expect(evaluate(tables, "a b", {})).toEqual([["a", "b"], [], []]);
    expect(evaluate(tables, "a 1 b", {})).toEqual([["a"], ["1"], ["b"]]);
  });
});

describe("no priority is advised", () => {
  it.each([
    ["if it would make a subtraction an application", ebnf("e = e e | e '-' e | '-' e | n ;")],
    ["if one token is too little lookahead", ebnf("s = r+ ; r = name ':' e ; e = name | e name ;")],
    ["between reductions under Bison's rules", yacc("s: a | b ; a: 'x' ; b: 'x' ;")],
  ])("%s", (_, spec) => {
    const helps = parserFaults(spec).map(({ help = "" }) => help);
    expect(helps).not.toEqual([]);
    expect(
      helps
        .flatMap(offersOf)
        .flatMap(({ steps }) => steps)
        .join(),
    ).not.toMatch(/priority|%/);
  });
});

describe("a help that lets the parser decide later keeps every tree", () => {
  it.each<[string, Files, string[]]>([
    [
      "an empty rule",
      ebnf("s = p name '=' | name '!' ; p = q ; q = | 'x' 'y' ;"),
      ["a =", "(x y) a =", "a !"],
    ],
    [
      "two rules for one token",
      ebnf("s = k '=' name | v '=' n ; k = name name ; v = name name ;"),
      ["(a b) = c", "(a b) = 1"],
    ],
    [
      "a list that may be empty",
      ebnf("s = l name '=' | name '!' ; l = | l 'z' ;"),
      ["a =", "((z z) z) a =", "a !"],
    ],
    ["Yacc", yacc("s: l 'a' '=' | 'a' '!' ; l: %empty | l 'z' ;"), ["a =", "((z z) z) a =", "a !"]],
    [
      "options under `expect`",
      ebnf("s = 'x'? name '=' | 'y'? name '!' ;", "", "expect"),
      ["a =", "x a =", "y a !", "a !"],
    ],
    [
      "equal lists",
      { "g.ebnf": `directives: expect\n${tatoo("s = 'i'* 'n' | 'i'* 'k' ;")["g.ebnf"]}` },
      ["(i i) 1", "(i i) k", "k"],
    ],
  ])("%s", (_, spec, trees) => expectTrees(follow(spec).files, trees));
});

describe("the other helps", () => {
  const onlyHelp = (spec: Files, code: string) =>
    parserFaults(spec).find((each) => each.code === code)?.help ?? "";
  const edited = (spec: Files, old: string | RegExp, by: string) =>
    Object.fromEntries(Object.entries(spec).map(([name, text]) => [name, text.replace(old, by)]));

  it.each([
    ["slr", "s = p '=' v | v ; p = '*' v | name ; v = p ;", ["(* a) = (* b)"]],
    [
      "lalr",
      "s = 'x' e '!' | 'x' f '?' | 'y' f '!' | 'y' e '?' ; e = n n ; f = n n ;",
      ["x (1 2) ?", "y (1 2) ?"],
    ],
  ] as const)("a stronger algorithm than %s", (weak, rules, trees) => {
    const [{ help = "" }] = parserFaults(ebnf(rules), { algorithm: weak });
    const algorithm = /`--algorithm (\w+)`/.exec(help)?.[1] as "lalr" | "lr1";
    const parse = parserOf(ebnf(rules), { algorithm });
    expect(trees.map((tree) => parse(tree.replace(/[()]/g, "")))).toEqual(trees);
  });

  it.each([
    [ebnf("s = 'i' s | 'i' s 'k' s | '1' ;", "", "expect(0, 0)"), "expect(0, 0)"],
    [yacc("s: 'i' s | 'i' s 'k' s | '1' ;", "%expect 2"), "%expect 2"],
  ])("the expected counts", (spec, old) => {
    const [, counts] = /write `(.*?)`/.exec(onlyHelp(spec, "conflict-count")) ?? [];
    expectTrees(edited(spec, old, counts), ["i (i 1 k 1)"]);
  });

  it("a tie", () => {
    const spec = ebnf("e = e '+' e | n ;", "p = 1 none '+'");
    const help = onlyHelp(spec, "priority-tie");
    expect(help).toMatch(/^make `p` /);
    const trees = ["reduce", "shift", "refuse"].map((action) => {
      const [, word] = new RegExp(`\`(\\w+)\` to ${action}`).exec(help) ?? [];
      return parserOf(edited(spec, "none", word))("1 + 2 + 3");
    });
    expect(trees).toEqual(["(1 + 2) + 3", "1 + (2 + 3)", "error"]);
  });

  it("a priority that settles nothing", () => {
    const spec = ebnf("e = e '+' e | '<' e '>' [idle] | n ;", "sum = 1 left '+', idle = 2 left");
    expect(onlyHelp(spec, "useless-priority")).toMatch(/^remove it and each use of its name/);
    expectTrees(edited(spec, /idle = 2 left|\[idle\]/g, ""), ["((< 1 >) + 2) + 3"]);
    const other = yacc("e: e '+' e | X %prec X | '1' ;", "%left '+', %left X");
    expect(onlyHelp(other, "useless-priority")).toMatch(
      /^make it a `%token`, and remove each `%prec`/,
    );
    expectTrees(edited(edited(other, "%left X", "%token X"), "%prec X", ""), ["(1 + 1) + 1"]);
  });

  it("does not call a priority useless while a conflict needs it", () => {
    const spec = yacc("e: e op e | '1' ; op: '+' | '*' ;", "%left '+', %left '*'");
    expect(parserFaults(spec).map(({ code }) => code)).toEqual(["conflict"]);
  });

  it("an endless reduction", () => {
    const spec = ebnf(
      "s = e s 'y' | 'x' ; e = [high] | 'z' ;",
      "low = 1 left 'x' 'z', high = 2 left",
    );
    expect(onlyHelp(spec, "endless-reduction")).toMatch(
      /^make `e` match at least one token, and write its uses both/,
    );
    const { files } = follow(ebnf("s = e s 'y' | s 'y' | 'x' ; e = 'z' ;"));
    expect(["x y", "z x y"].map(parserOf(files))).toEqual(["x y", "z x y"]);
  });

  it.each([
    ebnf("s = name | n | name ;"),
    ebnf("e = e '+' e | e '+' e | n ;", LEVELS),
    ebnf("s = ('x' | 'x') n ;"),
    tatoo("s = 'i'* 'n' | 'i'* 'n' ;"),
  ])("a duplicate is named as one in what `compile` throws", (spec) => {
    expect(() => compile(spec["g.ebnf"])).toThrow(/is there twice \[duplicate-alternative\]/);
    expect(() => compile(spec["g.ebnf"])).not.toThrow(/conflict/);
  });
});

describe("on random operator grammars", () => {
  const OPERATORS = ["+", "*", "@", "#", "^"];
  const operatorGrammars = fc.record({
    associativities: fc.array(fc.constantFrom("left", "right"), { minLength: 3, maxLength: 3 }),
    levels: fc.array(fc.nat(2), { minLength: 2, maxLength: OPERATORS.length }),
    /** How the operators are written, and where each one's level is. */
    form: fc.constantFrom("apart", "group", "rule"),
    sides: fc.array(fc.constantFrom("terminal", "alternative", "nowhere"), {
      minLength: 5,
      maxLength: 5,
    }),
    hasPrefix: fc.boolean(),
    choices: fc.array(fc.nat(1), { minLength: 8, maxLength: 8 }),
    inputs: fc.array(fc.array(fc.tuple(fc.nat(), fc.boolean()), { minLength: 2, maxLength: 5 }), {
      minLength: 10,
      maxLength: 10,
    }),
  });

  type Table = Record<string, { level: number; isLeft: boolean }>;

  /** Precedence climbing. The prefix `!` binds tightest. */
  function climb(tokens: string[], table: Table, least = 0): string {
    const operand = (): string =>
      tokens[0] === "!" ? `(${tokens.shift()} ${operand()})` : `${tokens.shift()}`;
    let left = operand();
    while (tokens.length > 0 && table[tokens[0]].level >= least) {
      const operator = tokens.shift() ?? "";
      const { level, isLeft } = table[operator];
      left = `(${left} ${operator} ${climb(tokens, table, level + Number(isLeft))})`;
    }
    return left;
  }

  it("following the help agrees with precedence climbing on all that was declared", () => {
    const property = fc.property(
      operatorGrammars,
      ({ associativities, levels, form, sides, hasPrefix, choices, inputs }) => {
        const all = levels.map((level, i) => ({ text: OPERATORS[i], level, side: sides[i] }));
        const written = all.map(({ text, level, side }) => ({
          text: `'${text}'`,
          mark: side === "alternative" ? ` [p${level}]` : "",
        }));
        const choice = written.map(({ text, mark }) => text + mark).join(" | ");
        const rest = `${hasPrefix ? " | '!' e [sign]" : ""} | n ;`;
        const rules = {
          apart: `e = ${written.map(({ text, mark }) => `e ${text} e${mark}`).join(" | ")}${rest}`,
          group: `e = e (${choice}) e${rest}`,
          rule: `e = e op e${rest} op = ${choice} ;`,
        }[form];
        const declared = all.filter(({ side }) => side !== "nowhere");
        const priorities = [...new Set(declared.map(({ level }) => level))].map((level) => {
          const listed = all.filter((each) => each.level === level && each.side === "terminal");
          return `p${level} = ${level + 1} ${associativities[level]} ${listed.map(({ text }) => `'${text}'`).join(" ")}`;
        });
        const spec = ebnf(
          rules,
          [...priorities, ...(hasPrefix ? ["sign = 9 right"] : [])].join(", "),
        );
        const { files, promised } = follow(spec, (offers) => {
          expect(offers).toHaveLength(declared.length === all.length ? 1 : 2);
          return offers[(choices.pop() ?? 0) % offers.length];
        });

        const table = Object.fromEntries(
          declared.map(({ text, level }) => [
            text,
            { level, isLeft: associativities[level] === "left" },
          ]),
        );
        const trees = (declared.length > 0 ? inputs : []).map((input) => {
          const tokens = input.flatMap(([i, isSigned]) => [
            declared[i % declared.length].text,
            ...(hasPrefix && isSigned ? ["!"] : []),
            "1",
          ]);
          return climb(["1", ...tokens], table).slice(1, -1);
        });
        expectTrees(files, trees, promised);
      },
    );
    fc.assert(property, runs(60));
  });
});

describe("where no lookahead is enough, the help offers `glr`", () => {
  it.each([
    [
      "s = x 'k' 'k' 'y' | z 'k' 'k' 'z' ; x = n | x n ; z = n | n z ;",
      ["((1 2) 3) k k y", "(1 (2 3)) k k z"],
    ],
    ["s = '<' s '<' | '>' s '>' | '<' '<' | '>' '>' ;", ["< (> (< <) >) <", "> (> >) >"]],
  ])("for %s", (rules, trees) => {
    const files = ebnf(rules);
    const [, directive] = /add the directive `(glr\(.*?\))`/.exec(helpOf(files)) ?? [];
    expectTrees(takeSteps(files, { steps: [`add the directive \`${directive}\``] }), trees);
  });
});
