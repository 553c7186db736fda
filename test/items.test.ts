import fc from "fast-check";
import { compile, evaluate, Parser } from "shiftwork";
import { describe, expect, it } from "vitest";

const tablesOf = (productions: string, sections = "") =>
  compile(`directives: literals ${sections} tokens: name = /[a-z]/ productions: ${productions}`);

/** Pushes one character at a time, and notes how many had been pushed when each item came. */
function streamed(tables, text: string, options = {}) {
  const items = [];
  const times = [];
  let pushed = 0;
  const onItem = (item) => items.push(item) && times.push(pushed);
  const parser = new Parser(tables, { items: "item", onItem, ...options });
  while (pushed < text.length) parser.push(text[pushed++]);
  return { value: parser.end(), items, times };
}

describe("the outermost lists", () => {
  const item = "item = name ';' | '(' item* ')' ; header = name ':' ;";

  it.each([
    ["s = header? item* ;", "h:a;(b;)c;", ["a", ["b"], "c"], [4, 8, 10]],
    ["s = item+ | header item+ ;", "h:a;b;", ["a", "b"], [4, 6]],
    ["s = item* '!' item* ;", "a;!(b;)c;", ["a", ["b"], "c"], [2, 7, 9]],
    ["s = item* ('[' s ']')? ;", "a;[b;[c;]]", ["a", "b", "c"], [2, 5, 8]],
  ])("of %s give each item at its last character", (start, text, items, times) => {
    expect(streamed(tablesOf(`${start} ${item}`), text)).toMatchObject({ items, times });
  });

  it("include one that looks nested at first, once the input shows that it is not", () => {
    const tables = tablesOf(
      "s = '(' item* '.' item* { S } | item* ; item = name | '(' item* ')' ;",
    );
    const evaluator = { productions: { S: (first, second) => first.length + second.length } };
    expect(streamed(tables, "(a(b).c", { evaluator })).toEqual({
      value: 0,
      items: ["a", ["b"], "c"],
      times: [6, 6, 7],
    });
    expect(streamed(tables, "(a(b))c").items).toEqual([["a", ["b"]], "c"]);
  });

  it("are found after a change of version, and from another start", () => {
    const tables = tablesOf(
      "s = '#' t ; t = item* ('!' item* { More:new })? ; item = name | '(' item* ')' ;",
      "versions: old new: old starts: s t",
    );
    const items = [];
    const parser = new Parser(tables, { start: "t", items: "item", onItem: (i) => items.push(i) });
    parser.push("a(b");
    parser.setVersion("new");
    parser.end("c)!d");
    expect(items).toEqual(["a", ["b", "c"], "d"]);
  });

  it("are found after recovery has given up symbols", () => {
    const tables = tablesOf(
      "s = item* '!' item* ; item = name ';' | '(' name '=' item* ')' | error '.' ;",
      "error: error",
    );
    const { items } = streamed(tables, "a;(b;.!c;", { recover: true });
    expect(items).toEqual(["a", [], "c"]);
  });
});

describe("streamed items", () => {
  /** Sequences in which `L` is a list of items, `H` the rule `head`, and the rest are literals. */
  const sequences = (...symbols: string[]) =>
    fc.array(fc.constantFrom(...symbols), { minLength: 1, maxLength: 3 });
  const grammars = fc.record({
    list: fc.constantFrom("item*", "item+", "item/','*", "item/','+"),
    s: fc.array(sequences("L", "L", "H", "(", "!", "."), { minLength: 1, maxLength: 3 }),
    head: sequences("L", ":").map((rest) => [["(", ...rest]]),
    item: fc
      .tuple(fc.constantFrom("(", "H", "["), sequences("L", "L", ":"))
      .map(([first, rest]) => [["x"], [first, ...rest, ")"]]),
  });

  function specOf({ list, ...rules }) {
    const written = (symbol) => ({ L: list, H: "head" })[symbol] ?? `'${symbol}'`;
    const definition = ([name, alternatives]) =>
      `${name} = ${alternatives
        .map((symbols, index) => `${symbols.map(written).join(" ")} { ${name}${index} }`)
        .join(" | ")} ;`;
    return Object.entries(rules).map(definition).join(" ");
  }

  function sentence(grammar, choices: number[]): string {
    const choose = (count) => (choices.pop() ?? 0) % count;
    const derive = (rule) => grammar[rule][choose(grammar[rule].length)].map(text).join("");
    const text = (symbol) => {
      if (symbol !== "L") return symbol === "H" ? derive("head") : symbol;
      const length = choose(3) + (grammar.list.endsWith("+") ? 1 : 0);
      return Array.from({ length }, () => derive("item")).join(/,/.test(grammar.list) ? "," : "");
    };
    return derive("s");
  }

  /** Each node is an object, so that each array in a value is a list of items. */
  const evaluatorOf = ({ alternatives }) => ({
    productions: Object.fromEntries(
      alternatives.map(({ name }) => [name, (...fields) => ({ name, ...fields })]),
    ),
  });

  function withoutItems(value, items: unknown[]) {
    if (Array.isArray(value)) {
      items.push(...value);
      return [];
    }
    if (typeof value !== "object") return value;
    return Object.fromEntries(Object.entries(value).map(([k, v]) => [k, withoutItems(v, items)]));
  }

  it("are those of the outermost lists in the value of a plain parse", () => {
    const choices = fc.array(fc.nat(5), { minLength: 10, maxLength: 30 });
    let itemCount = 0;
    const property = fc.property(grammars, fc.array(choices, { minLength: 6 }), (grammar, runs) => {
      let tables: ReturnType<typeof compile>;
      try {
        tables = tablesOf(specOf(grammar));
        streamed(tables, sentence(grammar, []));
      } catch (error) {
        // The spec is ambiguous, or has no list that can be streamed.
        fc.pre(!/conflict|duplicate-alternative|repeats/.test(String(error)));
        throw error;
      }
      const evaluator = evaluatorOf(tables);
      for (const run of runs) {
        const text = sentence(grammar, [...run]);
        const items = [];
        const value = withoutItems(evaluate(tables, text, evaluator), items);
        const result = streamed(tables, text, { evaluator });
        expect({ items: result.items, value: result.value }).toEqual({ items, value });
        itemCount += items.length;
      }
    });
    fc.assert(property, { numRuns: 60 });
    expect(itemCount).toBeGreaterThan(300);
  });
});
