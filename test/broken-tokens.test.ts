import fc from "fast-check";
import {
  compile,
  evaluate,
  Parser,
  parseTree,
  recognize,
  recoveryPolicy,
  Scanner,
} from "shiftwork";
import { describe, expect, it } from "vitest";
import { outline } from "./support/outline.ts";
import { cut, errorOf, shippedTables, utf8 } from "./support/specs.ts";

const json = shippedTables("json");
const python = shippedTables("python");
const quotes = compile(String.raw`directives: literals
  tokens: s = /"[a-z]*"/ m = /"""[a-z\n]*"""/ productions: strings = (s | m)*;`);
const settings = compile(String.raw`directives: literals
  tokens: name = /[a-z]+/ string = /"[^"\n]*"/
  blanks: space = /\s+/ comments: note = /\/\*([^*]|\*+[^*\/])*\*+\//
  productions: settings = (name '=' (name | string) ';')*;`);

function recover(tables, input, options = {}, evaluator = {}) {
  const errors = [];
  const onError = (error) => errors.push(error);
  return {
    value: evaluate(tables, input, evaluator, { recover: true, onError, ...options }),
    errors,
  };
}

describe("the error for a broken token", () => {
  it("shows the character that cannot stand in it, and where it began", () => {
    const input = '"""\nab\nc?d\n"""';
    const message = [
      "line 3, column 2: `?` cannot stand here in this m",
      " 3 | c?d",
      "   |  ^",
      "  note: the text from line 1, column 1 looks like m, but `?` at line 3, column 2 cannot go on with it",
    ].join("\n");
    expect(errorOf(() => recognize(quotes, input)).message).toBe(message);
    expect(errorOf(() => [...Scanner.createScanner(quotes.lexer, input)])).toMatchObject({
      offset: 8,
    });
    const parser = new Parser(quotes);
    const push = () => cut(input, [1]).map((chunk) => parser.push(chunk));
    expect(errorOf(push)).toMatchObject({ line: 3, column: 2, found: "?" });
  });

  it("shows a bad escape, however far into the string", () => {
    const { message, offset } = errorOf(() => recognize(json, `["${"x".repeat(50_000)}\\q"]`));
    expect(offset).toBe(50_003);
    expect(message).toContain('xx\\q"]');
    expect(message).toContain("the text from line 1, column 2 looks like string");
  });

  it("points to the opening of one that is not closed", () => {
    expect(errorOf(() => recognize(json, '[1, "ab,\n2]'))).toMatchObject({
      offset: 4,
      reason: "this string is not closed",
    });
    expect(errorOf(() => recognize(python, 'x = 1\ny = """a\nb'))).toMatchObject({
      offset: 10,
      reason: "this triple-quoted string is never closed",
    });
  });
});

describe("recovery from a broken token", () => {
  const members = Array.from({ length: 100 }, (_, index) => [
    `k${index}`,
    { v: [`s${index}`, index] },
  ]);
  const rest = JSON.stringify(Object.fromEntries(members)).slice(1);
  const values = {
    tokens: { string: (text) => JSON.parse(text), number: Number },
    productions: { JsonObject: Object.fromEntries },
  };

  it.each([
    ['"a": "x\\q"', { a: "xq" }, "delete \\"],
    ['"a": "C:\\dir\\x"', { a: "C:dirx" }, "delete \\,delete \\"],
    ['"a": "x\\u12"', { a: "xu12" }, "delete \\"],
    ['"a": "x\ty"', { a: "xy" }, "delete \t"],
    ['"a": "x', { a: "x" }, 'insert "'],
    ['"a": x y"', { a: "x y" }, 'insert "'],
    ['"a: 1', { a: 1 }, 'insert "'],
    ['a": 1', { a: 1 }, 'insert "'],
    ['"a: {"b": 1}', { a: { b: 1 } }, 'insert "'],
    ['"a": {"b": ["x]}', { a: { b: ["x"] } }, 'insert "'],
  ])("mends %s with one error, and keeps the other members of its line", (member, value, done) => {
    const result = recover(json, `{${member}, ${rest}`, {}, values);
    expect(result.value).toEqual({ ...value, ...Object.fromEntries(members) });
    const repairs = result.errors.map(
      ({ repairs }) => `${repairs.map((each) => `${each.action} ${each.what}`)}`,
    );
    expect(repairs).toEqual([done]);
  });

  it("reports each of several on one line", () => {
    const { value, errors } = recover(json, '["a\\q", "b\\q", "c" "d"]', {}, values);
    expect([value, errors.length]).toEqual([["aq", "bq", "c", "d"], 3]);
  });

  it.each([
    ['a = "one two three;\nb = c;', ['"one two three"', "c"]],
    ['a = "one;\nb = "two;\n', ['"one"', '"two"']],
    ["a = x; /* one two\nb = c;", ["x", "c"]],
  ])("makes no settings of the text in %j", (input, [first, second]) => {
    expect(recover(settings, input).value).toEqual([
      ["a", first],
      ["b", second],
    ]);
  });

  it("takes back a shorter token that the broken one began with", () => {
    const { value, errors } = recover(quotes, '"""\nab\nc?d\n""""x"');
    expect([value, errors.length]).toEqual([['"""\nab\ncd\n"""', '"x"'], 1]);
  });

  it.each([
    ["f('a, 'b')", "f('a', 'b')"],
    ["x = ['a,\n  'b']", "x = ['a',\n  'b']"],
    ['"""One.""', '"""One."""'],
    ['""One two."""', '"""One two."""'],
    ["f(%s, %s', a)", "f('%s, %s', a)"],
  ])("gives Python's %j the tree of %j", (broken, whole) => {
    const around = (line) => `if a:\n  ${line}\n  b = 'c'\ndef g():\n  """Two words."""\n`;
    const errors = [];
    const tree = parseTree(python, around(broken), {
      recover: true,
      onError: (error) => errors.push(error),
    });
    expect(outline(tree)).toBe(outline(parseTree(python, around(whole))));
    expect(errors).toHaveLength(1);
  });

  it("reads on in a comment after a malformed byte", () => {
    const { value, errors } = recover(python, Buffer.from("# caf\xe9 au lait\nx\n", "latin1"));
    expect(errors.map(({ kind, repairs }) => [kind, repairs])).toEqual([["encoding", []]]);
    expect(value).toEqual(evaluate(python, "x\n"));
  });

  it("gives a mended token its range in the input, and marks it as made up", () => {
    const [item] = parseTree(json, '["a\\q"]', { recover: true }).items;
    expect([item.getRange(), item.getInsertions()]).toEqual([
      { start: 1, end: 6 },
      [{ terminal: "string", offset: 1 }],
    ]);
  });

  it("lets a policy delete the whole token at once", () => {
    const policy = recoveryPolicy((error) => error.delete());
    const { value, errors } = recover(json, '[1, "a\\q" "b"]', { recover: policy });
    expect([value, errors.length]).toEqual([["1", '"b"'], 1]);
  });

  it("is the same wherever the input is cut, and always gives JSON", () => {
    const text = `{"a": ["x y", {"b": "é\\n"}, 1], "${"c".repeat(600)}": {"d": "", "e": [2, "z"]}}`;
    const places = [...text.matchAll(/[^c]/g)].map(({ index }) => index);
    const damage = fc.tuple(
      fc.constantFrom(...places),
      fc.nat(1),
      fc.constantFrom("", "", '"', "\\", "\n"),
    );
    const lengths = fc.array(fc.constantFrom(1, 2, 5, 300), { minLength: 1 });
    fc.assert(
      fc.property(damage, lengths, ([at, removed, added], lengths) => {
        const input = utf8(text.slice(0, at) + added + text.slice(at + removed));
        const [whole, pushed] = [[input], cut(input, lengths)].map((chunks) => {
          const seen = { shifts: [], errors: [] };
          const parser = new Parser(json, {
            recover: true,
            onError: (error) => seen.errors.push({ ...error }),
            listener: { shift: (_, text, start, end) => seen.shifts.push([text, start, end]) },
          });
          for (const chunk of chunks) parser.push(chunk);
          parser.end();
          return seen;
        });
        expect(pushed).toEqual(whole);
        expect(() => JSON.parse(whole.shifts.map(([text]) => text).join(" "))).not.toThrow();
      }),
      { numRuns: 150 },
    );
  });
});

