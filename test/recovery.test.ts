import fc from "fast-check";
import {
  compile,
  evaluate,
  ParseError,
  Parser,
  parseTree,
  recognize,
  recoveryPolicy,
} from "shiftwork";
import { describe, expect, it } from "vitest";
import { errorOf, shippedTables, utf8 } from "./support/specs.ts";

const json = shippedTables("json");
const calc = shippedTables("calc");

function recover(tables, input, options = {}) {
  const errors = [];
  const onError = (error) => errors.push(error);
  const value = evaluate(tables, input, {}, { recover: true, onError, ...options });
  return { value, errors, done: errors.map(({ reason }) => /\(([a-z].*)\)$/.exec(reason)?.[1]) };
}

describe("expected", () => {
  // LALR merges the lookaheads of `e` here, and `nonassoc` takes some away again.
  const tables = compile(`directives: literals priorities: compare = 1 nonassoc '<' sum = 2 left '+'
    productions: s = '(' e ')' | '[' e? ']' s | e '!'; e = e '<' e | e '+' e | 'n' 'x'? ;`);
  const alphabet = [..."()[]<+nx!"];
  const isViable = (prefix) => {
    try {
      return recognize(tables, prefix);
    } catch (error) {
      return error.offset === prefix.length;
    }
  };

  it("is what trying every terminal gives", () => {
    fc.assert(
      fc.property(fc.array(fc.nat(), { maxLength: 12 }), (choices) => {
        const parser = new Parser(tables);
        let prefix = "";
        for (const choice of choices) {
          const viable = alphabet.filter((terminal) => isViable(prefix + terminal));
          const isComplete = recognize(tables, prefix, { recover: true });
          const expected = [...viable, ...(isComplete ? ["end of input"] : [])].toSorted();
          expect(parser.expected().toSorted()).toEqual(expected);
          for (const wrong of alphabet.filter((terminal) => !viable.includes(terminal))) {
            const error = errorOf(() => recognize(tables, prefix + wrong));
            expect([error.found, error.expected.toSorted()]).toEqual([wrong, expected]);
          }
          if (viable.length === 0) break;
          prefix += viable[choice % viable.length];
          parser.push(prefix.at(-1));
        }
      }),
    );
  });
});

describe("repair", () => {
  it.each([
    ["[1 2]", ["inserted `,`"], ["1", "2"]],
    ["[1,, 2]", ["deleted `,`"], ["1", "2"]],
    ["[1, 2}", ["inserted `]`; deleted `}`"], ["1", "2"]],
    ["[1, @@@ 2]", ["deleted `@@@`"], ["1", "2"]],
    ['[{"a": [1', ["inserted `]`, `}` and `]`"], [[['"a"', ["1"]]]]],
    ["[1 2, 3, 4 5]", ["inserted `,`", "inserted `,`"], ["1", "2", "3", "4", "5"]],
    [`[1, ${": ".repeat(40)}2]`, [expect.stringMatching(/^deleted/)], ["1", "2"]],
  ])("mends %s", (input, done, value) => {
    expect(recover(json, input)).toMatchObject({ done, value });
  });

  it("lists the repairs, and tells handlers of the tokens that were inserted", () => {
    function Call() {
      return this.takeInsertions();
    }
    const errors = [];
    const options = { recover: true, onError: (error) => errors.push(error) };
    expect(evaluate(calc, "1 + f(2", { productions: { Call } }, options)).toEqual([
      "1",
      [{ terminal: ")", offset: 7 }],
    ]);
    expect(errors[0].repairs).toEqual([{ action: "insert", what: ")", offset: 7 }]);
  });

  it("finds a one-token repair wherever there is one at the error", () => {
    const alphabet = [..."1+-(),", "f"];
    const isValid = (tokens) => recognize(calc, tokens.join(" "), { recover: true, maxErrors: 1 });
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...alphabet), { maxLength: 7 }), (tokens) => {
        fc.pre(!isValid(tokens));
        const at = Math.ceil(errorOf(() => recognize(calc, tokens.join(" "))).offset / 2);
        const edits = [
          tokens.toSpliced(at, 1),
          ...alphabet.map((token) => tokens.toSpliced(at, 0, token)),
        ];
        fc.pre(edits.some(isValid));
        expect(recover(calc, tokens.join(" ")).errors[0].repairs).toHaveLength(1);
      }),
    );
  });

  it("always ends in a sentence of the grammar", () => {
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(...'[]{},:1 "?'), maxLength: 40 }), (input) => {
        const texts = [];
        const listener = { shift: (_, text) => texts.push(text) };
        recover(json, input, { listener });
        expect(() => JSON.parse(texts.join(" "))).not.toThrow();
      }),
    );
  });

  it("makes a longer repair where the cheapest would lead to a second error", () => {
    const { value, errors } = recover(json, '[{"a": 1}, "b": 2, "c": 3, "d": 4}, {"e": 5}]');
    expect(errors).toHaveLength(1);
    expect(value.at(-1)).toEqual([['"e"', "5"]]);
  });

  it("gives up a prefix that priorities have made a dead end", () => {
    // A target must end in a field, but after `+` the field binds to the right operand.
    const tables = compile(`directives: literals priorities: sum = 1 left '+' field = 2 left '.'
      productions: s = 'set' target '!'; target = e '.' 'x'; e = e '+' e | target | 'n';`);
    const { errors } = recover(tables, "setn+n");
    expect(errors.map(({ repairs }) => repairs[0].action)).toEqual(["pop"]);
  });

  it("closes 100,000 open brackets", () => {
    const { errors } = recover(json, "[".repeat(100_000));
    expect(errors.map(({ repairs }) => repairs.length)).toEqual([100_000]);
  });

  it("reads a malformed byte in a token as U+FFFD, and deletes one between tokens", () => {
    const bytes = Uint8Array.of(...utf8('["a'), 0xe9, ...utf8('", '), 0xff, ...utf8("1]"));
    const { value, errors } = recover(json, bytes);
    expect(value).toEqual(['"a\ufffd"', "1"]);
    expect(errors.map(({ kind, offset }) => [kind, offset])).toEqual([
      ["encoding", 3],
      ["encoding", 7],
    ]);
  });

  it("lists a long skip as one stretch, and loses none of its text", () => {
    const [{ repairs }] = recover(json, `1${":".repeat(5000)}`).errors;
    expect(repairs.length).toBeLessThan(10);
    expect(repairs.map(({ what }) => what).join("")).toBe(":".repeat(5000));
  });

  it("skips the rest after maxErrors, and still gives a value", () => {
    const { value, errors } = recover(json, "[1 2, 3, 4 5, 6, 7 8]", { maxErrors: 2 });
    expect(value).toEqual(["1", "2", "3", "4"]);
    expect(errors.map(({ message }) => message.includes("maxErrors"))).toEqual([false, true]);
  });
});

