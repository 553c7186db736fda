/** Only the tokens that can come next compete, whatever lookaheads the LR table has merged. */

import fc from "fast-check";
import { compile, evaluate, ParseError, Parser, recognize, SpecError } from "shiftwork";
import { describe, expect, it } from "vitest";
import { cut, errorOf, utf8 } from "./support/specs.ts";

const spec = (tokens, productions, directives = "", options = {}) =>
  compile(
    `directives: literals ${directives} tokens: ${tokens} blanks: space = /\\s+/
     productions: ${productions}`,
    options,
  );

describe.each(["slr", "lalr", "lr1"])("under %s", (algorithm) => {
  const words = spec(
    "word = /[a-z]+/ hex = /[0-9a-f]+/",
    "s = 'A' x word { Word } | 'B' x hex { Hex }; x = '!'+;",
    "",
    { algorithm },
  );
  const productions = { Word: (_, text) => `word ${text}`, Hex: (_, text) => `hex ${text}` };

  it("a token that cannot come does not beat one that can", () => {
    expect(evaluate(words, "B ! abc", { productions })).toBe("hex abc");
    expect(evaluate(words, "A ! abc", { productions })).toBe("word abc");
    expect(errorOf(() => recognize(words, "B ! abz"))).toMatchObject({ offset: 6 });
  });

  it("nor does a hook see it", () => {
    const seen = [];
    recognize(words, "B ! abc", { onToken: ({ terminal }) => void seen.push(terminal) });
    expect(seen).toEqual(["B", "!", "hex", "end of input"]);
  });

  it("nor does recovery", () => {
    const errors = [];
    const onError = ({ repairs }) => errors.push(repairs.map(({ what }) => what));
    expect(evaluate(words, "B ? ! abc", { productions }, { recover: true, onError })).toBe(
      "hex abc",
    );
    expect(errors).toEqual([["?"]]);
  });

  it("a keyword that cannot come is a name", () => {
    const tables = spec(
      "name = /[a-z]+/",
      "s = 'a' type name | 'b' type 'as'; type = 'int' | 'int' '*';",
      "keywords(name)",
      { algorithm },
    );
    expect(recognize(tables, "a int as")).toBe(true);
  });

  it("verbatim text that cannot come does not keep blanks from being skipped", () => {
    const tables = spec(
      "text = /[a-z ]+/",
      "s = 'A' x text | 'B' x ';'; x = '!'+;",
      "verbatim(text)",
      {
        algorithm,
      },
    );
    expect(recognize(tables, "B ! ! ;")).toBe(true);
    expect(evaluate(tables, "A ! a b", {})[1]).toBe(" a b");
  });

  it("a pushed token does not wait for a longer one that cannot come", () => {
    const tables = spec("rest = /[^!]+/", "s = 'A' x rest | 'B' x ';'; x = '!'+;", "", {
      algorithm,
    });
    const shifted = [];
    new Parser(tables, { listener: { shift: (terminal) => shifted.push(terminal) } }).push("B!;");
    expect(shifted).toEqual(["B", "!", ";"]);
  });
});

const PATTERNS = ["a", "b", "ab", "a+", "[ab]+", "[bc]+", "c", "a*c", "[a-c]{2}", "c ", "ba?"];
const RULES = ["s", "x", "y"];

/** The terminals that can follow `tokens`, by Earley's algorithm; "$" is the end of input. */
function terminalsAfter(productions, tokens) {
  const sets = [];
  let items = [{ left: "", right: ["s", "$"], dot: 0, origin: 0 }];
  for (let position = 0; ; position++) {
    const set = new Map();
    sets.push(set);
    const add = (item) => set.set(JSON.stringify(item), item);
    items.forEach(add);
    for (let size = 0; size < set.size; ) {
      size = set.size;
      for (const { left, right, dot, origin } of set.values()) {
        for (const [head, body] of productions) {
          if (head === right[dot]) add({ left: head, right: body, dot: 0, origin: position });
        }
        if (dot < right.length) continue;
        for (const parent of [...sets[origin].values()]) {
          if (parent.right[parent.dot] === left) add({ ...parent, dot: parent.dot + 1 });
        }
      }
    }
    const all = [...set.values()];
    if (position === tokens.length) return new Set(all.map(({ right, dot }) => right[dot]));
    items = all
      .filter(({ right, dot }) => right[dot] === tokens[position])
      .map((item) => ({ ...item, dot: item.dot + 1 }));
  }
}