describe("while recovery waits for more input", () => {
  const tables = compile(
    "directives: literals productions: s = item*; item = 'a' ';' | '(' 'x' ')';",
  );
  function waiting(input) {
    const seen = [];
    const parser = new Parser(tables, {
      recover: true,
      onError: ({ offset }) => seen.push(offset),
      listener: { shift: (terminal) => seen.push(terminal) },
    });
    parser.push(input);
    return { parser, seen };
  }

  it.each([
    ["aa;a;a;a;(x", [")"]],
    ["aa;a;a;a;(x)a;a(x);a;a;a;(", ["x"]],
  ])("`expected` is for the end of %s, and asking changes nothing", (input, expected) => {
    const [asked, other] = [waiting(input), waiting(input)];
    expect(asked.parser.expected()).toEqual(expected);
    expect(asked.seen).toEqual(other.seen);
    for (const { parser } of [asked, other]) parser.end(")a;");
    expect(asked.seen).toEqual(other.seen);
  });

  it("`supply` puts its token after the input so far", () => {
    const { parser, seen } = waiting("aa;(x");
    expect(() => parser.supply(";")).toThrow(/cannot be supplied/);
    expect(seen).toEqual(["a"]);
    parser.supply(")");
    parser.end();
    expect(seen).toEqual(["a", 1, ";", "a", ";", "(", "x", ")"]);
  });
});

describe("a pushed parse with `recover`", () => {
  const lines = (token) =>
    compile(`directives: literals tokens: line = /${token}/ productions: s = item*; item = line;`);

  it.each([
    ["a string in a list", json, "value", '[1, "a"', 2],
    ["a message that ends in a mark", lines("[a-z]+;"), "item", "ping;", 1],
    ["a message that is a string", lines('"[^"]*"'), "item", '"a, "', 1],
  ])("gives %s to the handlers at once", (_, tables, items, input, count) => {
    const seen = [];
    new Parser(tables, { recover: true, items, onItem: (item) => seen.push(item) }).push(input);
    expect(seen).toHaveLength(count);
  });

  it("reports a malformed byte at the end of a chunk", () => {
    const errors = [];
    const parser = new Parser(lines("[^;]+;|;"), {
      recover: true,
      onError: ({ offset }) => errors.push(offset),
    });
    parser.push(Uint8Array.of(...utf8("a;"), 0xff));
    parser.end(utf8("b;"));
    expect(errors).toEqual([2]);
  });

  it("shows a hook each token as often as a whole parse does", () => {
    const [whole, pushed] = [[100], [1]].map((lengths) => {
      const seen = [];
      const parser = new Parser(json, {
        recover: true,
        onToken: ({ text }) => void seen.push(text),
      });
      for (const chunk of cut("[1 2, 3, 4, 5, 6]", lengths)) parser.push(chunk);
      parser.end();
      return seen;
    });
    expect(pushed).toEqual(whole);
  });
});