describe("under indentation", () => {
  const tables = compile(`
    directives: literals keywords(name) indentation(newline, indent, dedent) brackets('(' ')')
    tokens: name = /\\w+/
    blanks: space = / +/
    productions:
      file = line* ;
      line = 'if' name ':' newline indent line+ dedent | name '=' value newline ;
      value = name | '(' value ')' ;`);
  const rest = "a = b\nif c:\n  d = e\n";

  it.each([
    ["a bracket left open", "if x:\n  y = (z\n", "inserted `)`"],
    ["a stray indent", "x = y\n  y = z\n", "deleted indent"],
    ["a missing indent", "if x:\ny = z\n", "inserted indent"],
    ["a bad dedent", "if x:\n    y = z\n  y = z\n  y = z\n", undefined],
  ])("%s is one error", (_, input, done) => {
    const result = recover(tables, input + rest);
    expect(result.done).toEqual([done]);
    expect(result.value.slice(-2)).toEqual([
      ["a", "b"],
      ["c", [["d", "e"]]],
    ]);
  });
});

describe("the error terminal", () => {
  const tables = compile(`
    tokens: number = '[0-9]+' plus = '\\+' semicolon = ';'
    blanks: space = ' '
    error: error
    productions: file = line* ; line = 'number' 'plus' 'number' 'semicolon' | 'error' 'semicolon' ;`);

  it.each([
    ["1+2; 3++4; 5+6;", [["1", "2"], [], ["5", "6"]]],
    ["?3; 5+6;", [[], ["5", "6"]]],
    ["1+2; +; 5+6;", [["1", "2"], [], ["5", "6"]]],
  ])("takes the place of what is wrong in %s", (input, value) => {
    expect(recover(tables, input)).toMatchObject({ value, errors: [expect.any(ParseError)] });
    expect(errorOf(() => recognize(tables, input)).expected).not.toContain("error");
  });

  it("gives way to repair when the input ends first", () => {
    expect(recover(tables, "1+2").value).toEqual([["1", "2"]]);
  });
});

it("follows a policy of the application's, and repairs where that gives up", () => {
  const policy = recoveryPolicy((error) => (error.next === "number" ? error.delete() : undefined));
  expect(recover(json, "[1 2, 3", { recover: policy }).done).toEqual([
    "deleted `2`",
    "inserted `]`",
  ]);
});

it("marks any number of inserted brackets on the one node that they enclose", () => {
  const tree = parseTree(calc, `${"(".repeat(100_000)}1`, { recover: true });
  expect(tree.getInsertions()).toHaveLength(100_000);
});