/** Longest match among the terminals that can come and the blank, the earliest first. */
function reference({ patterns, productions, verbatim }, input) {
  const events = [];
  const tokens = [];
  for (let start = 0; ; ) {
    const next = terminalsAfter(productions, tokens);
    if (start === input.length) return next.has("$") ? events : [...events, `error ${start}`];
    const rules = patterns
      .map((pattern, index) => [`t${index}`, pattern])
      .filter(([name]) => next.has(name));
    if (!next.has(verbatim)) rules.push(["blank", " +"]);
    let match: [string, number] | undefined;
    for (let end = input.length; end > start && !match; end--) {
      const rule = rules.find(([, pattern]) =>
        new RegExp(`^(${pattern})$`).test(input.slice(start, end)),
      );
      match = rule && [rule[0], end];
    }
    if (!match) return [...events, `error ${start}`];
    if (match[0] !== "blank") {
      tokens.push(match[0]);
      events.push(`${match[0]} ${start} ${match[1]}`);
    }
    start = match[1];
  }
}

it("agrees with lexing by Earley's exact sets on random grammars, whole and cut anywhere", () => {
  const terminal = fc.constantFrom("t0", "t1", "t2", "t3", "t4");
  const symbol = fc.oneof(terminal, terminal, fc.constantFrom("x", "y"));
  // The same rule before different terminals is what makes a table merge lookaheads.
  const start = fc.tuple(fc.constantFrom("x", "y"), terminal, fc.array(symbol, { maxLength: 1 }));
  const list = (rule) =>
    fc.tuple(terminal, terminal, fc.nat(3)).map(([first, other, shape]) => [
      [rule, [first]],
      [rule, [[rule, other], [other, rule], [first, other], []][shape]],
    ]);
  const grammar = fc
    .record({
      patterns: fc.shuffledSubarray(PATTERNS, { minLength: 5, maxLength: 5 }),
      starts: fc.array(start, { minLength: 2, maxLength: 3 }),
      lists: fc.tuple(list("x"), list("y")),
      verbatim: fc.constantFrom("none", "none", "t0", "t1"),
      algorithm: fc.constantFrom("slr", "lalr", "lr1"),
    })
    .map(({ patterns, starts, lists, ...rest }) => ({
      patterns: [...patterns, "0", "1", "2"],
      productions: [
        ...starts.map((body, index) => ["s", [`t${5 + index}`, ...body.flat()]]),
        ...lists.flat(),
      ],
      ...rest,
    }));
  const input = fc
    .tuple(
      fc.constantFrom("0", "1"),
      fc.string({ unit: fc.constantFrom(..."aabbc "), maxLength: 7 }),
    )
    .map((parts) => parts.join(""));
  const lengths = fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 1 });
  let accepted = 0;
  fc.assert(
    fc.property(
      grammar,
      fc.array(input, { minLength: 30, maxLength: 30 }),
      lengths,
      (grammar, inputs, lengths) => {
        const { patterns, productions, verbatim, algorithm } = grammar;
        const bodiesOf = (rule) =>
          productions.filter(([left]) => left === rule).map(([, right]) => right.join(" "));
        // A pattern of one text would win ties, as a literal does, so each is given a second text.
        const text = `directives: literals ${verbatim === "none" ? "" : `verbatim(${verbatim})`}
        tokens: ${patterns.map((pattern, index) => `t${index} = /${pattern}|z${index}/`).join(" ")}
        blanks: blank = / +/
        productions: ${RULES.map((rule) => `${rule} = ${bodiesOf(rule).join(" | ")};`).join(" ")}`;
        let tables: ReturnType<typeof compile>;
        try {
          tables = compile(text, { algorithm });
        } catch (error) {
          if (!(error instanceof SpecError)) throw error;
          const codes = error.diagnostics
            .filter(({ severity }) => severity === "error")
            .map(({ code }) => code);
          expect(codes.filter((code) => !/conflict|duplicate/.test(code))).toEqual([]);
          fc.pre(false);
        }
        const eventsOf = (parse) => {
          const events = [];
          try {
            parse({
              listener: { shift: (name, _, start, end) => events.push(`${name} ${start} ${end}`) },
            });
            accepted++;
          } catch (error) {
            if (!(error instanceof ParseError)) throw error;
            events.push(`error ${error.offset}`);
          }
          return events;
        };
        for (const input of inputs) {
          const expected = reference(grammar, input);
          const push = (options) => {
            const parser = new Parser(tables, options);
            for (const chunk of cut(utf8(input), lengths)) parser.push(chunk);
            parser.end();
          };
          expect(
            eventsOf((options) => recognize(tables, input, options)),
            input,
          ).toEqual(expected);
          expect(eventsOf(push), input).toEqual(expected);
          const hooked = (options) => recognize(tables, input, { ...options, onToken() {} });
          expect(eventsOf(hooked), input).toEqual(expected);
        }
      },
    ),
    { numRuns: 150 },
  );
  expect(accepted).toBeGreaterThan(300);
});
